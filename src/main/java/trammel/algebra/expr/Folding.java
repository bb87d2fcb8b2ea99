package trammel.algebra.expr;

import org.jspecify.annotations.Nullable;

/** Builds an operation in its simplest form. */
final class Folding {
    private static final int LARGEST_COMPARED = 40;

    private Folding() {}

    static Expr apply(Op op, Expr a, Expr b) {
        if (a instanceof Expr.Constant x && b instanceof Expr.Constant y) {
            return Expr.of(op.apply(x.value(), y.value()));
        }
        Expr simpler =
                switch (op) {
                    case ADD -> sum(a, b);
                    case SUB -> difference(a, b);
                    case MUL -> product(a, b);
                    case DIV -> quotient(a, b);
                    case NEG -> negation(a);
                    case POW ->
                        b.is(1) ? a : b.is(2) && negated(a) != null ? a.negate().squared() : null;
                    case ABS -> negated(a) != null ? a.negate().abs() : null;
                    case HYPOT -> a.is(0) ? b.abs() : b.is(0) ? a.abs() : null;
                    default -> null;
                };

        return simpler != null ? simpler : new Expr.Apply(op, a, b);
    }

    private static @Nullable Expr sum(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        Expr minusB = negated(b);
        if (minusB != null) {
            return a.minus(minusB);
        }
        Expr minusA = negated(a);
        return minusA != null ? b.minus(minusA) : same(a, b) ? a.times(2) : null;
    }

    private static @Nullable Expr difference(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return b.is(0) ? a : b.negate();
        }
        Expr minusB = negated(b);
        return minusB != null ? a.plus(minusB) : same(a, b) ? Expr.ZERO : null;
    }

    private static @Nullable Expr product(Expr a, Expr b) {
        if (b instanceof Expr.Constant) {
            return b.times(a);
        }
        if (a.is(0) || a.is(1)) {
            return a.is(0) ? a : b;
        }
        Expr minusA = negated(a);
        if (minusA != null) {
            return minusA.times(b).negate();
        }
        Expr minusB = negated(b);
        if (minusB != null) {
            return a.times(minusB).negate();
        }
        if (a instanceof Expr.Constant && b instanceof Expr.Apply inner && inner.op() == Op.MUL) {
            return inner.left() instanceof Expr.Constant ? a.times(inner.left()).times(inner.right()) : null;
        }
        return null;
    }

    private static @Nullable Expr quotient(Expr a, Expr b) {
        Expr minusA = negated(a);
        if (minusA != null) {
            return minusA.over(b).negate();
        }
        Expr minusB = negated(b);
        return minusB != null ? a.over(minusB).negate() : b.is(1) ? a : null;
    }

    private static @Nullable Expr negation(Expr a) {
        if (a instanceof Expr.Apply node && node.op() == Op.SUB) {
            return node.right().minus(node.left());
        }
        return negated(a);
    }

    /** What a leading minus sign stands before, if there is one. */
    private static @Nullable Expr negated(Expr a) {
        if (a instanceof Expr.Constant constant) {
            return constant.value() < 0 ? Expr.of(-constant.value()) : null;
        }
        return a instanceof Expr.Apply node && node.op() == Op.NEG ? node.left() : null;
    }

    static boolean same(Expr a, Expr b) {
        if (a.marks != b.marks) {
            return false;
        }
        if (a instanceof Expr.Apply x) {
            return b instanceof Expr.Apply y
                    && x.size() == y.size()
                    && x.size() <= LARGEST_COMPARED
                    && x.op() == y.op()
                    && same(x.left(), y.left())
                    && same(x.right(), y.right());
        }
        if (a instanceof Expr.Name x) {
            return x.equals(b);
        }
        return b.is(((Expr.Constant) a).value());
    }
}
