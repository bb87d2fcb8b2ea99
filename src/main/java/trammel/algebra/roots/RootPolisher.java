package trammel.algebra.roots;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.newton.DampedDescent;
import trammel.geometry.RootTolerance;
import trammel.geometry.Tolerance;

/**
 * Refines real roots to the last digit, multiple ones too, by damped Newton steps through a singular value
 * decomposition. Lengths are measured in the scale and angles in radians; a residual is divided by its gradient, so
 * that it reads as a distance.
 */
final class RootPolisher {

    private static final int MOST_ITERATIONS = 120;

    /** How far around a point its gradients are sampled: at a multiple root they may vanish. */
    private static final double AROUND = 0.1;

    private final Equations.Workspace system;
    private final Equations equations;
    private final double[] units;
    private final double[] rowScales;
    private final double[] residuals;
    private final SingularValueDecomposition_F64<DMatrixRMaj> svd;
    private final DMatrixRMaj left = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj right = new DMatrixRMaj(1, 1);

    /** A root, its misfit, the Jacobian's least singular value there and the move of length 1 that belongs to it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Root(double[] x, double misfit, double stiffness, double[] softest) {}

    RootPolisher(Equations.Workspace system, double[] units) {
        this.system = system;
        this.equations = system.equations();
        this.units = units;
        // Rows of zeros stand in for missing equations, so that every unknown has its singular value.
        this.rowScales = new double[equations.rows()];
        this.residuals = new double[Math.max(equations.rows(), units.length)];
        this.svd = DecompositionFactory_DDRM.svd(residuals.length, units.length, true, true, true);
    }

    /** The root that Newton's method reaches from a start, if any. */
    @Nullable
    Root polish(double[] start) {
        Root root = at(descend(start, 0, MOST_ITERATIONS));
        return root.misfit() <= RootTolerance.POLISHED ? root : null;
    }

    /** What counts as one for each unknown: the scale for a length, a radian for an angle. */
    static double[] units(Equations equations, double scale) {
        double[] units = new double[equations.unknowns().size()];
        Arrays.setAll(units, i -> equations.isAngle(i) ? Math.toDegrees(1) : scale);
        return units;
    }

