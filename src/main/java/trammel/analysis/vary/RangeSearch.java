package trammel.analysis.vary;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import trammel.algebra.expr.Interruption;
import trammel.analysis.vary.Range.End;
import trammel.analysis.vary.Range.Interval;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Finds a {@link Range}. It samples outwards from the present value, ever more sparsely; looks between samples wherever
 * a margin dips towards zero; and then closes in on each change by bisection.
 */
final class RangeSearch {
    /** A branch that still exists this many sizes away has no bound. */
    private static final double FAR = 1e4;

    /** Samples are evenly spaced within this share of the size, and evenly in the logarithm beyond. */
    private static final double NEAR = 0.125;

    private static final int MOST_DENSITY = 128;
    private static final int LEAST_DENSITY = 8;
    private static final int PLAN_STEPS = 1 << 18;
    private static final long EFFORT_PER_SIDE = 400_000;
    private static final int MOST_DIPS = 200;
    private static final int MOST_INTERVALS = 64;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** A sample: with a figure, all its clearances; without, the one shortfall of its obstacle. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Probe(double value, boolean exists, int obstacle, double[] margins) {
        boolean isLike(Probe other) {
            return exists == other.exists && obstacle == other.obstacle && margins.length == other.margins.length;
        }
    }

    private final Hold hold;
    private final String name;
    private final double present;
    private final double size;
    private final double scale;
    private final int density;
    private final Motion start;
    private final double period;
    private final NavigableMap<Double, Boolean> exists = new TreeMap<>();

    /** The sides, -1 and 1, on which the budget ended the search. */
    private final Set<Integer> cutShort = new HashSet<>();

    private int dips;
    private long allowed;

    RangeSearch(Hold hold, String name) {
        this.hold = hold;
        this.name = name;
        this.present = hold.value(name);
        this.start = new Motion(hold, List.of(name));
        this.period = start.period(0);
        this.size = hold.machine().size();
        this.scale = period > 0 ? period : Math.max(Math.abs(present), size);
        int affordable = PLAN_STEPS / (1 + hold.program().plan().steps().size()) / (hold.iterates() ? 16 : 1);
        this.density = Math.max(LEAST_DENSITY, Math.min(MOST_DENSITY, affordable));
    }

    Range run() {
        double from = hold.iterates() ? seed() : present;
        if (Double.isNaN(from)) {
            return new Range(
                    name,
                    present,
                    List.of(),
                    period,
                    Certainty.unproved(Doubt.ROOTS, "a numeric step has no root to follow"));
        }
        boolean blocked = scan(from, 1);
        blocked |= scan(from, -1);
        List<Interval> intervals = intervals();
        Certainty all = blocked
                ? Certainty.unproved(Doubt.ROOTS, "a numeric step is followed only as far as its root lasts")
                : Certainty.PROVED;
        if (intervals.size() > MOST_INTERVALS || dips > MOST_DIPS) {
            all = Certainty.unproved(Doubt.BUDGET, "the branch comes and goes more often than the search can follow");
        }
        if (intervals.stream().anyMatch(Interval::isCutShort)) {
            all = Certainty.unproved(Doubt.BUDGET, "the search ended at its budget before it had located every end");
        }
        if (!cutShort.isEmpty()) {
            all = Certainty.unproved(
                    Doubt.BUDGET,
                    "the search ended at its budget, having covered " + rounded(exists.firstKey()) + " to "
                            + rounded(exists.lastKey()));
        }
        return new Range(
                name, present, period > 0 && cutShort.isEmpty() ? onePeriod(intervals) : intervals, period, all);
    }

