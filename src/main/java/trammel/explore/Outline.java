package trammel.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.narrate.Narration;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.Planned;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Dependence;
import trammel.tree.Failure;
import trammel.tree.Program;

/** How a program's layers, stages, choices and objects correspond. */
final class Outline {
    final Planned planned;
    final Program program;
    final Plan plan;
    final List<Layer> layers;
    /** The stages that have a choice, in rising order. */
    final int[] choices;
    /** The first stage that can change without moving the object of its layer; past the last if none can. */
    final int firstHidden;

    private @Nullable Narration narration;
    private final int[] lastStages;
    private final int[] choiceOfStage;
    /** For each number of a figure, the layer that places it; -1 for a dimension. */
    private final int[] layerOfNumber;

    Outline(Solution solution) {
        this.planned = solution.planned();
        this.program = solution.program();
        this.plan = program.plan();
        this.choices = program.choiceStages();
        this.choiceOfStage = new int[program.stageCount()];
        Arrays.fill(choiceOfStage, -1);
        for (int i = 0; i < choices.length; i++) {
            choiceOfStage[choices[i]] = i;
        }
        this.firstHidden =
                Arrays.stream(choices).filter(this::isHidden).findFirst().orElse(program.stageCount());
        this.lastStages = plan.layers().stream()
                .mapToInt(layer -> program.lastStageUpTo(layer.to() - 1))
                .toArray();
        this.layers =
                IntStream.range(0, lastStages.length).mapToObj(this::describe).toList();
        Layout layout = plan.problem().layout();
        this.layerOfNumber = new int[layout.width()];
        for (Shape shape : layout.shapes()) {
            int at = layout.offset(shape);
            Arrays.fill(layerOfNumber, at, at + shape.width(), layerOfStep(shape.name()));
        }
        layout.numbers().forEach(name -> layerOfNumber[layout.indexOf(name)] = layerOfStep(name));
    }

    /** The plan in words. It is told once, by the first figure for which it is asked. */
    Narration narration(@Nullable Figure figure) {
        if (narration == null) {
            narration =
                    new Narration(plan, figure != null ? figure : plan.problem().sketch());
        }
        return narration;
    }

    private boolean isHidden(int stage) {
        Shape shape =
                plan.problem().shape(plan.steps().get(program.stepOf(stage)).name());
        return isOpen(stage) && (shape == null || shape.kind() == Shape.Kind.LINE);
    }

    /** The names of the numbers that a step defines. Of a block that mixes them with helpers, only the figure's. */
    private List<String> outputs(Definition step) {
        List<String> all = Multifunctions.outputs(step);
        List<String> own = all.stream()
                .filter(name -> plan.problem().layout().indexOf(name) >= 0)
                .toList();
        return own.isEmpty() ? all : own;
    }

    private Layer describe(int index) {
        Definition step = stepOf(index);
        Shape shape = plan.problem().shape(step.name());
        boolean alias = Set.of("at", "at3").contains(step.function())
                && plan.layers().get(index).from() + 1
                        == plan.layers().get(index).to()
                && step.inputs().stream().allMatch(name -> plan.indexOf(name) >= 0);
        int line = (shape == null ? step.place() : shape.place()).line();
        return new Layer(
                index,
                Expr.name(outputs(step).get(0)).owner(),
                line,
                !choicesOf(index).isEmpty(),
                alias);
    }

    /** Whether a step after this stage iterates, which makes each way through the tree below it costly. */
    boolean iteratesAfter(int stage) {
        return Arrays.stream(choices).anyMatch(later -> later > stage && program.degree(later) == Multifunction.MANY);
    }

    int size() {
        return lastStages.length;
    }

    /** The step that defines a layer's object. */
    Definition stepOf(int layer) {
        return plan.steps().get(plan.layers().get(layer).to() - 1);
    }

