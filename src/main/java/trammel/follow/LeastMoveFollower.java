package trammel.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.planner.Planned;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Variable;
import trammel.planner.reduce.WholeSystem;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * Carries a whole figure along by {@link Continuation}, with the least movement: a rough sketch to the figure that it
 * means, or a figure that can move to new dimensions, so that its free values give way.
 */
public final class LeastMoveFollower {

    private final Guide guide;
    private final Map<String, Expr> measures;
    private final Program program;
    private final AtomicReference<@Nullable Run> idle = new AtomicReference<>();

    public LeastMoveFollower(Planned.Link link, Program program) {
        this.guide = link.guide();
        this.measures = link.measures();
        this.program = program;
    }

    /** The figure that a guide continues into as its errors shrink to nothing; null if it cannot be followed there. */
    public static @Nullable Guide follow(Guide guide, double size) {
        WholeSystem whole = new WholeSystem(guide);
        double[] x = whole.valuesIn(guide);
        return x.length > 0 && whole.newton(whole.workspace()).track(x, size) ? whole.guideAt(x) : null;
    }

    /** Sets the machine's inputs for its dimensions and runs it. Null if the figure cannot be followed there. */
    @Nullable
    public Figure follow(Machine machine, double[] dimensions) {
        Run run = idle.getAndSet(null);
        if (run == null) {
            run = new Run(new WholeSystem(guide));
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

        Run(WholeSystem whole) {
            Problem problem = program.plan().problem();
            workspace = whole.workspace();
            newton = whole.newton(workspace);
            anchor = whole.valuesIn(guide);
            parameters = whole.equations().parameters().stream()
                    .mapToInt(problem.dimensions()::indexOf)
                    .toArray();
            inputs = measures.keySet().stream().mapToInt(program::inputOf).toArray();
            List<Expr> formulas =
                    measures.values().stream().map(whole::withConstants).toList();
            measured = new Equations(formulas, whole.equations().unknowns()).workspace();
            for (int i = 0; i < anchor.length; i++) {
                Variable variable = whole.variables().get(i);
                if (variable.node() != null && !variable.node().points().isEmpty()) {
                    int at = problem.layout().offset(variable.node().points().get(0));
                    coordinates.add(
                            new int[] {at + variable.node().coordinates().indexOf(variable), i});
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
            double slack = figure == null
                    ? 0
                    : Tolerance.AGREES * figure.size()
                            + Tolerance.MILD_MISS
                                    * program.plan().problem().setting().tolerance();
            for (int i = 0; figure != null && i < coordinates.size(); i++) {
                int[] pair = coordinates.get(i);
                figure = Math.abs(figure.number(pair[0]) - x[pair[1]]) <= slack ? figure : null;
            }
            return figure;
        }
    }
}
