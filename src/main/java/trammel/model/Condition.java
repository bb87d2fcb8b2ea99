package trammel.model;

import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;

/**
 * One scalar statement about a figure.
 *
 * @param magnitude how large the terms of a {@link Kind#LENGTH} are, where that may dwarf the figure; otherwise zero
 */
public record Condition(Kind kind, Expr expr, Expr magnitude) {
    /** What is said of the expression. */
    public enum Kind {
        /** A length that is zero. */
        LENGTH,
        /** A small angle in radians that is zero; it counts as that fraction of the figure's size. */
        ANGLE,
        /** A length that is clearly above zero. */
        POSITIVE,
        /** A length that is not clearly below zero. */
        NOT_NEGATIVE;

        /** Whether a value passes in a figure of this size. NaN never does. */
        public boolean holds(double value, double size) {
            double slack = Tolerance.HOLDS * (this == ANGLE ? 1 : size);
            return this == POSITIVE ? value > slack : value >= -slack && (this == NOT_NEGATIVE || value <= slack);
        }
    }

    public static Condition length(Expr expr) {
        return new Condition(Kind.LENGTH, expr, Expr.ZERO);
    }

    public static Condition angle(Expr radians) {
        return new Condition(Kind.ANGLE, radians, Expr.ZERO);
    }

    public static Condition positive(Expr expr) {
        return new Condition(Kind.POSITIVE, expr, Expr.ZERO);
    }

    public static Condition notNegative(Expr expr) {
        return new Condition(Kind.NOT_NEGATIVE, expr, Expr.ZERO);
    }

    public boolean isEquation() {
        return kind == Kind.LENGTH || kind == Kind.ANGLE;
    }
}
