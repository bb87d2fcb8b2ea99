package trammel.planner;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Op;
import trammel.model.Shape;
import trammel.model.Vec;

/** A point of the reduced problem: all the points and centres that are stated to be one. */
final class Node {
    final int id;
    final Variable x;
    final Variable y;

    /** The user's points, in the order declared. */
    final List<Shape> points = new ArrayList<>(1);

    /** The circles centred here. */
    final List<Shape> circles = new ArrayList<>(0);

    final List<Span> spans = new ArrayList<>(4);
    final List<Carrier> carriers = new ArrayList<>(0);
    final List<Part> parts = new ArrayList<>(0);

    /** Whether a {@code pick} numbers its results, so that it must be built from loci. */
    boolean picked;

    /** Whether the user drew it; otherwise its place in the guide was made up. */
    boolean sketched;

    Node(int id, Variable x, Variable y) {
        this.id = id;
        this.x = x;
        this.y = y;
    }

    String label() {
        return x.label;
    }

    Vec at() {
        return new Vec(x.ref, y.ref);
    }

    double drawnDistance(Node other) {
        double dx = other.x.drawn - x.drawn;
        double dy = other.y.drawn - y.drawn;
        return Math.sqrt(dx * dx + dy * dy);
    }

    double drawnHeading(Node other) {
        return Op.ATAN2.apply(other.y.drawn - y.drawn, other.x.drawn - x.drawn);
    }
}
