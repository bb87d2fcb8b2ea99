package trammel;

/** A circle, or the whole circle of an arc. */
public record Circle(double x, double y, double radius) {}