    /** The stage after which a layer's object is known. */
    int lastStage(int layer) {
        return layer < 0 ? 0 : lastStages[layer];
    }

    int layerOfStage(int stage) {
        return stage == 0 ? 0 : plan.layerOf(program.stepOf(stage));
    }

    /** The place of a stage in a branch, or -1 if it has one result at most. */
    int choiceOf(int stage) {
        return choiceOfStage[stage];
    }

    /** The stages of a layer whose result is open to choice. */
    List<Integer> choicesOf(int layer) {
        return IntStream.rangeClosed(lastStage(layer - 1) + 1, lastStage(layer))
                .filter(this::isOpen)
                .boxed()
                .toList();
    }

    /** Whether a layer's object can have several values: by a choice of its own, or by an earlier one that it is first to show. */
    boolean mayBranch(int layer) {
        return layers.get(layer).branches()
                || (firstHidden <= lastStage(layer)
                        && stagesBehind(layers.get(layer).name()).stream().anyMatch(this::isHidden));
    }

    boolean isOpen(int stage) {
        return choiceOfStage[stage] >= 0 && !program.isPicked(stage);
    }

    /** The layer that completes an object or a number; -1 if none does. A segment or a curve is complete with its points. */
    int layerOf(String name) {
        int layer = layerOfStep(name);
        Shape shape = plan.problem().shape(name);
        if (shape != null && shape.isMadeOfPoints()) {
            for (Shape end : shape.parts()) {
                layer = Math.max(layer, layerOfStep(end.name()));
            }
        }
        return layer;
    }

    private int layerOfStep(String name) {
        int step = plan.indexOf(name);
        return step < 0 ? -1 : plan.layerOf(step);
    }

    /** The slots of the numbers that an object, or a step's result, is made of. */
    int[] slotsOf(String name) {
        Shape shape = plan.problem().shape(name);
        if (shape != null && shape.isMadeOfPoints()) {
            return shape.parts().stream()
                    .flatMapToInt(end -> Arrays.stream(slotsOf(end.name())))
                    .toArray();
        }
        int step = plan.indexOf(name);
        return step < 0
                ? new int[0]
                : outputs(plan.steps().get(step)).stream()
                        .mapToInt(program::slotOf)
                        .toArray();
    }

    /** The stages whose results an object is computed from. */
    BitSet stagesBehind(String name) {
        Dependence dependence = program.dependence();
        return dependence.closure(Arrays.stream(slotsOf(name))
                .flatMap(slot -> Arrays.stream(dependence.ofSlot(slot)))
                .toArray());
    }

    /** A figure with only the objects of its first layers. */
    Figure first(int count, Figure figure) {
        double[] numbers = figure.numbers();
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = layerOfNumber[i] < count ? numbers[i] : Double.NaN;
        }
        return new Figure(figure.layout(), numbers);
    }

    /** The layer to which a failure belongs. A check runs as early as it can, often before its objects' layers. */
    int layerOf(Failure failure) {
        int first = layerOfStage(failure.stage());
        if (failure.slot() < 0) {
            return first;
        }
        int last = first;
        while (last + 1 < size() && lastStages[last + 1] == failure.stage()) {
            last++;
        }
        Constraint constraint = failure.constraint();
        Set<String> names = new HashSet<>();
        if (constraint == null) {
            names.add(failure.object());
        } else {
            constraint.shapes().forEach(shape -> names.add(shape.name()));
            constraint.numbers().forEach(number -> number.visitNames(name -> names.add(name.owner())));
        }
        return Math.min(last, names.stream().mapToInt(this::layerOf).reduce(first, Math::max));
    }

    /** The layers in which two branches differ. */
    List<Layer> differences(Branch one, Branch other) {
        return IntStream.range(0, choices.length)
                .filter(choice -> one.result(choice) != other.result(choice))
                .mapToObj(choice -> layers.get(layerOfStage(choices[choice])))
                .distinct()
                .toList();
    }
}
