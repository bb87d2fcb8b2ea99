package trammel.planner.rules;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.plan.Grounds;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Variable;

/**
 * One equation in the variables that elimination left.
 *
 * @param slopes its gradient, with headings scaled to lengths
 * @param degree 1, 2, or {@link #ANY}
 * @param natural a gradient far below this is what rounding leaves of terms that cancel, and counts as none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Row(Expr expr, Variable[] variables, double[] slopes, int degree, double natural, Grounds grounds) {
    static final int ANY = 3;

    Row {
        boolean steep = false;
        for (double slope : slopes) {
            steep |= Math.abs(slope) > Tolerance.DEPENDENT * natural;
        }
        slopes = steep ? slopes : new double[slopes.length];
    }

    /** With its gradient in the guide. */
    static Row of(Frame frame, Expr expr, int degree, double natural, Grounds grounds) {
        Set<Variable> variables = new LinkedHashSet<>();
        expr.visitNumbered(name -> variables.add(frame.system.variable(name.number())));
        variables.removeIf(variable -> !variable.isSought());
        return new Row(expr, variables.toArray(new Variable[0]), new double[0], degree, natural, grounds)
                .at(frame, frame::drawn);
    }

    static Row of(Frame frame, Affine linear, double natural) {
        double[] slopes = new double[linear.factors.length];
        Arrays.setAll(slopes, i -> frame.drawn(linear.factors[i]));
        return new Row(linear.expr(), linear.variables, slopes, 1, natural, linear.grounds);
    }

    /** With its gradient at the place where expressions have these values. */
    Row at(Frame frame, ToDoubleFunction<Expr> values) {
        double[] there = new double[variables.length];
        Arrays.setAll(
                there,
                i -> values.applyAsDouble(expr.derivative(variables[i].ref()))
                        * variables[i].unit(frame.system.size()));
        return new Row(expr, variables, there, degree, natural, grounds);
    }
}
