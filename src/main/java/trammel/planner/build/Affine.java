package trammel.planner.build;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.plan.Grounds;
import trammel.planner.reduce.Variable;

/** A sum of unknown variables, each times a known expression, plus a known expression. Immutable. */
public final class Affine {

    private static final Variable[] NO_VARIABLES = {};
    private static final Expr[] NO_FACTORS = {}, ONE_FACTOR = {Expr.ONE};

    /** By rising id. */
    public final Variable[] variables;

    public final Expr[] factors;
    public final Expr constant;

    /** Why it is zero, where it stands for an equation. */
    public final Grounds grounds;

    private Affine(Variable[] variables, Expr[] factors, Expr constant, Grounds grounds) {
        this.grounds = grounds;
        this.variables = variables;
        this.factors = factors;
        this.constant = constant;
    }

    public static Affine of(Expr known) {
        return new Affine(NO_VARIABLES, NO_FACTORS, known, Grounds.NONE);
    }

    public static Affine of(Variable unknown) {
        return new Affine(new Variable[] {unknown}, ONE_FACTOR, Expr.ZERO, Grounds.NONE);
    }

    /** An expression with a frame's values put in, as a sum of the wanted variables that are left; null if it is not linear in them. */
    static @Nullable Affine of(Expr expr, Frame frame, Predicate<Variable> wanted) {
        Object sum = expand(expr, frame, wanted);
        return sum == null ? null : lift(sum);
    }

    private static Affine lift(Object sum) {
        return sum instanceof Expr known ? of(known) : (Affine) sum;
    }

    /** Most subtrees are known, and for those it gives the bare expression. */
    @SuppressWarnings("ReferenceEquality") // an untouched subtree is shared, not rebuilt
    private static @Nullable Object expand(Expr expr, Frame frame, Predicate<Variable> wanted) {
        if (!expr.hasNumbered()) {
            return expr;
        }
        if (!(expr instanceof Expr.Apply node)) {
            Variable variable = frame.system.variable(((Expr.Name) expr).number());
            Expr value = frame.value(variable);
            return value != null ? value : wanted.test(variable) ? of(variable) : expr;
        }
        Object left = expand(node.left(), frame, wanted);
        Object right = left == null ? null : expand(node.right(), frame, wanted);
        if (left == null || right == null) {
            return null;
        }
        if (left instanceof Expr a && right instanceof Expr b) {
            return a == node.left() && b == node.right() ? expr : Expr.apply(node.op(), a, b);
        }
        Affine a = lift(left), b = lift(right);
        if (a.isKnown() && b.isKnown()) {
            return Expr.apply(node.op(), a.constant, b.constant);
        }
        return switch (node.op()) {
            case ADD -> a.plus(b);
            case SUB -> a.plus(b.map(Expr::negate));
            case NEG -> a.map(Expr::negate);
            case MUL -> a.isKnown() ? b.times(a.constant) : b.isKnown() ? a.times(b.constant) : null;
            case DIV -> b.isKnown() ? a.map(term -> term.over(b.constant)) : null;
            default -> null;
        };
    }

    public boolean isKnown() {
        return variables.length == 0;
    }

    Expr factor(Variable variable) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] == variable) {
                return factors[i];
            }
        }
        return Expr.ZERO;
    }

    public Affine times(Expr known) {
        return known.is(1) ? this : known.is(0) ? of(known) : map(known::times);
    }

    /** The function is applied to each factor and to the constant. */
    public Affine map(UnaryOperator<Expr> function) {
        Expr[] mapped = isKnown() ? NO_FACTORS : new Expr[factors.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.apply(factors[i]);
        }
        return new Affine(variables, mapped, function.apply(constant), grounds);
    }

    public Affine plus(Affine other) {
        if (isKnown() || other.isKnown()) {
            Affine terms = isKnown() ? other : this;
            return new Affine(
                    terms.variables, terms.factors, constant.plus(other.constant), grounds.and(other.grounds));
        }
        Variable[] merged = new Variable[variables.length + other.variables.length];
        Expr[] sums = new Expr[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < variables.length || j < other.variables.length; ) {
            int order = i == variables.length
                    ? 1
                    : j == other.variables.length ? -1 : variables[i].id() - other.variables[j].id();
            merged[count] = order <= 0 ? variables[i] : other.variables[j];
            sums[count] =
                    order < 0 ? factors[i++] : order > 0 ? other.factors[j++] : factors[i++].plus(other.factors[j++]);
            boolean cancels = order == 0
                    && sums[count] instanceof Expr.Constant sum
                    && Math.abs(sum.value()) < Tolerance.ROUNDING;
            count += cancels ? 0 : 1;
        }
        return new Affine(
                count == merged.length ? merged : Arrays.copyOf(merged, count),
                count == sums.length ? sums : Arrays.copyOf(sums, count),
                constant.plus(other.constant),
                grounds.and(other.grounds));
    }

    public Affine withConstant(Expr replaced) {
        return new Affine(variables, factors, replaced, grounds);
    }

    public Affine because(Grounds more) {
        return more == Grounds.NONE ? this : new Affine(variables, factors, constant, grounds.and(more));
    }

    Affine without(Variable variable) {
        Variable[] kept = new Variable[variables.length - 1];
        Expr[] keptFactors = new Expr[kept.length];
        for (int i = 0, next = 0; i < variables.length; i++) {
            if (variables[i] != variable) {
                kept[next] = variables[i];
                keptFactors[next++] = factors[i];
            }
        }
        return new Affine(kept, keptFactors, constant, grounds);
    }

    /** What a variable of it equals where it is zero. */
    public Affine solvedFor(Variable variable) {
        Expr divisor = factor(variable).negate();
        return without(variable).map(term -> term.over(divisor));
    }

    public Expr expr() {
        Expr sum = Expr.ZERO;
        for (int i = 0; i < variables.length; i++) {
            sum = sum.plus(factors[i].times(variables[i].ref()));
        }
        return sum.plus(constant);
    }
}
