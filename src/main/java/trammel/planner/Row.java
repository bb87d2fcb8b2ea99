package trammel.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.RowEchelon;

/**
 * One equation in the variables that elimination left.
 *
 * @param slopes its gradient in the guide, with headings scaled to lengths
 * @param degree 1, 2, or {@link #ANY}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Row(Expr expr, Variable[] variables, double[] slopes, int degree) {
    static final int ANY = 3;

    /** A gradient far below {@code natural} is what rounding leaves of terms that cancel, and counts as none. */
    static Row of(Frame frame, Expr expr, int degree, double natural) {
        List<Variable> variables = new ArrayList<>();
        for (String name : expr.names()) {
            Variable variable = frame.system.variable(name);
            if (variable != null && variable.isSought()) {
                variables.add(variable);
            }
        }
        double[] slopes = new double[variables.size()];
        for (int i = 0; i < slopes.length; i++) {
            Variable variable = variables.get(i);
            slopes[i] = frame.drawn(expr.derivative(variable.key())) * unit(variable, frame.system.size);
        }
        return new Row(expr, variables.toArray(new Variable[0]), significant(slopes, natural), degree);
    }

    static Row of(Frame frame, Affine linear, double natural) {
        double[] slopes = new double[linear.factors.length];
        Arrays.setAll(slopes, i -> frame.drawn(linear.factors[i]));
        return new Row(linear.expr(), linear.variables, significant(slopes, natural), 1);
    }

    private static double[] significant(double[] slopes, double natural) {
        for (double slope : slopes) {
            if (Math.abs(slope) > RowEchelon.DEPENDENT * natural) {
                return slopes;
            }
        }
        return new double[slopes.length];
    }

    /** How much of a variable moves the figure by about one length. */
    static double unit(Variable variable, double size) {
        return variable.kind == Variable.Kind.HEADING ? Math.toDegrees(1 / size) : 1;
    }
}
