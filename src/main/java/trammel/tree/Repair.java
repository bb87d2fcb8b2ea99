package trammel.tree;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Finds the figure nearest to a branch that has none: the one with the fewest results changed, and among those the
 * one most like the sketch. Past three changes it takes the first figure that a walk finds.
 */
public final class Repair implements FewestChanges.Trials {
    /** The most steps that each of the two searches takes before it gives up. */
    public static final long BUDGET = 5_000_000;

    public static final Certainty ROUNDING = Certainty.unproved(
            Doubt.ROUNDING,
            "rounding keeps the figures found from passing their check, as for a tiny figure far from the origin");

    /** An answer must come soon, so only this many numeric steps, of up to this many unknowns, are searched. */
    private static final int MOST_SEARCHES = 8;

    private static final int WIDEST_SEARCH = 8;

    /** The same limits before giving up, when seconds may be spent. */
    private static final int MOST_AT_LAST = 64, WIDEST_AT_LAST = 12;

    /**
     * What the search found.
     *
     * @param certainty if there is no figure, whether the tree has none. The machine's gaps say what lies outside it
     */
    public record Outcome(@Nullable Branch branch, @Nullable Figure figure, Certainty certainty) {}

    private final Machine machine;
    private final Program program;
    private long spent;

    private Repair(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
    }

    public static Outcome nearest(Machine machine, Branch from, Figure like) {
        return nearest(machine, from, like, false);
    }

    /** As a last resort, it also searches numeric steps that take seconds. */
    public static Outcome nearest(Machine machine, Branch from, Figure like, boolean lastResort) {
        machine.limitSearches(lastResort ? MOST_AT_LAST : MOST_SEARCHES, lastResort ? WIDEST_AT_LAST : WIDEST_SEARCH);
        return FewestChanges.search(machine.program(), from, new Repair(machine), true).stream()
                .min(Comparator.comparingDouble(found -> found.figure().distanceTo(like)))
                .map(found -> new Outcome(found.branch(), found.figure(), Certainty.PROVED))
                .orElseGet(() -> any(machine));
    }

    /** The first figure of a walk. */
    private static Outcome any(Machine machine) {
        Walk walk = new Walk(machine, false).within(BUDGET);
        boolean imprecise = false;
        while (walk.next()) {
            Figure figure = machine.checkedFigure();
            if (figure != null) {
                return new Outcome(machine.branch(), figure, Certainty.PROVED);
            }
            imprecise = true;
        }
        Certainty none = walk.certainty().and(imprecise ? ROUNDING : Certainty.PROVED);
        if (walk.failedLoosely()) {
            none = none.and(Certainty.unproved(Doubt.FREE_VALUES, "the free values were not tried at every position"));
        }
        return new Outcome(null, null, none);
    }

    @Override
    public @Nullable Figure solve(Branch branch) {
        spent += program.stageCount() + program.code.length / 64;
        return machine.solve(branch);
    }

    @Override
    public Failure failure() {
        return machine.failure();
    }

    @Override
    public int[] results(Branch branch, int stage) {
        int[] results = IntStream.iterate(0, result -> machine.has(stage, result), result -> result + 1)
                .toArray();
        spent += results.length * (1L + program.choiceCount() / 8);
        return results;
    }

    @Override
    public boolean isSpent() {
        return spent > BUDGET;
    }
}
