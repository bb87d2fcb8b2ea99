package trammel.planner.build;

import java.util.Map;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Node;

/**
 * A rigid part, built in a frame of its own.
 *
 * @param names the name of each point's place in that frame
 * @param axis its heading is how far the part is turned
 */
public record RigidPart(Map<Node, String> names, Axis axis) {
    Expr name(Node node) {
        return Expr.name(Objects.requireNonNull(names.get(node)));
    }

    public Vec local(Node node) {
        return Steps.point(Objects.requireNonNull(names.get(node)));
    }
}
