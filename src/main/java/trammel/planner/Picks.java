package trammel.planner;

import java.util.List;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.algebra.linear.RowEchelon;
import trammel.model.Vec;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.Move.Rank;

/** Takes the freedoms that no constraint settles, each as a free value measured on the guide. */
final class Picks {
    /** A freedom that moves its variable this well is taken before one that barely does. */
    private static final double[] THRESHOLDS = {0.05, 1e-3, 10 * RowEchelon.DEPENDENT};

    private final Propagation propagation;
    private final Frame frame;
    private final Reduced system;

    Picks(Propagation propagation) {
        this.propagation = propagation;
        this.frame = propagation.frame;
        this.system = frame.system;
    }

    /** Takes the freedoms that shift or turn a whole separate part. Its structure shows them, with no rank. */
    void takeGauges() {
        Gauges gauges = new Gauges(system);
        for (Span span : system.spans) {
            if (gauges.canTurn(span.a)
                    && (span.direction != null || (span.length != null && frame.knows(span.length)))) {
                Node hub = frame.placed.containsKey(span.b) ? span.b : span.a;
                if (shift(gauges, hub) || hub == system.origin()) {
                    gauges.turned(hub);
                    turn(span, hub);
                }
            }
        }
        system.nodes.forEach(node -> shift(gauges, node));
    }

    private boolean shift(Gauges gauges, Node node) {
        if (!gauges.takeShift(node) || frame.knows(node.x) || frame.knows(node.y)) {
            return false;
        }
        take(node.x, true);
        take(node.y, true);
        propagation.run(Rank.DOUBLE);
        return true;
    }

    private void turn(Span span, Node hub) {
        if (span.direction == null && !frame.placed.containsKey(span.other(hub))) {
            swing(span, span.other(hub), true);
        } else if (span.direction != null && !frame.knows(span.direction.axis().heading)) {
            frame.orient(span.direction.sense());
            take(span.direction.axis().heading, true);
        }
        propagation.run(Rank.DOUBLE);
    }

    /**
     * Takes every freedom that the rank of the constraints in the guide shows to be real. Headings come first, because
     * they make the rest linear.
     */
    boolean takeAll(Tracker tracker) {
        int before = frame.steps.freedoms.size();
        RowEchelon span = tracker.echelon(frame);
        for (double threshold : THRESHOLDS) {
            for (Variable.Kind kind : List.of(Variable.Kind.NUMBER, Variable.Kind.HEADING, Variable.Kind.LENGTH)) {
                for (Variable variable : tracker.variables()) {
                    if (variable.kind == kind && isWorthNaming(variable)) {
                        tryToTake(variable, span, threshold);
                    }
                }
            }
            for (Node node : system.nodes) {
                trySwings(node, span, threshold);
            }
            for (Node node : system.nodes) {
                trySwings(node, span, threshold);
                tryToTake(node.x, span, threshold);
                tryToTake(node.y, span, threshold);
            }
            for (Variable variable : tracker.variables()) {
                tryToTake(variable, span, threshold);
            }
        }
        return frame.steps.freedoms.size() > before;
    }

    /** The last resort, where the guide is singular: holds one variable as drawn, and leaves the rest to the checks. */
    void takeAny() {
        for (Variable variable : system.variables) {
            if (variable.isSought() && !frame.knows(variable)) {
                take(variable, false);
                return;
            }
        }
        throw new IllegalStateException("everything is known, but the plan is not complete");
    }

    /** A length that only one span has says no more than that span's ends. */
    private static boolean isWorthNaming(Variable variable) {
        return variable.kind != Variable.Kind.LENGTH || !variable.circles.isEmpty() || variable.spans.size() > 1;
    }

    private void tryToTake(Variable variable, RowEchelon span, double threshold) {
        if (!frame.knows(variable)
                && !frame.steps.isComplete()
                && span.add(new int[] {variable.id}, new double[] {1}, threshold)) {
            take(variable, false);
            propagation.run(Rank.DOUBLE);
        }
    }

    /** A point on a bar of known length from a placed one is free by the bar's heading, as a crank is. */
    private void trySwings(Node node, RowEchelon span, double threshold) {
        for (Span bar : node.spans) {
            Node hub = bar.other(node);
            boolean open = !frame.knows(node.x) && !frame.knows(node.y) && frame.placed.containsKey(hub);
            if (open && bar.direction == null && bar.length != null && frame.knows(bar.length)) {
                double[] across = {hub.y.drawn - node.y.drawn, node.x.drawn - hub.x.drawn};
                if (span.add(new int[] {node.x.id, node.y.id}, across, threshold)) {
                    swing(bar, node, false);
                    propagation.run(Rank.DOUBLE);
                }
            }
        }
    }

    private void swing(Span bar, Node node, boolean gauge) {
        Node hub = bar.other(node);
        double drawn = tidy(hub.drawnHeading(node), gauge && !node.sketched, 100);
        String note = "the heading from " + hub.label() + " to " + node.label() + " is free";
        Expr heading = frame.step(node.label() + "_heading", Multifunctions.FREE, List.of(Expr.of(drawn)), drawn, note);

        record(heading, Vec.of(1, 0).angleTo(node.at().minus(hub.at())), gauge);
        Expr from = frame.name(hub);
        propagation.place(node, "polar", List.of(from, Objects.requireNonNull(bar.length).ref, heading), false);
    }

    private void take(Variable variable, boolean gauge) {
        if (variable.axis != null) {

            orientAny(variable.axis);
        }
        double drawn = tidy(variable.drawn, gauge && system.madeUp, variable.axis != null ? 100 : system.size);
        Expr name = frame.step(variable, Multifunctions.FREE, List.of(Expr.of(drawn)));
        record(name, variable.formula != null ? variable.formula : variable.ref, gauge);
        propagation.bind(variable, name);
    }

    /** A free heading is held as drawn, and with it the sense of one span, or each figure would come twice. */
    private void orientAny(Axis axis) {
        for (Direction direction : axis.directions) {
            if (!frame.isOriented(axis) && direction.span != null && direction.span.length != null) {
                frame.orient(direction.sense());
            }
        }
        frame.oriented.add(axis.family);
    }

    /** Where the planner made the place up, a round number is the canonical one. */
    private static double tidy(double value, boolean madeUp, double scale) {
        double step = Math.pow(10, Math.floor(Math.log10(scale)) - 4);
        return madeUp ? Double.parseDouble(ExprText.rounded(Math.rint(value / step) * step, 12)) : value;
    }

    private void record(Expr name, Expr measure, boolean gauge) {
        String key = ((Expr.Name) name).name();
        frame.steps.freedoms.put(key, new Plan.Freedom(gauge));
        frame.steps.measures.put(key, measure);
    }
}
