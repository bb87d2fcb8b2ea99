package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.plan.Plan;
import trammel.solve.Solution;

/** Finds equations that depend on each other and disagree. */
final class Contradictions {
    private static final int MOST_FIGURES = 32;
    private static final int MOST_NUDGES = 64;

    private Contradictions() {}

    /** Stated constraints whose linear equations no figure satisfies, which is a proof; null if there are none. */
    static @Nullable List<Constraint> linear(Problem problem, Plan order) {
        Jacobian jacobian = new Jacobian(problem, order, Subproblems.anyFigure(problem));
        List<Jacobian.Row> rows = jacobian.rows(problem.constraints());
        rows.removeIf(row -> !row.linear);
        // The sketch may be far smaller than any figure, and tolerances are relative to the figure.
        double size = rows.stream().mapToDouble(row -> Math.abs(row.residual)).sum() + jacobian.size;
        Dependencies dependencies = new Dependencies(rows, jacobian.coordinates.count());
        List<Constraint> disagreeing = smallest(dependencies, Tolerance.SAME * size);
        return disagreeing != null ? disagreeing : collapsing(jacobian, dependencies);
    }

    /** The constraints that put both ends of a segment in one place, whatever is chosen for the rest; or null. */
    private static @Nullable List<Constraint> collapsing(Jacobian jacobian, Dependencies linear) {
        double[] move = linear.anyCorrection(jacobian.size);
        for (Shape shape : jacobian.problem.shapes()) {
            if (shape.kind() == Shape.Kind.SEGMENT) {
                Constraint meeting = new Constraint(Contacts.COINCIDENT, shape.parts(), List.of(), shape.place());
                List<Jacobian.Row> gaps = jacobian.rows(meeting);
                if (gaps.stream()
                        .allMatch(gap -> Math.abs(gap.residual + gap.dot(move)) < Tolerance.ROUNDING * jacobian.size)) {
                    return Constraints.without(
                            implying(gaps, linear.rows(), jacobian.coordinates.count()), List.of(meeting));
                }
            }
        }
        return null;
    }

    /** The owners of the rows that take part in a vanishing combination with some extra rows. */
    private static List<Constraint> implying(List<Jacobian.Row> extra, List<Jacobian.Row> rows, int width) {
        List<Jacobian.Row> all = new ArrayList<>(rows);
        all.addAll(extra);
        Dependencies dependencies = new Dependencies(all, width);
        Set<Integer> involved = new TreeSet<>();
        for (int i = 0; i < dependencies.count(); i++) {
            Set<Integer> members = dependencies.weights(i).keySet();
            if (Collections.max(members) >= rows.size()) {
                involved.addAll(members);
            }
        }
        return owners(involved, all);
    }

    /** The fewest constraints, implied ones among them, that disagree to first order at a figure; or null. */
    static @Nullable List<Constraint> at(Figure figure, Problem problem, Plan order) {
        Jacobian jacobian = new Jacobian(problem, order, figure);
        List<Jacobian.Row> rows = jacobian.rows(problem.allConstraints());
        return smallest(new Dependencies(rows, jacobian.coordinates.count()), 10 * Tolerance.HOLDS * jacobian.size);
    }

    /**
     * Whether the constraints that a solved problem lacks disagree with it wherever its free values take it. The
     * figures are nudged first, because rows also depend on each other where a linkage just happens to be stretched.
     *
     */
    static boolean persists(Solution relaxed, Problem problem) {
        return at(new Nudges(relaxed).generic(MOST_NUDGES), problem, relaxed.plan()) != null;
    }

    private static @Nullable List<Constraint> smallest(Dependencies dependencies, double slack) {
        Set<Integer> best = null;
        for (int i = 0, met = 0; i < dependencies.count() && met < MOST_FIGURES; i++) {
            if (dependencies.disagrees(i, slack)) {
                Set<Integer> rows = dependencies.weights(i).keySet();
                best = best == null || rows.size() < best.size() ? rows : best;
                met++;
            }
        }
        return best == null ? null : owners(best, dependencies.rows());
    }

    private static List<Constraint> owners(Set<Integer> positions, List<Jacobian.Row> rows) {
        Set<Constraint> seen = Constraints.setOf(List.of());
        return positions.stream()
                .map(row -> rows.get(row).owner)
                .filter(seen::add)
                .toList();
    }
}
