package trammel.analysis.vary;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.follow.Knobs;
import trammel.model.Figure;
import trammel.solve.ShapeKeeper;
import trammel.tree.Lanes;
import trammel.tree.Machine;

/** Samples a closed-form plan: many at a time, and then one by one those that are near a limit or past it. */
final class ClosedSampler implements Sampler {
    /** The columns of a larger figure would take more memory than they save time. */
    private static final int WIDEST_IN_LANES = 1024;

    /** Fewer samples than this are done before lanes could be set up. */
    private static final int FEWEST_IN_LANES = Lanes.WIDTH / 4;

    private final Hold hold;
    private final Grid grid;
    private final Knobs knobs;
    private final ShapeKeeper keeper;
    private final Machine machine;
    private final double[] values;
    private final boolean[] valued = new boolean[Lanes.WIDTH];
    private final @Nullable Lanes lanes;

    ClosedSampler(Hold hold, Grid grid, boolean inLanes) {
        this.hold = hold;
        this.grid = grid;
        this.knobs = hold.knobs(grid.names());
        this.keeper = hold.keeper();
        this.machine = hold.machine();
        this.values = new double[grid.names().size()];
        boolean pays = !hold.problem().setting().isMeasured()
                && hold.problem().layout().width() <= WIDEST_IN_LANES
                && grid.size() >= FEWEST_IN_LANES;
        this.lanes = inLanes && pays ? new Lanes(machine, hold.branch(), knobs.slots) : null;
    }

    /** A number of samples for one task, near to this one, that fills its lanes. */
    static int batch(int wanted) {
        return wanted < 32 ? 32 : Math.max(1, wanted / Lanes.WIDTH) * Lanes.WIDTH;
    }

    @Override
    public long sample(long from, long to, @Nullable Consumer<Sweep.Sample> sink) {
        // A motion remembers plans. Each stretch has its own, so that no result depends on which thread took it.
        Motion motion = null;
        long figures = 0;
        boolean inGap = false;
        for (long index = from; index < to; index++) {
            int lane = (int) ((index - from) % Lanes.WIDTH);
            if (lane == 0) {
                Interruption.check();
                runLanes(index, to);
            }
            boolean sure = lanes != null && valued[lane] && lanes.isSure(lane);
            if (sure && sink == null) {
                figures++;
                continue;
            }
            grid.values(index, values);
            Figure figure = lanes != null && sure ? lanes.figure(lane) : null;
            if (figure == null || keeper.jumpedContact(figure) != null) {
                motion = motion != null ? motion : new Motion(hold, knobs.names());
                figure = motion.at(values);
            }
            figures += figure == null ? 0 : 1;
            if (sink != null) {
                boolean opens = figure == null && (!inGap || index % grid.rowLength() == 0);
                sink.accept(Grid.sample(index, values, figure, opens && motion != null ? motion.failure() : null));
            }
            inGap = figure == null;
        }
        return figures;
    }

    private void runLanes(long from, long to) {
        if (lanes == null) {
            return;
        }
        for (int lane = 0; lane < Lanes.WIDTH; lane++) {
            grid.values(Math.min(from + lane, to - 1), values);
            valued[lane] = knobs.turn(machine, values).isEmpty();
            for (int slot : knobs.slots) {
                lanes.input(slot)[lane] = machine.value(slot);
            }
        }
        lanes.run();
    }
}
