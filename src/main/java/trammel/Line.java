package trammel;

/** A line, as a point on it and its unit direction. For a segment, the point is its start. */
public record Line(double x, double y, double dx, double dy) {}
