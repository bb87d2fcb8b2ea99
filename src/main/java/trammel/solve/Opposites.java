package trammel.solve;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Span;

/** Finds, with no path between two figures, the segments that point the other way among those at fixed angles to them. */
public final class Opposites {
    private Opposites() {}

    /** A segment that no angle ties to another or to the plane may simply have turned, and is never among them. */
    public static List<Shape> between(Reduction reduction, Figure from, Figure to) {
        Set<Set<Node>> opposite = new HashSet<>();
        for (Axis axis : reduction.axes()) {
            Map<Span, double[]> turns = new LinkedHashMap<>();
            // Lines that turn together are taken to have turned as most of their length has.
            double[] most = {axis.isFrame() ? 1 : 0, 0};
            for (Direction direction : axis.directions()) {
                Span span = direction.span();
                double[] turn = span == null ? null : turn(span, from, to);
                if (span != null && turn != null) {
                    turns.put(span, turn);
                    most[0] += axis.isFrame() ? 0 : turn[0];
                    most[1] += axis.isFrame() ? 0 : turn[1];
                }
            }
            turns.forEach((span, turn) -> {
                if (cosine(turn, most) < -AnalysisTolerance.ROUGHLY_ALONG) {
                    opposite.add(Set.of(span.a(), span.b()));
                }
            });
        }
        return reduction.problem().shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.SEGMENT
                        && !opposite.isEmpty()
                        && opposite.contains(
                                shape.parts().stream().map(reduction::node).collect(Collectors.toSet())))
                .toList();
    }

    /** The turn of a span as a vector, the longer the longer the span is; null if it has none. */
    private static double @Nullable [] turn(Span span, Figure from, Figure to) {
        Shape a = span.a().shape(), b = span.b().shape();
        if (a == null || b == null || a.equals(b)) {
            return null;
        }
        double[] u = way(from, a, b), v = way(to, a, b);
        double[] turn = {u[0] * v[0] + u[1] * v[1], u[0] * v[1] - u[1] * v[0]};
        return Double.isNaN(turn[0]) ? null : turn;
    }

    /** From one point or centre to another. */
    public static double[] way(Figure figure, Shape a, Shape b) {
        double[] first = figure.of(a), second = figure.of(b);
        return new double[] {second[0] - first[0], second[1] - first[1]};
    }

    public static double cosine(double[] u, double[] v) {
        return (u[0] * v[0] + u[1] * v[1]) / (Math.hypot(u[0], u[1]) * Math.hypot(v[0], v[1]));
    }
}
