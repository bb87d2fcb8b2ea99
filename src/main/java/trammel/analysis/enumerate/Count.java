package trammel.analysis.enumerate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How many figures there are.
 *
 * @param doubt why there may be more; null if the number is exact
 */
public record Count(BigInteger number, @Nullable String doubt) {
    /** The doubt of a list that its limit or its reader ended. */
    public static final String CUT_SHORT = "the list was cut short";

    static Count of(long number, @Nullable String doubt) {
        return new Count(BigInteger.valueOf(number), doubt);
    }

    public boolean isExact() {
        return doubt == null;
    }

    /** The bare number if it is exact, and otherwise "at least" before it. */
    @Override
    public String toString() {
        return isExact() ? number.toString() : "at least " + number;
    }
}
