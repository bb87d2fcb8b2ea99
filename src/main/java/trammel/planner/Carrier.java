package trammel.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Shape;

/** A straight line of the reduced problem, with all the points that are stated to lie on it. */
final class Carrier {
    final Direction direction;
    final Set<Node> nodes = new LinkedHashSet<>();

    /** The user's lines and segments that lie along it, and the frame's axis if it is one. */
    final List<Shape> shapes = new ArrayList<>(1);

    /** The position among all constraints of the one that put each point on it, which orders loci. */
    final Map<Node, Integer> orders = new HashMap<>();

    /** Null if it has just two points, which one equation ties together without it. */
    @Nullable
    Variable offset;

    Carrier(Direction direction) {
        this.direction = direction;
    }

    /** How far it passes left of the origin, seen along a direction parallel to its own. */
    Expr offsetAlong(Direction parallel) {
        if (offset == null) {
            return parallel.unit().cross(nodes.iterator().next().at());
        }
        return offset.ref.times(Math.signum(Op.COS.apply(parallel.offset - direction.offset, 0)));
    }
}
