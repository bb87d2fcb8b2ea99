package trammel.draw;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import trammel.analysis.shape.Bend;
import trammel.format.scene.Mark;
import trammel.format.scene.Outlines;
import trammel.format.scene.Role;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;
import trammel.geometry.AnalysisTolerance;

/** A curve as it lies on the paper. A segment stands for its whole line, and an arc for its whole circle. */
final class Track {
    private static final int NEWTON_STEPS = 30;
    private static final Tag UNNAMED = Tag.of("", 0, Role.LOCUS);

    private final Mark mark;

    /** The branches of a conic or a spline, whose mark is too coarse to snap to; otherwise none. */
    private final List<Bend> bends;

    Track(Mark mark) {
        this.mark = mark;
        this.bends = mark instanceof Mark.Curve curve
                ? curve.exact().stream().map(Bend::new).toList()
                : List.of();
    }

    Mark mark() {
        return mark;
    }

    static Track line(Xy through, Xy direction) {
        return new Track(new Mark.Line(UNNAMED, through, direction));
    }

    static Track circle(Xy centre, double radius) {
        return new Track(new Mark.Circle(UNNAMED, centre, radius));
    }

    Xy foot(Xy from) {
        return bends.isEmpty()
                ? Outlines.foot(mark, from)
                : Xy.of(bendNear(from).foot(numbers(from)));
    }

    private Bend bendNear(Xy at) {
        return Collections.min(bends, Comparator.comparingDouble(bend -> Math.abs(bend.offset(numbers(at)))));
    }

    private static double[] numbers(Xy at) {
        return new double[] {at.x(), at.y()};
    }

    /** Of unit length; from its start to its end, and counter-clockwise on a circle. */
    Xy direction(Xy near) {
        return bends.isEmpty()
                ? Outlines.direction(mark, near)
                : Xy.of(bendNear(near).normal(numbers(near))).unit().left().times(-1);
    }

    /** How far a position lies to its left. */
    double offset(Xy at) {
        return direction(at).cross(at.minus(foot(at)));
    }

    /** The position near a guess that lies so far to the left of each of two curves; not finite if none is found. */
    Xy crossing(double left, Track other, double otherLeft, Xy guess) {
        Xy at = guess;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Xy u = direction(at);
            Xy v = other.direction(at);
            Xy step = v.times(offset(at) - left)
                    .minus(u.times(other.offset(at) - otherLeft))
                    .times(-1 / u.cross(v));
            at = at.plus(step);
            double size = at.length() + at.distanceTo(guess) + Math.abs(left);
            if (step.length() <= AnalysisTolerance.NUDGE * size) {
                return at;
            }
        }
        return Xy.GAP;
    }
}
