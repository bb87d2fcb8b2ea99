package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.solve.Solution;

/**
 * The constraints of a solved problem that can all be deleted together. Rank proposes them, later lines first. The
 * {@link Consequences} need no more proof; any other must pass a {@link Deletion}.
 *
 * @param redundant those whose deletion changes no figure
 * @param selecting those that take no freedom either, but rule out some figure that the others allow
 */
record Redundancy(List<Constraint> redundant, List<Constraint> selecting) {
    static final Redundancy NONE = new Redundancy(List.of(), List.of());

    /** Each trial compiles the problem again. After two, they end once this many constraints have been compiled. */
    private static final int TRIAL_BUDGET = 200;

    private static final int MOST_TRIALS = 4;

    /** A problem with more constraints is not compiled again whole, but only within a margin of what rank points to. */
    private static final int MOST_RECOMPILED = 5000;

    private static final int MARGIN = 200;

    /** With more surplus equations than this, as in a dense network, no trial could clear a fair share of them. */
    private static final int MOST_SURPLUS = 500;

    /** In space, what is left of a network without its surplus has no closed steps, and so a trial is far dearer. */
    private static final int MOST_SURPLUS_IN_SPACE = 12;

    /** Whether there are exactly as many equations as freedoms taken, so that each of them is needed. */
    static boolean isRuledOut(Problem problem, List<Constraint> stated, Figure figure, int dof) {
        IdentityHashMap<Predicate, Integer> counts = new IdentityHashMap<>();
        int equations = 0;
        for (Constraint constraint : Constraints.joined(problem.implied(), stated)) {
            boolean varies = constraint.predicate().has(Predicate.Trait.VARIES);
            equations += varies
                    ? equations(constraint)
                    : counts.computeIfAbsent(constraint.predicate(), form -> equations(constraint));
            equations += Contacts.merges(constraint, figure) ? 1 : 0;
        }
        return problem.definitions().isEmpty() && equations == Coordinates.count(problem) - dof;
    }

    private static int equations(Constraint constraint) {
        return (int)
                constraint.conditions().stream().filter(Condition::isEquation).count();
    }

    static Redundancy of(Solution solved, Jacobian jacobian, int dof) {
        Problem problem = jacobian.problem;
        List<Constraint> kept = Constraints.without(
                problem.constraints(), Consequences.repeats(problem.constraints(), problem.dimensions()));
        Redundancy tried = NONE;
        boolean dense =
                problem.setting().spatial() && kept.size() > jacobian.coordinates.count() - dof + MOST_SURPLUS_IN_SPACE;
        if (!dense
                && (kept.size() == problem.constraints().size() || !isRuledOut(problem, kept, jacobian.figure, dof))) {
            List<Jacobian.Row> rows = jacobian.rows(Constraints.joined(problem.implied(), kept));
            int width = jacobian.coordinates.count();
            int needed = problem.definitions().isEmpty() ? width - dof : -1;
            kept = delete(Consequences.linear(rows, kept, width), kept, rows);
            if (rows.size() != needed) {
                kept = delete(Consequences.onLevelLines(rows, kept, width), kept, rows);
            }
            if (rows.size() != needed && (needed < 0 || rows.size() - needed <= MOST_SURPLUS)) {
                Surplus surplus = new Surplus(new Dependencies(rows, width));
                Problem rest = problem.withConstraints(kept);
                tried = kept.size() > MOST_RECOMPILED && problem.definitions().isEmpty()
                        ? nearby(jacobian.figure, rest, surplus)
                        : byTrial(solved, rest, surplus);
            }
        }
        List<Constraint> gone = Constraints.without(problem.constraints(), Constraints.without(kept, tried.redundant));
        return new Redundancy(Constraints.sorted(gone), Constraints.sorted(tried.selecting));
    }

    /** Takes the rows of some constraints out, and gives the constraints that are left. */
    private static List<Constraint> delete(List<Constraint> surplus, List<Constraint> stated, List<Jacobian.Row> rows) {
        Set<Constraint> gone = Constraints.setOf(surplus);
        rows.removeIf(row -> gone.contains(row.owner));
        return Constraints.without(stated, surplus);
    }

    /** What follows from a part follows from the whole; but what a part needs, the whole may not. */
    private static Redundancy nearby(Figure figure, Problem problem, Surplus surplus) {
        List<Constraint> involved =
                problem.allConstraints().stream().filter(surplus::involves).toList();
        int count = Math.min(MOST_RECOMPILED, involved.size() + MARGIN);
        Problem part = new Subproblems(problem)
                .of(Neighbours.outwardFrom(involved, problem).subList(0, count));
        Solution solved = Deletion.solve(part, Subproblems.projected(part, figure));
        return solved == null ? NONE : new Redundancy(Diagnosis.of(solved).redundant(), List.of());
    }

    /**
     * Where a proposal fails, the next trial deletes another member of the same dependency in its place, of another
     * form if there is one: {@code dx} rules out a reversal that {@code length} allows.
     */
    private static Redundancy byTrial(Solution solved, Problem problem, Surplus surplus) {
        List<Constraint> open = Constraints.reversed(problem.constraints());
        List<Constraint> confirmed = List.of();
        List<Constraint> selecting = new ArrayList<>();
        int trials = Math.max(2, Math.min(MOST_TRIALS, TRIAL_BUDGET / (open.size() + 1)));
        for (int trial = 0; trial < trials; trial++) {
            List<Constraint> proposed = surplus.among(Constraints.joined(confirmed, open));
            List<Constraint> fresh = Constraints.without(proposed, confirmed);
            if (fresh.isEmpty()) {
                break;
            }
            Deletion deletion = new Deletion(solved, problem, confirmed, fresh);
            if (deletion.isConclusive()) {
                selecting.addAll(deletion.selecting());
                confirmed = Constraints.without(proposed, deletion.needed());
            }
            List<Predicate> failed =
                    deletion.needed().stream().map(Constraint::predicate).toList();
            open = Constraints.without(open, deletion.isConclusive() ? fresh : deletion.needed()).stream()
                    .sorted(Comparator.comparing(each -> failed.contains(each.predicate())))
                    .toList();
        }
        return new Redundancy(
                confirmed, Constraints.without(surplus.among(Constraints.joined(confirmed, selecting)), confirmed));
    }
}
