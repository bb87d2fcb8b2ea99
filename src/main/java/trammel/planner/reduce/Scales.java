package trammel.planner.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** Guesses the size of a figure before it is solved, since tolerances are relative to it. */
public final class Scales {

    private Scales() {}

    /** Whether a figure of this size, as far out as a guide, can be computed with. */
    public static boolean isComputable(double size, Figure guide) {
        return Math.max(size, reach(guide)) < Tolerance.LARGEST;
    }

    /** How far from the origin the numbers of a figure's objects go. */
    private static double reach(Figure figure) {
        double reach = 0;
        for (int i = 0; i < figure.layout().numbersOffset(); i++) {
            reach = Math.max(reach, Math.abs(figure.number(i)));
        }
        return reach;
    }

    /** The least size at which a failed check means more than the rounding of coordinates this far out. */
    public static double aboveRounding(Figure figure) {
        return 64 * Math.ulp(figure.layout().reach(figure.numbers())) / Tolerance.HOLDS;
    }

    /** The lengths that the constraints give, other than zero, from least to greatest. */
    static double[] lengths(Problem problem) {
        double[] lengths = new double[2 * problem.constraints().size()];
        int count = 0;
        for (Constraint constraint : problem.constraints()) {
            for (int i = 0; i < constraint.numbers().size(); i++) {
                if (constraint.predicate().signature().endsWith("k")) {
                    lengths[count] =
                            Math.abs(Stated.value(problem, constraint.numbers().get(i)));
                    count += lengths[count] > 0 ? 1 : 0;
                }
            }
        }
        Arrays.sort(lengths, 0, count);
        return Arrays.copyOf(lengths, count);
    }

    /** The guide's size, unless the dimensions show that it was drawn to another scale altogether. */
    public static double guess(Problem problem, Figure guide) {
        double[] lengths = lengths(problem);
        double longest = lengths.length == 0 ? guide.size() : lengths[lengths.length - 1];
        return Math.max(Tolerance.OTHER_SCALE * longest, Math.min(guide.size(), 1e4 * longest));
    }

    /** For each name that is a spline's weight or parameter, the power of ten that brings its range near to a size. */
    static Map<String, Double> ofPureNumbers(Problem problem, double size) {
        Map<String, Double> ranges = new HashMap<>();
        for (Constraint constraint : problem.hasCurves() ? problem.allConstraints() : List.<Constraint>of()) {
            constraint.shapes().forEach(shape -> shape.weights()
                    .forEach(weight -> weight.forEachName(name -> ranges.put(name, 1.0))));
            if (constraint.predicate().signature().endsWith("Bn") && constraint.number() instanceof Expr.Name own) {
                ranges.put(own.name(), constraint.shape(1).spline().range());
            }
        }
        problem.layout().parameters().forEach((name, sought) -> {
            if (sought.curve().kind() == Shape.Kind.SPLINE) {
                ranges.put(name, sought.curve().spline().range());
            }
        });
        ranges.replaceAll((name, range) -> Math.pow(10, Math.rint(Math.log10(size / range))));
        return ranges;
    }
}
