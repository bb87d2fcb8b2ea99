package trammel.format.freecad.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import trammel.algebra.expr.Op;

/** Three numbers. */
public record Vector(Scalar x, Scalar y, Scalar z) implements Value {
    static final Vector ZERO = of(0, 0, 0);

    public static Vector of(double x, double y, double z) {
        return new Vector(Scalar.of(x), Scalar.of(y), Scalar.of(z));
    }

    /** From three numbers, or from one vector or list. */
    static Vector of(List<Value> values) {
        if (values.size() == 3) {
            return new Vector(
                    values.get(0).scalar(),
                    values.get(1).scalar(),
                    values.get(2).scalar());
        }
        if (values.size() != 1) {
            throw new FormulaException("makes a vector of " + values.size() + " numbers");
        }
        return of(values.get(0));
    }

    static Vector of(Value value) {
        if (value instanceof Vector vector) {
            return vector;
        }
        if (value instanceof Items list) {
            return of(list.items());
        }
        throw new FormulaException("has " + value.noun() + " where a vector is needed");
    }

    @Override
    public String noun() {
        return "a vector";
    }

    @Override
    public Value member(String name) {
        return switch (name) {
            case "x" -> x;
            case "y" -> y;
            case "z" -> z;
            case "Length" -> length().in(Unit.NONE);
            default -> Value.super.member(name);
        };
    }

    @Override
    public Value item(Value key) {
        return new Items(List.of(x, y, z)).item(key);
    }

    @Override
    public Value onlyWhile(Scalar condition) {
        return map(part -> part.onlyWhile(condition));
    }

    Vector map(UnaryOperator<Scalar> change) {
        return new Vector(change.apply(x), change.apply(y), change.apply(z));
    }

    Vector plus(Vector other) {
        return new Vector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    Vector minus(Vector other) {
        return plus(other.map(Scalar::negated));
    }

    Vector times(Scalar factor) {
        return map(factor::times);
    }

    Vector over(Scalar divisor) {
        return map(part -> part.over(divisor));
    }

    Vector scaled(Vector factors) {
        return new Vector(x.times(factors.x), y.times(factors.y), z.times(factors.z));
    }

    Scalar dot(Vector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z)).in(Unit.NONE);
    }

    Vector cross(Vector other) {
        return new Vector(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    Scalar length() {
        return x.with(Op.HYPOT, y).with(Op.HYPOT, z).in(Unit.LENGTH);
    }

    Vector normalized() {
        return over(length()).map(part -> part.in(Unit.NONE));
    }

    /** Its part along a direction. */
    Vector along(Vector direction) {
        return direction.times(dot(direction).over(direction.dot(direction)));
    }
}
