package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import trammel.algebra.expr.Interruption;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.Tolerance;

/**
 * The combinations of some rows that vanish, read from their {@link RowEchelon}. The rows go in from the last built to
 * the first, which undoes the construction: the rows that build an object are its pivots, and fill nothing in.
 */
final class Dependencies {
    /** A row, what elimination did to it, and what that left of its residual. */
    private record Reduced(int index, RowEchelon.Trace trace, double residual) {}

    private final List<Jacobian.Row> rows;
    private final int width;
    private final RowEchelon echelon;
    private final List<Reduced> pivots = new ArrayList<>();
    private final List<Reduced> vanished = new ArrayList<>();

    Dependencies(List<Jacobian.Row> rows, int width) {
        this.rows = rows;
        this.width = width;
        this.echelon = RowEchelon.fromTheLastColumn(width);
        long[] order = new long[rows.size()];
        Arrays.setAll(order, i -> {
            int[] columns = rows.get(i).columns;
            long before = columns.length == 0 ? width : width - 1 - columns[columns.length - 1];
            return before << 36 | (long) Math.min(255, columns.length) << 28 | i;
        });
        Arrays.sort(order);
        for (long key : order) {
            Interruption.check();
            int index = (int) (key & 0xFFFFFFF);
            Jacobian.Row row = rows.get(index);
            RowEchelon.Trace trace = echelon.addTraced(row.columns, row.slopes);
            double residual = row.residual;
            for (int i = 0; i < trace.rows().length; i++) {
                residual -= trace.factors()[i] * pivots.get(trace.rows()[i]).residual();
            }
            (trace.pivot() == 0 ? vanished : pivots)
                    .add(new Reduced(index, trace, trace.pivot() == 0 ? residual : residual / trace.pivot()));
        }
    }

    List<Jacobian.Row> rows() {
        return rows;
    }

    int rank() {
        return pivots.size();
    }

    /** How many independent combinations vanish. */
    int count() {
        return vanished.size();
    }

    /** Whether the residuals of a combination fail to cancel as its slopes do, so that no small move satisfies it. */
    boolean disagrees(int combination, double slack) {
        Reduced row = vanished.get(combination);
        return Math.abs(row.residual()) > slack * row.trace().growth();
    }

    /** The weight of each row that takes part in a combination, by the row's position. */
    Map<Integer, Double> weights(int combination) {
        Map<Integer, Double> weights = new TreeMap<>();
        NavigableMap<Integer, Double> pending = new TreeMap<>();
        Reduced row = vanished.get(combination);
        double weight = 1;
        while (true) {
            if (Math.abs(weight) > Tolerance.DEPENDENT) {
                weights.put(row.index(), weight);
            }
            RowEchelon.Trace trace = row.trace();
            for (int i = 0; i < trace.rows().length && Math.abs(weight) > Tolerance.NIL_WEIGHT; i++) {
                pending.merge(trace.rows()[i], -weight * trace.factors()[i], Double::sum);
            }
            Map.Entry<Integer, Double> next = pending.pollLastEntry();
            if (next == null) {
                return weights;
            }
            row = pivots.get(next.getKey());
            weight = next.getValue() / row.trace().pivot();
        }
    }

    /** Whether the rows leave a column to be chosen. */
    boolean isFree(int column) {
        return !echelon.isPivot(column);
    }

    /** A motion that no row resists, with every free column drawn at random. */
    double[] anyMotion() {
        return anyMove(1, 0);
    }

    /** A move that cancels the residuals, with every free column moved at random by about this much. */
    double[] anyCorrection(double reach) {
        return anyMove(reach, 1);
    }

    private double[] anyMove(double reach, double cancelled) {
        SplittableRandom random = new SplittableRandom(1);
        double[] motion = new double[width];
        Arrays.setAll(motion, column -> reach * random.nextDouble(0.5, 1.5));
        echelon.solvePivots(motion, row -> -cancelled * pivots.get(row).residual());
        return motion;
    }
}
