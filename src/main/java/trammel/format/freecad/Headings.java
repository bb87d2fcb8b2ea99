package trammel.format.freecad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.geometry.FormatTolerance;

/** Names the direction of a curve at a point by a line, since the language has angles only between lines. */
final class Headings {
    /** A curve's direction at a point: that of a line, turned counter-clockwise by some degrees. */
    record Heading(Line line, double turn) {
        double degrees() {
            return line.heading() + turn;
        }
    }

    private final SketchText text;
    private final Map<List<Shape>, Segment> tangents = new HashMap<>();

    Headings(SketchText text) {
        this.text = text;
    }

    Heading of(Curve curve, Point at) {
        if (curve instanceof Line line) {
            return new Heading(line, 0);
        }
        if (curve instanceof Round round) {
            return new Heading(text.guide(round.centre(), at), 90);
        }
        return new Heading(leg(curve, at).orElseGet(() -> tangent(curve, at)), 0);
    }

    boolean isDrawnOn(Curve curve, Point at) {
        return Math.abs(curve.offset(at.at())) <= FormatTolerance.DRAWN_ON_CURVE * text.size();
    }

    /** Refuses the end of a spline whose next pole is on the same spot. */
    void requireDirection(Curve curve, Point end) {
        if (curve instanceof Spline spline) {
            List<Point> poles = spline.points();
            int last = poles.size() - 1;
            if ((end.equals(poles.get(0)) && text.negligible(end.distance(poles.get(1))))
                    || (end.equals(poles.get(last)) && text.negligible(end.distance(poles.get(last - 1))))) {
                throw Unrepresentable.leftOut(
                        curve.name() + " has two poles at " + end.name() + ", and no direction there");
            }
        }
    }

    /** The first or last side of a spline's control polygon, if the point is at that end of the curve. */
    Optional<Segment> leg(Curve curve, Point at) {
        if (!(curve instanceof Spline spline)) {
            return Optional.empty();
        }
        List<Point> poles = spline.points();
        int last = poles.size() - 1;
        // Both ends of a closed spline are on one spot, and only the name tells which is meant.
        if (spline.curve().knots().isClamped(true)
                && text.negligible(at.distance(poles.get(0)))
                && !at.equals(poles.get(last))) {
            return Optional.of(text.guide(poles.get(0), poles.get(1)));
        }
        return spline.curve().knots().isClamped(false) && text.negligible(at.distance(poles.get(last)))
                ? Optional.of(text.guide(poles.get(last - 1), poles.get(last)))
                : Optional.empty();
    }

    /** A construction segment of a fixed length that leaves the point along the curve, and so adds no freedom. */
    private Segment tangent(Curve curve, Point at) {
        if (curve instanceof Conic && !isDrawnOn(curve, at)) {
            throw Unrepresentable.leftOut(at.name() + " is not on " + curve.name() + ", which has no direction there");
        }
        return tangents.computeIfAbsent(List.of(curve, at), key -> {
            double length = Math.pow(10, Math.rint(Math.log10(text.size())) - 1);
            String name = curve.name() + "_at_" + at.name();
            Point tip = text.point(
                    name + "_tip",
                    at.at().plus(Vec.towards(curve.headingAt(at.at())).times(length)),
                    true);
            Segment tangent = text.segment(name, at, tip, true);
            text.constrain("tangent", tangent, curve, at);
            text.measure("length", List.of(tangent), Amount.of(length));
            if (curve instanceof Conic conic) {
                boolean parabola = conic.family() == Conic.Family.PARABOLA;
                text.constrain(parabola ? "rightof" : "leftof", conic.frame().get(parabola ? 1 : 0), at, tip);
            }
            return tangent;
        });
    }
}
