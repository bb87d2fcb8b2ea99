package trammel.format.cad;

/** A position or direction in space. Within a sketch, z is the height above its plane. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** The unit vector with this heading. */
    public static Vec towards(double degrees) {
        return new Vec(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The same direction with length 1; zero stays zero. */
    public Vec unit() {
        double length = length();
        return length == 0 ? this : new Vec(x / length, y / length, z / length);
    }

    /** The projection onto the plane z = 0. */
    public Vec flat() {
        return new Vec(x, y, 0);
    }

    /** The projection, turned a quarter counter-clockwise. */
    public Vec left() {
        return new Vec(-y, x, 0);
    }

    /** The direction within the plane, in degrees counter-clockwise from the x axis. */
    public double heading() {
        return Math.toDegrees(Math.atan2(y, x));
    }
}
