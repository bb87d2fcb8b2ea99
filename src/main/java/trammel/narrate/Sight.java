package trammel.narrate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** Says what the eye sees on a figure. Where the figure lacks an object, it leaves the side or the number out. */
record Sight(Figure figure) {
    static String nameOf(Shape shape) {
        if (shape.isFrame()) {
            return shape.equals(Shape.ORIGIN) ? "the origin" : shape.equals(Shape.X_AXIS) ? "the x axis" : "the y axis";
        }
        if (!shape.name().isEmpty()) {
            return shape.name();
        }
        // Some constraints bring an object of their own.
        return shape.parts().isEmpty()
                ? "(" + ExprText.rounded(shape.drawn()[0]) + ", " + ExprText.rounded(shape.drawn()[1]) + ")"
                : "the stretch from " + shape.parts().get(0) + " to "
                        + shape.parts().get(1);
    }

    /** A circle stands for its centre. */
    static String nameOfPoint(Shape shape) {
        return shape.sort() != Sort.CIRCLE
                ? nameOf(shape)
                : shape.parts().isEmpty()
                        ? "the centre of " + shape.name()
                        : nameOf(shape.parts().get(0));
    }

    double[] of(Spot spot) {
        return spot.shape.name().isEmpty() ? spot.shape.drawn() : Arrays.copyOf(figure.of(spot.shape), 2);
    }

    double[] of(Straight straight) {
        return straight.ends.isEmpty()
                ? figure.of(Objects.requireNonNull(straight.shape))
                : through(of(straight.ends.get(0)), of(straight.ends.get(1)));
    }

    static double[] through(double[] from, double[] to) {
        double length = distance(from, to);
        return new double[] {from[0], from[1], (to[0] - from[0]) / length, (to[1] - from[1]) / length};
    }

    static double distance(double[] a, double[] b) {
        return Math.hypot(b[0] - a[0], b[1] - a[1]);
    }

    /** How far a position lies left of a line. */
    static double offset(double[] line, double[] at) {
        return line[2] * (at[1] - line[1]) - line[3] * (at[0] - line[0]);
    }

    double distance(Spot a, Spot b) {
        return distance(of(a), of(b));
    }

    boolean isNil(double length) {
        return Math.abs(length) <= Tolerance.SAME * figure.size();
    }

    /** A length without its sign. */
    String number(double length) {
        return Double.isNaN(length) ? "some way" : isNil(length) ? "0" : ExprText.rounded(Math.abs(length));
    }

    /** The same, followed by where it comes from. */
    String number(double length, String source) {
        // Where that has a source of its own, one pair of brackets is enough.
        return number(length) + " (" + source.replaceAll(" \\(.*?\\)", "") + ")";
    }

    /** The size of a value, with the names in it: "r = 6", or "3 (from width)". */
    String amount(Expr value) {
        return named(value, Math.abs(figure.evaluate(value)), "");
    }

    /** An angle that a value gives, though it may differ from the value by half turns. */
    String degrees(Expr value, double shown) {
        return named(value, shown, "°");
    }

    private String named(Expr value, double shown, String unit) {
        List<String> names = value.names().stream()
                .map(name -> Expr.name(name).owner())
                .distinct()
                .toList();
        String number = Double.isNaN(shown) ? "as much as follows" : ExprText.rounded(shown) + unit;
        if (names.isEmpty()) {
            return number;
        }
        boolean itself = value.equals(Expr.name(names.get(0)))
                && Math.abs(figure.evaluate(value) - shown) <= Tolerance.SAME * shown;
        return itself ? names.get(0) + " = " + number : number + " (from " + Wording.listed(names, 2) + ")";
    }

    /** The side towards which a vector mostly points, such as "left of" or "above". */
    static String side(double dx, double dy) {
        return Double.isNaN(dx + dy)
                ? "from"
                : Math.abs(dx) > Math.abs(dy) ? dx > 0 ? "right of" : "left of" : dy > 0 ? "above" : "below";
    }

    /** The side of a line on which a position lies. */
    static String side(double[] line, double[] at) {
        double left = offset(line, at);
        return side(-line[3] * left, line[2] * left);
    }

    /** Such as "6 below top", or for a slanting line "6 from top, below it". */
    String beside(String amount, double[] line, double[] at, Object name) {
        String side = side(line, at);
        boolean square = Math.abs(line[2] * line[3]) <= Tolerance.SAME;
        return amount
                + (square || side.equals("from") ? " " + side + " " + name : " from " + name + ", " + side + " it");
    }

    /** Such as "30 right of a", or for a slanting way "30 from a, up to the right". */
    String away(String amount, Spot from, Spot to) {
        double dx = of(to)[0] - of(from)[0], dy = of(to)[1] - of(from)[1];
        return isNil(dx) || isNil(dy) || Double.isNaN(dx + dy)
                ? amount + " " + side(dx, dy) + " " + from
                : amount + " from " + from + ", " + (dy > 0 ? "up" : "down") + " to the " + (dx > 0 ? "right" : "left");
    }

    /** Such as "3 right of a and 4 above it"; empty if the figure does not tell. */
    String position(double[] at, Spot from) {
        double dx = at[0] - of(from)[0], dy = at[1] - of(from)[1];
        String sideways = number(dx) + " " + side(dx, 0) + " ", upwards = number(dy) + " " + side(0, dy) + " ";
        if (isNil(dx) || isNil(dy)) {
            return (isNil(dx) && isNil(dy) ? "at " : isNil(dx) ? upwards : sideways) + from;
        }
        return Double.isNaN(dx + dy) ? "" : sideways + from + " and " + upwards + "it";
    }

    /** Where a place lies from its neighbour, after some words; nothing if the figure does not tell. */
    String position(String before, Spot spot) {
        if (figure.layout().isSpatial()) {
            return coordinates(before, spot.shape);
        }
        String position = position(of(spot), spot.neighbour);
        return position.isEmpty() ? "" : before + position;
    }

    /** Such as "at (1, 0, -2)", after some words; nothing if the figure does not tell. */
    String coordinates(String before, Shape point) {
        return figure.has(point)
                ? Arrays.stream(figure.of(point))
                        .mapToObj(value -> isNil(value) ? "0" : ExprText.rounded(value))
                        .collect(Collectors.joining(", ", before + "at (", ")"))
                : "";
    }

    /** The slope of a line, such as "level" or "rising at 30°". */
    static String slope(double[] line) {
        double degrees = Math.IEEEremainder(Math.toDegrees(Math.atan2(line[3], line[2])), 180);
        if (Math.abs(line[2] * line[3]) <= Tolerance.SAME) {
            return Math.abs(degrees) < 45 ? "level" : "upright";
        }
        return Double.isNaN(degrees)
                ? "as drawn"
                : (degrees > 0 ? "rising" : "falling") + " at " + ExprText.rounded(Math.abs(degrees)) + "°";
    }

    /** Such as "upper" for "above". */
    static String comparative(String side) {
        return switch (side) {
            case "above" -> "upper";
            case "below" -> "lower";
            case "left of" -> "left";
            default -> "right";
        };
    }
}
