package trammel.planner.reduce;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Measurement;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.plan.Grounds;

/**
 * Gives a variable to each measure that a constraint speaks of. An equation among those is often linear, and holds in every
 * frame, where the same one in coordinates would be neither.
 */
final class MeasureVariables {
    private static final int MOST_IN_LABEL = 3;

    private final Guide guide;
    private final Spans spans;
    private final Map<String, Primitive.Size> sizes = new HashMap<>();

    MeasureVariables(Guide guide, Spans spans) {
        this.guide = guide;
        this.spans = spans;
    }

    /** A length or a radius has its variable among the sizes. Any other measure gets a number of its own. */
    void collect(Figure sketch) {
        Reduction reduction = guide.reduction();
        List<Constraint> all = reduction.problem.allConstraints();
        for (int order = 0; order < all.size(); order++) {
            for (Measurement each : all.get(order).measured().measurements()) {
                Primitive.Size size = each.size();
                if (size != null) {
                    spans.mention(size, order);
                    sizes.put(each.name(), size);
                } else if (!reduction.numbers.containsKey(each.name())) {
                    reduction.numbers.put(
                            each.name(), guide.add(Variable.Kind.NUMBER, label(each), sketch.evaluate(each.formula())));
                    // Nothing keeps the number positive, and with the opposite side it may give the same figure.
                    reduction.mayRepeat = true;
                }
            }
        }
    }

    private static String label(Measurement measurement) {
        return measurement.shapes().stream()
                .limit(MOST_IN_LABEL)
                .map(Shape::name)
                .collect(
                        Collectors.joining("_", "", "_" + measurement.quantity().name()));
    }

    /** Once the sizes have their variables. */
    void finish() {
        sizes.forEach((name, size) -> guide.reduction().sizes.put(name, spans.value(size)));
    }

    /** A constraint, and why the sizes that it measures have the variables that they have. */
    Grounds groundsOf(Constraint constraint) {
        Grounds grounds = Grounds.of(constraint);
        for (Measurement each : constraint.measured().measurements()) {
            Primitive.Size size = each.size();
            grounds = size == null ? grounds : grounds.and(spans.groundsOf(size));
        }
        return grounds;
    }
}
