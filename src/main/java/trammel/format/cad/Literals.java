package trammel.format.cad;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import trammel.geometry.FormatTolerance;

/** Numbers and free text on their way from a CAD file into {@code .gcs}. */
public final class Literals {
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FEFF}]");
    private static final int QUOTED_LENGTH = 200;

    private Literals() {}

    /** Text that reads back as exactly this number. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new CadFormatException("geometry", "a size or position is not a finite number");
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= FormatTolerance.SMALLEST_PLAIN_LITERAL && size < 1e15
                ? exact.toPlainString()
                : exact.toString().replace('E', 'e');
    }

    /** The number that a file gives for a field. */
    public static double parse(String text, String place, String field) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new CadFormatException(place, field + " is " + quoted(text) + ", which is not a number");
        }
        if (Double.isNaN(value) || Math.abs(value) > CadLimits.MAGNITUDE) {
            throw new CadFormatException(place, field + " is " + quoted(text) + ", which is out of range");
        }
        return value;
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quoted(String text) {
        return '"' + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }

    /** The text without anything that could end a comment or command a terminal. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
