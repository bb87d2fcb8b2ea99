package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Assumption;

/** A point of the reduced problem: all the points and centres that are stated to be one. */
public final class Node {
    final int id;
    final Variable x;
    final Variable y;

    /** Its x and y, and in space its z. */
    private final List<Variable> coordinates;

    /** The user's points, in the order declared. */
    List<Shape> points = new ArrayList<>(1);

    /** The circles centred here. */
    List<Shape> circles = new ArrayList<>(0);

    List<Span> spans = new ArrayList<>(4);
    List<Carrier> carriers = new ArrayList<>(0);

    /** The conics that it is stated to lie on. */
    Map<Shape, Carrier.Incidence> conics = Map.of();

    /** The points on the conics that it helps to give. */
    List<Node> riders = List.of();

    /** Whether a {@code pick} numbers its results, so that it must be built from loci. */
    boolean picked;

    /** Whether the user drew it; otherwise its place in the guide was made up. */
    boolean sketched;

    Node(int id, List<Variable> coordinates) {
        this.id = id;
        this.coordinates = coordinates;
        this.x = coordinates.get(0);
        this.y = coordinates.get(1);
        for (int i = 0; i < coordinates.size(); i++) {
            coordinates.get(i).node = this;
        }
    }

    public List<Variable> coordinates() {
        return coordinates;
    }

    public String label() {
        return x.label();
    }

    public Vec at() {
        return new Vec(x.ref, y.ref, coordinates.size() > 2 ? coordinates.get(2).ref : Expr.ZERO);
    }

    /** The first point or circle that stands for it; null for a point that a constraint made up. */
    public @Nullable Shape shape() {
        return id == 0 ? Shape.ORIGIN : !points.isEmpty() ? points.get(0) : circles.isEmpty() ? null : circles.get(0);
    }

    /** That it differs from another; null if one of them has no name. */
    public Assumption.@Nullable Apart apartFrom(Node other) {
        Shape mine = shape();
        Shape its = other.shape();
        return mine == null || its == null ? null : new Assumption.Apart(mine, its);
    }

    public int id() {
        return id;
    }

    public Variable x() {
        return x;
    }

    public Variable y() {
        return y;
    }

    public List<Shape> points() {
        return points;
    }

    public List<Shape> circles() {
        return circles;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Carrier> carriers() {
        return carriers;
    }

    public Map<Shape, Carrier.Incidence> conics() {
        return conics;
    }

    public List<Node> riders() {
        return riders;
    }

    public @Nullable Span spanTo(Node other) {
        for (Span span : spans) {
            if (span.other(this) == other) {
                return span;
            }
        }
        return null;
    }

    public boolean picked() {
        return picked;
    }

    public boolean sketched() {
        return sketched;
    }

    /** Ends the building. */
    void seal() {
        points = List.copyOf(points);
        circles = List.copyOf(circles);
        spans = List.copyOf(spans);
        carriers = List.copyOf(carriers);
    }
}
