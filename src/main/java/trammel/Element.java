package trammel;

import java.util.List;

/**
 * One object of a figure. {@link Figure} tells where it lies.
 *
 * @param points the names of the points that it is declared with, in their order: a segment's start and end, or an
 *     arc's centre, start and end
 */
public record Element(String name, Kind kind, boolean construction, List<String> points) {
    /** The keyword that declares it. A later release may add more. */
    public enum Kind {
        POINT,
        LINE,
        SEGMENT,
        CIRCLE,
        ARC,
        ELLIPSE,
        HYPERBOLA,
        PARABOLA,
        /** The conic through five points. */
        CONIC,
        SPLINE,
        PLANE
    }
}
