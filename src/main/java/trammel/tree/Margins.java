package trammel.tree;

import java.util.Objects;
import java.util.stream.IntStream;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.plan.Guard;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;

/** How near the last run of a machine came to failing, or to succeeding. A search steers by these between samples. */
public final class Margins {
    /** What kind of thing ended a run. */
    public enum Stop {
        /** A step has no result, or an inequality does not hold. */
        LIMIT,
        /** A sense that the plan chose turned out reversed. */
        SENSE,
        /** An equation fails, or loci coincide: the plan may rest on a special value. */
        STRUCTURE
    }

    private final Machine machine;
    private final Program program;
    private final int[] inequalities;

    public Margins(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.inequalities = IntStream.range(0, program.checks.slots.length)
                .filter(check -> !program.checks.isEquation(check))
                .toArray();
    }

    /** After a run that succeeded: for each step and each inequality, a length that vanishes where it would fail. */
    public double[] clearances() {
        double[] clearances = new double[program.stages.length + inequalities.length];
        for (int stage = 1; stage < program.stages.length; stage++) {
            clearances[stage] = clearance(stage);
        }
        for (int i = 0; i < inequalities.length; i++) {
            clearances[program.stages.length + i] = machine.m[program.checks.slots[inequalities[i]]];
        }
        return clearances;
    }

    /** Two results meet before they vanish, and a single one leaves for infinity. */
    private double clearance(int stage) {
        Stage at = program.stages[stage];
        double[] results = machine.results[stage];
        double sum = 0;
        for (int i = 0; i < at.width; i++) {
            double length = at.degree == 2 ? results[i] - results[at.width + i] : results[i];
            sum += length * length;
        }
        double size = machine.size();
        if (at.degree == 2) {
            // On a parabola or a hyperbola, one of two results can leave for infinity too.
            double far = program.plan.problem().hasCurves()
                    ? Math.hypot(machine.m[at.output], machine.m[at.output + at.width - 1])
                    : 0;
            return machine.counts[stage] != 2
                    ? 0
                    : far > 0 ? Math.min(sum / size, size * size / (size + far)) : sum / size;
        }
        return size * size / (size + Math.sqrt(sum));
    }

    /** After a run that failed: a number that is the same whenever the same step or check does. */
    public int obstacle() {
        return machine.failedCheck() < 0 ? machine.failedStage : program.stages.length + machine.failedCheck();
    }

    /** After a run that failed: its kind. */
    public Stop stop() {
        int check = machine.failedCheck();
        if (check < 0) {
            return machine.counts[machine.failedStage] == Loci.INDETERMINATE ? Stop.STRUCTURE : Stop.LIMIT;
        }
        if (program.checks.isEquation(check)) {
            return Stop.STRUCTURE;
        }
        return program.checks.source(check) instanceof Guard ? Stop.SENSE : Stop.LIMIT;
    }

    /** After a run that failed: by what length, or NaN. For a step, it is the tolerance that would have let it pass. */
    public double shortfall() {
        if (machine.failedCheck() >= 0) {
            return Math.abs(machine.m[program.checks.slots[machine.failedCheck()]]);
        }
        Stage at = program.stages[machine.failedStage];
        if (at.degree == 1 || at.degree == Multifunction.MANY) {
            return Double.NaN;
        }
        Kernel kernel = Objects.requireNonNull(machine.kernels[machine.failedStage]);
        double[] scratch = new double[2 * at.width];
        double fails = machine.size();
        double passes = machine.size() * 1e16;
        if (kernel.solve(machine.m, at.operands, scratch, passes) == 0) {
            return Double.NaN;
        }
        for (int i = 0; i < 24; i++) {
            double middle = Math.sqrt(fails) * Math.sqrt(passes);
            if (kernel.solve(machine.m, at.operands, scratch, middle) == 0) {
                fails = middle;
            } else {
                passes = middle;
            }
        }
        return passes * Tolerance.TOUCHES;
    }
}
