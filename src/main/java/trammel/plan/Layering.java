package trammel.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Definition;
import trammel.model.Problem;
import trammel.model.Shape;

/** Sorts definitions so that each object of the figure comes right after the helpers that it is first to need. */
final class Layering {
    private final Problem problem;
    private final List<Definition> definitions;
    private final Map<String, Integer> indices = new HashMap<>();
    private final BitSet placed = new BitSet();

    private Layering(Problem problem, List<Definition> definitions) {
        this.problem = problem;
        this.definitions = definitions;
        for (int i = 0; i < definitions.size(); i++) {
            for (String name : definitions.get(i).names()) {
                indices.put(name, i);
            }
        }
    }

    static List<List<Definition>> of(Problem problem, List<Definition> definitions) {
        return new Layering(problem, definitions).layers();
    }

    /** The names that a step reads, with a segment standing for its ends. */
    static List<String> inputs(Problem problem, Definition step) {
        List<String> inputs = new ArrayList<>();
        for (String name : step.inputs()) {
            Shape shape = problem.shape(name);
            if (shape != null && shape.kind() == Shape.Kind.SEGMENT) {
                shape.parts().forEach(end -> inputs.add(end.name()));
            } else {
                inputs.add(name);
            }
        }
        return inputs;
    }

    private List<List<Definition>> layers() {
        List<List<Definition>> layers = new ArrayList<>();
        for (int i = 0; i < definitions.size(); i++) {
            if (isOfTheFigure(definitions.get(i))) {
                layers.add(withHelpers(i));
            }
        }
        // A helper that the user wrote is kept even if no object needs it: a constraint may.
        for (int i = definitions.size() - 1; i >= 0; i--) {
            if (!placed.get(i) && definitions.get(i).isWritten()) {
                layers.add(withHelpers(i));
            }
        }
        return layers;
    }

    private boolean isOfTheFigure(Definition step) {
        for (String name : step.names()) {
            if (problem.shape(name) != null || problem.layout().indexOf(name) >= 0) {
                return true;
            }
        }
        return false;
    }

    private List<Definition> withHelpers(int last) {
        List<Integer> needed = new ArrayList<>(List.of(last));
        placed.set(last);
        for (int next = 0; next < needed.size(); next++) {
            for (String name : inputs(problem, definitions.get(needed.get(next)))) {
                Integer index = indices.get(name);
                if (index != null && !placed.get(index)) {
                    placed.set(index);
                    needed.add(index);
                }
            }
        }
        Collections.sort(needed);
        List<Definition> layer = new ArrayList<>(needed.size());
        needed.forEach(index -> layer.add(definitions.get(index)));
        return layer;
    }
}
