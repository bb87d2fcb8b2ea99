package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trammel.geometry.RootTolerance;
import trammel.geometry.Tolerance;

/** A square system of quadrics with its linear equations solved away, and the way back to the original unknowns. */
final class QuadricSystem {

    private final List<Quadric> rows;
    private final List<Unknown> unknowns;
    private final List<Quadric> nonNegative;
    private final List<Quadric> nonZero;

    /** Each variable, in terms of those that remain. */
    private final Affine[] solved;

    private final List<Integer> remaining = new ArrayList<>();
    private boolean contradictory;

    /** An angle is its variable and the next, cosine and sine; a length is its variable, in units from an origin. */
    record Unknown(int variable, boolean angle, double origin, double unit) {}

    QuadricSystem(
            List<Quadric> rows, int variables, List<Unknown> unknowns, List<Quadric> nonNegative, List<Quadric> nonZero)
            throws Undecided {
        this.rows = new ArrayList<>(rows);
        this.unknowns = unknowns;
        this.nonNegative = nonNegative;
        this.nonZero = nonZero;
        this.solved =
                IntStream.rangeClosed(0, variables).mapToObj(Affine::variable).toArray(Affine[]::new);
        IntStream.rangeClosed(1, variables).forEach(remaining::add);
        Spheres.subtract(this.rows);
        eliminateLinearRows();
    }

    private void eliminateLinearRows() throws Undecided {
        double[] sizes = rows.stream().mapToDouble(Quadric::size).toArray();
        boolean[] used = new boolean[sizes.length];
        boolean dependent = false;
        for (int row = 0; row < sizes.length; row++) {
            if (used[row] || !rows.get(row).isLinear()) {
                continue;
            }
            used[row] = true;
            Affine form = rows.get(row).rest();
            int variable = form.leading();
            if (form.slope() <= RootTolerance.NIL_SLOPE * sizes[row]) {
                boolean impossible = variable == 0 && Math.abs(form.get(0)) > RootTolerance.SLACK * sizes[row];
                contradictory |= impossible;
                dependent = true;
                continue;
            }
            Affine value = form.without(variable).times(-1 / form.get(variable));
            rows.replaceAll(other -> other.uses(variable) ? other.substitute(variable, value) : other);
            for (int i = 0; i < solved.length; i++) {
                solved[i] = solved[i].substitute(variable, value);
            }
            remaining.remove(Integer.valueOf(variable));
            row = -1; // an earlier row may have become linear
        }
        if (dependent && !contradictory) {
            throw new Undecided("the equations of a numeric step are not independent for these values");
        }
        for (int row = sizes.length - 1; row >= 0; row--) {
            if (used[row]) {
                rows.remove(row);
            }
        }
    }

    /** Whether its linear equations alone rule out every root. */
    boolean isContradictory() {
        return contradictory;
    }

    List<Quadric> rows() {
        return rows;
    }

    /** The variables that the rows still use, one for each row. */
    List<Integer> remaining() {
        return remaining;
    }

    /** How far from the origin the roots typically are, in units, judged by the rows that hold only lengths. */
    double reach() {
        List<Integer> others = new ArrayList<>(remaining);
        unknowns.stream().filter(u -> !u.angle()).forEach(u -> others.remove(Integer.valueOf(u.variable())));
        double[] reaches = rows.stream()
                .filter(row -> others.stream().noneMatch(row::uses))
                .mapToDouble(row -> Math.max(
                        row.rest().slope() / row.curvature() / 2,
                        Math.sqrt(Math.abs(row.rest().get(0)) / row.curvature())))
                .filter(reach -> reach > 0)
                .sorted()
                .toArray();
        return reaches.length == 0 ? 1 : reaches[reaches.length / 2];
    }

    /** The original unknowns, given the remaining variables. */
    double[] unknownsAt(double[] values) {
        double[] all = allVariables(values);
        return unknowns.stream()
                .mapToDouble(u -> u.angle()
                        ? Math.toDegrees(Math.atan2(all[u.variable() + 1], all[u.variable()]))
                        : u.origin() + u.unit() * all[u.variable()])
                .toArray();
    }

    /** Whether a root of the quadrics takes a square root to be negative, or divides by zero. */
    boolean isExtraneous(double[] values) {
        double[] all = allVariables(values);
        return nonNegative.stream().anyMatch(term -> term.at(all) < -RootTolerance.SLACK * term.size())
                || nonZero.stream().anyMatch(term -> Math.abs(term.at(all)) < Tolerance.ROUNDING * term.size());
    }

    private double[] allVariables(double[] values) {
        double[] point = new double[solved.length];
        point[0] = 1;
        for (int i = 0; i < values.length; i++) {
            point[remaining.get(i)] = values[i];
        }
        return IntStream.range(0, solved.length)
                .mapToDouble(i -> solved[i].at(point))
                .toArray();
    }
}
