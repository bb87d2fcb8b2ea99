package trammel.analysis.shape;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** Tells collapses by many small steps, and crossings by fine polygons. It shares no geometry with the product. */
final class BruteForce {
    private static final int PIECES = 120;

    private final List<Shape> curves;

    /** What has surely collapsed so far, and what turned too quickly to tell. */
    final Set<String> reversed = new HashSet<>(), unclear = new HashSet<>();

    private Figure last;

    BruteForce(Figure start) {
        curves = start.layout().shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.SEGMENT || shape.sort() == Sort.CIRCLE)
                .toList();
        last = start;
    }

    void stepTo(Figure next) {
        for (Shape curve : curves) {
            double turn = curve.kind() == Shape.Kind.CIRCLE
                    ? 0
                    : Math.abs(Math.IEEEremainder(heading(next, curve, 1) - heading(last, curve, 1), 2 * Math.PI));
            double swept = Math.abs(sweep(next, curve) - sweep(last, curve));
            if (turn > Math.PI - 0.02 || swept > 2 * Math.PI - 0.2) {
                reversed.add(curve.name());
            } else if (turn > 0.5 || swept > 0.5) {
                unclear.add(curve.name());
            }
        }
        last = next;
    }

    /** Of a segment, or of the radius to an end of an arc. */
    private static double heading(Figure figure, Shape curve, int part) {
        double[] from = figure.of(curve.parts().get(0)),
                to = figure.of(curve.parts().get(part));
        return Math.atan2(to[1] - from[1], to[0] - from[0]);
    }

    private static double sweep(Figure figure, Shape curve) {
        return curve.kind() == Shape.Kind.ARC
                ? (heading(figure, curve, 2) - heading(figure, curve, 1) + 4 * Math.PI) % (2 * Math.PI)
                : 0;
    }

    /** The pairs whose polygons cross, a little short of their ends. */
    Set<List<String>> crossings(Figure figure) {
        Set<List<String>> pairs = new HashSet<>();
        List<Shape> outline =
                curves.stream().filter(curve -> !curve.isConstruction()).toList();
        List<List<Line2D>> polygons =
                outline.stream().map(curve -> polygon(figure, curve)).toList();
        for (int i = 0; i < outline.size(); i++) {
            for (int k = i + 1; k < outline.size(); k++) {
                List<Line2D> other = polygons.get(k);
                if (polygons.get(i).stream().anyMatch(piece -> other.stream().anyMatch(piece::intersectsLine))) {
                    pairs.add(List.of(outline.get(i).name(), outline.get(k).name()));
                }
            }
        }
        return pairs;
    }

    private static List<Line2D> polygon(Figure figure, Shape curve) {
        int pieces = curve.kind() == Shape.Kind.SEGMENT ? 1 : PIECES;
        double spare = curve.kind() == Shape.Kind.CIRCLE ? 0 : 1e-4, step = (1 - 2 * spare) / pieces;
        return IntStream.range(0, pieces)
                .<Line2D>mapToObj(i -> new Line2D.Double(
                        at(figure, curve, spare + i * step), at(figure, curve, spare + (i + 1) * step)))
                .toList();
    }

    private static Point2D at(Figure figure, Shape curve, double share) {
        if (curve.kind() == Shape.Kind.SEGMENT) {
            double[] a = figure.of(curve.parts().get(0)),
                    b = figure.of(curve.parts().get(1));
            return new Point2D.Double(a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]));
        }
        double[] circle = figure.of(curve);
        double angle = curve.kind() == Shape.Kind.ARC
                ? heading(figure, curve, 1) + share * sweep(figure, curve)
                : 2 * Math.PI * share;
        return new Point2D.Double(circle[0] + circle[2] * Math.cos(angle), circle[1] + circle[2] * Math.sin(angle));
    }
}
