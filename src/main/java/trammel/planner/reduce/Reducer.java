package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Primitive;
import trammel.model.Primitive.Along;
import trammel.model.Primitive.Apart;
import trammel.model.Primitive.Beside;
import trammel.model.Primitive.Collinear;
import trammel.model.Primitive.Given;
import trammel.model.Primitive.Mirror;
import trammel.model.Primitive.Multiple;
import trammel.model.Primitive.On;
import trammel.model.Primitive.Radius;
import trammel.model.Primitive.Signed;
import trammel.model.Primitive.Sum;
import trammel.model.Primitive.Touch;
import trammel.model.Primitive.Turn;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;
import trammel.plan.Grounds;

/**
 * Reduces a problem: coincident points become one point, equal lengths one number, lines tied by angles one axis.
 * What merging cannot express is handed to {@link Relations}.
 */
public final class Reducer {
    private final Problem problem;
    private final Figure sketch;
    private final Guide guide;
    private final Reduction reduction;
    private final Spans spans;
    private final Axes axes;
    private final Carriers carriers;
    private final List<Stated> relations = new ArrayList<>();
    private final List<Stated> touches = new ArrayList<>();
    private final List<Constraint> general = new ArrayList<>();

    private final boolean cautious;

    private Reducer(Problem problem, Figure sketch, Mode mode) {
        this.cautious = mode == Mode.CAUTIOUS;
        this.problem = problem;
        this.sketch = sketch;
        this.reduction = new Reduction(problem, mode);
        this.guide = new Guide(reduction, sketch.size(), new double[0]);
        this.spans = new Spans(guide, sketch);
        this.axes = new Axes(guide, sketch, spans);
        this.carriers = new Carriers(guide, spans, axes, cautious);
    }

    /** How a problem is reduced. */
    public enum Mode {
        /** With what the sketch suggests taken as assumptions. Written steps are only to be run. */
        PLAIN,
        /** The same, with what written steps mean stated as equations. */
        WITH_MEANINGS,
        /** With no assumption. */
        CAUTIOUS
    }

    /** Reduces a problem, and reads its first guide from a sketch that gives every object a place. */
    public static Guide reduce(Problem problem, Figure sketch, Mode mode) {
        return reduce(problem, sketch, mode, List.of());
    }

    /** The same with further equations, in the variables of a reduction of the same problem, sketch and mode. */
    public static Guide reduce(Problem problem, Figure sketch, Mode mode, List<Expr> further) {
        Reducer reducer = new Reducer(problem, sketch, mode);
        reducer.reduce();
        if (mode != Mode.PLAIN && !problem.definitions().isEmpty()) {
            WrittenMeanings.state(reducer.guide, sketch);
        }
        further.forEach(equation -> reducer.reduction.state(equation, Equation.Role.ABSOLUTE, Grounds.NONE));
        reducer.reduction.seal();
        return reducer.guide;
    }

    private void reduce() {
        List<Stated> stated = Stated.all(problem, general::add, reduction.zeros::add);
        Posts posts = new Posts(reduction, stated);
        Coincidences coincidences = Coincidences.of(problem, stated);
        coincidences.groups().forEach(group -> addNode(group, coincidences));
        addNumbers();
        for (Shape shape : problem.shapes()) {
            if (shape.kind() == Shape.Kind.LINE) {
                carriers.of(shape);
            } else if (shape.kind() == Shape.Kind.SEGMENT) {
                Span span = spans.between(
                        reduction.node(shape.parts().get(0)),
                        reduction.node(shape.parts().get(1)));
                span.segment = span.segment == null ? shape : span.segment;
            }
        }
        MeasureVariables measures = new MeasureVariables(guide, spans);
        measures.collect(sketch);
        stated.forEach(this::merge);
        CurveRelations curves = new CurveRelations(reduction, spans, axes, carriers);
        if (problem.hasCurves()) {
            stated.forEach(curves::collect);
        }
        carriers.finish();
        curves.markTangents();
        touches.forEach(this::touch);
        carriers.alignSpans();
        if (!problem.setting().isMeasured() && reduction.nodes.stream().anyMatch(node -> !node.circles.isEmpty())) {
            new Polygons(guide, spans, axes, givenSizes(), cautious).recognise();
        }
        axes.finish();
        axes.tieLineSenses();
        Relations equations = new Relations(guide, sketch, spans, axes, carriers, measures);
        equations.stateStructure();
        measures.finish();
        relations.forEach(equations::state);
        curves.state(equations);
        axes.stateAngles(general::add);
        general.forEach(equations::state);
        posts.state();
    }

