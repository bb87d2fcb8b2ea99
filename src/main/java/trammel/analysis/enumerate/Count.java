package trammel.analysis.enumerate;

import java.math.BigInteger;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * How many figures there are.
 *
 * @param certainty whether there are no more
 */
public record Count(BigInteger number, Certainty certainty) {
    /** The certainty of a list that its limit or its reader ended. */
    public static final Certainty CUT_SHORT = Certainty.unproved(Doubt.CUT_SHORT, "the list was cut short");

    static Count of(long number, Certainty certainty) {
        return new Count(BigInteger.valueOf(number), certainty);
    }

    public boolean isExact() {
        return certainty.isProved();
    }

    /** Whether its limit or its reader ended the list. */
    public boolean isCutShort() {
        return certainty.doubt() == Doubt.CUT_SHORT;
    }

    /** The bare number if it is exact, and otherwise "at least" before it. */
    @Override
    public String toString() {
        return isExact() ? number.toString() : "at least " + number;
    }
}
