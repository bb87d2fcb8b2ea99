package trammel.planner.build;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Takes headings and lengths from points that have been placed. */
public final class Headings {
    private final Propagation propagation;
    private final Frame frame;

    Headings(Propagation propagation) {
        this.frame = propagation.frame;
        this.propagation = propagation;
    }

    /** Both ends of the span have been placed. */
    void measure(Span span) {

        Variable length = span.length();
        if (length != null && !frame.knows(length)) {
            propagation.offer(() -> frame.knows(length)
                    ? null
                    : new Move(
                            Rank.EXACT,
                            () -> propagation.bind(
                                    length,
                                    frame.substitute(span.vector().length()),
                                    new Reason(
                                            Reason.Basis.MEASURED,
                                            span.sizeGrounds()
                                                    .and(frame.groundsOf(
                                                            span.vector().x()))))));
        }
        if (span.direction() != null) {
            offer(span.direction(), span.a(), span.b(), span.direction().sense(), Grounds.NONE);
        }
    }

    void placedOn(Carrier carrier, Node node) {
        Node anchor = frame.setAnchorIfNone(carrier, node);
        if (anchor != null) {
            boolean along = Op.COS.apply(
                            frame.system.guide.heading(anchor, node)
                                    - frame.system.guide.of(carrier.direction().heading()),
                            0)
                    >= 0;
            offer(
                    carrier.direction(),
                    along ? anchor : node,
                    along ? node : anchor,
                    null,
                    carrier.incidence(anchor)
                            .grounds()
                            .and(carrier.incidence(node).grounds()));
        }
    }

    /** Two points of a part have been placed. */
    void measure(RigidPart part, Node a, Node b) {

        Variable turn = part.axis().heading();
        propagation.offer(() -> frame.knows(turn) || !frame.system.guide.areApart(a, b)
                ? null
                : new Move(Rank.EXACT, () -> {
                    List<Expr> points = List.of(part.name(a), part.name(b), frame.name(a), frame.name(b));
                    Reason reason = Reason.of(Reason.Basis.RIGID_PART);
                    propagation.bind(turn, frame.step(turn, "turn", points, reason), reason);
                }));
    }

    /** Without a sense, the two points are just some two on a line, in the order drawn. */
    private void offer(Direction direction, Node from, Node to, @Nullable Variable sense, Grounds onLine) {

        Axis axis = direction.axis();
        if (frame.knows(axis.heading()) || !frame.admits(axis) || !frame.system.guide.areApart(from, to)) {
            return;
        }
        propagation.offer(() -> {
            boolean choice = frame.isOriented(axis) && (sense == null || !frame.knows(sense));
            return frame.knows(axis.heading())
                    ? null
                    : new Move(choice ? Rank.SENSED : Rank.SINGLE, () -> {
                        Variable own =
                                sense != null ? sense : frame.system.addSense(direction.label() + "_sense", axis);
                        boolean hasLength = sense != null
                                && Objects.requireNonNull(direction.span()).isPositive();
                        Reason.Basis basis = hasLength ? Reason.Basis.DIRECTION : Reason.Basis.MEASURED;
                        Grounds grounds = onLine.and(direction.grounds())
                                .and(frame.groundsOf(from.x()))
                                .and(frame.groundsOf(to.x()));
                        bind(
                                axis,
                                to.at().minus(from.at()).times(frame.orient(own)),
                                direction.offset(),
                                new Reason(basis, grounds));
                    });
        });
    }

    /** As {@link #bind}, for a vector that may point either way along the axis, and in the guide does so {@code against} it or not. */
    public void bindEitherWay(Axis axis, Vec vector, double offset, boolean against, Reason reason) {
        Expr sense = frame.orient(frame.system.addSense(axis.heading().label() + "_sense", axis));
        bind(axis, vector.times(sense), offset + (against ? 180 : 0), reason);
    }

    /** Gives an axis the heading of a vector, less an offset. */
    public void bind(Axis axis, Vec vector, double offset, Reason reason) {

        Vec back = vector.turned(Vec.unitAt(Expr.of(-offset)));
        propagation.bind(
                axis.heading(),
                frame.step(axis.heading(), "heading", List.of(back.x(), back.y()), reason),
                Reason.of(reason.basis()));
    }
}
