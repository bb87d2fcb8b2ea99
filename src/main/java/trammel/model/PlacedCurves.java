package trammel.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import trammel.algebra.expr.Expr;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.PlacedSpline;

/** Reads conics and splines off a figure. Each list is empty if the figure makes no such curve, and has two for a hyperbola through five points. */
public final class PlacedCurves {
    /** A conic with no ends is followed for so many times the size of its figure. */
    private static final double REACH = 3;

    private PlacedCurves() {}

    /** The curve, or its arc if it has ends. */
    public static List<PlacedCurve> of(Shape shape, Figure figure) {
        return of(shape, figure::evaluate);
    }

    /** The same, with any source of numbers. */
    public static List<PlacedCurve> of(Shape shape, ToDoubleFunction<Expr> values) {
        List<double[]> points = shape.parts().stream()
                .map(part -> new double[] {
                    values.applyAsDouble(part.at().x()),
                    values.applyAsDouble(part.at().y())
                })
                .toList();
        if (!points.stream().allMatch(point -> Double.isFinite(point[0] + point[1]))) {
            return List.of();
        }
        if (shape.kind() == Shape.Kind.SPLINE) {
            double[] weights =
                    shape.spline().weights().stream().mapToDouble(values).toArray();
            return Arrays.stream(weights).allMatch(weight -> weight > 0)
                    ? List.of(new PlacedSpline(shape.spline().knots(), points, weights))
                    : List.of();
        }
        int last = points.size() - 1;
        return conics(shape, points, values).stream()
                .filter(conic -> conic.a() > 0
                        && (conic.b() > 0 || conic.kind() == PlacedConic.Kind.PARABOLA)
                        && Double.isFinite(conic.x() + conic.a() + conic.b()))
                .<PlacedCurve>map(
                        conic -> shape.ends().isEmpty() ? conic : conic.between(points.get(last - 1), points.get(last)))
                .toList();
    }

    /** As {@link #of(Shape, Figure)}, but a curve with no ends is cut off well beyond the figure. */
    public static List<PlacedCurve> bounded(Shape shape, Figure figure) {
        return of(shape, figure).stream()
                .map(curve -> curve instanceof PlacedConic conic ? cutOff(conic, shape, figure) : curve)
                .toList();
    }

    /** The same with the whole conic of an arc. */
    static List<PlacedCurve> whole(Shape shape, Figure figure) {
        return of(shape, figure).stream()
                .map(curve -> curve instanceof PlacedConic arc
                        ? cutOff(
                                PlacedConic.whole(arc.kind(), arc.x(), arc.y(), arc.dx(), arc.dy(), arc.a(), arc.b()),
                                shape,
                                figure)
                        : curve)
                .toList();
    }

    private static PlacedConic cutOff(PlacedConic conic, Shape shape, Figure figure) {
        double[] own = figure.of(shape);
        return conic.isBounded()
                ? conic
                : conic.reaching(REACH * figure.size() + Math.hypot(own[0] - conic.x(), own[1] - conic.y()));
    }

    private static List<PlacedConic> conics(Shape shape, List<double[]> points, ToDoubleFunction<Expr> values) {
        if (shape.kind() == Shape.Kind.CONIC) {
            return PlacedConic.where(
                    Conic.of(shape).numbers().stream().mapToDouble(values).toArray());
        }
        double[] origin = points.get(0), first = points.get(1);
        double dx = first[0] - origin[0], dy = first[1] - origin[1], a = Math.hypot(dx, dy);
        double b = shape.kind() == Shape.Kind.PARABOLA
                ? 0
                : Math.hypot(points.get(2)[0] - origin[0], points.get(2)[1] - origin[1]);
        return List.of(PlacedConic.whole(
                PlacedConic.Kind.valueOf(shape.kind().name()), origin[0], origin[1], dx / a, dy / a, a, b));
    }
}
