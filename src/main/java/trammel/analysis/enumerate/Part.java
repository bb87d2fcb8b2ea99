package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.tree.Dependence;
import trammel.tree.Gate;
import trammel.tree.Program;

/**
 * Stages that must be walked together, above parts that are independent once these are taken. It is the elimination
 * tree of the graph in which a step or a check ties together the stages that it reads.
 *
 * @param stages in rising order
 * @param attachment the slots of the few points that it hangs on, as {@link Attachments} finds them; or null
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Part(int[] stages, List<Part> below, int @Nullable [] attachment) {
    /** Parts nested deeper than this are walked together, which spares the call stack. */
    private static final int MOST_DEPTH = 200;

    /** A chain is cut where it hangs on a few points, after this many choices. */
    private static final int BITS_PER_LINK = 4;

    /** Splits the stages of a space. With {@code wholeObjects}, no object of the figure depends on two sibling parts. */
    static Part of(Space space, boolean wholeObjects) {
        int top = Math.max(space.first(), 1) - 1;
        int[] parents = parents(space, top, wholeObjects);
        boolean[] chooses = new boolean[parents.length];
        int[] choosingChildren = new int[parents.length];
        for (int stage = space.last(); stage > top; stage--) {
            chooses[stage] |= Choices.bits(space.program(), stage) > 0;
            chooses[parents[stage]] |= chooses[stage];
            choosingChildren[parents[stage]] += chooses[stage] ? 1 : 0;
        }
        Growing[] growing = new Growing[parents.length];
        growing[top] = new Growing(0, null);
        int[][] attachments = wholeObjects ? new int[parents.length][] : Attachments.of(space, parents, top);
        if (space.first() == 0) {
            growing[top].stages.add(0);
        }
        for (int stage = top + 1; stage <= space.last(); stage++) {
            Growing above = growing[parents[stage]];
            boolean forks = chooses[stage] && choosingChildren[parents[stage]] > 1 && above.depth < MOST_DEPTH;
            boolean links = chooses[stage] && attachments[stage] != null && above.bits >= BITS_PER_LINK;
            growing[stage] = forks || links ? new Growing(above.depth + (forks ? 1 : 0), attachments[stage]) : above;
            growing[stage].bits += Choices.bits(space.program(), stage);
            growing[stage].stages.add(stage);
            if (forks || links) {
                above.below.add(growing[stage]);
            }
        }
        // From the last, so that a chain of any length needs no recursion.
        for (int stage = space.last(); stage > top; stage--) {
            if (growing[stage] != growing[top] && growing[stage].stages.get(0) == stage) {
                growing[stage].part();
            }
        }
        return growing[top].part();
    }

    /** The same with the stages of the parts just below as its own. */
    Part deepened() {
        return new Part(
                Stream.concat(Stream.of(this), below.stream())
                        .flatMapToInt(part -> Arrays.stream(part.stages))
                        .sorted()
                        .toArray(),
                below.stream().flatMap(part -> part.below.stream()).toList(),
                null);
    }

    /** The stages of all the parts below it, in rising order. */
    int[] stagesBelow() {
        List<Integer> all = new ArrayList<>();
        below.forEach(part -> part.collect(all));
        return all.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    private void collect(List<Integer> all) {
        Arrays.stream(stages).forEach(all::add);
        below.forEach(part -> part.collect(all));
    }

    /** For each stage, the latest that it or a stage below it is tied to; {@code top} if there is none. */
    private static int[] parents(Space space, int top, boolean wholeObjects) {
        Program program = space.program();
        Dependence dependence = program.dependence();
        List<TreeSet<Integer>> tied = new ArrayList<>();
        for (int stage = 0; stage <= space.last(); stage++) {
            tied.add(new TreeSet<>());
            if (stage > top) {
                addAll(tied.get(stage), dependence.ofStage(stage));
                for (int[] read : dependence.ofChecks(stage)) {
                    addAll(tied.get(stage), read);
                }
            }
        }
        for (Gate gate : space.gates()) {
            addAll(tied.get(gate.stage()), gate.causes());
        }
        Layout layout = program.plan().problem().layout();
        for (Shape shape : wholeObjects ? layout.shapes() : List.<Shape>of()) {
            tie(program, layout.offset(shape), shape.width(), tied);
        }
        for (int index = layout.numbersOffset(); wholeObjects && index < layout.width(); index++) {
            tie(program, index, 1, tied);
        }
        int[] parents = new int[tied.size()];
        for (int stage = space.last(); stage > top; stage--) {
            TreeSet<Integer> own = tied.set(stage, new TreeSet<>());
            own.remove(stage);
            int parent = own.isEmpty() ? top : Math.max(top, own.last());
            TreeSet<Integer> smaller = own.size() < tied.get(parent).size() ? own : tied.set(parent, own);
            tied.get(parent).addAll(smaller);
            parents[stage] = parent;
        }
        return parents;
    }

    private static void tie(Program program, int offset, int width, List<TreeSet<Integer>> tied) {
        TreeSet<Integer> read = new TreeSet<>(List.of(0));
        for (int i = 0; i < width; i++) {
            addAll(read, program.dependence().ofSlot(program.figureSlot(offset + i)));
        }
        tied.get(read.last()).addAll(read);
    }

    private static void addAll(Collection<Integer> set, int[] stages) {
        for (int stage : stages) {
            set.add(stage);
        }
    }

    private static final class Growing {
        final int depth;
        final List<Integer> stages = new ArrayList<>();
        final List<Growing> below = new ArrayList<>();

        final int @Nullable [] attachment;
        int bits;
        private @Nullable Part part;

        Growing(int depth, int @Nullable [] attachment) {
            this.depth = depth;
            this.attachment = attachment;
        }

        Part part() {
            if (part == null) {
                part = new Part(
                        stages.stream().mapToInt(Integer::intValue).toArray(),
                        below.stream().map(Growing::part).toList(),
                        attachment);
            }
            return part;
        }
    }
}
