package trammel.planner.build;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Defines the user's objects as soon as the planner's points, lines and sizes give them. */
final class Outputs {
    private final Frame frame;
    private final WorkingSystem system;
    private final Steps steps;
    private final BitSet sensesOfSpans = new BitSet();

    Outputs(Frame frame) {
        this.frame = frame;
        this.system = frame.system;
        this.steps = frame.steps;
        if (frame.isPlane()) {
            for (Span span : system.reduction.spans()) {
                if (span.direction() != null && span.length() != null) {
                    sensesOfSpans.set(span.direction().sense().id());
                }
            }
        }
    }

    /** The name under which to place a point: the user's first for it, if there is one to define. */
    String nameFor(Node node) {
        for (Shape point : node.points()) {
            if (frame.isPlane() && steps.isWanted(point.name())) {
                return point.name();
            }
        }
        return frame.helper(node.label());
    }

    /** Defines the other points at a place, and the circles around it. */
    void defineAt(Node node, String name) {
        if (frame.isPlane()) {
            for (Shape point : node.points()) {
                if (steps.isWanted(point.name())) {
                    frame.define(
                            point.name(),
                            point.axes() == 3 ? "at3" : "at",
                            List.of(Expr.name(name)),
                            frame.drawn(node),
                            "",
                            new Reason(Reason.Basis.SAME_POINT, sameAs(point, name)));
                }
            }
            node.circles().forEach(this::defineCircle);
        }
    }

    private Grounds sameAs(Shape point, String placed) {
        Shape other = system.problem().shape(placed);
        return system.reduction
                .nodeGrounds(point)
                .and(other == null ? Grounds.NONE : system.reduction.nodeGrounds(other));
    }

    /** Defines the circles of a radius, or the lines of an offset. */
    void defineCurves(Variable variable) {
        variable.circles().forEach(this::defineCircle);
        if (variable.carrier() != null) {
            defineLines(variable.carrier(), false);
        }
    }

    /** Defines an unknown that was sought as a multiple of itself. */
    void defineScaled(Variable variable) {
        if (variable.scale() != 1 && frame.isPlane() && steps.isWanted(variable.label())) {
            frame.define(
                    variable.label(),
                    Definition.VALUE,
                    List.of(variable.ref().over(Expr.of(variable.scale()))),
                    null,
                    "",
                    new Reason(Reason.Basis.KNOWN_PARTS, frame.groundsOf(variable)));
        }
    }

    private void defineCircle(Shape circle) {
        String centre = frame.placed().get(system.reduction.node(circle));
        Variable radius = system.reduction.radius(circle);
        if (centre != null && frame.knows(radius) && steps.isWanted(circle.name())) {
            boolean named =
                    !circle.parts().isEmpty() && steps.has(circle.parts().get(0).name());
            Expr around = Expr.name(named ? circle.parts().get(0).name() : centre);
            frame.define(
                    circle.name(),
                    "mkcir",
                    List.of(around, radius.ref()),
                    null,
                    "",
                    new Reason(
                            Reason.Basis.KNOWN_PARTS,
                            system.reduction.radiusGrounds(circle).and(frame.groundsOf(radius))));
        }
    }

    /** A line waits for a sense that some span will settle, unless this is the last call. */
    void defineLines(Carrier carrier, boolean last) {
        if (carrier.offset() == null
                || !frame.knows(carrier.offset())
                || !frame.knows(carrier.direction().axis().heading())) {
            return;
        }
        for (Shape line : carrier.shapes()) {
            if (line.kind() == Shape.Kind.LINE && !line.isFrame() && steps.isWanted(line.name())) {
                Direction direction = system.reduction.direction(line);
                Expr sense = senseOf(direction.sense(), last, new HashSet<>());
                if (sense != null) {
                    defineLine(line.name(), carrier, direction, sense);
                }
            }
        }
    }

    /** A line's sense: known, or given by an angle to one that is, or else as drawn. Null while a span may yet tell it. */
    private @Nullable Expr senseOf(Variable sense, boolean last, Set<Variable> asked) {
        if (frame.knows(sense) || !asked.add(sense)) {
            return frame.value(sense);
        }
        boolean waits = sensesOfSpans.get(sense.id());
        for (Reduction.SenseTie tie : system.reduction.senseTies()) {
            Variable other = tie.a() == sense ? tie.b() : tie.b() == sense ? tie.a() : null;
            if (other != null && !asked.contains(other)) {
                Expr product = frame.substitute(tie.product());
                Expr its = product.hasNumbered() ? null : senseOf(other, last, asked);
                if (its != null) {
                    frame.measure(sense, product.times(its), tie.grounds());
                    return frame.value(sense);
                }
                waits = true;
            }
        }
        if (waits && !last) {
            return null;
        }
        if (asked.size() > 1) {
            frame.set(sense, Expr.ONE, Grounds.NONE);
        }
        return Expr.ONE;
    }

    /** Defines a line along a carrier that is known. */
    void defineLine(String name, Carrier carrier, Direction direction, Expr sense) {
        Node anchor = frame.anchor(carrier);
        if (anchor != null) {
            Expr through = frame.name(anchor);
            frame.define(
                    name,
                    "initd",
                    List.of(
                            through,
                            direction.heading().plus(Expr.ONE.minus(sense).times(90))),
                    null,
                    "",
                    new Reason(
                            Reason.Basis.KNOWN_PARTS,
                            frame.groundsOf(direction)
                                    .and(carrier.incidence(anchor).grounds())
                                    .and(frame.groundsOf(anchor.x()))));
        } else {
            Vec normal = direction.unit().left().times(sense);
            Expr offset = carrier.offsetAlong(direction).times(sense);
            String note = "the line along " + direction.label();
            frame.define(
                    name,
                    "line_where",
                    List.of(normal.x(), normal.y(), offset),
                    null,
                    note,
                    new Reason(
                            Reason.Basis.KNOWN_PARTS, frame.groundsOf(direction).and(frame.groundsOf(offset))));
        }
    }
}
