package trammel.format.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import trammel.analysis.vary.Range;
import trammel.analysis.vary.Range.End;
import trammel.analysis.vary.Range.Interval;
import trammel.model.Place;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/** The values of a parameter that all the sketches which use it can take. Each end names the sketch that sets it. */
public final class CommonRange {
    /** How many of its periods a range is unrolled each way, where another has no such period. */
    private static final int MOST_PERIODS = 8;

    private CommonRange() {}

    /** From the ranges of one or more sketches, by their names. */
    public static Range of(String name, Map<String, Range> ranges) {
        Range first = ranges.values().iterator().next();
        List<Double> periods = ranges.values().stream()
                .filter(CommonRange::isBounded)
                .map(Range::period)
                .distinct()
                .toList();
        double period = periods.size() == 1 ? periods.get(0) : 0;
        End open = new End(Double.POSITIVE_INFINITY, "", Place.NOWHERE, true);
        List<Interval> common = List.of(new Interval(at(open, Double.NEGATIVE_INFINITY), open));
        Certainty certainty = Certainty.PROVED;
        boolean hasPeriod = false;
        for (Map.Entry<String, Range> entry : ranges.entrySet()) {
            Range range = entry.getValue();
            // With a common period, one turn of the first range is the window into which the others are laid.
            boolean unrolled = range.period() > 0 && isBounded(range) && (period == 0 || hasPeriod);
            hasPeriod |= isBounded(range);
            common = intersection(common, intervals(entry.getKey(), range, unrolled ? MOST_PERIODS : 0));
            certainty = certainty.and(range.certainty());
        }
        if (period == 0 && periods.size() > 1 && certainty.isProved()) {
            certainty = Certainty.unproved(
                    Doubt.BUDGET, "only " + MOST_PERIODS + " periods each way of a sketch that repeats were compared");
        }
        return new Range(name, first.value(), common, period, certainty, first.keepsShape());
    }

    private static boolean isBounded(Range range) {
        return range.intervals().isEmpty()
                || range.intervals().stream()
                        .anyMatch(interval -> !interval.boundedEnds().isEmpty());
    }

    private static List<Interval> intervals(String sketch, Range range, int periods) {
        List<Interval> all = new ArrayList<>();
        for (int turn = -periods; turn <= periods; turn++) {
            for (Interval interval : range.intervals()) {
                double shift = turn * range.period();
                all.add(new Interval(named(sketch, interval.low(), shift), named(sketch, interval.high(), shift)));
            }
        }
        return all;
    }

    private static End named(String sketch, End end, double shift) {
        return end.isBounded()
                ? new End(end.value() + shift, "in " + sketch + ", " + end.cause(), end.place(), end.located())
                : end;
    }

    private static End at(End end, double value) {
        return new End(value, end.cause(), end.place(), end.located());
    }

    private static List<Interval> intersection(List<Interval> these, List<Interval> those) {
        List<Interval> common = new ArrayList<>();
        for (Interval a : these) {
            for (Interval b : those) {
                End low = b.low().value() > a.low().value() ? b.low() : a.low();
                End high = b.high().value() < a.high().value() ? b.high() : a.high();
                if (low.value() <= high.value()) {
                    common.add(new Interval(low, high));
                }
            }
        }
        common.sort(Comparator.comparingDouble(interval -> interval.low().value()));
        return common;
    }
}
