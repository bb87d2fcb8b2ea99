package trammel.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import trammel.claims.Item.Kind;

/** Finds the constraints that are true of a figure: the relations that happen to hold, and its measurements. */
final class Survey {
    private static final double ZERO = 1e-12;

    private interface Formula extends ToDoubleFunction<double[]> {}

    private final double[] figure;
    private final List<Item> items;
    private final List<Fact> facts = new ArrayList<>();

    private Survey(List<Item> objects, double[] figure) {
        this.figure = figure;
        this.items = new ArrayList<>(objects);
        items.addAll(List.of(Item.ORIGIN, Item.X_AXIS));
    }

    static List<Fact> of(List<Item> objects, double[] figure) {
        Survey survey = new Survey(objects, figure);
        for (int i = 0; i < objects.size(); i++) {
            survey.single(objects.get(i));
            for (Item other : survey.items.subList(i + 1, survey.items.size())) {
                survey.pair(objects.get(i), other);
            }
        }
        return survey.facts;
    }

    /** What the declarations of the arcs say: the end is as far from the centre as the start. */
    static List<Fact> implied(List<Item> objects) {
        return objects.stream()
                .filter(item -> item.kind() == Kind.ARC)
                .map(arc -> new Fact(
                        "arc",
                        arc.parts(),
                        OptionalDouble.empty(),
                        List.of(on(arc.ends().get(1), arc))))
                .toList();
    }

    private void single(Item a) {
        List<Item> one = List.of(a);
        if (a.isStraight()) {
            relation("horizontal", one, x -> a.direction(x).y());
            relation("vertical", one, x -> a.direction(x).x());
        }
        if (a.isRound()) {
            measure("radius", one, a::size);
        }
        if (!a.ends().isEmpty()) {
            measure("length", one, x -> a.size(x) * (a.isRound() ? a.sweep(x) : 1));
        }
    }

    private void pair(Item a, Item b) {
        if (a.kind() == Kind.POINT && b.kind() == Kind.POINT) {
            points(a, b);
        } else if (a.kind() == Kind.POINT) {
            relation("on", List.of(a, b), on(a, b));
            measure("distance", List.of(a, b), x -> Math.abs(b.offset(a.at(x), x)));
        } else if (b.kind() == Kind.POINT || (a.isRound() && b.isStraight())) {
            pair(b, a);
        } else if (b.isStraight()) {
            lines(a, b);
        } else if (a.isStraight()) {
            relation("perpendicular", List.of(a, b), on(b, a));
            touching(a, b, x -> Math.abs(a.offset(b.at(x), x)) - b.size(x));
        } else {
            circles(a, b);
        }
    }

    private void points(Item p, Item q) {
        List<Item> both = List.of(p, q);
        Formula dx = x -> q.at(x).x() - p.at(x).x();
        Formula dy = x -> q.at(x).y() - p.at(x).y();
        relation("coincident", both, dx, dy);
        relation("horizontal", both, dy);
        relation("vertical", both, dx);
        measure("dx", both, dx);
        measure("dy", both, dy);
        measure("distance", both, x -> p.at(x).distanceTo(q.at(x)));
        if (p.at(figure).distanceTo(q.at(figure)) == 0) {
            return;
        }
        for (Item m : items) {
            if (m.kind() == Kind.POINT) {
                relation(
                        "midpoint",
                        List.of(m, p, q),
                        x -> middle(p, q, x).x() - m.at(x).x(),
                        x -> middle(p, q, x).y() - m.at(x).y());
            } else if (m.isStraight()) {
                relation("symmetric", List.of(p, q, m), x -> m.offset(middle(p, q, x), x), x -> m.direction(x)
                        .dot(q.at(x).minus(p.at(x))));
            }
        }
    }

    private void lines(Item l, Item m) {
        List<Item> both = List.of(l, m);
        Formula sine = x -> l.direction(x).cross(m.direction(x));
        relation("parallel", both, sine);
        relation("collinear", both, sine, on(m, l));
        relation("perpendicular", both, x -> l.direction(x).dot(m.direction(x)));
        measure("distance", both, x -> Math.abs(l.offset(m.at(x), x)), sine);
        double turn = l.direction(figure).angleTo(m.direction(figure));
        Formula error = x -> Math.IEEEremainder(l.direction(x).angleTo(m.direction(x)) - turn, 2 * Math.PI);
        add("angle", both, OptionalDouble.of(tidy(Math.toDegrees(turn))), List.of(error));
        if (l.kind() == Kind.SEGMENT && m.kind() == Kind.SEGMENT) {
            relation("equal", both, x -> l.size(x) - m.size(x));
            measure("ratio", both, x -> l.size(x) / m.size(x));
        }
    }

    private void circles(Item c, Item d) {
        List<Item> both = List.of(c, d);
        relation("equal", both, x -> c.size(x) - d.size(x));
        relation(
                "concentric",
                both,
                x -> c.at(x).x() - d.at(x).x(),
                x -> c.at(x).y() - d.at(x).y());
        if (c.at(figure).distanceTo(d.at(figure)) > 0) {
            touching(c, d, x -> {
                double apart = c.at(x).distanceTo(d.at(x));
                return Math.max(apart - c.size(x) - d.size(x), Math.abs(c.size(x) - d.size(x)) - apart);
            });
        }
    }

    /** Tangency, with and without a point of contact, or else the gap, which is negative if the curves cross. */
    private void touching(Item a, Item b, Formula gap) {
        relation("tangent", List.of(a, b), gap);
        if (gap.applyAsDouble(figure) > 0) {
            measure("distance", List.of(a, b), x -> Math.abs(gap.applyAsDouble(x)));
        }
        for (Item p : items) {
            if (p.kind() == Kind.POINT) {
                List<Formula> equations = new ArrayList<>();
                equations.add(x -> a.tangent(p.at(x), x).cross(b.tangent(p.at(x), x)));
                for (Item curve : List.of(a, b)) {
                    // An end is on its curve anyway, and the repeated equation would make the figure look singular.
                    if (!curve.ends().contains(p)) {
                        equations.add(on(p, curve));
                    }
                }
                add("tangent", List.of(a, b, p), OptionalDouble.empty(), equations);
            }
        }
    }

    private static Formula on(Item point, Item curve) {
        return x -> curve.offset(point.at(x), x);
    }

    private static Vec middle(Item p, Item q, double[] x) {
        return p.at(x).plus(q.at(x)).times(0.5);
    }

    private void relation(String predicate, List<Item> about, Formula... equations) {
        add(predicate, about, OptionalDouble.empty(), List.of(equations));
    }

    private void measure(String predicate, List<Item> about, Formula quantity, Formula... further) {
        double value = tidy(quantity.applyAsDouble(figure));
        if (value != 0) {
            List<Formula> equations = new ArrayList<>(List.of(further));
            equations.add(x -> quantity.applyAsDouble(x) - value);
            add(predicate, about, OptionalDouble.of(value), equations);
        }
    }

    private void add(String predicate, List<Item> about, OptionalDouble value, List<Formula> equations) {
        Fact fact = new Fact(predicate, about, value, List.copyOf(equations));
        if (fact.miss(figure) < ZERO) {
            facts.add(fact);
        }
    }

    private static double tidy(double value) {
        return Math.abs(value - Math.rint(value)) < ZERO / 10 ? Math.rint(value) + 0.0 : value;
    }
}
