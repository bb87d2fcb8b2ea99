package trammel.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import trammel.explore.Candidate;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.format.scene.Decimals;
import trammel.geometry.FormatTolerance;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.narrate.Wording;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;

/** Numbers, objects and lists as the console words them. */
final class Phrases {
    private static final int MOST_LISTED = 6;
    private static final MathContext PRECISE = new MathContext(10);

    private final double size;
    private final boolean precise;

    /** For a figure of this size. What is negligible beside it is shown as zero. */
    Phrases(double size, boolean precise) {
        this.size = size;
        this.precise = precise;
    }

    static Phrases brief(Explorer explorer) {
        return new Phrases(explorer.partial(explorer.reach()).size(), false);
    }

    static Phrases precise(Explorer explorer) {
        return new Phrases(explorer.partial(explorer.reach()).size(), true);
    }

    /** For numbers that need not be lengths. */
    Phrases unscaled() {
        return new Phrases(0, precise);
    }

    String number(double value) {
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        if (Math.abs(value)
                <= (precise
                        ? FormatTolerance.PRECISE_ZERO * size
                        : Math.min(FormatTolerance.BRIEF_ZERO * size, FormatTolerance.BRIEF_ZERO_LIMIT))) {
            return "0";
        }
        boolean ordinary = Math.abs(value) >= FormatTolerance.SMALLEST_PLAIN_NUMBER && Math.abs(value) < 1e12;
        return precise && ordinary
                ? BigDecimal.valueOf(value).round(PRECISE).stripTrailingZeros().toPlainString()
                : Decimals.brief(value);
    }

    String point(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(this::number).collect(Collectors.joining(", ", "(", ")"));
    }

    String value(Sort sort, double[] at) {
        return switch (sort) {
            case POINT, SPACE_POINT -> point(at);
            case LINE -> "through " + point(at[0], at[1]) + " heading " + heading(at[2], at[3]);
            case CIRCLE -> "centre " + point(at[0], at[1]) + " radius " + number(at[2]);
            case NUMBER, CURVE, PLANE ->
                Arrays.stream(at).mapToObj(this::number).collect(Collectors.joining(", "));
        };
    }

    /** An object that a figure places. */
    String value(Shape shape, Figure figure) {
        if (shape.sort() == Sort.CURVE || shape.sort() == Sort.PLANE) {
            return Wording.madeOfPoints(shape);
        }
        if (shape.kind() != Shape.Kind.SEGMENT) {
            return value(shape.sort(), figure.of(shape));
        }
        double[] a = figure.of(shape.parts().get(0));
        double[] b = figure.of(shape.parts().get(1));
        return "from " + point(a) + " to " + point(b) + " length "
                + number(figure.evaluate(shape.span().length()))
                + (a.length > 2 ? "" : " heading " + heading(b[0] - a[0], b[1] - a[1]));
    }

    String value(Explorer explorer, int layer, Candidate candidate) {
        Plan plan = explorer.plan();
        Definition step = plan.steps().get(plan.layers().get(layer).to() - 1);
        Sort sort = Multifunctions.of(step).sort();
        Figure figure = candidate.partial();
        List<String> numbers = step.names().stream()
                .filter(name -> figure.layout().indexOf(name) >= 0)
                .toList();
        if (numbers.size() > 1) {
            return list(numbers.stream()
                    .map(name -> name + " = " + unscaled().number(figure.value(name)))
                    .toList());
        }
        return value(
                sort,
                candidate.numbers().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private String heading(double dx, double dy) {
        return new Phrases(180, precise).number(Math.toDegrees(Math.atan2(dy, dx)));
    }

    /** Such as "a, b and c". A long list is cut. */
    static String list(List<String> items) {
        // "and 1 more" would take the room of the item itself.
        return Wording.listed(items, items.size() > MOST_LISTED ? MOST_LISTED - 1 : MOST_LISTED);
    }

    static String names(List<Layer> layers) {
        return list(layers.stream().map(Layer::name).toList());
    }
}
