package trammel.analysis.diagnose;

import java.util.HashMap;
import java.util.Map;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;

/** Counts the freedoms that only shift, turn or scale the whole figure. */
final class Gauge {
    private static final int SIMILARITIES = 4;
    private static final int TURN = 2;
    private static final int SCALE = 3;

    private final Jacobian jacobian;
    /** How each column moves under a shift in x, a shift in y, a turn and a scaling. */
    private final double[][] motions;
    /** An unknown may take whatever value a motion needs, so each has a place after those four. */
    private final Map<Integer, Integer> unknownPlaces = new HashMap<>();

    private final RowEchelon forbidden;

    private Gauge(Jacobian jacobian) {
        this.jacobian = jacobian;
        motions = new double[SIMILARITIES][jacobian.coordinates.count()];
        jacobian.problem.shapes().forEach(this::setMotions);
        for (Unknown unknown : jacobian.problem.unknowns()) {
            int column = jacobian.coordinates.at(jacobian.problem.layout().indexOf(unknown.name()));
            unknownPlaces.put(column, SIMILARITIES + unknownPlaces.size());
        }
        forbidden = new RowEchelon(SIMILARITIES + unknownPlaces.size());
    }

    static int count(Jacobian jacobian) {
        return new Gauge(jacobian).count();
    }

    private int count() {
        int width = SIMILARITIES + unknownPlaces.size();
        for (Constraint constraint : jacobian.problem.constraints()) {
            if (forbidden.rank() == width) {
                return 0;
            }
            jacobian.rows(constraint).forEach(this::forbid);
            if (holdsHeading(constraint)) {
                forbidden.add(new int[] {TURN}, new double[] {1}, Tolerance.DEPENDENT);
            }
        }
        // Only what moves something counts: a lone point has no turn.
        int before = forbidden.rank();
        for (int column = 0; column < jacobian.coordinates.count(); column++) {
            double[] moves = {motions[0][column], motions[1][column], motions[TURN][column], motions[SCALE][column]};
            add(new int[] {0, 1, TURN, SCALE}, moves);
        }
        return forbidden.rank() - before;
    }

    /** A level dx or upright dy is at its greatest, so to first order it would seem to let the figure turn. */
    private boolean holdsHeading(Constraint constraint) {
        String name = constraint.predicate().name();
        return (name.equals("dx") || name.equals("dy"))
                && !constraint.shape(0).isFrame()
                && !constraint.shape(1).isFrame()
                && constraint.number().names().stream()
                        .allMatch(each -> jacobian.problem.dimensions().indexOf(each) >= 0);
    }

    private void forbid(Jacobian.Row row) {
        int[] places = new int[SIMILARITIES + row.columns.length];
        double[] slopes = new double[places.length];
        for (int i = 0; i < SIMILARITIES; i++) {
            places[i] = i;
            slopes[i] = row.dot(motions[i]);
        }
        // Where the figure is only a sketch, its error grows with it and forbids nothing.
        slopes[SCALE] -= row.angular ? 0 : row.residual / jacobian.size;
        for (int i = 0; i < row.columns.length && !unknownPlaces.isEmpty(); i++) {
            Integer place = unknownPlaces.get(row.columns[i]);
            if (place != null) {
                places[SIMILARITIES + i] = place;
                slopes[SIMILARITIES + i] = row.slopes[i];
            }
        }
        add(places, slopes);
    }

    private void add(int[] places, double[] slopes) {
        double largest = 0;
        for (double slope : slopes) {
            largest = Math.max(largest, Math.abs(slope));
        }
        if (largest > AnalysisTolerance.NIL_RESISTANCE) {
            forbidden.add(places, slopes, AnalysisTolerance.NIL_RESISTANCE / largest);
        }
    }

    private void setMotions(Shape shape) {
        if (shape.width() == 0) {
            return;
        }
        double[] at = jacobian.figure.of(shape);
        double x = (at[0] - jacobian.middleX) / jacobian.size;
        double y = (at[1] - jacobian.middleY) / jacobian.size;
        if (shape.kind() == Shape.Kind.LINE) {
            set(shape, 0, -at[3], at[2], 0, at[2] * y - at[3] * x);
            set(shape, 1, 0, 0, 1, 0);
        } else if (shape.parts().isEmpty()) {
            set(shape, 0, 1, 0, -y, x);
            set(shape, 1, 0, 1, x, y);
        }
        if (shape.sort() == Sort.CIRCLE) {
            set(shape, 2, 0, 0, 0, at[2] / jacobian.size);
        }
    }

    private void set(Shape shape, int field, double... moves) {
        for (int i = 0; i < SIMILARITIES; i++) {
            motions[i][jacobian.coordinates.of(shape, field)] = moves[i];
        }
    }
}
