package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;

/** A place for a small level box next to an object, in the pixels of a {@link Sheet}. */
record Berth(Xy anchor, Xy centre, double penalty) {
    private static final double[] FRACTIONS = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9};
    private static final int HEADINGS = 16;

    /** The places around a point or along a curve; those that face away from the figure's middle are preferred. */
    static List<Berth> beside(Mark object, double width, double height, Sheet sheet) {
        List<Berth> berths = new ArrayList<>();
        if (object instanceof Mark.Point point) {
            Xy outward = point.at().unit();
            for (int gap = 6; gap <= 13; gap += 7) {
                for (int i = 0; i < HEADINGS; i++) {
                    Xy way = Xy.unitAt(i * Mark.Arc.TURN / HEADINGS);
                    // Extension lines mostly leave level or upright, so the diagonals stay clear.
                    double penalty = 2.0 * gap - 4 * way.dot(outward) + (i % 4 == 2 ? 0 : 5);
                    berths.add(new Berth(point.at(), Placement.beside(point.at(), way, gap, width, height), penalty));
                }
            }
        } else {
            Mark curve = object;
            if (object instanceof Mark.Line line) {
                List<Xy> ends = sheet.figure().grown(8).clipLine(line.through(), line.direction());
                curve = ends.isEmpty() ? line : new Mark.Segment(line.tag(), ends.get(0), ends.get(1));
            }
            for (int i = 0; i < FRACTIONS.length; i++) {
                // The middle of a whole circle is its leftmost point, where it often touches a neighbour.
                double shift = curve instanceof Mark.Arc arc && arc.isWhole() ? -0.125 : 0;
                Xy at = Outlines.at(curve, FRACTIONS[i] + shift);
                for (int side = -1; side <= 1; side += 2) {
                    Xy way = Outlines.direction(curve, at).left().times(side);
                    double gap = 4.5 + Placement.depth(way, width, height);
                    berths.add(new Berth(at, at.along(way, gap), 3.0 * i + (way.dot(at) < 0 ? 2 : 0)));
                }
            }
        }
        berths.removeIf(berth -> !sheet.shows(berth.anchor()));
        return berths;
    }
}
