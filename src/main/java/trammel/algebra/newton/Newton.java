package trammel.algebra.newton;

import trammel.geometry.Tolerance;

import org.jspecify.annotations.Nullable;

import java.util.Arrays;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Interruption;
import trammel.algebra.linear.LeastMove;

/**
 * Finds a root of a system near a start, moving as little as it can. The system may have more or fewer equations than
 * unknowns. One instance serves one thread.
 */
public final class Newton {
    private static final int MOST_ITERATIONS = 100;

    private final Equations.Workspace system;
    private final LeastMove leastMove;
    private final boolean[] angles;
    private final double[] weights;
    private final double[] units;
    private final double[] target;
    private final double[] residuals;
    private final double[] move;
    private final double[] trial;

    /** The scaled Jacobian where the last solve began, and that solve's second move as a share of its first. */
    private final double[] firstSlopes;

    private double contraction;
    private boolean factored;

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
        this.firstSlopes = new double[system.equations().rowStart(target.length)];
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
        return solve(x, size, null);
    }

    /** How much of an unknown moves the figure by its size. */
    public double span(int unknown, double size) {
        return angles[unknown] ? Math.toDegrees(1) : size;
    }

    /** The largest residual where the last solve ended, as a distance. */
    public double misfit() {
        return largest(residuals);
    }

    /** The same, with some unknowns held where they are. */
    public boolean solve(double[] x, double size, boolean @Nullable [] held) {
        start(x, size);
        for (int i = 0; held != null && i < units.length; i++) {
            units[i] = held[i] ? 0 : units[i];
        }
        double damping = Tolerance.LEAST_DAMPING;
        double error = error(x);
double first = 0;
contraction = 0;
factored = false;
for (int i = 0; i < MOST_ITERATIONS && error > Tolerance.EXACT * size && damping < Tolerance.MOST_DAMPING; i++) {
            Interruption.check();
            system.differentiate();
            double after = leastMove.factor(units, weights, damping) ? error(moved(x)) : Double.NaN;
            if (i == 0) {
                leastMove.copySlopes(firstSlopes);
                first = largest(move);
            } else if (i == 1 && largest(move) > Tolerance.DOUBLE_ROOT * size) {
                contraction = largest(move) / first;
            }
            factored = true;
            if (after < error) {
                System.arraycopy(trial, 0, x, 0, x.length);
                boolean stalled = after > error * (after < Tolerance.ROOT * size ? 0.7 : 1 - Tolerance.STALLED);
                error = after;
                damping = Math.max(Tolerance.LEAST_DAMPING, damping / 10);
                if (stalled) {
                    break;
                }
            } else if (error <= Tolerance.ROOT * size) {
                break;
            } else {
                contraction = Double.NaN;
damping = Math.max(Tolerance.FIRM_DAMPING, damping * 10);
                error = error(x);
            }
        }
        error(x);
        return largest(residuals) <= Tolerance.ROOT * size;
    }

    /** How hard the last solve was, as {@link Continuation} asks: above 1, its root may not be the one next to its start. */
    public double strain() {
        return factored ? strain(contraction, firstSlopes) : 0;
    }

    private double strain(double secondMove, double[] earlierSlopes) {
        double strain = secondMove / Tolerance.CONTRACTION;
        return strain <= 1 ? Math.max(strain, leastMove.turnSince(earlierSlopes) / Tolerance.TURN) : strain;
    }

    /**
     * Follows the path on which the residuals at {@code x} shrink evenly to nothing. False if the path ends or turns
     * back first; {@code x} is then left where it did.
     */
    public boolean track(double[] x, double size) {
        double[] from = x.clone();
        start(x, size);
        double[] initial = new double[target.length];
        Arrays.setAll(initial, system::residual);
        // Beside the error itself, not only the size, so that a far point which plays no part loosens nothing.
        double near = Math.max(Tolerance.ROOT * size, Math.min(Tolerance.ON_PATH * size, Tolerance.AGREES * error(x)));
        double[] next = new double[x.length];
        double[] slopes = leastMove.slopesAt(units);
        Continuation.Path path = new Continuation.Path() {
            @Override
            public double tryStride(double to) {
                Arrays.setAll(target, row -> (1 - to) * initial[row]);
                System.arraycopy(x, 0, next, 0, x.length);
                return strain(correct(next, near), slopes);
            }

            @Override
            public void accept() {
                System.arraycopy(next, 0, x, 0, x.length);
                leastMove.copySlopes(slopes);
            }
        };
        if (!Continuation.follow(path, Tolerance.SHORTEST_SKETCH_STRIDE) || !solve(x, size)) {
            return false;
        }
        undoNoise(from, x, size);
        return true;
    }

    /** Along a freedom, damping magnifies rounding into a small move that nothing asked for. It is taken back. */
    private void undoNoise(double[] from, double[] x, double size) {
        double most = 0;
        for (int i = 0; i < x.length; i++) {
            most = Math.max(most, Math.abs(x[i] - from[i]) / units[i]);
        }
        boolean[] held = new boolean[x.length];
        double[] quiet = x.clone();
        boolean noisy = false;
        for (int i = 0; i < x.length; i++) {
            double moved = Math.abs(x[i] - from[i]) / units[i];
            held[i] = moved <= Tolerance.AGREES * most;
            quiet[i] = held[i] ? from[i] : x[i];
            noisy |= held[i] && moved > Tolerance.ROUNDING * size;
        }
        if (noisy && solve(quiet, size, held) && misfit() <= Tolerance.ROUNDING * size) {
            System.arraycopy(quiet, 0, x, 0, x.length);
        }
    }

    /** Moves onto the path. Gives the second move as a share of the first, or NaN if the moves do not settle. */
    private double correct(double[] x, double near) {
        double first = 0;
        double second = 0; double before = error(x);
        for (int i = 0; i < 8; i++) {
            Interruption.check();
            if (before <= near) {
                return second;
            }
            system.differentiate();
            if (!leastMove.factor(units, weights, Tolerance.LEAST_DAMPING)) {
                break;
            }
            System.arraycopy(moved(x), 0, x, 0, x.length);
            double length = largest(move);
            first = i == 0 ? length : first;
            second = i == 1 ? length / first : second;
            // Redundant equations cannot all shrink evenly, so a path of least squares has to do.
            if (second > Tolerance.CONTRACTION || length <= Math.max(near, Tolerance.SETTLED * first)) {
                return second;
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
