package trammel.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Primitive.Along;
import trammel.model.Primitive.Apart;
import trammel.model.Primitive.Beside;
import trammel.model.Primitive.Given;
import trammel.model.Primitive.Mirror;
import trammel.model.Primitive.Multiple;
import trammel.model.Primitive.Signed;
import trammel.model.Primitive.Sum;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;

/** States the equations of a problem whose points, sizes, axes and lines have been merged. */
final class Relations {
    private final Reduced system;
    private final Figure guide;
    private final Spans spans;
    private final Axes axes;

    Relations(Reduced system, Figure guide, Spans spans, Axes axes) {
        this.system = system;
        this.guide = guide;
        this.spans = spans;
        this.axes = axes;
    }

    /** That points lie on their lines, and that each span has its direction and length. */
    void stateStructure() {
        Map<Variable, Integer> sharers = new HashMap<>();
        system.axes.forEach(axis -> axis.directions.forEach(each -> sharers.merge(each.sense(), 1, Integer::sum)));
        for (Span span : system.spans) {
            // A sense that other directions share is known only by the sign of a length.
            if (span.direction != null && sharers.getOrDefault(span.direction.sense(), 0) > 1) {
                spans.mention(span, span.order);
            }
        }
        spans.finish();
        system.carriers.forEach(this::stateIncidences);
        for (Span span : system.spans) {
            Direction direction = span.direction;
            if (direction != null && Carriers.holding(span) == null) {
                system.state(direction.unit().cross(span.vector()), direction.axis()).span = span;
            }
            if (direction != null && span.length != null) {
                Expr reach = direction.sense().ref.times(span.length.ref);
                system.state(direction.unit().dot(span.vector()).minus(reach), direction.axis()).span = span;
            }
        }
        system.spans.forEach(this::stateBisector);
    }

    /** A point as far from one end of a segment as from the other lies square to its middle. */
    private void stateBisector(Span chord) {
        Direction direction = chord.direction;
        Node end = chord.a.spans.size() <= chord.b.spans.size() ? chord.a : chord.b;
        for (Span leg :
                direction == null || chord.segment == null || chord.a == chord.b ? List.<Span>of() : end.spans) {
            Span other = leg.length == null || leg == chord ? null : spans.find(leg.other(end), chord.other(end));
            if (direction != null && other != null && other.length == leg.length) {
                Vec off = leg.other(end)
                        .at()
                        .times(Expr.of(2))
                        .minus(chord.a.at())
                        .minus(chord.b.at());
                system.state(direction.unit().dot(off), Equation.Role.DERIVED).axis = direction.axis();
            }
        }
    }

    private void stateIncidences(Carrier carrier) {
        Vec unit = carrier.direction.unit();
        List<Node> nodes = new ArrayList<>(carrier.nodes);
        Shape line = null;
        for (Shape shape : carrier.shapes) {
            line = shape.kind() == Shape.Kind.LINE && !shape.isFrame() ? shape : line;
        }
        if (nodes.size() > 2 || line != null) {
            double drawn = 0;
            for (Node node : nodes) {
                drawn += system.drawn(unit.cross(node.at())) / nodes.size();
            }
            if (nodes.isEmpty() && line != null) {
                drawn = system.drawn(unit.cross(Vec.of(guide.of(line)[0], guide.of(line)[1])));
            }
            carrier.offset = system.add(Variable.Kind.OFFSET, carrier.direction.label + "_offset", drawn);
            carrier.offset.carrier = carrier;
        }
        for (Node node : carrier.offset == null ? nodes.subList(1, nodes.size()) : nodes) {
            Expr off = carrier.offset == null
                    ? unit.cross(node.at().minus(nodes.get(0).at()))
                    : unit.cross(node.at()).minus(carrier.offset.ref);
            system.state(off, carrier.direction.axis()).carrier = carrier;
        }
    }

    void state(Stated stated) {
        int first = system.equations.size();
        Primitive primitive = stated.primitive();
        if (primitive instanceof Multiple multiple) {
            Expr wanted = system.translate(multiple.factor()).times(spans.value(multiple.of()));
            Equation equation = system.stateGeneral(spans.value(multiple.size()).minus(wanted));
            if (multiple.size() instanceof Apart pair
                    && multiple.of() instanceof Given
                    && spans.of(pair).stated == null) {
                spans.of(pair).statement = stated.constraint();
                spans.of(pair).stated = equation;
            }
        } else if (primitive instanceof Sum sum) {
            String label = sum.total() instanceof Apart pair ? spans.of(pair).label() : "gap";
            system.stateGeneral(spans.value(sum.total()).minus(total(sum.terms(), label, null)));
        } else if (primitive instanceof Along along) {
            Direction direction = system.direction(along.line());
            Vec vector =
                    system.node(along.to()).at().minus(system.node(along.from()).at());
            system.state(direction.unit().dot(vector).minus(system.translate(along.distance())), direction.axis());
        } else if (primitive instanceof Mirror mirror) {
            mirror(mirror);
        } else {
            beside((Beside) primitive);
        }
        for (Equation equation : system.equations.subList(first, system.equations.size())) {
            equation.order = stated.order();
            equation.metric = !stated.constraint().numbers().isEmpty();
        }
    }

    /** A constraint that has no primitives is solved from its own equations. */
    void state(Constraint constraint) {
        for (Condition condition : constraint.conditions()) {
            if (condition.isEquation()) {
                system.stateGeneral(condition.expr());
            }
        }
        if (constraint.predicate().name().equals(Predicates.PICK)
                && constraint.shape(0).sort() != Sort.LINE) {
            system.node(constraint.shape(0)).picked = true;
        }
    }

    private void mirror(Mirror mirror) {
        Vec both = system.node(mirror.a()).at().plus(system.node(mirror.b()).at());
        if (mirror.about().sort() == Sort.LINE) {
            Direction direction = system.direction(mirror.about());
            Expr offset = system.carrier(mirror.about()).offsetAlong(direction);
            system.state(direction.unit().cross(both).minus(offset.times(2)), direction.axis());
        } else {
            Vec gap = both.minus(system.node(mirror.about()).at().times(Expr.of(2)));
            system.state(gap.x(), Equation.Role.INVARIANT);
            system.state(gap.y(), Equation.Role.INVARIANT);
        }
    }

    private void beside(Beside beside) {
        Direction direction = system.direction(beside.line());
        Expr own = beside.what().sort() == Sort.LINE
                ? system.carrier(beside.what()).offsetAlong(direction)
                : direction.unit().cross(system.node(beside.what()).at());
        Expr left = own.minus(system.carrier(beside.line()).offsetAlong(direction));
        Expr wanted = total(beside.terms(), beside.what().name(), direction.axis());
        boolean reversed = axes.reversal(Primitive.Way.of(beside.line())) != 0;
        system.state(reversed ? left.plus(wanted) : left.minus(wanted), direction.axis());
    }

    private Expr total(List<Signed> terms, String label, @Nullable Axis axis) {
        Expr total = Expr.ZERO;
        for (Signed term : terms) {
            Expr signed = system.addSense(label + "_side", axis).ref.times(spans.value(term.size()));
            total = guide.evaluate(term.side()) < 0 ? total.minus(signed) : total.plus(signed);
        }
        return total;
    }
}