    private void addNumbers() {
        Map<String, Double> scales = Scales.ofPureNumbers(problem, guide.size());
        // Those that no constraint needs any more stay like this.
        problem.layout().parameters().keySet().forEach(name -> reduction.sizes.put(name, Expr.of(Double.NaN)));
        for (Unknown unknown : problem.unknowns()) {
            String name = unknown.name();
            double scale = scales.getOrDefault(name, 1.0);
            Variable number = guide.add(Variable.Kind.NUMBER, name, scale * sketch.value(name));
            number.scale = scale;
            reduction.numbers.put(name, number);
            reduction.sizes.remove(name);
        }
    }

    private void addNode(List<Shape> group, Coincidences coincidences) {
        Shape first = group.get(0);
        for (int i = group.size() - 1; i >= 0; i--) {
            first = group.get(i).sort() == Sort.POINT ? group.get(i) : first;
        }
        String label = first.sort() == Sort.CIRCLE ? first.name() + "_centre" : first.name();
        label = label.isEmpty() ? "anchor" : label;
        Variable x = guide.add(Variable.Kind.X, label, 0), y = guide.add(Variable.Kind.Y, label, 0);
        Node node = new Node(
                reduction.nodes.size(),
                problem.setting().spatial() ? List.of(x, y, guide.add(Variable.Kind.Z, label, 0)) : List.of(x, y));
        reduction.nodes.add(node);
        for (Shape shape : group) {
            reduction.nodeOf.put(shape, node);
            if (group.size() > 1) {
                reduction.nodeGrounds.put(shape, coincidences.groundsOf(shape));
            }
            node.sketched |= shape.isDrawn();
            boolean own = !shape.name().isEmpty() && !shape.isFrame();
            if (own) {
                (shape.sort() == Sort.POINT ? node.points : node.circles).add(shape);
            }
            if (node.id > 0) {
                double[] at = own ? sketch.of(shape) : shape.drawn();
                int count = Math.max(1, node.points.size() + node.circles.size());
                for (int i = 0; i < node.coordinates().size(); i++) {
                    Variable coordinate = node.coordinates().get(i);
                    guide.set(coordinate, guide.of(coordinate) + (at[i] - guide.of(coordinate)) / count);
                }
            }
        }
    }

    private void merge(Stated stated) {
        Primitive primitive = stated.primitive();
        if (primitive instanceof On on) {
            put(reduction.node(on.point()), on.curve(), stated);
        } else if (primitive instanceof Collinear pair) {
            carriers.merge(carriers.of(pair.a()), carriers.of(pair.b()), stated.grounds());
        } else if (primitive instanceof Turn turn) {
            axes.link(turn, stated.constraint());
        } else if (primitive instanceof Primitive.Corner corner) {
            axes.link(corner, stated.constraint());
        } else if (primitive instanceof Multiple multiple) {
            int size = spans.mention(multiple.size(), stated.order());
            int of = spans.mention(multiple.of(), stated.order());
            if (of >= 0 && multiple.factor().is(1)) {
                spans.equate(size, of, stated.grounds());
            } else {
                if (multiple.size() instanceof Apart pair && multiple.of() instanceof Given given) {
                    spans.of(pair).positive |= Stated.value(problem, given.value()) > 0;
                }
                relations.add(stated);
            }
        } else if (primitive instanceof Touch touch) {
            touches.add(stated);
            if (touch.curve().sort() == Sort.LINE) {
                carriers.of(touch.curve());
            }
        } else if (primitive instanceof Mirror mirror && mirror.about().sort() == Sort.LINE) {
            mirror(mirror, stated);
        } else if (primitive instanceof Beside beside) {
            beside(beside, stated);
        } else if (primitive instanceof Sum sum) {
            sum(sum, stated);
        } else if (primitive instanceof Along
                || primitive instanceof Mirror
                || primitive instanceof Primitive.Formula) {
            relations.add(stated);
        }
    }

    private void put(Node node, Shape curve, Stated stated) {
        int order = stated.order();
        if (curve.sort() == Sort.LINE) {
            carriers.put(node, carriers.of(curve), order, stated.grounds());
        } else {
            Span spoke = spans.between(reduction.node(curve), node);
            spoke.circle = spoke.circle == null ? curve : spoke.circle;
            spans.equate(spans.mention(spoke, order), spans.mention(new Radius(curve), order), stated.grounds());
        }
    }

