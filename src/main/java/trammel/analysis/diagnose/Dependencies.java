package trammel.analysis.diagnose;

import trammel.geometry.Tolerance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.algebra.linear.RowEchelon;

/**
 * The rank of some rows, and the combinations of them that vanish. Gaussian elimination takes the columns from the last
 * built to the first, which undoes the construction: the rows that build an object are its pivots, and fill nothing in.
 */
final class Dependencies {
    private static final double ROUNDING = 1e-13;

    /** A shorter row is preferred as pivot while its entry is at least this share of the largest. */
    private static final double STABLE = 0.5;

    /** That a multiple of a pivot was taken from a row, and what was taken before. */
    private record Taken(
            Reduced pivot, double factor, @Nullable Taken earlier) {}

    private static final class Reduced {
        final int index;
        int[] columns;
        double[] slopes;
        int length;
        double residual;
        /** The largest term that went into it, beside which rounding is judged. */
        double scale = 1;

        @Nullable
        Taken taken;

        Reduced(int index, Jacobian.Row row) {
            this.index = index;
            columns = row.columns;
            slopes = row.slopes;
            length = columns.length;
            residual = row.residual;
        }

        double lead() {
            return slopes[length - 1];
        }
    }

    private final List<Jacobian.Row> rows;
    private final @Nullable Reduced[] pivots;
    private final List<Reduced> vanished = new ArrayList<>();
    private final Map<Integer, List<Reduced>> byLastColumn = new HashMap<>();

    Dependencies(List<Jacobian.Row> rows, int width) {
        this.rows = rows;
        pivots = new Reduced[width];
        for (int i = 0; i < rows.size(); i++) {
            file(new Reduced(i, rows.get(i)));
        }
        for (int column = width - 1; column >= 0; column--) {
            List<Reduced> rivals = byLastColumn.remove(column);
            if (rivals != null) {
                Interruption.check();
                Reduced pivot = choose(rivals);
                pivots[column] = pivot;
                for (Reduced row : rivals) {
                    if (row.index != pivot.index) {
                        subtract(row, pivot);
                        file(row);
                    }
                }
            }
        }
    }

    List<Jacobian.Row> rows() {
        return rows;
    }

    int rank() {
        return rows.size() - count();
    }

    /** How many independent combinations vanish. */
    int count() {
        return vanished.size();
    }

    /** Whether the residuals of a combination fail to cancel as its slopes do, so that no small move satisfies it. */
    boolean disagrees(int combination, double slack) {
        Reduced row = vanished.get(combination);
        return Math.abs(row.residual) > slack * row.scale;
    }

    /** The weight of each row that takes part in a combination, by the row's position. */
    Map<Integer, Double> weights(int combination) {
        Map<Integer, Double> weights = new TreeMap<>();
        NavigableMap<Integer, Double> pending = new TreeMap<>();
        Reduced row = vanished.get(combination);
        double weight = 1;
        while (true) {
            if (Math.abs(weight) > 1e-3 * Tolerance.DEPENDENT) {
                weights.put(row.index, weight);
                for (Taken taken = row.taken; taken != null; taken = taken.earlier()) {
                    Reduced pivot = taken.pivot();
                    pending.merge(pivot.columns[pivot.length - 1], -weight * taken.factor(), Double::sum);
                }
            }
            Map.Entry<Integer, Double> next = pending.pollFirstEntry();
            if (next == null) {
                break;
            }
            row = Objects.requireNonNull(pivots[next.getKey()]);
            weight = next.getValue();
        }
        weights.values().removeIf(each -> Math.abs(each) < Tolerance.DEPENDENT);
        return weights;
    }

    /** Whether the rows leave a column to be chosen, once all before it have been. */
    boolean isFree(int column) {
        return pivots[column] == null;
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
        double[] motion = new double[pivots.length];
        for (int column = 0; column < motion.length; column++) {
            Reduced row = pivots[column];
            motion[column] = row == null ? reach * random.nextDouble(0.5, 1.5) : -cancelled * row.residual / row.lead();
            for (int i = 0; row != null && i < row.length - 1; i++) {
                motion[column] -= row.slopes[i] * motion[row.columns[i]] / row.lead();
            }
        }
        return motion;
    }

    private void file(Reduced row) {
        while (row.length > 0 && !(Math.abs(row.lead()) > Tolerance.DEPENDENT * row.scale)) {
            row.length--;
        }
        if (row.length == 0) {
            vanished.add(row);
        } else {
            byLastColumn
                    .computeIfAbsent(row.columns[row.length - 1], column -> new ArrayList<>(2))
                    .add(row);
        }
    }

    private static Reduced choose(List<Reduced> rivals) {
        Reduced best = rivals.get(0);
        for (Reduced row : rivals) {
            best = Math.abs(row.lead()) > Math.abs(best.lead()) ? row : best;
        }
        double least = STABLE * Math.abs(best.lead());
        for (Reduced row : rivals) {
            best = row.length < best.length && Math.abs(row.lead()) >= least ? row : best;
        }
        return best;
    }

    private static void subtract(Reduced row, Reduced pivot) {
        double factor = row.lead() / pivot.lead();
        int ours = row.length - 1, theirs = pivot.length - 1;
        int[] columns = new int[ours + theirs];
        double[] slopes = new double[columns.length];
        int count = 0;
        for (int i = 0, j = 0; i < ours || j < theirs; ) {
            int column =
                    j == theirs || (i < ours && row.columns[i] <= pivot.columns[j]) ? row.columns[i] : pivot.columns[j];
            double own = i < ours && row.columns[i] == column ? row.slopes[i++] : 0;
            double term = j < theirs && pivot.columns[j] == column ? factor * pivot.slopes[j++] : 0;
            row.scale = Math.max(row.scale, Math.abs(term));
            if (Math.abs(own - term) > ROUNDING * row.scale) {
                columns[count] = column;
                slopes[count++] = own - term;
            }
        }
        row.columns = columns;
        row.slopes = slopes;
        row.length = count;
        row.residual -= factor * pivot.residual;
        row.taken = new Taken(pivot, factor, row.taken);
    }
}
