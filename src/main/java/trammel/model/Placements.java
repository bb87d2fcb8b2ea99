package trammel.model;

import static trammel.model.Condition.length;
import static trammel.model.Condition.notNegative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Along;
import trammel.model.Primitive.Given;
import trammel.model.Primitive.Multiple;
import trammel.model.Primitive.On;
import trammel.model.Primitive.Radius;
import trammel.model.Primitive.Same;
import trammel.model.Primitive.Turn;
import trammel.model.Primitive.Way;

/** The predicates that tie objects to the plane, state an equation, or choose a result. */
final class Placements {
    private Placements() {}

    static List<Predicate> all() {
        return List.of(
                Predicate.of(Predicates.FIX, "X", c -> asDrawn(c.shape(0)), c -> pinned(c.shape(0)))
                        .with(Predicate.Trait.ABSOLUTE)
                        .with(Predicate.Trait.VARIES),
                Predicate.of(
                                Predicates.FIX,
                                "Pkk",
                                c -> Incidences.same(c.at(0), position(c)),
                                c -> placed(c.shape(0), position(c)))
                        .with(Predicate.Trait.ABSOLUTE),
                Predicate.of("fixorgpl", "PLP", Placements::framed, Placements::framing)
                        .with(Predicate.Trait.ABSOLUTE)
                        .with(Predicate.Trait.ALLOWS_NO_LENGTH),
                Predicate.of(Predicates.EQUATION, "nn", Placements::equation, c -> List.of())
                        .with(Predicate.Trait.ABSOLUTE),
                Predicate.of(Predicates.PICK, "Xn", c -> List.of(), c -> List.of()));
    }

    private static Vec position(Constraint c) {
        return new Vec(c.number(), c.numbers().get(1));
    }

    private static List<Primitive> placed(Shape point, Vec at) {
        return List.of(
                new Along(Shape.ORIGIN, point, Shape.X_AXIS, at.x()),
                new Along(Shape.ORIGIN, point, Shape.Y_AXIS, at.y()));
    }

    private static Vec drawnAt(Shape shape) {
        return shape.parts().isEmpty()
                ? Vec.of(Arrays.copyOf(shape.drawn(), shape.axes()))
                : drawnAt(shape.parts().get(0));
    }

    private static Expr drawnRadius(Shape circle) {
        double[] drawn = circle.drawn();
        return Expr.of(drawn[drawn.length - 1]);
    }

    private static Expr drawnHeading(Shape line) {
        double[] drawn = line.drawn();
        return Vec.of(1, 0).angleTo(Vec.of(drawn[2] - drawn[0], drawn[3] - drawn[1]));
    }

    private static List<Condition> asDrawn(Shape shape) {
        List<Condition> conditions = new ArrayList<>();
        shape.parts().forEach(part -> conditions.addAll(asDrawn(part)));
        if (shape.kind() == Shape.Kind.LINE) {
            conditions.add(Directions.turns(Vec.of(1, 0), shape.span(), drawnHeading(shape)));
            conditions.add(length(shape.offset(drawnAt(shape))));
        } else if (shape.parts().isEmpty()) {
            conditions.addAll(Incidences.same(shape.at(), drawnAt(shape)));
        }
        if (shape.kind() == Shape.Kind.CIRCLE) {
            conditions.add(length(shape.radius().minus(drawnRadius(shape))));
        }
        return conditions;
    }

    private static List<Primitive> pinned(Shape shape) {
        List<Primitive> primitives = new ArrayList<>();
        shape.parts().forEach(part -> primitives.addAll(pinned(part)));
        if (shape.kind() == Shape.Kind.LINE) {
            Shape through =
                    new Shape("", Shape.Kind.POINT, List.of(), Arrays.copyOf(shape.drawn(), 2), true, shape.place());
            primitives.add(new Turn(Way.of(Shape.X_AXIS), Way.of(shape), drawnHeading(shape), true));
            primitives.addAll(pinned(through));
            primitives.add(new On(through, shape));
        } else if (shape.parts().isEmpty()) {
            primitives.addAll(placed(shape, drawnAt(shape)));
        }
        if (shape.kind() == Shape.Kind.CIRCLE) {
            primitives.add(new Multiple(new Radius(shape), Expr.ONE, new Given(drawnRadius(shape))));
        }
        return primitives;
    }

    private static List<Condition> framed(Constraint c) {
        return List.of(
                length(c.at(0).x()),
                length(c.at(0).y()),
                Directions.turns(Vec.of(1, 0), c.shape(1).span(), Expr.ZERO),
                length(c.shape(1).offset(Vec.ZERO)),
                length(c.at(2).y()),
                notNegative(c.at(2).x()));
    }

    private static List<Primitive> framing(Constraint c) {
        return List.of(
                new Same(c.shape(0), Shape.ORIGIN),
                new On(Shape.ORIGIN, c.shape(1)),
                new Turn(Way.of(Shape.X_AXIS), Way.of(c.shape(1)), Expr.ZERO, true),
                new Turn(Way.of(Shape.X_AXIS), new Way(Shape.ORIGIN, c.shape(2)), Expr.ZERO, true));
    }

    private static List<Condition> equation(Constraint c) {
        Expr left = c.number();
        Expr right = c.numbers().get(1);
        return List.of(new Condition(Condition.Kind.LENGTH, left.minus(right), left.abs()));
    }
}
