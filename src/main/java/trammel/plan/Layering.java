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
            // A helper that the user wrote is kept even if no object needs it: a constraint may.
            int own = isOfTheFigure(problem, step) ? i : step.isWritten() ? 2 * count - 1 - i : UNUSED;
            ranks[i] = Math.min(ranks[i], own);
            for (int input : ranks[i] == UNUSED ? new int[0] : inputs(problem, step, i, indices)) {
                ranks[input] = Math.min(ranks[input], ranks[i]);
            }
        }
        return ranks;
    }

    /** The positions of the steps that a step reads, with a segment standing for its ends. */
    static int[] inputs(Problem problem, Definition step, int own, Map<String, Integer> indices) {
        List<String> names = new ArrayList<>();
        step.arguments().forEach(argument -> argument.visitNames(name -> names.add(name.owner())));
        int[] inputs = new int[2 * names.size()];
        int count = 0;
        for (String name : names) {
            Integer defined = indices.get(name);
            Shape shape = defined != null ? null : problem.shape(name);
            boolean segment = shape != null && shape.kind() == Shape.Kind.SEGMENT;
            for (int end = 0; end < (segment ? 2 : 1); end++) {
                Integer index = shape != null && segment
                        ? indices.get(shape.parts().get(end).name())
                        : defined;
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

    private static boolean isOfTheFigure(Problem problem, Definition step) {
        for (String name : step.names()) {
            if (problem.shape(name) != null || problem.layout().indexOf(name) >= 0) {
                return true;
            }
        }
        return false;
    }
}
