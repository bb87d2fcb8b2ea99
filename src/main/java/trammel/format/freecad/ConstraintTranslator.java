package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Arc;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.freecad.Headings.Heading;
import trammel.format.freecad.SavedConstraint.Ref;

/**
 * States a FreeCAD constraint in the language. One type has several meanings, told apart by which of its three
 * references are present and which are points. Objects are looked up before anything is stated, so a constraint that
 * fails leaves no half of itself behind.
 */
final class ConstraintTranslator {
    private final SketchText text;
    private final Elements elements;
    private final Dimensions dimensions;
    private final Alignments alignments;
    private final Headings headings;

    ConstraintTranslator(SketchText text, Elements elements, Dimensions dimensions, List<SavedConstraint> constraints) {
        this.text = text;
        this.elements = elements;
        this.dimensions = dimensions;
        alignments = new Alignments(text, elements, constraints);
        headings = new Headings(text);
    }

    void translate(SavedConstraint c) {
        if (!c.active()) {
            throw Unrepresentable.leftOut("switched off (inactive) in the sketch");
        }
        if (!c.driving()) {
            throw Unrepresentable.leftOut("a reference dimension only measures");
        }
        switch (c.type()) {
            case COINCIDENT -> text.constrain("coincident", point(c.first()), point(c.second()));
            case POINT_ON_OBJECT -> text.constrain("on", point(c.first()), curve(c.second()));
            case HORIZONTAL -> level("horizontal", c);
            case VERTICAL -> level("vertical", c);
            case PARALLEL -> text.constrain("parallel", line(c.first()), line(c.second()));
            case TANGENT -> meet("tangent", c);
            case PERPENDICULAR -> meet("perpendicular", c);
            case DISTANCE -> distance(c);
            case DISTANCE_X -> text.measure("dx", span(c), dimensions.signed(c));
            case DISTANCE_Y -> text.measure("dy", span(c), dimensions.signed(c));
            case ANGLE -> angle(c);
            // A spline's weight is the radius of the circle around its pole.
            case RADIUS, WEIGHT -> text.measure("radius", List.of(round(c.first())), dimensions.unsigned(c));
            case DIAMETER -> text.measure("diameter", List.of(round(c.first())), dimensions.unsigned(c));
            case EQUAL -> equal(c);
            case SYMMETRIC ->
                text.constrain(
                        "symmetric",
                        point(c.first()),
                        point(c.second()),
                        c.third().isPoint() ? point(c.third()) : line(c.third()));
            case SNELLS_LAW -> refraction(c);
            case BLOCK -> text.constrain("fix", elements.get(c.first().at(CURVE), Shape.class));
            case INTERNAL_ALIGNMENT -> alignments.translate(c);
            case NONE, UNKNOWN -> throw Unrepresentable.leftOut("of a type that has no counterpart here");
        }
    }

    private void level(String predicate, SavedConstraint c) {
        if (c.second().isPresent()) {
            text.constrain(predicate, point(c.first()), point(c.second()));
        } else if (collapsed(c.first())) {
            text.constrain(
                    predicate, point(c.first().at(START)), point(c.first().at(END)));
        } else {
            text.constrain(predicate, line(c.first()));
        }
    }

    /** The points of a horizontal or vertical distance: a line's ends, the origin and a point, or two points. */
    private List<Shape> span(SavedConstraint c) {
        if (!c.first().isPoint()) {
            return List.of(point(c.first().at(START)), point(c.first().at(END)));
        }
        return c.second().isPresent()
                ? List.of(point(c.first()), point(c.second()))
                : List.of(Shape.ORIGIN, point(c.first()));
    }

