package trammel.algebra.expr;

import trammel.geometry.Tolerance;

/** Symbolic differentiation. At a corner of abs, min or max it takes one side's slope. */
final class Derivatives {
    private static final double RADIANS = Math.PI / 180;

    /** Keeps the slope of a length finite where the length is nil. */
    private static final Expr LEAST_LENGTH = Expr.of(Tolerance.SMALLEST);

    private Derivatives() {}

    static Expr of(Expr expr, Expr.Name name) {
        if ((expr.marks & name.marks) == 0) {
            return Expr.ZERO;
        }
        if (!(expr instanceof Expr.Apply node)) {
            return name.equals(expr) ? Expr.ONE : Expr.ZERO;
        }
        Expr a = node.left();
        Expr b = node.right();
        Expr da = of(a, name);
        Expr db = of(b, name);
        if (da.is(0) && db.is(0)) {
            return Expr.ZERO;
        }
        return switch (node.op()) {
            case ADD -> da.plus(db);
            case SUB -> da.minus(db);
            case MUL -> da.times(b).plus(a.times(db));
            case DIV -> da.minus(expr.times(db)).over(b);
            case NEG -> da.negate();
            case POW ->
                b.times(Expr.apply(Op.POW, a, b.plus(-1)))
                        .times(da)
                        .plus(expr.times(a.apply(Op.LOG)).times(db));
            case HYPOT -> a.times(da).plus(b.times(db)).over(Expr.apply(Op.MAX, expr, LEAST_LENGTH));
            case ABS -> a.apply(Op.SIGN).times(da);
            case SQRT -> da.over(expr.times(2));
            case MIN -> either(b.minus(a), da, db);
            case MAX -> either(a.minus(b), da, db);
            case MOD -> da.minus(db.times(a.minus(expr).over(b)));
            case SIGN -> Expr.ZERO;
            case EXP -> expr.times(da);
            case LOG -> da.over(a);
            case SIN -> a.apply(Op.COS).times(da).times(RADIANS);
            case COS -> a.apply(Op.SIN).times(da).times(-RADIANS);
            case TAN -> da.times(RADIANS).over(a.apply(Op.COS).squared());
            case ASIN -> da.times(1 / RADIANS).over(Expr.ONE.minus(a.squared()).apply(Op.SQRT));
            case ACOS -> da.times(-1 / RADIANS).over(Expr.ONE.minus(a.squared()).apply(Op.SQRT));
            case ATAN -> da.times(1 / RADIANS).over(a.squared().plus(1));
            case ATAN2 ->
                b.times(da)
                        .minus(a.times(db))
                        .times(1 / RADIANS)
                        .over(a.squared().plus(b.squared()));
        };
    }

    /** The first where the test is not negative, otherwise the second. */
    private static Expr either(Expr test, Expr first, Expr second) {
        return first.plus(second)
                .plus(test.apply(Op.SIGN).times(first.minus(second)))
                .times(0.5);
    }
}
