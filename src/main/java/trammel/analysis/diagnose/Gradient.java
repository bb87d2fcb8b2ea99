package trammel.analysis.diagnose;

import java.util.Arrays;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Layout;

/**
 * The value and the slopes of one expression at a figure, by a pass forward and a pass back. Each expression is
 * differentiated only once, so this is cheaper than building its symbolic derivatives.
 */
final class Gradient {
    /** Receives the slope along a number of the layout, once for each time that the expression names it. */
    interface Slopes {
        void add(int index, double slope);
    }

    private static final Expr.Name FIRST = Expr.name("first");
    private static final Expr.Name SECOND = Expr.name("second");

    private final Layout layout;
    private final double[] numbers;

    // For each node: the slope along its operands, their nodes, and its degree with 2 for all that is not linear.
    private double[] partials = new double[128];
    private int[] operands = new int[128];
    private double[] values = new double[64];
    private int[] degrees = new int[64];
    private int nodes;

    Gradient(Layout layout, double[] numbers) {
        this.layout = layout;
        this.numbers = numbers;
    }

    double evaluate(Expr expr) {
        nodes = 0;
        int root = visit(expr);
        return values[root];
    }

    /** Whether the expression last evaluated has the same slopes at every figure. */
    boolean isLinear() {
        return degrees[nodes - 1] <= 1;
    }

    /** Gives the slopes of the expression last evaluated. */
    void differentiate(Slopes slopes) {
        spread(nodes - 1, 1, slopes);
    }

    private void spread(int node, double slope, Slopes slopes) {
        if (degrees[node] == 0 || slope == 0) {
            return;
        }
        if (operands[2 * node] < 0) {
            slopes.add(operands[2 * node + 1], slope);
        } else {
            spread(operands[2 * node], slope * partials[2 * node], slopes);
            spread(operands[2 * node + 1], slope * partials[2 * node + 1], slopes);
        }
    }

    private int visit(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            int left = visit(apply.left());
            int right = visit(apply.right());
            int node = add(apply.op().apply(values[left], values[right]), degree(apply.op(), left, right), left, right);
            if (degrees[node] > 0) {
                setPartials(node, apply.op(), values[left], values[right]);
            }
            return node;
        }
        if (expr instanceof Expr.Name name) {
            int index = layout.indexOf(name);
            boolean dimension =
                    index >= layout.numbersOffset() && index < layout.numbersOffset() + layout.dimensionCount();
            return index < 0 ? add(Double.NaN, 0, -1, -1) : add(numbers[index], dimension ? 0 : 1, -1, index);
        }
        return add(((Expr.Constant) expr).value(), 0, -1, -1);
    }

    private int degree(Op op, int left, int right) {
        int sum = degrees[left] + degrees[right];
        return switch (op) {
            case ADD, SUB, NEG -> Math.max(degrees[left], degrees[right]);
            case MUL -> Math.min(2, sum);
            case DIV -> degrees[right] == 0 ? degrees[left] : 2;
            default -> sum == 0 ? 0 : 2;
        };
    }

    private void setPartials(int node, Op op, double a, double b) {
        double value = values[node];
        switch (op) {
            case ADD -> setPartials(node, 1, 1);
            case SUB -> setPartials(node, 1, -1);
            case MUL -> setPartials(node, b, a);
            case DIV -> setPartials(node, 1 / b, -value / b);
            case NEG -> setPartials(node, -1, 0);
            case HYPOT -> setPartials(node, value > 0 ? a / value : 0, value > 0 ? b / value : 0);
            default -> {
                Expr general = Expr.apply(op, FIRST, op.arity() == 1 ? Expr.ZERO : SECOND);
                setPartials(node, slope(general, FIRST, a, b), slope(general, SECOND, a, b));
            }
        }
    }

    private static double slope(Expr general, Expr.Name along, double a, double b) {
        return general.derivative(along).valueBy(name -> name.equals(FIRST) ? a : b);
    }

    private void setPartials(int node, double left, double right) {
        partials[2 * node] = left;
        partials[2 * node + 1] = right;
    }

    private int add(double value, int degree, int left, int right) {
        if (nodes == values.length) {
            values = Arrays.copyOf(values, 2 * nodes);
            degrees = Arrays.copyOf(degrees, 2 * nodes);
            partials = Arrays.copyOf(partials, 4 * nodes);
            operands = Arrays.copyOf(operands, 4 * nodes);
        }
        values[nodes] = value;
        degrees[nodes] = degree;
        operands[2 * nodes] = left;
        operands[2 * nodes + 1] = right;
        return nodes++;
    }
}
