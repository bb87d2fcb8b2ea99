package trammel.format.scene;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The small drawings that stand for constraints. They are strokes, not letters, so they need no font. */
final class Symbols {
    /** The pixels that a symbol takes each way. */
    static final double SIZE = 11;

    private static final List<List<Xy>> ON = List.of(stroke(-4.5, 0, -2, 0), ring(0, 0, 2), stroke(2, 0, 4.5, 0));
    private static final List<List<Xy>> CONCENTRIC = List.of(ring(0, 0, 4.2), ring(0, 0, 1.7));
    private static final List<List<Xy>> FIXED = List.of(
            stroke(0, 4, 0, -1),
            stroke(-4, -1, 4, -1),
            stroke(-2, -1, -4, -4),
            stroke(1, -1, -1, -4),
            stroke(4, -1, 2, -4));
    private static final List<List<Xy>> OTHER = List.of(stroke(-4, 0, 0, 4, 4, 0, 0, -4, -4, 0));

    private static final Map<String, List<List<Xy>>> BY_PREDICATE = Map.ofEntries(
            Map.entry("horizontal", List.of(stroke(-3, -3.5, -3, 3.5), stroke(3, -3.5, 3, 3.5), stroke(-3, 0, 3, 0))),
            Map.entry("vertical", List.of(stroke(-3, 3.5, 0, -3.5, 3, 3.5))),
            Map.entry("parallel", List.of(stroke(-4, -4, 0, 4), stroke(0, -4, 4, 4))),
            Map.entry("perpendicular", List.of(stroke(-4, -3.5, 4, -3.5), stroke(0, -3.5, 0, 4))),
            Map.entry("equal", List.of(stroke(-3.5, 1.6, 3.5, 1.6), stroke(-3.5, -1.6, 3.5, -1.6))),
            Map.entry("ratio", List.of(ring(0, 2.2, 0.7), ring(0, -2.2, 0.7))),
            Map.entry("tangent", List.of(ring(0, -1, 3), stroke(-4.5, 2.4, 4.5, 2.4))),
            Map.entry("collinear", List.of(stroke(-4, -4, -1, -1), stroke(1, 1, 4, 4))),
            Map.entry(
                    "symmetric",
                    List.of(
                            stroke(-4.5, 2.5, -2, 0, -4.5, -2.5),
                            stroke(0, -4, 0, 4),
                            stroke(4.5, 2.5, 2, 0, 4.5, -2.5))),
            Map.entry("midpoint", List.of(stroke(-3.5, -3.5, -3.5, 3.5, 0, -1.5, 3.5, 3.5, 3.5, -3.5))),
            Map.entry("leftof", List.of(stroke(3, -4, 3, 4), stroke(0, 3, -4, 0, 0, -3))),
            Map.entry("rightof", List.of(stroke(-3, -4, -3, 4), stroke(0, 3, 4, 0, 0, -3))),
            Map.entry("coincident", CONCENTRIC),
            Map.entry("concentric", CONCENTRIC),
            Map.entry("centre", CONCENTRIC),
            Map.entry("on", ON),
            Map.entry("between", ON),
            Map.entry("fix", FIXED),
            Map.entry("fixorgpl", FIXED));

    private Symbols() {}

    /** The strokes of a predicate's symbol, centred on a position. One that has none of its own gets a diamond. */
    static List<List<Xy>> of(String predicate, Xy centre) {
        return BY_PREDICATE.getOrDefault(predicate, OTHER).stream()
                .map(stroke -> stroke.stream().map(centre::plus).toList())
                .toList();
    }

    private static List<Xy> stroke(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Xy(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    private static List<Xy> ring(double x, double y, double radius) {
        return IntStream.rangeClosed(0, 12)
                .mapToObj(i -> new Xy(x, y).along(Xy.unitAt(i * Math.PI / 6), radius))
                .toList();
    }
}
