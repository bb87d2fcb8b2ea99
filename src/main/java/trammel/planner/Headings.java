package trammel.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.planner.Move.Rank;

/** Takes headings and lengths from points that have been placed. */
final class Headings {
    private final Propagation propagation;

    Headings(Propagation propagation) {
        this.propagation = propagation;
    }

    /** Both ends of the span have been placed. */
    void measure(Span span) {
        Frame frame = propagation.frame;
        Variable length = span.length;
        if (length != null && !frame.knows(length)) {
            propagation.offer(() -> frame.knows(length)
                    ? null
                    : new Move(
                            Rank.EXACT,
                            () -> propagation.bind(
                                    length, frame.substitute(span.vector().length()))));
        }
        if (span.direction != null) {
            offer(span.direction, span.a, span.b, span.direction.sense());
        }
    }

    void placedOn(Carrier carrier, Node node) {
        Node anchor = propagation.frame.anchors.putIfAbsent(carrier, node);
        if (anchor != null) {
            boolean along = Op.COS.apply(anchor.drawnHeading(node) - drawn(carrier.direction), 0) >= 0;
            offer(carrier.direction, along ? anchor : node, along ? node : anchor, null);
        }
    }

    /** Two points of a part have been placed. */
    void measure(Part part, Node a, Node b) {
        Frame frame = propagation.frame;
        Variable turn = part.axis().heading;
        propagation.offer(() -> frame.knows(turn) || !apart(a, b)
                ? null
                : new Move(Rank.EXACT, () -> {
                    List<Expr> points = List.of(part.name(a), part.name(b), frame.name(a), frame.name(b));
                    propagation.bind(turn, frame.step(turn, "turn", points));
                }));
    }

    private static double drawn(Direction direction) {
        return direction.axis().heading.drawn + direction.offset;
    }

    private boolean apart(Node a, Node b) {
        return a.drawnDistance(b) > Tolerance.VANISHES * propagation.frame.system.size;
    }

    /** Without a sense, the two points are just some two on a line, in the order drawn. */
    private void offer(Direction direction, Node from, Node to, @Nullable Variable sense) {
        Frame frame = propagation.frame;
        Axis axis = direction.axis();
        if (frame.knows(axis.heading) || !frame.admits(axis) || !apart(from, to)) {
            return;
        }
        propagation.offer(() -> {
            boolean choice = frame.isOriented(axis) && (sense == null || !frame.knows(sense));
            return frame.knows(axis.heading)
                    ? null
                    : new Move(choice ? Rank.SENSED : Rank.SINGLE, () -> {
                        Variable own = sense != null ? sense : frame.system.addSense(direction.label + "_sense", axis);
                        bind(axis, to.at().minus(from.at()).times(frame.orient(own)), direction.offset);
                    });
        });
    }

    /** Gives an axis the heading of a vector, less an offset. */
    void bind(Axis axis, Vec vector, double offset) {
        Frame frame = propagation.frame;
        Vec back = vector.turned(Vec.unitAt(Expr.of(-offset)));
        propagation.bind(axis.heading, frame.step(axis.heading, "heading", List.of(back.x(), back.y())));
    }
}
