package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * An angle, or the length of an arc: a curved dimension line with arrows.
 *
 * @param turn the centre and the headings; its radius is that of the innermost dimension line
 * @param first the object that an extension line leaves at the start heading
 * @param second the same at the end heading
 * @param reversible whether the opposite corner shows the same angle
 */
record Angular(Mark.Arc turn, Mark first, Mark second, boolean reversible) implements Measure {
    static Angular along(Mark.Arc arc) {
        Mark.Arc outside = new Mark.Arc(arc.tag(), arc.centre(), arc.radius() + 20, arc.start(), arc.sweep());
        return new Angular(outside, new Mark.Point(arc.tag(), arc.at(0)), new Mark.Point(arc.tag(), arc.at(1)), false);
    }

    /** The angle from one straight mark to another, the short way round: a reflex arc would hoop the figure. */
    static Angular between(Mark from, Mark to, Xy corner) {
        boolean clockwise = Outlines.direction(from, corner).cross(Outlines.direction(to, corner)) < 0;
        Mark first = clockwise ? to : from;
        Mark second = clockwise ? from : to;
        double start = Outlines.direction(first, corner).heading();
        double sweep = Mark.Arc.wrapped(Outlines.direction(second, corner).heading() - start);
        return new Angular(new Mark.Arc(from.tag(), corner, 34, start, sweep), first, second, true);
    }

    @Override
    public double span() {
        return turn.radius() * turn.sweep();
    }

    @Override
    public Xy anchor() {
        return reversible ? turn.centre() : turn.at(0.5);
    }

    @Override
    public List<Placement> placements(String text) {
        List<Placement> placements = new ArrayList<>();
        for (int flip = 0; flip < (reversible ? 2 : 1); flip++) {
            for (int row = 0; row < 10; row++) {
                // The corner into which both lines point is the one that the statement means.
                double penalty = 7.0 * row + 12 * flip;
                Mark.Arc arc = new Mark.Arc(
                        turn.tag(),
                        turn.centre(),
                        turn.radius() + 18 * row,
                        turn.start() + flip * Math.PI,
                        turn.sweep());
                for (double fraction : new double[] {0.5, 0.25, 0.75}) {
                    placements.add(placement(arc, fraction, text, penalty + (fraction == 0.5 ? 0 : 10)));
                }
                placements.add(placement(arc, 1 + 22 / (arc.radius() * arc.sweep()), text, penalty + 45));
                placements.add(placement(arc, -22 / (arc.radius() * arc.sweep()), text, penalty + 45));
            }
        }
        return placements;
    }

    private Placement placement(Mark.Arc arc, double fraction, String text, double penalty) {
        Xy start = arc.at(0);
        Xy end = arc.at(1);
        Xy onFirst = Outlines.nearest(first, start);
        Xy onSecond = Outlines.nearest(second, end);
        boolean inside = arc.radius() * arc.sweep() > 2.6 * Mark.Arrow.LENGTH;
        double extended = onFirst.distanceTo(start) + onSecond.distanceTo(end);
        Placement placement = new Placement(anchor(), penalty + 0.2 * extended + (inside ? 0 : 25))
                .extension(onFirst, start)
                .extension(onSecond, end);
        double tail = inside ? 0 : (Mark.Arrow.LENGTH + 5) / arc.radius();
        double from = Math.min(-tail, fraction * arc.sweep());
        double to = Math.max(arc.sweep() + tail, fraction * arc.sweep());
        placement.lines.add(new Mark.Arc(arc.tag(), arc.centre(), arc.radius(), arc.start() + from, to - from)
                .flattened(6 + (int) (12 * (to - from))));
        // Each head lies along the chord that it covers, not along the tangent at its tip.
        double head = (inside ? 1 : -1) * Mark.Arrow.LENGTH / (arc.radius() * arc.sweep());
        placement
                .arrow(start, start.minus(arc.at(head)).unit())
                .arrow(end, end.minus(arc.at(1 - head)).unit());
        Xy at = arc.at(fraction);
        Xy outward = at.minus(arc.centre()).unit();
        if (!reversible) {
            return placement.text(text, at.along(outward, LIFT), Placement.readable(outward.left()), FONT);
        }
        return placement.text(
                text,
                at.along(outward, 3 + Placement.depth(outward, Texts.width(text, FONT), FONT)),
                new Xy(1, 0),
                FONT);
    }
}
