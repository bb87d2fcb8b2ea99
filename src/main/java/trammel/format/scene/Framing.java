package trammel.format.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.model.Shape;

/** Decides which part of the plane a picture shows, so that nothing far away shrinks the figure to a speck. */
final class Framing {
    /** How many times larger the view may grow for the sake of an arc's centre, or the origin. */
    private static final double FOR_A_POINT = 1.8;

    private static final double FOR_THE_SKETCH = 4;

    private Framing() {}

    /** The box around a figure, without the distant centres of shallow arcs. */
    static Box of(Map<Shape, Mark> placed) {
        Set<Shape> centres = new HashSet<>();
        placed.keySet().stream()
                .filter(shape -> shape.kind() == Shape.Kind.ARC)
                .forEach(arc -> centres.add(arc.parts().get(0)));
        Box core = Box.EMPTY;
        for (Map.Entry<Shape, Mark> entry : placed.entrySet()) {
            if (!centres.contains(entry.getKey())
                    || entry.getValue().tag().role().isMarked()) {
                core = core.with(entry.getValue().bounds());
            }
        }
        Box box = core;
        for (Mark mark : placed.values()) {
            if (mark instanceof Mark.Point point && core.with(point.at()).size() <= FOR_A_POINT * core.size()) {
                box = box.with(point.at());
            }
        }
        return withLines(box, placed.values());
    }

    /** Reaches out to each endless line that would pass by unseen. */
    private static Box withLines(Box start, Collection<Mark> marks) {
        Box box = start;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Line line
                    && (box.isEmpty()
                            || box.clipLine(line.through(), line.direction()).isEmpty())) {
                box = box.with(box.isEmpty() ? line.through() : Outlines.foot(line, box.centre()));
            }
        }
        return box;
    }

    /** The box with rivals and traces in it, and the sketch and the origin if they are near. */
    static Box widened(Box figure, List<Mark> others, boolean partial, boolean origin) {
        Box box = figure;
        Box sketch = Box.EMPTY;
        for (Mark mark : others) {
            if (mark.tag().role() == Role.SKETCH) {
                sketch = sketch.with(mark.bounds());
            } else if (mark.tag().role() != Role.LOCUS) {
                box = box.with(mark.bounds());
            }
        }
        // While a figure is being built, most of the sketch is still to come, and shows where.
        if (partial || box.size() == 0 || box.with(sketch).size() <= FOR_THE_SKETCH * box.size()) {
            box = box.with(sketch);
        }
        return origin && box.with(Xy.ZERO).size() <= FOR_A_POINT * box.size() ? box.with(Xy.ZERO) : box;
    }

    /** The pixels for the geometry of a figure with so many objects; a long thin one gets a wider page. */
    static Xy page(int objects, Box extent) {
        double width = Math.max(560, Math.min(1400, 115 * Math.sqrt(objects)));
        double slender = extent.height() < extent.width() / 4 ? 1.7 : extent.height() < extent.width() / 2 ? 1.3 : 1;
        return new Xy(Math.min(1400, slender * width), 0.75 * width);
    }
}
