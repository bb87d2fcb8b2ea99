package trammel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Sums;
import trammel.geometry.Knots;

/** The formulas of a B-spline, in the fields of its control points. */
public record Spline(List<Shape> points, Knots knots, List<Expr> weights) {
    /** The position at a parameter. Past an end, the last piece goes on. */
    public Vec at(Expr parameter) {
        Vec sum = weighted(parameter, false);
        Expr weight = isRational() ? blend(parameter, false, weights::get) : Expr.ONE;
        return new Vec(sum.x().over(weight), sum.y().over(weight));
    }

    /** A vector along it at a parameter, where it has this position. */
    Vec course(Expr parameter, Vec position) {
        Vec sum = weighted(parameter, true);
        return isRational() ? sum.minus(position.times(blend(parameter, true, weights::get))) : sum;
    }

    /** That a parameter lies between its ends. */
    List<Condition> holds(Expr parameter) {
        Expr speed = length().times(1 / range());
        return knots.isPeriodic()
                ? List.of()
                : List.of(
                        Condition.notNegative(parameter.plus(-knots.from()).times(speed)),
                        Condition.notNegative(
                                Expr.of(knots.to()).minus(parameter).times(speed)));
    }

    /** The length of its control polygon. */
    Expr length() {
        return Sums.balanced(IntStream.range(1, points.size())
                .mapToObj(i -> points.get(i).at().minus(points.get(i - 1).at()).length())
                .toList());
    }

    /** How far its parameter runs. */
    public double range() {
        return knots.to() - knots.from();
    }

    /** The control points at which it starts and ends. */
    List<Shape> ends() {
        return IntStream.of(0, points.size() - 1)
                .filter(i -> knots.isClamped(i == 0))
                .mapToObj(points::get)
                .toList();
    }

    /** The control point towards which it leaves one of its {@link #ends()}. */
    Shape nextTo(Shape end) {
        boolean start = knots.isClamped(true) && points.get(0).equals(end);
        return IntStream.range(1, points.size())
                .mapToObj(i -> points.get(start ? i : points.size() - 1 - i))
                .filter(point -> !point.equals(end))
                .findFirst()
                .orElse(end);
    }

    private boolean isRational() {
        return weights.stream().distinct().count() > 1;
    }

    private Vec weighted(Expr parameter, boolean derived) {
        List<Expr> own = isRational()
                ? weights
                : weights.stream().map(weight -> Expr.ONE).toList();
        return new Vec(
                blend(parameter, derived, i -> own.get(i)
                        .times(points.get(i).at().x())),
                blend(parameter, derived, i -> own.get(i)
                        .times(points.get(i).at().y())));
    }

    /** Blends a number for each control point, or gives the slope of that over the whole range. Signs switch each piece on and off. */
    private Expr blend(Expr parameter, boolean derived, Function<Integer, Expr> numbers) {
        Expr t = knots.isPeriodic()
                ? Expr.apply(Op.MOD, parameter.plus(-knots.from()), Expr.of(range()))
                        .plus(knots.from())
                : parameter;
        List<Expr> terms = new ArrayList<>();
        for (Knots.Piece piece : knots.pieces()) {
            Expr started = piece.from() == knots.from()
                    ? Expr.ONE
                    : t.plus(-piece.from()).apply(Op.SIGN);
            Expr ended =
                    piece.to() == knots.to() ? Expr.of(-1) : t.plus(-piece.to()).apply(Op.SIGN);
            Expr on = started.minus(ended).times(0.5);
            if (!on.is(0)) {
                terms.add(on.times(bezier(piece, t, derived, numbers)));
            }
        }
        return Sums.balanced(terms);
    }

    private Expr bezier(Knots.Piece piece, Expr t, boolean derived, Function<Integer, Expr> numbers) {
        double width = piece.to() - piece.from(), binomial = derived ? knots.degree() * range() / width : 1;
        Expr share = t.plus(-piece.from()).over(Expr.of(width));
        int degree = knots.degree() - (derived ? 1 : 0);
        Expr sum = Expr.ZERO;
        for (int k = 0; k <= degree; k++) {
            Expr point = Expr.ZERO;
            for (int j = 0; j < piece.points().length; j++) {
                double factor = derived ? piece.shares()[k + 1][j] - piece.shares()[k][j] : piece.shares()[k][j];
                point = point.plus(numbers.apply(piece.points()[j]).times(factor));
            }
            sum = sum.plus(power(share, k)
                    .times(power(Expr.ONE.minus(share), degree - k))
                    .times(binomial)
                    .times(point));
            binomial = binomial * (degree - k) / (k + 1);
        }
        return sum;
    }

    private static Expr power(Expr base, int exponent) {
        return exponent == 0 ? Expr.ONE : Expr.apply(Op.POW, base, Expr.of(exponent));
    }
}
