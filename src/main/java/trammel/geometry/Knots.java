package trammel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The degree and knots of a B-spline, cut into Bézier pieces. Immutable. */
public final class Knots {
    /** The most that CAD kernels allow. */
    public static final int HIGHEST_DEGREE = 25;

    /**
     * The stretch between two knots that differ.
     *
     * @param points the control points that act on it, by their positions
     * @param shares for each of its Bézier points, how much each of those control points adds to it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Piece(double from, double to, int[] points, double[][] shares) {}

    /** Knots that make no spline. */
    public static final class Fault extends Exception {
        private static final long serialVersionUID = 1;

        /** The position of the knot at fault; -1 if no single one is. */
        public final int knot;

        private Fault(int knot, String cause) {
            super(cause, null, false, false);
            this.knot = knot;
        }
    }

    private final int count;
    private final int degree;
    private final boolean periodic;
    private final double[] knots;
    private final List<Piece> pieces = new ArrayList<>();

    private Knots(int count, int degree, boolean periodic, double[] knots) {
        this.count = count;
        this.degree = degree;
        this.periodic = periodic;
        this.knots = knots;
        for (int span = degree; span < (periodic ? count + degree : count); span++) {
            if (knot(span) < knot(span + 1)) {
                pieces.add(piece(span));
            }
        }
    }

    /** Even knots from 0 to 1. An open spline then runs from its first control point to its last. */
    public static Knots even(int count, int degree, boolean periodic) {
        double[] knots = new double[count + 1 + (periodic ? 0 : degree)];
        Arrays.setAll(
                knots,
                i -> periodic
                        ? (double) i / count
                        : Math.max(0, Math.min(1, (i - degree) / (double) (count - degree))));
        return new Knots(count, degree, periodic, knots);
    }

    /** Takes the knots of a spline with so many control points, each written out as often as it counts. */
    public static Knots of(int count, int degree, boolean periodic, double[] knots) throws Fault {
        int wanted = count + 1 + (periodic ? 0 : degree);
        if (knots.length != wanted) {
            throw new Fault(
                    -1,
                    (periodic
                                    ? "a periodic spline of " + count + " points"
                                    : "a spline of " + count + " points and degree " + degree)
                            + " needs " + wanted + " knots, not " + knots.length);
        }
        for (int i = 1; i < wanted; i++) {
            if (knots[i] < knots[i - 1]) {
                throw new Fault(i, "a knot cannot be less than the one before it");
            }
        }
        Knots made = new Knots(count, degree, periodic, knots.clone());
        if (made.pieces.isEmpty()) {
            throw new Fault(-1, "these knots leave the spline no stretch to run over");
        }
        for (int i = 0; i < wanted; i++) {
            int at = periodic ? i + degree : i;
            boolean inner = periodic || (knots[i] > made.from() && knots[i] < made.to());
            int most = inner ? degree : degree + 1;
            if (at >= most && made.knot(at - most) == knots[i]) {
                throw new Fault(
                        i,
                        "a spline of degree " + degree + " can have " + (inner ? "an inner" : "an end")
                                + " knot at most " + (most == 1 ? "once" : most + " times")
                                + (inner ? ", or it would come apart there" : ""));
            }
        }
        return made;
    }

    public int degree() {
        return degree;
    }

    public boolean isPeriodic() {
        return periodic;
    }

    /** As {@link #of} takes them. */
    public double[] knots() {
        return knots.clone();
    }

    /** The knots of the open spline whose control points are the Bézier points of its pieces. */
    Knots ofPieces() {
        double[] all = new double[(pieces.size() + 1) * degree + 2];
        Arrays.setAll(all, i -> i > pieces.size() * degree ? to() : pieces.get(Math.max(0, i - 1) / degree).from);
        return new Knots(pieces.size() * degree + 1, degree, false, all);
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** The parameter at its start. */
    public double from() {
        return pieces.get(0).from;
    }

    /** The parameter at its end. */
    public double to() {
        return pieces.get(pieces.size() - 1).to;
    }

    /** Whether it starts at its first control point, or else whether it ends at its last. */
    public boolean isClamped(boolean start) {
        return !periodic && (start ? knots[0] == knots[degree] : knots[count] == knots[count + degree]);
    }

    private double knot(int index) {
        if (!periodic) {
            return knots[index];
        }
        int turns = Math.floorDiv(index - degree, count), own = index - degree - turns * count;
        // Counted from the nearer end, so that the last knot is met exactly.
        return turns > 0
                ? knots[count] + (knots[own] - knots[0]) + (turns - 1) * (knots[count] - knots[0])
                : turns < 0
                        ? knots[0] - (knots[count] - knots[own]) + (turns + 1) * (knots[count] - knots[0])
                        : knots[own];
    }

    /** Each Bézier point is the blossom at the two ends, which de Boor's algorithm gives. */
    private Piece piece(int span) {
        double[][] shares = new double[degree + 1][];
        for (int point = 0; point <= degree; point++) {
            double[][] row = new double[degree + 1][degree + 1];
            for (int j = 0; j <= degree; j++) {
                row[j][j] = 1;
            }
            for (int round = 1; round <= degree; round++) {
                double at = knot(round <= point ? span + 1 : span);
                for (int j = degree; j >= round; j--) {
                    double low = knot(span - degree + j), share = (at - low) / (knot(span + 1 + j - round) - low);
                    for (int k = 0; k <= degree; k++) {
                        row[j][k] = (1 - share) * row[j - 1][k] + share * row[j][k];
                    }
                }
            }
            shares[point] = row[degree];
        }
        int[] points = new int[degree + 1];
        Arrays.setAll(points, j -> (span - degree + j) % count);
        return new Piece(knot(span), knot(span + 1), points, shares);
    }
}
