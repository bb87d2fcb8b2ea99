package trammel.format.solvespace;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Arc;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;

/** States a SolveSpace relation between two measures, through an unknown that they share. */
final class Ties {
    /** Something that a predicate measures, and its value as drawn. */
    record Measure(String predicate, List<Shape> shapes, double drawn) {}

    private final SketchText text;
    private final Item constraint;
    private final Operands given;

    Ties(SketchText text, Item constraint, Operands given) {
        this.text = text;
        this.constraint = constraint;
        this.given = given;
    }

    Measure length(String key) {
        Shape shape = given.get(key, Shape.class);
        if (shape instanceof Segment segment) {
            return new Measure("length", List.of(segment), segment.length());
        }
        if (shape instanceof Arc arc) {
            return new Measure("length", List.of(arc), arc.length());
        }
        throw Unrepresentable.held("the length of a closed arc, or of one in another group, is not available");
    }

    Measure gap(String pointKey, String lineKey) {
        Point point = given.point(pointKey);
        Line line = given.line(lineKey);
        return new Measure("distance", List.of(point, line), Math.abs(line.offset(point.at())));
    }

    void equal(Measure a, Measure b) {
        Amount shared = unknown(b);
        state(a, shared.text());
    }

    void ratio(Measure a, Measure b) {
        String factor = given.magnitude().text();
        state(a, factor + " * " + unknown(b).text());
    }

    /** SolveSpace shows a difference without its sign. */
    void difference(Measure a, Measure b) {
        String excess = (constraint.number("valA") < 0 ? " - " : " + ")
                + given.magnitude().text();
        state(a, unknown(b).text() + excess);
    }

    private Amount unknown(Measure measure) {
        Amount unknown = given.unknown(measure.drawn());
        state(measure, unknown.text());
        return unknown;
    }

    private void state(Measure measure, String expression) {
        text.measure(measure.predicate(), measure.shapes(), new Amount(expression, measure.drawn()));
    }
}
