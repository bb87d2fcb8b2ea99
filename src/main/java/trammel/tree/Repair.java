package trammel.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Finds the figure nearest to a branch that has none: the one with the fewest results changed, and among those the
 * one most like the sketch. Past three changes it takes the first figure that a walk finds.
 */
public final class Repair implements FewestChanges.Trials {
    /** What may be spent: steps of each of its two searches, and numeric steps searched for all roots, by number, unknowns and work. */
    public enum Effort {
        /** For one question among hundreds. */
        BRIEF(200_000, 8, 8, 10_000),
        USUAL(5_000_000, 8, 8, 50_000),
        /** Before giving up. */
        LAST(5_000_000, 64, 12, 200_000);

        private final long steps;
        private final int searches;
        private final int widest;
        private final long work;

        Effort(long steps, int searches, int widest, long work) {
            this.steps = steps;
            this.searches = searches;
            this.widest = widest;
            this.work = work;
        }
    }

    public static final Certainty ROUNDING = Certainty.unproved(
            Doubt.ROUNDING,
            "rounding keeps the figures found from passing their check, as for a tiny figure far from the origin");

    /**
     * What the search found.
     *
     * @param certainty if there is no figure, whether the tree has none. The machine's gaps say what lies outside it
     */
    public record Outcome(@Nullable Branch branch, @Nullable Figure figure, Certainty certainty) {}

    private final Machine machine;
    private final Program program;
    private final long runCost;
    private final Effort effort;
    private long spent;

    private Repair(Machine machine, Effort effort) {
        this.effort = effort;
        this.machine = machine;
        this.program = machine.program();
        this.runCost = Arrays.stream(program.stages).mapToLong(Walk::costOf).sum() + program.code.length / 16;
    }

    public static Outcome nearest(Machine machine, Branch from, Figure like, Effort effort) {
        machine.limitSearches(effort.searches, effort.widest, effort.work);
        if (machine.program().fitted && like.layout().shapes().stream().noneMatch(like::has)) {
            // A made-up branch is no nearer to a figure than any other.
            return any(machine, effort);
        }
        return FewestChanges.search(machine.program(), from, new Repair(machine, effort), true).stream()
                .min(Comparator.comparingDouble(found -> found.figure().distanceTo(like)))
                .map(found -> new Outcome(found.branch(), found.figure(), Certainty.PROVED))
                .orElseGet(() -> any(machine, effort));
    }

    /** Of a network that has no figure: a constraint that does not fit on the branch that comes furthest. Null if none is known. */
    public static @Nullable Constraint deepestMisfit(Machine machine) {
        machine.limitSearches(0, 0);
        any(machine, Effort.BRIEF);
        return machine.deepestMisfit;
    }

    /** The first figure of a walk. */
    private static Outcome any(Machine machine, Effort effort) {
        Walk walk = new Walk(machine, false).within(effort.steps);
        boolean imprecise = false;
        while (walk.next()) {
            Figure figure = machine.checkedFigure();
            if (figure != null) {
                return new Outcome(machine.branch(), figure, Certainty.PROVED);
            }
            imprecise |= !machine.program().measured;
        }
        Certainty none = walk.certainty().and(imprecise ? ROUNDING : Certainty.PROVED);
        if (walk.failedLoosely()) {
            none = none.and(Certainty.unproved(Doubt.FREE_VALUES, "the free values were not tried at every position"));
        }
        return new Outcome(null, null, none);
    }

    @Override
    public @Nullable Figure solve(Branch branch) {
        spent += runCost + machine.work;
        machine.work = 0;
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
        return spent > effort.steps;
    }
}
