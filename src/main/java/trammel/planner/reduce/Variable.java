package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Shape;

/** One number of the reduced problem. In expressions it is the numbered name of its id. */
public final class Variable {
    public enum Kind {
        X,
        Y,
        Z,
        /** How far a line passes left of the origin. */
        OFFSET,
        HEADING,
        /** A positive length or radius. */
        LENGTH,
        NUMBER,
        /** 1 if a direction or side is as drawn, -1 if reversed. It is chosen only when a step needs it. */
        SENSE,
        /** A long expression under a short name, which becomes a step only when a step needs it. */
        SHORTHAND
    }

    final int id;
    final Kind kind;

    /** Most labels are never asked for, so the two parts are joined only then. */
    private final String subject, suffix;

    final Expr.Name ref;
    List<Equation> equations = new ArrayList<>(2);

    /** The point of a coordinate. */
    @Nullable
    Node node;

    /** The line of an offset. */
    @Nullable
    Carrier carrier;

    /** The axis of a heading; or the one that a sense is measured against, if any. */
    @Nullable
    Axis axis;

    /** A pure number, such as a weight, is sought as this multiple of itself, so that it changes about as much as the lengths do. */
    double scale = 1;

    /** The first span that has this sense. */
    @Nullable
    Span span;

    /** The spans that have this length. */
    List<Span> spans = List.of();

    /** The circles that have this radius. */
    List<Shape> circles = List.of();

    /** The planner numbers its own helpers after those of the reduction. */
    public Variable(int id, Kind kind, String label, @Nullable Axis axis) {
        this(id, kind, label, "", axis);
    }

    Variable(int id, Kind kind, String subject, String suffix, @Nullable Axis axis) {
        this.id = id;
        this.kind = kind;
        this.subject = subject;
        this.suffix = suffix;
        this.axis = axis;
        this.ref = Expr.numbered(id);
    }

    public String key() {
        return ref.name();
    }

    /** Whether it is the same in every frame. */
    public boolean isIntrinsic() {
        return kind == Kind.LENGTH || kind == Kind.NUMBER || !isSought();
    }

    /** Whether equations are solved for it. The other kinds count as known from the start. */
    public boolean isSought() {
        return kind != Kind.SENSE && kind != Kind.SHORTHAND;
    }

    /** How much of it moves a figure of this size by about one length. */
    public double unit(double size) {
        return kind == Kind.HEADING ? Math.toDegrees(1 / size) : 1;
    }

    /** A number from -1 to 1 that is its own, and in no special relation to another variable's. */
    public double jitter() {
        return new SplittableRandom(id).nextDouble(-1, 1);
    }

    public int id() {
        return id;
    }

    public double scale() {
        return scale;
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return suffix.isEmpty() ? subject : subject + suffix;
    }

    public Expr.Name ref() {
        return ref;
    }

    public List<Equation> equations() {
        return equations;
    }

    public @Nullable Node node() {
        return node;
    }

    public @Nullable Carrier carrier() {
        return carrier;
    }

    public @Nullable Axis axis() {
        return axis;
    }

    public @Nullable Span span() {
        return span;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Shape> circles() {
        return circles;
    }

    /** Ends the building. */
    void seal() {
        equations = List.copyOf(equations);
        spans = List.copyOf(spans);
        circles = List.copyOf(circles);
    }
}
