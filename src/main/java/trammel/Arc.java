package trammel;

/**
 * A part of a circle.
 *
 * @param sweep in degrees, counter-clockwise from its start to its end; 360 if the two are at one place
 */
public record Arc(Point centre, double radius, Point start, Point end, double sweep) {}
