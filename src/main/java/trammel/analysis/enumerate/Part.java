package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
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
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Part(int[] stages, List<Part> below) {
    /** Parts nested deeper than this are walked together, which spares the call stack. */
    private static final int MOST_DEPTH = 200;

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
        Draft[] drafts = new Draft[parents.length];
        drafts[top] = new Draft(0);
        if (space.first() == 0) {
            drafts[top].stages.add(0);
        }
        for (int stage = top + 1; stage <= space.last(); stage++) {
            Draft above = drafts[parents[stage]];
            boolean forks = chooses[stage] && choosingChildren[parents[stage]] > 1 && above.depth < MOST_DEPTH;
            drafts[stage] = forks ? new Draft(above.depth + 1) : above;
            drafts[stage].stages.add(stage);
            if (forks) {
                above.below.add(drafts[stage]);
            }
        }
        return drafts[top].part();
    }

    /** Its stages and all those below, in rising order. */
    int[] allStages() {
        List<Integer> all = new ArrayList<>();
        collect(all);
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

    private static final class Draft {
        final int depth;
        final List<Integer> stages = new ArrayList<>();
        final List<Draft> below = new ArrayList<>();

        Draft(int depth) {
            this.depth = depth;
        }

        Part part() {
            return new Part(
                    stages.stream().mapToInt(Integer::intValue).toArray(),
                    below.stream().map(Draft::part).toList());
        }
    }
}
