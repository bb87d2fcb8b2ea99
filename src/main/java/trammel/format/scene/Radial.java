package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;

/** A radius or a diameter: drawn through the centre where the text fits inside, otherwise as a leader to the rim. */
record Radial(Mark.Arc arc, boolean diameter) implements Measure {
    private static final double[] FRACTIONS = {0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92};
    private static final double[] HEADINGS = {45, 135, 315, 225, 25, 155, 335, 205, 65, 115, 295, 245};

    /** The longest spoke that is drawn all the way from the centre. */
    private static final double LONGEST_SPOKE = 320;

    @Override
    public double span() {
        return arc.radius();
    }

    @Override
    public Xy anchor() {
        return arc.at(0.5);
    }

    @Override
    public List<Placement> placements(String text) {
        List<Placement> placements = new ArrayList<>();
        double width = Texts.width(text, FONT);
        for (int i = 0; i < (arc.isWhole() ? HEADINGS.length : FRACTIONS.length); i++) {
            Xy way = Xy.unitAt(arc.isWhole() ? Math.toRadians(HEADINGS[i]) : arc.start() + FRACTIONS[i] * arc.sweep());
            Xy rim = arc.centre().along(way, arc.radius());
            if (arc.radius() > width + 22) {
                placements.add(spoke(text, rim, way, 2.0 * i));
            }
            for (int reach = 22; reach < 150; reach += 24) {
                placements.add(Note.leader(new Placement(rim, 12 + 2.0 * i + 0.5 * reach), rim, way, reach, text));
            }
        }
        return placements;
    }

    private Placement spoke(String text, Xy rim, Xy way, double penalty) {
        double length = arc.radius() <= LONGEST_SPOKE ? arc.radius() : Texts.width(text, FONT) + 40;
        Xy reading = Placement.readable(way);
        Placement placement = new Placement(rim, penalty)
                .arrow(rim, way)
                .text(text, rim.along(way, -length / 2 - 2).along(reading.left(), LIFT), reading, FONT);
        if (diameter && arc.covers(way.heading() + Math.PI)) {
            Xy opposite = arc.centre().along(way, -arc.radius());
            placement.extensions.add(
                    List.of(arc.centre().along(way, 5), arc.centre().along(way, -5)));
            return placement
                    .arrow(opposite, way.times(-1))
                    .line(rim.along(way, -3), arc.centre().along(way, 5))
                    .line(arc.centre().along(way, -5), opposite.along(way, 3));
        }
        return placement.line(rim.along(way, -3), rim.along(way, 5 - length));
    }
}
