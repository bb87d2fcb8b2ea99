package trammel.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Definition;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/** Sorts definitions so that each object of the figure comes right after the helpers that it is first to need. */
final class Layering {
    private Layering() {}

    /** Takes definitions that each stand after those that they use. */
    static List<List<Definition>> of(Problem problem, List<Definition> definitions) {
        Map<String, Integer> indices = new HashMap<>(2 * definitions.size());
        List<Integer> heads = new ArrayList<>();
        for (int i = 0; i < definitions.size(); i++) {
            for (String name : definitions.get(i).names()) {
                indices.put(name, i);
            }
            if (isOfTheFigure(problem, definitions.get(i))) {
                heads.add(i);
            }
        }
        // A helper that the user wrote is kept even if no object needs it: a constraint may.
        for (int i = definitions.size() - 1; i >= 0; i--) {
            if (definitions.get(i).isWritten() && !isOfTheFigure(problem, definitions.get(i))) {
                heads.add(i);
            }
        }
        BitSet placed = new BitSet();
        DependenceGraph unplaced = new DependenceGraph(
                definitions.size(), step -> inputs(problem, definitions.get(step), indices, placed));
        List<List<Definition>> layers = new ArrayList<>();
        List<Integer> layer = new ArrayList<>();
        for (int head : heads) {
            if (!placed.get(head)) {
                layer.clear();
                layer.add(head);
                // Most objects need no new helper, and so no search.
                int[] helpers = inputs(problem, definitions.get(head), indices, placed);
                if (helpers.length > 0) {
                    unplaced.reachedFrom(Arrays.stream(helpers).boxed().toList())
                            .forEachRemaining(layer::add);
                }
                Collections.sort(layer);
                List<Definition> steps = new ArrayList<>(layer.size());
                for (int step : layer) {
                    placed.set(step);
                    steps.add(definitions.get(step));
                }
                layers.add(steps);
            }
        }
        return layers;
    }

    /** The positions of the steps that a step reads, with a segment standing for its ends, less some to leave out. */
    static int[] inputs(Problem problem, Definition step, Map<String, Integer> indices, BitSet leftOut) {
        List<String> names = new ArrayList<>();
        step.arguments().forEach(argument -> argument.forEachName(name -> names.add(Sort.owner(name))));
        int own = indices.getOrDefault(step.name(), -1);
        int[] inputs = new int[2 * names.size()];
        int count = 0;
        for (String name : names) {
            Shape shape = indices.containsKey(name) ? null : problem.shape(name);
            boolean segment = shape != null && shape.kind() == Shape.Kind.SEGMENT;
            for (int end = 0; end < (segment ? 2 : 1); end++) {
                int index = indices.getOrDefault(
                        shape != null && segment ? shape.parts().get(end).name() : name, -1);
                boolean wanted = index >= 0 && index != own && !leftOut.get(index);
                for (int i = 0; wanted && i < count; i++) {
                    wanted = inputs[i] != index;
                }
                if (wanted) {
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
