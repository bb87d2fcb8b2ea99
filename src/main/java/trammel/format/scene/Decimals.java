package trammel.format.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import trammel.geometry.FormatTolerance;

/** Numbers as pictures write them: no exponent, no trailing zeros, no locale. */
public final class Decimals {
    private Decimals() {}

    /** A page coordinate, to a hundredth of a pixel. */
    public static String pixels(double value) {
        long hundredths = Math.round(value * 100);
        long rest = Math.abs(hundredths % 100);
        String whole = (hundredths < 0 ? "-" : "") + Math.abs(hundredths / 100);
        return rest == 0 ? whole : whole + (rest < 10 ? ".0" : ".") + (rest % 10 == 0 ? rest / 10 : rest);
    }

    /** Rounded to so many decimal places. */
    public static String places(double value, int places) {
        return plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
    }

    /** With every digit needed to read back the same number. */
    public static String exact(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    /** For people: five significant digits, and never less than two decimal places of precision. */
    public static String brief(double value) {
        if (value != 0 && (Math.abs(value) < FormatTolerance.SMALLEST_PLAIN_NUMBER || Math.abs(value) >= 1e12)) {
            return BigDecimal.valueOf(value)
                    .round(new MathContext(5))
                    .stripTrailingZeros()
                    .toString();
        }
        return Math.abs(value) >= 100
                ? places(value, 2)
                : plain(BigDecimal.valueOf(value).round(new MathContext(5)));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
