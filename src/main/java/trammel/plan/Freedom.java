package trammel.plan;

import org.jspecify.annotations.Nullable;
import trammel.model.Primitive;
import trammel.model.Shape;

/**
 * What a free value stands for.
 *
 * @param gauge whether it only shifts or turns a whole separate part of the figure
 * @param subject null for an unknown, and for what belongs to no object
 */
public record Freedom(boolean gauge, @Nullable Subject subject) {
    /** The number of an object that can change. */
    public sealed interface Subject {}

    /** The x or the y of a point, or of a circle's centre. */
    public record Coordinate(Shape point, boolean isX) implements Subject {}

    /** A direction, and with it all those at fixed angles to it. */
    public record Heading(Primitive.Way way) implements Subject {}

    /** A length or a radius, and with it all those equal to it. */
    public record Extent(Primitive.Size size) implements Subject {}

    /** How far sideways a line lies. */
    public record Offset(Shape line) implements Subject {}
}
