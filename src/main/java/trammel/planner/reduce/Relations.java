package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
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
import trammel.plan.Grounds;

/** States the equations of a problem whose points, sizes, axes and lines have been merged. */
final class Relations {
    private final Guide guide;
    private final Reduction reduction;
    private final Figure sketch;
    private final Spans spans;
    private final Axes axes;
    private final Carriers carriers;
    private final MeasureVariables measures;

    Relations(Guide guide, Figure sketch, Spans spans, Axes axes, Carriers carriers, MeasureVariables measures) {
        this.measures = measures;
        this.carriers = carriers;
        this.guide = guide;
        this.reduction = guide.reduction();
        this.sketch = sketch;
        this.spans = spans;
        this.axes = axes;
    }

    /** That points lie on their lines, and that each span has its direction and length. */
    void stateStructure() {
        int[] sharers = new int[reduction.variables.size()];
        reduction.axes.forEach(axis -> axis.directions.forEach(each -> sharers[each.sense().id]++));
        for (Span span : reduction.spans) {
            // A sense that other directions share is known only by the sign of a length.
            if (span.direction != null && sharers[span.direction.sense().id] > 1) {
                spans.mention(span, span.order);
            }
        }
        spans.finish();
        reduction.carriers.forEach(this::stateIncidences);
        for (Span span : reduction.spans) {
            Direction direction = span.direction;
            if (direction != null && Carriers.holding(span) == null) {
                reduction.state(direction.unit().cross(span.vector()), direction.axis(), direction.grounds).span = span;
            }
            if (direction != null && span.length != null) {
                Expr reach = direction.sense().ref.times(span.length.ref);
                reduction.state(
                                direction.unit().dot(span.vector()).minus(reach),
                                direction.axis(),
                                direction.grounds.and(span.sizeGrounds))
                        .span = span;
            }
        }
        reduction.spans.forEach(this::stateBisector);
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
                reduction.state(
                                        direction.unit().dot(off),
                                        Equation.Role.DERIVED,
                                        direction.grounds.and(leg.sizeGrounds).and(other.sizeGrounds))
                                .axis =
                        direction.axis();
            }
        }
    }

    private void stateIncidences(Carrier carrier) {
        Vec unit = carrier.direction.unit();
        List<Node> nodes = new ArrayList<>(carrier.nodes());
        Shape line = null;
        for (Shape shape : carrier.shapes) {
            line = shape.kind() == Shape.Kind.LINE && !shape.isFrame() ? shape : line;
        }
        if (nodes.size() > 2 || line != null || carrier.isTangent) {
            double drawn = 0;
            for (Node node : nodes) {
                drawn += guide.of(unit.cross(node.at())) / nodes.size();
            }
            if (nodes.isEmpty() && line != null) {
                drawn = guide.of(unit.cross(Vec.of(sketch.of(line)[0], sketch.of(line)[1])));
            }
            carrier.offset = guide.add(Variable.Kind.OFFSET, carrier.direction.label, "_offset", drawn);
            carrier.offset.carrier = carrier;
        }
        for (Node node : carrier.offset == null ? nodes.subList(1, nodes.size()) : nodes) {
            Expr off = carrier.offset == null
                    ? unit.cross(node.at().minus(nodes.get(0).at()))
                    : unit.cross(node.at()).minus(carrier.offset.ref);
            reduction.state(
                            off,
                            carrier.direction.axis(),
                            carrier.incidence(node).grounds().and(carrier.offsetGrounds()))
                    .carrier = carrier;
        }
    }

    void state(Stated stated) {
        int first = reduction.equations.size();
        Primitive primitive = stated.primitive();
        Grounds grounds = measures.groundsOf(stated.constraint());
        if (primitive instanceof Multiple multiple) {
            Expr wanted = reduction.translate(multiple.factor()).times(spans.value(multiple.of()));
            Equation equation = reduction.stateGeneral(
                    spans.value(multiple.size()).minus(wanted),
                    grounds.and(spans.groundsOf(multiple.size())).and(spans.groundsOf(multiple.of())));
            if (multiple.size() instanceof Apart pair
                    && multiple.of() instanceof Given
                    && spans.of(pair).stated == null) {
                spans.of(pair).statement = stated.constraint();
                spans.of(pair).stated = equation;
            }
        } else if (primitive instanceof Sum sum) {
            String label = sum.total() instanceof Apart pair ? spans.of(pair).label() : "gap";
            reduction.stateGeneral(
                    spans.value(sum.total()).minus(total(sum.terms(), label, null)),
                    grounds.and(spans.groundsOf(sum.total())).and(groundsOf(sum.terms())));
        } else if (primitive instanceof Along along) {
            Direction direction = reduction.direction(along.line());
            Vec vector = reduction
                    .node(along.to())
                    .at()
                    .minus(reduction.node(along.from()).at());
            reduction.state(
                    direction.unit().dot(vector).minus(reduction.translate(along.distance())),
                    direction.axis(),
                    grounds.and(direction.grounds));
        } else if (primitive instanceof Mirror mirror) {
            mirror(mirror, grounds);
        } else if (primitive instanceof Primitive.Formula formula) {
            formula(formula, grounds);
        } else {
            beside((Beside) primitive, grounds);
        }
        for (Equation equation : reduction.equations.subList(first, reduction.equations.size())) {
            equation.order = stated.order();
            equation.metric = !stated.constraint().numbers().isEmpty();
        }
    }

    /** A constraint that has no primitives is solved from its own equations. */
    void state(Constraint constraint) {
        for (Condition condition : constraint.asWritten().conditions()) {
            if (condition.isEquation()
                    && reduction.problem.setting().spatial()
                    && !constraint.predicate().has(Predicate.Trait.ABSOLUTE)) {
                reduction.stateAmong(
                        constraint.shapes(), reduction.translate(condition.expr()), measures.groundsOf(constraint));
            } else if (condition.isEquation()) {
                reduction.stateGeneral(condition.expr(), measures.groundsOf(constraint));
            }
        }
        if (constraint.predicate().name().equals(Predicates.PICK)
                && constraint.shape(0).sort().hasPosition()) {
            reduction.node(constraint.shape(0)).picked = true;
        }
    }

    private void formula(Primitive.Formula formula, Grounds grounds) {
        Expr value = reduction.translate(formula.value());
        if (formula.unsigned()) {
            value = value.times(guide.addSense(formula.shapes().get(0).name(), "_side", null).ref);
            value = sketch.evaluate(formula.formula()) < 0 ? value.negate() : value;
        }
        reduction.stateAmong(
                formula.shapes(), reduction.translate(formula.formula()).minus(value), grounds);
    }

    private void mirror(Mirror mirror, Grounds grounds) {
        Vec both =
                reduction.node(mirror.a()).at().plus(reduction.node(mirror.b()).at());
        if (mirror.about().sort() == Sort.LINE) {
            Direction direction = reduction.direction(mirror.about());
            Expr offset = reduction.carrier(mirror.about()).offsetAlong(direction);
            reduction.state(
                    direction.unit().cross(both).minus(offset.times(2)),
                    direction.axis(),
                    grounds.and(groundsOf(mirror.about())));
        } else {
            Vec gap = both.minus(reduction.node(mirror.about()).at().times(Expr.of(2)));
            reduction.state(gap.x(), Equation.Role.INVARIANT, grounds);
            reduction.state(gap.y(), Equation.Role.INVARIANT, grounds);
        }
    }

    private void beside(Beside beside, Grounds grounds) {
        Direction direction = reduction.direction(beside.line());
        Expr own = beside.what().sort() == Sort.LINE
                ? reduction.carrier(beside.what()).offsetAlong(direction)
                : direction.unit().cross(reduction.node(beside.what()).at());
        Expr left = own.minus(reduction.carrier(beside.line()).offsetAlong(direction));
        Expr wanted = total(beside.terms(), beside.what().name(), direction.axis());
        boolean reversed = axes.reversal(Primitive.Way.of(beside.line())) != 0;
        reduction.state(
                reversed ? left.plus(wanted) : left.minus(wanted),
                direction.axis(),
                grounds.and(groundsOf(beside.line()))
                        .and(groundsOf(beside.terms()))
                        .and(beside.what().sort() == Sort.LINE ? groundsOf(beside.what()) : Grounds.NONE));
    }

    Grounds groundsOf(Shape line) {
        return carriers.groundsOf(line)
                .and(reduction.direction(line).grounds)
                .and(reduction.carrier(line).offsetGrounds());
    }

    private Grounds groundsOf(List<Signed> terms) {
        Grounds all = Grounds.NONE;
        for (Signed term : terms) {
            all = all.and(spans.groundsOf(term.size()));
        }
        return all;
    }

    private Expr total(List<Signed> terms, String label, @Nullable Axis axis) {
        Expr total = Expr.ZERO;
        for (Signed term : terms) {
            Expr signed = guide.addSense(label, "_side", axis).ref.times(spans.value(term.size()));
            total = sketch.evaluate(term.side()) < 0 ? total.minus(signed) : total.plus(signed);
        }
        return total;
    }
}
