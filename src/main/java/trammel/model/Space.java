package trammel.model;

import static trammel.model.Condition.length;

import java.util.List;
import java.util.Set;
import trammel.algebra.expr.Expr;

/** The predicates that only space has, and which others have a meaning there. */
public final class Space {
    static final Predicate PLANE = Predicate.of(
                    "plane",
                    "N",
                    c -> List.of(Condition.positive(
                            c.shape(0).normal().length().over(c.shape(0).span().length()))),
                    c -> List.of())
            .with(Predicate.Trait.IMPLIED);

    /** The forms of predicates and measures that the plane and space share. */
    private static final Set<String> SHARED = Set.of(
            "coincident PP",
            "distance PPk",
            "length Sk",
            "equal SS",
            "ratio SSn",
            "midpoint PPP",
            "midpoint PS",
            "symmetric PPP",
            "dx PPk",
            "dy PPk",
            "fix X",
            "equation nn",
            "pick Xn",
            "distance PP",
            "length S");

    private static final Set<String> OWN = Set.of("dz PPk", "fix Pkkk", "on PN", "distance PNk", "distance PN");

    private Space() {}

    static List<Predicate> all() {
        return List.of(
                Predicate.of(
                                "dz",
                                "PPk",
                                c -> List.of(
                                        length(c.at(1).z().minus(c.at(0).z()).minus(c.number()))),
                                c -> List.of())
                        .with(Predicate.Trait.ABSOLUTE),
                Predicate.of(
                                Predicates.FIX,
                                "Pkkk",
                                c -> Incidences.same(
                                        c.at(0),
                                        new Vec(
                                                c.number(),
                                                c.numbers().get(1),
                                                c.numbers().get(2))),
                                c -> List.of())
                        .with(Predicate.Trait.ABSOLUTE),
                Predicate.of("on", "PN", c -> List.of(length(c.shape(1).offset(c.at(0)))), c -> beside(c, Expr.ZERO))
                        .inEitherOrder(),
                Predicate.of("distance", "PNk", Quantities.FROM_PLANE::conditions, c -> beside(c, c.number()))
                        .inEitherOrder());
    }

    private static List<Primitive> beside(Constraint c, Expr distance) {
        return List.of(new Primitive.Formula(c.shapes(), c.shape(1).offset(c.at(0)), distance, !distance.is(0)));
    }

    /** Whether a form has a meaning in space, or else in the plane. */
    public static boolean allows(Form form, boolean spatial) {
        String key = form.name() + " " + form.signature();
        return spatial ? SHARED.contains(key) || OWN.contains(key) : !OWN.contains(key);
    }

    /** Whether an object of a kind can be declared in space, or else in the plane. */
    public static boolean allows(Shape.Kind kind, boolean spatial) {
        return kind == Shape.Kind.POINT || kind == Shape.Kind.SEGMENT || spatial == (kind == Shape.Kind.PLANE);
    }
}
