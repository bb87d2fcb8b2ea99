package trammel.planner.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Freedom;
import trammel.plan.Grounds;
import trammel.plan.Multifunctions;
import trammel.plan.Reason;
import trammel.plan.SpaceSteps;
import trammel.planner.build.Frame;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Makes the steps of free values, each measured on the guide. */
final class FreeValues {
    private FreeValues() {}

    /** Places a point on a bar of known length by the bar's heading, as a crank is. */
    static void swing(Propagation propagation, Span bar, Node node, boolean gauge) {
        Frame frame = propagation.frame;
        Node hub = bar.other(node);
        double drawn = tidy(frame.system.guide.heading(hub, node), gauge && !node.sketched(), 100);
        Expr.Name heading = angle(
                frame,
                node.label() + "_heading",
                "the heading from " + hub.label() + " to " + node.label(),
                Vec.of(1, 0).angleTo(node.at().minus(hub.at())),
                drawn,
                new Freedom(gauge, heading(bar)));
        List<Expr> arguments =
                List.of(frame.name(hub), Objects.requireNonNull(bar.length()).ref(), heading);
        propagation.place(node, "polar", arguments, false, new Reason(Reason.Basis.POLAR, frame.groundsOf(bar)));
    }

    /** Places a point of space on one bar, by the bar's heading and elevation. */
    static void aim(Propagation propagation, Span bar, Node node, boolean gauge) {
        Frame frame = propagation.frame;
        Node hub = bar.other(node);
        Vec way = node.at().minus(hub.at());
        List<Expr> arguments = new ArrayList<>(
                List.of(frame.name(hub), Objects.requireNonNull(bar.length()).ref()));
        for (String word : List.of("heading", "elevation")) {
            Expr measure = word.equals("heading")
                    ? Vec.of(1, 0).angleTo(new Vec(way.x(), way.y()))
                    : Expr.apply(Op.ATAN2, way.z(), new Vec(way.x(), way.y()).length());
            double drawn = gauge && !node.sketched() ? 0 : frame.system.guide.of(measure);
            arguments.add(angle(
                    frame,
                    node.label() + "_" + word,
                    "the " + word + " from " + hub.label() + " to " + node.label(),
                    measure,
                    drawn,
                    new Freedom(gauge, heading(bar))));
        }
        propagation.place(
                node,
                "polar3",
                arguments,
                false,
                new Reason(Reason.Basis.POLAR, frame.groundsOf(bar).and(frame.groundsOf(hub.x()))));
    }

    /** Places a point of space on two bars, by how far it is turned about their hubs. */
    static void hinge(Propagation propagation, Span first, Span second, Node node, boolean gauge) {
        Frame frame = propagation.frame;
        Node a = first.other(node), b = second.other(node);
        Guide guide = frame.system.guide;
        Vec way = b.at().minus(a.at());
        boolean upright = guide.of(new Vec(way.x(), way.y()).length())
                <= Tolerance.HOLDS * guide.of(way.z().abs());
        Expr measure = SpaceSteps.turn(a.at(), b.at(), node.at(), upright);
        Shape point = node.shape(), from = a.shape(), to = b.shape();
        Expr turn = angle(
                frame,
                node.label() + "_turn",
                "the turn of " + node.label() + " about " + a.label() + " and " + b.label(),
                measure,
                gauge && !node.sketched() ? 0 : guide.of(measure),
                new Freedom(
                        gauge,
                        point == null || from == null || to == null ? null : new Freedom.Hinge(point, from, to)));
        List<Expr> arguments = List.of(
                frame.name(a),
                Objects.requireNonNull(first.length()).ref(),
                frame.name(b),
                Objects.requireNonNull(second.length()).ref(),
                turn);
        Grounds grounds = frame.groundsOf(first)
                .and(frame.groundsOf(second))
                .and(frame.groundsOf(a.x()))
                .and(frame.groundsOf(b.x()));
        propagation.place(node, "hinge", arguments, false, new Reason(Reason.Basis.LOCI, grounds));
    }

    private static Expr.Name angle(
            Frame frame, String label, String what, Expr measure, double drawn, Freedom freedom) {
        Expr.Name angle = frame.step(
                label,
                Multifunctions.FREE,
                List.of(Expr.of(drawn)),
                drawn,
                what + " is free",
                Reason.of(Reason.Basis.FREE));
        frame.steps.addFreedom(angle.name(), measure, freedom);
        return angle;
    }

    static void take(Propagation propagation, Variable variable, boolean gauge) {
        Frame frame = propagation.frame;
        orient(frame, variable);
        boolean anywhere = gauge
                && frame.system.reduction.madeUp()
                && frame.system.problem().setting().spatial()
                && frame.placed().size() == 1;
        double drawn = tidy(
                anywhere ? 0 : frame.drawn(variable),
                gauge && frame.system.reduction.madeUp(),
                variable.axis() != null ? 100 : frame.system.size());
        Reason free = Reason.of(Reason.Basis.FREE);
        Expr.Name name = frame.step(variable, Multifunctions.FREE, List.of(Expr.of(drawn)), free);
        frame.steps.addFreedom(
                name.name(),
                frame.system.measure(variable),
                new Freedom(gauge, subject(frame.system.problem(), variable)));
        propagation.bind(variable, name, free);
    }

    private static Freedom.@Nullable Subject subject(Problem problem, Variable variable) {
        Node node = variable.node();
        if (node != null) {
            return node.shape() == null
                    ? null
                    : new Freedom.Coordinate(node.shape(), node.coordinates().indexOf(variable));
        }
        if (variable.carrier() != null) {
            return variable.carrier().shapes().stream()
                    .findFirst()
                    .map(Freedom.Offset::new)
                    .orElse(null);
        }
        if (!variable.circles().isEmpty()) {
            return new Freedom.Extent(new Primitive.Radius(variable.circles().get(0)));
        }
        if (!variable.spans().isEmpty()) {
            Shape a = variable.spans().get(0).a().shape(),
                    b = variable.spans().get(0).b().shape();
            return a == null || b == null ? null : new Freedom.Extent(new Primitive.Apart(a, b));
        }
        for (Direction direction :
                variable.axis() == null ? List.<Direction>of() : variable.axis().directions()) {
            Shape line = problem.shape(direction.label());
            if (direction.span() != null) {
                return heading(direction.span());
            } else if (line != null && line.kind() == Shape.Kind.LINE) {
                return new Freedom.Heading(Primitive.Way.of(line));
            }
        }
        return null;
    }

    private static Freedom.@Nullable Subject heading(Span span) {
        Shape a = span.a().shape(), b = span.b().shape();
        return a == null || b == null ? null : new Freedom.Heading(new Primitive.Way(a, b));
    }

    /** A heading that is held as drawn takes the sense of one span with it, or each figure would come twice. */
    static void orient(Frame frame, Variable held) {
        Axis axis = held.axis();
        if (axis == null) {
            return;
        }
        for (Direction direction : axis.directions()) {
            if (!frame.isOriented(axis)
                    && direction.span() != null
                    && direction.span().length() != null) {
                frame.orient(direction.sense());
            }
        }
        frame.markOriented(axis);
    }

    /** Where the planner made the place up, a round number is the canonical one. */
    private static double tidy(double value, boolean madeUp, double scale) {
        double step = Math.pow(10, Math.floor(Math.log10(scale)) - 4);
        return madeUp ? Double.parseDouble(ExprText.rounded(Math.rint(value / step) * step, 12)) : value;
    }
}