    /** The nearest sample at which numeric steps have roots to follow; NaN if there is none. */
    private double seed() {
        for (int i = 0; i < 4 * density && start.spent() < EFFORT_PER_SIDE; i++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                double value = present + sign * offset(i);
                if (start.at(value) != null) {
                    return value;
                }
            }
        }
        return Double.NaN;
    }

    private double offset(int index) {
        return period > 0 ? period * index / (8 * density) : NEAR * scale * Math.sinh((double) index / density);
    }

    /** Samples one side. True if the way was blocked. */
    private boolean scan(double from, int sign) {
        Motion motion = start.copy();
        allowed = start.spent() + EFFORT_PER_SIDE;
        Probe before = probe(start.copy(), from - sign * offset(1));
        Probe middle = probe(motion, from);
        // Two turns hold every interval of the first one whole.
        double reach = period > 0 ? 2 * period : FAR * scale;
        int stride = 1;
        for (int i = 1; offset(i) <= reach; i += stride) {
            if (isSpent()) {
                cutShort.add(sign);
                return false;
            }
            Probe after = probe(motion, from + sign * offset(i));
            stride = after.exists() && motion.hasCompiled() ? Math.min(2 * stride, density / 2) : 1;
            if (!after.exists() && motion.isBlocked()) {
                return true;
            }
            if (!middle.exists() && !after.exists() && !middle.isLike(after)) {
                lookBetween(motion, middle, after);
            } else if (before.isLike(middle) && middle.isLike(after)) {
                for (int k = 0; k < middle.margins().length; k++) {
                    if (dipsTowardsZero(before.margins()[k], middle.margins()[k], after.margins()[k])) {
                        descend(motion, before, middle, after, k);
                    }
                }
            }
            before = middle;
            middle = after;
        }
        return false;
    }

    private boolean dipsTowardsZero(double before, double middle, double after) {
        double rise = Math.max(before, after) - middle;
        return middle < before && middle <= after && middle < 2 * rise && rise > AnalysisTolerance.SLIVER * size;
    }

    /** Golden-section search for the least of one margin, until a sample turns out otherwise. */
    private void descend(Motion motion, Probe before, Probe middle, Probe after, int margin) {
        double near = before.value(), far = after.value();
        Probe best = middle;
        dips++;
        while (dips <= MOST_DIPS
                && !isSpent()
                && Math.abs(far - near) > Tolerance.SHORTEST_STRIDE * (scale + Math.abs(far))) {
            if (Math.abs(far - best.value()) < Math.abs(near - best.value())) {
                double swapped = near;
                near = far;
                far = swapped;
            }
            Probe next = probe(motion, best.value() + GOLDEN * (far - best.value()));
            if (!next.isLike(best)) {
                if (!next.exists() && !best.exists()) {
                    lookBetween(motion, best, next);
                }
                return;
            }
            if (next.margins()[margin] < best.margins()[margin]) {
                near = best.value();
                best = next;
            } else {
                far = next.value();
            }
        }
    }

    /** Between two gaps with different obstacles, there may be room for a figure. */
    private void lookBetween(Motion motion, Probe one, Probe other) {
        Probe near = one, far = other;
        while (!far.exists()
                && !isSpent()
                && Math.abs(far.value() - near.value()) > Tolerance.SHORTEST_STRIDE * (scale + Math.abs(far.value()))) {
            Probe middle = probe(motion, (near.value() + far.value()) / 2);
            near = middle.isLike(one) ? middle : near;
            far = middle.isLike(one) ? far : middle;
        }
    }

    private boolean isSpent() {
        return start.spent() > allowed;
    }

    private Probe probe(Motion motion, double value) {
        Interruption.check();
        boolean found = motion.at(value) != null;
        exists.put(value, found);
        return found
                ? new Probe(value, true, -1, motion.margins().clearances())
                : new Probe(value, false, motion.margins().obstacle(), new double[] {
                    motion.margins().shortfall()
                });
    }

    private List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        Ends ends = new Ends(start, scale);
        End low = outermost(-1, exists.firstKey());
        Map.Entry<Double, Boolean> before = exists.firstEntry();
        for (Map.Entry<Double, Boolean> sample : exists.entrySet()) {
            if (sample.getValue() && !before.getValue()) {
                low = ends.between(sample.getKey(), before.getKey());
            } else if (!sample.getValue() && before.getValue()) {
                add(intervals, low, ends.between(before.getKey(), sample.getKey()));
            }
            before = sample;
        }
        if (before.getValue()) {
            add(intervals, low, outermost(1, exists.lastKey()));
        }
        return intervals;
    }

    private End outermost(int sign, double sampled) {
        return cutShort.contains(sign) ? End.unsearched(sampled) : End.unbounded(sign);
    }

    /** Rounding can make a figure flicker at an end, which leaves slivers there. */
    private void add(List<Interval> intervals, End low, End high) {
        double sliver = AnalysisTolerance.SLIVER * scale;
        Interval interval = high.value() - low.value() > sliver ? new Interval(low, high) : single(low, high);
        Interval last = intervals.isEmpty() ? null : intervals.get(intervals.size() - 1);
        if (last == null || low.value() - last.high().value() > 100 * sliver) {
            intervals.add(interval);
        } else if (isSingle(last)) {
            intervals.set(intervals.size() - 1, interval);
        } else if (!isSingle(interval)) {
            End from = low.at(Math.max(low.value(), last.high().value()));
            intervals.add(new Interval(from, high));
        }
    }

    private Interval single(End low, End high) {
        double middle = (low.value() + high.value()) / 2;
        double value = Math.abs(middle - present) <= AnalysisTolerance.SLIVER * scale ? present : middle;
        return new Interval(low.at(value), high.at(value));
    }

    private static boolean isSingle(Interval interval) {
        return interval.low().value() == interval.high().value();
    }

    /** The intervals from the one nearest to the present value, for one period. */
    private List<Interval> onePeriod(List<Interval> all) {
        List<Interval> whole = all.stream()
                .filter(interval ->
                        interval.low().isBounded() && interval.high().isBounded())
                .toList();
        Interval first = null;
        for (Interval interval : whole) {
            first = first == null || gapTo(interval) < gapTo(first) ? interval : first;
        }
        if (first == null) {
            return all;
        }
        double from = first.low().value();
        return whole.stream()
                .filter(interval ->
                        interval.low().value() >= from && interval.low().value() < from + period * (1 - Tolerance.SAME))
                .toList();
    }

    private double gapTo(Interval interval) {
        return Math.max(
                interval.low().value() - present, present - interval.high().value());
    }
}
