package trammel.analysis.vary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.analysis.shape.Collapses;
import trammel.analysis.shape.Crossings;
import trammel.analysis.shape.Original;
import trammel.analysis.vary.Range.End;
import trammel.analysis.vary.Range.Interval;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Shape;
import trammel.narrate.Wording;
import trammel.proof.Certainty;

/** Narrows a range to the one stretch in which the figure keeps its shape: up to the first collapse or crossing each way. */
final class ShapeRange {
    private static final int SEEDS = 9;

    /** After so many paces, no stride is taken back. */
    private static final int PACES = 12;

    /** After so many samples, and fewer for a large figure, each may move the figure twice as far as before. */
    private static final int MOST_PER_PACE = 400, LEAST_PER_PACE = 12, NUMBERS_PER_PACE = 40_000;

    /** Where the branch has no bound, so many times the scale are searched. */
    private static final double FAR = 1e3;

    private final Hold hold;
    private final Range branch;
    private final Original original;
    private final Motion start;
    private final double scale;

    ShapeRange(Hold hold, Range branch) {
        this.hold = hold;
        this.branch = branch;
        this.original = new Original(hold.problem());
        this.start = new Motion(hold, List.of(branch.name()));
        this.scale = branch.period() > 0
                ? branch.period()
                : Math.max(Math.abs(branch.value()), hold.machine().size());
    }

    Range run() {
        for (double seed : seeds()) {
            Motion motion = start.copy();
            Figure figure = motion.at(seed);
            if (figure != null && original.compare(figure, true).isNone()) {
                Interval kept = new Interval(end(motion.copy(), seed, -1), end(motion.copy(), seed, 1));
                boolean cut = kept.isCutShort();
                return new Range(
                        branch.name(),
                        branch.value(),
                        List.of(kept),
                        kept.low().isBounded() || kept.high().isBounded() ? 0 : branch.period(),
                        cut ? branch.certainty() : Certainty.PROVED,
                        true);
            }
        }
        return new Range(branch.name(), branch.value(), List.of(), 0, branch.certainty(), true);
    }

    /** The present value; and, should the shape be lost there, the stated one and others from each interval. */
    private double[] seeds() {
        Dimensions stated = hold.problem().asStated().dimensions();
        DoubleStream others = branch.intervals().stream().flatMapToDouble(interval -> {
            double low = interval.low().isBounded()
                    ? interval.low().value()
                    : Math.min(branch.value(), interval.high().value()) - scale;
            double high = interval.high().isBounded() ? interval.high().value() : Math.max(branch.value(), low) + scale;
            return IntStream.range(0, SEEDS).mapToDouble(i -> low + (high - low) * (i + 0.5) / SEEDS);
        });
        return DoubleStream.concat(
                        DoubleStream.of(
                                branch.value(),
                                stated.indexOf(branch.name()) < 0 ? branch.value() : stated.value(branch.name())),
                        others)
                .toArray();
    }

    /** The ends of the branch's intervals from a value on, as far as each is parted from the next by a single value. */
    private List<End> endsFrom(double seed, int sign) {
        List<End> ends = new ArrayList<>();
        List<Interval> intervals = new ArrayList<>(branch.intervals());
        if (sign < 0) {
            Collections.reverse(intervals);
        }
        for (Interval interval : intervals) {
            End near = sign > 0 ? interval.low() : interval.high();
            if (ends.isEmpty()
                    ? interval.contains(seed)
                    : Math.abs(near.value() - ends.get(ends.size() - 1).value()) <= Tolerance.NEAR_MISS * scale) {
                ends.add(sign > 0 ? interval.high() : interval.low());
            }
        }
        return ends.isEmpty() ? List.of(End.unsearched(seed)) : ends;
    }

