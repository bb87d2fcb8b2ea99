package trammel.model;

import java.util.List;
import java.util.StringJoiner;
import trammel.algebra.expr.Expr;

/** A predicate applied to objects and numbers, each in the order of the predicate's signature. */
public record Constraint(Predicate predicate, List<Shape> shapes, List<Expr> numbers, Place place) {
    public Shape shape(int index) {
        return shapes.get(index);
    }

    public Vec at(int index) {
        return shapes.get(index).at();
    }

    /** The first of its numbers. */
    public Expr number() {
        return numbers.get(0);
    }

    /** What it means: it holds when all of these do. */
    public List<Condition> conditions() {
        return predicate.conditions().apply(this);
    }

    /** The same in the planner's terms; none if only its conditions say it. */
    public List<Primitive> primitives() {
        return predicate.primitives().apply(this);
    }

    /** The statement as the language writes it. */
    public String text() {
        if (predicate.name().equals(Predicates.EQUATION)) {
            return "equation(" + number().text() + " = " + numbers.get(1).text() + ")";
        }
        StringJoiner text = new StringJoiner(", ", predicate.name() + "(", ")");
        shapes.forEach(shape -> text.add(shape.name()));
        numbers.forEach(number -> text.add(number.text()));
        return text.toString();
    }
}
