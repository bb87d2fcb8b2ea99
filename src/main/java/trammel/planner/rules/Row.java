package trammel.planner.rules;

import trammel.geometry.Tolerance;
import trammel.plan.Grounds;

import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Variable;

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
record Row(Expr expr, Variable[] variables, double[] slopes, int degree, Grounds grounds) { static final int ANY = 3;

    /** A gradient far below {@code natural} is what rounding leaves of terms that cancel, and counts as none. */
    static Row of(Frame frame, Expr expr, int degree, double natural, Ranks ranks, Grounds grounds) {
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
            slopes[i] = frame.drawn(placed(frame, expr.derivative(variable.key()), ranks)) * variable.unit(frame.system.size());
        }
        return new Row(expr, variables.toArray(new Variable[0]), significant(slopes, natural), degree, grounds);
    }

    static Row of(Frame frame, Affine linear, double natural) {
        double[] slopes = new double[linear.factors.length];
        Arrays.setAll(slopes, i -> frame.drawn(linear.factors[i]));
        return new Row(linear.expr(), linear.variables, significant(slopes, natural), 1, linear.grounds);
    }

    private static double[] significant(double[] slopes, double natural) {
        for (double slope : slopes) {
            if (Math.abs(slope) > Tolerance.DEPENDENT * natural) {
                return slopes;
            }
        }
        return new double[slopes.length];
    }

    /** An expression with the variables that are sought moved off the guide, if ranks are to be general. */
    private static Expr placed(Frame frame, Expr expr, Ranks ranks) {
        double size = frame.system.size();
        return ranks == Ranks.IN_GUIDE ? expr : expr.substitute(name -> {
            Variable variable = frame.system.variable(name);
            return variable == null || !variable.isSought()
                    ? null
                    : variable.ref().plus(Tolerance.GENERAL_POSITION * size * variable.jitter() * variable.unit(size));
        });
    }
}
