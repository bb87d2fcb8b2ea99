package trammel.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.misc.UnrolledInverseFromMinor_DDRM;
import trammel.algebra.expr.Tape;
import trammel.algebra.newton.DampedDescent;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;

/**
 * Moves each result of a step that places a point to where it best fits all its placed neighbours, and not only the two or three that the step
 * reads. Errors then hardly grow along a chain. The slopes come from running the stage's own code again.
 */
final class Settling implements DampedDescent.Steps {
    /** What settling one result costs, in steps of a walk. */
    private static final int COST = 20;

    private static final int MOST_ITERATIONS = 30;

    private final Machine machine;
    private final Program program;
    private final double[] m;
    private final double tolerance;

    /** Twice a stage plus a result, where that would have slid to the other result's side. */
    private final BitSet strayed = new BitSet();

    private Stage at;
    private double[] place = {}, trial = {}, misses = {};
    private DMatrixRMaj normal = new DMatrixRMaj(0, 0), downhill = normal;

    Settling(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.m = machine.m;
        this.tolerance = program.plan.problem().setting().tolerance();
        this.at = program.stages[0];
    }

    /** Takes how many results the step of a stage has given, and says how many it has now. */
    int settle(int stage, int given) {
        at = program.stages[stage];
        double[] results = machine.results[stage];
        int count = given == 0 ? widened(stage) : given, width = at.width;
        strayed.clear(2 * stage, 2 * stage + 2);
        if (!at.placesPoint || count <= 0) {
            return count;
        }
        double[] first = Arrays.copyOf(results, width), second = Arrays.copyOfRange(results, width, 2 * width);
        if (count == 2 && tolerance == 0 && ruleOutOne(stage, first, second)) {
            return count;
        }
        double[] one = settled(first), other = count == 2 ? settled(second) : one;
        boolean firstStrays = count == 2 && apart(one, second) < apart(one, first),
                secondStrays = count == 2 && apart(other, first) < apart(other, second);
        if (firstStrays != secondStrays
                && apart(first, second) <= 10 * (firstStrays ? apart(other, second) : apart(one, first))) {
            // The two differ by little more than the error of either.
            System.arraycopy(firstStrays ? other : one, 0, results, 0, width);
            return 1;
        }
        strayed.set(2 * stage, firstStrays);
        strayed.set(2 * stage + 1, secondStrays);
        System.arraycopy(firstStrays ? first : one, 0, results, 0, width);
        System.arraycopy(secondStrays ? second : other, 0, results, width, width);
        return count;
    }

    /** A result that meets all its neighbours exactly shows that they have inherited no error, which then cannot excuse the other. */
    private boolean ruleOutOne(int stage, double[] first, double[] second) {
        misses = new double[at.checksTo - at.stepChecksTo];
        double one = errorAt(first, misses), other = errorAt(second, misses), holds = Tolerance.HOLDS * machine.size();
        boolean clear = Math.min(one, other) <= holds && Math.max(one, other) > Tolerance.DRIFT_MARGIN * holds;
        if (clear) {
            int exact = one < other ? 0 : 1;
            strayed.set(2 * stage + 1 - exact);
            System.arraycopy(
                    settled(exact == 0 ? first : second), 0, machine.results[stage], exact * at.width, at.width);
        }
        return clear;
    }

    /** Whether no fit lies on a result's own side, as where its neighbours pull it over to the other one. */
    boolean strays(int stage, int result) {
        return strayed.get(2 * stage + result);
    }

    /** Loci that miss each other may do so by their errors alone. They are made to touch, and the checks decide. */
    private int widened(int stage) {
        double size = machine.size();
        for (double touch = tolerance > 0 ? tolerance : Tolerance.NEAR_MISS * size;
                at.widens && touch <= 4 * size;
                touch *= 4) {
            int count = Objects.requireNonNull(machine.kernels[stage])
                    .solve(m, at.operands, machine.results[stage], touch / Tolerance.TOUCHES);
            if (count != 0 || tolerance == 0) {
                return Math.max(0, count);
            }
        }
        return 0;
    }

    private double[] settled(double[] start) {
        place = start.clone();
        misses = new double[at.checksTo - at.stepChecksTo];
        double error = errorAt(place, misses), size = machine.size();
        // Between exact distances, a large miss is a false branch.
        if (error > Tolerance.EXACT * size / 100 && (tolerance > 0 || error <= Tolerance.SUSPECT * size)) {
            machine.work += COST;
            DampedDescent.run(
                    this,
                    error,
                    new DampedDescent.Schedule(
                            Tolerance.DEPENDENT,
                            Tolerance.FIRM_DAMPING * 1e3,
                            Tolerance.MOST_DAMPING,
                            10,
                            10,
                            MOST_ITERATIONS,
                            0,
                            Tolerance.EXACT * size,
                            Tolerance.SETTLED));
        }
        return place;
    }

    @Override
    public boolean linearise() {
        int width = at.width;
        double step = Tolerance.DOUBLE_ROOT * machine.size();
        DMatrixRMaj slopes = new DMatrixRMaj(width, misses.length);
        double[] moved = new double[misses.length];
        errorAt(place, misses);
        for (int i = 0; i < width; i++) {
            trial = place.clone();
            trial[i] += step;
            errorAt(trial, moved);
            for (int row = 0; row < moved.length; row++) {
                slopes.set(i, row, (moved[row] - misses[row]) / step);
            }
        }
        normal = CommonOps_DDRM.multTransB(slopes, slopes, null);
        downhill = CommonOps_DDRM.mult(-1, slopes, DMatrixRMaj.wrap(misses.length, 1, misses), null);
        return true;
    }

    @Override
    public double tryStep(double damping) {
        DMatrixRMaj damped = normal.copy();
        for (int i = 0; i < at.width; i++) {
            damped.add(i, i, damping);
        }
        UnrolledInverseFromMinor_DDRM.inv(damped, damped);
        trial = CommonOps_DDRM.mult(damped, downhill, null).getData();
        Arrays.setAll(trial, i -> place[i] + trial[i]);
        return errorAt(trial, new double[misses.length]);
    }

    @Override
    public void accept() {
        place = trial;
    }

    private double errorAt(double[] position, double[] into) {
        System.arraycopy(position, 0, m, at.output, at.width);
        Tape.run(program.code, at.codeFrom, at.codeTo, m);
        double squares = 0;
        for (int i = 0; i < into.length; i++) {
            int check = at.stepChecksTo + i;
            into[i] = program.checks.isEquation(check)
                            && program.checks.source(check) instanceof Constraint
                            && !machine.ignores(check)
                    ? machine.missOf(check)
                    : 0;
            squares += into[i] * into[i];
        }
        return Math.sqrt(squares);
    }

    private static double apart(double[] a, double[] b) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            squares += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(squares);
    }
}
