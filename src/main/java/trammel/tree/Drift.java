package trammel.tree;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Tape;
import trammel.geometry.Tolerance;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;

/**
 * Estimates how far rounding has carried each number of a run. It keeps a shadow of the run in which every result is
 * disturbed in its last digits, and takes the difference. A bound summed step by step would be useless: it doubles at
 * each triangle of a strip, where the true error hardly grows.
 */
final class Drift {
    private final Machine machine;
    private final Program program;
    private final @Nullable Kernel[] kernels;
    private final double[] shadow;

    /** The machine's numbers when the shadow was cast. */
    private final double[] cast;

    /** The stages before this one have a shadow. */
    private int valid;

    Drift(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.kernels = machine.copy().kernels;
        this.shadow = machine.m.clone();
        this.cast = machine.m.clone();
    }

    /** The likely error of a slot that is current. */
    double of(int slot) {
        double error = Math.abs(shadow[slot] - machine.m[slot]);
        return Double.isNaN(error) ? 0 : error;
    }

    /** Brings the shadow up to a stage. It reruns only from the first result that has changed. */
    void update(int last) {
        int from = 0;
        while (from < valid && from <= last && isUnchanged(from)) {
            from++;
        }
        for (int stage = from; stage <= last; stage++) {
            cast(stage, true);
            valid = stage + 1;
        }
    }

    /** Takes the stages up to one as exact again, after they have been refined. */
    void reset(int last) {
        for (int stage = 0; stage <= last; stage++) {
            cast(stage, false);
        }
        valid = last + 1;
    }

    private boolean isUnchanged(int stage) {
        Stage at = program.stages[stage];
        if (stage > 0) {
            return Arrays.equals(cast, at.output, at.output + at.width, machine.m, at.output, at.output + at.width);
        }
        for (int slot : program.inputSlots) {
            if (cast[slot] != machine.m[slot]) {
                return false;
            }
        }
        return true;
    }

    private void cast(int stage, boolean inherits) {
        Stage at = program.stages[stage];
        double[] m = machine.m;
        for (int i = 0; stage == 0 && i < program.inputSlots.length; i++) {
            shadow[program.inputSlots[i]] = cast[program.inputSlots[i]] = m[program.inputSlots[i]];
        }
        double[] results = new double[2 * at.width];
        boolean closed = stage > 0 && at.degree != Multifunction.MANY;
        int count = inherits && closed
                ? Objects.requireNonNull(kernels[stage]).solve(shadow, at.operands, results, machine.size())
                : 0;
        // A double root is known only to the square root of the rounding, and an iterated root may be of higher order.
        boolean blurred = inherits && (closed ? count < at.degree : machine.rootsMayBeDouble());
        double blur = (closed ? Tolerance.DOUBLE_ROOT : Tolerance.MULTIPLE_ROOT) * machine.size();
        int from = count == 2 && gap(results, at.width, at) < gap(results, 0, at) ? at.width : 0;
        for (int i = 0; i < at.width; i++) {
            int slot = at.output + i;
            double noise =
                    at.operands.length == 0 ? 0 : blurred ? blur : 4 * Math.ulp(Math.abs(m[slot]) + machine.size());
            shadow[slot] =
                    (count > 0 ? results[from + i] : m[slot]) + noise * new SplittableRandom(slot).nextDouble(-1, 1);
            cast[slot] = m[slot];
        }
        Tape.run(program.code, at.codeFrom, at.codeTo, shadow);
        if (stage == program.stages.length - 1) {
            Tape.run(program.code, program.audit.codeFrom, program.audit.codeTo, shadow);
        }
    }

    private double gap(double[] results, int from, Stage at) {
        double sum = 0;
        for (int i = 0; i < at.width; i++) {
            sum += Math.abs(results[from + i] - machine.m[at.output + i]);
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
