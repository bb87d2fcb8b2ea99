package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Sums;
import trammel.geometry.Tolerance;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;

/** A combination of quadrics with constant factors, and the square terms that it has left. */
final class Cancellation {
    private static final int MOST_COMBINED = 8;

    private final NavigableMap<Long, double[]> squares;
    private final List<Quadric> quadrics = new ArrayList<>();
    private final List<Double> factors = new ArrayList<>();

    private Cancellation(Frame frame, Quadric quadric) {
        squares = quadric.squareTerms(frame);
        squares.values().removeIf(Cancellation::isNil);
        quadrics.add(quadric);
        factors.add(1.0);
    }

    /** The combinations in which all square terms cancel, as those of two circles do. */
    static List<Affine> linearRows(Frame frame, List<Quadric> quadrics) {
        List<Affine> rows = new ArrayList<>();
        Map<Long, List<Cancellation>> pivots = new HashMap<>();
        for (Quadric quadric : quadrics) {
            Cancellation row = new Cancellation(frame, quadric);
            while (!row.squares.isEmpty() && row.quadrics.size() <= MOST_COMBINED) {
                List<Cancellation> alike = pivots.computeIfAbsent(row.squares.firstKey(), key -> new ArrayList<>());
                if (alike.stream().noneMatch(row::subtract)) {
                    alike.add(row);
                    break;
                }
            }
            if (row.squares.isEmpty()) {
                rows.add(row.linearPart());
            }
        }
        return rows;
    }

    /** Cancels the first square term with another's, if one constant does that in every sample. */
    private boolean subtract(Cancellation pivot) {
        double[] mine = squares.firstEntry().getValue();
        double[] its = pivot.squares.firstEntry().getValue();
        double ratio = mine[0] / its[0];
        double round = Math.rint(64 * ratio) / 64;
        double factor = Math.abs(ratio - round) < Tolerance.ROUND_FACTOR ? round : ratio;
        for (int sample = 0; sample < mine.length; sample++) {
            if (!(Math.abs(mine[sample] - factor * its[sample]) < Tolerance.NIL_SQUARE_TERM)) {
                return false;
            }
        }
        pivot.squares.forEach((pair, terms) -> {
            double[] into = squares.computeIfAbsent(pair, key -> new double[terms.length]);
            Arrays.setAll(into, sample -> into[sample] - factor * terms[sample]);
        });
        squares.values().removeIf(Cancellation::isNil);
        quadrics.addAll(pivot.quadrics);
        pivot.factors.forEach(each -> factors.add(-factor * each));
        return true;
    }

    private Affine linearPart() {
        Affine sum = Affine.of(Expr.ZERO);
        for (int i = 0; i < quadrics.size(); i++) {
            sum = sum.plus(quadrics.get(i).linearPart().times(Expr.of(factors.get(i))));
        }
        return sum.map(Sums::collect);
    }

    private static boolean isNil(double[] samples) {
        for (double term : samples) {
            if (!(Math.abs(term) < Tolerance.NIL_SQUARE_TERM)) {
                return false;
            }
        }
        return true;
    }
}
