package trammel.format.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The page on which labels and annotations compete for room. It works in pixels, with y upwards and the origin at the
 * figure's centre, and keeps a coarse bitmap of what is taken, so that trying a place costs the same on any figure.
 */
final class Sheet {
    /** The blank pixels around everything. */
    static final double MARGIN = 22;

    /** The cost of a place that cannot be used. */
    static final double BLOCKED = 1e6;

    /** How far annotations may stand outside the geometry. */
    private static final double REACH = 260;

    /** A square district, this many pixels wide, is crowded when it has more than {@link #CROWD} distinct points. */
    private static final double DISTRICT = 40;

    private static final int CROWD = 6;
    private static final double CELL = 2;
    private static final int CURVE = 1;
    private static final int THIN = 2;
    private static final int TEXT = 4;

    private final View fit;
    private final Xy centre;
    private final Box figure;
    private final Box area;
    private final int columns;
    private final byte[] cells;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<Xy, Set<Xy>> spots = new HashMap<>();
    private Box used;

    Sheet(View fit, List<Mark> geometry) {
        this.fit = fit;
        centre = fit.window().centre();
        figure = Box.around(Xy.ZERO, fit.width(), fit.height());
        used = figure;
        area = figure.grown(REACH);
        columns = (int) (area.width() / CELL) + 1;
        cells = new byte[columns * ((int) (area.height() / CELL) + 1)];
        geometry.forEach(this::reserve);
    }

    private void reserve(Mark mark) {
        Role role = mark.tag().role();
        if (role == Role.SKETCH) {
            return;
        }
        Mark local = toSheet(mark);
        if (local instanceof Mark.Point point) {
            visit(new Placement.Patch(point.at(), new Xy(1, 0), 6, 6), TEXT);
            Set<Xy> near = spots.computeIfAbsent(district(point.at()), key -> new HashSet<>());
            if (near.size() <= CROWD) {
                near.add(new Xy(
                        Math.floor(point.at().x() + 0.377),
                        Math.floor(point.at().y() + 0.377)));
            }
        }
        int layer = role == Role.FRAME
                        || role == Role.LOCUS
                        || role == Role.BAR
                        || mark.tag().construction()
                ? THIN
                : CURVE;
        Outlines.visible(local, area, 1).forEach(stroke -> take(stroke, layer));
    }

    /** The box around the geometry. */
    Box figure() {
        return figure;
    }

    boolean shows(Xy at) {
        return figure.grown(MARGIN / 2).contains(at);
    }

    /** Whether so many points lie about a position that a label there could belong to any of them. */
    boolean isCrowded(Xy at) {
        return spots.getOrDefault(district(at), Set.of()).size() > CROWD;
    }

    private static Xy district(Xy at) {
        return new Xy(Math.floor(at.x() / DISTRICT), Math.floor(at.y() / DISTRICT));
    }

    private Xy toSheet(Xy at) {
        return at.minus(centre).times(fit.scale());
    }

    private List<Xy> toSheet(List<Xy> stroke) {
        return stroke.stream().map(this::toSheet).toList();
    }

    private Xy toFigure(Xy at) {
        return centre.along(at, 1 / fit.scale());
    }

    /** A mark of the geometry, in the sheet's pixels. */
    Mark toSheet(Mark mark) {
        Tag tag = mark.tag();
        Mark.Arc arc = Outlines.round(mark);
        if (arc != null) {
            return new Mark.Arc(tag, toSheet(arc.centre()), arc.radius() * fit.scale(), arc.start(), arc.sweep());
        }
        if (mark instanceof Mark.Segment segment) {
            return new Mark.Segment(tag, toSheet(segment.from()), toSheet(segment.to()));
        }
        if (mark instanceof Mark.Line line) {
            return new Mark.Line(tag, toSheet(Outlines.foot(line, centre)), line.direction());
        }
        if (mark instanceof Mark.Polyline polyline) {
            return new Mark.Polyline(tag, toSheet(polyline.points()));
        }
        if (mark instanceof Mark.Curve curve) {
            return new Mark.Curve(
                    tag,
                    curve.exact(),
                    curve.strokes().stream().map(this::toSheet).toList(),
                    toSheet(curve.points()),
                    curve.endless());
        }
        return new Mark.Point(tag, toSheet(Outlines.base(mark)));
    }

    /** The placement that is in the way least; null if each costs more than the limit. The first wins a tie. */
    @Nullable
    Placement best(List<Placement> placements, double limit) {
        Placement best = null;
        double least = limit;
        for (Placement placement : placements) {
            double cost = cost(placement, least);
            if (cost < least) {
                least = cost;
                best = placement;
            }
        }
        return best;
    }

