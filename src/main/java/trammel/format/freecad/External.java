package trammel.format.freecad;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element outside the sketch that its constraints may refer to.
 *
 * @param source the edge or vertex it comes from, such as {@code Pad.Edge4}; may be empty
 * @param readings what its projection into the sketch can be, the likeliest first; none if the file does not give it
 */
record External(String source, List<Geometry> readings) {
    /** The constraints' number for the first external element; the next ones count down. */
    static final int FIRST = -3;

    @Nullable
    Geometry geometry() {
        return readings.isEmpty() ? null : readings.get(0);
    }

    /** The same without its likeliest reading. */
    External next() {
        return new External(source, readings.stream().skip(1).toList());
    }
}
