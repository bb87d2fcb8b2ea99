package trammel.algebra.newton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Interruption;
import trammel.algebra.linear.LeastMove;
import trammel.geometry.Tolerance;

/**
 * Finds a root of a system near a start, moving as little as it can. The system may have more or fewer equations than
 * unknowns. One instance serves one thread.
 */
public final class Newton {
    private static final int MOST_ITERATIONS = 100;
    private static final int VALLEY_STEPS = 30;
    private static final int GROWN = 10;

    private final Equations.Workspace system;
    private final LeastMove leastMove;
    private final boolean[] angles;
    private final double[] weights;
    private final double[] units;
    private final double[] target;
    private final double[] residuals;
    private final double[] move;
    private final double[] trial;

    /** The Jacobian at the last root that a stride reached, and that stride's strain. */
    private final double[] lastSlopes;

    private double strain;
    private double firstSize = Double.POSITIVE_INFINITY;
    private double leastSlope;
    private double slack;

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
        this.lastSlopes = new double[system.equations().rowStart(target.length)];
        this.residuals = new double[target.length];
    }

    /** No equation counts as flatter than this. One that always holds has only rounding for a slope. */
    public Newton withLeastSlope(double slope) {
        leastSlope = slope;
        return this;
    }

    /** Residuals up to this count as a root too, for equations that disagree as measurements do. */
    public Newton withSlack(double distance) {
        slack = distance;
        return this;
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
        descend(x, size, Tolerance.STALLED);
        return largest(residuals) <= Math.max(slack, Tolerance.ROOT * size)
                || (largest(residuals) <= Tolerance.SUSPECT * size && leapDownValley(x, size));
    }

    /**
     * Finds the least squares of the soft equations, each taken as it stands, among the roots of the others. Those weigh more, and their targets
     * are shifted until they hold: the method of multipliers. False if they cannot be made to.
     */
    public boolean fit(double[] x, double size, boolean[] soft) {
        start(x, size);
        for (int row = 0; row < soft.length; row++) {
            leastMove.setRowScale(row, soft[row] ? 1 : Tolerance.STIFF * leastMove.rowScale(row));
        }
        for (double before = Double.POSITIVE_INFINITY; ; ) {
            descend(x, size, Tolerance.FIT_STALLED);
            double miss = 0;
            for (int row = 0; row < soft.length; row++) {
                if (!soft[row]) {
                    miss = Math.max(miss, Math.abs(system.residual(row)) * leastMove.rowScale(row) / Tolerance.STIFF);
                    target[row] -= system.residual(row);
                }
            }
            if (miss <= Tolerance.ROUNDING * size || !(miss < 0.9 * before)) {
                return miss <= Tolerance.ROOT * size;
            }
            before = miss;
        }
    }

    private void descend(double[] x, double size, double stalled) {
        double[] here = new double[residuals.length];
        DampedDescent.Steps steps = new DampedDescent.Steps() {
            @Override
            public boolean linearise() {
                System.arraycopy(residuals, 0, here, 0, here.length);
                system.differentiate();
                leastMove.load(units);
                return true;
            }

            @Override
            public double tryStep(double damping) {
                return leastMove.factor(weights, damping) ? error(moved(x, here)) : Double.NaN;
            }

            @Override
            public void accept() {
                System.arraycopy(trial, 0, x, 0, x.length);
            }
        };
        DampedDescent.run(
                steps,
                error(x),
                new DampedDescent.Schedule(
                        Tolerance.LEAST_DAMPING,
                        Tolerance.FIRM_DAMPING,
                        Tolerance.MOST_DAMPING,
                        10,
                        10,
                        MOST_ITERATIONS,
                        Tolerance.EXACT * size,
                        Tolerance.ROOT * size,
                        stalled));
        error(x);
    }

    /** A multiple root lies in a curved valley, where steps that must lower the error only crawl. Full steps do not. */
    private boolean leapDownValley(double[] x, double size) {
        double[] at = x.clone();
        // A heavy weight would damp the very direction in which the root is soft.
        double[] even = ones(x.length);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < VALLEY_STEPS && largest(residuals) <= Tolerance.GENERAL_POSITION * size; i++) {
            system.differentiate();
            leastMove.load(units);
            if (!leastMove.factor(even, Tolerance.LEAST_DAMPING)) {
                break;
            }
            System.arraycopy(moved(at, residuals), 0, at, 0, at.length);
            double error = error(at);
            if (largest(residuals) <= Tolerance.ROOT * size && error < least) {
                least = error;
                System.arraycopy(at, 0, x, 0, x.length);
            } else if (largest(move) <= Tolerance.ROUNDING * size) {
                break;
            }
        }
        error(x);
        return least < Double.POSITIVE_INFINITY;
    }

    /**
     * One stride of a {@link Continuation} whose parameters the caller moves: from the root that the last stride
     * reached to the one for the present parameters.
     */
    public boolean stride(double[] x, double size) {
        double[] from = x.clone();
        // A root can be double all along its path. Its row then has no slope of its own, and takes one from nearby.
        Arrays.setAll(
                trial,
                i -> x[i] + Tolerance.SHORT_MOVE * Math.min(span(i, size), 1 + Math.abs(x[i])) * ((i + 1) * 0.618 % 1));
        start(trial, size);
        leastMove.setFloors(units, Tolerance.FLAT_ROW);
        start(x, size);
        double secondMove = correct(x, Tolerance.EXACT * size, true);
        if (!(secondMove <= Tolerance.CONTRACTION)) {
            System.arraycopy(from, 0, x, 0, x.length);
        }
        boolean found = solve(x, size);
        system.differentiate();
        leastMove.load(units);
        // Towards a double root the moves shrink only by halves, so there the stride must be short instead.
        double steady = leastMove.turnSince(lastSlopes) / Tolerance.TURN;
        for (int i = 0; i < x.length; i++) {
            steady = Math.max(steady, Math.abs(x[i] - from[i]) / (Tolerance.SHORT_MOVE * span(i, size)));
        }
        firstSize = Math.min(firstSize, size);
        // On the way to infinity, the size would excuse a root that is none.
        boolean grown = size > GROWN * firstSize && misfit() > Tolerance.EXACT * size;
        double eased = strain(secondMove, lastSlopes);
        strain = grown || eased < steady ? eased : steady;
        leastMove.copySlopes(lastSlopes);
        return found;
    }

    /** How hard the last stride was: above 1, its root may not be the one that continues the root before. */
    public double strain() {
        return strain;
    }

    private double strain(double secondMove, double[] earlierSlopes) {
        double eased = secondMove / Tolerance.CONTRACTION;
        return eased <= 1 ? Math.max(eased, leastMove.turnSince(earlierSlopes) / Tolerance.TURN) : eased;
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
        double[] slopes = new double[lastSlopes.length];
        leastMove.load(units);
        leastMove.copySlopes(slopes);
        Continuation.Path path = new Continuation.Path() {
            @Override
            public double tryStride(double to) {
                Arrays.setAll(target, row -> (1 - to) * initial[row]);
                System.arraycopy(x, 0, next, 0, x.length);
                return strain(correct(next, near, false), slopes);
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

    /** Moves onto the path. Gives the second move as a share of the first, or NaN if the moves do not settle. With {@code exactly}, a square system is not damped at all, which a root on its way to infinity needs. */
    private double correct(double[] x, double near, boolean exactly) {
        double first = 0;
        double second = 0;
        double before = error(x);
        for (int i = 0; i < 8; i++) {
            Interruption.check();
            if (before <= near) {
                return second;
            }
            system.differentiate();
            leastMove.load(units);
            if (!(exactly && leastMove.factorExactly()) && !leastMove.factor(weights, Tolerance.LEAST_DAMPING)) {
                break;
            }
            System.arraycopy(moved(x, residuals), 0, x, 0, x.length);
            double length = largest(move);
            first = i == 0 ? length : first;
            second = i == 1 ? length / first : second;
            // Redundant equations cannot all shrink evenly, so a path of least squares has to do.
            if (second > Tolerance.CONTRACTION
                    || length <= Math.max(near, (exactly ? Tolerance.ON_PATH : Tolerance.SETTLED) * first)) {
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
        leastMove.scaleRows(units, leastSlope);
    }

    private double[] moved(double[] x, double[] cancelled) {
        leastMove.solve(cancelled, move);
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
