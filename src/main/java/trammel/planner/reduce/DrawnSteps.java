package trammel.planner.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** The value in the guide of each name that steps define, and which result of each step the guide shows. */
public final class DrawnSteps {
    private final Problem problem;
    private final Dimensions dimensions;
    private final Map<String, double[]> values;

    public DrawnSteps(Problem problem, Dimensions dimensions) {
        this.problem = problem;
        this.dimensions = dimensions;
        this.values = new HashMap<>(4 * problem.shapes().size());
    }

    /** What the user drew of a written step's result, or null. */
    public static double @Nullable [] drawn(Definition definition, Problem problem, Figure sketch) {
        Shape shape = problem.shape(definition.name());
        if (shape != null && shape.isDrawn()) {
            return sketch.of(shape);
        }
        return definition.drawn().isEmpty()
                ? null
                : definition.drawn().stream().mapToDouble(Double::doubleValue).toArray();
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The value of a dimension, or of a number of the plan. */
    public double of(Expr.Name name) {
        double[] numbers = values.get(name.owner());
        if (numbers == null) {
            return dimensions.value(name.name());
        }
        return numbers[Sort.placeOf(name.suffix())];
    }

    /** Gives a name its numbers without a step. */
    public void put(String name, double... numbers) {
        values.put(name, numbers);
    }

    /**
     * Takes a step with the numbers {@code at}, or else with its first result.
     *
     * @return as {@link Kernel#side}, which of two results {@code at} is; NaN if that was not in question
     */
    public double take(Definition step, double @Nullable [] at) {
        Multifunction function = Multifunctions.of(step);
        double side = Double.NaN;
        double[] numbers = at;
        if (function.meaning() instanceof Multifunction.Formula formula && at == null) {
            numbers = evaluate(
                    formula.result().apply(new Multifunction.Operands(Multifunctions.operands(step, problem))));
        } else if (function.meaning() instanceof Multifunction.Computed computed
                && (at == null || function.degree() == 2)) {
            double[] operands = evaluate(Multifunctions.operands(step, problem));
            Kernel kernel = computed.kernel().apply(step);
            int[] in = new int[operands.length];
            Arrays.setAll(in, i -> i);
            if (at == null) {
                numbers = new double
                        [2 * step.names().size() * function.sort().fields().size()];
                kernel.solve(
                        operands,
                        in,
                        numbers,
                        Arrays.stream(operands).map(Math::abs).max().orElse(0));
            } else {
                side = kernel.side(operands, in, at);
            }
        }
        double[] all = Objects.requireNonNull(numbers);
        for (int i = 0; i < step.names().size(); i++) {
            values.put(step.names().get(i), step.names().size() == 1 ? all : new double[] {all[i]});
        }
        return side;
    }

    private double[] evaluate(List<Expr> expressions) {
        double[] numbers = new double[expressions.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = expressions.get(i).valueBy(this::of);
        }
        return numbers;
    }
}
