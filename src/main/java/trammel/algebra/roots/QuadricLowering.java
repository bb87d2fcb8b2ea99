package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.proof.Doubt;

/**
 * Rewrites equations as quadrics that have all their roots, and perhaps more. An angle becomes its cosine and sine; a
 * square root, a quotient or a term of higher degree becomes one more variable with one more equation.
 */
final class QuadricLowering {
    private static final int MOST_VARIABLES = 160;
    private static final int HIGHEST_POWER = 16;

    private final Map<String, Quadric> values = new HashMap<>();
    private final Map<String, Turn> angles = new HashMap<>();
    private final Map<Map<String, Integer>, Turn> angleSums = new HashMap<>();
    private final Map<Expr, Quadric> lowered = new HashMap<>();
    private final Map<Quadric, Affine> named = new HashMap<>();
    private final List<Quadric> rows = new ArrayList<>();
    private final List<Quadric> nonNegative = new ArrayList<>();
    private final List<Quadric> nonZero = new ArrayList<>();
    private int variables;

    private record Turn(Affine cos, Affine sin) {}

    private QuadricLowering() {}

    /** The quadrics, in variables that measure lengths from {@code near} in the given unit. */
    static QuadricSystem of(Equations.Workspace system, double[] near, double unit) throws Undecided {
        return new QuadricLowering().lowerAll(system, near, unit);
    }

    private QuadricSystem lowerAll(Equations.Workspace system, double[] near, double unit) throws Undecided {
        Equations equations = system.equations();
        for (int i = 0; i < equations.parameters().size(); i++) {
            values.put(equations.parameters().get(i), Quadric.constant(system.parameter(i)));
        }
        List<QuadricSystem.Unknown> unknowns = new ArrayList<>();
        for (int i = 0; i < near.length; i++) {
            String name = equations.unknowns().get(i);
            unknowns.add(new QuadricSystem.Unknown(variables + 1, equations.isAngle(i), near[i], unit));
            if (equations.isAngle(i)) {
                Turn turn = new Turn(fresh(), fresh());
                angles.put(name, turn);
                rows.add(square(turn.cos()).plus(1, square(turn.sin())).plus(-1, Quadric.constant(1)));
            } else {
                values.put(name, Quadric.of(Affine.constant(near[i]).plus(unit, fresh())));
            }
        }
        for (Expr expression : equations.expressions()) {
            // A quotient is zero only where its numerator is, so its divisor need add no variables.
            rows.add(lower(
                    expression instanceof Expr.Apply node && node.op() == Op.DIV && isLength(node.right())
                            ? node.left()
                            : expression));
        }
        if (!rows.stream().allMatch(row -> Double.isFinite(row.size()))) {
            throw new Undecided("an equation has a term with no finite value");
        }
        return new QuadricSystem(rows, variables, unknowns, nonNegative, nonZero);
    }

    /** Whether it is a length or a product of lengths, as it is where a sine or a distance is made of a polynomial. */
    private static boolean isLength(Expr expr) {
        return expr instanceof Expr.Apply node
                && (node.op() == Op.HYPOT || (node.op() == Op.MUL && isLength(node.left()) && isLength(node.right())));
    }

    private Quadric lower(Expr expr) throws Undecided {
        if (!(expr instanceof Expr.Apply node)) {
            Quadric leaf = expr instanceof Expr.Name name
                    ? values.get(name.name())
                    : Quadric.constant(((Expr.Constant) expr).value());
            if (leaf == null) {
                throw notPolynomial(Op.SIN);
            }
            return leaf;
        }
        Quadric result = lowered.get(node);
        if (result == null) {
            boolean circular = node.op() == Op.SIN || node.op() == Op.COS;
            result = circular ? circular(node) : apply(node.op(), lower(node.left()), lower(node.right()));
            lowered.put(node, result);
        }
        return result;
    }

    private Quadric apply(Op op, Quadric a, Quadric b) throws Undecided {
        if (a.isConstant() && b.isConstant()) {
            return Quadric.constant(op.apply(a.rest().get(0), b.rest().get(0)));
        }
        return switch (op) {
            case ADD -> a.plus(1, b);
            case SUB -> a.plus(-1, b);
            case NEG -> a.times(-1);
            case MUL -> product(a, b);
            case DIV -> quotient(a, b);
            case POW -> power(a, b);
            case SQRT -> root(a);
            case HYPOT -> root(product(a, a).plus(1, product(b, b)));
            case ABS -> root(product(a, a));
            case MIN, MAX -> {
                Quadric gap = apply(Op.ABS, a.plus(-1, b), Quadric.constant(0));
                yield a.plus(1, b).plus(op == Op.MAX ? 1 : -1, gap).times(0.5);
            }
            case SIGN -> {
                Affine sign = fresh();
                rows.add(square(sign).plus(-1, Quadric.constant(1)));
                nonNegative.add(Quadric.product(sign, linear(a)));
                yield Quadric.of(sign);
            }
            default -> throw notPolynomial(op);
        };
    }

