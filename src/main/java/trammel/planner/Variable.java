package trammel.planner;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Shape;

/** One number of the reduced problem. In expressions it is named by {@code $} and its id, which no user can write. */
final class Variable {
    enum Kind {
        X,
        Y,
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
    final String label;
    final Expr ref;
    final List<Equation> equations = new ArrayList<>(2);

    /** Its value in the guide: the sketch, or a figure that was followed from the sketch. */
    double drawn;

    /** Its value in names of the plan, once it is known in the plane. */
    @Nullable
    Expr inPlane;

    /** The point of a coordinate. */
    @Nullable
    Node node;

    /** The line of an offset. */
    @Nullable
    Carrier carrier;

    /** The axis of a heading; or the one that a sense is measured against, if any. */
    @Nullable
    Axis axis;

    /** The first span that has this sense. */
    @Nullable
    Span span;

    /** The spans that have this length. */
    List<Span> spans = List.of();

    /** The circles that have this radius. */
    List<Shape> circles = List.of();

    /** What a shorthand stands for; or how to measure the turn of a part on the other variables. */
    @Nullable
    Expr formula;

    Variable(int id, Kind kind, String label, double drawn) {
        this.id = id;
        this.kind = kind;
        this.label = label;
        this.drawn = drawn;
        this.ref = Expr.name("$" + id);
    }

    String key() {
        return ((Expr.Name) ref).name();
    }

    /** Whether it is the same in every frame. */
    boolean isIntrinsic() {
        return kind == Kind.LENGTH || kind == Kind.NUMBER || !isSought();
    }

    /** Whether equations are solved for it. The other kinds count as known from the start. */
    boolean isSought() {
        return kind != Kind.SENSE && kind != Kind.SHORTHAND;
    }
}
