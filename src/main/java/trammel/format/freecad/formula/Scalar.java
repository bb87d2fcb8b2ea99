package trammel.format.freecad.formula;

import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.format.cad.CadLimits;

/**
 * A number. A truth is 1 or 0. Our expressions have no comparison and no rounding, so those are built from {@code sign}
 * and {@code mod}.
 *
 * @param expr how it follows from the document's parameters
 * @param value what it is in the document as saved
 */
public record Scalar(Expr expr, double value, Unit unit) implements Value {
    static final Scalar ZERO = of(0);
    static final Scalar ONE = of(1);
    static final Scalar TWO = of(2);

    /** A rounding or a comparison repeats its operand, so nested ones grow exponentially when written out. */
    private static final int MOST_NODES = 20_000;

    public Scalar {
        if (expr.size() > MOST_NODES) {
            throw new FormulaException("is too intricate to be written out");
        }
    }

    public static Scalar of(double value) {
        return new Scalar(Expr.of(value), value, Unit.NONE);
    }

    @Override
    public String noun() {
        return "a number";
    }

    @Override
    public Scalar scalar() {
        return this;
    }

    @Override
    public Value member(String name) {
        return name.equals("Value") ? in(Unit.NONE) : Value.super.member(name);
    }

    @Override
    public Scalar onlyWhile(Scalar condition) {
        return with(Op.DIV, condition, unit);
    }

    public Scalar in(Unit other) {
        return new Scalar(expr, value, other);
    }

    /** Whether it and every part of it are finite. */
    public boolean isFinite() {
        return Double.isFinite(value) && hasFiniteConstants(expr);
    }

    private static boolean hasFiniteConstants(Expr expr) {
        if (expr instanceof Expr.Apply node) {
            return hasFiniteConstants(node.left()) && hasFiniteConstants(node.right());
        }
        return !(expr instanceof Expr.Constant constant) || Math.abs(constant.value()) <= CadLimits.MAGNITUDE;
    }

    boolean isConstant() {
        return expr instanceof Expr.Constant;
    }

    /** Its place in a list, where a negative one counts from the end. */
    public int indexAmong(int size) {
        if (value != Math.rint(value) || value >= size || value < -size) {
            throw new FormulaException("asks for an item that its list does not have");
        }
        return (int) (value < 0 ? value + size : value);
    }

    /** 1 for as long as it has the value that it was saved with. */
    public Scalar unchanged() {
        return equalTo(of(value));
    }

    /** A part that is not finite spoils the whole, as it does when our language is read. */
    Scalar with(Op op, Scalar other, Unit result) {
        boolean finite = Double.isFinite(value) && Double.isFinite(other.value);
        return new Scalar(Expr.apply(op, expr, other.expr), finite ? op.apply(value, other.value) : Double.NaN, result);
    }

    /** An operation on two numbers of one unit. */
    Scalar with(Op op, Scalar other) {
        return with(op, other, unit.isNone() ? other.unit : unit);
    }

    Scalar apply(Op op, Unit result) {
        return with(op, ZERO, result);
    }

    Scalar plus(Scalar other) {
        return with(Op.ADD, other);
    }

    Scalar minus(Scalar other) {
        return with(Op.SUB, other);
    }

    Scalar times(Scalar other) {
        return with(Op.MUL, other, unit.times(other.unit));
    }

    Scalar over(Scalar other) {
        return with(Op.DIV, other, unit.times(other.unit.power(-1)));
    }

    Scalar power(Scalar exponent) {
        return with(Op.POW, exponent, unit.power(exponent.value));
    }

    Scalar squared() {
        return power(TWO);
    }

    Scalar root() {
        return apply(Op.SQRT, unit.power(0.5));
    }

    Scalar negated() {
        return apply(Op.NEG, unit);
    }

    Scalar abs() {
        return apply(Op.ABS, unit);
    }

    Scalar sign() {
        return apply(Op.SIGN, Unit.NONE);
    }

    Scalar floor() {
        return minus(with(Op.MOD, ONE));
    }

    /** To the nearest whole number, and halves away from zero. */
    public Scalar rounded() {
        return sign().times(abs().plus(of(0.5)).floor());
    }

    Scalar atLeast(Scalar other) {
        return minus(other).sign().with(Op.MAX, ZERO);
    }

    Scalar above(Scalar other) {
        return other.atLeast(this).not();
    }

    Scalar equalTo(Scalar other) {
        return minus(other).abs().negated().atLeast(ZERO);
    }

    /** 1 for any number but 0. */
    public Scalar truth() {
        return equalTo(ZERO).not();
    }

    /** The opposite of a truth. */
    Scalar not() {
        return ONE.minus(this);
    }
}
