package trammel.planner;

import java.util.ArrayList;
import java.util.List;

/** The directions that fixed angles tie together: one heading gives them all. */
final class Axis {
    final Variable heading;
    final List<Direction> directions = new ArrayList<>(2);

    /**
     * Stands for all the axes that named angles tie to this one. Turning a whole family by half a turn and reversing
     * all its senses changes nothing, so one sense of each family is fixed rather than chosen.
     */
    Axis family = this;

    private final boolean frame;

    Axis(Variable heading, boolean frame) {
        this.heading = heading;
        this.frame = frame;
        heading.axis = this;
    }

    /** Whether it is the axis of the plane's own x and y. */
    boolean isFrame() {
        return frame;
    }
}
