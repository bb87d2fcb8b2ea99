package trammel.narrate;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.model.Sort;

/** Says what one constraint asks, for the objects that can only be found together. */
final class Clauses {
    private Clauses() {}

    static String of(Constraint constraint, Sight sight) {
        List<Primitive> primitives = constraint.primitives();
        if (primitives.isEmpty() || !constraint.measured().measurements().isEmpty()) {
            return constraint.text();
        }
        if (sight.figure().layout().isSpatial()
                && Set.of("dx", "dy", "dz", "on")
                        .contains(constraint.predicate().name())) {
            return constraint.numbers().isEmpty()
                    ? constraint.shape(0) + " lies on " + constraint.shape(1)
                    : constraint.text();
        }
        if (primitives.size() > 1 && constraint.predicate().has(Predicate.Trait.ABSOLUTE)) {
            return constraint.shape(0) + " is fixed";
        }
        if (constraint.shapes().stream().anyMatch(shape -> shape.sort() == Sort.CURVE)) {
            return CurveCraft.clause(constraint, sight);
        }
        if (constraint.predicate().has(Predicate.Trait.SWEEPS)) {
            return constraint.shape(0) + " is " + sight.amount(constraint.number()) + " long";
        }
        // Where a constraint has several primitives, the first ones only put a point on its curves or make lines
        // parallel.
        Primitive primitive = primitives.get(primitives.size() - 1);
        if (primitive instanceof Primitive.Same same) {
            return point(same.a()) + " is at " + point(same.b());
        }
        if (primitive instanceof Primitive.On on) {
            return point(on.point()) + " lies on " + Sight.nameOf(on.curve());
        }
        if (primitive instanceof Primitive.Collinear pair) {
            return Sight.nameOf(pair.a()) + " is in line with " + Sight.nameOf(pair.b());
        }
        if (primitive instanceof Primitive.Touch touch) {
            return Sight.nameOf(touch.curve()) + " touches " + touch.circle();
        }
        if (primitive instanceof Primitive.Mirror mirror) {
            return mirror.about().sort() == Sort.LINE
                    ? point(mirror.a()) + " mirrors " + point(mirror.b()) + " in " + Sight.nameOf(mirror.about())
                    : point(mirror.about()) + " is the midpoint of " + point(mirror.a()) + " and " + point(mirror.b());
        }
        if (primitive instanceof Primitive.Corner corner) {
            return "the corner at " + corner.at() + " between " + corner.from() + " and " + corner.to() + " is "
                    + sight.degrees(corner.degrees(), sight.figure().evaluate(corner.degrees()));
        }
        if (primitive instanceof Primitive.Along along) {
            return along(along, sight);
        }
        if (primitive instanceof Primitive.Turn turn) {
            return turn(turn, constraint, sight);
        }
        if (primitive instanceof Primitive.Multiple multiple) {
            return multiple(multiple, constraint, sight);
        }
        String first = Sight.nameOf(constraint.shape(0)),
                second = Sight.nameOf(constraint.shape(1)),
                amount = sight.amount(constraint.number());
        return sight.figure().evaluate(constraint.number()) < 0
                ? first + " overlaps " + second + " by " + amount
                : first + " is " + amount + " from " + second;
    }

    private static String point(Shape shape) {
        return Sight.nameOfPoint(shape);
    }

    private static String along(Primitive.Along along, Sight sight) {
        double way = sight.figure().evaluate(along.distance());
        boolean sideways = along.line().equals(Shape.X_AXIS);
        String how = way == 0
                ? sideways ? "on the upright through" : "level with"
                : sight.amount(along.distance()) + " " + (sideways ? Sight.side(way, 0) : Sight.side(0, way));
        return point(along.to()) + " is " + how + " " + point(along.from());
    }

    private static String turn(Primitive.Turn turn, Constraint constraint, Sight sight) {
        List<Shape> shapes = constraint.shapes();
        String first = Sight.nameOf(shapes.get(0));
        if (shapes.size() == 1) {
            return first + (turn.from().from().equals(Shape.X_AXIS) ? " is level" : " is upright");
        }
        if (!constraint.numbers().isEmpty()) {
            boolean lines = shapes.get(0).sort() == Sort.LINE;
            return (lines ? Sight.nameOf(shapes.get(1)) : way(turn.to())) + " is "
                    + AngleCraft.turned(sight, turn.degrees(), 1, lines ? first : way(turn.from()));
        }
        String second = Sight.nameOf(shapes.get(1));
        if (shapes.size() == 2) {
            return first + (turn.degrees().is(0) ? " is parallel to " : " is square to ") + second;
        }
        boolean touches =
                turn.degrees().is(0) == (shapes.get(0).sort() == shapes.get(1).sort());
        return first + (touches ? " touches " : " is square to ") + second + " at " + point(shapes.get(2));
    }

    private static String way(Primitive.Way way) {
        return "the line from " + point(way.from()) + " to " + point(Objects.requireNonNull(way.to()));
    }

    private static String multiple(Primitive.Multiple multiple, Constraint constraint, Sight sight) {
        Shape first = constraint.shape(0);
        boolean round = first.sort() == Sort.CIRCLE;
        if (multiple.of() instanceof Primitive.Given given) {
            String amount = sight.amount(given.value());
            return first.sort() == Sort.POINT
                    ? point(first) + " is " + amount + " from " + point(constraint.shape(1))
                    : round ? first + " has radius " + amount : first + " is " + amount + " long";
        }
        return first
                + (round
                        ? " has the radius of "
                        : multiple.factor().is(1)
                                ? " is as long as "
                                : " is " + sight.amount(multiple.factor()) + " times as long as ")
                + constraint.shape(1);
    }
}
