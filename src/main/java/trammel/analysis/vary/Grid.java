package trammel.analysis.vary;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.analysis.vary.Sweep.Axis;
import trammel.analysis.vary.Sweep.Sample;
import trammel.model.Figure;
import trammel.tree.Failure;

/** The samples of a sweep in their order, in which the last axis changes fastest. */
final class Grid {
    /** Up to here, a double tells every index from the next. */
    private static final long MOST_SAMPLES = 1L << 53;

    private final Axis[] axes;
    private final long size;

    Grid(List<Axis> axes) {
        this.axes = axes.toArray(new Axis[0]);
        long product = 1;
        for (Axis axis : axes) {
            if (axis.count() > MOST_SAMPLES / product) {
                throw new IllegalArgumentException("a sweep has at most 2^53 samples");
            }
            product *= axis.count();
        }
        this.size = product;
    }

    long size() {
        return size;
    }

    /** How many samples share the values of all axes but the last. */
    long rowLength() {
        return axes[axes.length - 1].count();
    }

    List<String> names() {
        return Arrays.stream(axes).map(Axis::name).toList();
    }

    /** Writes the value of each axis at a sample. */
    void values(long index, double[] values) {
        long rest = index;
        for (int i = axes.length - 1; i > 0; i--) {
            values[i] = axes[i].value(rest % axes[i].count());
            rest /= axes[i].count();
        }
        values[0] = axes[0].value(rest);
    }

    static Sample sample(long index, double[] values, @Nullable Figure figure, @Nullable Failure failure) {
        Double[] boxed = new Double[values.length];
        Arrays.setAll(boxed, i -> values[i]);
        return new Sample(index, List.of(boxed), figure, failure);
    }
}
