package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Dimensions;
import trammel.model.Measurement;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.plan.Grounds;

/**
 * A primitive and the constraint that it comes from.
 *
 * @param order the position of the constraint among all constraints
 */
public record Stated(Primitive primitive, Constraint constraint, int order) {
    Grounds grounds() {
        return Grounds.of(constraint);
    }

    /**
     * The primitives of a problem, with a distance of zero between points read as a coincidence.
     *
     * @param general receives the constraints that have none
     * @param zeros receives the distances that were read so
     */
    static List<Stated> all(Problem problem, Consumer<Constraint> general, Consumer<Expr> zeros) {
        List<Stated> all = new ArrayList<>();
        Set<String> measured = new HashSet<>();
        int order = 0;
        for (Constraint constraint : problem.allConstraints()) {
            List<Primitive> primitives = primitivesOf(constraint);
            if (problem.setting().spatial()
                    && primitives.stream()
                            .anyMatch(each -> each instanceof Primitive.Along || each instanceof Primitive.Mirror)) {
                // These speak of two coordinates only.
                primitives = List.of();
            }
            if (primitives.isEmpty()) {
                general.accept(constraint);
            }
            for (Primitive primitive : primitives) {
                if (primitive instanceof Primitive.Multiple multiple
                        && multiple.size() instanceof Primitive.Apart pair
                        && multiple.of() instanceof Primitive.Given given
                        && value(problem, given.value()) == 0) {
                    zeros.accept(given.value());
                    all.add(new Stated(new Primitive.Same(pair.a(), pair.b()), constraint, order));
                } else {
                    all.add(new Stated(betweenSizes(primitive, constraint), constraint, order));
                }
            }
            for (Measurement each : constraint.measured().measurements()) {
                if (each.size() == null && measured.add(each.name())) {
                    for (Primitive primitive : each.primitives()) {
                        all.add(new Stated(primitive, constraint, order));
                    }
                }
            }
            order++;
        }
        return all;
    }

    /** A signed angle counts modulo 360, so it would give only one of the measures that make a formula of them right. */
    private static List<Primitive> primitivesOf(Constraint constraint) {
        Constraint written = constraint.asWritten();
        List<Primitive> primitives = written.primitives();
        boolean ambiguous = !constraint.measured().measurements().isEmpty()
                && written.number() instanceof Expr.Apply
                && primitives.stream().anyMatch(each -> each instanceof Primitive.Turn turn && turn.directed());
        return ambiguous ? List.of() : primitives;
    }

    /** A size whose given value is the measure of another is equal to it, so that the two can be merged. */
    private static Primitive betweenSizes(Primitive primitive, Constraint constraint) {
        if (primitive instanceof Primitive.Multiple multiple && multiple.of() instanceof Primitive.Given given) {
            for (Measurement each : constraint.measured().measurements()) {
                Primitive.Size size = each.size();
                if (size != null && given.value().equals(Expr.name(each.name()))) {
                    return new Primitive.Multiple(multiple.size(), multiple.factor(), size);
                }
            }
        }
        return primitive;
    }

    /** The value of an expression in dimensions; NaN if it needs anything else. */
    public static double value(Problem problem, Expr expr) {
        Dimensions dimensions = problem.dimensions();
        return expr.valueBy(name ->
                name.number() >= 0 || dimensions.indexOf(name.name()) < 0 ? Double.NaN : dimensions.value(name.name()));
    }
}
