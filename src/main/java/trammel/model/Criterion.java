package trammel.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;

/** A yes-or-no question about the numbers of a figure: comparisons, joined by and, or and not. */
public sealed interface Criterion {
    /** How two numbers compare. Those that differ only by rounding are equal, and NaN compares with nothing. */
    enum Relation {
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        EQUAL,
        UNEQUAL;

        public boolean holds(double a, double b) {
            double gap = Math.abs(a - b);
            boolean equal = a == b
                    || (Double.isFinite(gap)
                            && gap <= Tolerance.HOLDS * Math.max(1, Math.max(Math.abs(a), Math.abs(b))));
            return switch (this) {
                case LESS -> a < b && !equal;
                case AT_MOST -> a < b || equal;
                case GREATER -> a > b && !equal;
                case AT_LEAST -> a > b || equal;
                case EQUAL -> equal;
                case UNEQUAL -> !equal && !Double.isNaN(gap);
            };
        }
    }

    record Comparison(Expr left, Relation relation, Expr right) implements Criterion {}

    record Not(Criterion operand) implements Criterion {}

    record All(List<Criterion> operands) implements Criterion {}

    record Any(List<Criterion> operands) implements Criterion {}

    /** Its answer, given the value of each name. */
    default boolean holds(ToDoubleFunction<String> values) {
        if (this instanceof Comparison comparison) {
            return comparison
                    .relation()
                    .holds(
                            comparison.left().evaluate(values),
                            comparison.right().evaluate(values));
        }
        boolean any = this instanceof Any;
        for (Criterion operand : operands()) {
            if (operand.holds(values) == any) {
                return any || this instanceof Not;
            }
        }
        return this instanceof All;
    }

    /** The criteria that it joins or denies. */
    default List<Criterion> operands() {
        return this instanceof Not not ? List.of(not.operand()) : List.of();
    }

    /** The numbers and fields that it reads, from left to right. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        if (this instanceof Comparison comparison) {
            comparison.left().forEachName(names::add);
            comparison.right().forEachName(names::add);
        }
        operands().forEach(operand -> names.addAll(operand.names()));
        return names;
    }
}
