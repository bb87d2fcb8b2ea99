package trammel.model;

import static trammel.model.Condition.angle;
import static trammel.model.Condition.length;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Beside;
import trammel.model.Primitive.Collinear;
import trammel.model.Primitive.On;
import trammel.model.Primitive.Radius;
import trammel.model.Primitive.Signed;
import trammel.model.Primitive.Touch;
import trammel.model.Primitive.Turn;
import trammel.model.Primitive.Way;

/** The predicates on curves that touch, or cross squarely at a point. */
final class Tangencies {
    private Tangencies() {}

    static List<Predicate> all() {
        return List.of(
                Predicate.of(
                                "tangent",
                                "LC",
                                c -> List.of(length(Quantities.clearance(c.shapes()))),
                                Tangencies::lineTouches)
                        .inEitherOrder(),
                Predicate.of(
                        "tangent",
                        "CC",
                        c -> List.of(length(Quantities.rimGap(c.shapes()))),
                        c -> List.of(new Touch(c.shape(0), c.shape(1), Distances.rims(c, Expr.ZERO)))),
                meeting("tangent", "LLP", true),
                meeting("tangent", "LCP", true).inEitherOrder(),
                meeting("tangent", "CCP", true),
                meeting("perpendicular", "LLP", false),
                meeting("perpendicular", "LCP", false).inEitherOrder(),
                meeting("perpendicular", "CCP", false));
    }

    private static List<Primitive> lineTouches(Constraint c) {
        Signed radius = new Signed(new Radius(c.shape(1)), c.shape(0).offset(c.at(1)));
        return List.of(new Touch(c.shape(0), c.shape(1), new Beside(c.shape(1), c.shape(0), List.of(radius))));
    }

    private static Predicate meeting(String name, String signature, boolean touching) {
        return Predicate.of(name, signature, c -> conditions(c, touching), c -> primitives(c, touching));
    }

    private static List<Condition> conditions(Constraint c, boolean touching) {
        Vec first = course(c.shape(0), c.at(2));
        Vec second = course(c.shape(1), c.at(2));
        return List.of(
                length(c.shape(0).offset(c.at(2))),
                length(c.shape(1).offset(c.at(2))),
                angle(touching ? first.cross(second) : first.dot(second)));
    }

    /** The unit direction of a curve at a point of it. */
    private static Vec course(Shape curve, Vec at) {
        return curve.sort() == Sort.LINE
                ? curve.direction()
                : at.minus(curve.at()).unit().left();
    }

    /** As an intersection a tangency is a double root, which rounding destroys; as an angle it is a simple one. */
    private static List<Primitive> primitives(Constraint c, boolean touching) {
        Shape first = c.shape(0);
        Shape second = c.shape(1);
        Shape point = c.shape(2);
        boolean parallel = touching == (first.sort() == second.sort());
        Primitive relation;
        if (parallel && second.sort() == Sort.LINE) {
            relation = new Collinear(first, second);
        } else {
            relation = new Turn(
                    way(first, point), way(second, point), parallel ? Expr.ZERO : Directions.RIGHT_ANGLE, false);
        }
        return List.of(new On(point, first), new On(point, second), relation);
    }

    /** A line's own direction, or that of a circle's spoke to the point. */
    private static Way way(Shape curve, Shape point) {
        return curve.sort() == Sort.LINE ? Way.of(curve) : new Way(curve, point);
    }
}
