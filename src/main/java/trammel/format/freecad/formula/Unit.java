package trammel.format.freecad.formula;

import java.util.Optional;
import trammel.format.cad.Literals;

/**
 * The powers of length and angle in a number's unit; NaN if it has any other quantity. FreeCAD has checked that units
 * fit, and counts in millimetres and degrees as we do, so a unit matters only for writing a number back.
 */
public record Unit(double length, double angle) {
    public static final Unit NONE = new Unit(0, 0);
    public static final Unit LENGTH = new Unit(1, 0);
    public static final Unit ANGLE = new Unit(0, 1);
    public static final Unit OTHER = new Unit(Double.NaN, Double.NaN);

    boolean isNone() {
        return length == 0 && angle == 0;
    }

    Unit times(Unit other) {
        return new Unit(length + other.length, angle + other.angle);
    }

    Unit power(double exponent) {
        return isNone() ? this : new Unit(length * exponent, angle * exponent);
    }

    /** What follows a number to give it this unit; absent if that is not known. */
    public Optional<String> suffix() {
        if (length == 0 && (angle == 0 || angle == 1)) {
            return Optional.of(angle == 0 ? "" : " deg");
        }
        return angle == 0 && length == Math.rint(length)
                ? Optional.of(length == 1 ? " mm" : " mm^" + Literals.number(length))
                : Optional.empty();
    }
}
