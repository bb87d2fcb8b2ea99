package trammel.analysis.diagnose;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Predicate;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;

/** Counts the freedoms that only shift, turn or scale the whole figure. */
final class Gauge {
    private static final int TURN = 2;
    private static final int SCALE = 3;

    /** After a shift in z, space adds the turns about x and y. */
    private static final int ROLL = 5, PITCH = 6;

    private final int similarities;
    private final Jacobian jacobian;
    /** How each column moves under a shift in x, a shift in y, a turn and a scaling. */
    private final double[][] motions;
    /** An unknown may take whatever value a motion needs, so each has a place after those. */
    private final Map<Integer, Integer> unknownPlaces = new HashMap<>();

    private final RowEchelon forbidden;

    private Gauge(Jacobian jacobian) {
        this.jacobian = jacobian;
        similarities = jacobian.problem.setting().spatial() ? PITCH + 1 : SCALE + 1;
        motions = new double[similarities][jacobian.coordinates.count()];
        jacobian.problem.shapes().forEach(this::setMotions);
        for (Unknown unknown : jacobian.problem.unknowns()) {
            int column = jacobian.coordinates.at(jacobian.problem.layout().indexOf(unknown.name()));
            unknownPlaces.put(column, similarities + unknownPlaces.size());
        }
        forbidden = new RowEchelon(similarities + unknownPlaces.size());
    }

    static int count(Jacobian jacobian) {
        return new Gauge(jacobian).count();
    }

    private int count() {
        int width = similarities + unknownPlaces.size();
        boolean scaled = false;
        for (Constraint constraint : jacobian.problem.constraints()) {
            if (forbidden.rank() == width) {
                return 0;
            }
            if (scaled && isBar(constraint)) {
                continue;
            }
            scaled |= isBar(constraint) && jacobian.figure.evaluate(constraint.number()) > 0;
            jacobian.rows(constraint).forEach(this::forbid);
            if (holdsHeading(constraint) && isAtItsGreatest(constraint)) {
                int own =
                        List.of("dz", "dx", "dy").indexOf(constraint.predicate().name());
                IntStream.of(TURN, ROLL, PITCH)
                        .filter(turn -> turn < similarities
                                && turn != List.of(TURN, ROLL, PITCH).get(own))
                        .forEach(turn -> forbidden.add(new int[] {turn}, new double[] {1}, Tolerance.DEPENDENT));
            }
        }
        // Only what moves something counts: a lone point has no turn.
        int before = forbidden.rank();
        for (int column = 0; column < jacobian.coordinates.count() && forbidden.rank() < width; column++) {
            int own = column;
            add(
                    IntStream.range(0, similarities).toArray(),
                    Arrays.stream(motions).mapToDouble(motion -> motion[own]).toArray());
        }
        return forbidden.rank() - before;
    }

    /** A given distance between two points forbids scaling alone, so one stands for all. */
    private static boolean isBar(Constraint c) {
        return c.predicate().signature().equals("PPk")
                && !c.predicate().has(Predicate.Trait.ABSOLUTE)
                && c.number() instanceof Expr.Constant
                && !c.shape(0).isFrame()
                && !c.shape(1).isFrame();
    }

    /** A level dx or upright dy is at its greatest, so to first order it would seem to let the figure turn. */
    private boolean holdsHeading(Constraint constraint) {
        String name = constraint.predicate().name();
        return (name.equals("dx") || name.equals("dy") || name.equals("dz"))
                && !constraint.shape(0).isFrame()
                && !constraint.shape(1).isFrame()
                && constraint.number().names().stream()
                        .allMatch(each -> jacobian.problem.dimensions().indexOf(each) >= 0);
    }

    /** In space, a difference along one axis forbids both other turns only if the points differ along no other. */
    private boolean isAtItsGreatest(Constraint c) {
        return !jacobian.problem.setting().spatial()
                || jacobian.figure.evaluate(c.at(1).minus(c.at(0)).length())
                                - Math.abs(jacobian.figure.evaluate(c.number()))
                        <= Tolerance.SAME * jacobian.size;
    }

    private void forbid(Jacobian.Row row) {
        int[] places = new int[similarities + row.columns.length];
        double[] slopes = new double[places.length];
        for (int i = 0; i < similarities; i++) {
            places[i] = i;
            slopes[i] = row.dot(motions[i]);
        }
        // Where the figure is only a sketch, its error grows with it and forbids nothing.
        slopes[SCALE] -= row.angular ? 0 : row.residual / jacobian.size;
        for (int i = 0; i < row.columns.length && !unknownPlaces.isEmpty(); i++) {
            Integer place = unknownPlaces.get(row.columns[i]);
            if (place != null) {
                places[similarities + i] = place;
                slopes[similarities + i] = row.slopes[i];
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
        } else if (shape.axes() == 3) {
            double z = (at[2] - jacobian.middleZ) / jacobian.size;
            set(shape, 0, 1, 0, -y, x, 0, 0, z);
            set(shape, 1, 0, 1, x, y, 0, -z, 0);
            set(shape, 2, 0, 0, 0, z, 1, y, -x);
        } else if (shape.parts().isEmpty()) {
            set(shape, 0, 1, 0, -y, x);
            set(shape, 1, 0, 1, x, y);
        }
        if (shape.sort() == Sort.CIRCLE) {
            set(shape, 2, 0, 0, 0, at[2] / jacobian.size);
        }
    }

    private void set(Shape shape, int field, double... moves) {
        for (int i = 0; i < similarities; i++) {
            motions[i][jacobian.coordinates.of(shape, field)] = moves[i];
        }
    }
}
