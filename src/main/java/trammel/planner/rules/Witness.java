package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.RowEchelon;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Variable;

/**
 * Picks independent rows where the guide cannot show them: in a singular figure a needed row looks dependent, and in a
 * drawing that is no figure a row that follows from the others looks needed. A point starts in general position and is
 * moved onto each row that is kept, so each further row is judged at a general point of those before it.
 */
final class Witness {
    /** Each row that is kept costs a solve. With more variables than this, the point stays where it starts. */
    private static final int MOST_MOVED = 40;

    private final Frame frame;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> kept = new ArrayList<>();
    private double[] point;

    private Witness(Frame frame, List<Row> rows) {
        this.frame = frame;
        for (Row row : rows) {
            for (Variable variable : row.variables()) {
                if (columns.putIfAbsent(variable.key(), variables.size()) == null) {
                    variables.add(variable);
                }
            }
        }
        double size = frame.system.size();
        this.point = variables.stream()
                .mapToDouble(
                        each -> frame.drawn(each) + Tolerance.GENERAL_POSITION * size * each.jitter() * each.unit(size))
                .toArray();
    }

    /** The rows that are independent of those before them. */
    static List<Row> independent(Frame frame, List<Row> rows) {
        Witness witness = new Witness(frame, rows);
        RowEchelon span = RowEchelon.bounded(witness.point.length);
        for (Row row : rows) {
            if (witness.add(span, row)) {
                witness.kept.add(row);
                if (witness.point.length <= MOST_MOVED && witness.moveOntoKept()) {
                    span.truncate(0);
                    witness.kept.forEach(each -> witness.add(span, each));
                }
            }
        }
        return witness.kept;
    }

    private boolean add(RowEchelon span, Row row) {
        int[] used = Arrays.stream(row.variables())
                .mapToInt(each -> columns.getOrDefault(each.key(), 0))
                .toArray();
        return span.add(used, row.at(frame, this::valueOf).slopes(), Tolerance.DEPENDENT);
    }

    private double valueOf(Expr expr) {
        return expr.evaluate(name ->
                columns.containsKey(name) ? point[columns.getOrDefault(name, 0)] : frame.drawn(Expr.name(name)));
    }

    private boolean moveOntoKept() {
        Equations.Workspace system =
                new Equations(kept.stream().map(Row::expr).toList(), List.copyOf(columns.keySet())).workspace();
        system.setParameters(name -> frame.drawn(Expr.name(name)));
        double[] moved = point.clone();
        boolean[] angles = new boolean[moved.length];
        double[] weights = new double[moved.length];
        for (int i = 0; i < moved.length; i++) {
            angles[i] = variables.get(i).kind() == Variable.Kind.HEADING;
            weights[i] = 1;
        }
        boolean found = new Newton(system, angles, weights).solve(moved, frame.system.size());
        point = found ? moved : point;
        return found;
    }
}
