package trammel.format.cad;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import trammel.geometry.FormatTolerance;
import trammel.geometry.Knots;
import trammel.geometry.PlacedSpline;

/** The numbers of a spline as it was drawn. Its poles may lie in space, but its points are those of its projection. */
public record Nurbs(List<Vec> poles, List<Double> weights, Knots knots) {
    /** Enough for a search by thirds to narrow a stretch down to rounding. */
    private static final int NARROWINGS = 90;

    /** A knot and how often it is repeated. */
    public record Knot(double value, int count) {}

    /**
     * The spline, if these numbers make one. As in Open CASCADE, the last knot of a periodic spline is its first one
     * again, a period later.
     */
    public static Optional<Nurbs> of(
            List<Vec> poles, List<Double> weights, List<Knot> knots, int degree, boolean periodic) {
        if (degree < 1
                || degree > Knots.HIGHEST_DEGREE
                || poles.size() <= (periodic ? 1 : degree)
                || weights.stream().anyMatch(weight -> weight <= 0)
                || knots.stream().anyMatch(knot -> knot.count() < 1 || knot.count() > degree + 1)) {
            return Optional.empty();
        }
        double[] listed = knots.stream()
                .flatMapToDouble(knot -> DoubleStream.generate(knot::value).limit(knot.count()))
                .skip(periodic && !knots.isEmpty() ? knots.get(0).count() - 1 : 0)
                .toArray();
        try {
            return Optional.of(new Nurbs(poles, weights, Knots.of(poles.size(), degree, periodic, listed)));
        } catch (Knots.Fault unfit) {
            return Optional.empty();
        }
    }

    public Nurbs mapped(UnaryOperator<Vec> map) {
        return new Nurbs(poles.stream().map(map).toList(), weights, knots);
    }

    /** The knots without their repeats. */
    public List<Double> breaks() {
        return Arrays.stream(knots.knots()).distinct().boxed().toList();
    }

    public Vec at(double parameter) {
        return at(placed(), parameter);
    }

    /** The direction in which it runs at a parameter, in degrees. */
    public double heading(double parameter) {
        double step = FormatTolerance.SHORT_CHORD * (knots.to() - knots.from());
        return at(parameter + step).minus(at(parameter - step)).heading();
    }

    /** The parameter of its point that is nearest to a position. */
    public double nearest(Vec position) {
        PlacedSpline curve = placed();
        double[] breaks = curve.breaks();
        double best = breaks[0];
        for (int i = 1; i < breaks.length; i++) {
            double low = breaks[i - 1];
            double high = breaks[i];
            for (int round = 0; round < NARROWINGS; round++) {
                double third = (high - low) / 3;
                if (away(curve, low + third, position) < away(curve, high - third, position)) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            best = away(curve, low, position) < away(curve, best, position) ? low : best;
        }
        return best;
    }

    private PlacedSpline placed() {
        return new PlacedSpline(
                knots,
                poles.stream().map(pole -> new double[] {pole.x(), pole.y()}).toList(),
                weights.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double away(PlacedSpline curve, double parameter, Vec position) {
        return at(curve, parameter).minus(position).length();
    }

    private static Vec at(PlacedSpline curve, double parameter) {
        double[] at = curve.at(parameter);
        return new Vec(at[0], at[1], 0);
    }
}
