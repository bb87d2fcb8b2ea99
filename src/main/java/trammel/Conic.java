package trammel;

import java.util.List;

/**
 * An ellipse, a parabola or a hyperbola, or an arc of one.
 *
 * @param kind which of the three it is, even if it is given by five points
 * @param axis its centre, or a parabola's vertex, with the direction of its first axis
 * @param a its radius along that axis; a parabola's focal length
 * @param b its radius across that axis; 0 for a parabola
 * @param ends the start and the end of an arc; otherwise none
 */
public record Conic(Element.Kind kind, Line axis, double a, double b, List<Point> foci, List<Point> ends) {}
