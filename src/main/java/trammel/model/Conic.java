package trammel.model;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;

/** The formulas of an ellipse, a parabola, a hyperbola's branch or the conic through five points. */
public final class Conic {
    private final Shape.Kind kind;
    private final Vec origin;
    private final Vec unit;

    /** The half axes. A parabola has its focal length for both. */
    private final Expr a, b;

    /** The factors of u², u v, v², u, v and 1 in a polynomial that is zero on it, in its own frame. */
    private final Expr[] factors;

    private Conic(Shape.Kind kind, Vec origin, Vec unit, Expr a, Expr b, Expr... factors) {
        this.kind = kind;
        this.origin = origin;
        this.unit = unit;
        this.a = a;
        this.b = b;
        this.factors = factors;
    }

    /** In the fields of its points. */
    public static Conic of(Shape shape) {
        List<Shape> parts = shape.frame();
        if (shape.kind() == Shape.Kind.CONIC) {
            return through(parts.stream().map(Shape::at).toList());
        }
        Vec first = parts.get(1).at().minus(shape.at());
        return of(
                shape,
                first.unit(),
                first.length(),
                parts.get(parts.size() - 1).at().minus(shape.at()).length());
    }

    /** One that has axes, from the unit vector along its first, and its half axes. */
    public static Conic of(Shape shape, Vec unit, Expr a, Expr b) {
        Expr zero = Expr.ZERO, sign = Expr.of(shape.kind() == Shape.Kind.ELLIPSE ? 1 : -1);
        return shape.kind() == Shape.Kind.PARABOLA
                ? new Conic(shape.kind(), shape.at(), unit, a, a, zero, zero, Expr.ONE, a.times(-4), zero, zero)
                : new Conic(
                        shape.kind(),
                        shape.at(),
                        unit,
                        a,
                        b,
                        sign,
                        zero,
                        a.over(b).squared(),
                        zero,
                        zero,
                        sign.negate().times(a.squared()));
    }

    /** Two pairs of lines pass through the first four points, and one mixture of them through the fifth too. */
    private static Conic through(List<Vec> points) {
        List<Vec> p = points.stream().map(point -> point.minus(points.get(0))).toList();
        Expr[] one = pair(p.get(1), p.get(2), p.get(3)), other = pair(p.get(2), p.get(1), p.get(3));
        Expr atOne = p.get(1)
                .cross(p.get(4))
                .times(p.get(3).minus(p.get(2)).cross(p.get(4).minus(p.get(2))));
        Expr atOther = p.get(2)
                .cross(p.get(4))
                .times(p.get(3).minus(p.get(1)).cross(p.get(4).minus(p.get(1))));
        Expr[] factors = new Expr[one.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = one[i].times(atOther).minus(other[i].times(atOne));
        }
        // Its slope at the first point, by which the polynomial becomes a length.
        Expr slope = new Vec(factors[3], factors[4]).length();
        return new Conic(Shape.Kind.CONIC, points.get(0), Vec.of(1, 0), slope, slope, factors);
    }

    /** The polynomial of the line from the origin to a point, times that of the line through two more. */
    private static Expr[] pair(Vec first, Vec from, Vec to) {
        Vec m = first.left(), n = to.minus(from).left();
        Expr rest = n.dot(from).negate();
        return new Expr[] {
            m.x().times(n.x()),
            m.x().times(n.y()).plus(m.y().times(n.x())),
            m.y().times(n.y()),
            m.x().times(rest),
            m.y().times(rest),
            Expr.ZERO
        };
    }

    /** The direction of its first axis. */
    Vec unit() {
        return unit;
    }

    /** Its numbers as {@link trammel.geometry.ConicLoci} takes them. */
    public List<Expr> numbers() {
        List<Expr> numbers = new ArrayList<>(List.of(origin.x(), origin.y(), unit.x(), unit.y()));
        numbers.addAll(List.of(factors));
        numbers.add(kind == Shape.Kind.HYPERBOLA ? Expr.ONE : Expr.ZERO);
        return numbers;
    }

    /** The conic that has such numbers, with both branches if it is a hyperbola. */
    public static Conic ofNumbers(List<Expr> numbers) {
        Expr[] factors = numbers.subList(4, 10).toArray(new Expr[0]);
        Expr slope =
                new Vec(factors[3], factors[4]).length().plus(factors[5].abs().apply(Op.SQRT));
        return new Conic(
                Shape.Kind.CONIC,
                new Vec(numbers.get(0), numbers.get(1)),
                new Vec(numbers.get(2), numbers.get(3)),
                slope,
                slope,
                factors);
    }

