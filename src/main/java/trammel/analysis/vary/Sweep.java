package trammel.analysis.vary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trammel.analysis.InOrder;
import trammel.analysis.Progress;
import trammel.analysis.shape.Distortion;
import trammel.analysis.shape.Original;
import trammel.model.Figure;
import trammel.tree.Failure;

/**
 * The figures of a held branch along a line or over a grid of values. A sample with no figure is a gap: no other branch
 * stands in for it. Interrupting the thread ends a run. The options change this object and return it.
 *
 * <pre>{@code
 * List<Sample> turn = Sweep.of(Hold.sketch(solver, Map.of()), List.of(new Axis("crank", 0, 360, 361))).list();
 * }</pre>
 */
public final class Sweep {
    /** Evenly spaced values of a dimension or a free value, both ends included. */
    public record Axis(String name, double from, double to, long count) {
        public Axis {
            if (count < 1 || !Double.isFinite(to - from)) {
                throw new IllegalArgumentException("a sweep needs finite ends and at least one sample");
            }
        }

        public double value(long index) {
            if (index == 0 || index == count - 1) {
                return index == 0 ? from : to;
            }
            // Multiplying first keeps round values exact, but can overflow.
            double product = (to - from) * index;
            return from + (Double.isFinite(product) ? product / (count - 1) : (to - from) / (count - 1) * index);
        }
    }

    /**
     * One sample.
     *
     * @param index its position, from 0; the last axis changes fastest
     * @param values one for each axis
     * @param figure checked against every constraint; null in a gap
     * @param failure why there is no figure; given at least for the first sample of each gap
     */
    public record Sample(
            long index,
            List<Double> values,
            @Nullable Figure figure,
            @Nullable Failure failure) {}

    private record Batch<T>(List<T> items, long figures, long end) {}

    /** The figures of one task hold about this many numbers. */
    private static final int NUMBERS_PER_TASK = 1 << 15;

    private static final int COUNTED_PER_TASK = 1 << 15;

    private final Hold hold;
    private final Grid grid;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Original original;
    private boolean inLanes = true;
    private Progress progress = Progress.NONE;

    private Sweep(Hold hold, Grid grid) {
        this.hold = hold;
        this.grid = grid;
    }

    /** Refuses, with an {@link IllegalArgumentException}, a name that cannot be varied or comes twice. */
    public static Sweep of(Hold hold, List<Axis> axes) {
        Grid grid = new Grid(axes);
        grid.names().forEach(hold::value);
        if (axes.isEmpty() || new HashSet<>(grid.names()).size() < axes.size()) {
            throw new IllegalArgumentException("a sweep varies one or more names, each once");
        }
        return new Sweep(hold, grid);
    }

    /** Uses this many threads rather than one for each core. A plan with numeric steps uses one. */
    public Sweep threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        threads = count;
        return this;
    }

    /** Makes a gap of each sample in which something has reversed or come to cross. */
    public Sweep keepingShape() {
        original = new Original(hold.problem());
        return this;
    }

    /** Runs each sample on its own, as a measure for the path that runs many at a time. */
    public Sweep oneAtATime() {
        inLanes = false;
        return this;
    }

    public Sweep progress(Progress listener) {
        progress = listener;
        return this;
    }

    /** How many samples there are, gaps included. */
    public long size() {
        return grid.size();
    }

    /** How many samples have a figure. */
    public long count() {
        return run(null, item -> true);
    }

    public List<Sample> list() {
        List<Sample> samples = new ArrayList<>();
        forEach(samples::add);
        return samples;
    }

    /** Hands each sample to the sink, in order and on this thread, until it answers false. */
    public void forEach(Predicate<Sample> sink) {
        forEach(sample -> sample, sink);
    }

    /** As {@link #forEach(Predicate)}, with each sample first rendered on whichever thread computed it. */
    public <T> void forEach(Function<Sample, T> render, Predicate<T> sink) {
        run(render, sink);
    }

    private <T> long run(@Nullable Function<Sample, T> render, Predicate<T> sink) {
        boolean follows = hold.iterates();
        int width = 1 + hold.problem().layout().width();
        long each = follows ? 16 : render == null ? COUNTED_PER_TASK : ClosedSampler.batch(NUMBERS_PER_TASK / width);
        // One for each thread, so that its columns stay in that core's cache.
        Map<Thread, Sampler> samplers = new ConcurrentHashMap<>();
        long[] figures = {0};
        try (InOrder<Batch<T>> tasks = new InOrder<>(follows || size() <= each ? 1 : threads, batch -> {
            figures[0] += batch.figures();
            progress.reached((double) batch.end() / size());
            return batch.items().stream().allMatch(sink);
        })) {
            boolean wanted = true;
            for (long from = 0; wanted && from < size(); from += each) {
                long first = from, end = Math.min(size(), from + each);
                wanted = tasks.add(() -> {
                    Sampler sampler = samplers.computeIfAbsent(
                            Thread.currentThread(),
                            thread -> follows
                                    ? new FollowingSampler(hold, grid)
                                    : new ClosedSampler(hold, grid, inLanes));
                    List<T> items = new ArrayList<>();
                    long[] lost = {0};
                    long found = sampler.sample(
                            first,
                            end,
                            render == null && original == null
                                    ? null
                                    : one -> {
                                        Sample kept = keptInShape(one);
                                        lost[0] += kept.figure() == null && one.figure() != null ? 1 : 0;
                                        if (render != null) {
                                            items.add(render.apply(kept));
                                        }
                                    });

                    return new Batch<>(items, found - lost[0], end);
                });
            }
            tasks.finish();
        }
        return figures[0];
    }

    private Sample keptInShape(Sample sample) {
        Distortion lost =
                original == null || sample.figure() == null ? Distortion.NONE : original.compare(sample.figure(), true);
        return lost.isNone()
                ? sample
                : new Sample(sample.index(), sample.values(), null, Failure.of(String.join("; ", lost.notes())));
    }
}
