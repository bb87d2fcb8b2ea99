package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;

/** The directions that fixed angles tie together: one heading gives them all. */
public final class Axis {
    final Variable heading;
    List<Direction> directions = new ArrayList<>(2);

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

    /** An axis of the planner's own, whose heading is how far a rigid part is turned. */
    public static Axis ofPart(int variable, String label) {
        Axis axis = new Axis(new Variable(variable, Variable.Kind.HEADING, label, null), false);
        axis.seal();
        return axis;
    }

    /** Whether it is the axis of the plane's own x and y. */
    public boolean isFrame() {
        return frame;
    }

    public Variable heading() {
        return heading;
    }

    public List<Direction> directions() {
        return directions;
    }

    public Axis family() {
        return family;
    }

    /** Ends the building. */
    void seal() {
        directions = List.copyOf(directions);
    }
}
