package trammel.model;

import static trammel.model.Condition.angle;
import static trammel.model.Condition.length;
import static trammel.model.Condition.positive;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Along;
import trammel.model.Primitive.On;
import trammel.model.Primitive.Turn;
import trammel.model.Primitive.Way;

/** The predicates on directions, angles, and components along the axes. */
final class Directions {
    static final Expr RIGHT_ANGLE = Expr.of(90);

    private Directions() {}

    static List<Predicate> all() {
        return List.of(
                level("horizontal", Shape.X_AXIS),
                level("vertical", Shape.Y_AXIS),
                component("horizontal", "PP", Shape.Y_AXIS),
                component("vertical", "PP", Shape.X_AXIS),
                component("dx", "PPk", Shape.X_AXIS),
                component("dy", "PPk", Shape.Y_AXIS),
                Predicate.of(
                                "parallel",
                                "LL",
                                c -> List.of(angle(
                                        c.shape(0).direction().cross(c.shape(1).direction()))),
                                c -> turn(c, Expr.ZERO, false))
                        .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                Predicate.of(
                                "perpendicular",
                                "LL",
                                c -> List.of(angle(
                                        c.shape(0).direction().dot(c.shape(1).direction()))),
                                c -> turn(c, RIGHT_ANGLE, false))
                        .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                Predicate.of(
                                "perpendicular",
                                "LC",
                                c -> List.of(length(c.shape(0).offset(c.at(1)))),
                                c -> List.of(new On(c.shape(1), c.shape(0))))
                        .inEitherOrder()
                        .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES),
                Predicate.of(
                        "angle",
                        "LLa",
                        c -> List.of(turns(c.shape(0).span(), c.shape(1).span(), c.number())),
                        c -> turn(c, c.number(), true)),
                Predicate.of(
                        "angle",
                        "PPPPa",
                        Directions::pairsTurn,
                        c -> List.of(new Turn(
                                new Way(c.shape(0), c.shape(1)), new Way(c.shape(2), c.shape(3)), c.number(), true))),
                Predicate.of("angle", "PPPa", Quantities.CORNER::conditions, Directions::corner));
    }

    private static List<Primitive> corner(Constraint c) {
        Way from = new Way(c.shape(1), c.shape(0));
        Way to = new Way(c.shape(1), c.shape(2));
        // At these angles the two senses are one, or half a turn apart, and need no choice of their own.
        if (c.number().is(0) || c.number().is(90) || c.number().is(180)) {
            return List.of(new Turn(from, to, c.number(), !c.number().is(90)));
        }
        return List.of(
                new Primitive.Corner(c.shape(0), c.shape(1), c.shape(2), c.number(), Quantities.turn(c.shapes())));
    }

    /** That the angle from one vector to another is as given, modulo 360. */
    static Condition turns(Vec from, Vec to, Expr degrees) {
        return angle(from.turned(Vec.unitAt(degrees)).angleTo(to).times(Math.PI / 180));
    }

    private static List<Condition> pairsTurn(Constraint c) {
        Vec from = c.at(1).minus(c.at(0));
        Vec to = c.at(3).minus(c.at(2));
        return List.of(positive(from.length()), positive(to.length()), turns(from, to, c.number()));
    }

    private static List<Primitive> turn(Constraint c, Expr degrees, boolean directed) {
        return List.of(new Turn(Way.of(c.shape(0)), Way.of(c.shape(1)), degrees, directed));
    }

    private static Predicate level(String name, Shape axis) {
        return Predicate.of(
                        name,
                        "L",
                        c -> {
                            Expr off = axis.span().cross(c.shape(0).span());
                            return List.of(c.shape(0).kind() == Shape.Kind.SEGMENT ? length(off) : angle(off));
                        },
                        c -> List.of(new Turn(Way.of(axis), Way.of(c.shape(0)), Expr.ZERO, false)))
                .with(Predicate.Trait.ABSOLUTE)
                .with(Predicate.Trait.LINEAR_ON_LEVEL_LINES);
    }

    private static Predicate component(String name, String signature, Shape axis) {
        return Predicate.of(
                        name,
                        signature,
                        c -> List.of(
                                length(axis.span().dot(c.at(1).minus(c.at(0))).minus(distance(c)))),
                        c -> List.of(new Along(c.shape(0), c.shape(1), axis, distance(c))))
                .with(Predicate.Trait.ABSOLUTE);
    }

    private static Expr distance(Constraint c) {
        return c.numbers().isEmpty() ? Expr.ZERO : c.number();
    }
}
