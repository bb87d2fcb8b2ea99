package trammel.cli;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import trammel.analysis.vary.Sweep.Axis;
import trammel.analysis.vary.Sweep.Sample;
import trammel.tree.Failure;

/** Gathers the runs of samples that have no figure, and tells of the first few. */
final class Gaps {
    private static final int MOST_TOLD = 10;

    private record Run(Sample first, Sample last) {}

    private final List<Axis> axes;
    private final List<Run> told = new ArrayList<>();
    private long runs;
    private long missing;
    private long lastMissing = -1;

    Gaps(List<Axis> axes) {
        this.axes = axes;
    }

    /** Takes the samples in their order. */
    void add(Sample sample) {
        if (sample.figure() != null) {
            return;
        }
        boolean opens = sample.index() != lastMissing + 1
                || sample.index() % axes.get(axes.size() - 1).count() == 0;
        runs += opens ? 1 : 0;
        missing++;
        lastMissing = sample.index();
        if (runs <= MOST_TOLD) {
            told.add(new Run(opens ? sample : told.remove(told.size() - 1).first(), sample));
        }
    }

    long missing() {
        return missing;
    }

    void tell(Streams io, Input input, long samples) {
        for (Run run : told) {
            StringJoiner where = new StringJoiner(", ");
            for (int i = 0; i < axes.size(); i++) {
                String from = rounded(run.first().values().get(i)),
                        to = rounded(run.last().values().get(i));
                where.add(axes.get(i).name() + (from.equals(to) ? " = " + from : " from " + from + " to " + to));
            }
            Failure why = run.first().failure();
            io.note(input.title() + ": gap at " + where + (why == null ? "" : ": " + why.message()));
        }
        if (missing > 0) {
            io.note(input.title() + ": " + missing + " of " + samples + " samples have no figure on this branch"
                    + (runs > MOST_TOLD ? ", in " + runs + " gaps" : ""));
        }
    }
}
