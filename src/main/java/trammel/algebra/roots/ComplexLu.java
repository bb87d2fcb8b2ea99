package trammel.algebra.roots;

/**
 * Solves small dense complex systems in place. Path tracking spends its time here, on matrices that are mostly zero,
 * so unlike a library's routine it skips zero multipliers and neither copies nor allocates.
 */
final class ComplexLu {
    private final double[][] rows;
    private final int[] swaps;

    ComplexLu(int size) {
        rows = new double[size][2 * size];
        swaps = new int[size];
    }

    /** A row of the matrix, to be filled before {@link #factor}. */
    double[] row(int index) {
        return rows[index];
    }

    /** Factors with partial pivoting, and keeps the reciprocals of the pivots. False if the matrix is singular. */
    boolean factor() {
        for (int k = 0; k < rows.length; k++) {
            int at = 2 * k;
            double largest = 0;
            for (int i = k; i < rows.length; i++) {
                double size = rows[i][at] * rows[i][at] + rows[i][at + 1] * rows[i][at + 1];
                if (size > largest) {
                    largest = size;
                    swaps[k] = i;
                }
            }
            if (largest == 0) {
                return false;
            }
            double[] pivot = rows[swaps[k]];
            rows[swaps[k]] = rows[k];
            rows[k] = pivot;
            pivot[at] /= largest;
            pivot[at + 1] /= -largest;
            for (int i = k + 1; i < rows.length; i++) {
                eliminate(rows[i], pivot, at);
            }
        }
        return true;
    }

    private static void eliminate(double[] row, double[] pivot, int at) {
        if (row[at] == 0 && row[at + 1] == 0) {
            return;
        }
        double re = row[at] * pivot[at] - row[at + 1] * pivot[at + 1];
        double im = row[at] * pivot[at + 1] + row[at + 1] * pivot[at];
        row[at] = re;
        row[at + 1] = im;
        for (int j = at + 2; j < row.length; j += 2) {
            row[j] -= re * pivot[j] - im * pivot[j + 1];
            row[j + 1] -= re * pivot[j + 1] + im * pivot[j];
        }
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] b) {
        for (int k = 0; k < rows.length; k++) {
            int from = 2 * swaps[k];
            double re = b[from];
            double im = b[from + 1];
            b[from] = b[2 * k];
            b[from + 1] = b[2 * k + 1];
            double[] row = rows[k];
            for (int j = 0; j < 2 * k; j += 2) {
                re -= row[j] * b[j] - row[j + 1] * b[j + 1];
                im -= row[j] * b[j + 1] + row[j + 1] * b[j];
            }
            b[2 * k] = re;
            b[2 * k + 1] = im;
        }
        for (int at = b.length - 2; at >= 0; at -= 2) {
            double[] row = rows[at / 2];
            double re = b[at];
            double im = b[at + 1];
            for (int j = at + 2; j < row.length; j += 2) {
                re -= row[j] * b[j] - row[j + 1] * b[j + 1];
                im -= row[j] * b[j + 1] + row[j + 1] * b[j];
            }
            b[at] = re * row[at] - im * row[at + 1];
            b[at + 1] = re * row[at + 1] + im * row[at];
        }
    }
}
