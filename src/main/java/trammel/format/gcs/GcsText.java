package trammel.format.gcs;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.Knots;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Spline;
import trammel.plan.Multifunctions;

/** Writes single statements, with numbers at full precision. */
public final class GcsText {
    private GcsText() {}

    /** A step, such as {@code p = intercc(c, d) ~ (3, 4)}. */
    public static String of(Definition definition) {
        boolean block = Multifunctions.of(definition).isBlock();
        StringJoiner body = definition.function().equals(Definition.VALUE)
                ? new StringJoiner(", ")
                : new StringJoiner(", ", definition.function() + "(", ")");
        for (Expr argument : definition.arguments()) {
            body.add(block ? argument.text() + " = 0" : argument.text());
        }
        double[] drawn = new double[definition.drawn().size()];
        Arrays.setAll(drawn, definition.drawn()::get);
        return String.join(", ", definition.names()) + " = " + body + result(drawn);
    }

    /** An object's declaration, drawn where a figure has it; undrawn if the figure does not place it. */
    public static String of(Shape shape, Figure figure) {
        return head(shape) + sketch(shape, drawing(shape, figure, figure.size()));
    }

    /** A declaration up to its sketch. */
    static String head(Shape shape) {
        StringJoiner parts = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (Shape part : shape.parts()) {
            parts.add(part.name());
        }
        return (shape.isConstruction() ? StatementParser.CONSTRUCTION + " " : "")
                + shape.kind().keyword() + " " + shape.name() + parts
                + (shape.kind() == Shape.Kind.SPLINE ? clauses(shape.spline()) : "");
    }

    private static String clauses(Spline spline) {
        Knots knots = spline.knots();
        boolean even = Arrays.equals(
                knots.knots(),
                Knots.even(spline.points().size(), knots.degree(), knots.isPeriodic())
                        .knots());
        return " degree " + knots.degree() + (knots.isPeriodic() ? " periodic" : "")
                + (spline.weights().stream().allMatch(weight -> weight.is(1))
                        ? ""
                        : spline.weights().stream()
                                .map(Expr::text)
                                .collect(Collectors.joining(", ", " weights (", ")")))
                + (even ? "" : " knots " + tuple(knots.knots()));
    }

    /** The numbers that draw an object where a figure of this size has it, as {@link Shape#drawn()} lists them. */
    static double[] drawing(Shape shape, Figure figure, double size) {
        double[] at = figure.of(shape);
        return switch (shape.kind()) {
            case POINT -> at;
            case LINE -> stretch(at, shape.drawn(), size);
            case CIRCLE -> shape.parts().isEmpty() ? at : new double[] {at[2]};
            case SEGMENT, ARC, ELLIPSE, HYPERBOLA, PARABOLA, CONIC, SPLINE, PLANE -> new double[0];
        };
    }

    /** Two positions on a line: as near to where it was drawn, and as far apart, as before. */
    private static double[] stretch(double[] line, double[] drawn, double size) {
        double along = drawn.length == 0 ? 0 : (drawn[0] - line[0]) * line[2] + (drawn[1] - line[1]) * line[3];
        double length = drawn.length == 0 ? 0 : Math.hypot(drawn[2] - drawn[0], drawn[3] - drawn[1]);
        // Positions too close together would lose the digits of the direction.
        length = length < size / 1000 ? size : length;
        double x = line[0] + along * line[2];
        double y = line[1] + along * line[3];
        return new double[] {x, y, x + length * line[2], y + length * line[3]};
    }

    /** A declaration from its {@code ~} on; nothing unless all the numbers are known. */
    static String sketch(Shape shape, double[] numbers) {
        if (shape.kind() == Shape.Kind.POINT || numbers.length <= 2 || !areKnown(numbers)) {
            return result(numbers);
        }
        String rest = shape.kind() == Shape.Kind.LINE ? tuple(numbers[2], numbers[3]) : ExprText.exact(numbers[2]);
        return " ~ " + tuple(numbers[0], numbers[1]) + " " + rest;
    }

    /** A definition or an unknown from its {@code ~} on; nothing unless all the numbers are known. */
    static String result(double... numbers) {
        if (numbers.length == 0 || !areKnown(numbers)) {
            return "";
        }
        return " ~ " + (numbers.length == 1 ? ExprText.exact(numbers[0]) : tuple(numbers));
    }

    static boolean areKnown(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return false;
            }
        }
        return true;
    }

    private static String tuple(double... numbers) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double number : numbers) {
            text.add(ExprText.exact(number));
        }
        return text.toString();
    }
}
