package trammel.analysis.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import trammel.algebra.expr.Interruption;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Figure;
import trammel.model.Shape;

/** Finds the curves of an outline that cross. An R-tree of their bounds gives the pairs to try, in about n log n. */
public final class Crossings {
    private Crossings() {}

    /** Those that cross in a figure and did not in another, each pair in the order declared. */
    static List<List<Shape>> since(Figure before, Figure figure) {
        double size = figure.size(), sizeBefore = before.size();
        List<List<Curve>> near = near(figure, 0).toList();
        Set<List<Curve>> atJoints = atJoints(near, before, size);
        return near.stream()
                .filter(pair -> atJoints.contains(pair)
                        || (pair.get(0).crosses(pair.get(1), size)
                                && isNew(
                                        new Curve(pair.get(0).shape, before),
                                        new Curve(pair.get(1).shape, before),
                                        sizeBefore)))
                .map(pair -> List.of(pair.get(0).shape, pair.get(1).shape))
                .toList();
    }

    /** An end of one curve of a pair that lies within the other, and the side to which it leaves that one. */
    private record Foot(List<Curve> pair, Curve curve, int end, double side) {}

    /** The pairs in which a curve passes through the very joint of two others, which lay clear of it before. */
    private static Set<List<Curve>> atJoints(List<List<Curve>> near, Figure before, double size) {
        Map<Curve, List<Foot>> feet = new HashMap<>();
        double sizeBefore = before.size();
        for (List<Curve> pair : near) {
            for (int i = 0; i < 4; i++) {
                Curve curve = pair.get(i / 2), through = pair.get(1 - i / 2);
                double side = curve.sideLeaving(
                        i % 2, through, AnalysisTolerance.JOINS * size, AnalysisTolerance.JOINS * size);
                if (side != 0) {
                    Curve drawn = new Curve(curve.shape, before), other = new Curve(through.shape, before);
                    double rough = AnalysisTolerance.ROUGHLY_JOINS * sizeBefore;
                    if (isNew(drawn, other, sizeBefore) && drawn.sideLeaving(i % 2, other, rough, 0) == 0) {
                        feet.computeIfAbsent(through, key -> new ArrayList<>()).add(new Foot(pair, curve, i % 2, side));
                    }
                }
            }
        }
        Set<List<Curve>> pairs = new HashSet<>();
        feet.values().forEach(all -> all.stream()
                .filter(foot -> all.stream()
                        .anyMatch(other -> foot.side * other.side < 0
                                && foot.curve.gap(foot.end, other.curve, other.end) <= AnalysisTolerance.JOINS * size))
                .forEach(foot -> pairs.add(foot.pair)));
        return pairs;
    }

    /** Whether the end of a curve has passed through another between two figures, in which nothing moved beyond a reach. */
    public static boolean mayLieBetween(Figure before, Figure figure, double reach) {
        double size = figure.size();
        return near(figure, 2 * reach).anyMatch(pair -> {
            Curve a = pair.get(0),
                    b = pair.get(1),
                    earlyA = new Curve(a.shape, before),
                    earlyB = new Curve(b.shape, before);
            return !a.crosses(b, size)
                    && !earlyA.crosses(earlyB, size)
                    && (a.hasPierced(b, earlyA, earlyB, size) || b.hasPierced(a, earlyB, earlyA, size));
        });
    }

    /** The pairs of curves whose bounds are within a reach of each other. A spline pairs with itself too. */
    static Stream<List<Curve>> near(Figure figure, double reach) {
        List<Curve> curves = Curve.outline(figure.layout()).stream()
                .map(shape -> new Curve(shape, figure))
                .filter(Curve::isPlaced)
                .toList();
        double margin = reach + AnalysisTolerance.JOINS * figure.size();
        STRtree index = new STRtree();
        IntStream.range(0, curves.size())
                .forEach(i -> index.insert(curves.get(i).bounds(), i));
        return IntStream.range(0, curves.size()).boxed().flatMap(first -> {
            Interruption.check();
            Envelope bounds = curves.get(first).bounds();
            bounds.expandBy(margin);
            List<Integer> near = new ArrayList<>();
            index.query(bounds, item -> near.add((Integer) item));
            return near.stream()
                    .filter(other -> other > first
                            || (other.equals(first) && curves.get(first).shape.kind() == Shape.Kind.SPLINE))
                    .sorted()
                    .map(other -> List.of(curves.get(first), curves.get(other)));
        });
    }

    /** What was not drawn has no shape to keep. */
    private static boolean isNew(Curve a, Curve b, double size) {
        return a.isPlaced() && b.isPlaced() && !a.crosses(b, size);
    }
}
