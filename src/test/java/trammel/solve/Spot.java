package trammel.solve;

/** A position or a vector, with arithmetic that owes nothing to the code under test. */
record Spot(double x, double y) {
    static Spot unit(double radians) {
        return new Spot(Math.cos(radians), Math.sin(radians));
    }

    Spot plus(Spot other) {
        return new Spot(x + other.x, y + other.y);
    }

    Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y);
    }

    Spot times(double factor) {
        return new Spot(factor * x, factor * y);
    }

    Spot left() {
        return new Spot(-y, x);
    }

    Spot turned(Spot unit) {
        return times(unit.x).plus(left().times(unit.y));
    }

    Spot unit() {
        return times(1 / length());
    }

    double length() {
        return Math.hypot(x, y);
    }

    double dot(Spot other) {
        return x * other.x + y * other.y;
    }

    double cross(Spot other) {
        return x * other.y - y * other.x;
    }

    double degreesTo(Spot other) {
        return Math.toDegrees(Math.atan2(cross(other), dot(other)));
    }
}
