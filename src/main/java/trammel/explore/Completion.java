package trammel.explore;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.plan.Multifunction;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.FewestChanges;
import trammel.tree.Walk;

/** Brings a branch to a figure by changing the fewest of the choices that are not held. */
final class Completion implements FewestChanges.Trials {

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

    private long spent;

    private Completion(Tree tree, Branch from, BitSet held) {
        this.tree = tree;
        this.from = from;
        this.held = held;
    }

    /** If a few changes are not enough, it takes the first figure below the stage {@code settled}. */
    static Outcome of(Tree tree, Branch from, BitSet held, int settled) {
        Completion completion = new Completion(tree, from, held);
        List<FewestChanges.Found> near = FewestChanges.search(tree.outline.program, from, completion, false);
        return near.isEmpty()
                ? completion.anyBelow(settled)
                : new Outcome(near.get(0).branch(), near.get(0).figure(), true);
    }

    @Override
    public @Nullable Figure solve(Branch branch) {
        spent += 10 + tree.lastStage();
        return tree.solve(branch);
    }

    @Override
    public Failure failure() {
        return tree.machine.failure();
    }

    @Override
    public int[] results(Branch branch, int stage) {
        if (held.get(stage)) {
            return new int[0];
        }
        spent += tree.outline.program.degree(stage) == Multifunction.MANY ? SEARCH_COST : 1 + stage;
        int count = tree.resultCount(branch, stage);
        return IntStream.range(0, count).map(i -> count - 1 - i).toArray();
    }

    @Override
    public boolean isSpent() {
        return spent >= BUDGET;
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
                boolean whole =
                        tree.machine.gaps().withoutSearch(tree.outline.program).isProved();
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
