package trammel.format.scene;

import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.model.Shape;

/** A position or a vector in the plane. */
public record Xy(double x, double y) {
    public static final Xy ZERO = new Xy(0, 0);

    /** Stands in a trace for a sample that has no figure. */
    public static final Xy GAP = new Xy(Double.NaN, Double.NaN);

    /** Where a figure has a point, or the centre of a circle; in space, as it is usually seen. */
    public static Xy of(Figure figure, Shape shape) {
        return Eye.USUAL.position(figure, shape);
    }

    /** The first two of some numbers. */
    public static Xy of(double[] numbers) {
        return new Xy(numbers[0], numbers[1]);
    }

    /** The unit vector with a heading in radians. */
    public static Xy unitAt(double heading) {
        return new Xy(StrictMath.cos(heading), StrictMath.sin(heading));
    }

    public Xy plus(Xy other) {
        return new Xy(x + other.x, y + other.y);
    }

    public Xy minus(Xy other) {
        return new Xy(x - other.x, y - other.y);
    }

    public Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    /** This position moved some way along a direction. */
    public Xy along(Xy direction, double distance) {
        return new Xy(x + direction.x * distance, y + direction.y * distance);
    }

    /** The position that lies a fraction of the way to another. */
    public Xy towards(Xy other, double fraction) {
        return along(other.minus(this), fraction);
    }

    public double dot(Xy other) {
        return x * other.x + y * other.y;
    }

    public double cross(Xy other) {
        return x * other.y - y * other.x;
    }

    /** This turned a quarter counter-clockwise. */
    public Xy left() {
        return new Xy(-y, x);
    }

    public double length() {
        return Math.hypot(x, y);
    }

    public double distanceTo(Xy other) {
        return minus(other).length();
    }

    /** This at length one; the x direction if it has no length. */
    public Xy unit() {
        double length = length();
        return length > 0 ? new Xy(x / length, y / length) : new Xy(1, 0);
    }

    /** In radians, counter-clockwise from the x direction. */
    public double heading() {
        return StrictMath.atan2(y, x);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Xy xy && Double.compare(x, xy.x) == 0 && Double.compare(y, xy.y) == 0;
    }

    /** A record's own hash would pile the cells of a grid into a few buckets: whole numbers differ in few bits. */
    @Override
    public int hashCode() {
        long mixer = 0x9E3779B97F4A7C15L;
        return (int) (((Double.hashCode(x) * mixer + Double.hashCode(y)) * mixer) >>> 32);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
