package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Interruption;
import trammel.geometry.Tolerance;

/** Lists the roots of a start system: one for each choice of a factor from every row that is independent. */
final class StartRoots {

    /** Choices that lead nowhere may be this many times as numerous as the roots allowed. */
    private static final int CHOICES_PER_ROOT = 200;

    private final List<FactoredRow> rows;
    private final int most;
    private final List<double[]> roots = new ArrayList<>();

    /** Orthonormal bases of the factors chosen so far, with and without their constants. */
    private final double[][] chosen;

    private final double[][] chosenSlopes;
    private long choices;

    private StartRoots(List<FactoredRow> rows, int most) {
        this.rows = rows;
        this.most = most;
        this.chosen = new double[rows.size()][];
        this.chosenSlopes = new double[rows.size()][];
    }

    /** The finite roots, as projective points of length 1. */
    static List<double[]> of(List<FactoredRow> rows, int most) throws Undecided {
        StartRoots search = new StartRoots(rows, most);
        search.choose(0);
        return search.roots;
    }

    private void choose(int row) throws Undecided {
        Interruption.check();
        if (roots.size() > most || ++choices > (long) CHOICES_PER_ROOT * most) {
            throw Undecided.tooLarge();
        }
        if (row == rows.size()) {
            // What is orthogonal to every factor is, conjugated, where they all vanish.
            double[] root = new double[2 * row + 2];
            root[0] = 1;
            roots.add(ComplexVectors.conjugate(ComplexVectors.normalize(rest(root, chosen, row))));
            return;
        }
        for (int side = 0; side < 2; side++) {
            double[] factor = rows.get(row).startFactor(side);
            double[] slope = factor.clone();
            slope[0] = 0;
            slope[1] = 0;
            if (ComplexVectors.norm(rest(slope, chosenSlopes, row)) > Tolerance.PARALLEL) {
                chosenSlopes[row] = ComplexVectors.normalize(slope);
                chosen[row] = ComplexVectors.normalize(rest(factor.clone(), chosen, row));
                choose(row + 1);
            }
        }
    }

    private static double[] rest(double[] vector, double[][] basis, int count) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < count; i++) {
                ComplexVectors.reject(vector, basis[i]);
            }
        }
        return vector;
    }
}
