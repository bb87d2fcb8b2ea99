package trammel.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.algebra.Expr;
import trammel.algebra.RowEchelon;

/**
 * One equation in the variables that elimination left.
 *
 * @param slopes its gradient in the guide, with headings scaled to lengths
 * @param squares for the equation of a span, its x, y and length; otherwise none
 */
record Row(Expr expr, Variable[] variables, double[] slopes, boolean linear, List<Affine> squares) {
    static Row of(Frame frame, Expr expr, boolean linear, List<Affine> squares) {
        List<Variable> variables = new ArrayList<>();
        for (String name : expr.names()) {
            Variable variable = frame.system.variable(name);
            if (variable != null && variable.isSought()) {
                variables.add(variable);
            }
        }
        double[] slopes = new double[variables.size()];
        double largest = 0;
        for (int i = 0; i < slopes.length; i++) {
            Variable variable = variables.get(i);
            slopes[i] = frame.drawn(expr.derivative(variable.key())) * unit(variable, frame.system.size);
            largest = Math.max(largest, Math.abs(slopes[i]));
        }
        // Terms that cancel only in the guide leave rounding, which scaling would blow up to a slope.
        double natural = squares.isEmpty() ? 1 : Math.abs(frame.drawn(squares.get(2).expr()));
        if (!(largest > (linear || !squares.isEmpty() ? RowEchelon.DEPENDENT : 1e-12) * natural)) {
            Arrays.fill(slopes, 0);
        }
        return new Row(expr, variables.toArray(new Variable[0]), slopes, linear, squares);
    }

    /** How much of a variable moves the figure by about one length. */
    static double unit(Variable variable, double size) {
        return variable.kind == Variable.Kind.HEADING ? Math.toDegrees(1 / size) : 1;
    }

    /** The matrix of a span's square terms over some variables, row by row. */
    double[] squareTerms(Frame frame, List<Variable> over) {
        double[] terms = new double[over.size() * over.size()];
        for (int k = 0; k < squares.size(); k++) {
            Affine form = squares.get(k);
            for (int i = 0; i < form.variables.length; i++) {
                for (int j = 0; j < form.variables.length; j++) {
                    int cell = over.indexOf(form.variables[i]) * over.size() + over.indexOf(form.variables[j]);
                    terms[cell] += (k == 2 ? -1 : 1) * frame.drawn(form.factors[i]) * frame.drawn(form.factors[j]);
                }
            }
        }
        return terms;
    }
}
