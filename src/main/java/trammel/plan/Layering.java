package trammel.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import trammel.model.Definition;
import trammel.model.Problem;
import trammel.model.Shape;

/** Sorts definitions so that each object of the figure comes right after the helpers that it is first to need. */
final class Layering {
    static final int UNUSED = Integer.MAX_VALUE;

    /** The most points that an argument stands for. */
    private static final int MOST_POINTS = 5;

    private Layering() {}

    /**
     * For each definition, the rank of its layer; {@link #UNUSED} if nothing needs it. A layer's head has the last position in it.
     *
     * @param definitions each after those that it uses
     * @param indices their positions, by name
     */
    static int[] ranks(Problem problem, List<Definition> definitions, Map<String, Integer> indices) {
        int count = definitions.size();
        int[] ranks = new int[count];
        Arrays.fill(ranks, UNUSED);
        for (int i = count - 1; i >= 0; i--) {
            Definition step = definitions.get(i);
            // A parameter, or a helper that the user wrote, is kept even if no object needs it: a constraint may.
            int own = isOfTheFigure(problem, step)
                    ? i
                    : step.isWritten() || isParameter(problem, step) ? 2 * count - 1 - i : UNUSED;
            ranks[i] = Math.min(ranks[i], own);
            for (int input : ranks[i] == UNUSED ? new int[0] : inputs(problem, step, i, indices)) {
                ranks[input] = Math.min(ranks[input], ranks[i]);
            }
        }
        for (int i = 0; i < count && problem.hasCurves(); i++) {
            if (ranks[i] >= count && isParameter(problem, definitions.get(i))) {
                // One that is only a scaled helper's own value goes with that helper.
                int with = Arrays.stream(inputs(problem, definitions.get(i), i, indices))
                        .map(input -> ranks[input])
                        .max()
                        .orElse(0);
                ranks[i] = with > i && with < count ? with : ranks[i];
            }
        }
        return ranks;
    }

    /** The positions of the steps that a step reads, with a segment or a conic standing for its points. */
    static int[] inputs(Problem problem, Definition step, int own, Map<String, Integer> indices) {
        List<String> names = new ArrayList<>();
        step.arguments().forEach(argument -> argument.visitNames(name -> names.add(name.owner())));
        int[] inputs = new int[MOST_POINTS * names.size()];
        int count = 0;
        for (String name : names) {
            Integer defined = indices.get(name);
            Shape shape = defined != null ? null : problem.shape(name);
            List<Shape> points = shape != null && shape.isMadeOfPoints() ? shape.frame() : List.of();
            for (int point = 0; point < Math.max(1, points.size()); point++) {
                Integer index = points.isEmpty()
                        ? defined
                        : indices.get(points.get(point).name());
                boolean wanted = index != null && index != own;
                for (int i = 0; index != null && wanted && i < count; i++) {
                    wanted = inputs[i] != index;
                }
                if (index != null && wanted) {
                    inputs[count++] = index;
                }
            }
        }
        return Arrays.copyOf(inputs, count);
    }

    private static boolean isParameter(Problem problem, Definition step) {
        return problem.hasCurves()
                && step.names().stream().anyMatch(problem.layout().parameters()::containsKey);
    }

    private static boolean isOfTheFigure(Problem problem, Definition step) {
        for (String name : step.names()) {
            if (problem.shape(name) != null
                    || (problem.layout().indexOf(name) >= 0
                            && !problem.layout().parameters().containsKey(name))) {
                return true;
            }
        }
        return false;
    }
}