    private void distance(SavedConstraint c) {
        if (c.second().isPoint()) {
            text.measure("distance", List.of(point(c.first()), point(c.second())), dimensions.unsigned(c));
        } else if (c.second().isPresent()) {
            List<Shape> shapes = c.first().isPoint()
                    ? List.of(point(c.first()), curve(c.second()))
                    : lineFirst(curve(c.first()), curve(c.second()));
            if (shapes.stream().anyMatch(shape -> shape instanceof Conic || shape instanceof Spline)) {
                throw elements.mismatch(c);
            }
            // The gap between two circles is negative where they cross.
            boolean signed = shapes.stream().allMatch(Round.class::isInstance);
            text.measure("distance", shapes, signed ? dimensions.signed(c) : dimensions.unsigned(c));
        } else if (collapsed(c.first()) && text.negligible(c.value())) {
            text.constrain(
                    "coincident", point(c.first().at(START)), point(c.first().at(END)));
        } else {
            Curve curve = curve(c.first());
            if (!(curve instanceof Segment || curve instanceof Arc)) {
                throw Unrepresentable.malformed();
            }
            text.measure("length", List.of(curve), dimensions.unsigned(c));
        }
    }

    private void equal(SavedConstraint c) {
        Curve a = curve(c.first());
        Curve b = curve(c.second());
        if (!((a instanceof Segment && b instanceof Segment)
                || (a instanceof Round && b instanceof Round)
                || (a instanceof Conic one && b instanceof Conic other && one.family() == other.family()))) {
            throw elements.mismatch(c);
        }
        text.constrain("equal", a, b);
    }

    /** Tangent or perpendicular: at a knot, through a point, end to end, end to curve, or anywhere. */
    private void meet(String predicate, SavedConstraint c) {
        boolean tangent = c.type() == SavedConstraint.Type.TANGENT;
        if (tangent && alignments.touchesKnot(c)) {
            alignments.tangentAtKnot(c);
            return;
        }
        boolean endToEnd =
                c.first().isPoint() && c.second().isPoint() && !c.third().isPresent();
        if (endToEnd) {
            // The ends stay joined even if one belongs to a curve that is left out.
            text.constrain("coincident", point(c.first()), point(c.second()));
        }
        Curve a = curve(c.first());
        Curve b = curve(c.second());
        if (a.equals(b) && (a instanceof Conic || (a instanceof Spline && !endToEnd))) {
            throw Unrepresentable.leftOut(a.name() + " is to meet itself, which only the two ends of a spline can");
        }
        if (c.third().isPresent()) {
            meetThrough(predicate, a, b, point(c.third()), tangent ? 0 : 90);
        } else if (endToEnd && a instanceof Spline && b instanceof Spline) {
            align(headings.of(a, point(c.first())), headings.of(b, point(c.second())), tangent ? 0 : 90);
        } else if (c.first().isPoint()) {
            // The language knows the end of a spline or of a conic's arc by its name.
            boolean atSecond = endToEnd && (b instanceof Spline || (b instanceof Conic && !(a instanceof Spline)));
            text.constrain(predicate, a, b, point(atSecond ? c.second() : c.first()));
        } else if (tangent && a instanceof Line && b instanceof Line) {
            text.constrain("collinear", a, b);
        } else if (meetsAnywhere(lineFirst(a, b), tangent)) {
            text.constrain(predicate, lineFirst(a, b).toArray(Shape[]::new));
        } else {
            throw elements.mismatch(c);
        }
    }

    /** Whether FreeCAD can do without a point. For other pairs it ignores the constraint. */
    private static boolean meetsAnywhere(List<Shape> pair, boolean tangent) {
        boolean line = pair.get(0) instanceof Line;
        if (pair.get(1) instanceof Conic conic) {
            return tangent && line && conic.family() == Conic.Family.ELLIPSE;
        }
        return !(pair.get(1) instanceof Spline) && (line || (tangent && pair.get(0) instanceof Round));
    }

    /** FreeCAD's editor puts the point on both curves by further constraints; a script may leave it off them. */
    private void meetThrough(String predicate, Curve a, Curve b, Point at, double degrees) {
        if (headings.isDrawnOn(a, at)
                && headings.isDrawnOn(b, at)
                && headings.leg(a, at).isEmpty()
                && headings.leg(b, at).isEmpty()) {
            text.constrain(predicate, a, b, at);
        } else {
            align(headings.of(a, at), headings.of(b, at), degrees);
        }
    }

