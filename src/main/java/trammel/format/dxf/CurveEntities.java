package trammel.format.dxf;

import java.util.List;
import java.util.function.BiFunction;
import trammel.format.scene.Xy;
import trammel.geometry.Knots;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.PlacedSpline;

/** Writes an ellipse as an ELLIPSE, and any other conic or spline as a SPLINE that is the same curve exactly. */
final class CurveEntities {
    private static final int RATIONAL = 4, PLANAR = 8;

    private static final double TURN = 2 * Math.PI;

    private CurveEntities() {}

    /** The function starts an entity of a type and a subclass. */
    static void write(PlacedCurve curve, BiFunction<String, String, Groups> start) {
        if (curve instanceof PlacedConic conic && conic.kind() == PlacedConic.Kind.ELLIPSE) {
            ellipse(conic, start.apply("ELLIPSE", "AcDbEllipse"));
        } else {
            spline(
                    curve instanceof PlacedConic conic ? bezier(conic) : (PlacedSpline) curve,
                    start.apply("SPLINE", "AcDbSpline"));
        }
    }

    /** The format wants the longer axis, and counts the parameter from that. */
    private static void ellipse(PlacedConic arc, Groups out) {
        boolean first = arc.a() >= arc.b();
        Xy axis = new Xy(arc.dx(), arc.dy());
        double shift = first ? 2 * TURN : 1.75 * TURN;
        normal(out.position(10, new Xy(arc.x(), arc.y()))
                        .position(11, first ? axis.times(arc.a()) : axis.left().times(arc.b())))
                .put(40, first ? arc.b() / arc.a() : arc.a() / arc.b())
                .put(41, arc.isClosed() ? 0 : (arc.from() + shift) % TURN)
                .put(42, arc.isClosed() ? TURN : (arc.to() + shift) % TURN);
    }

    /** An arc of a parabola or a hyperbola is one quadratic piece, whose middle control point is where its end tangents cross. */
    private static PlacedSpline bezier(PlacedConic arc) {
        double weight = arc.kind() == PlacedConic.Kind.PARABOLA ? 1 : StrictMath.cosh((arc.to() - arc.from()) / 2);
        double[] start = arc.at(arc.from()),
                end = arc.at(arc.to()),
                shoulder = arc.at((arc.from() + arc.to()) / 2),
                middle = new double[2];
        for (int i = 0; i < 2; i++) {
            middle[i] = ((1 + weight) * shoulder[i] - (start[i] + end[i]) / 2) / weight;
        }
        return new PlacedSpline(Knots.even(3, 2, false), List.of(start, middle, end), new double[] {1, weight, 1});
    }

    private static void spline(PlacedSpline own, Groups out) {
        // Readers disagree about where a periodic or unclamped spline starts and ends.
        PlacedSpline spline = own.clamped();
        double[] knots = spline.knots().knots();
        normal(out)
                .put(70, PLANAR | (own.isRational() ? RATIONAL : 0))
                .put(71, spline.knots().degree())
                .put(72, knots.length)
                .put(73, spline.points().size())
                .put(74, 0);
        for (double knot : knots) {
            out.put(40, knot);
        }
        for (int i = 0; i < spline.points().size() && own.isRational(); i++) {
            out.put(41, spline.weights()[i]);
        }
        spline.points().forEach(point -> out.position(10, Xy.of(point)));
    }

    private static Groups normal(Groups out) {
        return out.flat(210, Xy.ZERO).put(230, 1.0);
    }
}