    /** A length that is zero on it, and grows about as the distance from it does. */
    public Expr level(Vec position) {
        Vec at = local(position.minus(origin));
        Expr u = at.x(), v = at.y(), stretched = v.times(a.over(b));
        return switch (kind) {
            case ELLIPSE -> new Vec(u, stretched).length().minus(a);
            case HYPERBOLA -> new Vec(a, stretched).length().minus(u);
            case PARABOLA -> v.squared().over(a.times(4)).minus(u);
            default ->
                u.times(factors[0].times(u).plus(factors[1].times(v)).plus(factors[3]))
                        .plus(v.times(factors[2].times(v).plus(factors[4])))
                        .plus(factors[5])
                        .over(a);
        };
    }

    /** How far a position that is near it lies from it. */
    public Expr offset(Vec position) {
        Vec at = local(position.minus(origin));
        Expr stretched = at.y().times(a.over(b));
        Expr slope =
                switch (kind) {
                    case ELLIPSE -> gradient(at).length().over(new Vec(at.x(), stretched).length());
                    case HYPERBOLA -> new Vec(Expr.ONE, gradient(at).y().over(new Vec(a, stretched).length())).length();
                    case PARABOLA -> gradient(at).length().over(a.times(2));
                    default -> gradient(at).length().times(2);
                };
        return level(position).over(slope);
    }

    /** A vector that is square to it at a position on it. It is linear in the position, and nil at a centre. */
    public Vec normal(Vec position) {
        return gradient(local(position.minus(origin))).turned(unit);
    }

    /** Half the polynomial's gradient. */
    private Vec gradient(Vec at) {
        Vec half = new Vec(
                factors[0]
                        .times(at.x())
                        .plus(factors[1].times(at.y()).plus(factors[3]).times(0.5)),
                factors[2]
                        .times(at.y())
                        .plus(factors[1].times(at.x()).plus(factors[4]).times(0.5)));
        return kind == Shape.Kind.CONIC ? new Vec(half.x().over(a), half.y().over(a)) : half;
    }

    /** That a line touches it. */
    public List<Condition> touches(Shape line, Reading reading) {
        Vec way = local(reading.direction(line));
        Expr cos = way.x(), sin = way.y(), left = reading.offset(line, origin);
        return switch (kind) {
            case ELLIPSE -> List.of(Condition.length(left.abs().minus(new Vec(a.times(sin), b.times(cos)).length())));
            // The same equation holds for the tangents of the other branch, and for the asymptotes.
            case HYPERBOLA ->
                List.of(
                        Condition.length(new Vec(left, b.times(cos))
                                .length()
                                .minus(a.times(sin).abs())),
                        Condition.positive(left.times(sin.apply(Op.SIGN))));
            case PARABOLA -> List.of(Condition.length(left.times(sin).plus(a.times(cos.squared()))));
            default -> List.of(Condition.length(clearance(way, left)));
        };
    }

    /** Along the line the polynomial is a parabola, whose least value over the gradient there is the gap. */
    private Expr clearance(Vec way, Expr left) {
        Expr uu = factors[0], uv = factors[1], vv = factors[2], u = factors[3], v = factors[4];
        Expr square = uu.times(way.x().squared())
                .plus(uv.times(way.x()).times(way.y()))
                .plus(vv.times(way.y().squared()));
        Expr along = u.times(way.x()).plus(v.times(way.y()));
        // The discriminant is a quadratic in the line's offset, and its slope there makes it a length.
        Expr second = uv.squared().minus(uu.times(vv).times(4));
        Expr across = v.times(way.x()).minus(u.times(way.y()));
        Expr mixed = uv.times(way.x().squared().minus(way.y().squared()))
                .plus(vv.minus(uu).times(way.x()).times(way.y()).times(2));
        Expr linear = square.times(across).times(4).minus(along.times(mixed).times(2));
        return second.times(left)
                .plus(linear)
                .times(left)
                .plus(along.squared())
                .over(second.times(left).times(2).plus(linear));
    }

    private Vec local(Vec vector) {
        return new Vec(unit.dot(vector), unit.cross(vector));
    }
}
