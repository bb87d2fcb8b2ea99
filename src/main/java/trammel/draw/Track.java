package trammel.draw;

import trammel.format.scene.Mark;
import trammel.format.scene.Outlines;
import trammel.format.scene.Role;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;
import trammel.geometry.AnalysisTolerance;

/** A curve as it lies on the paper. A segment stands for its whole line, and an arc for its whole circle. */
record Track(Mark mark) {
    private static final int NEWTON_STEPS = 30;
    private static final Tag UNNAMED = Tag.of("", 0, Role.LOCUS);

    static Track line(Xy through, Xy direction) {
        return new Track(new Mark.Line(UNNAMED, through, direction));
    }

    static Track circle(Xy centre, double radius) {
        return new Track(new Mark.Circle(UNNAMED, centre, radius));
    }

    Xy foot(Xy from) {
        return Outlines.foot(mark, from);
    }

    /** Of unit length; counter-clockwise on a circle. */
    Xy direction(Xy near) {
        return Outlines.direction(mark, near);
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
