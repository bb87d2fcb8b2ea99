package trammel;

/** A position in space, in millimetres. */
public record Position(double x, double y, double z) {
    public double distanceTo(Position other) {
        TrammelException.given(other, "the other position");
        return Math.hypot(Math.hypot(other.x - x, other.y - y), other.z - z);
    }
}
