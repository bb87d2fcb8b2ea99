package trammel;

import java.util.List;

/**
 * The values of one dimension for which a branch has a figure. It is found by sampling and refining, so a very narrow
 * interval or gap can be missed.
 *
 * @param intervals in rising order; for a periodic dimension such as an angle, those of one period
 * @param period after how much the figures repeat; 0 if they do not
 * @param doubt any further reason why there may be more intervals; otherwise empty
 */
public record Range(List<Interval> intervals, double period, String doubt) {
    /** An end is infinite where no bound was found. The figure at an end itself may be degenerate. */
    public record Interval(double low, double high) {}

    public Range {
        intervals = List.copyOf(intervals);
    }
}
