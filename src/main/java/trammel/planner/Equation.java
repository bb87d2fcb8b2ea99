package trammel.planner;

import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;

/** One relation of the reduced problem: an expression in its variables that is zero. */
final class Equation {
    enum Role {
        /** It holds in every frame. */
        INVARIANT,
        /** It speaks of the plane's own axes or coordinates. */
        ABSOLUTE,
        /** It is the meaning of a step that the user wrote, and is solved only if that step cannot be taken. */
        WRITTEN,
        /** It follows from the others, and only offers a shorter way. */
        DERIVED
    }

    final Expr expr;
    final Role role;
    final Variable[] sought;
    final Variable[] senses;

    /** The axis whose heading makes it linear. */
    @Nullable
    Axis axis;

    /** The line that it puts a point on. */
    @Nullable
    Carrier carrier;

    /** The span whose length and direction it ties to its ends. */
    @Nullable
    Span span;

    /** Whether it is an angle, and so zero modulo 360. */
    boolean periodic;

    /** Whether it sets a dimension, so that a sketch drawn before an edit breaks it. */
    boolean metric;

    int order;

    /** Whether a step solved it, so that it holds by construction. */
    boolean solved;

    Equation(Expr expr, Role role, Variable[] sought, Variable[] senses) {
        this.expr = expr;
        this.role = role;
        this.sought = sought;
        this.senses = senses;
    }

    /** An expression that is zero exactly where it holds. */
    Expr residual() {
        return periodic ? wrapped(expr) : expr;
    }

    /** The same angle from -180 to 180. */
    static Expr wrapped(Expr degrees) {
        return Expr.apply(Op.MOD, degrees.plus(180), Expr.of(360)).plus(-180);
    }
}