    /** A point and its image lie on a line square to the mirror. That their middle lies on the mirror is linear. */
    private void mirror(Mirror mirror, Stated stated) {
        Node a = reduction.node(mirror.a());
        Node b = reduction.node(mirror.b());
        int about = carriers.of(mirror.about());
        if (a == b) {
            carriers.put(a, about, stated.order(), stated.grounds());
            return;
        }
        Direction along = axes.ofLine(mirror.about());
        Direction across = axes.add(a.label() + "_" + b.label(), along.drawn + 90, 0, null);
        axes.link(along, across, 90, false, stated.grounds());
        int square = carriers.add(across);
        carriers.put(a, square, stated.order(), stated.grounds());
        carriers.put(b, square, stated.order(), stated.grounds());
        relations.add(stated);
    }

    private void beside(Beside beside, Stated stated) {
        List<Signed> terms = withoutZeros(beside.terms());
        int line = carriers.of(beside.line());
        int other = beside.what().sort() == Sort.LINE ? carriers.of(beside.what()) : -1;
        if (!terms.isEmpty()) {
            relations.add(
                    new Stated(new Beside(beside.what(), beside.line(), terms), stated.constraint(), stated.order()));
        } else if (other >= 0) {
            carriers.merge(line, other, stated.grounds());
        } else {
            carriers.put(reduction.node(beside.what()), line, stated.order(), stated.grounds());
        }
    }

    private void sum(Sum sum, Stated stated) {
        List<Signed> terms = withoutZeros(sum.terms());
        Span span = spans.of((Apart) sum.total());
        // Between centres that coincide, all the signs can be reversed together.
        reduction.mayRepeat |= !guide.areApart(span.a, span.b);
        if (span.a == span.b) {
            relations.add(new Stated(new Sum(new Given(Expr.ZERO), terms), stated.constraint(), stated.order()));
            return;
        }
        int total = spans.mention(sum.total(), stated.order());
        if (terms.size() == 1) {
            spans.equate(total, spans.mention(terms.get(0).size(), stated.order()), stated.grounds());
        } else {
            relations.add(new Stated(new Sum(sum.total(), terms), stated.constraint(), stated.order()));
        }
    }

    private List<Signed> withoutZeros(List<Signed> terms) {
        List<Signed> kept = new ArrayList<>();
        for (Signed term : terms) {
            if (term.size() instanceof Given given && Stated.value(problem, given.value()) == 0) {
                reduction.zeros.add(given.value());
            } else {
                kept.add(term);
            }
        }
        return kept;
    }

    /** Curves that touch and share a point touch at that point, which is an angle and no double root. */
    private void touch(Stated stated) {
        Touch touch = (Touch) stated.primitive();
        Node centre = reduction.node(touch.circle());
        boolean straight = touch.curve().sort() == Sort.LINE;
        if (!straight && centre == reduction.node(touch.curve())) {
            spans.equate(
                    spans.mention(new Radius(touch.curve()), 0),
                    spans.mention(new Radius(touch.circle()), 0),
                    stated.grounds());
            return;
        }
        Span best = null;
        Direction other = null;
        Grounds contact = Grounds.NONE;
        for (Span spoke : centre.spans) {
            Node point = spoke.other(centre);
            Span second = straight ? null : spans.find(reduction.node(touch.curve()), point);
            boolean shared = straight
                    ? reduction.carrier(touch.curve()).nodes().contains(point)
                    : second != null && spans.isRadius(second, touch.curve());
            if (shared && best == null && spans.isRadius(spoke, touch.circle())) {
                best = spoke;
                contact = spans.groundsOf(spoke)
                        .and(
                                second == null
                                        ? reduction
                                                .carrier(touch.curve())
                                                .incidence(point)
                                                .grounds()
                                        : spans.groundsOf(second));
                other = second == null ? axes.ofLine(touch.curve()) : axes.of(second);
            }
        }
        if (best != null && other != null) {
            axes.link(
                    other,
                    axes.of(best),
                    straight ? 90 : 0,
                    false,
                    stated.grounds().and(contact));
        } else {
            merge(new Stated(touch.apart(), stated.constraint(), stated.order()));
        }
    }

    private Set<Integer> givenSizes() {
        Set<Integer> given = new HashSet<>();
        for (Stated stated : relations) {
            if (stated.primitive() instanceof Multiple multiple && multiple.of() instanceof Given) {
                given.add(spans.classOf(spans.mention(multiple.size(), stated.order())));
            }
        }
        return given;
    }
}
