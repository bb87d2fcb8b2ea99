package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import trammel.analysis.InOrder;
import trammel.analysis.Progress;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Walk;

/**
 * Streams the leaves of a tree in the order of a walk. Threads take the small subtrees at its foot in turn, so memory
 * stays bounded and the order is that of one thread.
 */
final class DepthFirst {
    /** The leaves of one subtree hold about this many numbers at most. */
    private static final int NUMBERS_PER_TASK = 1 << 13;

    /** Above a cut with more choices than this, dead ends are too many to hand out one by one. */
    private static final int MOST_BLIND_BITS = 14;

    private DepthFirst() {}

    /** Renders each leaf on any thread, and hands it to the sink on this one. False if the sink ended the run. */
    static <T> boolean stream(
            Space space, int threads, Progress progress, Function<Leaf, T> render, Predicate<T> sink) {
        Program program = space.program();
        int[] stages = space.stages();
        int leaves = Math.max(
                4, NUMBERS_PER_TASK / (1 + program.plan().problem().layout().width()));
        int above = Choices.bits(program, stages) - (Integer.SIZE - Integer.numberOfLeadingZeros(leaves));
        if (threads == 1 || above <= 0) {
            return visit(space, space.root().fork(), stages, progress, leaf -> sink.test(render.apply(leaf)));
        }
        int cut = Choices.reaching(program, stages, above);
        int[] foot = Arrays.copyOfRange(stages, cut, stages.length);
        Machine machine = space.root().fork();
        // Walking on to a first leaf lets the walk jump back over subtrees that have none.
        Walk walk = space.walk(machine, above > MOST_BLIND_BITS ? stages : Arrays.copyOf(stages, cut));
        try (InOrder<List<T>> tasks =
                new InOrder<>(threads, batch -> batch.stream().allMatch(sink))) {
            while (walk.next()) {
                walk.skipBelow(stages[cut - 1]);
                progress.reached(walk.progress());
                Machine fork = machine.fork();
                if (!tasks.add(() -> collect(space, fork, foot, render))) {
                    return false;
                }
            }
            return tasks.finish();
        }
    }

    private static <T> List<T> collect(Space space, Machine machine, int[] stages, Function<Leaf, T> render) {
        List<T> batch = new ArrayList<>();
        visit(space, machine, stages, Progress.NONE, leaf -> batch.add(render.apply(leaf)));
        return batch;
    }

    private static boolean visit(Space space, Machine machine, int[] stages, Progress progress, Predicate<Leaf> sink) {
        Walk walk = space.walk(machine, stages);
        for (long visited = 1; walk.next(); visited++) {
            Leaf leaf = space.leaf(machine);
            if (leaf != null && !sink.test(leaf)) {
                return false;
            }
            if (visited % 64 == 0) {
                progress.reached(walk.progress());
            }
        }
        return true;
    }
}
