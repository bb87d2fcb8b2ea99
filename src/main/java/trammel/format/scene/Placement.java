package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trammel.geometry.FormatTolerance;

/**
 * One candidate position for a label or an annotation, with all its strokes and texts, in pixels. The {@link Sheet}
 * takes the candidate that overlaps least with what is already drawn.
 */
final class Placement {
    /** A turned rectangle that nothing else should cross. */
    record Patch(Xy centre, Xy direction, double width, double height) {
        Box bounds() {
            double x = Math.abs(direction.x());
            double y = Math.abs(direction.y());
            return Box.around(centre, x * width + y * height, y * width + x * height);
        }
    }

    record Text(String words, Xy at, double angle, double size) {}

    final Xy anchor;

    /** The cost of being away from the preferred position. The sheet adds the cost of overlaps to it. */
    final double penalty;

    /** Strokes that should keep clear of other lines. */
    final List<List<Xy>> lines = new ArrayList<>();

    /** Strokes that may run along other lines. */
    final List<List<Xy>> extensions = new ArrayList<>();

    /** Strokes of symbols, whose overlaps with other lines cost nothing. */
    final List<List<Xy>> symbols = new ArrayList<>();

    final List<Mark.Arrow> arrows = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();
    final List<Patch> patches = new ArrayList<>();

    Placement(Xy anchor, double penalty) {
        this.anchor = anchor;
        this.penalty = penalty;
    }

    /** A direction or its opposite, whichever reads from the bottom or from the right of the page. */
    static Xy readable(Xy direction) {
        boolean upright =
                Math.abs(direction.x()) < FormatTolerance.LOOKS_PARALLEL ? direction.y() > 0 : direction.x() > 0;
        return upright ? direction : direction.times(-1);
    }

    /** The centre of a level box that stands off from a position in a direction, with a gap between them. */
    static Xy beside(Xy at, Xy direction, double gap, double width, double height) {
        double toEdge = Math.min(width / 2 / Math.abs(direction.x()), height / 2 / Math.abs(direction.y()));
        return at.along(direction, gap + toEdge);
    }

    /** How far a level box reaches from its centre in a unit direction. */
    static double depth(Xy direction, double width, double height) {
        return (Math.abs(direction.x()) * width + Math.abs(direction.y()) * height) / 2;
    }

    Placement text(String words, Xy at, Xy direction, double size) {
        texts.add(new Text(words, at, direction.heading(), size));
        patches.add(new Patch(at, direction, Texts.width(words, size) + 4, size + 1));
        return this;
    }

    Placement line(Xy... through) {
        lines.add(List.of(through));
        return this;
    }

    Placement arrow(Xy tip, Xy direction) {
        arrows.add(new Mark.Arrow(tip, direction));
        return this;
    }

    /** An extension line: it leaves a gap at the object and runs a little past the dimension line. */
    Placement extension(Xy object, Xy to) {
        if (object.distanceTo(to) > 5) {
            Xy way = to.minus(object).unit();
            extensions.add(List.of(object.along(way, 4.5), to.along(way, 4)));
        }
        return this;
    }

    List<List<Xy>> strokes() {
        return Stream.of(extensions, lines, symbols).flatMap(List::stream).toList();
    }
}
