package trammel.format.freecad;

import org.jspecify.annotations.Nullable;

/**
 * An element outside the sketch that its constraints may refer to.
 *
 * @param source the edge or vertex it comes from, such as {@code Pad.Edge4}; may be empty
 * @param geometry its projection into the sketch, or null if the file does not give it
 */
record External(String source, @Nullable Geometry geometry) {
    /** The constraints' number for the first external element; the next ones count down. */
    static final int FIRST = -3;

    External withoutGeometry() {
        return new External(source, null);
    }
}
