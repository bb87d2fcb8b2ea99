package trammel.format.gcs;

import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.algebra.expr.Op;

/** Evaluates what depends only on dimensions, and reports each value that is not a finite number. */
final class Constants {
    static final String DIVISION_BY_ZERO = "division by zero";

    private final Symbols symbols;
    private final Faults faults;

    Constants(Symbols symbols, Faults faults) {
        this.symbols = symbols;
        this.faults = faults;
    }

    /** The value of an expression that is one number; otherwise NaN. */
    static double of(Expr expr) {
        return expr instanceof Expr.Constant constant ? constant.value() : Double.NaN;
    }

    static String whyNotFinite(Op op, double a, double b) {
        if (((op == Op.DIV || op == Op.MOD) && b == 0) || (op == Op.POW && a == 0)) {
            return DIVISION_BY_ZERO;
        }
        String text = op.isFunction()
                ? op.symbol() + "(" + ExprText.rounded(a) + (op.arity() == 2 ? ", " + ExprText.rounded(b) : "") + ")"
                : (a < 0 ? "(" + ExprText.rounded(a) + ")" : ExprText.rounded(a)) + " " + op.symbol() + " "
                        + ExprText.rounded(b);
        return text + " is not a finite number";
    }

    /** Its value; NaN if it depends on the figure, or after a fault. */
    double value(Operand operand) {
        return operand.bare() != null ? operand.bare().value : value(operand.expr(), operand.start());
    }

    /** As {@link #value}, for a number that geometry is made from. */
    double bounded(Operand operand) {
        double value = value(operand);
        if (Math.abs(value) > Format.MAX_MAGNITUDE) {
            faults.add(operand.start(), Format.TOO_LARGE_A_NUMBER);
        }
        return value;
    }

    private double value(Expr expr, int offset) {
        if (expr instanceof Expr.Name name) {
            Symbol symbol = symbols.find(name.name());
            return symbol == null ? Double.NaN : symbol.value;
        }
        if (!(expr instanceof Expr.Apply node)) {
            return finite(of(expr), offset);
        }
        double a = value(node.left(), offset);
        double b = value(node.right(), offset);
        if (b == 0 && (node.op() == Op.DIV || node.op() == Op.MOD)) {
            faults.add(offset, DIVISION_BY_ZERO + ": " + brief(node.right()) + " is 0");
            return Double.NaN;
        }
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        double value = node.op().apply(a, b);
        if (!Double.isFinite(value)) {
            faults.add(offset, whyNotFinite(node.op(), a, b));
            return Double.NaN;
        }
        return value;
    }

    /** Folding can multiply two large factors of a name into one that overflows. */
    private double finite(double value, int offset) {
        if (Double.isFinite(value)) {
            return value;
        }
        faults.add(offset, "a factor of this value is too large");
        return Double.NaN;
    }

    private static String brief(Expr divisor) {
        return divisor.size() < 10 ? divisor.text() : "the divisor";
    }
}
