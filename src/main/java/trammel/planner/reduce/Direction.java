package trammel.planner.reduce;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;
import trammel.plan.Grounds;

/** The direction of a span or a line: its sense times the unit vector at its axis's heading plus a fixed offset. */
public final class Direction {
    final int id;
    final String label;
    final double drawn;

    /** How much to trust {@link #drawn}: the drawn length. */
    final double weight;

    final @Nullable Span span;

    /** In degrees, with any half turn that makes sense 1 the drawn one. */
    double offset;

    /** The line that it is the direction of. */
    @Nullable
    Carrier carrier;

    /** The angles that tie it to its axis. */
    Grounds grounds = Grounds.NONE;

    private @Nullable Axis axis;
    private @Nullable Variable sense;

    Direction(int id, String label, double drawn, double weight, @Nullable Span span) {
        this.id = id;
        this.label = label;
        this.drawn = drawn;
        this.weight = weight;
        this.span = span;
    }

    void attach(Axis axis, Variable sense) {
        this.axis = axis;
        this.sense = sense;
    }

    public Axis axis() {
        return Objects.requireNonNull(axis);
    }

    /** Shared by all the directions that signed angles tie together. */
    public Variable sense() {
        return Objects.requireNonNull(sense);
    }

    /** Its heading when its sense is 1. */
    public Expr heading() {
        return axis().isFrame() ? Expr.of(offset) : axis().heading.ref.plus(offset);
    }

    /** The unit vector at {@link #heading()}. Quarter turns are taken out, so that terms can cancel. */
    public Vec unit() {
        int quarters = (int) Math.floor(offset / 90);
        double rest = offset - 90.0 * quarters;
        Vec unit =
                Vec.unitAt(axis().isFrame() ? Expr.of(rest) : axis().heading.ref.plus(rest));
        for (int i = Math.floorMod(quarters, 4); i > 0; i--) {
            unit = unit.left();
        }
        return unit;
    }

    public int id() {
        return id;
    }

    public String label() {
        return label;
    }

    public @Nullable Span span() {
        return span;
    }

    public double offset() {
        return offset;
    }

    public @Nullable Carrier carrier() {
        return carrier;
    }

    public Grounds grounds() {
        return grounds;
    }
}
