package trammel.format.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.FormatTolerance;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.model.Figure;
import trammel.model.PlacedCurves;
import trammel.model.Shape;

/** Makes the mark of a conic or a spline, and answers for it from its polylines what {@link Outlines} does for the others. */
final class Strokes {
    /** An ellipse through five points that is so many times larger than its figure is drawn like an endless curve. */
    private static final double OUTSIZED = 20;

    private Strokes() {}

    /** Null if the figure does not place it. */
    static Mark.@Nullable Curve of(Shape shape, Figure figure, Tag tag) {
        List<PlacedCurve> whole = PlacedCurves.of(shape, figure);
        if (whole.isEmpty()) {
            return null;
        }
        List<Xy> points =
                shape.parts().stream().map(part -> Xy.of(figure, part)).toList();
        double extent = Box.of(points).size();
        boolean endless = whole.get(0) instanceof PlacedConic conic
                && (!conic.isBounded() || (shape.kind() == Shape.Kind.CONIC && conic.a() > OUTSIZED * extent));
        List<PlacedCurve> exact = endless ? PlacedCurves.bounded(shape, figure) : whole;
        List<List<Xy>> strokes = exact.stream()
                .map(curve -> curve.flattened(FormatTolerance.DRAWN_CURVE * extent).stream()
                        .map(Xy::of)
                        .toList())
                .toList();
        return new Mark.Curve(tag, exact, strokes, points, endless);
    }

    /** The position a fraction of the way along its first branch. */
    static Xy at(Mark.Curve curve, double fraction) {
        List<Xy> stroke = curve.strokes().get(0);
        double place = fraction * (stroke.size() - 1);
        int before = Math.min(stroke.size() - 2, (int) place);
        return stroke.get(before).towards(stroke.get(before + 1), place - before);
    }

    /** The chord that passes nearest to a position. */
    static Mark.Segment chordNear(Mark.Curve curve, Xy near) {
        return chords(curve).stream()
                .min(Comparator.comparingDouble(
                        chord -> Outlines.nearest(chord, near).distanceTo(near)))
                .orElseThrow();
    }

    /** About where it touches another mark. */
    static Xy touch(Mark.Curve curve, Mark other) {
        return chords(curve).stream()
                .min(Comparator.comparingDouble(
                        chord -> Outlines.foot(other, chord.from()).distanceTo(chord.from())
                                + 20
                                        * Math.abs(Outlines.direction(other, chord.from())
                                                .cross(Outlines.direction(chord, chord.from())))))
                .orElseThrow()
                .from();
    }

    /** The stretches that a window shows. */
    static List<List<Xy>> visible(Mark.Curve curve, Box window) {
        List<List<Xy>> pieces = new ArrayList<>();
        Xy last = null;
        for (Mark.Segment chord : chords(curve)) {
            List<Xy> ends = window.clipSegment(chord.from(), chord.to());
            if (!ends.isEmpty()) {
                if (pieces.isEmpty() || !chord.from().equals(last)) {
                    pieces.add(new ArrayList<>(ends.subList(0, 1)));
                }
                pieces.get(pieces.size() - 1).add(ends.get(1));
            }
            last = window.contains(chord.to()) ? chord.to() : null;
        }
        return pieces;
    }

    private static List<Mark.Segment> chords(Mark.Curve curve) {
        return curve.strokes().stream()
                .flatMap(stroke -> IntStream.range(1, stroke.size())
                        .mapToObj(i -> new Mark.Segment(curve.tag(), stroke.get(i - 1), stroke.get(i))))
                .toList();
    }
}
