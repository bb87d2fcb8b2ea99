package trammel.planner.reduce;

import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;

/** Two points whose distance or direction some constraint speaks of. A radius to a point on a circle is one too. */
public final class Span {
    final Node a;
    final Node b;

    /** The position of the first constraint on its length among all constraints, which orders loci. */
    int order = Integer.MAX_VALUE;

    /** From a to b. */
    @Nullable
    Direction direction;

    @Nullable
    Variable length;

    /** Its place among the sizes, until they become variables; -1 if no constraint speaks of its length. */
    int size = -1;

    /** The circle that it is a radius of. */
    @Nullable
    Shape circle;

    /** The segment that it is. */
    @Nullable
    Shape segment;

    /** A constraint that says nothing but its length, and the equation made from it. */
    @Nullable
    Constraint statement;

    @Nullable
    Equation stated;

    /** Why its length is that of {@link #length}. */
    Grounds sizeGrounds = Grounds.NONE;

    /** Whether a constraint keeps its ends apart in every figure. */
    boolean positive;

    Span(Node a, Node b) {
        this.a = a;
        this.b = b;
    }

    public Node other(Node end) {
        return end == a ? b : a;
    }

    public Vec vector() {
        return b.at().minus(a.at());
    }

    public String label() {
        return segment != null ? segment.name() : a.label() + "_" + b.label();
    }

    public Node a() {
        return a;
    }

    public Node b() {
        return b;
    }

    public int order() {
        return order;
    }

    public @Nullable Direction direction() {
        return direction;
    }

    public @Nullable Variable length() {
        return length;
    }

    public @Nullable Shape circle() {
        return circle;
    }

    public @Nullable Shape segment() {
        return segment;
    }

    public @Nullable Constraint statement() {
        return statement;
    }

    public @Nullable Equation stated() {
        return stated;
    }

    public Grounds sizeGrounds() {
        return sizeGrounds;
    }

    /** Whether its ends differ in every figure. */
    public boolean isPositive() {
        return positive || segment != null || circle != null;
    }
}
