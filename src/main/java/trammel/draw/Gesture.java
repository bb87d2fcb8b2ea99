package trammel.draw;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One use of a tool, finished or not.
 *
 * @param typed what was typed into the tool's fields, by their names
 * @param previous the curve that the gesture before it made, if this one goes on from there; otherwise empty
 * @param pixel the length of a pixel, by which positions are rounded; 0 if it is not known
 */
public record Gesture(
        Tool tool, List<Click> clicks, Map<String, String> typed, Set<Option> options, String previous, double pixel) {

    /** What the clicks alone do not tell. */
    public enum Option {
        CONSTRUCTION,
        /** An arc was swept that way. */
        CLOCKWISE,
        /** A spline ends where it began. */
        CLOSED
    }

    boolean has(Option option) {
        return options.contains(option);
    }
}
