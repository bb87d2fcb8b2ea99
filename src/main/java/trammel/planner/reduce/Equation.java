package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Sums;
import trammel.plan.Grounds;

/** One relation of the reduced problem: an expression in its variables that is zero. */
public final class Equation {
    public enum Role {
        /** It holds in every frame. */
        INVARIANT,
        /** It speaks of the plane's own axes or coordinates. */
        ABSOLUTE,
        /** It is the meaning of a step that the user wrote, and is solved only if that step cannot be taken. */
        WRITTEN,
        /** It follows from the others, and only offers a shorter way. */
        DERIVED
    }

    /** In an expression up to this size, a list finds a variable sooner than a set. */
    private static final int SEARCHED = 64;

    final Expr expr;
    final Role role;
    final Grounds grounds;
    final List<Variable> sought;
    final List<Variable> senses;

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

    /** For the angle of an arc's length, the sweep that it asks for. */
    @Nullable
    Expr sweep;

    /** Whether it sets a dimension, so that a sketch drawn before an edit breaks it. */
    boolean metric;

    int order;

    /** The function gives the variable that a name stands for, if any. */
    public Equation(
            Expr expr,
            Role role,
            @Nullable Axis axis,
            boolean periodic,
            Grounds grounds,
            Function<Expr.Name, @Nullable Variable> variables) {
        Collection<Variable> unknowns = expr.size() > SEARCHED ? new LinkedHashSet<>() : new ArrayList<>();
        List<Variable> signs = new ArrayList<>(0);
        expr.visitNumbered(name -> {
            Variable variable = variables.apply(name);
            Collection<Variable> kind = variable != null && variable.isSought() ? unknowns : signs;
            if (variable != null && !kind.contains(variable)) {
                kind.add(variable);
            }
        });
        this.expr = expr;
        this.role = role;
        this.axis = axis;
        this.periodic = periodic;
        this.grounds = grounds;
        this.sought = List.copyOf(unknowns);
        this.senses = List.copyOf(signs);
    }

    /** An expression that is zero exactly where it holds. */
    public Expr residual() {
        if (sweep != null) {
            return Expr.apply(Op.MOD, Sums.collect(expr.plus(sweep)), Expr.of(360))
                    .minus(sweep);
        }
        return periodic ? wrapped(expr) : expr;
    }

    /** The same angle from -180 to 180. */
    public static Expr wrapped(Expr degrees) {
        return Expr.apply(Op.MOD, degrees.plus(180), Expr.of(360)).plus(-180);
    }

    public Expr expr() {
        return expr;
    }

    public Role role() {
        return role;
    }

    public Grounds grounds() {
        return grounds;
    }

    public List<Variable> sought() {
        return sought;
    }

    public List<Variable> senses() {
        return senses;
    }

    public @Nullable Axis axis() {
        return axis;
    }

    public @Nullable Carrier carrier() {
        return carrier;
    }

    public @Nullable Span span() {
        return span;
    }

    public boolean periodic() {
        return periodic;
    }

    public int order() {
        return order;
    }

    public boolean isSweep() {
        return sweep != null;
    }
}
