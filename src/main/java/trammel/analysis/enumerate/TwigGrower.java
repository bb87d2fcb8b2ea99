package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;

/** Grows a tree of {@link Twig}s to the greatest depth that a number of nodes allows. */
final class TwigGrower {
    private static final int MOST_LEVELS = 100;

    private final Space space;
    private final Program program;
    private final Machine machine;
    private final int mostNodes;
    private @Nullable Seen seen;
    private int levels;
    private int nodes;
    private boolean cut;

    TwigGrower(Space space, int mostNodes) {
        this.space = space;
        this.program = space.program();
        this.machine = space.root().fork();
        this.mostNodes = mostNodes;
    }

    Twig grow() {
        Twig best = grow(0);
        for (int depth = 1; cut && depth <= MOST_LEVELS; depth++) {
            Twig deeper = grow(depth);
            if (nodes > mostNodes) {
                break;
            }
            best = deeper;
        }
        return best;
    }

    private Twig grow(int depth) {
        levels = depth;
        nodes = 0;
        cut = false;
        seen = space.seen();
        return below("", Math.max(0, space.first() - 1), space.first() > 0 || machine.start(false), true, 0);
    }

    /** The node for a stage that has just been tried. */
    private Twig below(String label, int taken, boolean holds, boolean onSketch, int level) {
        Interruption.check();
        nodes++;
        int stage = taken + 1;
        boolean alive = holds;
        for (; alive && stage <= space.last() && program.degree(stage) == 1; stage++) {
            machine.open(stage);
            alive = machine.take(stage, 0, false);
        }
        if (!alive || stage > space.last()) {
            return new Twig(label, end(alive), onSketch, List.of());
        }
        if (level >= (onSketch ? MOST_LEVELS : levels)) {
            cut = true;
            return new Twig(label, Twig.End.CUT_OFF, onSketch, List.of());
        }
        machine.open(stage);
        List<Twig> children = new ArrayList<>();
        for (int turn = 0; machine.inTurn(stage, turn) >= 0; turn++) {
            int result = machine.inTurn(stage, turn);
            String name = program.subjectOf(stage) + (machine.has(stage, result) ? " " + (result + 1) : "");
            children.add(below(name, stage, machine.take(stage, result, false), onSketch && turn == 0, level + 1));
        }
        return new Twig(label, Twig.End.KEPT, onSketch, children);
    }

    private Twig.End end(boolean alive) {
        if (!alive) {
            return machine.failedAtStep() ? Twig.End.FAILED : Twig.End.FALSE;
        }
        Leaf leaf = space.leaf(machine);
        if (leaf == null) {
            return Twig.End.FALSE;
        }
        return seen == null || seen.add(leaf.figure()) ? Twig.End.KEPT : Twig.End.REPEATED;
    }
}