    /** A point as a root, however well it fits. */
    Root at(double[] x) {
        double misfit = misfit(x);
        if (!decompose()) {
            // An infinite slope, as at the root of a square root.
            return new Root(x, misfit, 1, new double[x.length]);
        }
        double[] values = svd.getSingularValues();
        int least = 0;
        for (int k = 1; k < x.length; k++) {
            least = values[k] < values[least] ? k : least;
        }
        double[] softest = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            softest[i] = right.get(i, least) * units[i];
        }
        return new Root(x, misfit, values[least], softest);
    }

    /** How far a true root may be from this one, to first order. */
    double uncertainty(Root root) {
        return (root.misfit() + Tolerance.ROUNDING + rounding(root.x())) / root.stiffness();
    }

    /** Whether a point is about as good a root as one of this misfit, once it has settled in its stiff directions. */
    boolean fitsAsWell(double[] x, double misfit) {
        return misfit(descend(x, RootTolerance.STIFF, 8)) <= Tolerance.EXACT + 2 * misfit;
    }

    /** How far a point is from satisfying its worst equation, beyond what rounding accounts for. */
    private double misfit(double[] x) {
        scaleRows(x);
        double[] gradients = gradients(x, 0);
        double worst = 0;
        for (int row = 0; row < gradients.length; row++) {
            double excess = Math.abs(system.residual(row)) - Tolerance.ROUNDING / rowScales[row];
            worst = Math.max(worst, excess <= 0 ? 0 : excess / gradients[row] - rounding(x));
        }
        return worst;
    }

    private double rounding(double[] x) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.ulp(x[i]) / units[i]);
        }
        return 4 * largest;
    }

    private double[] descend(double[] start, double leastDamping, int iterations) {
        double[] x = start.clone();
        double[] before = new double[residuals.length];
        scaleRows(x);
        DampedDescent.Steps steps = new DampedDescent.Steps() {
            private double[] next = x;

            @Override
            public boolean linearise() {
                System.arraycopy(residuals, 0, before, 0, before.length);
                return decompose();
            }

            @Override
            public double tryStep(double damping) {
                next = stepped(x, before, damping);
                return error(next);
            }

            @Override
            public void accept() {
                System.arraycopy(next, 0, x, 0, x.length);
            }
        };
        DampedDescent.run(
                steps,
                error(x),
                new DampedDescent.Schedule(
                        leastDamping,
                        RootTolerance.FIRM_DAMPING,
                        1e3,
                        100,
                        1000,
                        iterations,
                        0,
                        0,
                        RootTolerance.STALLED));
        return x;
    }

    /** A step, bent back into the curved valley that leads to a multiple root; straight steps there only crawl. */
    private double[] stepped(double[] x, double[] before, double damping) {
        double[] best = moved(x, before, damping);
        double error = error(best);
        for (int i = 0; i < 6; i++) {
            double[] bent = moved(best, residuals, Math.max(damping, RootTolerance.STIFF));
            double after = error(bent);
            if (!(after < 0.9 * error)) {
                break;
            }
            best = bent;
            error = after;
        }
        return best;
    }

    private double[] moved(double[] x, double[] residuals, double damping) {
        double[] next = x.clone();
        double[] move = new double[x.length];
        double[] values = svd.getSingularValues();
        for (int k = 0; k < x.length; k++) {
            double along = 0;
            for (int row = 0; row < residuals.length; row++) {
                along += left.get(row, k) * residuals[row];
            }
            along *= values[k] / (values[k] * values[k] + damping + RootTolerance.LEAST_DAMPING);
            for (int i = 0; i < x.length; i++) {
                move[i] += along * right.get(i, k);
            }
        }
        Arrays.setAll(next, i -> x[i] - move[i] * units[i]);
        return next;
    }

    /** Decomposes the Jacobian where the error was last computed. */
    private boolean decompose() {
        system.differentiate();
        DMatrixRMaj jacobian = new DMatrixRMaj(residuals.length, units.length);
        for (int row = 0; row < rowScales.length; row++) {
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                int column = equations.column(entry);
                jacobian.set(row, column, system.slope(entry) * units[column] * rowScales[row]);
            }
        }
        if (!Arrays.stream(jacobian.data).allMatch(Double::isFinite) || !svd.decompose(jacobian)) {
            return false;
        }
        svd.getU(left, false);
        svd.getV(right, false);
        return true;
    }

    private void scaleRows(double[] x) {
        double[] here = gradients(x, 0);
        double[] ahead = gradients(x, AROUND);
        double[] behind = gradients(x, -AROUND);
        for (int row = 0; row < rowScales.length; row++) {
            double gradient = Math.max(here[row], Math.min(ahead[row], behind[row]));
            rowScales[row] = gradient > 0 ? 1 / gradient : 1e100;
        }
    }

    /** The length of each row's gradient a little way from a point, or 0 where it has none. */
    private double[] gradients(double[] x, double offset) {
        double[] beside = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            // An unknown may be a plain number, far smaller than the figure.
            double extent = equations.isAngle(i) ? units[i] : Math.min(units[i], Math.max(1, Math.abs(x[i])));
            beside[i] = x[i] + offset * extent * ((i + 1) * 0.6180339887 % 1);
        }
        system.evaluate(beside);
        system.differentiate();
        double[] gradients = new double[rowScales.length];
        for (int row = 0; row < gradients.length; row++) {
            double sum = 0;
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                double slope = system.slope(entry) * units[equations.column(entry)];
                sum += slope * slope;
            }
            gradients[row] = Double.isFinite(sum) ? Math.sqrt(sum) : 0;
        }
        return gradients;
    }

    private double error(double[] x) {
        system.evaluate(x);
        for (int row = 0; row < rowScales.length; row++) {
            residuals[row] = system.residual(row) * rowScales[row];
        }
        return ComplexVectors.norm(residuals);
    }
}
