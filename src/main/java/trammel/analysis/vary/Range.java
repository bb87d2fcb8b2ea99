package trammel.analysis.vary;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.model.Place;
import trammel.proof.Certainty;

/**
 * The values of one variable for which a branch has a figure.
 *
 * @param value the variable's present value
 * @param intervals in rising order; for a periodic variable, those of one period
 * @param period after how much the figures repeat; 0 if they do not
 * @param certainty whether these are all the intervals, but for what sampling can always miss
 * @param keepsShape whether it holds only the values for which the figure keeps its shape too
 */
public record Range(
        String name, double value, List<Interval> intervals, double period, Certainty certainty, boolean keepsShape) {
    Range(String name, double value, List<Interval> intervals, double period, Certainty certainty) {
        this(name, value, intervals, period, certainty, false);
    }

    /**
     * One end of an interval. The figure at the end itself may be degenerate.
     *
     * @param value infinite where no bound was found
     * @param cause what happens there, such as "the circles around a and b stop meeting"; empty with no bound
     * @param place the statement that sets the bound, or {@link Place#NOWHERE}
     * @param located false if it is only as far as the search came
     */
    public record End(double value, String cause, Place place, boolean located) {
        End(double value, String cause, Place place) {
            this(value, cause, place, true);
        }

        /** An end that is only as far as the search came. */
        static End unsearched(double value) {
            return new End(value, "the search ended here, and the branch may go on", Place.NOWHERE, false);
        }

        End at(double moved) {
            return new End(moved, cause, place, located);
        }

        static End unbounded(double sign) {
            return new End(sign * Double.POSITIVE_INFINITY, "", Place.NOWHERE);
        }

        public boolean isBounded() {
            return Double.isFinite(value);
        }
    }

    public record Interval(End low, End high) {
        /** The ends that are bounded; of a single value with one cause, only one. */
        public List<End> boundedEnds() {
            return Stream.of(low, high).filter(End::isBounded).distinct().toList();
        }

        public boolean contains(double value) {
            return low.value() <= value && value <= high.value();
        }

        boolean isCutShort() {
            return !low.located() || !high.located();
        }

        /** Such as "from 7 to 13". */
        public String describe(int digits) {
            String from = rounded(low.value(), digits), to = rounded(high.value(), digits);
            if (!low.isBounded()) {
                return high.isBounded() ? "up to " + to : "at any value";
            }
            return !high.isBounded()
                    ? "from " + from + " up"
                    : from.equals(to) ? "at " + to + " only" : "from " + from + " to " + to;
        }
    }

    /**
     * Searches for the range of a dimension or a free value. Interrupting the thread ends the search.
     *
     * @throws IllegalArgumentException if the name is none of {@link Hold#variables()}
     */
    public static Range of(Hold hold, String name) {
        return new RangeSearch(hold, name).run();
    }

    /** The one stretch of this range, for the same hold, in which nothing reverses and nothing comes to cross. */
    public Range keepingShape(Hold hold) {
        return new ShapeRange(hold, this).run();
    }

    /** What is so within its intervals. */
    public String claim() {
        return keepsShape ? "keeps its shape" : "exists";
    }

    /** One sentence, such as "this branch exists for reach from 7 to 13". */
    public String describe() {
        if (intervals.isEmpty()) {
            return "no value of " + name + " was found for which this branch " + claim();
        }
        return "this branch " + claim() + " for " + name + " "
                + intervals.stream().map(interval -> interval.describe(6)).collect(Collectors.joining(" and "))
                + (period > 0 && intervals.get(0).low().isBounded() ? ", and again every " + rounded(period) : "")
                + (intervals.stream().anyMatch(Interval::isCutShort) ? ", and perhaps beyond" : "");
    }
}
