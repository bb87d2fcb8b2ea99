package trammel.explore;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Walk;

/**
 * The tree of one program at fixed dimensions and free values. It keeps its machine on the branch last asked for, so
 * that a neighbouring branch costs only the stages from where the two part.
 */
final class Tree {
    final Outline outline;
    final Machine machine;

    /** The most steps of a walk that gathers the candidates of one layer. */
    long patience = 1_000_000;

    private final int[] taken;
    /** The stages before this one are taken, and hold. */
    private int depth;
    /** Whether the stage at that depth has its results computed. */
    private boolean open;

    Tree(Outline outline, Machine machine) {
        this.outline = outline;
        this.machine = machine;
        this.taken = new int[outline.program.stageCount()];
    }

    int lastStage() {
        return taken.length - 1;
    }

    /** Takes a branch up to a stage. If that fails, the machine knows why. */
    boolean reach(Branch branch, int last) {
        if (depth == 0) {
            if (!machine.start(false)) {
                return false;
            }
            depth = 1;
            open = false;
        }
        for (int stage = 1; stage < depth && stage <= last; stage++) {
            if (taken[stage] != resultAt(branch, stage)) {
                depth = stage;
                open = true;
            }
        }
        while (depth <= last) {
            openDeepest();
            taken[depth] = resultAt(branch, depth);
            if (!machine.take(depth, machine.merged(depth, taken[depth]), false)) {
                return false;
            }
            depth++;
            open = false;
        }
        return true;
    }

    /** How many results a stage has below a branch's earlier ones. A numeric step searches for them. */
    int resultCount(Branch branch, int stage) {
        if (!reach(branch, stage - 1)) {
            return 0;
        }
        if (depth == stage) {
            openDeepest();
        }
        int count = 0;
        while (machine.has(stage, count)) {
            count++;
        }
        return count;
    }

    /** The checked figure of a branch; null if it has none, and then the machine knows why. */
    @Nullable
    Figure solve(Branch branch) {
        if (!reach(branch, lastStage())) {
            return null;
        }
        Figure figure = machine.checkedFigure();
        if (figure == null) {
            // The machine tries again where the figure is so small that loci touched too readily.
            depth = 0;
            figure = machine.solve(branch);
        }
        return figure;
    }

    /** A walk over some stages below a branch's earlier ones, or null if the branch ends before them. */
    @Nullable
    Walk walk(Branch branch, int first, int last) {
        if (!reach(branch, first - 1)) {
            return null;
        }
        depth = first;
        open = false;
        return new Walk(machine, false, first, last);
    }

    /** The present numbers of an object or of a step's result. */
    double[] numbersOf(String name) {
        return Arrays.stream(outline.slotsOf(name)).mapToDouble(machine::value).toArray();
    }

    int resultAt(Branch branch, int stage) {
        int choice = outline.choiceOf(stage);
        return choice < 0 ? 0 : branch.result(choice);
    }

    Branch with(Branch branch, int stage, int result) {
        return branch.with(outline.choiceOf(stage), result);
    }

    private void openDeepest() {
        if (!open) {
            machine.open(depth);
            open = true;
        }
    }
}
