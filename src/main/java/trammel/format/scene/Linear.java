package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;

/** The distance between two positions along a readable direction: two extension lines and a line with arrows. */
record Linear(Xy from, Xy to, Xy direction, Box figure) implements Measure {
    /** The pixels between stacked dimension lines. */
    private static final double PITCH = 21;

    @Override
    public double span() {
        return Math.abs(direction.dot(to.minus(from)));
    }

    @Override
    public Xy anchor() {
        return from.towards(to, 0.5);
    }

    @Override
    public List<Placement> placements(String text) {
        List<Placement> placements = new ArrayList<>();
        Xy up = direction.left();
        for (int side = 1; side >= -1; side -= 2) {
            double near = Math.max(side * up.dot(from), side * up.dot(to));
            double edge = Placement.depth(up, figure.width(), figure.height());
            double inward = side * up.dot(anchor()) < -1 ? 36 : 0;
            // Text stands above its line, so a line below the object needs more room.
            double first = side > 0 ? 22 : 30;
            for (int row = 0; row < 6; row++) {
                double level = near + first + row * PITCH;
                add(placements, text, side * level, 0.45 * row * PITCH + inward + (level < edge ? 16 : 0));
            }
            for (int row = 0; row < 9; row++) {
                double level = edge + first + row * PITCH;
                if (edge - near > 1) {
                    add(placements, text, side * level, 0.2 * (edge - near) + 0.45 * row * PITCH + inward);
                }
            }
        }
        if (Math.abs(up.dot(to.minus(from))) > 3 * PITCH) {
            add(placements, text, up.dot(anchor()), 20);
        }
        return placements;
    }

    /** Adds the placements whose dimension line lies at one level, measured to the left of the direction. */
    private void add(List<Placement> placements, String text, double level, double penalty) {
        Xy up = direction.left();
        boolean forward = direction.dot(to.minus(from)) > 0;
        Xy first = forward ? from : to;
        Xy second = forward ? to : from;
        Xy a = first.along(up, level - up.dot(first));
        Xy b = second.along(up, level - up.dot(second));
        double span = span();
        double width = Texts.width(text, FONT);
        boolean inside = span > 2.6 * Mark.Arrow.LENGTH;
        double tail = inside ? 0 : Mark.Arrow.LENGTH + 5;
        double[] places = {span / 2, span * 0.25, span * 0.75, span + tail + 6 + width / 2, -tail - 6 - width / 2};
        for (int i = 0; i < places.length; i++) {
            boolean between = i < 3;
            if (!between || Math.min(places[i], span - places[i]) > width / 2 + 4) {
                double start = Math.min(-tail, places[i] - width / 2);
                double end = Math.max(span + tail, places[i] + width / 2);
                placements.add(new Placement(anchor(), penalty + (i == 0 ? 0 : between ? 12 : 28))
                        .extension(first, a)
                        .extension(second, b)
                        .line(a.along(direction, start), a.along(direction, end))
                        .arrow(a, direction.times(inside ? -1 : 1))
                        .arrow(b, direction.times(inside ? 1 : -1))
                        .text(text, a.along(direction, places[i]).along(up, LIFT), direction, FONT));
            }
        }
    }
}