    private double cost(Placement placement, double enough) {
        double cost = placement.penalty;
        for (int i = 0; i < placement.patches.size() && cost < enough; i++) {
            int under = visit(placement.patches.get(i), 0);
            cost += (under & TEXT) != 0 ? BLOCKED : (under & CURVE) != 0 ? 400 : (under & THIN) != 0 ? 90 : 0;
        }
        for (int i = 0; i < placement.lines.size() && cost < enough; i++) {
            cost += crossings(placement.lines.get(i), 5, 25);
        }
        for (int i = 0; i < placement.extensions.size() && cost < enough; i++) {
            cost += crossings(placement.extensions.get(i), 0.25, 6);
        }
        return cost;
    }

    private double crossings(List<Xy> stroke, double overLine, double overText) {
        double cost = 0;
        for (int i = 1; i < stroke.size(); i++) {
            Xy from = stroke.get(i - 1);
            Xy step = stroke.get(i).minus(from);
            if (!area.contains(from) || !area.contains(stroke.get(i))) {
                return BLOCKED * BLOCKED;
            }
            int steps = 1 + (int) (step.length() / CELL);
            for (int k = 0; k < steps; k++) {
                int under = cells[index(from.x() + step.x() * k / steps, from.y() + step.y() * k / steps)];
                cost += (under & TEXT) != 0 ? overText : under != 0 ? overLine : 0;
            }
        }
        return cost;
    }

    /** Adds a layer to the cells under a patch, and tells which layers were there. Off the sheet, all is taken. */
    private int visit(Placement.Patch patch, int layer) {
        int across = (int) Math.ceil(patch.width() / 1.5);
        int up = (int) Math.ceil(patch.height() / 1.5);
        Xy way = patch.direction();
        int under = 0;
        for (int i = 0; i <= across; i++) {
            double s = patch.width() * i / across - patch.width() / 2;
            for (int j = 0; j <= up; j++) {
                double t = patch.height() * j / up - patch.height() / 2;
                int index = index(
                        patch.centre().x() + s * way.x() - t * way.y(),
                        patch.centre().y() + s * way.y() + t * way.x());
                under |= index < 0 ? TEXT : cells[index];
                if (layer == 0 && (under & TEXT) != 0) {
                    return under;
                }
                if (index >= 0) {
                    cells[index] |= (byte) layer;
                }
            }
        }
        return under;
    }

    private void take(List<Xy> stroke, int layer) {
        for (int i = 1; i < stroke.size(); i++) {
            List<Xy> ends = area.clipSegment(stroke.get(i - 1), stroke.get(i));
            if (!ends.isEmpty()) {
                Xy from = ends.get(0);
                Xy step = ends.get(1).minus(from);
                int steps = 1 + (int) Math.min(step.length(), 2 * area.size());
                for (int k = 0; k <= steps; k++) {
                    // Two cells thick, so that a line alongside is noticed too.
                    for (int side = -1; side <= 1; side += 2) {
                        double x = from.x() + step.x() * k / steps + side * Math.signum(step.y());
                        int index = index(x, from.y() + step.y() * k / steps - side * Math.signum(step.x()));
                        if (index >= 0) {
                            cells[index] |= (byte) layer;
                        }
                    }
                }
            }
        }
    }

    private int index(double x, double y) {
        boolean inside = x >= area.left() && x <= area.right() && y >= area.bottom() && y <= area.top();
        int row = (int) ((y - area.bottom()) / CELL);
        int column = (int) ((x - area.left()) / CELL);
        return inside ? row * columns + column : -1;
    }

    void addLabel(Placement placement, Tag tag) {
        occupy(placement);
        marks.addAll(labels(placement, tag));
    }

    void addAnnotation(Placement placement, Stated stated) {
        occupy(placement);
        List<List<Xy>> strokes = placement.strokes().stream()
                .map(stroke -> stroke.stream().map(this::toFigure).toList())
                .toList();
        List<Mark.Arrow> arrows = placement.arrows.stream()
                .map(arrow -> new Mark.Arrow(toFigure(arrow.tip()), arrow.direction()))
                .toList();
        marks.add(new Mark.Annotation(
                stated.tag(),
                stated.predicate(),
                stated.isDimension(),
                strokes,
                arrows,
                labels(placement, stated.tag())));
    }

    private List<Mark.Label> labels(Placement placement, Tag tag) {
        return placement.texts.stream()
                .map(text -> new Mark.Label(
                        tag, text.words(), toFigure(text.at()), toFigure(placement.anchor), text.angle(), text.size()))
                .toList();
    }

    private void occupy(Placement placement) {
        for (Placement.Patch patch : placement.patches) {
            visit(patch, TEXT);
            used = used.with(patch.bounds());
        }
        for (List<Xy> stroke : placement.strokes()) {
            take(stroke, THIN);
            used = used.with(Box.of(stroke));
        }
    }

    /** The labels and annotations added so far, in the figure's coordinates. */
    List<Mark> marks() {
        return marks;
    }

    /** The view that holds the geometry and all that was added. */
    View view() {
        Box page = used.grown(MARGIN);
        return new View(
                Box.of(List.of(
                        toFigure(new Xy(page.left(), page.bottom())), toFigure(new Xy(page.right(), page.top())))),
                fit.scale());
    }
}
