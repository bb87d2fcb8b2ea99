package trammel.claims;

/** A position or a displacement. These tests share no arithmetic with the solver. */
record Vec(double x, double y) {
    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    Vec left() {
        return new Vec(-y, x);
    }

    Vec unit() {
        return times(1 / length());
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    double cross(Vec other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distanceTo(Vec other) {
        return minus(other).length();
    }

    /** The counter-clockwise turn to another direction, in radians from -pi to pi. */
    double angleTo(Vec other) {
        return Math.atan2(cross(other), dot(other));
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
