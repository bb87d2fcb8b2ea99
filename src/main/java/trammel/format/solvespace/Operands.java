package trammel.format.solvespace;

import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;

/** What one SolveSpace constraint refers to: its objects by their keys, and its value. */
final class Operands {
    private final SketchText text;
    private final Workplane plane;
    private final Entities entities;
    private final Item constraint;
    private final int number;

    /** The constraint's number in its group goes into the names that are made for it. */
    Operands(SketchText text, Workplane plane, Entities entities, Item constraint, int number) {
        this.text = text;
        this.plane = plane;
        this.entities = entities;
        this.constraint = constraint;
        this.number = number;
    }

    /** The value without its sign, which for a distance only records the side that the drawing shows anyway. */
    Amount magnitude() {
        return value("d", Math.abs(constraint.number("valA")));
    }

    Amount value(String prefix, double value) {
        return text.value(text.freshName(prefix + number), value);
    }

    /** How much higher above the workplane the second point is than the first. */
    double rise() {
        return plane.position(entity("ptB")).z() - plane.position(entity("ptA")).z();
    }

    Item entity(String key) {
        if (constraint.handle(key) == Item.NONE) {
            throw Unrepresentable.malformed();
        }
        return plane.entity(constraint.handle(key), constraint);
    }

    <S extends Shape> S get(String key, Class<S> kind) {
        return entities.get(entity(key), kind);
    }

    Point point(String key) {
        return get(key, Point.class);
    }

    Line line(String key) {
        return get(key, Line.class);
    }

    Segment segment(String key) {
        return get(key, Segment.class);
    }

    Round round(String key) {
        return get(key, Round.class);
    }

    /** A number for the solver to find, which two measures share. */
    Amount unknown(double drawn) {
        return text.unknown("t" + number, drawn);
    }
}
