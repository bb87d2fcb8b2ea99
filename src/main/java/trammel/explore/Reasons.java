package trammel.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Dimensions;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/** Gathers the {@link Explanation} of an object from the plan and the problem. */
final class Reasons {
    private static final int MOST_HELPERS = 12;
    private static final int SHORT_FORMULA = 5;

    private final Course course;
    private final Outline outline;
    private final Plan plan;

    Reasons(Course course) {
        this.course = course;
        this.outline = course.outline;
        this.plan = outline.plan;
    }

    Explanation of(String name) {
        Shape shape = plan.problem().shape(name);
        int step = plan.indexOf(name);
        List<Constraint> constraints = constraints(name);
        Set<Integer> lines = new TreeSet<>();
        if (shape != null) {
            lines.add(shape.place().line());
        }
        Dimensions dimensions = plan.problem().dimensions();
        for (Constraint constraint : constraints) {
            lines.add(constraint.place().line());
            constraint.numbers().stream()
                    .flatMap(number -> number.names().stream())
                    .mapToInt(dimensions::indexOf)
                    .filter(index -> index >= 0)
                    .forEach(index ->
                            lines.add(dimensions.list().get(index).place().line()));
        }
        if (step >= 0) {
            lines.add(plan.steps().get(step).place().line());
        }
        lines.remove(0);
        return new Explanation(
                name, words(shape, step), step < 0 ? List.of() : helpers(step), constraints, List.copyOf(lines));
    }

    /** A step in words, with a helper that is only a short formula written out rather than named. */
    static String words(Plan plan, Definition step) {
        return Words.of(
                plan,
                step.withArguments(step.arguments().stream()
                        .map(argument -> argument.substitute(name -> shortFormula(plan, name)))
                        .toList()));
    }

    private static @Nullable Expr shortFormula(Plan plan, String name) {
        int index = plan.problem().layout().indexOf(name) < 0 ? plan.indexOf(name) : -1;
        Definition step = index < 0 ? null : plan.steps().get(index);
        boolean plain = step != null && !step.isWritten() && step.function().equals(Definition.VALUE);
        return step != null && plain && step.arguments().get(0).size() <= SHORT_FORMULA
                ? step.arguments().get(0)
                : null;
    }

    private String words(@Nullable Shape shape, int step) {
        if (step >= 0) {
            return words(plan, plan.steps().get(step));
        }
        return shape == null
                ? "a dimension"
                : shape.isFrame()
                        ? "part of the frame"
                        : "the segment from " + shape.parts().get(0) + " to "
                                + shape.parts().get(1);
    }

    private List<Explanation.Helper> helpers(int step) {
        Set<Integer> found = new TreeSet<>();
        Deque<Integer> next = new ArrayDeque<>(List.of(step));
        while (!next.isEmpty()) {
            for (int input : plan.inputsOf(next.remove())) {
                if (found.size() < MOST_HELPERS && isHelper(plan.steps().get(input)) && found.add(input)) {
                    next.add(input);
                }
            }
        }
        return found.stream().map(index -> helper(plan.steps().get(index))).toList();
    }

    private boolean isHelper(Definition step) {
        return plan.problem().shape(step.name()) == null
                && plan.problem().layout().indexOf(step.name()) < 0;
    }

    private Explanation.Helper helper(Definition step) {
        int stage = Arrays.stream(outline.slotsOf(step.name()))
                .map(outline.program.dependence()::stageOf)
                .reduce(0, Math::max);
        double[] numbers = course.tree.reach(course.branch, stage) ? course.tree.numbersOf(step.name()) : new double[0];
        List<Double> known = Arrays.stream(numbers).allMatch(Double::isFinite)
                ? Arrays.stream(numbers).boxed().toList()
                : List.of();
        return new Explanation.Helper(step.name(), Multifunctions.of(step).sort(), words(plan, step), known);
    }

    /**
     * The constraints on the object, on its other names and on the curves that hang on it, of which it is the last
     * point to be placed.
     */
    private List<Constraint> constraints(String name) {
        Shape own = plan.problem().shape(name);
        boolean isPoint = own != null && own.kind() == Shape.Kind.POINT;
        int layer = isPoint ? origin(name) : outline.layerOf(name);
        List<Constraint> found = new ArrayList<>();
        for (Constraint constraint : plan.problem().constraints()) {
            Set<String> named = new HashSet<>();
            constraint.shapes().forEach(shape -> named.add(shape.name()));
            constraint.numbers().forEach(number -> number.forEachName(field -> named.add(Sort.owner(field))));
            boolean ties = isPoint
                    ? layer >= 0 && named.stream().mapToInt(this::origin).reduce(-1, Math::max) == layer
                    : named.contains(name);
            if (ties) {
                found.add(constraint);
            }
        }
        return isPoint ? withoutIdleCurves(found, layer) : found;
    }

    /** A curve that is merely centred on a point, and touches nothing earlier, has no part in placing it. */
    private List<Constraint> withoutIdleCurves(List<Constraint> found, int layer) {
        Set<Shape> tied = new HashSet<>();
        for (Constraint constraint : found) {
            if (constraint.shapes().stream().anyMatch(shape -> origin(shape.name()) < layer)) {
                tied.addAll(constraint.shapes());
            }
        }
        return found.stream()
                .filter(constraint -> constraint.shapes().stream()
                        .noneMatch(shape -> shape.kind() == Shape.Kind.CIRCLE && !tied.contains(shape)))
                .toList();
    }

    /** The layer that decides where something lies: that of a point's first name, or of a circle's centre. */
    private int origin(String name) {
        Shape shape = plan.problem().shape(name);
        if (shape != null && shape.kind() == Shape.Kind.SEGMENT) {
            return Math.max(
                    origin(shape.parts().get(0).name()),
                    origin(shape.parts().get(1).name()));
        }
        int layer = outline.layerOf(name);
        if (layer < 0) {
            return layer;
        }
        Definition step = outline.stepOf(layer);
        boolean follows = outline.layers.get(layer).alias() || step.function().equals("mkcir");
        int centre = follows ? outline.layerOf(step.arguments().get(0).text()) : -1;
        return centre >= 0 && centre < layer ? origin(outline.layers.get(centre).name()) : layer;
    }

    /** The earlier layers with a choice on which a layer's object, or its failure, depends; the nearest first. */
    List<Layer> choicesBehind(int layer) {
        BitSet stages = outline.stagesBehind(outline.layers.get(layer).name());
        if (course.failure != null && course.reach == layer) {
            stages.or(outline.program.dependence().causes(course.failure));
        }
        return stages.stream()
                .filter(outline::isOpen)
                .mapToObj(stage -> outline.layers.get(outline.layerOfStage(stage)))
                .filter(earlier -> earlier.index() < layer)
                .distinct()
                .sorted(Comparator.comparingInt(Layer::index).reversed())
                .toList();
    }
}
