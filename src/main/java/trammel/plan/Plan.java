package trammel.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Problem;

/** A problem's construction: definitions sorted into layers, and the result of each that the sketch means. */
public final class Plan {
    /** The steps from {@code from} up to {@code to}: one object or number of the figure, after its new helpers. */
    public record Layer(String name, int from, int to) {}

    /** Whether two true branches can give one figure. */
    public enum Repeats {
        NEVER,
        POSSIBLE,
        /** Nothing ties the figure to the plane, so a turned or shifted copy is a repeat too. */
        DISPLACED
    }

    /**
     * A consequence of the constraints that is checked by itself, mostly so that a branch does not repeat another.
     *
     * @param subject the length that must be positive; for any other condition, what its failure means
     */
    public record Guard(Condition condition, String subject) {}

    /**
     * What the planner knows about its steps beyond their text.
     *
     * @param sketchResults by a step's name, the result that the sketch means, from 0; absent for the first
     * @param guaranteed the constraints that hold by construction, which need no early check
     * @param freedoms by name, what is known of the free values that the planner picked
     * @param doubt why the tree may lack some figures, or null
     */
    public record Facts(
            Map<String, Integer> sketchResults,
            Set<Constraint> guaranteed,
            List<Guard> guards,
            Map<String, Freedom> freedoms,
            Repeats repeats,
            @Nullable String doubt) {}

    /**
     * What a free value stands for.
     *
     * @param gauge whether it only shifts or turns a whole separate part of the figure
     *
     */
    public record Freedom(boolean gauge) {}

    private final Problem problem;
    private final List<Definition> steps = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Definition> spare = new HashMap<>();
    private final Facts facts;

    /**
     * Sorts definitions into layers. The planner's helpers that nothing needs are left out.
     *
     * @param definitions each after those that it uses, and together defining the whole figure
     */
    public Plan(Problem problem, List<Definition> definitions, Facts facts) {
        this.problem = problem;
        this.facts = facts;
        for (List<Definition> layer : Layering.of(problem, definitions)) {
            int from = steps.size();
            for (Definition step : layer) {
                step.names().forEach(name -> indices.put(name, steps.size()));
                steps.add(step);
            }
            layers.add(new Layer(steps.get(steps.size() - 1).name(), from, steps.size()));
        }
        for (Definition step : definitions) {
            if (!indices.containsKey(step.name())) {
                spare.put(step.name(), step);
            }
        }
    }

    /** A helper that was left out because no step needs it, though a guard may; or null. */
    public @Nullable Definition spare(String name) {
        return spare.get(name);
    }

    public Problem problem() {
        return problem;
    }

    public List<Definition> steps() {
        return Collections.unmodifiableList(steps);
    }

    public List<Layer> layers() {
        return Collections.unmodifiableList(layers);
    }

    public Facts facts() {
        return facts;
    }

    /** The position of the step that defines a name, or -1. A segment has no step: its ends do. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    /** The position of the layer that holds a step. */
    public int layerOf(int step) {
        int low = 0;
        int high = layers.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (step < layers.get(middle).to()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The positions of the steps whose results a step reads. */
    public int[] inputsOf(int step) {
        return Layering.inputs(problem, steps.get(step)).stream()
                .mapToInt(this::indexOf)
                .filter(index -> index >= 0)
                .distinct()
                .toArray();
    }

    /** The steps that are free values. */
    public List<Definition> freeValues() {
        return stepsOf(Multifunctions.FREE);
    }

    /** The steps that iterate. */
    public List<Definition> numericSteps() {
        return stepsOf(Multifunctions.NUMERIC);
    }

    private List<Definition> stepsOf(String function) {
        List<Definition> found = new ArrayList<>();
        for (Definition step : steps) {
            if (step.function().equals(function)) {
                found.add(step);
            }
        }
        return found;
    }
}
