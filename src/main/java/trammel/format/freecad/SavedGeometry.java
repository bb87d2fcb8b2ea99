package trammel.format.freecad;

import static trammel.format.freecad.Geometry.arc;
import static trammel.format.freecad.Geometry.circle;
import static trammel.format.freecad.Geometry.other;
import static trammel.format.freecad.Geometry.point;
import static trammel.format.freecad.Geometry.segment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Literals;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Vec;
import trammel.format.freecad.Geometry.Kind;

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
        Geometry usual = read(node, false);
        Geometry other = read(node, true);
        return (usual.coincides(other) ? Stream.of(usual) : Stream.of(usual, other))
                .flatMap(SavedGeometry::eitherWay)
                .map(reading -> reading.asConstruction(!defines(node)))
                .toList();
    }

    /** The sketcher leaves the ends of an open conic in their own order if it is external. */
    static Stream<Geometry> eitherWay(Geometry external) {
        return external.kind() == Kind.HYPERBOLA || external.kind() == Kind.PARABOLA
                ? Stream.of(external, external.withEndsSwapped())
                : Stream.of(external);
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
                yield arc(frame(arc, yLeads), arc.number("Radius"), first(arc), last(arc));
            }
            case "Part::GeomEllipse" -> {
                Node ellipse = node.only("Ellipse");
                yield Conics.ellipse(frame(ellipse, yLeads), major(ellipse), minor(ellipse));
            }
            case "Part::GeomArcOfEllipse" -> {
                Node arc = node.only("ArcOfEllipse");
                yield Conics.ellipse(frame(arc, yLeads), major(arc), minor(arc), first(arc), last(arc));
            }
            case "Part::GeomArcOfHyperbola" -> {
                Node arc = node.only("ArcOfHyperbola");
                yield Conics.hyperbola(frame(arc, yLeads), major(arc), minor(arc), first(arc), last(arc));
            }
            case "Part::GeomArcOfParabola" -> {
                Node arc = node.only("ArcOfParabola");
                yield Conics.parabola(frame(arc, yLeads), arc.number("Focal"), first(arc), last(arc));
            }
            case "Part::GeomBSplineCurve" -> spline(node.only("BSplineCurve"));
            default -> other("a curve of type " + Literals.quoted(type));
        };
    }

    private static double major(Node conic) {
        return conic.number("MajorRadius");
    }

    private static double minor(Node conic) {
        return conic.number("MinorRadius");
    }

    private static double first(Node arc) {
        return arc.number("StartAngle");
    }

    private static double last(Node arc) {
        return arc.number("EndAngle");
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

    private static Geometry spline(Node spline) {
        List<Node> poles = spline.all("Pole");
        return Nurbs.of(
                        poles.stream().map(pole -> pole.position("")).toList(),
                        poles.stream().map(pole -> pole.number("Weight", 1)).toList(),
                        spline.all("Knot").stream()
                                .map(knot -> new Nurbs.Knot(knot.number("Value"), knot.integer("Mult", 0)))
                                .toList(),
                        spline.integer("Degree", 0),
                        spline.integer("IsPeriodic", 0) != 0)
                .map(curve -> Geometry.spline(
                        curve, curve.knots().from(), curve.knots().to()))
                .orElse(other("a B-spline whose degree, knots or weights do not fit"));
    }
}
