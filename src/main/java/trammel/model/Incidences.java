package trammel.model;

import static trammel.model.Condition.angle;
import static trammel.model.Condition.length;
import static trammel.model.Condition.notNegative;
import static trammel.model.Condition.positive;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Collinear;
import trammel.model.Primitive.Mirror;
import trammel.model.Primitive.On;
import trammel.model.Primitive.Same;

/** The predicates that put one thing on another, and what a declaration implies. */
final class Incidences {
    static final Predicate SEGMENT = Predicate.of(
                    "segment", "S", c -> List.of(positive(c.shape(0).span().length())), c -> List.of())
            .with(Predicate.Trait.IMPLIED);

    static final Predicate CIRCLE = Predicate.of(
                    "circle", "C", c -> List.of(positive(c.shape(0).radius())), c -> List.of())
            .with(Predicate.Trait.IMPLIED);

    static final Predicate ARC = Predicate.of(
                    "arc",
                    "A",
                    c -> List.of(
                            positive(c.shape(0).radius()),
                            length(c.shape(0).offset(c.shape(0).parts().get(1).at())),
                            length(c.shape(0).offset(c.shape(0).parts().get(2).at()))),
                    c -> List.of(
                            new On(c.shape(0).parts().get(1), c.shape(0)),
                            new On(c.shape(0).parts().get(2), c.shape(0))))
            .with(Predicate.Trait.IMPLIED);

    private Incidences() {}

    static List<Predicate> all() {
        return List.of(
                together("coincident", "PP"),
                together("concentric", "CC"),
                together("centre", "CP").inEitherOrder(),
                on("PL").with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                on("PC"),
                Predicate.of("between", "PPP", Incidences::between, Incidences::onStretch),
                Predicate.of(
                                "collinear",
                                "LL",
                                c -> List.of(
                                        angle(c.shape(0)
                                                .direction()
                                                .cross(c.shape(1).direction())),
                                        length(c.shape(0).offset(c.at(1)))),
                                c -> List.of(new Collinear(c.shape(0), c.shape(1))))
                        .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                halfway("midpoint", 1, 2, 0),
                Predicate.of("midpoint", "PS", c -> ofEnds(c).conditions(), c -> ofEnds(c)
                                .primitives())
                        .inEitherOrder(),
                halfway("symmetric", 0, 1, 2),
                Predicate.of(
                                "symmetric",
                                "PPL",
                                c -> List.of(
                                        length(c.shape(2).offset(middle(c.at(0), c.at(1)))),
                                        length(c.shape(2)
                                                .direction()
                                                .dot(c.at(1).minus(c.at(0))))),
                                c -> List.of(new Mirror(c.shape(0), c.shape(1), c.shape(2))))
                        .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                side("leftof", 1),
                side("rightof", -1));
    }

    static List<Condition> same(Vec a, Vec b) {
        Condition x = length(a.x().minus(b.x())), y = length(a.y().minus(b.y()));
        return a.z().is(0) && b.z().is(0) ? List.of(x, y) : List.of(x, y, length(a.z().minus(b.z())));
    }

    private static Predicate together(String name, String signature) {
        return Predicate.of(
                name, signature, c -> same(c.at(0), c.at(1)), c -> List.of(new Same(c.shape(0), c.shape(1))));
    }

    private static Predicate on(String signature) {
        return Predicate.of(
                        "on",
                        signature,
                        c -> List.of(length(c.shape(1).offset(c.at(0)))),
                        c -> List.of(new On(c.shape(0), c.shape(1))))
                .inEitherOrder();
    }

    private static Predicate halfway(String name, int a, int b, int middle) {
        return Predicate.of(
                name,
                "PPP",
                c -> same(c.at(middle), middle(c.at(a), c.at(b))),
                c -> List.of(new Mirror(c.shape(a), c.shape(b), c.shape(middle))));
    }

    private static Constraint ofEnds(Constraint midpoint) {
        List<Shape> ends = midpoint.shape(1).parts();
        List<Shape> points = List.of(midpoint.shape(0), ends.get(0), ends.get(1));
        return new Constraint(Predicates.form("midpoint", "PPP"), points, List.of(), midpoint.place());
    }

    private static Vec middle(Vec a, Vec b) {
        return a.plus(b).times(Expr.of(0.5));
    }

    private static List<Condition> between(Constraint c) {
        Vec direction = c.at(2).minus(c.at(1)).unit();
        Vec past = c.at(0).minus(c.at(1));
        return List.of(
                length(direction.cross(past)),
                notNegative(direction.dot(past)),
                notNegative(direction.dot(c.at(2).minus(c.at(0)))));
    }

    private static List<Primitive> onStretch(Constraint c) {
        Shape stretch = new Shape("", Shape.Kind.SEGMENT, c.shapes().subList(1, 3), new double[0], true, c.place());
        return List.of(new On(c.shape(0), stretch));
    }

    private static Predicate side(String name, int sign) {
        return Predicate.of(
                        name,
                        "PPP",
                        c -> List.of(positive(c.at(2)
                                .minus(c.at(1))
                                .unit()
                                .cross(c.at(0).minus(c.at(1)))
                                .times(sign))),
                        c -> List.of())
                .with(Predicate.Trait.SIDED);
    }
}
