package trammel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A B-spline at one place, with a position and a positive weight for each control point. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record PlacedSpline(Knots knots, List<double[]> points, double[] weights) implements PlacedCurve {
    @Override
    public double[] at(double parameter) {
        List<Knots.Piece> pieces = knots.pieces();
        int low = 0;
        for (int high = pieces.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (parameter < pieces.get(middle).to()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Knots.Piece piece = pieces.get(low);
        double share = (parameter - piece.from()) / (piece.to() - piece.from());
        double[][] row = bezier(piece);
        for (int left = row.length - 1; left > 0; left--) {
            for (int i = 0; i < left; i++) {
                for (int k = 0; k < 3; k++) {
                    row[i][k] = (1 - share) * row[i][k] + share * row[i + 1][k];
                }
            }
        }
        return new double[] {row[0][0] / row[0][2], row[0][1] / row[0][2]};
    }

    /** The Bézier points of a piece, each as x and y times its weight, and that weight. */
    private double[][] bezier(Knots.Piece piece) {
        double[][] row = new double[piece.shares().length][3];
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < row.length; j++) {
                int point = piece.points()[j];
                double share = piece.shares()[i][j] * weights[point];
                row[i][0] += share * points.get(point)[0];
                row[i][1] += share * points.get(point)[1];
                row[i][2] += share;
            }
        }
        return row;
    }

    /** The Bézier points of all its pieces in turn, with the point that two pieces share given once. */
    public List<double[]> bezierChain() {
        List<double[]> chain = new ArrayList<>();
        for (Knots.Piece piece : knots.pieces()) {
            Arrays.stream(bezier(piece)).skip(chain.isEmpty() ? 0 : 1).forEach(chain::add);
        }
        return chain;
    }

    /** The same curve as a spline that runs from its first control point to its last: itself, or else the chain of its Bézier pieces. */
    public PlacedSpline clamped() {
        if (knots.isClamped(true) && knots.isClamped(false)) {
            return this;
        }
        List<double[]> weighted = bezierChain();
        return new PlacedSpline(
                knots.ofPieces(),
                weighted.stream()
                        .map(point -> new double[] {point[0] / point[2], point[1] / point[2]})
                        .toList(),
                weighted.stream().mapToDouble(point -> point[2]).toArray());
    }

    @Override
    public double[] breaks() {
        int each = 2 * knots.degree() - 1;
        double[] breaks = new double[each * knots.pieces().size() + 1];
        breaks[breaks.length - 1] = knots.to();
        for (int i = 0; i < breaks.length - 1; i++) {
            Knots.Piece piece = knots.pieces().get(i / each);
            breaks[i] = piece.from() + (piece.to() - piece.from()) * (i % each) / each;
        }
        return breaks;
    }

    @Override
    public boolean isClosed() {
        return knots.isPeriodic();
    }

    /** Whether its weights differ. */
    public boolean isRational() {
        return Arrays.stream(weights).anyMatch(weight -> weight != weights[0]);
    }
}
