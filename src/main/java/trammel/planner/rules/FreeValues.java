package trammel.planner.rules;

import java.util.List;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.model.Vec;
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
        frame.steps.addFreedom(heading.name(), Vec.of(1, 0).angleTo(node.at().minus(hub.at())), gauge);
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
        frame.steps.addFreedom(name.name(), frame.system.measure(variable), gauge);
        propagation.bind(variable, name, free);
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
