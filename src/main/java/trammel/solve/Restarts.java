package trammel.solve;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.planner.reduce.SketchFiller;

/**
 * Iterates from other places than the sketch. The first starts lie ever further from it. After those, each start is
 * where the last iteration ended, with only the objects of its broken constraints thrown elsewhere: a large sketch has
 * too many sides and senses for a random start to have them all right.
 */
final class Restarts {
    private static final int NEAR = 12;

    /** The most starts where all was drawn, and where something was not. */
    private static final int IF_DRAWN = 60, IF_UNDRAWN = 500;

    /** All starts together have about this many numbers, and a figure with more than the second has none. */
    private static final int NUMBERS = 250_000, WIDEST = 2000;

    /** After this many local starts, it begins afresh. */
    private static final int ROUND = 40;

    private Restarts() {}

    static @Nullable Solution run(Compilation compilation) {
        Problem problem = compilation.problem;
        int width = problem.layout().width();

        int starts = compilation.depth == Compilation.Depth.BRIEF
                ? NEAR
                : Math.min(compilation.isAllDrawn() ? IF_DRAWN : IF_UNDRAWN, NUMBERS / (1 + width));
        Figure last = compilation.filled;
        for (int seed = 1; width <= WIDEST && seed <= starts; seed++) {
            Figure start;
            if (seed <= NEAR) {
                start = SketchFiller.shaken(problem, compilation.filled, seed, 0.01 * seed * seed);
            } else if (seed % ROUND == 0 || !(last.size() < 100 * compilation.size)) {
                start = SketchFiller.shaken(problem, compilation.filled, seed, 1);
            } else {
                start = unstuck(problem, last, seed);
            }
            SearchStrategies.Iteration iteration =
                    SearchStrategies.iterate(compilation, compilation.reduce(start), start);
            if (iteration.solution() != null) {
                return iteration.solution();
            }
            last = iteration.reached().figure();
        }
        return null;
    }

    private static Figure unstuck(Problem problem, Figure figure, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double size = figure.size();
        double[] numbers = figure.numbers();
        List<Constraint> constraints = problem.allConstraints();
        double[] misses = constraints.stream()
                .mapToDouble(each -> miss(each, figure, size))
                .toArray();
        double worst = Arrays.stream(misses).max().orElse(0);
        Set<Shape> thrown = new LinkedHashSet<>();
        for (int i = 0; i < misses.length; i++) {
            if (misses[i] > random.nextDouble(0.3, 1.2) * worst) {
                constraints.get(i).shapes().forEach(shape -> {
                    thrown.add(shape);
                    thrown.addAll(shape.parts());
                });
            }
        }
        for (Shape shape : problem.shapes()) {
            // The rest moves a little too, since a reduction reads no sense from points that coincide.
            double reach = size * (thrown.contains(shape) ? Math.pow(2, random.nextDouble(-4, 1)) : Tolerance.SLIDES);
            int at = figure.layout().offset(shape);
            for (int i = 0; i < shape.axes(); i++) {
                numbers[at + i] += reach * random.nextDouble(-1, 1);
            }
            if (shape.sort() == Sort.CIRCLE && (thrown.contains(shape) || !(numbers[at + 2] > 0))) {
                numbers[at + 2] = reach;
            }
        }
        return new Figure(figure.layout(), numbers);
    }

    /** By how much a constraint is broken, as a share of the size. A collapse counts as a large miss. */
    private static double miss(Constraint constraint, Figure figure, double size) {
        double worst = 0;
        for (Condition condition : constraint.conditions()) {
            double value = figure.evaluate(condition.expr()) / (condition.kind() == Condition.Kind.ANGLE ? 1 : size);
            boolean collapsed = condition.kind() == Condition.Kind.POSITIVE && !(value > Tolerance.NEAR_MISS);
            double miss = collapsed ? 0.1 : condition.isEquation() ? Math.abs(value) : -value;
            worst = miss > worst ? Math.min(0.1, miss) : worst;
        }
        return worst;
    }
}
