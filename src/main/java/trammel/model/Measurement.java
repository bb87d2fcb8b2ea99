package trammel.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;

/**
 * A measure of particular objects, which are in the order of its signature.
 *
 * @param name its text, such as {@code distance(a, b)}, which stands for it in expressions
 */
public record Measurement(String name, Quantity quantity, List<Shape> shapes) {

    /** Its value in the objects' fields, for a constraint, which also demands its {@link #premises()}. */
    public Expr formula() {
        return quantity.formula().apply(shapes);
    }

    List<Condition> premises() {
        return quantity.premises().apply(shapes);
    }

    /** Its value on any figure. Lines that are not parallel cross, and so are no distance apart. */
    public Expr reading() {
        if (!is(Quantities.BETWEEN_LINES)) {
            return formula();
        }
        Expr parallel =
                Expr.of(Tolerance.HOLDS).minus(Quantities.skew(shapes).abs()).apply(Op.SIGN);
        return formula().times(Expr.apply(Op.MAX, parallel, Expr.ZERO));
    }

    /** The length or radius that it is, if it is one. */
    public Primitive.@Nullable Size size() {
        if (is(Quantities.APART)) {
            return new Primitive.Apart(shapes.get(0), shapes.get(1));
        }
        return is(Quantities.LENGTH) || is(Quantities.RADIUS) ? Primitive.Size.of(shapes.get(0)) : null;
    }

    /** What ties a number of its name to the objects, in the planner's terms. */
    public List<Primitive> primitives() {
        Expr number = Expr.name(name);
        if (Quantities.takesPolygon(quantity.name())) {
            return List.of(new Primitive.Formula(shapes, Quantities.signedArea(shapes), number, true));
        }
        // The predicates on these count modulo a whole turn, which would leave the number open.
        if (is(Quantities.TURN) || is(Quantities.ARC_LENGTH)) {
            return List.of(new Primitive.Formula(shapes, formula(), number, false));
        }
        Predicate predicate = Objects.requireNonNull(quantity.predicate());
        return new Constraint(predicate, shapes, List.of(number), Place.NOWHERE).primitives();
    }

    private boolean is(Quantity form) {
        return quantity.equals(form);
    }
}
