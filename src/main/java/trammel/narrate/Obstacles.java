package trammel.narrate;

import static trammel.algebra.expr.ExprText.rounded;

import org.jspecify.annotations.Nullable;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/** Says why a branch has no figure, in the terms of its narration and with the numbers that matter. */
public final class Obstacles {
    private Obstacles() {}

    /**
     * Why a layer's object cannot be placed.
     *
     * @param partial the objects before it, and the dimensions
     * @param why what went wrong in the step
     */
    public static String ofLayer(Narration narration, int layer, Figure partial, String why) {
        Passage passage = narration.of(layer);
        String name = passage.objects().get(0);
        Shape shape = partial.layout().shape(name);
        String where = passage.company() != null
                ? passage.company()
                : shape != null && shape.sort() == Sort.POINT ? passage.last().predicate(partial) : "";
        return name + " cannot be placed" + (where.isEmpty() ? "" : " " + where) + ": " + why;
    }

    /** A stated length that is negative, which no figure can have; null if there is none. */
    public static @Nullable Constraint negativeLength(Problem problem, Figure values) {
        for (Constraint each : problem.constraints()) {
            String signature = each.predicate().signature();
            // Components have a sign, and so has the gap between two circles, which is negative where they cross.
            boolean unsigned = signature.endsWith("k")
                    && !each.predicate().has(Predicate.Trait.ABSOLUTE)
                    && !signature.startsWith("CC");
            if (unsigned && each.numbers().stream().anyMatch(number -> values.evaluate(number) < 0)) {
                return each;
            }
        }
        return null;
    }

    public static String ofNegative(Constraint constraint, Figure values) {
        return constraint.text() + " cannot hold: "
                + (constraint.numbers().size() > 1
                        ? "a radius"
                        : "the " + constraint.predicate().name()) + " is negative, "
                + rounded(constraint.numbers().stream()
                        .mapToDouble(values::evaluate)
                        .filter(value -> value < 0)
                        .findFirst()
                        .orElseThrow());
    }

    /** Why a constraint does not hold on the objects as the others place them. It misses by {@code miss}. */
    public static String ofBroken(Constraint constraint, Condition.Kind kind, double miss, Figure partial) {
        Shape first = constraint.shapes().isEmpty() ? null : constraint.shape(0);
        if (first != null
                && first.sort() == Sort.CURVE
                && constraint.predicate().has(Predicate.Trait.IMPLIED)) {
            return kind == Condition.Kind.ANGLE
                    ? "the second axis of " + first
                            + " is not a quarter turn counter-clockwise from its first: it is off by "
                            + rounded(Math.toDegrees(Math.abs(miss)), 4) + " degrees"
                    : "the ends of " + first.kind().keyword() + " " + first + " are not both on it"
                            + (Double.isFinite(miss) ? ": one is off by " + rounded(Math.abs(miss), 4) : "");
        }
        if (first != null && constraint.predicate().has(Predicate.Trait.IMPLIED)) {
            double[] centre = partial.of(first.parts().get(0));
            return "the ends of arc " + first + " are not both on it: they lie "
                    + rounded(Sight.distance(centre, partial.of(first.parts().get(1)))) + " and "
                    + rounded(Sight.distance(centre, partial.of(first.parts().get(2))))
                    + " from its centre, and its radius is " + rounded(partial.of(first)[2]);
        }
        if (Double.isNaN(miss) || kind == Condition.Kind.POSITIVE || kind == Condition.Kind.NOT_NEGATIVE) {
            return constraint.text() + (Double.isNaN(miss) ? " has no meaning on this figure" : " does not hold");
        }
        String off = constraint.text() + " is off by "
                + (kind == Condition.Kind.ANGLE
                        ? rounded(Math.toDegrees(Math.abs(miss)), 4) + " degrees"
                        : rounded(Math.abs(miss), 4));
        if (first == null || constraint.numbers().size() != 1) {
            return off;
        }
        double wanted = partial.evaluate(constraint.number());
        if (constraint.predicate().has(Predicate.Trait.SWEEPS) && wanted >= 2 * Math.PI * partial.of(first)[2]) {
            return "arc " + first + " would be longer than its whole circle: " + rounded(wanted) + " against "
                    + rounded(2 * Math.PI * partial.of(first)[2]);
        }
        double found = constraint.measureOn(partial);
        boolean tells = Double.isFinite(found) && !rounded(found).equals(rounded(wanted));
        return off + (tells ? ": on this branch it comes out as " + rounded(found) + ", not " + rounded(wanted) : "");
    }
}
