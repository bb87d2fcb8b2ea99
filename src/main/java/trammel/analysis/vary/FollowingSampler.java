package trammel.analysis.vary;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;
import trammel.tree.Failure;

/**
 * Samples a plan with numeric steps, in order, carrying their roots from each sample to the next. A row of a grid is
 * reached at the present value of the last variable, and then followed along.
 */
final class FollowingSampler implements Sampler {
    private final Grid grid;
    private final double[] values;
    private final int last;
    private final double present;
    private final double period;

    /** Moves from row to row. */
    private final Motion across;

    private Motion along;

    /** Whether the motion stands on this row, so that whatever blocks it blocks all values beyond. */
    private boolean onRow;

    private double lowWall;
    private double highWall;
    private double reached;
    private boolean inGap;

    FollowingSampler(Hold hold, Grid grid) {
        this.grid = grid;
        this.values = new double[grid.names().size()];
        this.last = values.length - 1;
        this.present = hold.value(grid.names().get(last));
        this.across = new Motion(hold, grid.names());
        this.period = across.period(last);
        this.along = across;
    }

    @Override
    public long sample(long from, long to, @Nullable Consumer<Sweep.Sample> sink) {
        long figures = 0;
        for (long index = from; index < to; index++) {
            Interruption.check();
            grid.values(index, values);
            if (index % grid.rowLength() == 0) {
                enterRow();
            }
            Figure figure = follow(values[last]);
            if (figure == null && period > 0 && isBeyondWall(values[last])) {
                figure = followRound(values[last]);
            }
            figures += figure == null ? 0 : 1;
            if (sink != null) {
                sink.accept(Grid.sample(index, values, figure, figure == null && !inGap ? failure() : null));
            }
            inGap = figure == null;
        }
        return figures;
    }

    private void enterRow() {
        double[] entry = values.clone();
        entry[last] = present;
        onRow = across.at(entry) != null;
        along = across.copy();
        reached = present;
        lowWall = Double.NEGATIVE_INFINITY;
        highWall = Double.POSITIVE_INFINITY;
        inGap = false;
    }

    private @Nullable Figure follow(double value) {
        if (isBeyondWall(value)) {
            return null;
        }
        double[] target = values.clone();
        target[last] = value;
        Figure figure = along.at(target);
        if (figure != null) {
            onRow = true;
            reached = value;
        } else if (onRow && along.isBlocked()) {
            highWall = value > reached ? value : highWall;
            lowWall = value > reached ? lowWall : value;
        }
        return figure;
    }

    /** An angle that cannot be reached one way round may be the other way, or a whole turn nearer. */
    private @Nullable Figure followRound(double value) {
        double below = value - period * Math.ceil((value - present) / period);
        Figure figure = follow(below);
        figure = figure != null ? figure : follow(below + period);
        return figure == null ? null : along.turnedTo(values);
    }

    private boolean isBeyondWall(double value) {
        return value <= lowWall || value >= highWall;
    }

    private Failure failure() {
        return isBeyondWall(values[last]) || along.isBlocked() ? Failure.of(Motion.LOST) : along.failure();
    }
}
