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
import trammel.format.solvespace.Workplane.Kind;

/** States a SolveSpace relation between two measures, through an unknown that they share. */
final class Ties {
    /** Something that a predicate measures, and its value as drawn. With no shapes it lies outside, and is constant. */
    record Measure(String predicate, List<Shape> shapes, double drawn) {}

    private final SketchText text;
    private final Workplane plane;
    private final Entities entities;
    private final Item constraint;
    private final Operands given;

    Ties(SketchText text, Workplane plane, Entities entities, Item constraint, Operands given) {
        this.text = text;
        this.plane = plane;
        this.entities = entities;
        this.constraint = constraint;
        this.given = given;
    }

    Measure length(String key) {
        Item entity = given.entity(key);
        if (!entities.isOwn(entity) && Workplane.kind(entity) == Kind.ARC) {
            return new Measure("length", List.of(), plane.arcLength(entity));
        }
        if (isLongerInSpace(key)) {
            return new Measure("length", List.of(), plane.span(entity).length());
        }
        Shape shape = given.get(key, Shape.class);
        if (shape instanceof Segment segment) {
            return new Measure("length", List.of(segment), segment.length());
        }
        if (shape instanceof Arc arc) {
            return new Measure("length", List.of(arc), arc.length());
        }
        throw Unrepresentable.held("the length of a closed arc is not available");
    }

    /**
     * Whether it is a segment that leaves the workplane, and is measured in space. SolveSpace does so where the
     * constraint is stated in 3D, and always where a segment is as long as an arc.
     */
    boolean isLongerInSpace(String key) {
        Item entity = given.entity(key);
        return (constraint.handle("workplane") == Item.NONE
                        || ConstraintType.of(constraint) == ConstraintType.LENGTH_EQUALS_ARC)
                && Workplane.kind(entity) == Kind.SEGMENT
                && !text.negligible(plane.span(entity).z());
    }

    Measure gap(String pointKey, String lineKey) {
        Point point = given.point(pointKey);
        Line line = given.line(lineKey);
        return new Measure("distance", List.of(point, line), Math.abs(line.offset(point.at())));
    }

    void equal(Measure a, Measure b) {
        boolean constant = a.shapes().isEmpty();
        state(constant ? b : a, unknown(constant ? a : b).text());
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
        if (measure.shapes().isEmpty()) {
            return Amount.of(measure.drawn());
        }
        Amount unknown = given.unknown(measure.drawn());
        state(measure, unknown.text());
        return unknown;
    }

    private void state(Measure measure, String expression) {
        if (measure.shapes().isEmpty()) {
            text.equation(expression, Amount.of(measure.drawn()).text());
        } else {
            text.measure(measure.predicate(), measure.shapes(), new Amount(expression, measure.drawn()));
        }
    }
}
