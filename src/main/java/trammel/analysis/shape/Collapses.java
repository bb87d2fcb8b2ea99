package trammel.analysis.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;

/**
 * Finds where objects collapse along a path of figures. Between samples, it bisects wherever something has turned far:
 * a turn dissolves into small ones, and a collapse stays a leap. A length that only touches zero shows as a sharp dip.
 */
public final class Collapses {
    /** An object has no length or radius at a place of the path, or an arc has no sweep or a whole turn. */
    public record Collapse(Shape shape, double at) {}

    private record Sample(double at, Figure figure, List<Curve> curves) {}

    private static final int MOST_SAMPLES = 3000, MOST_HALVINGS = 40, DIP_STEPS = 60;

    /** In degrees: a change of sweep that needs a closer look, and one that can only be a leap. */
    private static final double LARGE_SWEEP = 45, LEAP = 270;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private final DoubleFunction<@Nullable Figure> path;
    private final BiFunction<Figure, Figure, List<Shape>> acrossGap;
    private final List<Shape> shapes;
    private final Map<Shape, Double> found = new LinkedHashMap<>();
    private int samplesLeft;

    private Collapses(
            Layout layout, DoubleFunction<@Nullable Figure> path, BiFunction<Figure, Figure, List<Shape>> acrossGap) {
        this.shapes = Curve.sized(layout);
        this.path = path;
        this.acrossGap = acrossGap;
    }

    /**
     * The first collapse of each object, in the order of the path.
     *
     * @param path gives null where there is no figure
     * @param acrossGap the segments that have reversed between two figures that no path joins
     */
    public static List<Collapse> along(
            Layout layout,
            double[] places,
            DoubleFunction<@Nullable Figure> path,
            BiFunction<Figure, Figure, List<Shape>> acrossGap) {
        Collapses search = new Collapses(layout, path, acrossGap);
        search.samplesLeft = places.length + MOST_SAMPLES;
        List<Sample> all = Arrays.stream(places)
                .mapToObj(search::sample)
                .filter(Objects::nonNull)
                .toList();
        for (int i = 1; i < all.size(); i++) {
            search.between(all.get(i - 1), all.get(i), 0);
        }
        for (int i = 0; i < all.size(); i++) {
            search.dips(all.get(Math.max(0, i - 1)), all.get(i), all.get(Math.min(all.size() - 1, i + 1)));
        }
        return search.found.entrySet().stream()
                .map(each -> new Collapse(each.getKey(), each.getValue()))
                .sorted(Comparator.comparingDouble(each -> Math.abs(each.at - places[0])))
                .toList();
    }

    private @Nullable Sample sample(double at) {
        Interruption.check();
        Figure figure = samplesLeft-- > 0 ? path.apply(at) : null;
        return figure == null
                ? null
                : new Sample(
                        at,
                        figure,
                        shapes.stream().map(shape -> new Curve(shape, figure)).toList());
    }

    private void between(Sample a, Sample b, int depth) {
        double tiny = AnalysisTolerance.COLLAPSED * a.figure.size();
        boolean open = false;
        for (int i = 0; i < shapes.size(); i++) {
            Curve before = a.curves.get(i), after = b.curves.get(i);
            double swept = Math.abs(after.sweep() - before.sweep());
            if (found.containsKey(shapes.get(i))) {
                continue;
            }
            if (before.turnTo(after) < -AnalysisTolerance.ROUGHLY_ALONG && before.size() + after.size() < tiny) {
                note(i, a, b, before.size(), after.size());
            } else if (Math.toRadians(360 - swept) < AnalysisTolerance.COLLAPSED) {
                note(i, a, b, fromWhole(before), fromWhole(after));
            } else {
                open |= before.turnTo(after) < AnalysisTolerance.ROUGHLY_ALONG || swept > LARGE_SWEEP;
            }
        }
        if (!open) {
            return;
        }
        // The very middle may be the collapse, which has no figure.
        Sample middle = depth == MOST_HALVINGS
                ? null
                : DoubleStream.of(0.5, GOLDEN, 0.9, 0.1)
                        .mapToObj(share -> sample(a.at + share * (b.at - a.at)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        if (middle == null) {
            acrossGap(a, b);
            return;
        }
        between(a, middle, depth + 1);
        between(middle, b, depth + 1);
    }

    private void acrossGap(Sample a, Sample b) {
        List<Shape> opposite = acrossGap.apply(a.figure, b.figure);
        for (int i = 0; i < shapes.size(); i++) {
            Curve before = a.curves.get(i), after = b.curves.get(i);
            if (opposite.contains(shapes.get(i))) {
                note(i, a, b, before.size(), after.size());
            } else if (Math.abs(after.sweep() - before.sweep()) > LEAP) {
                note(i, a, b, fromWhole(before), fromWhole(after));
            }
        }
    }

    private static double fromWhole(Curve arc) {
        return Math.min(arc.sweep(), 360 - arc.sweep());
    }

    /** Between two samples, in proportion to what is left on each side. */
    private void note(int shape, Sample a, Sample b, double before, double after) {
        found.putIfAbsent(shapes.get(shape), a.at + (b.at - a.at) * (before > 0 ? before / (before + after) : 0));
    }

    private void dips(Sample before, Sample middle, Sample after) {
        for (int i = 0; i < shapes.size(); i++) {
            double size = middle.curves.get(i).size(),
                    a = before.curves.get(i).size(),
                    b = after.curves.get(i).size();
            if (size <= Math.min(a, b) && size < Math.max(a, b) / 2 && !found.containsKey(shapes.get(i))) {
                descend(i, before, middle, after);
            }
        }
    }

    /** Golden-section search for the least size. */
    private void descend(int shape, Sample before, Sample middle, Sample after) {
        Sample near = before, best = middle, far = after;
        double tiny = AnalysisTolerance.COLLAPSED * middle.figure.size();
        for (int step = 0; step < DIP_STEPS; step++) {
            if (Math.abs(far.at - best.at) < Math.abs(near.at - best.at)) {
                Sample swapped = near;
                near = far;
                far = swapped;
            }
            if (near.curves.get(shape).size() + far.curves.get(shape).size() < tiny) {
                // One that merely ends very small has not passed through anything.
                if (best.at != before.at && best.at != after.at) {
                    note(
                            shape,
                            near,
                            far,
                            near.curves.get(shape).size(),
                            far.curves.get(shape).size());
                }
                return;
            }
            Sample next = sample(best.at + GOLDEN * (far.at - best.at));
            if (next == null) {
                return;
            }
            if (next.curves.get(shape).size() < best.curves.get(shape).size()) {
                near = best;
                best = next;
            } else {
                far = next;
            }
        }
    }
}
