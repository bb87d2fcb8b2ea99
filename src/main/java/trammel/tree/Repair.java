package trammel.tree;

import trammel.proof.Certainty;
import trammel.proof.Doubt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;

/**
 * Finds the figure nearest to a branch that has none: the one with the fewest results changed, and among those the
 * one most like the sketch. Past three changes it takes the first figure that a walk finds.
 */
public final class Repair {
    /** The most steps that each of the two searches takes before it gives up. */
    public static final long BUDGET = 5_000_000;

    public static final Certainty ROUNDING = Certainty.unproved(Doubt.ROUNDING, "rounding keeps the figures found from passing their check, as for a tiny figure far from the origin");

    private static final int MOST_CHANGES = 3;
    /** An answer must come soon, so only this many numeric steps, of up to this many unknowns, are searched. */
    private static final int MOST_SEARCHES = 8;

    private static final int WIDEST_SEARCH = 8;

    /**
     * What the search found.
     *
     * @param certainty if there is no figure, whether the tree has none. The machine's gaps say what lies outside it
     */
    public record Outcome(
            @Nullable Branch branch,
            @Nullable Figure figure,
            Certainty certainty) {}

    private final Machine machine;
    private final Program program;
    private final Figure like;
    private final Set<Branch> seen = new HashSet<>();
    private long spent;
    private @Nullable Branch best;
    private @Nullable Figure bestFigure;

    private Repair(Machine machine, Figure like) {
        this.machine = machine;
        this.program = machine.program();
        this.like = like;
    }

    public static Outcome nearest(Machine machine, Branch from, Figure like) {
        machine.limitSearches(MOST_SEARCHES, WIDEST_SEARCH);
        Repair repair = new Repair(machine, like);
        List<Branch> level = List.of(from);
        for (int changes = 0; changes <= MOST_CHANGES && repair.best == null; changes++) {
            List<Branch> next = new ArrayList<>();
            for (Branch branch : level) {
                repair.visit(branch, from, next);
            }
            level = next;
        }
        return repair.best != null ? new Outcome(repair.best, repair.bestFigure, Certainty.PROVED) : any(machine);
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

    private void visit(Branch branch, Branch from, List<Branch> next) {
        spent += program.stageCount() + program.code.length / 64;
        if (spent > BUDGET) {
            return;
        }
        Interruption.check();
        Figure figure = machine.solve(branch);
        if (figure != null) {
            if (bestFigure == null || figure.distanceTo(like) < bestFigure.distanceTo(like)) {
                best = branch;
                bestFigure = figure;
            }
            return;
        }
        BitSet causes = program.dependence().causes(machine.failure());
        for (int choice = program.choiceCount() - 1; choice >= 0 && spent < BUDGET; choice--) {
            int stage = program.choiceStage(choice);
            if (causes.get(stage) && !program.isPicked(stage) && branch.result(choice) == from.result(choice)) {
                for (int result = 0; machine.has(stage, result); result++) {
                    Branch changed = branch.with(choice, result);
                    spent += 1 + program.choiceCount() / 8;
                    if (result != branch.result(choice) && seen.add(changed)) {
                        next.add(changed);
                    }
                }
            }
        }
    }
}
