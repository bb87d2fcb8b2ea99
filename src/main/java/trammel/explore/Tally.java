package trammel.explore;

import java.math.BigInteger;
import java.util.Locale;

/** A number of distinct figures. Unless it is exact, there are at least that many. */
public record Tally(BigInteger figures, boolean exact) {

    /** Such as "no figure", "1 figure" or "at least 4,000 figures". */
    @Override
    public String toString() {
        if (figures.signum() == 0) {
            return exact ? "no figure" : "no figure found";
        }
        String digits = figures.toString();
        if (digits.length() > 15) {
            String rounded = digits.charAt(0) + "." + digits.substring(1, 3) + "e" + (digits.length() - 1);
            return (exact ? "about " : "at least ") + rounded + " figures";
        }
        // The last digits of a bound tell only where counting happened to stop.
        BigInteger shown =
                exact ? figures : figures.subtract(figures.mod(BigInteger.TEN.pow(Math.max(0, digits.length() - 2))));
        return (exact ? "" : "at least ")
                + String.format(Locale.ROOT, "%,d", shown)
                + (figures.equals(BigInteger.ONE) ? " figure" : " figures");
    }
}