    private void align(Heading from, Heading to, double degrees) {
        boolean parallel = (degrees + from.turn() - to.turn()) % 180 == 0;
        text.constrain(parallel ? "parallel" : "perpendicular", from.line(), to.line());
    }

    private void angle(SavedConstraint c) {
        if (c.third().isPresent()) {
            Point at = point(c.third());
            Curve a = curve(c.first());
            Curve b = curve(c.second());
            Heading from = headings.of(a, at);
            Heading to = headings.of(b, at);
            // From 1.0 on, FreeCAD measures from the spline even where that is the second curve.
            double drawn = Math.toRadians(to.degrees() - from.degrees());
            boolean swapped = b instanceof Spline
                    && !(a instanceof Spline)
                    && Math.cos(drawn + c.value()) >= Math.cos(drawn - c.value());
            angle(swapped ? to : from, swapped ? from : to, c);
        } else if (c.second().isPresent()) {
            // With positions, each line runs away from the named end.
            boolean ends = c.second().isPoint();
            angle(
                    new Heading(line(c.first()), ends && c.first().position() == END ? 180 : 0),
                    new Heading(line(c.second()), ends && c.second().position() == END ? 180 : 0),
                    c);
        } else if (curve(c.first()) instanceof Arc arc) {
            text.measure("angle", List.of(arc.centre(), arc.start(), arc.centre(), arc.end()), dimensions.angle(c));
        } else {
            text.measure("angle", List.of(Shape.X_AXIS, line(c.first())), dimensions.angle(c));
        }
    }

    private void angle(Heading from, Heading to, SavedConstraint c) {
        double turn = from.turn() - to.turn();
        text.measure(
                "angle", List.of(from.line(), to.line()), dimensions.angle(c).plus(turn == -180 ? 180 : turn));
    }

    /** Snell's law: along the boundary, the arriving ray's direction is the value times the leaving ray's. */
    private void refraction(SavedConstraint c) {
        Point at = point(c.first());
        List<Curve> curves = List.of(curve(c.first()), curve(c.second()), curve(c.third()));
        List<Heading> ways =
                curves.stream().map(curve -> headings.of(curve, at)).toList();
        Heading boundary = ways.get(2);
        String arriving = along(boundary, ways.get(0), c.first().position() == START, "t" + c.number() + "_in");
        String leaving = along(boundary, ways.get(1), c.second().position() == END, "t" + c.number() + "_out");
        text.equation(arriving, dimensions.signed(c).text() + " * " + leaving);
    }

    private String along(Heading boundary, Heading ray, boolean backwards, String name) {
        Amount angle = text.unknown(name, ray.line().heading() - boundary.line().heading());
        text.measure("angle", List.of(boundary.line(), ray.line()), angle);
        return "cos("
                + angle.plus(ray.turn() - boundary.turn() + (backwards ? 180 : 0))
                        .text() + ")";
    }

    /** Whether the element is left out and its two ends are on one spot, as those of a segment of no length are. */
    private boolean collapsed(Ref ref) {
        return elements.find(ref.at(CURVE)).isEmpty()
                && text.negligible(point(ref.at(START)).distance(point(ref.at(END))));
    }

    private static List<Shape> lineFirst(Curve a, Curve b) {
        return !(a instanceof Line) && b instanceof Line ? List.of(b, a) : List.of(a, b);
    }

    private Point point(Ref ref) {
        return elements.get(ref, Point.class);
    }

    private Curve curve(Ref ref) {
        return elements.get(ref.at(CURVE), Curve.class);
    }

    private Line line(Ref ref) {
        return elements.get(ref.at(CURVE), Line.class);
    }

    private Round round(Ref ref) {
        return elements.get(ref.at(CURVE), Round.class);
    }
}