    private End end(Motion motion, double seed, int sign) {
        List<End> ends = endsFrom(seed, sign);
        End last = ends.get(ends.size() - 1);
        double reach = last.isBounded()
                ? Math.abs(last.value() - seed) * (1 - Tolerance.SAME)
                : branch.period() > 0 ? scale : FAR * scale;
        Motion behind = motion.copy();
        DoubleStream.Builder places = DoubleStream.builder();
        End end = Objects.requireNonNullElse(walk(motion, seed, seed + sign * reach, places), last);
        List<Collapses.Collapse> collapses = Collapses.along(
                hold.problem().layout(), places.build().toArray(), behind::at, Original.opposites(hold.problem()));
        // What collapses often crosses its neighbours just after.
        return collapses.isEmpty()
                        || sign * (collapses.get(0).at() - end.value()) > AnalysisTolerance.WIDEST_OFFSET * scale
                ? end
                : collapse(collapses.get(0), ends);
    }

    /** Goes in strides that move the figure little, and notes them. Gives the first crossing, if there is one. */
    private @Nullable End walk(Motion motion, double from, double to, DoubleStream.Builder places) {
        int perPace = Math.max(
                LEAST_PER_PACE,
                Math.min(
                        MOST_PER_PACE,
                        NUMBERS_PER_PACE / hold.problem().layout().width() / (hold.iterates() ? 4 : 1)));
        double at = from, least = AnalysisTolerance.PAST_END * scale, stride = 100 * least;
        Figure before = motion.at(from);
        places.add(from);
        for (int samples = 0; at != to; samples++) {
            Interruption.check();
            double next = Math.abs(to - at) <= stride ? to : at + Math.copySign(stride, to - at);
            Figure figure = motion.at(next);
            double share = figure == null || before == null
                    ? 0
                    : haste(before, figure, Math.scalb(AnalysisTolerance.SHAPE_STRIDE, samples / perPace));
            boolean late = samples >= PACES * perPace;
            stride = Math.max(least, Math.abs(next - at) * (late ? 2 : Math.min(2, 0.7 / share)));
            if (share > 1 && Math.abs(next - at) > 2 * least && !late) {
                continue;
            }
            places.add(next);
            if (figure != null && !original.crossings(figure).isEmpty()) {
                return crossing(motion, at, next);
            }
            at = next;
            before = figure;
        }
        return null;
    }

    /** Above 1 if a stride was too long: it moved the figure more than a share of its size, or leapt over a crossing. */
    private static double haste(Figure before, Figure figure, double share) {
        double moved = before.distanceTo(figure), haste = moved / (share * before.size());
        return haste <= 1 && Crossings.mayLieBetween(before, figure, moved) ? 1.5 : haste;
    }

    private End collapse(Collapses.Collapse collapse, List<End> ends) {
        Shape shape = collapse.shape();
        double at = ends.stream()
                .mapToDouble(End::value)
                .filter(value -> Math.abs(value - collapse.at()) <= Tolerance.NEAR_MISS * scale)
                .findFirst()
                .orElse(Ends.shortest(collapse.at(), Tolerance.HOLDS * scale));
        return new End(at, shape.kind().keyword() + " " + shape + " collapses", shape.place());
    }

    private List<List<Shape>> crossings(Motion motion, double value) {
        Figure figure = motion.at(value);
        return figure == null ? List.of() : original.crossings(figure);
    }

    private End crossing(Motion motion, double inside, double outside) {
        double in = inside, out = outside;
        while (Math.abs(out - in) > Tolerance.HOLDS * Math.max(scale, Math.abs(in))) {
            double middle = (in + out) / 2;
            if (crossings(motion, middle).isEmpty()) {
                in = middle;
            } else {
                out = middle;
            }
        }
        List<Shape> pair = Stream.of(out, outside)
                .flatMap(value -> crossings(motion, value).stream())
                .findFirst()
                .orElse(List.of());
        return new End(
                Ends.shortest(in, 4 * AnalysisTolerance.JOINS * scale),
                pair.stream().distinct().count() == 1
                        ? pair.get(0) + " begins to cross itself"
                        : Wording.listed(pair, 2) + " begin to cross",
                pair.isEmpty() ? Place.NOWHERE : pair.get(0).place());
    }
}
