package trammel.explore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import trammel.algebra.newton.DampedDescent;
import trammel.analysis.shape.Bend;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.PlacedCurves;
import trammel.model.Shape;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.tree.Branch;
import trammel.tree.Machine;

/**
 * Sets a plan's free values so that an object comes nearest a position, by damped Gauss-Newton steps. The damping is
 * the motion of the whole figure, so that the rest of it moves little. Every step keeps a checked figure.
 */
final class Drag {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 12;
    /** The longest step along a curved path, as a share of the figure's size. Short steps stay on the branch. */
    private static final double STRIDE = 0.1;

    private static final double STRIDE_GROWTH = 4;

    private final Outline outline;
    private final Machine machine;
    private final Shape shape;
    private final double size;
    private Branch branch;
    private Figure figure;
    private final int[] inputs;
    private double stride;

    /** How the step in hand would move each number of the figure, if all went straight. */
    private double[] foreseen = {};

    /** Starts from a course that has a figure. */
    Drag(Course course, Shape shape) {
        this.outline = course.outline;
        this.shape = shape;
        this.figure = Objects.requireNonNull(course.figure);
        this.size = figure.size();
        this.stride = STRIDE * size;
        course.tree.reach(course.branch, course.tree.lastStage());
        this.machine = course.tree.machine.copy();
        this.branch = course.branch;
        startNumericStepsHere();
        this.inputs = freeValuesBehind(outline, shape).stream()
                .mapToInt(outline.program::inputOf)
                .filter(slot -> slot >= 0 && movesTheShape(slot))
                .toArray();
    }

    /** The names of the free values that the steps of an object read, directly or not. */
    static List<String> freeValuesBehind(Outline outline, Shape shape) {
        Plan plan = outline.plan;
        int[] steps = Stream.concat(Stream.of(shape), shape.parts().stream())
                .mapToInt(part -> plan.indexOf(part.name()))
                .filter(step -> step >= 0)
                .toArray();
        return plan.graph().closure(steps).stream()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(plan.steps()::get)
                .filter(step -> step.function().equals(Multifunctions.FREE))
                .map(Definition::name)
                .toList();
    }

    boolean isFree() {
        return inputs.length > 0;
    }

    /** The other roots of a numeric step are numbered anew as it moves, so the present one becomes its first. */
    private void startNumericStepsHere() {
        for (Definition step : outline.plan.numericSteps()) {
            for (String name : step.names()) {
                machine.setInput(outline.program.inputOf(name), machine.value(outline.program.slotOf(name)));
            }
            int stage = outline.program.lastStageUpTo(outline.plan.indexOf(step.name()));
            branch = branch.with(outline.choiceOf(stage), 0);
        }
    }

    private boolean movesTheShape(int slot) {
        Figure probed = probe(slot, probeLength(slot));
        probed = probed != null ? probed : probe(slot, -probeLength(slot));
        if (probed == null) {
            return false;
        }
        Figure moved = probed;
        return Stream.concat(Stream.of(shape), shape.parts().stream())
                .anyMatch(part ->
                        !Likeness.same(null, figure.of(part), moved.of(part), AnalysisTolerance.DRAG_MOVES * size));
    }

    private double probeLength(int slot) {
        return AnalysisTolerance.NUDGE * Math.max(size, Math.abs(machine.value(slot)));
    }

    private @Nullable Figure probe(int slot, double by) {
        double value = machine.value(slot);
        machine.setInput(slot, value + by);
        Figure probed = machine.run(branch) ? machine.figure() : null;
        machine.setInput(slot, value);
        return probed;
    }

    /** Moves a point to the position, and a curve so that it passes through it. */
    Course towards(double x, double y) {
        DampedDescent.run(
                new Approach(x, y),
                distance(shape, figure, x, y),
                new DampedDescent.Schedule(
                        1,
                        2,
                        1 << MOST_HALVINGS,
                        2,
                        1 << MOST_HALVINGS,
                        MOST_STEPS,
                        AnalysisTolerance.NIL_LENGTH * size,
                        0,
                        Tolerance.ROUNDING));
        machine.setSize(figure.size());
        return new Course(new Tree(outline, machine), branch);
    }

    /** How far an object passes from a position. */
    static double distance(Shape shape, Figure in, double x, double y) {
        return norm(gap(shape, in, x, y));
    }

