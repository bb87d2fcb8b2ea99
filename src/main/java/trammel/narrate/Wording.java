package trammel.narrate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.model.Shape;

/** The turns of phrase that reports and refusals share, so that every front end words them alike. */
public final class Wording {
    private Wording() {}

    /** Such as {@code 1 layer}, {@code 2 branches} or {@code 10,000 samples}. */
    public static String count(long count, String noun) {
        String ending = count == 1 ? "" : noun.endsWith("ch") ? "es" : "s";
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, ending);
    }

    /** Such as {@code 1, 2 and 3}, or {@code 1, 2 and 7 more}; empty if there are no items. */
    public static String listed(List<?> items, int most) {
        if (items.size() < 2) {
            return items.isEmpty() ? "" : String.valueOf(items.get(0));
        }
        int shown = items.size() > most ? most : items.size() - 1;
        String head = items.stream().limit(shown).map(String::valueOf).collect(Collectors.joining(", "));
        return head + " and " + (items.size() > most ? (items.size() - most) + " more" : items.get(shown));
    }

    /** The end of a refusal that offers what was probably meant; empty if nothing was. */
    public static String didYouMean(@Nullable String meant) {
        return meant == null ? "" : "; did you mean " + meant + "?";
    }

    /** What a segment or a curve is, such as "the segment from a to b". */
    public static String madeOfPoints(Shape shape) {
        List<Shape> parts = shape.parts(), ends = shape.ends();
        String kind = "the " + shape.kind().keyword(),
                stretch = ends.size() < 2 ? "" : " from " + ends.get(0) + " to " + ends.get(1);
        return switch (shape.kind()) {
            case POINT, LINE, SEGMENT, CIRCLE, ARC -> kind + stretch;
            case ELLIPSE, HYPERBOLA ->
                kind + " around " + parts.get(0) + " whose axes end at " + parts.get(1) + " and " + parts.get(2)
                        + (stretch.isEmpty() ? "" : "," + stretch);
            case PARABOLA ->
                kind + " with vertex " + parts.get(0) + " and focus " + parts.get(1)
                        + (stretch.isEmpty() ? "" : "," + stretch);
            case CONIC, PLANE -> kind + " through " + listed(parts, parts.size());
            case SPLINE ->
                (shape.spline().knots().isPeriodic() ? "the closed spline" : kind) + " of degree "
                        + shape.spline().knots().degree() + " with control points " + listed(parts, 6);
        };
    }
}
