package trammel.format.freecad;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Frame;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Vec;
import trammel.geometry.FormatTolerance;

/**
 * One element of a sketch as the file describes it.
 *
 * @param noun what to call it in a warning
 * @param points its points by FreeCAD's position numbers; an arc runs counter-clockwise from start to end
 * @param spline the numbers of a spline, and null for any other kind
 */
record Geometry(
        Kind kind,
        String noun,
        Map<Integer, Vec> points,
        double radius,
        @Nullable Nurbs spline,
        boolean construction) {
    static final int CURVE = 0;
    static final int START = 1;
    static final int END = 2;

    /** Also the vertex of a parabola. */
    static final int CENTRE = 3;

    /** The end of a conic's major half-axis, or the focus of a parabola. FreeCAD has no number for it. */
    static final int MAJOR = 4;

    /** The end of the minor half-axis, a quarter turn counter-clockwise from the major one. */
    static final int MINOR = 5;

    enum Kind {
        POINT,
        SEGMENT,
        CIRCLE,
        ARC,
        /** Whole, or an arc if it has ends. */
        ELLIPSE,
        HYPERBOLA,
        PARABOLA,
        SPLINE,
        /** A curve that the language does not have. */
        OTHER
    }

    static Geometry of(Kind kind, String noun, Map<Integer, Vec> points) {
        return new Geometry(kind, noun, points, 0, null, false);
    }

    static Geometry point(Vec at) {
        return of(Kind.POINT, "a point", Map.of(START, at));
    }

    static Geometry segment(Vec start, Vec end) {
        return of(Kind.SEGMENT, "a segment", Map.of(START, start, END, end));
    }

    static Geometry circle(Vec centre, double radius) {
        return new Geometry(Kind.CIRCLE, "a circle", Map.of(CENTRE, centre), Math.abs(radius), null, false);
    }

    static Geometry arc(Frame frame, double radius, double first, double last) {
        Map<Integer, Vec> points = new HashMap<>(Conics.ends(frame, first, last, Conics.round(radius, radius)));
        points.put(CENTRE, frame.origin().flat());
        return new Geometry(Kind.ARC, "an arc", points, Math.abs(radius), null, false);
    }

    /** The whole spline, with its ends at two parameters. */
    static Geometry spline(Nurbs spline, double first, double last) {
        return new Geometry(
                Kind.SPLINE, "a B-spline", Map.of(START, spline.at(first), END, spline.at(last)), 0, spline, false);
    }

    static Geometry other(String noun) {
        return of(Kind.OTHER, noun, Map.of());
    }

    Geometry asConstruction(boolean isConstruction) {
        return new Geometry(kind, noun, points, radius, spline, isConstruction);
    }

    Geometry withEndsSwapped() {
        Map<Integer, Vec> swapped = new HashMap<>(points);
        swapped.putAll(Map.of(START, at(END), END, at(START)));
        return new Geometry(kind, noun, swapped, radius, spline, construction);
    }

    Vec at(int position) {
        return Objects.requireNonNull(points.get(position));
    }

    double distance(int position, int otherPosition) {
        return at(position).minus(at(otherPosition)).length();
    }

    /** Positions that span the element. */
    Stream<Vec> extent() {
        Vec reach = new Vec(kind == Kind.CIRCLE ? radius : 0, 0, 0);
        return spline != null
                ? spline.poles().stream()
                : points.values().stream().flatMap(at -> Stream.of(at.plus(reach), at.minus(reach)));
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
}
