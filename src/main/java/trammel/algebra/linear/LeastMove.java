package trammel.algebra.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;

/**
 * The least move that cancels the residuals of a linearised system: the Levenberg-Marquardt step, through the sparse
 * normal equations. With slight damping it serves systems with too few equations and with too many alike.
 */
public final class LeastMove {
    private static final int WIDEST_DENSE = 40;

    private final Equations.Workspace system;
    private final Equations equations;
    private final int width;

    /** The place of each unknown in the order of elimination. */
    private final int[] place;

    private final DMatrixSparseCSC normal;

    /** For each pair of entries in a row, in order, where their product goes in the normal matrix. */
    private final int[] targets;

    private final int[] diagonal;
    private final double[] slopes;
    private final double[] scaled;
    private double[] units = {};
    private @Nullable LinearSolverDense<DMatrixRMaj> exact;
    private final double[] rowScale;

    /** The slope below which each row counts as no flatter. */
    private final double[] floors;

    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    public LeastMove(Equations.Workspace system) {
        this.system = system;
        this.equations = system.equations();
        this.width = equations.unknowns().size();
        this.place = MinimumDegree.places(equations);
        long[] pairs = pairs();
        long[] cells = Arrays.copyOf(pairs, pairs.length + width);
        for (int i = 0; i < width; i++) {
            cells[pairs.length + i] = cell(i, i);
        }
        cells = distinct(cells);
        normal = new DMatrixSparseCSC(width, width, cells.length);
        normal.nz_length = cells.length;
        for (int i = 0; i < cells.length; i++) {
            normal.nz_rows[i] = (int) cells[i];
            normal.col_idx[(int) (cells[i] >> 32) + 1] = i + 1;
        }
        targets = new int[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            targets[i] = Arrays.binarySearch(cells, pairs[i]);
        }
        diagonal = new int[width];
        Arrays.setAll(diagonal, i -> normal.col_idx[i + 1] - 1);
        scaled = new double[equations.rowStart(equations.rows())];
        slopes = new double[scaled.length];
        rowScale = new double[equations.rows()];
        floors = new double[equations.rows()];
        right = new DMatrixRMaj(width, 1);
        solution = new DMatrixRMaj(width, 1);
    }

    /** The upper triangle's cell for two places. */
    private static long cell(int a, int b) {
        return (long) Math.max(a, b) << 32 | Math.min(a, b);
    }

    private long[] pairs() {
        int count = 0;
        for (int row = 0; row < equations.rows(); row++) {
            int entries = equations.rowStart(row + 1) - equations.rowStart(row);
            count += entries * (entries + 1) / 2;
        }
        long[] pairs = new long[count];
        int next = 0;
        for (int row = 0; row < equations.rows(); row++) {
            for (int a = equations.rowStart(row); a < equations.rowStart(row + 1); a++) {
                for (int b = equations.rowStart(row); b <= a; b++) {
                    pairs[next++] = cell(place[equations.column(a)], place[equations.column(b)]);
                }
            }
        }
        return pairs;
    }

    private static long[] distinct(long[] cells) {
        Arrays.sort(cells);
        int count = 0;
        for (long cell : cells) {
            if (count == 0 || cells[count - 1] != cell) {
                cells[count++] = cell;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    /** Scales each row so that its residual reads as a distance, in the units given for the unknowns. */
    public void scaleRows(double[] units, double leastSlope) {
        for (int row = 0; row < rowScale.length; row++) {
            double slope = Math.max(floors[row], steepness(row, units));
            rowScale[row] = slope > 0 ? 1 / Math.max(leastSlope, slope) : 1;
        }
    }

    /** From now on, no row counts as flatter than this share of its present slope. */
    public void setFloors(double[] units, double share) {
        for (int row = 0; row < floors.length; row++) {
            double slope = steepness(row, units);
            floors[row] = Double.isFinite(slope) ? share * slope : 0;
        }
    }

    private double steepness(int row, double[] units) {
        double squares = 0;
        for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
            double slope = system.slope(entry) * units[equations.column(entry)];
            squares += slope * slope;
        }
        return Math.sqrt(squares);
    }

    public void setRowScale(int row, double scale) {
        rowScale[row] = scale;
    }

    public double rowScale(int row) {
        return rowScale[row];
    }

    /** Takes the Jacobian that the workspace holds, and scales it. */
    public void load(double[] units) {
        for (int row = 0; row < rowScale.length; row++) {
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                slopes[entry] = system.slope(entry);
                scaled[entry] = slopes[entry] * units[equations.column(entry)] * rowScale[row];
            }
        }
        this.units = units;
    }

    /** Copies the Jacobian that was last loaded, as it was before scaling. */
    public void copySlopes(double[] into) {
        System.arraycopy(slopes, 0, into, 0, slopes.length);
    }

    /** Factors a small square Jacobian as it is, which loses half as many digits as its normal equations. */
    public boolean factorExactly() {
        if (rowScale.length != width || width > WIDEST_DENSE) {
            return false;
        }
        DMatrixRMaj square = new DMatrixRMaj(width, width);
        for (int row = 0; row < width; row++) {
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                square.set(row, equations.column(entry), scaled[entry]);
            }
        }
        LinearSolverDense<DMatrixRMaj> lu = LinearSolverFactory_DDRM.lu(width);
        exact = lu.setA(square) && lu.quality() > 0 ? lu : null;
        return exact != null;
    }

    /** By how much, relative to its length, a row of the Jacobian last loaded differs most from an earlier one. */
    public double turnSince(double[] earlier) {
        double most = 0;
        for (int row = 0; row < rowScale.length; row++) {
            double change = 0;
            double length = 0;
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                double unit = units[equations.column(entry)];
                change += Math.pow((slopes[entry] - earlier[entry]) * unit, 2);
                length += Math.pow(earlier[entry] * unit, 2);
            }
            length = Math.max(length, floors[row] * floors[row]);
            most = length > 0 ? Math.max(most, change / length) : most;
        }
        return Math.sqrt(most);
    }

    /** Factors the Jacobian last loaded. Moving an unknown by its unit costs its weight. */
    public boolean factor(double[] weights, double damping) {
        exact = null;
        double[] values = normal.nz_values;
        Arrays.fill(values, 0);
        int next = 0;
        for (int row = 0; row < rowScale.length; row++) {
            int start = equations.rowStart(row);
            for (int a = start; a < equations.rowStart(row + 1); a++) {

                for (int b = start; b <= a; b++) {
                    values[targets[next++]] += scaled[a] * scaled[b];
                }
            }
        }
        for (int i = 0; i < width; i++) {
            values[diagonal[place[i]]] += damping * weights[i];
        }
        boolean factored = solver.setA(normal);
        solver.setStructureLocked(true);
        return factored;
    }

    /** Writes the move, in the unknowns' units, that cancels residuals which have been scaled. */
    public void solve(double[] residuals, double[] move) {
        if (exact != null) {
            exact.solve(DMatrixRMaj.wrap(width, 1, residuals.clone()), solution);
            Arrays.setAll(move, i -> -solution.data[i]);
            return;
        }
        Arrays.fill(right.data, 0);
        for (int row = 0; row < rowScale.length; row++) {
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                right.data[place[equations.column(entry)]] -= scaled[entry] * residuals[row];
            }
        }
        solver.solve(right, solution);
        for (int i = 0; i < width; i++) {
            move[i] = solution.data[place[i]];
        }
    }
}
