package trammel.model;

import java.util.List;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Sums;

/** The measures of the language, by name. The predicates that give one a value take their meaning from here. */
public final class Quantities {
    private static final String DISTANCE = "distance";
    private static final String AREA = "area";
    private static final int FEWEST_CORNERS = 3;

    static final Quantity APART = Quantity.of(DISTANCE, "PP", 'k', Quantities::apart);
    static final Quantity FROM_LINE = Quantity.of(DISTANCE, "PL", 'k', Quantities::fromCurve);
    static final Quantity BETWEEN_LINES = Quantity.of(
                    DISTANCE, "LL", 'k', s -> s.get(0).offset(s.get(1).at()).abs())
            .given(s -> List.of(Condition.angle(skew(s))));
    static final Quantity FROM_RIM = Quantity.of(DISTANCE, "PC", 'k', Quantities::fromCurve);
    static final Quantity LINE_TO_RIM =
            Quantity.of(DISTANCE, "LC", 'k', s -> clearance(s).abs());
    static final Quantity BETWEEN_RIMS = Quantity.of(DISTANCE, "CC", 'k', Quantities::rimGap);
    static final Quantity LENGTH =
            Quantity.of("length", "S", 'k', s -> s.get(0).span().length());
    static final Quantity ARC_LENGTH = Quantity.of("length", "A", 'k', s -> arcLength(s.get(0)));
    static final Quantity RADIUS = Quantity.of("radius", "C", 'k', s -> s.get(0).radius());
    static final Quantity DIAMETER =
            Quantity.of("diameter", "C", 'k', s -> s.get(0).radius().times(2));
    static final Quantity CORNER = Quantity.of("angle", "PPP", 'a', s -> turn(s).abs())
            .given(s -> List.of(
                    Condition.positive(arm(s, 0).length()),
                    Condition.positive(arm(s, 2).length())));
    static final Quantity TURN = Quantity.of(
            "angle", "LL", 'a', s -> s.get(0).span().angleTo(s.get(1).span()));

    static final Quantity FROM_PLANE = Quantity.of(DISTANCE, "PN", 'k', Quantities::fromCurve);

    private static final List<Quantity> ALL = List.of(
            APART,
            FROM_LINE,
            BETWEEN_LINES,
            FROM_RIM,
            LINE_TO_RIM,
            BETWEEN_RIMS,
            LENGTH,
            ARC_LENGTH,
            RADIUS,
            DIAMETER,
            CORNER,
            TURN,
            FROM_PLANE,
            area(FEWEST_CORNERS));

    private Quantities() {}

    public static List<String> names() {
        return ALL.stream().map(Quantity::name).distinct().toList();
    }

    /** The forms of a name, given how many arguments it has; none if it is not a measure. */
    public static List<Quantity> forms(String name, int arguments) {
        return name.equals(AREA)
                ? List.of(area(Math.max(FEWEST_CORNERS, arguments)))
                : ALL.stream().filter(form -> form.name().equals(name)).toList();
    }

    /** Whether it takes any number of points, from three on. */
    public static boolean takesPolygon(String name) {
        return name.equals(AREA);
    }

    private static Quantity area(int corners) {
        return Quantity.of(AREA, "P".repeat(corners), 'n', s -> signedArea(s).abs());
    }

    /** Positive if the corners run counter-clockwise. */
    static Expr signedArea(List<Shape> corners) {
        Vec hub = corners.get(0).at();
        return Sums.balanced(IntStream.range(2, corners.size())
                        .mapToObj(i -> corners.get(i - 1)
                                .at()
                                .minus(hub)
                                .cross(corners.get(i).at().minus(hub)))
                        .toList())
                .times(0.5);
    }

    /** The corner at the second of three points, positive if it opens counter-clockwise from the first. */
    static Expr turn(List<Shape> points) {
        return arm(points, 0).angleTo(arm(points, 2));
    }

    private static Vec arm(List<Shape> points, int end) {
        return points.get(end).at().minus(points.get(1).at());
    }

    /** The sine of the angle between two lines. */
    static Expr skew(List<Shape> lines) {
        return lines.get(0).direction().cross(lines.get(1).direction());
    }

    static Expr apart(List<Shape> pair) {
        return pair.get(1).at().minus(pair.get(0).at()).length();
    }

    private static Expr fromCurve(List<Shape> pair) {
        return pair.get(1).offset(pair.get(0).at()).abs();
    }

    /** How far a line passes outside a circle. */
    static Expr clearance(List<Shape> pair) {
        return pair.get(0).offset(pair.get(1).at()).abs().minus(pair.get(1).radius());
    }

    /** The gap between two rims, whether the circles lie apart or one inside the other; negative if they cross. */
    static Expr rimGap(List<Shape> pair) {
        Expr first = pair.get(0).radius();
        Expr second = pair.get(1).radius();
        return Expr.apply(
                Op.MAX,
                apart(pair).minus(first.plus(second)),
                first.minus(second).abs().minus(apart(pair)));
    }

    private static Expr arcLength(Shape arc) {
        Vec start = arc.parts().get(1).at().minus(arc.at());
        Expr sweep = Expr.apply(Op.MOD, start.angleTo(arc.parts().get(2).at().minus(arc.at())), Expr.of(360));
        return arc.radius().times(sweep).times(Math.PI / 180);
    }
}
