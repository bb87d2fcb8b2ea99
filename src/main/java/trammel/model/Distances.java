package trammel.model;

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
                        Quantities.APART::conditions,
                        c -> given(new Apart(c.shape(0), c.shape(1)), c.number())),
                Predicate.of(
                                "distance",
                                "PLk",
                                Quantities.FROM_LINE::conditions,
                                c -> List.of(beside(c.shape(0), c.shape(1), c.number())))
                        .inEitherOrder(),
                Predicate.of(
                        "distance",
                        "LLk",
                        Quantities.BETWEEN_LINES::conditions,
                        c -> List.of(
                                new Turn(Way.of(c.shape(0)), Way.of(c.shape(1)), Expr.ZERO, false),
                                beside(c.shape(1), c.shape(0), c.number()))),
                Predicate.of(
                                "distance",
                                "PCk",
                                Quantities.FROM_RIM::conditions,
                                c -> List.of(new Sum(
                                        new Apart(c.shape(0), c.shape(1)),
                                        List.of(
                                                new Signed(new Radius(c.shape(1)), Expr.ONE),
                                                new Signed(
                                                        new Given(c.number()),
                                                        c.shape(1).offset(c.at(0)))))))
                        .inEitherOrder(),
                Predicate.of("distance", "LCk", Quantities.LINE_TO_RIM::conditions, Distances::lineGap)
                        .inEitherOrder(),
                Predicate.of("distance", "CCk", Quantities.BETWEEN_RIMS::conditions, c -> List.of(rims(c, c.number()))),
                sized("length", "Sk", 1),
                Predicate.of("length", "Ak", Quantities.ARC_LENGTH::conditions, Distances::arcTurn)
                        .with(Predicate.Trait.SWEEPS),
                sized("radius", "Ck", 1),
                sized("diameter", "Ck", 0.5),
                proportional("equal", "SS"),
                proportional("equal", "CC"),
                proportional("ratio", "SSn"));
    }

    /** The distance between two centres, as their radii and the gap between the rims make it up. */
    static Primitive rims(Constraint c, Expr gap) {
        Expr first = c.shape(0).radius();
        Expr second = c.shape(1).radius();
        // The two cases of rimGap change places where the centres are the larger radius apart.
        Expr outside = Quantities.apart(c.shapes()).minus(Expr.apply(Op.MAX, first, second));
        Expr larger = first.minus(second).apply(Op.SIGN);
        return new Sum(
                new Apart(c.shape(0), c.shape(1)),
                List.of(
                        new Signed(new Radius(c.shape(0)), Expr.apply(Op.MAX, outside, larger)),
                        new Signed(new Radius(c.shape(1)), Expr.apply(Op.MAX, outside, larger.negate())),
                        new Signed(new Given(gap), outside)));
    }

    private static List<Primitive> lineGap(Constraint c) {
        Expr side = c.shape(0).offset(c.at(1));
        return List.of(new Beside(
                c.shape(1),
                c.shape(0),
                List.of(
                        new Signed(new Radius(c.shape(1)), side),
                        new Signed(new Given(c.number()), side.times(Quantities.clearance(c.shapes()))))));
    }

    private static List<Primitive> given(Size size, Expr value) {
        return List.of(new Multiple(size, Expr.ONE, new Given(value)));
    }

    private static Primitive beside(Shape what, Shape line, Expr distance) {
        return new Beside(what, line, List.of(new Signed(new Given(distance), line.offset(what.at()))));
    }

    private static Expr size(Shape shape) {
        return (shape.sort() == Sort.CIRCLE ? Quantities.RADIUS : Quantities.LENGTH)
                .formula()
                .apply(List.of(shape));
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

    private static List<Primitive> arcTurn(Constraint c) {
        Shape arc = c.shape(0);
        Expr degrees = c.number().over(arc.radius()).times(180 / Math.PI);
        return List.of(new Turn(
                new Way(arc, arc.parts().get(1)), new Way(arc, arc.parts().get(2)), degrees, true));
    }
}
