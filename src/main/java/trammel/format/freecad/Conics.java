package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CENTRE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.MAJOR;
import static trammel.format.freecad.Geometry.MINOR;
import static trammel.format.freecad.Geometry.START;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;
import trammel.format.freecad.Geometry.Kind;
import trammel.geometry.FormatTolerance;

/** Conics in space, with Open CASCADE's parameters, as they appear in the plane of a sketch. */
final class Conics {
    private Conics() {}

    static Geometry ellipse(Frame frame, double major, double minor) {
        Vec u = frame.u().flat().times(major);
        Vec v = frame.v().flat().times(minor);
        if (leans(frame)) {
            // The axes of a projection are not the projected axes.
            double t = Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
            Vec axis = u.times(Math.cos(t)).plus(v.times(Math.sin(t)));
            return central(Kind.ELLIPSE, "an ellipse", frame, axis, across(axis, u, v));
        }
        return central(Kind.ELLIPSE, "an ellipse", frame, u, v.length());
    }

    static Geometry ellipse(Frame frame, double major, double minor, double first, double last) {
        return arc(ellipse(frame, major, minor), ends(frame, first, last, round(major, minor)));
    }

    static Geometry hyperbola(Frame frame, double major, double minor, double first, double last) {
        Vec u = frame.u().flat().times(major);
        Vec v = frame.v().flat().times(minor);
        double skew = leans(frame) ? -2 * u.dot(v) / (u.dot(u) + v.dot(v)) : 0;
        double t = Math.log((1 + skew) / (1 - skew)) / 4;
        Vec axis = u.times(Math.cosh(t)).plus(v.times(Math.sinh(t)));
        return arc(
                central(Kind.HYPERBOLA, "a hyperbola", frame, axis, across(axis, u, v)),
                ends(frame, first, last, s -> new Vec(major * Math.cosh(s), minor * Math.sinh(s), 0)));
    }

    static Geometry parabola(Frame frame, double focal, double first, double last) {
        DoubleFunction<Vec> curve = t -> new Vec(t * t / (4 * focal), t, 0);
        Vec u = frame.u().flat();
        Vec v = frame.v().flat();
        double width = across(u, u, v);
        Vec vertex = frame.place(leans(frame) ? curve.apply(-2 * focal * u.dot(v) / u.dot(u)) : Vec.ZERO)
                .flat();
        Vec focus = vertex.plus(u.times(focal * width * width / u.dot(u)));
        return arc(
                Geometry.of(Kind.PARABOLA, "a parabola", Map.of(CENTRE, vertex, MAJOR, focus)),
                ends(frame, first, last, curve));
    }

    /** Whether the frame's plane is not parallel to the sketch. */
    static boolean leans(Frame frame) {
        return frame.n().flat().length() > FormatTolerance.OPEN_CASCADE_CONFUSION;
    }

    static DoubleFunction<Vec> round(double major, double minor) {
        return t -> new Vec(major * Math.cos(t), minor * Math.sin(t), 0);
    }

    /** The sketcher sees every arc as counter-clockwise, so one whose normal points down starts at its last angle. */
    static Map<Integer, Vec> ends(Frame frame, double first, double last, DoubleFunction<Vec> curve) {
        boolean reversed = frame.u().cross(frame.v()).z() < 0;
        return Map.of(
                START, frame.place(curve.apply(reversed ? last : first)).flat(),
                END, frame.place(curve.apply(reversed ? first : last)).flat());
    }

    /** The length of the other half-axis: all pairs of conjugate half-diameters span the same area. */
    private static double across(Vec axis, Vec u, Vec v) {
        return axis.length() == 0 ? 0 : Math.abs(u.cross(v).z()) / axis.length();
    }

    private static Geometry central(Kind kind, String noun, Frame frame, Vec axis, double minor) {
        Vec centre = frame.origin().flat();
        Vec other = axis.unit().left().times(minor);
        return Geometry.of(kind, noun, Map.of(CENTRE, centre, MAJOR, centre.plus(axis), MINOR, centre.plus(other)));
    }

    private static Geometry arc(Geometry conic, Map<Integer, Vec> ends) {
        Map<Integer, Vec> points = new HashMap<>(conic.points());
        points.putAll(ends);
        return Geometry.of(conic.kind(), "an arc of " + conic.noun(), points);
    }
}
