package trammel.planner.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.plan.Assumption;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Variable;

/** Solves an equation in which one variable is left, if it is linear in that one. */
public final class SingleUnknown {
    private final Propagation propagation;

    SingleUnknown(Propagation propagation) {
        this.propagation = propagation;
    }

    @Nullable
    Move move(Equation equation) {
        Frame frame = propagation.frame;
        if (frame.unknowns(equation) == 0) {
            return measureSense(equation);
        }
        if (equation.axis() != null && frame.anchor(equation.axis()) != null) {
            // A part with a placed point is carried into place whole.
            return null;
        }
        Affine row = frame.linearise(equation.expr());
        if (row == null || row.variables.length != 1) {
            return null;
        }
        Variable variable = row.variables[0];
        if (variable.node() != null
                && variable.node().picked()
                && equation.span() != null
                && equation.senses().size() > 0) {
            return null;
        }
        double leastDivisor = equation.role() == Equation.Role.ABSOLUTE || variable.kind() == Variable.Kind.NUMBER
                ? 0
                : Tolerance.PARALLEL * Math.min(1, frame.system.size());
        double factor = Math.abs(frame.drawn(row.factors[0]));
        boolean projected = equation.axis() != null && !variable.isIntrinsic();
        if (!(factor > (projected ? Tolerance.DEPENDENT : leastDivisor))) {
            return null;
        }
        boolean choice = frame.needsChoice(row.constant)
                || (frame.needsChoice(row.factors[0]) && openSense(frame, variable, row.factors[0]) == null);
        Rank rank = choice ? Rank.SENSED : row.factors[0].size() <= 3 && factor >= 1 ? Rank.EXACT : Rank.SINGLE;
        return new Move(projected ? rank.at(factor) : rank, () -> {
            if (frame.isPlane()) {
                frame.system.markSolved(equation);
            }
            boolean wraps = equation.periodic() && variable.kind() != Variable.Kind.HEADING;
            Grounds grounds = frame.groundsOf(equation);
            if (wraps && !equation.isSweep() && !turnsAlike(frame, equation, variable, 360 / factor)) {
                grounds = grounds.and(frame.steps.assume(new Assumption.NearestTurn(variable.label())));
            }
            solve(propagation, (wraps ? nearDrawn(frame, row) : row).because(grounds));
        });
    }

    /** Binds the one variable of a row. */
    public static void solve(Propagation propagation, Affine row) {
        Frame frame = propagation.frame;
        Variable variable = row.variables[0];
        Expr factor = frame.substitute(row.factors[0]);
        Expr rest = frame.resolve(row.constant.negate());
        Reason reason = new Reason(Reason.Basis.LINEAR, row.grounds);
        Variable sense = openSense(frame, variable, factor);
        if (sense != null) {
            Expr signed = factor instanceof Expr.Name ? rest : rest.negate();
            frame.measure(sense, signed, row.grounds);
            propagation.bind(variable, signed.abs(), reason);
            return;
        }
        factor = frame.resolve(factor);
        if (factor instanceof Expr.Constant) {
            propagation.bind(variable, rest.over(factor), reason);
        } else if (frame.steps.isSense(factor)) {
            propagation.bind(variable, factor.times(rest), reason);
        } else {
            propagation.bind(
                    variable,
                    frame.step(variable, "quotient", List.of(rest, factor), reason),
                    Reason.of(Reason.Basis.LINEAR));
        }
    }

    /** A length times a sense that is still open gives both: its size and its sign. */
    private static @Nullable Variable openSense(Frame frame, Variable variable, Expr factor) {
        Expr plain = factor instanceof Expr.Apply node && node.op() == Op.NEG ? node.left() : factor;
        Variable sense = plain instanceof Expr.Name name ? frame.system.variable(name) : null;
        boolean open = sense != null && sense.kind() == Variable.Kind.SENSE && !frame.knows(sense);
        return open && variable.kind() == Variable.Kind.LENGTH ? sense : null;
    }

    /** Whether the other equations of a number cannot tell it from the next one that makes an angle right. */
    private static boolean turnsAlike(Frame frame, Equation angle, Variable number, double period) {
        Guide general = frame.system.guide.shaken(Tolerance.GENERAL_POSITION);
        Guide turned = general.with(List.of(number), new double[] {general.of(number) + period});
        return number.equations().stream()
                .filter(each -> each != angle)
                .allMatch(each -> Math.abs(general.of(each.residual()) - turned.of(each.residual()))
                        <= Tolerance.SAME * general.size());
    }

    /** Of the numbers that make an angle right modulo 360, the one within half a turn of the drawn one. */
    private static Affine nearDrawn(Frame frame, Affine row) {
        Expr drawnTerm = row.factors[0].times(frame.drawn(row.variables[0]));
        Expr constant = Equation.wrapped(row.constant.plus(drawnTerm)).minus(drawnTerm);
        return Affine.of(row.variables[0]).times(row.factors[0]).plus(Affine.of(constant));
    }

    /** With everything else known, an equation tells its one open sense. */
    private @Nullable Move measureSense(Equation equation) {
        Frame frame = propagation.frame;
        Variable open = null;
        for (int i = 0; i < equation.senses().size(); i++) {
            Variable sense = equation.senses().get(i);
            if (!frame.knows(sense)) {
                if (open != null || equation.periodic()) {
                    return null;
                }
                open = sense;
            }
        }
        Variable sense = open;
        Affine row = sense == null
                ? null
                : Affine.of(frame.substitute(equation.expr()), frame, variable -> variable == sense);
        if (sense == null || row == null || row.isKnown()) {
            return null;
        }
        // The factor is a length, give or take a fixed sign. A guide may have that length at zero, or past it.
        double factor = frame.drawn(equation.expr().derivative(sense.ref()).replaceNumbered(name -> {
            Variable variable = frame.system.variable(name);
            return variable != null && variable.kind() == Variable.Kind.LENGTH ? Expr.ONE : null;
        }));
        Expr signed = factor < 0 ? row.constant : row.constant.negate();
        boolean ofLength = equation.span() != null || equation.axis() != null;
        return new Move(
                Rank.EXACT,
                () -> frame.measure(
                        sense,
                        ofLength ? signed : row.constant.negate().times(row.factors[0]),
                        frame.groundsOf(equation)));
    }
}
