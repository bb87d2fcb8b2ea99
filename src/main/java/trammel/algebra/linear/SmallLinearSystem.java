package trammel.algebra.linear;

import java.util.Arrays;
import trammel.algebra.expr.Equations;
import trammel.geometry.Tolerance;

/**
 * The solutions of the first rows of a small system, linearised: a point if they are as many as the unknowns, a line
 * if they are one fewer. It eliminates with full pivoting and allocates nothing, for use inside a step of a plan.
 */
public final class SmallLinearSystem {

    private final int rows;
    private final int width;
    private final double[][] matrix;
    private final double[] steepness;
    private final int[] order;
    private final double[] step;
    private final double[] direction;
    private double misfit;

    public SmallLinearSystem(int rows, int width) {
        this.rows = rows;
        this.width = width;
        this.matrix = new double[rows][width + 1];
        this.steepness = new double[rows];
        this.order = new int[width];
        this.step = new double[width];
        this.direction = new double[width];
    }

    public int rows() {
        return rows;
    }

    /** The move, from where the system was evaluated, onto the solutions. */
    public double step(int unknown) {
        return step[unknown];
    }

    /** The line's unit direction, oriented so that as a last row it makes the determinant positive. */
    public double direction(int unknown) {
        return direction[unknown];
    }

    /** The largest slope in a row. */
    public double steepness(int row) {
        return steepness[row];
    }

    /** After a failed fit: by how much the dependent rows contradict the others. */
    public double misfit() {
        return misfit;
    }

    /** Takes the residuals and slopes that the workspace holds. False if the rows are dependent. */
    public boolean fit(Equations.Workspace system) {
        load(system);
        int sign = 1;
        for (int k = 0; k < rows; k++) {
            int pivotRow = k;
            int pivotPlace = k;
            for (int row = k; row < rows; row++) {
                for (int place = k; place < width; place++) {
                    if (Math.abs(matrix[row][order[place]]) > Math.abs(matrix[pivotRow][order[pivotPlace]])) {
                        pivotRow = row;
                        pivotPlace = place;
                    }
                }
            }
            double[] pivot = matrix[pivotRow];
            int column = order[pivotPlace];
            if (!(Math.abs(pivot[column]) > Tolerance.PARALLEL)) {
                misfit = 0;
                for (int row = k; row < rows; row++) {
                    misfit = Math.max(misfit, Math.abs(matrix[row][width]));
                }
                return false;
            }
            matrix[pivotRow] = matrix[k];
            matrix[k] = pivot;
            order[pivotPlace] = order[k];
            order[k] = column;
            sign *= (pivotRow == k) == (pivotPlace == k) ? 1 : -1;
            sign *= pivot[column] > 0 ? 1 : -1;
            eliminate(k, column);
        }
        readOff(sign);
        return true;
    }

    private void load(Equations.Workspace system) {
        Equations equations = system.equations();
        for (int row = 0; row < rows; row++) {
            double[] line = matrix[row];
            Arrays.fill(line, 0);
            double largest = 0;
            for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                line[equations.column(entry)] = system.slope(entry);
                largest = Math.max(largest, Math.abs(system.slope(entry)));
            }
            line[width] = -system.residual(row);
            steepness[row] = largest;
            for (int i = 0; largest > Tolerance.PARALLEL && i <= width; i++) {
                line[i] /= largest;
            }
        }
        for (int i = 0; i < width; i++) {
            order[i] = i;
        }
    }

    private void eliminate(int k, int column) {
        double[] pivot = matrix[k];
        double inverse = 1 / pivot[column];
        for (int i = 0; i <= width; i++) {
            pivot[i] *= inverse;
        }
        for (int row = 0; row < rows; row++) {
            double factor = matrix[row][column];
            for (int i = 0; row != k && factor != 0 && i <= width; i++) {
                matrix[row][i] -= factor * pivot[i];
            }
        }
    }

    private void readOff(int sign) {
        Arrays.fill(step, 0);
        for (int k = 0; k < rows; k++) {
            step[order[k]] = matrix[k][width];
        }
        if (rows < width) {
            int spare = order[rows];
            double squares = 1;
            for (int k = 0; k < rows; k++) {
                squares += matrix[k][spare] * matrix[k][spare];
            }
            direction[spare] = sign / Math.sqrt(squares);
            for (int k = 0; k < rows; k++) {
                direction[order[k]] = -matrix[k][spare] * direction[spare];
            }
        }
    }
}
