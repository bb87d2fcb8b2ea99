package trammel.analysis.enumerate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** Grows a tree of {@link Twig}s to the greatest depth that a number of nodes allows. */
final class TwigGrower implements Walk.Observer {
    private static final int MOST_LEVELS = 100;

    /** A twig that is still growing. */
    private static final class Shoot {
        final int stage;
        final String label;
        final boolean onSketch;
        final List<Shoot> children = new ArrayList<>();
        Twig.End end = Twig.End.KEPT;

        Shoot(int stage, String label, boolean onSketch) {
            this.stage = stage;
            this.label = label;
            this.onSketch = onSketch;
        }

        Twig grown() {
            return new Twig(
                    label, end, onSketch, children.stream().map(Shoot::grown).toList());
        }
    }

    private final Space space;
    private final Program program;
    private final Machine machine;
    private final int mostNodes;

    /** From the present shoot up to the root. */
    private final Deque<Shoot> path = new ArrayDeque<>();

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
        nodes = 1;
        cut = false;
        Shoot root = new Shoot(0, "", true);
        path.clear();
        path.push(root);
        Seen seen = space.seen();
        Walk walk = new Walk(machine, false, space.stages()).observedBy(this);
        while (walk.next()) {
            Leaf leaf = space.leaf(machine);
            path.element().end = leaf == null
                    ? Twig.End.FALSE
                    : seen == null || seen.add(leaf.figure()) ? Twig.End.KEPT : Twig.End.REPEATED;
        }
        return root.grown();
    }

    @Override
    public boolean tried(int stage, int result, Walk.Outcome outcome) {
        if (program.degree(stage) > 1) {
            while (path.element().stage >= stage) {
                path.pop();
            }
            Shoot parent = path.element();
            String name = program.subjectOf(stage) + (machine.has(stage, result) ? " " + (result + 1) : "");
            Shoot shoot = new Shoot(stage, name, parent.onSketch && parent.children.isEmpty());
            parent.children.add(shoot);
            path.push(shoot);
            nodes++;
        }
        Shoot present = path.element();
        if (outcome != Walk.Outcome.TAKEN) {
            present.end = machine.failedAtStep() ? Twig.End.FAILED : Twig.End.FALSE;
        } else if (stage < space.last()
                && program.degree(stage + 1) > 1
                && path.size() > (present.onSketch ? MOST_LEVELS : levels)) {
            present.end = Twig.End.CUT_OFF;
            cut = true;
            return false;
        }
        return true;
    }
}
