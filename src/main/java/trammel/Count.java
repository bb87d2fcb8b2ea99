package trammel;

import java.math.BigInteger;

/**
 * How many distinct figures there are.
 *
 * @param doubt why there may be more; empty if the number is exact
 */
public record Count(BigInteger number, String doubt) {
    public boolean isExact() {
        return doubt.isEmpty();
    }

    /** The bare number if it is exact, and otherwise "at least" before it. */
    @Override
    public String toString() {
        return (isExact() ? "" : "at least ") + number;
    }
}
