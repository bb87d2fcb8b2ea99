package trammel.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * Carries the free values and the starts of numeric steps from the compiled figure to new dimensions, so that an edit
 * moves little and jumps to no other root.
 */
final class Follower {
    /** The plan's figure is the followed one if they agree within this share of its size. */
    private static final double AGREES = 1e-4;

    private final Supplier<Tracker> source;
    private final Map<String, Expr> measures;
    private final Program program;
    private final AtomicReference<@Nullable Run> idle = new AtomicReference<>();

    Follower(Supplier<Tracker> source, Map<String, Expr> measures, Program program) {
        this.source = source;
        this.measures = measures;
        this.program = program;
    }

    /** Sets the machine's inputs for its dimensions and runs it. Null if the figure cannot be followed there. */
    @Nullable
    Figure follow(Machine machine, double[] dimensions) {
        Run run = idle.getAndSet(null);
        if (run == null) {
            synchronized (this) {
                run = new Run(source.get());
            }
        }
        Figure figure = run.follow(machine, dimensions);
        idle.set(run);
        return figure;
    }

    /** The numbers of one thread. */
    private final class Run {
        private final Equations.Workspace workspace;
        private final Newton newton;
        private final double[] anchor;
        private final int[] parameters;
        private final Equations.Workspace measured;
        private final int[] inputs;

        /** Pairs of an index into a figure and the unknown that it should equal. */
        private final List<int[]> coordinates = new ArrayList<>();

        Run(Tracker tracker) {
            Problem problem = program.plan().problem();
            workspace = tracker.workspace();
            newton = new Newton(workspace, tracker.angles(), tracker.weights());
            anchor = tracker.drawn();
            parameters = tracker.equations().parameters().stream()
                    .mapToInt(problem.dimensions()::indexOf)
                    .toArray();
            inputs = measures.keySet().stream().mapToInt(program::inputOf).toArray();
            List<Expr> formulas =
                    measures.values().stream().map(tracker::withConstants).toList();
            measured = new Equations(formulas, tracker.equations().unknowns()).workspace();
            for (int i = 0; i < anchor.length; i++) {
                Variable variable = tracker.variables().get(i);
                if (variable.node != null && !variable.node.points.isEmpty()) {
                    int at = problem.layout().offset(variable.node.points.get(0));
                    coordinates.add(new int[] {at + (variable == variable.node.x ? 0 : 1), i});
                }
            }
        }

        @Nullable
        Figure follow(Machine machine, double[] dimensions) {
            for (int i = 0; i < parameters.length; i++) {
                workspace.setParameter(i, dimensions[parameters[i]]);
            }
            double[] x = anchor.clone();
            if (!newton.track(x, machine.size())) {
                return null;
            }
            measured.evaluate(x);
            for (int i = 0; i < inputs.length; i++) {
                if (inputs[i] >= 0) {
                    machine.setInput(inputs[i], measured.residual(i));
                }
            }
            Figure figure = machine.solve(program.sketchBranch());
            double slack = figure == null ? 0 : AGREES * figure.size();
            for (int i = 0; figure != null && i < coordinates.size(); i++) {
                int[] pair = coordinates.get(i);
                figure = Math.abs(figure.number(pair[0]) - x[pair[1]]) <= slack ? figure : null;
            }
            return figure;
        }
    }
}
