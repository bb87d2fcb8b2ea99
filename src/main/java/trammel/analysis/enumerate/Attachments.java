package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.TapeBuilder;
import trammel.model.Constraint;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.planner.reduce.Stated;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * Finds the subtrees that hang on a few placed points, by constraints that no displacement changes. Such a subtree has
 * the same count wherever those points lie as they do to each other: a triangle on a bar folds two ways, wherever the
 * bar is. That lets counts multiply along a strip, where no part is independent of the one before.
 */
final class Attachments {
    private static final int MOST_POINTS = 4;

    private Attachments() {}

    /**
     * For each stage, the slots of the coordinates of the points that its subtree hangs on; null where it is not such a one.
     *
     * @param parents the elimination tree of the stages after {@code top}
     */
    static int[][] of(Space space, int[] parents, int top) {
        Program program = space.program();
        Problem problem = program.plan().problem();
        int[][] attachments = new int[parents.length][];
        if (!space.gates().isEmpty()
                || space.raw()
                || program.plan().isLoose()
                || !problem.definitions().isEmpty()
                || problem.hasPicks()) {
            return attachments;
        }
        // A subtree is tied if it has a step for anything but a point, or a constraint that speaks of the plane.
        boolean[] tied = new boolean[parents.length];
        List<Set<Shape>> points = new ArrayList<>();
        for (int stage = 0; stage < parents.length; stage++) {
            points.add(new HashSet<>());
            tied[stage] = stage == 0
                    || !placesPoint(program, stage)
                    || Arrays.stream(program.dependence().ofStage(stage)).anyMatch(read -> !placesPoint(program, read));
        }
        for (Constraint constraint : problem.allConstraints()) {
            List<Shape> named = new ArrayList<>();
            constraint.shapes().forEach(shape -> named.addAll(pointsOf(program, shape)));
            constraint
                    .numbers()
                    .forEach(number -> number.forEachName(name -> Optional.ofNullable(
                                    problem.shape(Expr.name(name).owner()))
                            .ifPresent(named::add)));
            boolean absolute = constraint.predicate().has(Predicate.Trait.ABSOLUTE)
                    || named.stream().anyMatch(shape -> shape.kind() != Shape.Kind.POINT)
                    || constraint.reads().stream().anyMatch(number -> Double.isNaN(Stated.value(problem, number)));
            for (Shape shape : named) {
                tied[stageOf(program, shape)] |= absolute;
            }
            points.get(named.stream()
                            .mapToInt(shape -> stageOf(program, shape))
                            .max()
                            .orElse(0))
                    .addAll(named);
        }
        for (int stage = parents.length - 1; stage > top; stage--) {
            int own = stage;
            Set<Shape> outer = points.set(stage, Set.of());
            boolean few = !tied[stage] && outer.size() <= 4 * MOST_POINTS;
            if (few) {
                outer.removeIf(point -> stageOf(program, point) >= own);
            }
            if (few && outer.size() <= MOST_POINTS) {
                attachments[stage] = outer.stream()
                        .sorted(Comparator.comparing(Shape::name))
                        .flatMapToInt(point -> slotsOf(program, point))
                        .toArray();
            }
            tied[parents[stage]] |= !few;
            if (few) {
                points.get(parents[stage]).addAll(outer);
            }
        }
        return attachments;
    }

    /** How some points lie to each other: where each is in a frame that the first two give. */
    static double[] shapeOf(int[] slots, Machine machine) {
        if (machine.program().plan().problem().setting().spatial()) {
            return shapeInSpace(slots, machine);
        }
        double[] shape = new double[slots.length];
        double cos = 1, sin = 0;
        for (int i = 2; i < slots.length; i += 2) {
            double dx = machine.value(slots[i]) - machine.value(slots[0]);
            double dy = machine.value(slots[i + 1]) - machine.value(slots[1]);
            double length = Math.hypot(dx, dy);
            if (i == 2 && length > 0) {
                cos = dx / length;
                sin = dy / length;
            }
            shape[i] = dx * cos + dy * sin;
            shape[i + 1] = dy * cos - dx * sin;
        }
        return shape;
    }

    /** Their distances. A mirror image has as many figures, since no constraint in space tells left from right. */
    private static double[] shapeInSpace(int[] slots, Machine machine) {
        return IntStream.range(0, slots.length / 3)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, i)
                        .mapToDouble(j -> Math.sqrt(IntStream.range(0, 3)
                                .mapToDouble(axis -> Math.pow(
                                        machine.value(slots[3 * i + axis]) - machine.value(slots[3 * j + axis]), 2))
                                .sum())))
                .toArray();
    }

    /** A segment stands for its ends, and a circle whose radius no choice changes for its named points. */
    private static List<Shape> pointsOf(Program program, Shape shape) {
        boolean steady = shape.sort() != Sort.CIRCLE
                || slotsOf(program, shape)
                        .skip(2)
                        .allMatch(slot -> program.dependence().stageOf(slot) == 0);
        return steady && !shape.parts().isEmpty() ? shape.parts() : List.of(shape);
    }

    private static boolean placesPoint(Program program, int stage) {
        Shape shape = program.plan()
                .problem()
                .shape(program.plan().steps().get(program.stepOf(stage)).name());
        return shape != null && shape.kind() == Shape.Kind.POINT;
    }

    private static int stageOf(Program program, Shape shape) {
        return slotsOf(program, shape).map(program.dependence()::stageOf).max().orElse(0);
    }

    private static IntStream slotsOf(Program program, Shape shape) {
        if (shape.isFrame()) {
            return IntStream.range(0, program.plan().problem().setting().spatial() ? 3 : 2)
                    .map(axis -> TapeBuilder.ZERO);
        }
        int offset = program.plan().problem().layout().offset(shape);
        return IntStream.range(offset, offset + shape.width()).map(program::figureSlot);
    }
}
