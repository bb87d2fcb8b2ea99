package trammel.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import trammel.format.scene.Box;
import trammel.format.scene.Decimals;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.Xy;

/** A scene on a grid of terminal cells, in true proportion and with labels. */
final class Drawing {
    /** The cells kept free at each side, for labels. */
    private static final int MARGIN = 3;

    private static final int PIECES = 360;
    private static final int LONGEST_LABEL = 16;
    /** With more marks than this, only points are labelled. */
    private static final int CROWDED = 40;

    private final Raster raster;
    private final boolean braille;
    private final Box page;
    private final Xy centre;
    /** Dots to a unit of length. */
    private final double scale;

    private final Set<Pen> used = new TreeSet<>();

    Drawing(Scene scene, Box window, int columns, int rows, boolean braille) {
        this.raster = new Raster(columns, rows, braille);
        this.braille = braille;
        this.page = new Box(0, 0, columns * Raster.DOTS_ACROSS, rows * Raster.DOTS_DOWN);
        Box shown = window.size() > 0 ? window : scene.extent();
        this.centre = shown.centre();
        this.scale = Math.min(
                Math.max(1, page.width() - 2 * MARGIN * Raster.DOTS_ACROSS) / shown.width(),
                (page.height() - Raster.DOTS_DOWN) / shown.height());
        List<Mark> marks = new ArrayList<>(scene.marks());
        marks.sort(Comparator.comparing(mark -> Pen.of(mark.tag())));
        marks.forEach(this::stroke);
        Map<List<Integer>, List<Mark>> spots = new LinkedHashMap<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Point point && page.contains(onPage(point.at()))) {
                spots.computeIfAbsent(cellOf(onPage(point.at())), cell -> new ArrayList<>())
                        .add(mark);
            }
        }
        spots.forEach((cell, points) -> plot(cell, Pen.of(points.get(0).tag())));
        spots.forEach(this::label);
        for (Mark mark : marks) {
            if (marks.size() <= CROWDED || mark.tag().role().isMarked()) {
                labelCurve(mark);
            }
        }
    }

    /** What is worth looking at in a scene; empty if nothing in it is placed. */
    static Box bounds(Scene scene) {
        Box box = Box.EMPTY;
        for (Mark mark : scene.marks()) {
            box = mark.tag().role() == Role.LOCUS ? box : box.with(mark.bounds());
        }
        Box extent = scene.extent();
        if (box.isEmpty() || box.size() > 2 * extent.size()) {
            return scene.marks().isEmpty() ? Box.EMPTY : extent;
        }
        return box;
    }

    /** The rows that a window needs to fill so many columns. */
    static int rowsFor(Box window, int columns) {
        double dots = window.size() > 0
                ? (columns - 2.0 * MARGIN) * Raster.DOTS_ACROSS * window.height() / window.width()
                : 0;
        return (int) Math.max(5, Math.min(1000, Math.ceil(dots / Raster.DOTS_DOWN) + 3));
    }

    List<Line> lines() {
        return raster.lines();
    }

    /** What the symbols mean, and how much one column is. */
    Line legend() {
        Line legend = new Line();
        for (Pen pen : used) {
            legend.add(pen.style, pen.symbol(braille)).add(Style.FAINT, " " + pen.words + "  ");
        }
        double column = BigDecimal.valueOf(Math.min(Double.MAX_VALUE, Raster.DOTS_ACROSS / scale))
                .round(new MathContext(2))
                .doubleValue();
        return legend.add(Style.FAINT, "(a column is " + Decimals.brief(column) + " mm)");
    }

    private Xy onPage(Xy at) {
        // The middle of a dot and of a cell, so that what runs through the centre is not torn between two rows.
        return new Xy(
                (at.x() - centre.x()) * scale + page.width() / 2 - 0.25,
                (centre.y() - at.y()) * scale + page.height() / 2 - 0.25);
    }

    private static List<Integer> cellOf(Xy dot) {
        return List.of((int) dot.x() / Raster.DOTS_ACROSS, (int) dot.y() / Raster.DOTS_DOWN);
    }

    /** A curve as positions on the page; none for a point. */
    private List<Xy> path(Mark mark) {
        if (mark instanceof Mark.Line line) {
            return page.clipLine(
                    onPage(line.through()),
                    new Xy(line.direction().x(), -line.direction().y()));
        }
        List<Xy> path = List.of();
        if (mark instanceof Mark.Segment segment) {
            path = List.of(segment.from(), segment.to());
        } else if (mark instanceof Mark.Circle circle) {
            path = flattened(circle.asArc());
        } else if (mark instanceof Mark.Arc arc) {
            path = flattened(arc);
        } else if (mark instanceof Mark.Curve curve) {
            path = curve.strokes().stream()
                    .flatMap(stroke -> Stream.concat(Stream.of(Xy.GAP), stroke.stream()))
                    .skip(1)
                    .toList();
        } else if (mark instanceof Mark.Polyline polyline) {
            path = polyline.points();
        }
        return path.stream().map(this::onPage).toList();
    }

    private List<Xy> flattened(Mark.Arc arc) {
        return arc.flattened((int) Math.max(8, Math.min(PIECES, arc.radius() * scale * arc.sweep() / 3)));
    }

    private void stroke(Mark mark) {
        Pen pen = Pen.of(mark.tag());
        List<Xy> path = path(mark);
        double along = 0;
        for (int i = 1; i < path.size(); i++) {
            List<Xy> ends = page.clipSegment(path.get(i - 1), path.get(i));
            if (ends.isEmpty()) {
                continue;
            }
            used.add(pen);
            Xy span = ends.get(1).minus(ends.get(0));
            // One sample to each dot, or to each cell, along the steeper axis keeps a stroke thin.
            double across = Math.abs(span.x()) / (braille ? 1 : Raster.DOTS_ACROSS);
            double down = Math.abs(span.y()) / (braille ? 1 : Raster.DOTS_DOWN);
            double length = Math.max(across, down);
            for (double at = Math.ceil(along) - along; at <= length; at++) {
                Xy dot = ends.get(0).along(span, length == 0 ? 0 : at / length);
                if (pen.inks(Math.rint(along + at) * (braille ? 1 : 2))) {
                    raster.dot(dot.x(), dot.y(), pen.style, pen.stroke(span));
                    if (braille && pen == Pen.CURRENT) {
                        raster.dot(
                                dot.x() + (across < down ? 1 : 0), dot.y() + (across < down ? 0 : 1), pen.style, ' ');
                    }
                }
            }
            along += length;
        }
    }

    private void plot(List<Integer> cell, Pen pen) {
        if (raster.cost(cell.get(0), cell.get(1), 1) < Integer.MAX_VALUE) {
            used.add(pen);
            raster.write(cell.get(0), cell.get(1), pen.symbol(braille), pen.style);
        }
    }

    /** Points in one cell share a label, as far as it has room. */
    private void label(List<Integer> cell, List<Mark> points) {
        String text = name(points.get(0));
        String both = points.size() > 1 ? text + "," + name(points.get(1)) : text;
        Style style = Pen.of(points.get(0).tag()).style;
        if (both.length() > LONGEST_LABEL || !place(cell, both, style)) {
            place(cell, text, style);
        }
    }

    private void labelCurve(Mark mark) {
        Pen pen = Pen.of(mark.tag());
        List<Xy> path = path(mark);
        if (path.size() < 2
                || pen == Pen.LOCUS
                || pen == Pen.TRACE
                || mark.tag().name().isEmpty()
                || mark.tag().role() == Role.BAR
                || (mark instanceof Mark.Segment && pen == Pen.RIVAL)) {
            return;
        }
        Xy at = path.size() > 2
                ? path.get(path.size() / (mark instanceof Mark.Circle ? 8 : 2))
                : path.get(0).towards(path.get(1), mark instanceof Mark.Line ? 0.9 : 0.5);
        if (page.contains(at)) {
            place(cellOf(at), name(mark), pen == Pen.SETTLED || pen == Pen.CONSTRUCTION ? Style.FAINT : pen.style);
        }
    }

    private static String name(Mark mark) {
        return mark.tag().name() + (mark.tag().choice() > 0 ? ":" + mark.tag().choice() : "");
    }

    /** Writes a label on the side of a cell where it covers least. False if no side has room. */
    private boolean place(List<Integer> cell, String text, Style style) {
        int width = Line.of(text).columns();
        int[][] sides = {
            {1, 0},
            {-width, 0},
            {0, -1},
            {0, 1},
            {1, -1},
            {1, 1},
            {-width, -1},
            {-width, 1},
            {1 - width, -1},
            {1 - width, 1}
        };
        int[] best = null;
        int least = Integer.MAX_VALUE;
        for (int[] side : sides) {
            int column = cell.get(0) + side[0];
            int row = cell.get(1) + side[1];
            int cost = raster.cost(column, row, width);
            // A label that touches other text would read as part of it.
            if (cost < least
                    && ((side[0] == 1 && side[1] == 0) || !raster.hasText(column - 1, row))
                    && ((side[0] == -width && side[1] == 0) || !raster.hasText(column + width, row))) {
                least = cost;
                best = new int[] {column, row};
            }
        }
        if (best != null) {
            raster.write(best[0], best[1], text, style);
        }
        return best != null;
    }
}