    private static double[] gap(Shape shape, Figure in, double x, double y) {
        double[] at = in.of(shape);
        return switch (shape.sort()) {
            case LINE -> new double[] {Likeness.leftOf(at, x, y)};
            case CIRCLE -> new double[] {Math.hypot(x - at[0], y - at[1]) - at[2]};
            case CURVE ->
                new double[] {
                    PlacedCurves.bounded(shape, in).stream()
                            .map(branch -> new Bend(branch).offset(new double[] {x, y}))
                            .min(Comparator.comparingDouble(Math::abs))
                            .orElse(Double.NaN)
                };
            default -> new double[] {at[0] - x, at[1] - y};
        };
    }

    private double[] direction(double x, double y) {
        double[] gap = gap(shape, figure, x, y);
        int width = figure.layout().numbersOffset();
        DMatrixRMaj ofGap = new DMatrixRMaj(gap.length, inputs.length);
        DMatrixRMaj ofAll = new DMatrixRMaj(width, inputs.length);
        for (int column = 0; column < inputs.length; column++) {
            double by = probeLength(inputs[column]);
            Figure probed = probe(inputs[column], by);
            if (probed == null) {
                by = -by;
                probed = probe(inputs[column], by);
            }
            double[] moved = probed == null ? gap : gap(shape, probed, x, y);
            for (int row = 0; row < gap.length; row++) {
                ofGap.set(row, column, (moved[row] - gap[row]) / by);
            }
            for (int row = 0; probed != null && row < width; row++) {
                ofAll.set(row, column, (probed.number(row) - figure.number(row)) / by);
            }
        }
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(ofGap, ofGap, null);
        CommonOps_DDRM.multAddTransA(AnalysisTolerance.DRAG_DAMPING, ofAll, ofAll, normal);
        for (int i = 0; i < inputs.length; i++) {
            normal.set(i, i, normal.get(i, i) * (1 + AnalysisTolerance.NIL_LENGTH) + AnalysisTolerance.LEAST_PIVOT);
        }
        DMatrixRMaj step = new DMatrixRMaj(inputs.length, 1);
        if (!CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(-1, ofGap, new DMatrixRMaj(gap), null), step)) {
            return new double[inputs.length];
        }
        DMatrixRMaj motion = CommonOps_DDRM.mult(ofAll, step, null);
        double share = Math.min(1, stride / CommonOps_DDRM.elementMaxAbs(motion));
        CommonOps_DDRM.scale(share, step);
        CommonOps_DDRM.scale(share, motion);
        foreseen = motion.getData();
        return step.getData();
    }

    /** The steps towards one position. Damping divides the length of a step, which far from a curved path overshoots. */
    private final class Approach implements DampedDescent.Steps {
        private final double x;
        private final double y;
        private double[] from = {};
        private double[] step = {};
        private double share;

        Approach(double x, double y) {
            this.x = x;
            this.y = y;
        }

        @Override
        public boolean linearise() {
            from = Arrays.stream(inputs).mapToDouble(machine::value).toArray();
            step = isFree() ? direction(x, y) : step;
            return isFree();
        }

        @Override
        public double tryStep(double damping) {
            // A shorter step may do better still, so halving goes on for as long as it helps.
            double least = errorAt(1 / damping);
            share = 1 / damping;
            for (int i = 0; i < MOST_HALVINGS; i++) {
                double shorter = errorAt(share / 2);
                if (!(shorter < least)) {
                    break;
                }
                least = shorter;
                share /= 2;
            }
            return least;
        }

        private double errorAt(double part) {
            setInputs(from, step, part);
            Figure moved = machine.solve(branch);
            setInputs(from, step, 0);
            return moved == null ? Double.NaN : distance(shape, moved, x, y);
        }

        @Override
        public void accept() {
            setInputs(from, step, share);
            Figure before = figure;
            figure = Objects.requireNonNull(machine.solve(branch));
            startNumericStepsHere();
            // Along a straight path there is no other branch to stray to, and the way may be far longer than the size.
            boolean straight = IntStream.range(0, foreseen.length)
                    .allMatch(i -> Math.abs(figure.number(i) - before.number(i) - foreseen[i])
                            <= AnalysisTolerance.CLEAR_MOVE * stride);
            stride = straight ? STRIDE_GROWTH * stride : STRIDE * size;
        }
    }

    private void setInputs(double[] from, double[] step, double share) {
        for (int i = 0; i < inputs.length; i++) {
            machine.setInput(inputs[i], share == 0 ? from[i] : from[i] + share * step[i]);
        }
    }

    private static double norm(double[] gap) {
        return gap.length == 1 ? Math.abs(gap[0]) : Math.hypot(gap[0], gap[1]);
    }
}
