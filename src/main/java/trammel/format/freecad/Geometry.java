package trammel.format.freecad;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Literals;
import trammel.format.cad.Vec;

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

    /** An item of a sketch's own geometry. */
    static Geometry own(Node node) {
        // From 0.19 on the flag is bit 1 of a string of binary digits; before, it had an element of its own.
        boolean construction = extension(node, "geometryModeFlags")
                        .map(bits -> bits.endsWith("10") || bits.endsWith("11"))
                        .orElse(false)
                || node.first("Construction")
                        .map(flag -> flag.integer("value", 0) != 0)
                        .orElse(false);
        return read(node).asConstruction(construction);
    }

    /** An item of the saved external geometry. It is construction unless its lowest flag makes it part of the profile. */
    static Geometry external(Node node) {
        String flags = extension(node, "Flags").orElse(node.text("flags"));
        return read(node).asConstruction(!flags.matches("\\d*[13579]"));
    }

    private static Optional<String> extension(Node node, String attribute) {
        return node.all("GeoExtensions").stream()
                .flatMap(list -> list.all("GeoExtension").stream())
                .filter(extension -> extension.has(attribute))
                .map(extension -> extension.text(attribute))
                .findFirst();
    }

    private static Geometry read(Node node) {
        String type = node.text("type");
        return switch (type) {
            case "Part::GeomPoint" -> point(node.only("GeomPoint").position(""));
            case "Part::GeomLineSegment" -> {
                Node line = node.only("LineSegment");
                yield segment(line.position("Start"), line.position("End"));
            }
            case "Part::GeomCircle" -> {
                Node circle = node.only("Circle");
                yield circle(circle.position("Center"), circle.number("Radius"));
            }
            case "Part::GeomArcOfCircle" -> {
                Node arc = node.only("ArcOfCircle");
                yield arc(frame(arc), arc.number("Radius"), arc.number("StartAngle"), arc.number("EndAngle"));
            }
            case "Part::GeomEllipse" ->
                other("an ellipse", Map.of(CENTRE, node.only("Ellipse").position("Center")));
            case "Part::GeomArcOfEllipse" -> {
                Node arc = node.only("ArcOfEllipse");
                yield conic("an arc of an ellipse", arc, ellipse(arc.number("MajorRadius"), arc.number("MinorRadius")));
            }
            case "Part::GeomArcOfHyperbola" -> {
                Node arc = node.only("ArcOfHyperbola");
                double major = arc.number("MajorRadius");
                double minor = arc.number("MinorRadius");
                yield conic("an arc of a hyperbola", arc, t -> new Vec(major * Math.cosh(t), minor * Math.sinh(t), 0));
            }
            case "Part::GeomArcOfParabola" -> {
                Node arc = node.only("ArcOfParabola");
                double focal = arc.number("Focal");
                yield conic("an arc of a parabola", arc, t -> new Vec(t * t / (4 * focal), t, 0));
            }
            case "Part::GeomBSplineCurve" -> other("a B-spline", splineEnds(node.only("BSplineCurve")));
            default -> other("a curve of type " + Literals.quoted(type), Map.of());
        };
    }

    private static DoubleFunction<Vec> ellipse(double major, double minor) {
        return t -> new Vec(major * Math.cos(t), minor * Math.sin(t), 0);
    }

    private static Geometry conic(String noun, Node arc, DoubleFunction<Vec> curve) {
        return other(noun, ends(frame(arc), arc.number("StartAngle"), arc.number("EndAngle"), curve));
    }

    /** The sketcher sees every arc as counter-clockwise, so one whose normal points down starts at its last angle. */
    private static Map<Integer, Vec> ends(Frame frame, double first, double last, DoubleFunction<Vec> curve) {
        boolean reversed = frame.u().cross(frame.v()).z() < 0;
        return Map.of(
                CENTRE, frame.origin().flat(),
                START, frame.place(curve.apply(reversed ? last : first)).flat(),
                END, frame.place(curve.apply(reversed ? first : last)).flat());
    }

    /** The axes of a conic: the x direction that Open CASCADE derives from the normal, turned by {@code AngleXU}. */
    private static Frame frame(Node conic) {
        Vec normal = new Vec(conic.number("NormalX", 0), conic.number("NormalY", 0), conic.number("NormalZ", 1)).unit();
        Vec base = Math.abs(normal.y()) <= Math.abs(normal.x())
                ? new Vec(normal.z(), 0, -normal.x()).unit()
                : new Vec(0, normal.z(), -normal.y()).unit();
        double turn = conic.number("AngleXU", 0);
        Vec u = base.times(Math.cos(turn)).plus(normal.cross(base).times(Math.sin(turn)));
        return new Frame(conic.position("Center"), u, normal.cross(u), normal);
    }

    /** An open spline ends at its outer poles if its outer knots have full multiplicity, as the sketcher's do. */
    private static Map<Integer, Vec> splineEnds(Node spline) {
        List<Node> poles = spline.all("Pole");
        List<Node> knots = spline.all("Knot");
        int degree = spline.integer("Degree", 0);
        if (poles.isEmpty()
                || knots.isEmpty()
                || knots.get(0).integer("Mult", 0) <= degree
                || knots.get(knots.size() - 1).integer("Mult", 0) <= degree) {
            return Map.of();
        }
        return Map.of(
                START,
                poles.get(0).position(""),
                END,
                poles.get(poles.size() - 1).position(""));
    }
}
