package trammel.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Tape;
import trammel.algebra.linear.TooTangled;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.proof.Doubt;

/**
 * Keeps rounding from pruning a true branch. Each step of a long chain is built on two neighbours and inherits their
 * errors. When a check then fails by no more than the {@link Drift} explains, the results so far are refined by
 * Newton's method against all the equations among them, and the branch is pruned only if that fails too.
 */
final class Refinement {
    private final Machine machine;
    private final Program program;
    private final double[] m;
    private final Drift drift;

    /** Where the last refinement ended, and the one before it. */
    private int last;

    private int lastButOne;

    Refinement(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.m = machine.m;
        this.drift = new Drift(machine);
    }

    /** After a check of a stage has failed: whether the numbers have been refined, so that it is worth another look. */
    boolean afterCheck(int stage, int slot) {
        drift.update(stage);
        double miss = machine.miss();
        double error = drift.of(slot) * miss / Math.abs(m[slot]);
        if (!(miss <= Tolerance.DRIFT_MARGIN * error) || isFalseAnyway(stage)) {
            return false;
        }
        boolean refined = refine(stage, error);
        if (!refined && miss <= error) {
            machine.gaps().add(Machine.NEAR_MISS);
        }
        return refined;
    }

    private boolean isFalseAnyway(int stage) {
        Stage at = program.stages[stage];
        return IntStream.range(at.checksFrom, at.checksTo).anyMatch(check -> {
            int slot = program.checks.slots[check];
            double floor = program.checks.isEquation(check)
                    ? Tolerance.SUSPECT * (program.checks.kind(check) == Condition.Kind.ANGLE ? 1 : machine.size())
                    : 0;
            double error = Math.max(floor, Tolerance.DRIFT_MARGIN * drift.of(slot));
            return !program.checks.kind(check).holds(m[slot], machine.size()) && !(Math.abs(m[slot]) <= error);
        });
    }

    /** After a step has had no result: whether its loci miss by rounding alone, and it now has one. */
    boolean afterStep(int stage) {
        Stage at = program.stages[stage];
        drift.update(stage - 1);
        double error = 0;
        for (int slot : at.operands) {
            error = Math.max(error, drift.of(slot));
        }
        double widened = Tolerance.DRIFT_MARGIN * error / Tolerance.TOUCHES;
        double[] results = new double[2 * at.width];
        if (widened <= machine.size()
                || Objects.requireNonNull(machine.kernels[stage]).solve(m, at.operands, results, widened) <= 0) {
            return false;
        }
        System.arraycopy(results, 0, m, at.output, at.width);
        Tape.run(program.code, at.codeFrom, at.codeTo, m);
        return refine(stage, error);
    }

    /** The stages since the last refinement but one are mostly enough, and keep a long chain's cost linear. */
    private boolean refine(int stage, double error) {
        int first = lastButOne < stage ? lastButOne + 1 : 1;
        if (solve(first, stage, error) || (first > 1 && solve(1, stage, error))) {
            lastButOne = Math.min(last, stage - 1);
            last = stage;
            drift.reset(stage);
            return true;
        }
        machine.refinedInVain += stage;
        if (error > Tolerance.SUSPECT * machine.size()) {
            machine.gaps()
                    .add(
                            Doubt.ROUNDING,
                            "rounding has grown too large along a chain of steps to tell whether it closes");
        }
        return false;
    }

    private boolean solve(int first, int stage, double error) {
        BitSet open = current(first, stage);
        List<Integer> slots = new ArrayList<>();
        open.stream().forEach(each -> IntStream.range(0, program.stages[each].width)
                .forEach(i -> slots.add(program.stages[each].output + i)));
        StageEquations equations = new StageEquations(machine, open);
        double[] x = slots.stream().mapToDouble(slot -> m[slot]).toArray();
        try {
            Equations system = new Equations(
                    equations.upTo(stage),
                    slots.stream().map(StageEquations::nameOf).toList());
            if (x.length == 0
                    || !new Newton(system.workspace())
                            .withLeastSlope(Tolerance.FLATTEST_CHECK * Math.min(1, Math.toDegrees(1 / machine.size())))
                            .solve(x, machine.size())) {
                return false;
            }
        } catch (TooTangled tangle) {
            machine.gaps().add(Doubt.ROUNDING, "too many steps depend on each other to be refined");
            return false;
        }
        // Touching loci let a result move by the square root of the error, but a larger move is one to another branch.
        double reach =
                Math.sqrt(Tolerance.DRIFT_MARGIN * Math.max(error, Tolerance.HOLDS * machine.size()) * machine.size());
        if (IntStream.range(0, x.length).anyMatch(i -> Math.abs(x[i] - m[slots.get(i)]) > reach)) {
            return false;
        }
        for (int i = 0; i < x.length; i++) {
            m[slots.get(i)] = x[i];
        }
        for (int each = first; each <= stage; each++) {
            Stage at = program.stages[each];
            if (open.get(each) && at.degree == 2) {
                machine.reopen(each);
            }
            Tape.run(program.code, at.codeFrom, at.codeTo, m);
        }
        return true;
    }

    /** The stages that can be refined. A walk may skip stages, whose results then no longer fit their operands. */
    private BitSet current(int first, int stage) {
        BitSet open = new BitSet();
        for (int each = first; each <= stage; each++) {
            Stage at = program.stages[each];
            if (at.operands.length > 0 && (each == stage || fits(each))) {
                open.set(each);
            }
        }
        return open;
    }

    private boolean fits(int stage) {
        return new StageEquations(machine, new BitSet())
                .ofStep(stage).stream()
                        .allMatch(gap -> Math.abs(gap.evaluate(name -> 0))
                                <= Tolerance.SUSPECT * machine.size() * Math.max(1, machine.size()));
    }
}
