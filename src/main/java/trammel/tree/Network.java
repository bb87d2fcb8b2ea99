package trammel.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/** A problem's equations in the numbers of its figure, for fitting any part of it. Immutable. */
final class Network {
    /**
     * One equation, as a length.
     *
     * @param soft whether it is a measurement
     * @param reads the indices in the layout of the numbers in it, but for the dimensions
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Row(Expr expr, boolean angular, boolean soft, int[] reads) {}

    final List<Row> rows = new ArrayList<>();
    private final Layout layout;
    private final double tolerance;

    /** For each number, the rows that read it. */
    private final List<List<Integer>> readers = new ArrayList<>();

    Network(Problem problem) {
        this.layout = problem.layout();
        this.tolerance = problem.setting().tolerance();
        IntStream.range(0, layout.width()).forEach(index -> readers.add(new ArrayList<>()));
        for (Constraint constraint : problem.allConstraints()) {
            boolean measured = problem.setting().measures(constraint);
            for (Condition condition : constraint.conditions()) {
                boolean angular = condition.kind() == Condition.Kind.ANGLE;
                if (condition.isEquation()) {
                    add(row(condition.expr(), angular, measured && !angular));
                }
            }
        }
        for (Shape shape : problem.shapes()) {
            if (shape.kind() == Shape.Kind.LINE) {
                add(row(shape.span().length().plus(-1), true, false));
            }
            for (int axis = 0;
                    axis < 2 && shape.sort() == Sort.CIRCLE && !shape.parts().isEmpty();
                    axis++) {
                add(row(shape.field(axis).minus(shape.at().get(axis)), false, false));
            }
        }
    }

    private void add(Row row) {
        for (int index : row.reads) {
            readers.get(index).add(rows.size());
        }
        rows.add(row);
    }

    Row row(Expr expr, boolean angular, boolean soft) {
        return new Row(expr, angular, soft, readBy(expr));
    }

    /** The numbers in an expression that a fit may move. */
    int[] readBy(Expr expr) {
        IntStream.Builder reads = IntStream.builder();
        expr.visitNames(name -> {
            int index = layout.indexOf(name), number = index - layout.numbersOffset();
            if (number < 0 || number >= layout.dimensionCount()) {
                reads.add(index);
            }
        });
        return reads.build().distinct().toArray();
    }

    /** The rows that read some of these numbers, and no number that is not allowed. */
    List<Row> touching(BitSet numbers, IntPredicate allowed) {
        BitSet found = new BitSet();
        numbers.stream().forEach(index -> readers.get(index).forEach(found::set));
        return found.stream()
                .mapToObj(rows::get)
                .filter(row -> IntStream.of(row.reads).allMatch(allowed))
                .toList();
    }

    /**
     * Moves some numbers of a figure to the least squares of some rows, with the others held.
     *
     * @return whether the exact rows hold there, and the measurements miss by no more than the tolerance in the mean. If not, no figure near
     *     this one has each of them within the tolerance
     */
    boolean fit(List<Row> some, IntPredicate moves, double[] numbers, double size) {
        List<Expr> expressions = new ArrayList<>();
        BitSet unknown = new BitSet();
        boolean[] soft = new boolean[some.size()];
        int measurements = 0;
        for (Row row : some) {
            soft[expressions.size()] = row.soft;
            measurements += row.soft ? 1 : 0;
            expressions.add(row.expr
                    .replaceNames(name -> {
                        int index = layout.indexOf(name), number = index - layout.numbersOffset();
                        boolean moved = (number < 0 || number >= layout.dimensionCount()) && moves.test(index);
                        unknown.set(index, moved);
                        return moved ? Expr.numbered(index) : Expr.of(numbers[index]);
                    })
                    .times(row.angular ? size : 1));
        }
        int[] indices = unknown.stream().toArray();
        double[] x = IntStream.of(indices).mapToDouble(index -> numbers[index]).toArray();
        Equations.Workspace system = new Equations(
                        expressions,
                        IntStream.of(indices)
                                .mapToObj(index -> Expr.numbered(index).name())
                                .toList())
                .workspace();
        boolean exact = x.length == 0
                || (measurements > 0
                        ? newton(system).fit(x, size, soft)
                        : newton(system).solve(x, size));
        IntStream.range(0, x.length).forEach(i -> numbers[indices[i]] = x[i]);
        system.evaluate(x);
        double squares = 0;
        for (int row = 0; row < soft.length; row++) {
            squares += soft[row] ? system.residual(row) * system.residual(row) : 0;
            exact &= soft[row] || x.length > 0 || Math.abs(system.residual(row)) <= Tolerance.HOLDS * size;
        }
        return exact && Math.sqrt(squares / Math.max(1, measurements)) <= tolerance + Tolerance.ROUNDING * size;
    }

    private static Newton newton(Equations.Workspace system) {
        return new Newton(system).withLeastSlope(Tolerance.FLATTEST_CHECK);
    }
}
