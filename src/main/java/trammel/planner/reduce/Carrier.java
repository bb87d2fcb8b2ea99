package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Shape;
import trammel.plan.Grounds;

/** A straight line of the reduced problem, with all the points that are stated to lie on it. */
public final class Carrier {
    final Direction direction;

    /** The user's lines and segments that lie along it, and the frame's axis if it is one. */
    List<Shape> shapes = new ArrayList<>(1);

    /**
     * How a point came to lie on it.
     *
     * @param order the position of the constraint among all constraints, which orders loci
     */
    public record Incidence(int order, Grounds grounds) {
        private static final Incidence NONE = new Incidence(0, Grounds.NONE);
    }

    final Map<Node, Incidence> incidences = new LinkedHashMap<>();

    /** Null if it has just two points, which one equation ties together without it. */
    @Nullable
    Variable offset;

    /** Whether it touches a conic. */
    boolean isTangent;

    Carrier(Direction direction) {
        this.direction = direction;
    }

    /** How far it passes left of the origin, seen along a direction parallel to its own. */
    public Expr offsetAlong(Direction parallel) {
        if (offset == null) {
            return parallel.unit().cross(nodes().iterator().next().at());
        }
        return offset.ref.times(Math.signum(Op.COS.apply(parallel.offset - direction.offset, 0)));
    }

    public Direction direction() {
        return direction;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public @Nullable Variable offset() {
        return offset;
    }

    /** Ends the building. */
    void seal() {
        shapes = List.copyOf(shapes);
    }

    public Set<Node> nodes() {
        return Collections.unmodifiableSet(incidences.keySet());
    }

    public Incidence incidence(Node node) {
        return incidences.getOrDefault(node, Incidence.NONE);
    }

    /** Why {@link #offsetAlong} is where it passes. */
    public Grounds offsetGrounds() {
        return offset != null
                ? direction.grounds
                : direction.grounds.and(incidence(nodes().iterator().next()).grounds());
    }
}
