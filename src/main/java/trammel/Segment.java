package trammel;

/** A line between two ends. */
public record Segment(Point start, Point end) {}
