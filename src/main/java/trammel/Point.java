package trammel;

/** A position, in millimetres. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        TrammelException.given(other, "the other point");
        return Math.hypot(other.x - x, other.y - y);
    }
}
