package trammel.analysis.enumerate;

import java.math.BigInteger;
import trammel.algebra.expr.Interruption;
import trammel.analysis.Progress;
import trammel.plan.Multifunction;
import trammel.plan.Plan;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;

/** Takes a {@link Census}. Unlike a walk it never jumps back, since each dead end must be told from the others. */
final class CensusTaker {
    private final Space space;
    private final Program program;
    private final Machine machine;
    private final Progress progress;
    private final int[] tried;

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
        int stages = program.stageCount();
        this.tried = new int[stages];
        this.failed = new long[stages];
        this.broken = new long[stages];
        this.repeated = new long[stages];
        this.filtered = new long[stages];
    }

    Census take(Outside outside) {
        Seen seen = space.seen();
        int top = Math.max(1, space.first());
        int stage = top - 1;
        boolean alive = space.first() > 0 || survives(0, machine.start(false));
        do {
            if (alive && stage == space.last()) {
                Leaf leaf = space.leaf(machine);
                if (leaf == null) {
                    broken[stage]++;
                } else if (seen != null && seen.isFull()) {
                    space.gaps().add(Seen.FULL);
                    unsorted++;
                } else if (seen != null && !seen.add(leaf.figure())) {
                    repeated[stage]++;
                } else if (isDisplaced()
                        && !space.gates().stream()
                                .allMatch(gate -> gate.passes().test(machine))) {
                    filtered[stage]++;
                } else {
                    kept++;
                }
            } else if (alive) {
                machine.open(++stage);
                tried[stage] = 0;
            }
            while (stage >= top && !hasTurn(stage)) {
                stage--;
            }
            alive = stage >= top && tryNext(stage);
        } while (stage >= top);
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

    private boolean isDisplaced() {
        return space.repeats() == Plan.Repeats.DISPLACED;
    }

    private boolean hasTurn(int stage) {
        return tried[stage] < width(stage) || machine.inTurn(stage, tried[stage]) >= 0;
    }

    private boolean tryNext(int stage) {
        if ((++steps & 0xFF) == 0) {
            Interruption.check();
            progress.reached(share(stage));
        }
        int result = machine.inTurn(stage, tried[stage]++);
        if (result < 0) {
            (machine.has(stage, 0) ? repeated : failed)[stage]++;
            return false;
        }
        return survives(stage, machine.take(stage, result, false));
    }

    private boolean survives(int stage, boolean taken) {
        if (!taken) {
            (machine.failedAtStep() ? failed : broken)[stage]++;
            return false;
        }
        boolean passes = isDisplaced() || Gates.pass(space.gates(), machine, stage);
        filtered[stage] += passes ? 0 : 1;
        return passes;
    }

    private double share(int stage) {
        double done = 0;
        double each = 1;
        for (int at = Math.max(1, space.first()); at < stage && each > Double.MIN_NORMAL; at++) {
            each /= Math.max(width(at), tried[at]);
            done += each * (tried[at] - 1);
        }
        return done;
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
