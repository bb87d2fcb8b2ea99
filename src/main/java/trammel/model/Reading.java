package trammel.model;

import trammel.algebra.expr.Expr;

/** How the formulas of curves read the objects: by their fields, or by the planner's own variables for them. */
public interface Reading {
    Reading FIELDS = new Reading() {};

    default Conic conic(Shape shape) {
        return Conic.of(shape);
    }

    /** The unit direction of a line, in either sense. */
    default Vec direction(Shape line) {
        return line.direction();
    }

    /** How far a position lies left of a line that has that direction, or outside a circle. */
    default Expr offset(Shape lineOrCircle, Vec position) {
        return lineOrCircle.offset(position);
    }
}
