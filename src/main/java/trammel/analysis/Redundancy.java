package trammel.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import trammel.algebra.Expr;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.planner.Solution;

/**
 * The constraints of a solved problem that can all be deleted together. Rank proposes them, later lines first. A repeat
 * or a linear consequence needs no more proof; any other must pass a {@link Deletion}.
 *
 * @param redundant those whose deletion changes no figure
 * @param selecting those that take no freedom either, but rule out some figure that the others allow
 */
record Redundancy(List<Constraint> redundant, List<Constraint> selecting) {
    static final Redundancy NONE = new Redundancy(List.of(), List.of());

    /** Each trial compiles the problem again. They end once this many constraints have been compiled in all. */
    private static final int TRIAL_BUDGET = 1200;

    private static final int MOST_TRIALS = 8;

    /** Whether there are exactly as many equations as freedoms taken, so that each of them is needed. */
    static boolean isRuledOut(Problem problem, List<Constraint> stated, Figure figure, int dof) {
        Map<Predicate, Integer> counts = new IdentityHashMap<>();
        int equations = 0;
        for (Constraint constraint : Constraints.joined(problem.implied(), stated)) {
            boolean varies = constraint.predicate().name().equals(Predicates.FIX);
            equations += varies ? equations(constraint) : counts.computeIfAbsent(constraint.predicate(), form -> equations(constraint));
            equations += Contacts.merges(constraint, figure) ? 1 : 0;
        }
        return problem.definitions().isEmpty() && equations == Coordinates.count(problem) - dof;
    }

    private static int equations(Constraint constraint) {
        return (int) constraint.conditions().stream().filter(Condition::isEquation).count();
    }

    static Redundancy of(Solution solved, Jacobian jacobian, int dof) {
        Problem problem = jacobian.problem;
        Figure figure = Objects.requireNonNull(solved.figure());
        List<Constraint> proved = repeats(problem.constraints(), figure);
        List<Constraint> rest = Constraints.without(problem.constraints(), proved);
        if (!proved.isEmpty() && isRuledOut(problem, rest, figure, dof)) {
            return new Redundancy(proved, List.of());
        }
        List<Jacobian.Row> rows = jacobian.rows(Constraints.joined(problem.implied(), rest));
        int width = jacobian.coordinates.count();
        List<Constraint> linear = linearConsequences(rows, rest, width);
        proved.addAll(linear);
        rest = Constraints.without(rest, linear);
        Set<Constraint> gone = Constraints.setOf(linear);
        rows.removeIf(row -> gone.contains(row.owner));
        if (problem.definitions().isEmpty() && rows.size() == width - dof) {
            return new Redundancy(Constraints.sorted(proved), List.of());
        }
        Redundancy tried = byTrial(solved, problem.withConstraints(rest), new Surplus(new Dependencies(rows, width)));
        return new Redundancy(Constraints.sorted(Constraints.joined(proved, tried.redundant)), Constraints.sorted(tried.selecting));
    }

    /** The constraints that say again just what an earlier one says. */
    private static List<Constraint> repeats(List<Constraint> constraints, Figure figure) {
        Set<List<Object>> said = new HashSet<>();
        List<Constraint> repeats = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Predicate form = constraint.predicate();
            boolean unordered = form.name().equals("distance") || form.name().equals("equal");
            List<Object> key = new ArrayList<>(List.of(form.name(), unordered ? new HashSet<>(constraint.shapes()) : constraint.shapes()));
            for (Expr number : constraint.numbers()) {
                key.add(number.substitute(name -> isDimension(name, figure) ? Expr.of(figure.value(name)) : null));
            }
            if (!said.add(key)) {
                repeats.add(constraint);
            }
        }
        return repeats;
    }

    private static boolean isDimension(String name, Figure figure) {
        int place = figure.layout().indexOf(name) - figure.layout().numbersOffset();
        return place >= 0 && place < figure.layout().dimensionCount();
    }

    private static List<Constraint> linearConsequences(List<Jacobian.Row> rows, List<Constraint> stated, int width) {
        Dependencies dependencies = new Dependencies(rows.stream().filter(row -> row.linear).toList(), width);
        if (dependencies.count() == 0) {
            return List.of();
        }
        List<Constraint> curved = rows.stream().filter(row -> !row.linear).map(row -> row.owner).toList();
        return new Surplus(dependencies).among(latestFirst(Constraints.without(stated, curved)));
    }

    /** Where a proposal fails, the next trial deletes another member of the same dependency in its place. */
    private static Redundancy byTrial(Solution solved, Problem problem, Surplus surplus) {
        List<Constraint> open = latestFirst(problem.constraints());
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
            if (deletion.keepsFreedoms()) {
                selecting.addAll(deletion.needed());
                confirmed = Constraints.without(proposed, deletion.needed());
                open = Constraints.without(open, fresh);
            } else {
                open = Constraints.without(open, deletion.needed());
            }
        }
        return new Redundancy(confirmed, Constraints.without(surplus.among(Constraints.joined(confirmed, selecting)), confirmed));
    }

    private static List<Constraint> latestFirst(List<Constraint> constraints) {
        List<Constraint> reversed = new ArrayList<>(constraints);
        Collections.reverse(reversed);
        return reversed;
    }
}
