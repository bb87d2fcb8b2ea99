package trammel.format.freecad.formula;

import java.util.List;
import trammel.algebra.expr.Op;

/** A rotation, a placement or a matrix: the images of the three axes, and a shift. */
public record Transform(Vector u, Vector v, Vector w, Vector base) implements Value {
    private static final Vector X = Vector.of(1, 0, 0);
    private static final Vector Y = Vector.of(0, 1, 0);
    private static final Vector Z = Vector.of(0, 0, 1);
    private static final int ENTRIES = 16;
    static final Transform IDENTITY = shift(Vector.ZERO);

    static Transform shift(Vector by) {
        return new Transform(X, Y, Z, by);
    }

    static Transform scale(Vector by) {
        return new Transform(X.times(by.x()), Y.times(by.y()), Z.times(by.z()), Vector.ZERO);
    }

    /** About the axis x, y or z. */
    static Transform turn(char axis, Scalar degrees) {
        return turn(List.of(X, Y, Z).get(axis - 'x'), degrees);
    }

    public static Transform turn(Vector axis, Scalar degrees) {
        Vector n = axis.normalized();
        return new Transform(turned(X, n, degrees), turned(Y, n, degrees), turned(Z, n, degrees), Vector.ZERO);
    }

    private static Vector turned(Vector a, Vector n, Scalar degrees) {
        Vector along = n.times(n.dot(a));
        return along.plus(a.minus(along).times(degrees.apply(Op.COS, Unit.NONE)))
                .plus(n.cross(a).times(degrees.apply(Op.SIN, Unit.NONE)));
    }

    /** From another, from an axis and an angle, from yaw, pitch and roll, or from a quaternion. */
    static Transform rotation(List<Value> given) {
        return switch (given.size()) {
            case 0 -> IDENTITY;
            case 1 -> of(given.get(0)).at(Vector.ZERO);
            case 2 -> turn(Vector.of(given.get(0)), given.get(1).scalar());
            case 3 ->
                turn(Z, given.get(0).scalar())
                        .after(turn(Y, given.get(1).scalar()))
                        .after(turn(X, given.get(2).scalar()));
            default -> {
                Vector axis = Vector.of(given.subList(0, given.size() - 1));
                Scalar half = axis.length().with(Op.ATAN2, given.get(3).scalar());
                yield half.value() == 0 ? IDENTITY : turn(axis, half.times(Scalar.TWO));
            }
        };
    }

    /** From another, or from a base with a rotation, with a rotation and its centre, or with an axis and an angle. */
    static Transform placement(List<Value> given) {
        if (given.size() < 2) {
            return given.isEmpty() ? IDENTITY : of(given.get(0));
        }
        Vector base = Vector.of(given.get(0));
        if (given.size() == 3 && given.get(1) instanceof Transform turn) {
            Vector centre = Vector.of(given.get(2));
            return turn.at(base.plus(centre).minus(turn.aim(centre)));
        }
        return rotation(given.subList(1, given.size())).at(base);
    }

    /** From its entries by rows; those that are left out are the identity's. */
    static Transform matrix(List<Value> given) {
        if (given.size() == 1 && given.get(0) instanceof Transform same) {
            return same;
        }
        Scalar[] a = new Scalar[ENTRIES];
        for (int i = 0; i < ENTRIES; i++) {
            Scalar identity = Scalar.of(i % 5 == 0 ? 1 : 0);
            a[i] = i < given.size() ? given.get(i).scalar() : identity;
            if (i >= 12 && !a[i].expr().equals(identity.expr())) {
                throw new FormulaException("has a matrix whose last row is not 0, 0, 0, 1");
            }
        }
        return new Transform(column(a, 0), column(a, 1), column(a, 2), column(a, 3));
    }

    private static Vector column(Scalar[] entries, int index) {
        return new Vector(entries[index], entries[index + 4], entries[index + 8]);
    }

    static Transform of(Value value) {
        if (value instanceof Transform transform) {
            return transform;
        }
        throw new FormulaException("has " + value.noun() + " where a matrix, a rotation or a placement is needed");
    }

    /** The same with another shift. */
    public Transform at(Vector otherBase) {
        return new Transform(u, v, w, otherBase);
    }

    private Vector aim(Vector a) {
        return u.times(a.x()).plus(v.times(a.y())).plus(w.times(a.z()));
    }

    Vector place(Vector a) {
        return aim(a).plus(base);
    }

    Transform after(Transform first) {
        return new Transform(aim(first.u), aim(first.v), aim(first.w), place(first.base));
    }

    Transform inverse() {
        Scalar volume = u.dot(v.cross(w));
        Vector a = v.cross(w).over(volume);
        Vector b = w.cross(u).over(volume);
        Vector c = u.cross(v).over(volume);
        Transform back = new Transform(
                new Vector(a.x(), b.x(), c.x()),
                new Vector(a.y(), b.y(), c.y()),
                new Vector(a.z(), b.z(), c.z()),
                Vector.ZERO);
        return back.at(back.aim(base).map(Scalar::negated));
    }

    @Override
    public String noun() {
        return "a placement";
    }

    @Override
    public Value member(String name) {
        if (name.matches("A[1-3][1-4]")) {
            return List.of(u, v, w, base).get(name.charAt(2) - '1').item(Scalar.of(name.charAt(1) - '1'));
        }
        return switch (name) {
            case "Base" -> base;
            case "Rotation" -> at(Vector.ZERO);
            case "Matrix" -> this;
            case "Axis" -> spin().normalized();
            // A rotation that is not a property gives its angle in radians.
            case "Angle" ->
                spin().length()
                        .with(Op.ATAN2, u.x().plus(v.y()).plus(w.z()).minus(Scalar.ONE), Unit.NONE)
                        .times(Scalar.of(Math.PI / 180));
            case "Yaw" -> u.y().with(Op.ATAN2, u.x(), Unit.ANGLE);
            case "Pitch" -> u.z().negated().apply(Op.ASIN, Unit.ANGLE);
            case "Roll" -> v.z().with(Op.ATAN2, w.z(), Unit.ANGLE);
            default -> Value.super.member(name);
        };
    }

    /** The axis, times twice the sine of the angle. */
    private Vector spin() {
        return new Vector(v.z().minus(w.y()), w.x().minus(u.z()), u.y().minus(v.x()));
    }
}
