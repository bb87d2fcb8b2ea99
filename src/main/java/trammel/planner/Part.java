package trammel.planner;

import java.util.Map;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;

/**
 * A rigid part, built in a frame of its own.
 *
 * @param names the name of each point's place in that frame
 * @param axis its heading is how far the part is turned
 */
record Part(Map<Node, String> names, Axis axis) {
    Expr name(Node node) {
        return Expr.name(Objects.requireNonNull(names.get(node)));
    }

    Vec local(Node node) {
        return Steps.point(Objects.requireNonNull(names.get(node)));
    }
}
