package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Grounds;

/** Collects the spans of a problem, and merges the lengths and radii that are stated to be equal. */
final class Spans {
    private final Guide guide;
    private final Reduction reduction;
    private final Figure sketch;
    private final Map<Long, Span> byEnds;
    private final Map<Shape, Integer> radii = new HashMap<>();
    private final Partition equal = new Partition();
    private int sizes;

    Spans(Guide guide, Figure sketch) {
        this.guide = guide;
        this.reduction = guide.reduction();
        this.sketch = sketch;
        this.byEnds = new HashMap<>(2 * reduction.problem.shapes().size());
        for (Shape shape : reduction.problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE) {
                radii.put(shape, sizes++);
            }
        }
    }

    @Nullable
    Span find(Node a, Node b) {
        return byEnds.get(key(a, b));
    }

    Span between(Node a, Node b) {
        Span span = find(a, b);
        if (span == null) {
            span = new Span(a, b);
            byEnds.put(key(a, b), span);
            reduction.spans.add(span);
            a.spans.add(span);
            b.spans.add(span);
        }
        return span;
    }

    /** Scrambled, since the plain pair of ids hashes to their exclusive or. */
    private static long key(Node a, Node b) {
        return ((long) Math.min(a.id, b.id) << 32 | Math.max(a.id, b.id)) * 0x9E3779B97F4A7C15L;
    }

    Span of(Primitive.Apart pair) {
        return between(reduction.node(pair.a()), reduction.node(pair.b()));
    }

    /** Notes that a constraint speaks of a size, and gives its place among the sizes. A given one has none. */
    int mention(Primitive.Size size, int order) {
        if (size instanceof Primitive.Apart pair) {
            return mention(of(pair), order);
        }
        return size instanceof Primitive.Radius radius ? Objects.requireNonNull(radii.get(radius.circle())) : -1;
    }

    int mention(Span span, int order) {
        span.size = span.size < 0 ? sizes++ : span.size;
        span.order = Math.min(span.order, order);
        return span.size;
    }

    void equate(int a, int b, Grounds grounds) {
        equal.join(a, b, grounds);
    }

    /** Why a span has the size that stands for its class. */
    Grounds groundsOf(Span span) {
        return span.size < 0 ? Grounds.NONE : equal.groundsOf(span.size);
    }

    /** The same for any size, once finished. */
    Grounds groundsOf(Primitive.Size size) {
        if (size instanceof Primitive.Apart pair) {
            return groundsOf(of(pair));
        }
        return size instanceof Primitive.Radius radius ? reduction.radiusGrounds(radius.circle()) : Grounds.NONE;
    }

    /** The size that stands for all those equal to this one. */
    int classOf(int size) {
        return equal.find(size);
    }

    /** Whether a point is stated to lie on a circle, or at its radius from its centre. */
    boolean isRadius(Span span, Shape circle) {
        return span.size >= 0 && classOf(span.size) == classOf(Objects.requireNonNull(radii.get(circle)));
    }

    /** Makes one variable for each set of equal sizes, drawn at their mean. */
    void finish() {
        Variable[] variables = new Variable[sizes];
        for (Shape shape : reduction.problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE) {
                int size = classOf(Objects.requireNonNull(radii.get(shape)));
                Variable radius = measure(variables, size, shape::name, "_radius", sketch.of(shape)[2]);
                radius.circles = radius.circles.isEmpty() ? new ArrayList<>(1) : radius.circles;
                radius.circles.add(shape);
                reduction.radiusOf.put(shape, radius);
                reduction.radiusGrounds.put(shape, equal.groundsOf(Objects.requireNonNull(radii.get(shape))));
            }
        }
        for (Span span : reduction.spans) {
            if (span.size >= 0) {
                Variable length =
                        measure(variables, classOf(span.size), span::label, "_length", guide.distance(span.a, span.b));
                length.spans = length.spans.isEmpty() ? new ArrayList<>(1) : length.spans;
                length.spans.add(span);
                span.length = length;
                span.sizeGrounds = groundsOf(span);
            }
        }
    }

    private Variable measure(Variable[] variables, int size, Supplier<String> subject, String suffix, double drawn) {
        if (variables[size] == null) {
            variables[size] = guide.add(Variable.Kind.LENGTH, subject.get(), suffix, drawn);
        }
        Variable variable = variables[size];
        double mean = guide.of(variable);
        guide.set(variable, mean + (drawn - mean) / (1 + variable.spans.size() + variable.circles.size()));
        return variable;
    }

    /** The expression for a size, once finished. */
    Expr value(Primitive.Size size) {
        if (size instanceof Primitive.Apart pair) {
            return Objects.requireNonNull(of(pair).length).ref;
        }
        return size instanceof Primitive.Radius radius
                ? reduction.radius(radius.circle()).ref
                : reduction.translate(((Primitive.Given) size).value());
    }
}
