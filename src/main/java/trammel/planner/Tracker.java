package trammel.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.RowEchelon;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;

/**
 * The whole reduced problem as one system, with every sense as drawn. It carries the guide to a figure that satisfies
 * the constraints, continuously and with the least movement, and it gives the rank that tells what is truly free. It
 * only guides: every answer comes from running the plan.
 */
final class Tracker {
    /** What moving a helper variable costs, beside a point of the user's. */
    private static final double HELPER_WEIGHT = 1e-3;

    private static final double ANCHOR_WEIGHT = 1e6;

    private final Reduced system;
    private final List<Variable> variables = new ArrayList<>();
    private final Equations equations;

    /** The counts leave out the equations and variables of parts, which say nothing new. */
    Tracker(Reduced system, int equationCount, int variableCount) {
        this.system = system;
        for (Variable variable : system.variables.subList(0, variableCount)) {
            if (variable.isSought() && !isOfTheFrame(variable)) {
                variables.add(variable);
            }
        }
        this.equations = new Equations(
                residuals(system, equationCount).stream()
                        .map(this::withConstants)
                        .toList(),
                variables.stream().map(Variable::key).toList());
    }

    private static List<Expr> residuals(Reduced system, int equationCount) {
        List<Expr> residuals = new ArrayList<>();
        for (Equation equation : system.equations.subList(0, equationCount)) {
            if (equation.role != Equation.Role.DERIVED) {
                residuals.add(equation.residual());
            }
        }
        for (Span span : system.spans) {
            if (span.length != null && span.direction == null) {
                residuals.add(span.vector().length().minus(span.length.ref));
            }
        }
        return residuals;
    }

    /** Whether the guide satisfies the constraints already, well enough to take ranks in. */
    static boolean holds(Reduced system, int equationCount, boolean withDimensions) {
        for (int i = 0; i < equationCount; i++) {
            Equation equation = system.equations.get(i);
            double slack = 10 * Tolerance.HOLDS * (equation.periodic ? 360 : system.size);
            if ((withDimensions || !equation.metric) && !(Math.abs(system.drawn(equation.residual())) <= slack)) {
                return false;
            }
        }
        for (Span span : system.spans) {
            double gap = span.length == null ? 0 : span.a.drawnDistance(span.b) - span.length.drawn;
            if (!(Math.abs(gap) <= 10 * Tolerance.HOLDS * system.size)) {
                return false;
            }
        }
        return true;
    }

    private boolean isOfTheFrame(Variable variable) {
        return variable.node == system.origin()
                || (variable.axis != null && variable.axis.isFrame() && variable.isSought());
    }

    /** An expression in the tracker's own unknowns and the dimensions. */
    Expr withConstants(Expr expr) {
        return expr.substitute(name -> {
            Variable variable = system.variable(name);
            return variable == null || (variable.isSought() && !isOfTheFrame(variable))
                    ? null
                    : Expr.of(variable.drawn);
        });
    }

    List<Variable> variables() {
        return variables;
    }

    Equations equations() {
        return equations;
    }

    double[] drawn() {
        double[] x = new double[variables.size()];
        Arrays.setAll(x, i -> variables.get(i).drawn);
        return x;
    }

    void setDrawn(double[] x) {
        for (int i = 0; i < x.length; i++) {
            variables.get(i).drawn = x[i];
        }
    }

    boolean[] angles() {
        boolean[] angles = new boolean[variables.size()];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = variables.get(i).kind == Variable.Kind.HEADING;
        }
        return angles;
    }

    /** Each of the user's points and radii counts once. A made-up guide keeps its first bar where it is. */
    double[] weights() {

        double[] weights = new double[variables.size()];
        for (int i = 0; i < weights.length; i++) {
            Variable variable = variables.get(i);
            Node node = variable.node;
            int count = node != null ? Math.max(1, node.points.size()) : variable.circles.size();
            weights[i] = count > 0 ? count : HELPER_WEIGHT;
            if (system.madeUp && node != null && (node.id == 1 || (node.id == 2 && variable == node.y))) {
                weights[i] = ANCHOR_WEIGHT;
            }
        }
        return weights;
    }

    Equations.Workspace workspace() {
        Equations.Workspace workspace = equations.workspace();
        workspace.setParameters(system.problem.dimensions()::value);
        return workspace;
    }

    Newton newton() {
        return new Newton(workspace(), angles(), weights());
    }

    /** The span of the constraints' gradients in the guide, over the ids of the variables that are still sought. */
    RowEchelon echelon(Frame frame) {
        Equations.Workspace workspace = workspace();
        workspace.evaluate(drawn());
        workspace.differentiate();
        RowEchelon echelon = RowEchelon.bounded(system.variables.size());
        for (int row = 0; row < equations.rows(); row++) {
            int start = equations.rowStart(row);
            int[] columns = new int[equations.rowStart(row + 1) - start];
            double[] slopes = new double[columns.length];
            double all = 0;
            double open = 0;
            for (int i = 0; i < columns.length; i++) {
                Variable variable = variables.get(equations.column(start + i));
                double slope = workspace.slope(start + i) * Row.unit(variable, system.size);
                columns[i] = variable.id;
                slopes[i] = frame.knows(variable) ? 0 : slope;
                all = Math.max(all, Math.abs(slope));
                open = Math.max(open, Math.abs(slopes[i]));
            }
            if (open > RowEchelon.DEPENDENT * all) {
                echelon.add(columns, slopes, RowEchelon.DEPENDENT * all / open);
            }
        }
        return echelon;
    }
}
