package trammel.planner.rules;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Freedom;
import trammel.plan.Multifunctions;
import trammel.plan.Reason;
import trammel.planner.build.Frame;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Direction;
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
        String note = "the heading from " + hub.label() + " to " + node.label() + " is free";
        Expr.Name heading = frame.step(
                node.label() + "_heading",
                Multifunctions.FREE,
                List.of(Expr.of(drawn)),
                drawn,
                note,
                Reason.of(Reason.Basis.FREE));
        frame.steps.addFreedom(
                heading.name(), Vec.of(1, 0).angleTo(node.at().minus(hub.at())), new Freedom(gauge, heading(bar)));
        List<Expr> arguments =
                List.of(frame.name(hub), Objects.requireNonNull(bar.length()).ref(), heading);
        propagation.place(node, "polar", arguments, false, new Reason(Reason.Basis.POLAR, frame.groundsOf(bar)));
    }

    static void take(Propagation propagation, Variable variable, boolean gauge) {
        Frame frame = propagation.frame;
        orient(frame, variable);
        double drawn = tidy(
                frame.drawn(variable),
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
            return node.shape() == null ? null : new Freedom.Coordinate(node.shape(), variable == node.x());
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
