package trammel.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import trammel.geometry.Tolerance;

/** Checks a figure against constraints directly, with no plan. */
public final class Verdict {
    private Verdict() {}

    /** Whether every constraint holds on the figure, relative to its size. */
    public static boolean holds(Problem problem, Figure figure) {
        double size = figure.size();
        return problem.allConstraints().stream().allMatch(each -> holds(problem, each, figure, size));
    }

    /** Whether one constraint holds: a measurement within the tolerance, and any other exactly. */
    public static boolean holds(Problem problem, Constraint constraint, Figure figure, double size) {
        List<Condition> conditions = constraint.conditions();
        return problem.setting().measures(constraint)
                ? Math.abs(figure.evaluate(constraint.miss()))
                                <= problem.setting().tolerance() + Tolerance.ROUNDING * size
                        && holds(
                                conditions.stream()
                                        .filter(each -> each.kind() != Condition.Kind.LENGTH)
                                        .toList(),
                                figure::value,
                                size,
                                1)
                : holds(conditions, figure::value, size, 1);
    }

    /** Whether a length or radius is so small that it may be a collapse which iteration has only blurred. */
    public static boolean isNearlyCollapsed(Problem problem, Figure figure) {
        double least = Tolerance.BLURRED_COLLAPSE * figure.size();
        return problem.allConstraints().stream()
                .flatMap(each -> each.conditions().stream())
                .anyMatch(each -> each.kind() == Condition.Kind.POSITIVE && figure.evaluate(each.expr()) <= least);
    }

    /** Whether a constraint holds on a figure that was built without it, and so has more rounding in it. */
    public static boolean nearlyHolds(Constraint constraint, Figure figure) {
        return nearlyHolds(constraint.conditions(), figure::value, figure.size());
    }

    /** The same for conditions on any numbers. */
    public static boolean nearlyHolds(List<Condition> conditions, ToDoubleFunction<String> values, double size) {
        return holds(conditions, values, size, Tolerance.HOLDS / Tolerance.NEARLY_HOLDS);
    }

    private static boolean holds(
            List<Condition> conditions, ToDoubleFunction<String> values, double size, double share) {
        for (Condition condition : conditions) {
            double shrink = size / Math.max(size, condition.magnitude().evaluate(values));
            shrink *= condition.kind() == Condition.Kind.POSITIVE ? 1 : share;
            if (!condition.kind().holds(shrink * condition.expr().evaluate(values), size)) {
                return false;
            }
        }
        return true;
    }
}
