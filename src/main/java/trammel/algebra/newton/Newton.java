package trammel.algebra.newton;

import java.util.Arrays;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Interruption;
import trammel.algebra.linear.LeastMove;

/**
 * Finds a root of a system near a start, moving as little as it can. The system may have more or fewer equations than
 * unknowns. One instance serves one thread.
 */
public final class Newton {
    /** Residuals, as fractions of the size: where iterating stops, and the most that still counts as a root. */
    private static final double EXACT = 1e-14;

    private static final double ROOT = 5e-10;

    /** A point on a path need not be exact, only near enough to go on from. */
    private static final double ON_PATH = 1e-6;

    private static final double LEAST_DAMPING = 1e-11;
    private static final double SHORTEST_STRIDE = 1e-4;
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_STRIDES = 400;

    /** A stride is trusted while its correction is at most this share of it. */
    private static final double CONTRACTION = 0.15;

    /** ... and while no equation's gradient turns by more than this sine. */
    private static final double TURN = 0.25;

    private final Equations.Workspace system;
    private final LeastMove leastMove;
    private final boolean[] angles;
    private final double[] weights;
    private final double[] units;
    private final double[] target;
    private final double[] residuals;
    private final double[] move;
    private final double[] trial;

    /** Every unknown costs the same to move. */
    public Newton(Equations.Workspace system) {
        this(
                system,
                anglesOf(system.equations()),
                ones(system.equations().unknowns().size()));
    }

    /**
     * Gives each unknown its own cost.
     *
     * @param angles which unknowns are in degrees rather than lengths
     * @param weights the cost of moving each
     */
    public Newton(Equations.Workspace system, boolean[] angles, double[] weights) {
        this.system = system;
        this.leastMove = new LeastMove(system);
        this.angles = angles.clone();
        this.weights = weights.clone();
        this.units = new double[weights.length];
        this.move = new double[weights.length];
        this.trial = new double[weights.length];
        this.target = new double[system.equations().rows()];
        this.residuals = new double[target.length];
    }

    private static boolean[] anglesOf(Equations equations) {
        boolean[] angles = new boolean[equations.unknowns().size()];
        for (int i = 0; i < angles.length; i++) {
            angles[i] = equations.isAngle(i);
        }
        return angles;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Levenberg-Marquardt. On failure {@code x} is left at the best place found. */
    public boolean solve(double[] x, double size) {
        start(x, size);
        double damping = LEAST_DAMPING;
        double error = error(x);
        for (int i = 0; i < MOST_ITERATIONS && error > EXACT * size && damping < 1e6; i++) {
            Interruption.check();
            system.differentiate();
            double after = leastMove.factor(units, weights, damping) ? error(moved(x)) : Double.NaN;
            if (after < error) {
                System.arraycopy(trial, 0, x, 0, x.length);
                boolean stalled = after > error * (after < ROOT * size ? 0.7 : 1 - 1e-6);
                error = after;
                damping = Math.max(LEAST_DAMPING, damping / 10);
                if (stalled) {
                    break;
                }
            } else if (error <= ROOT * size) {
                break;
            } else {
                damping = Math.max(1e-7, damping * 10);
                error = error(x);
            }
        }
        error(x);
        return largest(residuals) <= ROOT * size;
    }

    /**
     * Follows the path on which the residuals at {@code x} shrink evenly to nothing, in strides short enough not to
     * jump to another root. False if the path ends or turns back first; {@code x} is then left where it did.
     */
    public boolean track(double[] x, double size) {
        start(x, size);
        double[] initial = new double[target.length];
        Arrays.setAll(initial, system::residual);
        double[] next = new double[x.length];
        double[] slopes = leastMove.slopesAt(units);
        double left = 1;
        double stride = 1;
        for (int i = 0; left > 0; i++) {
            if (stride < SHORTEST_STRIDE || i == MOST_STRIDES) {
                return false;
            }
            double aim = Math.max(0, left - stride);
            for (int row = 0; row < target.length; row++) {
                target[row] = aim * initial[row];
            }
            System.arraycopy(x, 0, next, 0, x.length);
            double strain = correct(next, size) / CONTRACTION;
            strain = strain <= 1 ? Math.max(strain, leastMove.turnSince(slopes) / TURN) : strain;
            stride = left - aim;
            if (strain <= 1) {
                System.arraycopy(next, 0, x, 0, x.length);
                leastMove.copySlopes(slopes);
                left = aim;
            }
            stride *= strain >= 0 ? Math.max(0.2, Math.min(3, 0.7 / strain)) : 0.2;
        }
        return solve(x, size);
    }

    /** Moves onto the path. Gives the second move as a share of the first, or NaN if the moves do not settle. */
    private double correct(double[] x, double size) {
        double first = 0;
        double contraction = 0;
        double before = error(x);
        for (int i = 0; i < 8; i++) {
            Interruption.check();
            if (before <= ON_PATH * size) {
                return contraction;
            }
            system.differentiate();
            if (!leastMove.factor(units, weights, LEAST_DAMPING)) {
                break;
            }
            System.arraycopy(moved(x), 0, x, 0, x.length);
            double length = largest(move);
            first = i == 0 ? length : first;
            contraction = i == 1 ? length / first : contraction;
            // Redundant equations cannot all shrink evenly, so a path of least squares has to do.
            if (contraction > CONTRACTION || length <= Math.max(ON_PATH * size, 1e-3 * first)) {
                return contraction;
            }
            before = error(x);
        }
        return Double.NaN;
    }

    private void start(double[] x, double size) {
        for (int i = 0; i < units.length; i++) {
            units[i] = angles[i] ? Math.toDegrees(1 / size) : 1;
        }
        Arrays.fill(target, 0);
        system.evaluate(x);
        system.differentiate();
        leastMove.scaleRows(units);
    }

    private double[] moved(double[] x) {
        leastMove.solve(residuals, move);
        for (int i = 0; i < x.length; i++) {
            trial[i] = x[i] + move[i] * units[i];
        }
        return trial;
    }

    private double error(double[] x) {
        system.evaluate(x);
        double squares = 0;
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] = (system.residual(row) - target[row]) * leastMove.rowScale(row);
            squares += residuals[row] * residuals[row];
        }
        return Math.sqrt(squares);
    }

    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }
}
