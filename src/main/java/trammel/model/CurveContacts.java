package trammel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Primitive.Way;

/** The predicates by which a conic or a spline touches another curve, or crosses it squarely. */
public final class CurveContacts {
    /** What a constraint comes to, for the checks and for the planner. */
    private record Meaning(List<Condition> conditions, List<Primitive> primitives) {
        static Meaning of(Constraint c, Function<Reading, List<Condition>> conditions) {
            return new Meaning(conditions.apply(Reading.FIELDS), List.of(new Primitive.Curved(c.shapes(), conditions)));
        }
    }

    /** A direction between named points that a curve runs along at a point of it, or else square to. */
    private record Arm(Way way, boolean square) {
        Vec course() {
            Vec along = way.to() == null
                    ? way.from().direction()
                    : way.to().at().minus(way.from().at());
            return square ? along.left() : along;
        }
    }

    private CurveContacts() {}

    static List<Predicate> all() {
        List<Predicate> all = new ArrayList<>();
        for (String name : List.of("tangent", "perpendicular")) {
            all.add(form(name, "OQ", CurveContacts::anywhere));
            all.add(form(name, "OQP", c -> at(c, c.shape(2))));
            all.add(form(name, "OBn", CurveContacts::anywhere));
        }
        return all;
    }

    private static Predicate form(String name, String signature, Function<Constraint, Meaning> meaning) {
        return Predicate.of(name, signature, c -> meaning.apply(c).conditions, c -> meaning.apply(c).primitives)
                .inEitherOrder()
                .with(Predicate.Trait.VARIES);
    }

    /** Whether a constraint is one of these, and says nothing of where. */
    public static boolean isAnywhere(Constraint c) {
        return c.predicate().signature().equals("OQ");
    }

    /** The points that are named as an end of both its curves. If it does not say where they meet, it means there. */
    public static List<Shape> joints(Constraint c) {
        return c.shape(0).ends().stream()
                .filter(c.shape(1).ends()::contains)
                .distinct()
                .toList();
    }

    static boolean touches(Constraint c) {
        return c.predicate().name().equals("tangent");
    }

    /** The point at which one of these holds; null if it names none and has no joint. */
    static @Nullable Shape pointOf(Constraint c) {
        return c.shapes().size() > 2
                ? c.shape(2)
                : c.numbers().isEmpty() ? joints(c).stream().findFirst().orElse(null) : null;
    }

    /** Whether it is a line's tangency with a conic, which one formula says with no point of contact. */
    static boolean grazes(Constraint c) {
        return touches(c) && c.shape(0).sort() == Sort.LINE && c.shape(1).kind() != Shape.Kind.SPLINE;
    }

    private static Meaning anywhere(Constraint c) {
        Shape joint = pointOf(c);
        if (joint != null) {
            return at(c, joint);
        }
        if (grazes(c)) {
            return new Meaning(
                    Conic.of(c.shape(1)).touches(c.shape(0), Reading.FIELDS),
                    List.of(new Primitive.Grazes(c.shape(0), c.shape(1))));
        }
        Site first = Parameters.siteOf(c, 0), second = Parameters.siteOf(c, 1);
        Site own = second.parameter() == null && first.parameter() != null ? first : second,
                other = own.equals(first) ? second : first;
        return Meaning.of(c, reading -> {
            Expr parameter = own.parameter();
            Vec contact = parameter != null ? own.curve().spline().at(parameter) : Parameters.contactOf(c, reading);
            List<Condition> conditions = new ArrayList<>(
                    parameter != null ? own.curve().spline().holds(parameter) : own.isAt(contact, reading));
            conditions.addAll(other.isAt(contact, reading));
            conditions.add(angle(c, first.course(contact, reading), second.course(contact, reading)));
            return conditions;
        });
    }

    private static Meaning at(Constraint c, Shape point) {
        Meaning meaning = new Meaning(new ArrayList<>(), new ArrayList<>());
        List<Site> sites = c.shapes().subList(0, 2).stream()
                .map(curve -> Parameters.siteOf(point, curve))
                .toList();
        for (Site site : sites) {
            if (!site.curve().passesThrough(point)) {
                meaning.conditions.addAll(site.isAt(point.at(), Reading.FIELDS));
                meaning.primitives.add(
                        site.curve().sort() == Sort.CURVE
                                ? new Primitive.OnCurve(point, site)
                                : new Primitive.On(point, site.curve()));
            }
        }
        Arm first = arm(c.shape(0), point), second = arm(c.shape(1), point);
        Function<Reading, List<Condition>> square = reading -> List.of(angle(
                c,
                first != null ? first.course() : sites.get(0).course(point.at(), reading),
                second != null ? second.course() : sites.get(1).course(point.at(), reading)));
        meaning.conditions.addAll(square.apply(Reading.FIELDS));
        if (first != null && second != null) {
            boolean parallel = touches(c) == (first.square == second.square);
            meaning.primitives.add(
                    new Primitive.Turn(first.way, second.way, parallel ? Expr.ZERO : Directions.RIGHT_ANGLE, false));
        } else if (first != null || second != null) {
            Arm arm = Objects.requireNonNull(first != null ? first : second);
            meaning.primitives.add(
                    new Primitive.Course(arm.way, touches(c) == arm.square, sites.get(first != null ? 1 : 0), point));
        } else {
            meaning.primitives.add(new Primitive.Curved(c.shapes(), square));
        }
        return meaning;
    }

    private static @Nullable Arm arm(Shape curve, Shape point) {
        List<Shape> parts = curve.parts();
        return switch (curve.kind()) {
            case POINT, LINE, SEGMENT -> new Arm(Way.of(curve), false);
            case CIRCLE, ARC -> new Arm(new Way(curve, point), true);
            case ELLIPSE, HYPERBOLA ->
                curve.vertices().contains(point) ? new Arm(new Way(parts.get(0), point), true) : null;
            case PARABOLA -> curve.vertices().contains(point) ? new Arm(new Way(point, parts.get(1)), true) : null;
            case CONIC, PLANE -> null;
            case SPLINE ->
                curve.ends().contains(point)
                        ? new Arm(new Way(point, curve.spline().nextTo(point)), false)
                        : null;
        };
    }

    /** The sine by which two courses miss each other, or miss a right angle. */
    private static Condition angle(Constraint c, Vec first, Vec second) {
        return Condition.angle((touches(c) ? first.cross(second) : first.dot(second))
                .over(first.length().times(second.length())));
    }
}
