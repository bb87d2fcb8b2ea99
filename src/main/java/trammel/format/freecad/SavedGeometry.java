package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CENTRE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;
import static trammel.format.freecad.Geometry.arc;
import static trammel.format.freecad.Geometry.circle;
import static trammel.format.freecad.Geometry.ellipse;
import static trammel.format.freecad.Geometry.ends;
import static trammel.format.freecad.Geometry.other;
import static trammel.format.freecad.Geometry.point;
import static trammel.format.freecad.Geometry.segment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Literals;
import trammel.format.cad.Vec;

/** Reads the items of a sketch's geometry lists. */
final class SavedGeometry {
    private SavedGeometry() {}

    /** An item of a sketch's own geometry. */
    static Geometry own(Node node) {
        // From 0.19 on the flag is bit 1 of a string of binary digits; before, it had an element of its own.
        boolean construction = extension(node, "geometryModeFlags")
                        .map(bits -> bits.endsWith("10") || bits.endsWith("11"))
                        .orElse(false)
                || node.first("Construction")
                        .map(flag -> flag.integer("value", 0) != 0)
                        .orElse(false);
        return read(node, false).asConstruction(construction);
    }

    /**
     * The readings of an item of the saved external geometry. A conic can have two: its angles count from a direction
     * that depends on noise in its normal, and the file rounds that noise away.
     */
    static List<Geometry> external(Node node) {
        return Stream.of(read(node, false), read(node, true))
                .distinct()
                .map(reading -> reading.asConstruction(!defines(node)))
                .toList();
    }

    /** Whether the lowest flag of an external item makes it part of the profile. */
    static boolean defines(Node node) {
        return extension(node, "Flags").orElse(node.text("flags")).matches("\\d*[13579]");
    }

    private static Optional<String> extension(Node node, String attribute) {
        return node.all("GeoExtensions").stream()
                .flatMap(list -> list.all("GeoExtension").stream())
                .filter(extension -> extension.has(attribute))
                .map(extension -> extension.text(attribute))
                .findFirst();
    }

    private static Geometry read(Node node, boolean yLeads) {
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
                yield arc(frame(arc, yLeads), arc.number("Radius"), arc.number("StartAngle"), arc.number("EndAngle"));
            }
            case "Part::GeomEllipse" ->
                other("an ellipse", Map.of(CENTRE, node.only("Ellipse").position("Center")));
            case "Part::GeomArcOfEllipse" -> {
                Node arc = node.only("ArcOfEllipse");
                yield conic(
                        "an arc of an ellipse",
                        arc,
                        yLeads,
                        ellipse(arc.number("MajorRadius"), arc.number("MinorRadius")));
            }
            case "Part::GeomArcOfHyperbola" -> {
                Node arc = node.only("ArcOfHyperbola");
                double major = arc.number("MajorRadius");
                double minor = arc.number("MinorRadius");
                yield conic(
                        "an arc of a hyperbola",
                        arc,
                        yLeads,
                        t -> new Vec(major * Math.cosh(t), minor * Math.sinh(t), 0));
            }
            case "Part::GeomArcOfParabola" -> {
                Node arc = node.only("ArcOfParabola");
                double focal = arc.number("Focal");
                yield conic("an arc of a parabola", arc, yLeads, t -> new Vec(t * t / (4 * focal), t, 0));
            }
            case "Part::GeomBSplineCurve" -> other("a B-spline", splineEnds(node.only("BSplineCurve")));
            default -> other("a curve of type " + Literals.quoted(type), Map.of());
        };
    }

    private static Geometry conic(String noun, Node arc, boolean yLeads, DoubleFunction<Vec> curve) {
        return other(noun, ends(frame(arc, yLeads), arc.number("StartAngle"), arc.number("EndAngle"), curve));
    }

    /**
     * The axes of a conic: the x direction that Open CASCADE derives from the normal, turned by {@code AngleXU}.
     *
     * @param yLeads whether the normal's y counts as larger than its x where the file shows them as equal
     */
    private static Frame frame(Node conic, boolean yLeads) {
        Vec normal = new Vec(conic.number("NormalX", 0), conic.number("NormalY", 0), conic.number("NormalZ", 1)).unit();
        double lead = Math.abs(normal.y()) - Math.abs(normal.x());
        Vec base = lead < 0 || (lead == 0 && !yLeads)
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
