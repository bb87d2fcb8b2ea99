package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.plan.Plan;

/** The constraints' equations to first order at one figure. A line's turn counts as the arc that it sweeps. */
final class Jacobian {
    /** One equation, scaled to a largest slope of 1, with its columns in rising order. */
    static final class Row {
        final Constraint owner;
        final int[] columns;
        final double[] slopes;
        final double residual;
        /** Whether it is the same equation at every figure. */
        final boolean linear;

        final boolean angular;

        private Row(
                Constraint owner, int[] columns, double[] slopes, double residual, boolean linear, boolean angular) {
            this.owner = owner;
            this.columns = columns;
            this.slopes = slopes;
            this.residual = residual;
            this.linear = linear;
            this.angular = angular;
        }

        double dot(double[] motion) {
            double sum = 0;
            for (int i = 0; i < columns.length; i++) {
                sum += slopes[i] * motion[columns[i]];
            }
            return sum;
        }
    }

    final Problem problem;
    final Coordinates coordinates;
    /** The figure, with each line's own point moved to where the line passes the figure's middle. */
    final Figure figure;

    final double size;
    final double middleX;
    final double middleY;
    final double middleZ;

    private final Gradient gradient;
    private final Contacts contacts;
    /** For each number of a line, where that line's numbers start; otherwise -1. */
    private final int[] lineStarts;

    private final double[] sums;
    private int[] touched = new int[32];
    private int touchedCount;
    private boolean namesLine;

    Jacobian(Problem problem, Plan order, Figure at) {
        this.problem = problem;
        coordinates = new Coordinates(problem, order);
        size = at.size();
        double[] numbers = at.numbers();
        double x = 0, y = 0, z = 0, count = 0;
        for (Shape shape : problem.shapes()) {
            if (shape.sort().hasPosition()) {
                int offset = at.layout().offset(shape);
                x += numbers[offset];
                y += numbers[offset + 1];
                z += shape.axes() == 3 ? numbers[offset + 2] : 0;
                count++;
            }
        }
        middleX = x / Math.max(1, count);
        middleY = y / Math.max(1, count);
        middleZ = z / Math.max(1, count);
        lineStarts = new int[numbers.length];
        Arrays.fill(lineStarts, -1);
        for (Shape shape : problem.shapes()) {
            if (shape.kind() == Shape.Kind.LINE) {
                centre(numbers, at.layout().offset(shape));
            }
        }
        figure = new Figure(at.layout(), numbers);
        gradient = new Gradient(at.layout(), numbers);
        contacts = new Contacts(problem, figure);
        sums = new double[coordinates.count()];
    }

    private void centre(double[] numbers, int line) {
        Arrays.fill(lineStarts, line, line + 4, line);
        double along =
                (middleX - numbers[line]) * numbers[line + 2] + (middleY - numbers[line + 1]) * numbers[line + 3];
        numbers[line] += along * numbers[line + 2];
        numbers[line + 1] += along * numbers[line + 3];
    }

    /** The rows of some constraints, those of each side by side. */
    List<Row> rows(List<Constraint> constraints) {
        List<Row> rows = new ArrayList<>();
        constraints.forEach(constraint -> rows.addAll(rows(constraint)));
        return rows;
    }

    List<Row> rows(Constraint constraint) {
        List<Row> rows = new ArrayList<>(2);
        for (Condition condition : contacts.regular(constraint)) {
            if (condition.isEquation()) {
                rows.add(row(constraint, condition));
            }
        }
        return rows;
    }

    /** How each coordinate changes from this figure to one nearby. */
    double[] motionTo(Figure other) {
        double[] motion = new double[coordinates.count()];
        for (int i = 0; i < lineStarts.length; i++) {
            int column = coordinates.at(i);
            if (lineStarts[i] == i) {
                double dx = other.number(i + 2), dy = other.number(i + 3);
                double cos = figure.number(i + 2) * dx + figure.number(i + 3) * dy;
                motion[column] =
                        (dx * (other.number(i + 1) - figure.number(i + 1)) - dy * (other.number(i) - figure.number(i)))
                                / cos;
                motion[coordinates.at(i + 1)] = size * (figure.number(i + 2) * dy - figure.number(i + 3) * dx) / cos;
            } else if (column >= 0 && lineStarts[i] < 0) {
                motion[column] = other.number(i) - figure.number(i);
            }
        }
        return motion;
    }

    private Row row(Constraint owner, Condition condition) {
        double residual = gradient.evaluate(condition.expr());
        touchedCount = 0;
        namesLine = false;
        gradient.differentiate(this::add);
        Arrays.sort(touched, 0, touchedCount);
        double largest = 0;
        for (int i = 0; i < touchedCount; i++) {
            largest = Math.max(largest, Math.abs(sums[touched[i]]));
        }
        boolean angular = condition.kind() == Condition.Kind.ANGLE;
        double unit = angular ? 1 / size : 1;
        // A written equation has no natural scale against which its slopes could be called nil.
        boolean written = owner.predicate().name().equals(Predicates.EQUATION);
        boolean flat = !(largest > (written ? 0 : Tolerance.DEPENDENT * unit));
        int[] columns = new int[touchedCount];
        double[] slopes = new double[touchedCount];
        int count = 0;
        for (int i = 0; i < touchedCount; i++) {
            if (!flat && Math.abs(sums[touched[i]]) > Tolerance.ROUNDING * largest) {
                columns[count] = touched[i];
                slopes[count++] = sums[touched[i]] / largest;
            }
            sums[touched[i]] = 0;
        }
        boolean linear = gradient.isLinear() && !namesLine && Double.isFinite(residual);
        return new Row(
                owner,
                Arrays.copyOf(columns, count),
                Arrays.copyOf(slopes, count),
                residual / (flat ? unit : largest),
                linear,
                angular);
    }

    private void add(int index, double slope) {
        int line = lineStarts[index];
        if (line < 0) {
            addTo(coordinates.at(index), slope);
            return;
        }
        namesLine = true;
        int field = index - line;
        double normal = field % 2 == 0 ? -figure.number(line + 3) : figure.number(line + 2);
        addTo(coordinates.at(line + field / 2), slope * normal / (field < 2 ? 1 : size));
    }

    private void addTo(int column, double slope) {
        if (column >= 0) {
            touched = touchedCount < touched.length ? touched : Arrays.copyOf(touched, 2 * touchedCount);
            touched[touchedCount++] = column;
            sums[column] += slope;
        }
    }
}