    private Quadric product(Quadric a, Quadric b) throws Undecided {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? b.times(a.rest().get(0)) : a.times(b.rest().get(0));
        }
        return Quadric.product(linear(a), linear(b));
    }

    private Quadric quotient(Quadric a, Quadric b) throws Undecided {
        if (b.isConstant()) {
            return a.times(1 / b.rest().get(0));
        }
        Affine quotient = fresh().times((a.size() == 0 ? 1 : a.size()) / b.size());
        rows.add(Quadric.product(quotient, linear(b)).plus(-1, a));
        nonZero.add(b);
        return Quadric.of(quotient);
    }

    private Quadric root(Quadric a) throws Undecided {
        Affine root = fresh().times(Math.sqrt(a.size()));
        rows.add(a.plus(-1, square(root)));
        nonNegative.add(Quadric.of(root));
        return Quadric.of(root);
    }

    private Quadric power(Quadric base, Quadric exponent) throws Undecided {
        double power = exponent.rest().get(0);
        if (!exponent.isConstant() || 4 * power != Math.rint(4 * power) || Math.abs(power) > HIGHEST_POWER) {
            throw notPolynomial(Op.POW);
        }
        if (power != Math.rint(power)) {
            return power(root(base), exponent.times(2));
        }
        if (power < 0) {
            return quotient(Quadric.constant(1), power(base, exponent.times(-1)));
        }
        if (power < 2) {
            return power == 0 ? Quadric.constant(1) : base;
        }
        Quadric half = power(base, Quadric.constant(Math.floor(power / 2)));
        return power % 2 == 0 ? product(half, half) : product(product(half, half), base);
    }

    private Quadric circular(Expr.Apply node) throws Undecided {
        Map<String, Integer> terms = new TreeMap<>();
        double offset = collectAngles(node.left(), 1, terms, node.op());
        Turn turn = sumOf(terms);
        double cos = Op.COS.apply(offset, 0);
        double sin = Op.SIN.apply(offset, 0);
        return Quadric.of(
                node.op() == Op.COS
                        ? turn.cos().times(cos).plus(-sin, turn.sin())
                        : turn.sin().times(cos).plus(sin, turn.cos()));
    }

    /** Counts how often each unknown angle is added in a sum, and gives the value of its other terms. */
    private double collectAngles(Expr expr, int sign, Map<String, Integer> terms, Op under) throws Undecided {
        if (expr instanceof Expr.Name name && angles.containsKey(name.name())) {
            terms.merge(name.name(), sign, Integer::sum);
            return 0;
        }
        if (expr instanceof Expr.Apply node && (node.op() == Op.ADD || node.op() == Op.SUB || node.op() == Op.NEG)) {
            return collectAngles(node.left(), node.op() == Op.NEG ? -sign : sign, terms, under)
                    + collectAngles(node.right(), node.op() == Op.SUB ? -sign : sign, terms, under);
        }
        Quadric term = lower(expr);
        if (!term.isConstant()) {
            throw notPolynomial(under);
        }
        return sign * term.rest().get(0);
    }

    private Turn sumOf(Map<String, Integer> terms) throws Undecided {
        Turn known = angleSums.get(terms);
        if (known != null) {
            return known;
        }
        Turn sum = new Turn(Affine.constant(1), Affine.ZERO);
        for (Map.Entry<String, Integer> term : terms.entrySet()) {
            Turn turn = Objects.requireNonNull(angles.get(term.getKey()));
            Affine sin = turn.sin().times(Integer.signum(term.getValue()));
            for (int i = 0; i < Math.abs(term.getValue()); i++) {
                sum = new Turn(
                        linear(Quadric.product(sum.cos(), turn.cos()).plus(-1, Quadric.product(sum.sin(), sin))),
                        linear(Quadric.product(sum.sin(), turn.cos()).plus(1, Quadric.product(sum.cos(), sin))));
            }
        }
        angleSums.put(terms, sum);
        return sum;
    }

    /** The same value as a form of degree one, by way of a new variable if need be. */
    private Affine linear(Quadric a) throws Undecided {
        Affine form = a.isLinear() ? a.rest() : named.get(a);
        if (form == null) {
            form = Affine.constant(a.rest().get(0))
                    .plus(Math.max(a.curvature(), a.rest().slope()), fresh());
            rows.add(a.plus(-1, Quadric.of(form)));
            named.put(a, form);
        }
        return form;
    }

    private Affine fresh() throws Undecided {
        if (variables == MOST_VARIABLES) {
            throw Undecided.tooLarge();
        }
        return Affine.variable(++variables);
    }

    private static Quadric square(Affine form) {
        return Quadric.product(form, form);
    }

    private static Undecided notPolynomial(Op op) {
        String what = op == Op.POW ? "a power" : op.symbol();
        return new Undecided(Doubt.UNSEARCHABLE, "an equation is not polynomial: it takes " + what + " of an unknown");
    }
}
