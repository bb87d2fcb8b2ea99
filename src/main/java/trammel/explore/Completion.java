package trammel.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;
import trammel.plan.Multifunction;
import trammel.tree.Branch;
import trammel.tree.Program;
import trammel.tree.Walk;

/** Brings a branch to a figure by changing the fewest of the choices that are not held. */
final class Completion {
    private static final int MOST_CHANGES = 3;
    /** In stages run. It keeps a move quick enough to wait for. */
    private static final long BUDGET = 500_000;

    private static final long SEARCH_COST = 100_000;

    /**
     * What was found.
     *
     * @param sure if there is no figure, whether the whole tree below the settled stage was searched
     */
    record Outcome(Branch branch, @Nullable Figure figure, boolean sure) {}

    private final Tree tree;
    private final Branch from;
    private final BitSet held;
    private final Set<Branch> seen = new HashSet<>();
    private long spent;

    private Completion(Tree tree, Branch from, BitSet held) {
        this.tree = tree;
        this.from = from;
        this.held = held;
    }

    /** If a few changes are not enough, it takes the first figure below the stage {@code settled}. */
    static Outcome of(Tree tree, Branch from, BitSet held, int settled) {
        Completion completion = new Completion(tree, from, held);
        Outcome near = completion.nearby();
        return near != null ? near : completion.anyBelow(settled);
    }

    private @Nullable Outcome nearby() {
        List<Branch> level = List.of(from);
        for (int changes = 0; changes <= MOST_CHANGES; changes++) {
            List<Branch> next = new ArrayList<>();
            for (int i = 0; i < level.size() && spent < BUDGET; i++) {
                Interruption.check();
                spent += 10 + tree.lastStage();
                Figure figure = tree.solve(level.get(i));
                if (figure != null) {
                    return new Outcome(level.get(i), figure, true);
                }
                addRemedies(level.get(i), next);
            }
            level = next;
        }
        return null;
    }

    private void addRemedies(Branch branch, List<Branch> next) {
        Program program = tree.outline.program;
        BitSet causes = program.dependence().causes(tree.machine.failure());
        causes.andNot(held);
        for (int stage = causes.length() - 1; stage > 0 && spent < BUDGET; stage = causes.previousSetBit(stage - 1)) {
            if (tree.outline.isOpen(stage) && tree.resultAt(branch, stage) == tree.resultAt(from, stage)) {
                spent += program.degree(stage) == Multifunction.MANY ? SEARCH_COST : 1 + stage;
                for (int result = tree.resultCount(branch, stage) - 1; result >= 0; result--) {
                    Branch changed = tree.with(branch, stage, result);
                    if (!changed.equals(branch) && seen.add(changed)) {
                        next.add(changed);
                    }
                }
            }
        }
    }

    private Outcome anyBelow(int settled) {
        Walk walk = tree.walk(from, settled + 1, tree.lastStage());
        if (walk == null) {
            return new Outcome(from, null, true);
        }
        walk.within(BUDGET);
        boolean sure = true;
        for (int leaves = 0; leaves * (1L + tree.lastStage()) < BUDGET; leaves++) {
            if (!walk.next()) {
                boolean whole = tree.machine.gaps().withoutSearch(tree.outline.program).isProved();
                return new Outcome(from, null, sure && whole && !walk.gaveUp());
            }
            Branch found = tree.machine.branch();
            Figure figure = keepsHeld(found, settled) ? tree.machine.checkedFigure() : null;
            if (figure != null) {
                return new Outcome(found, figure, true);
            }
            sure = false;
        }
        return new Outcome(from, null, false);
    }

    private boolean keepsHeld(Branch found, int settled) {
        return held.stream()
                .filter(stage -> stage > settled)
                .allMatch(stage -> tree.resultAt(found, stage) == tree.resultAt(from, stage));
    }
}
