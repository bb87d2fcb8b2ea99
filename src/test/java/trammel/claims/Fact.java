package trammel.claims;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A constraint, with the equations that are zero on the figures where it holds. */
record Fact(String predicate, List<Item> items, OptionalDouble value, List<ToDoubleFunction<double[]>> equations) {
    /** The largest error of its equations. */
    double miss(double[] x) {
        return Arrays.stream(errors(List.of(this), x)).map(Math::abs).max().orElse(0);
    }

    static double[] errors(List<Fact> facts, double[] x) {
        return facts.stream()
                .flatMap(fact -> fact.equations.stream())
                .mapToDouble(equation -> equation.applyAsDouble(x))
                .toArray();
    }

    int lastSlot() {
        return items.stream().mapToInt(Item::lastSlot).max().orElseThrow();
    }

    /** The statement, in which the value, if there is one, goes by a name. */
    String text(String dimension) {
        String names = items.stream().map(Item::name).collect(Collectors.joining(", "));
        return predicate + "(" + names + (value.isPresent() ? ", " + dimension : "") + ")";
    }
}
