package trammel.model;

import static trammel.model.Condition.length;
import static trammel.model.Condition.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Apart;
import trammel.model.Primitive.Given;
import trammel.model.Primitive.Multiple;
import trammel.model.Primitive.OnCurve;
import trammel.model.Primitive.Way;

/** The predicates on one conic or spline and its points, and what declaring one implies. */
final class Curves {
    /** Its numbers are a spline's weights. */
    static final Predicate DECLARED = Predicate.of("curve", "Q", Curves::declared, Curves::declaration)
            .with(Predicate.Trait.IMPLIED)
            .with(Predicate.Trait.VARIES);

    private Curves() {}

    static List<Predicate> all() {
        return List.of(
                on("PQ"),
                on("PBn"),
                concentric("centre", "DP").inEitherOrder(),
                Predicate.of(
                                "centre",
                                "GP",
                                c -> centred(c, Reading.FIELDS),
                                c -> List.of(new Primitive.Curved(c.shapes(), reading -> centred(c, reading))))
                        .inEitherOrder(),
                concentric("concentric", "CD").inEitherOrder(),
                concentric("concentric", "DD"),
                Predicate.of("focus", "FP", Curves::focused, Curves::focus)
                        .inEitherOrder()
                        .with(Predicate.Trait.VARIES),
                Predicate.of(
                        "radii",
                        "Dkk",
                        c -> IntStream.range(0, 2)
                                .mapToObj(i -> length(size(axis(c.shape(0), i))
                                        .minus(c.numbers().get(i))))
                                .toList(),
                        c -> IntStream.range(0, 2)
                                .<Primitive>mapToObj(i -> new Multiple(
                                        axis(c.shape(0), i),
                                        Expr.ONE,
                                        new Given(c.numbers().get(i))))
                                .toList()),
                equal("EE", 2),
                equal("HH", 2),
                equal("RR", 1));
    }

    private static Predicate on(String signature) {
        return Predicate.of(
                        "on",
                        signature,
                        c -> site(c).isAt(c.at(0), Reading.FIELDS),
                        c -> List.of(new OnCurve(c.shape(0), site(c))))
                .inEitherOrder()
                .with(Predicate.Trait.VARIES);
    }

    private static Site site(Constraint on) {
        return on.numbers().isEmpty()
                ? Parameters.siteOf(on.shape(0), on.shape(1))
                : new Site(on.shape(1), on.number());
    }

    private static Predicate concentric(String name, String signature) {
        return Predicate.of(
                name,
                signature,
                c -> Incidences.same(c.at(0), c.at(1)),
                c -> List.of(new Primitive.Same(centre(c.shape(0)), centre(c.shape(1)))));
    }

    private static Shape centre(Shape shape) {
        return shape.sort() == Sort.CURVE ? shape.parts().get(0) : shape;
    }

    private static List<Condition> centred(Constraint c, Reading reading) {
        Vec normal = reading.conic(c.shape(0)).normal(c.at(1));
        return List.of(Condition.angle(normal.x()), Condition.angle(normal.y()));
    }

    private static Predicate equal(String signature, int axes) {
        return Predicate.of(
                "equal",
                signature,
                c -> IntStream.range(0, axes)
                        .mapToObj(i -> length(size(axis(c.shape(0), i)).minus(size(axis(c.shape(1), i)))))
                        .toList(),
                c -> IntStream.range(0, axes)
                        .<Primitive>mapToObj(i -> new Multiple(axis(c.shape(0), i), Expr.ONE, axis(c.shape(1), i)))
                        .toList());
    }

    private static Apart axis(Shape conic, int index) {
        return new Apart(conic.parts().get(0), conic.parts().get(1 + index));
    }

    private static Expr size(Apart pair) {
        return Quantities.apart(List.of(pair.a(), pair.b()));
    }

    /**
     * Two lengths that are equal if a point of the first axis is a focus. That of an ellipse is the first radius from the end of the second
     * axis; that of a hyperbola is as far from the centre as the ends of the axes are from each other.
     */
    private static List<Apart> focalLengths(Constraint c) {
        List<Shape> parts = c.shape(0).parts();
        return c.shape(0).kind() == Shape.Kind.ELLIPSE
                ? List.of(new Apart(parts.get(2), c.shape(1)), new Apart(parts.get(0), parts.get(1)))
                : List.of(new Apart(parts.get(0), c.shape(1)), new Apart(parts.get(1), parts.get(2)));
    }

    private static Shape firstAxis(Constraint c) {
        return new Shape("", Shape.Kind.SEGMENT, c.shape(0).parts().subList(0, 2), new double[0], true, c.place());
    }

    private static List<Condition> focused(Constraint c) {
        if (c.shape(0).kind() == Shape.Kind.PARABOLA) {
            return Incidences.same(c.at(1), c.shape(0).parts().get(1).at());
        }
        List<Apart> both = focalLengths(c);
        return List.of(
                length(firstAxis(c).offset(c.at(1))), length(size(both.get(0)).minus(size(both.get(1)))));
    }

    private static List<Primitive> focus(Constraint c) {
        if (c.shape(0).kind() == Shape.Kind.PARABOLA) {
            return List.of(new Primitive.Same(c.shape(1), c.shape(0).parts().get(1)));
        }
        List<Apart> both = focalLengths(c);
        return List.of(new Primitive.On(c.shape(1), firstAxis(c)), new Multiple(both.get(0), Expr.ONE, both.get(1)));
    }

    private static List<Condition> declared(Constraint c) {
        Shape curve = c.shape(0);
        List<Shape> frame = curve.frame();
        List<Condition> conditions = new ArrayList<>();
        if (curve.kind() == Shape.Kind.SPLINE) {
            Expr length = curve.spline().length();
            Stream.concat(
                            Stream.of(Expr.ONE),
                            c.numbers().stream().filter(weight -> !(weight instanceof Expr.Constant)))
                    .distinct()
                    .forEach(weight -> conditions.add(positive(weight.times(length))));
            return conditions;
        }
        if (curve.kind() == Shape.Kind.CONIC) {
            return noThreeInLine(frame);
        }
        IntStream.range(1, frame.size()).forEach(i -> conditions.add(positive(size(axis(curve, i - 1)))));
        if (frame.size() == 3) {
            conditions.add(Directions.turns(
                    frame.get(1).at().minus(curve.at()), frame.get(2).at().minus(curve.at()), Directions.RIGHT_ANGLE));
        }
        curve.ends().forEach(end -> conditions.add(length(Conic.of(curve).offset(end.at()))));
        return conditions;
    }

    private static List<Condition> noThreeInLine(List<Shape> points) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec from = points.get(j).at(),
                        way = points.get(i).at().minus(from).unit();
                points.subList(0, j)
                        .forEach(third -> conditions.add(
                                positive(way.cross(third.at().minus(from)).abs())));
            }
        }
        return conditions;
    }

    private static List<Primitive> declaration(Constraint c) {
        Shape curve = c.shape(0);
        List<Shape> parts = curve.parts();
        List<Primitive> primitives = new ArrayList<>();
        if (Predicate.accepts('D', curve.kind())) {
            primitives.add(new Primitive.Turn(
                    new Way(parts.get(0), parts.get(1)),
                    new Way(parts.get(0), parts.get(2)),
                    Directions.RIGHT_ANGLE,
                    true));
        }
        if (curve.kind() != Shape.Kind.SPLINE) {
            curve.ends().forEach(end -> primitives.add(new OnCurve(end, new Site(curve, null))));
        }
        return primitives;
    }
}
