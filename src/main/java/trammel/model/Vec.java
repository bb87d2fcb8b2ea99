package trammel.model;

import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;

/** A vector of two expressions. */
public record Vec(Expr x, Expr y) {
    public static final Vec ZERO = of(0, 0);

    public static Vec of(double x, double y) {
        return new Vec(Expr.of(x), Expr.of(y));
    }

    /** The unit vector with a heading in degrees. */
    public static Vec unitAt(Expr heading) {
        return new Vec(heading.apply(Op.COS), heading.apply(Op.SIN));
    }

    public Vec plus(Vec other) {
        return new Vec(x.plus(other.x), y.plus(other.y));
    }

    public Vec minus(Vec other) {
        return new Vec(x.minus(other.x), y.minus(other.y));
    }

    public Vec times(Expr factor) {
        return new Vec(factor.times(x), factor.times(y));
    }

    public Expr dot(Vec other) {
        return x.times(other.x).plus(y.times(other.y));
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
        return Expr.apply(Op.HYPOT, x, y);
    }

    public Vec unit() {
        Expr length = length();
        return new Vec(x.over(length), y.over(length));
    }

    /** The angle from this to another, in degrees from -180 to 180. */
    public Expr angleTo(Vec other) {
        return Expr.apply(Op.ATAN2, cross(other), dot(other));
    }
}
