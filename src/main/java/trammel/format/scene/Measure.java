package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;

/** What a dimension measures, in the pixels of a {@link Sheet}, and the ways to draw that. */
sealed interface Measure permits Linear, Radial, Angular, Measure.OnBar, Measure.Note {
    double FONT = 11;

    /** From a dimension line to the middle of its text. */
    double LIFT = 9.5;

    /** The length that it measures. */
    double span();

    /** Where a note about it points. */
    Xy anchor();

    List<Placement> placements(String text);

    /** Text along a bar, as on the drawing of a truss. A marked one draws the bar again, in its own ink. */
    record OnBar(Xy from, Xy to, boolean marked) implements Measure {
        @Override
        public double span() {
            return from.distanceTo(to);
        }

        @Override
        public Xy anchor() {
            return from.towards(to, 0.5);
        }

        @Override
        public List<Placement> placements(String text) {
            List<Placement> placements = new ArrayList<>();
            Xy reading = Placement.readable(to.minus(from).unit());
            for (double fraction : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
                boolean fits = Math.min(fraction, 1 - fraction) * span() > Texts.width(text, FONT) / 2;
                for (int side = 1; fits && side >= -1; side -= 2) {
                    Xy at = from.towards(to, fraction).along(reading.left(), side * (LIFT + 0.5));
                    Placement placement = new Placement(anchor(), placements.size()).text(text, at, reading, FONT);
                    if (marked) {
                        placement.symbols.add(List.of(from, to));
                    }
                    placements.add(placement);
                }
            }
            return placements;
        }
    }

    /** Text on a leader, for what has no length on the page or reaches off it. */
    record Note(Xy anchor) implements Measure {
        @Override
        public double span() {
            return 0;
        }

        @Override
        public List<Placement> placements(String text) {
            List<Placement> placements = new ArrayList<>();
            for (int reach = 26; reach < 170; reach += 28) {
                for (int i = 0; i < 12; i++) {
                    Xy way = Xy.unitAt(Math.toRadians(45 + 90 * (i % 4) + (i < 4 ? 0 : i < 8 ? 22 : -22)));
                    placements.add(
                            leader(new Placement(anchor, 0.5 * reach + i), anchor.along(way, 3), way, reach, text));
                }
            }
            return placements;
        }

        /** Adds an arrow at a tip, whose tail leaves in a direction and ends in a level shelf under the text. */
        static Placement leader(Placement placement, Xy tip, Xy way, double reach, String text) {
            Xy knee = tip.along(way, reach);
            Xy shelf = new Xy(way.x() < 0 ? -1 : 1, 0);
            double width = Texts.width(text, FONT) + 6;
            return placement
                    .line(tip.along(way, 3), knee, knee.along(shelf, width))
                    .arrow(tip, way.times(-1))
                    .text(text, knee.along(shelf, width / 2 + 1).plus(new Xy(0, LIFT)), new Xy(1, 0), FONT);
        }
    }
}
