package trammel.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** The span of sparse rows, kept in echelon form as they are added one by one: the rank, and what depends on what. */
public final class RowEchelon {
    

    private static final double DROPPED = 1e-15;
    private static final long MOST_WORK = 300_000_000;
    private static final int COST_OF_KEEPING = 25;

    /** The pivot's own entry, which is 1, is left out. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Row(int pivot, int[] columns, double[] values) {}

    private final List<Row> rows = new ArrayList<>();

    /** For each column, the row that it is the pivot of, or -1. */
    private final int[] rowOf;

    private final int[] uses;
    private final double[] work;
    private final boolean[] listed;
    private final int[] touched;
    private int touchedCount;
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
        while (!pending.isEmpty()) {
            Row row = rows.get(pending.remove());
            workLeft -= 8 + row.columns().length;
            if (workLeft < 0) {
                throw new TooTangled();
            }
            double factor = work[row.pivot()];
            work[row.pivot()] = 0;
            for (int i = 0; i < row.columns().length && Math.abs(factor) > DROPPED; i++) {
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
    private void keep(double largest) {
        int pivot = -1;
        int count = 0;
        for (int i = 0; i < touchedCount; i++) {
            int column = touched[i];
            count += Math.abs(work[column]) > DROPPED * largest ? 1 : 0;
            if (Math.abs(work[column]) >= 0.3 * largest && (pivot < 0 || uses[column] < uses[pivot])) {
                pivot = column;
            }
        }
        workLeft -= (long) COST_OF_KEEPING * count;
        Row row = new Row(pivot, new int[count - 1], new double[count - 1]);
        for (int i = 0, next = 0; i < touchedCount; i++) {
            int column = touched[i];
            if (column != pivot && Math.abs(work[column]) > DROPPED * largest) {
                uses[column]++;
                row.columns()[next] = column;
                row.values()[next++] = work[column] / work[pivot];
            }
        }
        rowOf[pivot] = rows.size();
        rows.add(row);
    }

    private void clear() {
        while (touchedCount > 0) {
            int column = touched[--touchedCount];
            listed[column] = false;
            work[column] = 0;
        }
    }
}
