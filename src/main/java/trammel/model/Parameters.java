package trammel.model;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Expr;

/**
 * The unknowns that say where on a curve a constraint holds, if no formula does: a spline's parameter, or a point of contact along and across
 * a conic's first axis. Their names are made from those of the objects, so a printed plan can define them, and a point has one place on a spline.
 */
public final class Parameters {
    /** The one parameter on a spline, or the two numbers on a conic. */
    public record Sought(Shape curve, List<String> names, String words) {}

    private Parameters() {}

    /** Those that a constraint brings of its own. */
    public static List<Sought> of(Constraint c) {
        if (!c.predicate().has(Predicate.Trait.VARIES) || c.shapes().size() < 2) {
            return List.of();
        }
        if (c.predicate().signature().equals("PQ")) {
            return ofPoint(c.shape(0), c.shape(1));
        }
        List<Sought> sought = new ArrayList<>();
        if (c.predicate().signature().startsWith("O")) {
            Shape point = CurveContacts.pointOf(c);
            for (int i = 0; i < 2; i++) {
                sought.addAll(point != null ? ofPoint(point, c.shape(i)) : ofContact(c, i));
            }
        }
        return sought;
    }

    private static List<Sought> ofPoint(Shape point, Shape curve) {
        return curve.kind() != Shape.Kind.SPLINE || curve.passesThrough(point)
                ? List.of()
                : List.of(new Sought(
                        curve, List.of("_" + point + "_on_" + curve), "the place of " + point + " on " + curve));
    }

    private static List<Sought> ofContact(Constraint c, int index) {
        Shape curve = c.shape(index), other = c.shape(1 - index);
        String verb = CurveContacts.touches(c) ? "touches" : "crosses";
        String name = "_" + other + "_" + verb + "_" + curve,
                words = "the place where " + other + " " + verb + " " + curve;
        if (curve.kind() == Shape.Kind.SPLINE) {
            return index == 1 && !c.numbers().isEmpty() ? List.of() : List.of(new Sought(curve, List.of(name), words));
        }
        return index == 0 || other.kind() == Shape.Kind.SPLINE || CurveContacts.grazes(c)
                ? List.of()
                : List.of(new Sought(curve, List.of(name + "_along", name + "_across"), words));
    }

    /** Where a point lies on any curve. */
    static Site siteOf(Shape point, Shape curve) {
        if (curve.kind() != Shape.Kind.SPLINE) {
            return new Site(curve, null);
        }
        Spline spline = curve.spline();
        boolean start =
                spline.knots().isClamped(true) && point.equals(curve.parts().get(0));
        return new Site(
                curve,
                curve.passesThrough(point)
                        ? Expr.of(start ? spline.knots().from() : spline.knots().to())
                        : Expr.name(ofPoint(point, curve).get(0).names.get(0)));
    }

    /** Where one of a constraint's two curves meets the other. */
    static Site siteOf(Constraint c, int index) {
        List<Sought> own = ofContact(c, index);
        return new Site(
                c.shape(index),
                c.shape(index).kind() != Shape.Kind.SPLINE
                        ? null
                        : own.isEmpty()
                                ? c.number()
                                : Expr.name(own.get(0).names.get(0)));
    }

    /** The position at which a constraint's first curve meets its second, which is a conic. */
    static Vec contactOf(Constraint c, Reading reading) {
        List<String> names = ofContact(c, 1).get(0).names;
        Shape conic = c.shape(1);
        Vec unit = conic.kind() == Shape.Kind.CONIC
                ? conic.span().unit()
                : reading.conic(conic).unit();
        return conic.at().plus(new Vec(Expr.name(names.get(0)), Expr.name(names.get(1))).turned(unit));
    }
}
