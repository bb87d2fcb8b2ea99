package trammel.model;

import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;

/** A vector of expressions. In the plane its z is zero, which folds away; turning and {@link #cross} are about the z axis. */
public record Vec(Expr x, Expr y, Expr z) {
    public static final Vec ZERO = of(0, 0);

    public Vec(Expr x, Expr y) {
        this(x, y, Expr.ZERO);
    }

    /** From two numbers or three. */
    public static Vec of(double[] numbers) {
        return new Vec(Expr.of(numbers[0]), Expr.of(numbers[1]), Expr.of(numbers.length > 2 ? numbers[2] : 0));
    }

    public static Vec of(double x, double y) {
        return new Vec(Expr.of(x), Expr.of(y));
    }

    /** The unit vector with a heading in degrees. */
    public static Vec unitAt(Expr heading) {
        return new Vec(heading.apply(Op.COS), heading.apply(Op.SIN));
    }

    public Vec plus(Vec other) {
        return new Vec(x.plus(other.x), y.plus(other.y), other.isLevel() ? z : z.plus(other.z));
    }

    public Vec minus(Vec other) {
        return new Vec(x.minus(other.x), y.minus(other.y), other.isLevel() ? z : z.minus(other.z));
    }

    public Vec times(Expr factor) {
        return new Vec(factor.times(x), factor.times(y), isLevel() ? z : factor.times(z));
    }

    public Expr dot(Vec other) {
        Expr level = x.times(other.x).plus(y.times(other.y));
        return isLevel() ? level : level.plus(z.times(other.z));
    }

    /** The vector product. */
    public Vec product(Vec other) {
        return new Vec(
                y.times(other.z).minus(z.times(other.y)), z.times(other.x).minus(x.times(other.z)), cross(other));
    }

    /** Its x, y or z. */
    public Expr get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    private boolean isLevel() {
        return z.is(0);
    }

    /** Positive when the other points to the left of this. */
    public Expr cross(Vec other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    /** This turned a quarter counter-clockwise. */
    public Vec left() {
        return new Vec(y.negate(), x);
    }

    /** This turned by the heading of a unit vector. */
    public Vec turned(Vec unit) {
        return times(unit.x).plus(left().times(unit.y));
    }

    public Expr length() {
        Expr level = Expr.apply(Op.HYPOT, x, y);
        return isLevel() ? level : Expr.apply(Op.HYPOT, level, z);
    }

    public Vec unit() {
        Expr length = length();
        return new Vec(x.over(length), y.over(length), isLevel() ? z : z.over(length));
    }

    /** The angle from this to another, in degrees from -180 to 180. */
    public Expr angleTo(Vec other) {
        return Expr.apply(Op.ATAN2, cross(other), dot(other));
    }
}
