package trammel.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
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
     * What the planner knows about its steps beyond their text.
     *
     * @param sketchResults by a step's name, the result that the sketch means, from 0; absent for the first
     * @param guaranteed the constraints that hold by construction, which need no early check
     * @param freedoms by name, what is known of the free values that the planner picked
     *
     * @param assumptions what the plan takes for granted on every branch
     */
    public record Facts(
            Map<String, Integer> sketchResults,
            Set<Constraint> guaranteed,
            List<Guard> guards,
            Map<String, Freedom> freedoms,
            Repeats repeats,
            List<Assumption> assumptions) {}

    private final Problem problem;
    private final List<Definition> steps = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Integer> indices;
    private final Map<String, Definition> spare = new HashMap<>();
    private final Reason[] reasons;
    private final Facts facts;
    private final boolean shortcut;
    private final boolean loose;

    /**
     * Sorts definitions into layers. The planner's helpers that nothing needs are left out.
     *
     * @param definitions each after those that it uses, and together defining the whole figure
     * @param reasons one for each of them
     */
    public Plan(Problem problem, List<Definition> definitions, List<Reason> reasons, Facts facts) {
        this.problem = problem;
        this.indices = new HashMap<>(2 * definitions.size());
        this.facts = facts;
        this.shortcut = facts.assumptions().stream().anyMatch(Assumption.Steady.class::isInstance);
        this.loose = facts.freedoms().values().stream().anyMatch(freedom -> !freedom.gauge());
        for (int i = 0; i < definitions.size(); i++) {
            Integer position = i;
            definitions.get(i).names().forEach(name -> indices.put(name, position));
        }
        int[] ranks = Layering.ranks(problem, definitions, indices);
        long[] order = new long[ranks.length];
        Arrays.setAll(order, i -> (long) ranks[i] << Integer.SIZE | i);
        Arrays.sort(order);
        int[] positions = new int[ranks.length];
        this.reasons = new Reason[ranks.length];
        for (int next = 0; next < order.length; next++) {
            int i = (int) order[next];
            Definition step = definitions.get(i);
            positions[i] = next;
            if (ranks[i] == Layering.UNUSED) {
                spare.put(step.name(), step);
                step.names().forEach(indices::remove);
            } else {
                steps.add(step);
                this.reasons[next] = reasons.get(i);
                if (next + 1 == order.length || ranks[(int) order[next + 1]] != ranks[i]) {
                    layers.add(new Layer(
                            step.name(),
                            layers.isEmpty() ? 0 : layers.get(layers.size() - 1).to(),
                            next + 1));
                }
            }
        }
        indices.replaceAll((name, position) -> positions[position]);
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
        return Layering.inputs(problem, steps.get(step), step, indices);
    }

    /** Which steps read which, by their positions. */
    public DependenceGraph graph() {
        return new DependenceGraph(steps.size(), this::inputsOf);
    }

    /** Why a step is right. */
    public Reason reasonOf(Definition step) {
        return reasons[indexOf(step.name())];
    }

    /** What a step takes for granted. */
    public List<Assumption> assumptionsOf(Definition step) {
        List<Assumption> assumptions = reasonOf(step).grounds().assumptions();
        if (Multifunctions.of(step).meaning() instanceof Multifunction.Computed
                && !step.arguments().isEmpty()
                && reasonOf(step).basis() != Reason.Basis.DIRECTION) {
            assumptions.add(new Assumption.Determinate(step.name()));
        }
        return assumptions;
    }

    /** The grounds of a step together with those of the helpers that lead to it from the objects before. */
    public Grounds groundsWithHelpers(int last) {
        Grounds all = Grounds.NONE;
        DependenceGraph helpers = new DependenceGraph(steps.size(), step -> Arrays.stream(inputsOf(step))
                .filter(input -> problem.shape(steps.get(input).name()) == null)
                .toArray());
        for (int step : helpers.closure(last).stream().toArray()) {
            all = all.and(reasonOf(steps.get(step)).grounds());
        }
        return all;
    }

    /** Whether it spares a numeric step by holding to the drawn figure's symmetries, so that another plan has a fuller tree. */
    public boolean isShortcut() {
        return shortcut;
    }

    /** Whether some free value does more than shift or turn a whole part. */
    public boolean isLoose() {
        return loose;
    }

    /** The steps that are free values. */
    public List<Definition> freeValues() {
        return stepsOf(Multifunctions.FREE);
    }

    /** Expressions in a figure's numbers that are zero while the planner's free values stay as they are in that figure. */
    public List<Expr> heldAt(Figure figure) {
        List<Expr> held = new ArrayList<>();
        for (Definition free : freeValues()) {
            Freedom freedom = facts.freedoms().get(free.name());
            List<Expr> kept = freedom != null && freedom.subject() != null
                    ? freedom.subject().keptAt(figure)
                    : problem.layout().indexOf(free.name()) >= 0 ? List.of(Expr.name(free.name())) : List.of();
            kept.forEach(each -> held.add(each.plus(-figure.evaluate(each))));
        }
        return held;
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
