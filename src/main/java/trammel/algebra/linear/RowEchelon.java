package trammel.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import trammel.geometry.Tolerance;

/** The span of sparse rows, kept in echelon form as they are added one by one: the rank, and what depends on what. */
public final class RowEchelon {

    private static final long MOST_WORK = 300_000_000;
    private static final int COST_OF_KEEPING = 25;

    /** The pivot's own entry, which is 1, is left out. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Row(int pivot, int[] columns, double[] values) {}

    /**
     * What elimination did to one row.
     *
     * @param rows with {@code factors}: the kept rows, in the order kept, of which multiples were taken from it
     * @param growth the largest of those factors, or 1; rounding is judged beside it
     * @param pivot what it was then divided by, to be kept; 0 if nothing was left of it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Trace(int[] rows, double[] factors, double growth, double pivot) {}

    private final List<Row> rows = new ArrayList<>();

    /** For each column, the row that it is the pivot of, or -1. */
    private final int[] rowOf;

    private final int[] uses;
    private final double[] work;
    private final boolean[] listed;
    private final int[] touched;
    private int touchedCount;
    private int[] takenRows = new int[8];
    private double[] takenFactors = new double[8];
    private int taken;
    private boolean lastColumnFirst;
    private long workLeft = Long.MAX_VALUE;
    private final PriorityQueue<Integer> pending = new PriorityQueue<>();

    public RowEchelon(int width) {
        rowOf = new int[width];
        Arrays.fill(rowOf, -1);
        uses = new int[width];
        work = new double[width];
        listed = new boolean[width];
        touched = new int[width];
    }

    /** One that throws {@link TooTangled} rather than go on for minutes. */
    public static RowEchelon bounded(int width) {
        RowEchelon echelon = new RowEchelon(width);
        echelon.workLeft = MOST_WORK;
        return echelon;
    }

    /** One whose pivots are the last columns that are safe, for rows that come in by their last column falling. */
    public static RowEchelon fromTheLastColumn(int width) {
        RowEchelon echelon = new RowEchelon(width);
        echelon.lastColumnFirst = true;
        return echelon;
    }

    /** Adds a row whose largest entry is 1, unless it depends on those before it, and says how it was reduced. */
    public Trace addTraced(int[] columns, double[] values) {
        double largest = reduce(columns, values);
        double growth = 1;
        for (int i = 0; i < taken; i++) {
            growth = Math.max(growth, Math.abs(takenFactors[i]));
        }
        double pivot = largest > Tolerance.DEPENDENT * growth ? keep(largest) : 0;
        clear();
        return new Trace(Arrays.copyOf(takenRows, taken), Arrays.copyOf(takenFactors, taken), growth, pivot);
    }

    /** Sets the pivot columns of {@code x} so that each kept row, with a pivot of 1, has the value given for it. */
    public void solvePivots(double[] x, IntToDoubleFunction values) {
        for (int index = rows.size() - 1; index >= 0; index--) {
            Row row = rows.get(index);
            x[row.pivot()] = values.applyAsDouble(index);
            for (int i = 0; i < row.columns().length; i++) {
                x[row.pivot()] -= row.values()[i] * x[row.columns()[i]];
            }
        }
    }

    public boolean isPivot(int column) {
        return rowOf[column] >= 0;
    }

    public int rank() {
        return rows.size();
    }

    /** Adds a row if more than the threshold of it, at a largest entry of 1, lies outside the span; else false. */
    public boolean add(int[] columns, double[] values, double threshold) {
        double largest = reduce(columns, values);
        if (largest > threshold) {
            keep(largest);
        }
        clear();
        return largest > threshold;
    }

    /** Takes back the rows added since the rank was this. */
    public void truncate(int rank) {
        while (rows.size() > rank) {
            rowOf[rows.remove(rows.size() - 1).pivot()] = -1;
        }
    }

    private double reduce(int[] columns, double[] values) {
        double scale = 0;
        for (double value : values) {
            scale = Math.max(scale, Math.abs(value));
        }
        for (int i = 0; i < columns.length && scale > 0; i++) {
            accumulate(columns[i], values[i] / scale);
        }
        taken = 0;
        while (!pending.isEmpty()) {
            int index = pending.remove();
            Row row = rows.get(index);
            workLeft -= 8 + row.columns().length;
            if (workLeft < 0) {
                throw new TooTangled();
            }
            double factor = work[row.pivot()];
            work[row.pivot()] = 0;
            if (taken == takenRows.length) {
                takenRows = Arrays.copyOf(takenRows, 2 * taken);
                takenFactors = Arrays.copyOf(takenFactors, 2 * taken);
            }
            takenRows[taken] = index;
            takenFactors[taken++] = factor;
            for (int i = 0; i < row.columns().length && Math.abs(factor) > Tolerance.DROPPED; i++) {
                accumulate(row.columns()[i], -factor * row.values()[i]);
            }
        }
        double largest = 0;
        for (int i = 0; i < touchedCount; i++) {
            largest = Math.max(largest, Math.abs(work[touched[i]]));
        }
        return largest;
    }

    private void accumulate(int column, double value) {
        if (!listed[column]) {
            listed[column] = true;
            touched[touchedCount++] = column;
            if (rowOf[column] >= 0) {
                pending.add(rowOf[column]);
            }
        }
        work[column] += value;
    }

    /** Among the large entries, the column that the fewest rows use keeps later rows sparse. */
    private double keep(double largest) {
        int pivot = -1;
        int count = 0;
        for (int i = 0; i < touchedCount; i++) {
            int column = touched[i];
            count += Math.abs(work[column]) > Tolerance.DROPPED * largest ? 1 : 0;
            boolean better = pivot < 0 || (lastColumnFirst ? column > pivot : uses[column] < uses[pivot]);
            if (Math.abs(work[column]) >= (lastColumnFirst ? 0.1 : 0.3) * largest && better) {
                pivot = column;
            }
        }
        workLeft -= (long) COST_OF_KEEPING * count;
        Row row = new Row(pivot, new int[count - 1], new double[count - 1]);
        for (int i = 0, next = 0; i < touchedCount; i++) {
            int column = touched[i];
            if (column != pivot && Math.abs(work[column]) > Tolerance.DROPPED * largest) {
                uses[column]++;
                row.columns()[next] = column;
                row.values()[next++] = work[column] / work[pivot];
            }
        }
        rowOf[pivot] = rows.size();
        rows.add(row);
        return work[pivot];
    }

    private void clear() {
        while (touchedCount > 0) {
            int column = touched[--touchedCount];
            listed[column] = false;
            work[column] = 0;
        }
    }
}
