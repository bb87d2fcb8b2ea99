package trammel.format.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.model.Shape;

/** Puts names beside points and curves. Points on one spot share a label. */
final class Labels {
    /** The pixels after which a name is cut short. */
    static final double LONGEST = 170;

    static final double POINT_FONT = 13;
    private static final double MINOR_FONT = 10.5;

    /** A name may lie across a thin line, but not across a curve of the figure. */
    private static final double LIMIT = 300;

    /** Up to this many spots, even the ends that are named after their curve get a label, if they can move. */
    private static final int FEW_SPOTS = 16;

    private final Sheet sheet;
    private final Map<Shape, Mark> placed;
    private final Map<Xy, List<Mark.Point>> spots = new LinkedHashMap<>();

    /** The names, such as {@code g3_start}, that the label of their curve already tells. */
    private final Set<String> ends = new HashSet<>();

    private final Set<String> named = new HashSet<>();

    Labels(Sheet sheet, Map<Shape, Mark> placed) {
        this.sheet = sheet;
        this.placed = placed;
        placed.forEach((shape, mark) -> {
            if (!shape.isFrame()
                    && mark instanceof Mark.Point
                    && sheet.toSheet(mark) instanceof Mark.Point point
                    && sheet.shows(point.at())) {
                // The odd shift keeps the middle of the page, where points often lie, off a rounding edge.
                Xy spot = new Xy(
                        Math.floor(8 * point.at().x() + 0.377),
                        Math.floor(8 * point.at().y() + 0.377));
                spots.computeIfAbsent(spot, key -> new ArrayList<>()).add(point);
            }
            shape.parts().stream()
                    .map(Shape::name)
                    .filter(part -> part.startsWith(shape.name() + "_"))
                    .forEach(ends::add);
        });
        Comparator<Mark.Point> telling = Comparator.comparing(
                        (Mark.Point point) -> !point.tag().role().isMarked())
                .thenComparing(point -> ends.contains(point.tag().name()));
        spots.values().forEach(points -> points.sort(telling));
    }

    /** Names what is singled out, and numbers each rival at its first point, or else its first curve. */
    void nameMarked(List<Mark> others) {
        spots.values().stream()
                .filter(points -> points.get(0).tag().role().isMarked())
                .forEach(this::nameSpot);
        placed.values().stream().filter(mark -> mark.tag().role().isMarked()).forEach(this::nameCurve);
        Map<Integer, Mark> rivals = new LinkedHashMap<>();
        for (Mark mark : others) {
            if (mark.tag().role() == Role.RIVAL) {
                rivals.merge(
                        mark.tag().choice(),
                        mark,
                        (old, next) -> next instanceof Mark.Point && !(old instanceof Mark.Point) ? next : old);
            }
        }
        rivals.forEach((number, mark) -> add(sheet.toSheet(mark), "(" + number + ")", POINT_FONT, Sheet.BLOCKED));
    }

    void namePoints() {
        spots.values().stream()
                .filter(points -> !ends.contains(points.get(0).tag().name()))
                .forEach(this::nameSpot);
    }

    void nameCurves() {
        placed.values().stream().filter(mark -> mark.tag().role() != Role.FRAME).forEach(this::nameCurve);
    }

    void nameEnds() {
        if (spots.size() <= FEW_SPOTS) {
            spots.values().stream()
                    .filter(points -> points.get(0).tag().role() == Role.FREE)
                    .forEach(this::nameSpot);
        }
    }

    private void nameSpot(List<Mark.Point> points) {
        Tag tag = points.get(0).tag();
        if (named.add(tag.name())
                && (tag.role().isMarked() || !sheet.isCrowded(points.get(0).at()))) {
            double size = ends.contains(tag.name()) && !tag.role().isMarked() ? MINOR_FONT : POINT_FONT;
            String text = Texts.fitted(tag.name(), size, LONGEST);
            int listed = 1;
            while (listed < points.size()
                    && text.length() + points.get(listed).tag().name().length() <= 10) {
                text += ", " + points.get(listed++).tag().name();
            }
            text += listed < points.size() ? " +" + (points.size() - listed) : "";
            add(points.get(0), text, size, tag.role().isMarked() ? Sheet.BLOCKED : size == POINT_FONT ? LIMIT : 150);
        }
    }

    private void nameCurve(Mark mark) {
        Tag tag = mark.tag();
        if (!(mark instanceof Mark.Point) && named.add(tag.name())) {
            Mark local = sheet.toSheet(mark);
            if (tag.role().isMarked()
                    || Outlines.isEndless(local)
                    || (local.bounds().size() > 12 && !sheet.isCrowded(Outlines.at(local, 0.5)))) {
                add(
                        local,
                        Texts.fitted(tag.name(), MINOR_FONT, LONGEST),
                        MINOR_FONT,
                        tag.role().isMarked() ? Sheet.BLOCKED : 80);
            }
        }
    }

    private void add(Mark local, String text, double size, double limit) {
        List<Placement> placements = new ArrayList<>();
        for (Berth berth : Berth.beside(local, Texts.width(text, size) + 4, size + 1, sheet)) {
            placements.add(
                    new Placement(berth.anchor(), berth.penalty()).text(text, berth.centre(), new Xy(1, 0), size));
        }
        Placement best = sheet.best(placements, limit);
        if (best != null) {
            sheet.addLabel(best, local.tag());
        }
    }
}
