package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import trammel.model.Criterion;
import trammel.tree.Gate;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Walk;

/** Turns conditions and shards into gates, which prune a walk. */
final class Gates {
    /** With this many subtrees dealt to each shard, their unequal sizes even out. */
    private static final int SUBTREES_PER_SHARD = 64;

    private static final int MOST_SUBTREES = 1 << 14;

    private Gates() {}

    /** One gate for each part of a condition that must hold, so that each is tested at its own earliest stage. */
    static List<Gate> of(Program program, Criterion criterion) {
        if (criterion instanceof Criterion.All all) {
            return all.operands().stream()
                    .flatMap(part -> of(program, part).stream())
                    .toList();
        }
        return List.of(
                Gate.reading(program, slots(program, criterion.names()), machine -> criterion.holds(values(machine))));
    }

    static int[] slots(Program program, Collection<String> names) {
        return names.stream().mapToInt(name -> slot(program, name)).toArray();
    }

    /** The numbers of a machine by name. */
    static ToDoubleFunction<String> values(Machine machine) {
        return name -> machine.value(slot(machine.program(), name));
    }

    static boolean pass(List<Gate> gates, Machine machine, int stage) {
        for (Gate gate : gates) {
            if (gate.stage() == stage && !gate.passes().test(machine)) {
                return false;
            }
        }
        return true;
    }

    private static int slot(Program program, String name) {
        int index = program.plan().problem().layout().indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("the figure has no number named " + name);
        }
        return program.figureSlot(index);
    }

    /** Deals the living subtrees at some depth out in turn, and passes those of one shard, counted from 0. */
    static Gate shard(Machine root, boolean raw, int shard, int shards) {
        Program program = root.program();
        int last = program.stageCount() - 1;
        long wanted = Math.max(shards, Math.min(MOST_SUBTREES, (long) SUBTREES_PER_SHARD * shards));
        Set<List<Integer>> own = new HashSet<>();
        int depth = 0;
        long living = 1;
        int[] choices;
        do {
            int lacking = Long.SIZE - Long.numberOfLeadingZeros(wanted / living);
            depth += Choices.reaching(program, Walk.stages(depth + 1, last), lacking);
            choices = Arrays.stream(Walk.stages(1, depth))
                    .filter(stage -> program.degree(stage) > 1)
                    .toArray();
            Machine machine = root.copy();
            Walk walk = new Walk(machine, raw, 0, depth);
            own.clear();
            for (living = 0; walk.next(); living++) {
                if (living % shards == shard) {
                    own.add(path(machine, choices));
                }
            }
        } while (living > 0 && living < wanted && depth < last);
        int[] causes = choices;
        return new Gate(causes, new int[0], machine -> own.contains(path(machine, causes)));
    }

    private static List<Integer> path(Machine machine, int[] stages) {
        List<Integer> path = new ArrayList<>(stages.length);
        for (int stage : stages) {
            path.add(machine.chosen(stage));
        }
        return path;
    }
}
