package trammel.model;

import static trammel.model.Condition.angle;
import static trammel.model.Condition.length;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Primitive.Apart;
import trammel.model.Primitive.Beside;
import trammel.model.Primitive.Given;
import trammel.model.Primitive.Multiple;
import trammel.model.Primitive.Radius;
import trammel.model.Primitive.Signed;
import trammel.model.Primitive.Size;
import trammel.model.Primitive.Sum;
import trammel.model.Primitive.Turn;
import trammel.model.Primitive.Way;

/** The predicates on distances, lengths and radii. */
final class Distances {
    private Distances() {}

    static List<Predicate> all() {
        return List.of(
                Predicate.of(
                        "distance",
                        "PPk",
                        c -> measures(apart(c), c),
                        c -> given(new Apart(c.shape(0), c.shape(1)), c.number())),
                Predicate.of(
                                "distance",
                                "PLk",
                                c -> measures(c.shape(1).offset(c.at(0)).abs(), c),
                                c -> List.of(beside(c.shape(0), c.shape(1), c.number())))
                        .inEitherOrder(),
                Predicate.of(
                        "distance",
                        "LLk",
                        c -> List.of(
                                angle(c.shape(0).direction().cross(c.shape(1).direction())),
                                length(c.shape(0).offset(c.at(1)).abs().minus(c.number()))),
                        c -> List.of(
                                new Turn(Way.of(c.shape(0)), Way.of(c.shape(1)), Expr.ZERO, false),
                                beside(c.shape(1), c.shape(0), c.number()))),
                Predicate.of(
                                "distance",
                                "PCk",
                                c -> measures(c.shape(1).offset(c.at(0)).abs(), c),
                                c -> List.of(new Sum(
                                        new Apart(c.shape(0), c.shape(1)),
                                        List.of(
                                                new Signed(new Radius(c.shape(1)), Expr.ONE),
                                                new Signed(
                                                        new Given(c.number()),
                                                        c.shape(1).offset(c.at(0)))))))
                        .inEitherOrder(),
                Predicate.of("distance", "LCk", c -> measures(clearance(c).abs(), c), Distances::lineGap)
                        .inEitherOrder(),
                Predicate.of("distance", "CCk", c -> measures(rimGap(c), c), c -> List.of(rims(c, c.number()))),
                sized("length", "Sk", 1),
                Predicate.of("length", "Ak", Distances::arcLength, Distances::arcTurn)
                        .with(Predicate.Trait.SWEEPS),
                sized("radius", "Ck", 1),
                sized("diameter", "Ck", 0.5),
                proportional("equal", "SS"),
                proportional("equal", "CC"),
                proportional("ratio", "SSn"));
    }

    /** The gap between two rims, whether the circles lie apart or one inside the other; negative if they cross. */
    static Expr rimGap(Constraint c) {
        Expr first = c.shape(0).radius();
        Expr second = c.shape(1).radius();
        return Expr.apply(
                Op.MAX,
                apart(c).minus(first.plus(second)),
                first.minus(second).abs().minus(apart(c)));
    }

    /** The distance between two centres, as their radii and the gap between the rims make it up. */
    static Primitive rims(Constraint c, Expr gap) {
        Expr first = c.shape(0).radius();
        Expr second = c.shape(1).radius();
        // The two cases of rimGap change places where the centres are the larger radius apart.
        Expr outside = apart(c).minus(Expr.apply(Op.MAX, first, second));
        Expr larger = first.minus(second).apply(Op.SIGN);
        return new Sum(
                new Apart(c.shape(0), c.shape(1)),
                List.of(
                        new Signed(new Radius(c.shape(0)), Expr.apply(Op.MAX, outside, larger)),
                        new Signed(new Radius(c.shape(1)), Expr.apply(Op.MAX, outside, larger.negate())),
                        new Signed(new Given(gap), outside)));
    }

    /** How far a line passes outside a circle. */
    static Expr clearance(Constraint c) {
        return c.shape(0).offset(c.at(1)).abs().minus(c.shape(1).radius());
    }

    private static List<Primitive> lineGap(Constraint c) {
        Expr side = c.shape(0).offset(c.at(1));
        return List.of(new Beside(
                c.shape(1),
                c.shape(0),
                List.of(
                        new Signed(new Radius(c.shape(1)), side),
                        new Signed(new Given(c.number()), side.times(clearance(c))))));
    }

    private static Expr apart(Constraint c) {
        return c.at(1).minus(c.at(0)).length();
    }

    private static List<Condition> measures(Expr measured, Constraint c) {
        return List.of(length(measured.minus(c.number())));
    }

    private static List<Primitive> given(Size size, Expr value) {
        return List.of(new Multiple(size, Expr.ONE, new Given(value)));
    }

    private static Primitive beside(Shape what, Shape line, Expr distance) {
        return new Beside(what, line, List.of(new Signed(new Given(distance), line.offset(what.at()))));
    }

    private static Expr size(Shape shape) {
        return shape.sort() == Sort.CIRCLE ? shape.radius() : shape.span().length();
    }

    private static Predicate sized(String name, String signature, double share) {
        return Predicate.of(
                name,
                signature,
                c -> List.of(length(size(c.shape(0)).minus(c.number().times(share)))),
                c -> given(Size.of(c.shape(0)), c.number().times(share)));
    }

    private static Predicate proportional(String name, String signature) {
        return Predicate.of(
                name,
                signature,
                c -> List.of(length(size(c.shape(0)).minus(factor(c).times(size(c.shape(1)))))),
                c -> List.of(new Multiple(Size.of(c.shape(0)), factor(c), Size.of(c.shape(1)))));
    }

    private static Expr factor(Constraint c) {
        return c.numbers().isEmpty() ? Expr.ONE : c.number();
    }

    private static List<Condition> arcLength(Constraint c) {
        Shape arc = c.shape(0);
        Vec start = arc.parts().get(1).at().minus(arc.at());
        Expr sweep = Expr.apply(Op.MOD, start.angleTo(arc.parts().get(2).at().minus(arc.at())), Expr.of(360));
        return measures(arc.radius().times(sweep).times(Math.PI / 180), c);
    }

    private static List<Primitive> arcTurn(Constraint c) {
        Shape arc = c.shape(0);
        Expr degrees = c.number().over(arc.radius()).times(180 / Math.PI);
        return List.of(new Turn(
                new Way(arc, arc.parts().get(1)), new Way(arc, arc.parts().get(2)), degrees, true));
    }
}
