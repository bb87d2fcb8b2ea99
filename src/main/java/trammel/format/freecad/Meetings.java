package trammel.format.freecad;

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
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.freecad.Headings.Heading;

/** States how two curves of a FreeCAD sketch meet: tangent, square, at an angle, or as a ray is refracted. */
final class Meetings {
    private final SketchText text;
    private final Elements elements;
    private final Dimensions dimensions;
    private final Alignments alignments;
    private final Headings headings;

    Meetings(SketchText text, Elements elements, Dimensions dimensions, Alignments alignments) {
        this.text = text;
        this.elements = elements;
        this.dimensions = dimensions;
        this.alignments = alignments;
        headings = new Headings(text);
    }

    /** Tangent or perpendicular: at a knot, through a point, end to end, end to curve, or anywhere. */
    void meet(String predicate, SavedConstraint c) {
        boolean tangent = c.type() == SavedConstraint.Type.TANGENT;
        if (tangent && alignments.touchesKnot(c)) {
            alignments.tangentAtKnot(c);
            return;
        }
        boolean endToEnd =
                c.first().isPoint() && c.second().isPoint() && !c.third().isPresent();
        if (endToEnd) {
            // The ends stay joined even if one belongs to a curve that is left out.
            text.constrain("coincident", elements.point(c.first()), elements.point(c.second()));
        }
        Curve a = elements.curve(c.first());
        Curve b = elements.curve(c.second());
        if (a.equals(b) && (a instanceof Conic || (a instanceof Spline && !endToEnd))) {
            throw Unrepresentable.leftOut(a.name() + " is to meet itself, which only the two ends of a spline can");
        }
        if (c.third().isPresent()) {
            meetThrough(predicate, a, b, elements.point(c.third()), tangent ? 0 : 90);
        } else if (endToEnd && a instanceof Spline && b instanceof Spline) {
            align(
                    headings.of(a, elements.point(c.first())),
                    headings.of(b, elements.point(c.second())),
                    tangent ? 0 : 90);
        } else if (c.first().isPoint()) {
            // The language knows the end of a spline or of a conic's arc by its name.
            boolean atSecond = endToEnd && (b instanceof Spline || (b instanceof Conic && !(a instanceof Spline)));
            Point at = elements.point(atSecond ? c.second() : c.first());
            headings.requireDirection(atSecond ? b : a, at);
            text.constrain(predicate, a, b, at);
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

    void angle(SavedConstraint c) {
        if (c.third().isPresent()) {
            Point at = elements.point(c.third());
            Curve a = elements.curve(c.first());
            Curve b = elements.curve(c.second());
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
                    new Heading(elements.line(c.first()), ends && c.first().position() == END ? 180 : 0),
                    new Heading(elements.line(c.second()), ends && c.second().position() == END ? 180 : 0),
                    c);
        } else if (elements.curve(c.first()) instanceof Arc arc) {
            text.measure("angle", List.of(arc.centre(), arc.start(), arc.centre(), arc.end()), dimensions.angle(c));
        } else {
            text.measure("angle", List.of(Shape.X_AXIS, elements.line(c.first())), dimensions.angle(c));
        }
    }

    private void angle(Heading from, Heading to, SavedConstraint c) {
        double turn = from.turn() - to.turn();
        text.measure(
                "angle", List.of(from.line(), to.line()), dimensions.angle(c).plus(turn == -180 ? 180 : turn));
    }

    /** Snell's law: along the boundary, the arriving ray's direction is the value times the leaving ray's. */
    void refraction(SavedConstraint c) {
        Point at = elements.point(c.first());
        List<Curve> curves = List.of(elements.curve(c.first()), elements.curve(c.second()), elements.curve(c.third()));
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

    static List<Shape> lineFirst(Curve a, Curve b) {
        return !(a instanceof Line) && b instanceof Line ? List.of(b, a) : List.of(a, b);
    }
}
