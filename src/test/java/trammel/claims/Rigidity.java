package trammel.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** How a figure can move under some constraints, judged from a Jacobian of central differences. */
final class Rigidity {
    /** A smaller singular value counts as zero. It is generous, as a double root is known to few digits. */
    private static final double SINGULAR = 1e-2;

    /** The length of a finite move, in grid steps. */
    private static final double MOVE = 0.1;

    private final List<Fact> facts;
    private final double[] figure;
    private final int equations;
    private final List<DMatrixRMaj> flexes = new ArrayList<>();

    Rigidity(List<Fact> facts, double[] figure) {
        this.facts = facts;
        this.figure = figure;
        this.equations = Fact.errors(facts, figure).length;
        DMatrixRMaj jacobian = jacobian(facts, figure);
        var svd = DecompositionFactory_DDRM.svd(figure.length, figure.length, false, true, false);
        if (!svd.decompose(CommonOps_DDRM.multTransA(jacobian, jacobian, null))) {
            throw new IllegalStateException("the test's own Jacobian has no singular values");
        }
        DMatrixRMaj directions = svd.getV(null, false);
        for (int i = 0; i < figure.length; i++) {
            if (svd.getSingularValues()[i] < SINGULAR * SINGULAR) {
                flexes.add(CommonOps_DDRM.extractColumn(directions, i, null));
            }
        }
    }

    /** The number of independent motions, to first order. */
    int flexes() {
        return flexes.size();
    }

    boolean isIndependent() {
        return figure.length - flexes() == equations;
    }

    /** Whether the rank is the greatest possible, so that the first order tells the truth. */
    boolean isRegular() {
        return (flexes.isEmpty() || isIndependent()) && isSmooth();
    }

    /** Whether every search for a figure a short way off, started along the first-order motions, clearly fails. */
    boolean isIsolated() {
        if (isRegular() || !isSmooth()) {
            return isRegular() && flexes.isEmpty();
        }
        DMatrixRMaj centre = new DMatrixRMaj(figure);
        List<Fact> moved = new ArrayList<>(facts);
        moved.add(new Fact(
                "moved",
                List.of(),
                OptionalDouble.empty(),
                List.of(x -> NormOps_DDRM.normF(plus(centre, -1, new DMatrixRMaj(x))) - MOVE)));
        Random random = new Random(0);
        for (int attempt = 0; attempt < 4 * flexes(); attempt++) {
            DMatrixRMaj way = new DMatrixRMaj(figure.length, 1);
            for (DMatrixRMaj flex : flexes) {
                way = plus(way, random.nextGaussian(), flex);
            }
            for (double step : new double[] {MOVE, -MOVE}) {
                if (!(leastError(moved, plus(centre, step / NormOps_DDRM.normF(way), way)) > 1e-6)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** False at a kink, as in the distance from a centre to its own rim, where derivatives say nothing of motions. */
    private boolean isSmooth() {
        double step = 1e-3;
        double[] here = Fact.errors(facts, figure);
        for (int column = 0; column < figure.length; column++) {
            double[] x = figure.clone();
            x[column] += step;
            double[] ahead = Fact.errors(facts, x);
            x[column] -= 2 * step;
            double[] behind = Fact.errors(facts, x);
            for (int row = 0; row < equations; row++) {
                if (Math.abs(ahead[row] + behind[row] - 2 * here[row]) > step / 10) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The error at which a Levenberg-Marquardt descent ends. */
    private static double leastError(List<Fact> facts, DMatrixRMaj start) {
        DMatrixRMaj at = start;
        DMatrixRMaj errors = errors(facts, at);
        double damping = 1e-4;
        for (int i = 0; i < 200 && damping < 1e3 && NormOps_DDRM.normF(errors) > 1e-7; i++) {
            DMatrixRMaj jacobian = jacobian(facts, at.data);
            DMatrixRMaj normal = plus(
                    CommonOps_DDRM.multTransA(jacobian, jacobian, null), damping, CommonOps_DDRM.identity(at.numRows));
            DMatrixRMaj step = at.createLike();
            CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(jacobian, errors, null), step);
            DMatrixRMaj next = plus(at, -1, step);
            DMatrixRMaj nextErrors = errors(facts, next);
            if (NormOps_DDRM.normF(nextErrors) < NormOps_DDRM.normF(errors)) {
                at = next;
                errors = nextErrors;
                damping = Math.max(damping / 3, 1e-12);
            } else {
                damping *= 10;
            }
        }
        return NormOps_DDRM.normF(errors);
    }

    private static DMatrixRMaj plus(DMatrixRMaj a, double factor, DMatrixRMaj b) {
        return CommonOps_DDRM.add(a, factor, b, null);
    }

    private static DMatrixRMaj errors(List<Fact> facts, DMatrixRMaj at) {
        return new DMatrixRMaj(Fact.errors(facts, at.data));
    }

    /** With no equations it is one row of zeros. */
    private static DMatrixRMaj jacobian(List<Fact> facts, double[] at) {
        double step = 1e-6;
        double[] x = at.clone();
        var rows = facts.stream().flatMap(fact -> fact.equations().stream()).toList();
        DMatrixRMaj jacobian = new DMatrixRMaj(Math.max(1, rows.size()), x.length);
        for (int column = 0; column < x.length; column++) {
            for (int row = 0; row < rows.size(); row++) {
                x[column] = at[column] + step;
                double ahead = rows.get(row).applyAsDouble(x);
                x[column] = at[column] - step;
                jacobian.set(row, column, (ahead - rows.get(row).applyAsDouble(x)) / (2 * step));
            }
            x[column] = at[column];
        }
        return jacobian;
    }
}
