package trammel.analysis.enumerate;

import java.math.BigInteger;
import java.util.List;
import trammel.analysis.Progress;
import trammel.plan.Multifunction;
import trammel.plan.Plan;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** Takes a {@link Census}, by counting how each branch of a walk ends. */
final class CensusTaker implements Walk.Observer {
    private final Space space;
    private final Program program;
    private final Machine machine;
    private final Progress progress;
    private final Walk walk;

    /** How many branches ended at each stage, for each cause. */
    private final long[] failed, broken, repeated, filtered;

    private long kept;
    private long unsorted;
    private long steps;

    CensusTaker(Space space, Progress progress) {
        this.space = space;
        this.program = space.program();
        this.machine = space.root().fork();
        this.progress = progress;
        // A displaced copy may meet a condition that the listed figure does not, so such a plan is filtered last.
        this.walk = new Walk(machine, false, space.stages()).through(isDisplaced() ? List.of() : space.gates());
        int stages = program.stageCount();
        this.failed = new long[stages];
        this.broken = new long[stages];
        this.repeated = new long[stages];
        this.filtered = new long[stages];
    }

    Census take(Outside outside) {
        Seen seen = space.seen();
        walk.observedBy(this);
        while (walk.next()) {
            Leaf leaf = space.leaf(machine);
            if (leaf == null) {
                broken[space.last()]++;
            } else if (seen != null && seen.isFull()) {
                space.gaps().add(Seen.FULL);
                unsorted++;
            } else if (seen != null && !seen.add(leaf.figure())) {
                repeated[space.last()]++;
            } else if (isDisplaced()
                    && !space.gates().stream().allMatch(gate -> gate.passes().test(machine))) {
                filtered[space.last()]++;
            } else {
                kept++;
            }
        }
        kept += outside.rest().size();
        return new Census(
                weighed(failed),
                weighed(broken),
                weighed(repeated),
                weighed(filtered),
                BigInteger.valueOf(unsorted),
                BigInteger.valueOf(kept),
                steps,
                outside.certainty());
    }

    @Override
    public boolean tried(int stage, int result, Walk.Outcome outcome) {
        if (stage > 0 && (++steps & 0xFF) == 0) {
            progress.reached(walk.progress());
        }
        if (outcome != Walk.Outcome.TAKEN) {
            (outcome == Walk.Outcome.GATED ? filtered : machine.failedAtStep() ? failed : broken)[stage]++;
        }
        return true;
    }

    /** The results that a step could have had and has not: they failed with the first, or touch it. */
    @Override
    public void left(int stage, int tried) {
        int missing = Math.max(0, width(stage) - tried);
        (machine.has(stage, 0) ? repeated : failed)[stage] += missing;
        steps += missing;
    }

    private boolean isDisplaced() {
        return space.repeats() == Plan.Repeats.DISPLACED;
    }

    /** The results that a stage could have. A numeric step that is never reached counts as one. */
    private int width(int stage) {
        return program.isPicked(stage) || program.degree(stage) == Multifunction.MANY ? 1 : program.degree(stage);
    }

    /** Each end stands for all the possible branches below it. */
    private BigInteger weighed(long[] ends) {
        BigInteger sum = BigInteger.ZERO;
        for (int stage = 0; stage < ends.length; stage++) {
            sum = sum.multiply(BigInteger.valueOf(width(stage))).add(BigInteger.valueOf(ends[stage]));
        }
        return sum;
    }
}
