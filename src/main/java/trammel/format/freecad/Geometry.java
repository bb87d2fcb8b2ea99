package trammel.format.freecad;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;
import trammel.geometry.FormatTolerance;

/**
 * One element of a sketch as the file describes it.
 *
 * @param noun what to call it in a warning
 * @param points its points by FreeCAD's position numbers; an arc runs counter-clockwise from start to end
 */
record Geometry(Kind kind, String noun, Map<Integer, Vec> points, double radius, boolean construction) {
    static final int CURVE = 0;
    static final int START = 1;
    static final int END = 2;
    static final int CENTRE = 3;

    enum Kind {
        POINT,
        SEGMENT,
        CIRCLE,
        ARC,
        /** A curve that the language does not have. */
        OTHER
    }

    static Geometry point(Vec at) {
        return new Geometry(Kind.POINT, "a point", Map.of(START, at), 0, false);
    }

    static Geometry segment(Vec start, Vec end) {
        return new Geometry(Kind.SEGMENT, "a segment", Map.of(START, start, END, end), 0, false);
    }

    static Geometry circle(Vec centre, double radius) {
        return new Geometry(Kind.CIRCLE, "a circle", Map.of(CENTRE, centre), Math.abs(radius), false);
    }

    static Geometry arc(Frame frame, double radius, double first, double last) {
        return new Geometry(
                Kind.ARC, "an arc", ends(frame, first, last, ellipse(radius, radius)), Math.abs(radius), false);
    }

    static Geometry other(String noun, Map<Integer, Vec> points) {
        return new Geometry(Kind.OTHER, noun, points, 0, false);
    }

    Geometry asConstruction(boolean isConstruction) {
        return new Geometry(kind, noun, points, radius, isConstruction);
    }

    Vec at(int position) {
        return Objects.requireNonNull(points.get(position));
    }

    /** Positions that span the element. */
    Stream<Vec> extent() {
        Vec reach = new Vec(kind == Kind.CIRCLE ? radius : 0, 0, 0);
        return points.values().stream().flatMap(at -> Stream.of(at.plus(reach), at.minus(reach)));
    }

    /** Whether the other is of the same kind, with its points in the same places. */
    boolean coincides(Geometry other) {
        return kind == other.kind
                && points.keySet().equals(other.points.keySet())
                && points.keySet().stream()
                        .allMatch(position ->
                                at(position).minus(other.at(position)).length()
                                        < FormatTolerance.OPEN_CASCADE_CONFUSION);
    }

    static DoubleFunction<Vec> ellipse(double major, double minor) {
        return t -> new Vec(major * Math.cos(t), minor * Math.sin(t), 0);
    }

    /** The sketcher sees every arc as counter-clockwise, so one whose normal points down starts at its last angle. */
    static Map<Integer, Vec> ends(Frame frame, double first, double last, DoubleFunction<Vec> curve) {
        boolean reversed = frame.u().cross(frame.v()).z() < 0;
        return Map.of(
                CENTRE, frame.origin().flat(),
                START, frame.place(curve.apply(reversed ? last : first)).flat(),
                END, frame.place(curve.apply(reversed ? first : last)).flat());
    }
}
