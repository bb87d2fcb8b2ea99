package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CENTRE;
import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape.Circle;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Conic.Family;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.freecad.SavedConstraint.Alignment;
import trammel.geometry.Knots;

/** Ties the sketcher's helper geometry to its curve: axes, foci, the circles around poles, and the points at knots. */
final class Alignments {
    private final SketchText text;
    private final Elements elements;

    /** The alignment of each point that marks a knot, by its element. */
    private final Map<Integer, SavedConstraint> knots = new HashMap<>();

    Alignments(SketchText text, Elements elements, List<SavedConstraint> constraints) {
        this.text = text;
        this.elements = elements;
        constraints.stream()
                .filter(c -> c.alignment() == Alignment.KNOT)
                .forEach(c -> knots.put(c.first().element(), c));
    }

    void translate(SavedConstraint c) {
        switch (c.alignment()) {
            case ELLIPSE_MAJOR -> diameter(c, conic(c, Family.ELLIPSE), 1);
            case ELLIPSE_MINOR -> diameter(c, conic(c, Family.ELLIPSE), 2);
            case ELLIPSE_FOCUS -> focus(c, conic(c, Family.ELLIPSE), "rightof");
            case ELLIPSE_OTHER_FOCUS -> focus(c, conic(c, Family.ELLIPSE), "leftof");
            case HYPERBOLA_MAJOR -> diameter(c, conic(c, Family.HYPERBOLA), 1);
            case HYPERBOLA_MINOR -> vertexTangent(c, conic(c, Family.HYPERBOLA));
            case HYPERBOLA_FOCUS -> focus(c, conic(c, Family.HYPERBOLA), "rightof");
            case PARABOLA_FOCUS ->
                text.constrain(
                        "coincident",
                        helper(c, START),
                        conic(c, Family.PARABOLA).frame().get(1));
            case PARABOLA_AXIS -> focalAxis(c, conic(c, Family.PARABOLA));
            case POLE -> pole(c);
            case KNOT -> knot(c);
            case NONE -> throw Unrepresentable.malformed();
        }
    }

    /** Whether it makes a line touch a spline at a knot. Such a tangency names the knot's point in place of a curve. */
    boolean touchesKnot(SavedConstraint c) {
        return knots.containsKey(c.first().element()) && !c.third().isPresent();
    }

    void tangentAtKnot(SavedConstraint c) {
        SavedConstraint knot = knots.getOrDefault(c.first().element(), c);
        Spline spline = spline(knot);
        double at = item(spline.curve().breaks(), knot);
        Line line = elements.line(c.second());
        if (c.second().isPoint()) {
            text.constrain("coincident", helper(c, START), elements.point(c.second()));
        }
        text.measure("tangent", List.of(line, spline), Amount.of(at));
    }

    /** The line is a whole axis. Its end that is nearer to the half-axis's is that one. */
    private void diameter(SavedConstraint c, Conic conic, int axis) {
        Point tip = conic.frame().get(axis);
        List<Point> ends = ends(c, tip.at());
        text.constrain("coincident", ends.get(0), tip);
        text.constrain("symmetric", ends.get(0), ends.get(1), conic.centre());
    }

    /** A hyperbola's minor axis is shown at its vertex, where it reaches from one asymptote to the other. */
    private void vertexTangent(SavedConstraint c, Conic conic) {
        Point vertex = conic.frame().get(1);
        List<Point> ends = ends(c, vertex.at().plus(conic.axis(2)));
        for (String field : List.of(".x", ".y")) {
            text.equation(
                    ends.get(0).name() + field + " - " + vertex.name() + field,
                    conic.frame().get(2).name() + field + " - " + conic.centre().name() + field);
        }
        text.constrain("symmetric", ends.get(0), ends.get(1), vertex);
    }

    /** The side of the minor axis tells the two foci apart, except in a circle. */
    private void focus(SavedConstraint c, Conic conic, String side) {
        Point focus = helper(c, START);
        text.constrain("focus", conic, focus);
        if (!text.negligible(focus.distance(conic.centre()))) {
            text.constrain(side, focus, conic.centre(), conic.frame().get(2));
        }
    }

    private void focalAxis(SavedConstraint c, Conic parabola) {
        Point start = helper(c, START);
        Point end = helper(c, END);
        text.constrain("coincident", start, parabola.centre());
        text.constrain("coincident", end, parabola.frame().get(1));
    }

    private void pole(SavedConstraint c) {
        Spline spline = spline(c);
        text.constrain("coincident", helper(c, CENTRE), item(spline.points(), c));
        elements.find(c.first().at(CURVE))
                .filter(Circle.class::isInstance)
                .ifPresent(circle -> text.measure("radius", List.of(circle), item(spline.weights(), c)));
    }

    private void knot(SavedConstraint c) {
        Spline spline = spline(c);
        Point point = helper(c, START);
        Knots knots = spline.curve().knots();
        // An open spline that is not clamped has knots beyond its ends.
        double at =
                Math.max(knots.from(), Math.min(knots.to(), item(spline.curve().breaks(), c)));
        boolean first = at == knots.from();
        if ((first || at == knots.to()) && knots.isClamped(first)) {
            text.constrain(
                    "coincident",
                    point,
                    spline.points().get(first ? 0 : spline.points().size() - 1));
        } else {
            text.measure("on", List.of(point, spline), Amount.of(at));
        }
    }

    private List<Point> ends(SavedConstraint c, Vec near) {
        Point start = helper(c, START);
        Point end = helper(c, END);
        return start.at().minus(near).length() <= end.at().minus(near).length()
                ? List.of(start, end)
                : List.of(end, start);
    }

    private Point helper(SavedConstraint c, int position) {
        return elements.point(c.first().at(position));
    }

    private Conic conic(SavedConstraint c, Family family) {
        Conic conic = elements.get(c.second().at(CURVE), Conic.class);
        if (conic.family() != family) {
            throw Unrepresentable.malformed();
        }
        return conic;
    }

    private Spline spline(SavedConstraint c) {
        return elements.get(c.second().at(CURVE), Spline.class);
    }

    private static <T> T item(List<T> list, SavedConstraint c) {
        if (c.index() < 0 || c.index() >= list.size()) {
            throw Unrepresentable.malformed();
        }
        return list.get(c.index());
    }
}
