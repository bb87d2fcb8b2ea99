package trammel.algebra.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import trammel.algebra.expr.Equations;

/**
 * The least move that cancels the residuals of a linearised system: the Levenberg-Marquardt step, through the sparse
 * normal equations. With slight damping it serves systems with too few equations and with too many alike.
 */
public final class LeastMove {
    private final Equations.Workspace system;
    private final Equations equations;
    private final int width;

    /** The place of each unknown in the order of elimination. */
    private final int[] place;

    private final DMatrixSparseCSC normal;

    /** For each pair of entries in a row, in order, where their product goes in the normal matrix. */
    private final int[] targets;

    private final int[] diagonal;
    private final double[] scaled;
    private final double[] rowScale;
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
        rowScale = new double[equations.rows()];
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
    public void scaleRows(double[] units) {
        for (int row = 0; row < rowScale.length; row++) {
            double squares = 0;
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                double slope = system.slope(entry) * units[equations.column(entry)];
                squares += slope * slope;
            }
            rowScale[row] = squares > 0 ? 1 / Math.sqrt(squares) : 1;
        }
    }

    public double rowScale(int row) {
        return rowScale[row];
    }

    /** The scaled Jacobian that the workspace holds. */
    public double[] slopesAt(double[] units) {
        for (int row = 0; row < rowScale.length; row++) {
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                scaled[entry] = system.slope(entry) * units[equations.column(entry)] * rowScale[row];
            }
        }
        return scaled.clone();
    }

    /** Copies the scaled Jacobian that was last factored. */
    public void copySlopes(double[] into) {
        System.arraycopy(scaled, 0, into, 0, scaled.length);
    }

    /** By how much, relative to its length, a row of the Jacobian last factored differs most from an earlier one. */
    public double turnSince(double[] earlier) {
        double most = 0;
        for (int row = 0; row < rowScale.length; row++) {
            double change = 0;
            double length = 0;
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                change += (scaled[entry] - earlier[entry]) * (scaled[entry] - earlier[entry]);
                length += earlier[entry] * earlier[entry];
            }
            most = length > 0 ? Math.max(most, change / length) : most;
        }
        return Math.sqrt(most);
    }

    /** Factors the Jacobian that the workspace holds. Moving an unknown by its unit costs its weight. */
    public boolean factor(double[] units, double[] weights, double damping) {
        double[] values = normal.nz_values;
        Arrays.fill(values, 0);
        int next = 0;
        for (int row = 0; row < rowScale.length; row++) {
            int start = equations.rowStart(row);
            for (int a = start; a < equations.rowStart(row + 1); a++) {
                scaled[a] = system.slope(a) * units[equations.column(a)] * rowScale[row];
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
