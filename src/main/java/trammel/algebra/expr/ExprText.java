package trammel.algebra.expr;

import java.math.BigDecimal;
import java.math.MathContext;
import trammel.geometry.Tolerance;

/** Writes expressions and numbers as the language reads them. */
public final class ExprText {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGNED = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private ExprText() {}

    /** A number with full precision, and no needless ".0". */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** A number to six significant digits, for messages. */
    public static String rounded(double value) {
        return rounded(value, 6);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal near = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= Tolerance.PLAIN_DECIMAL && size < 1e15)
                ? near.toPlainString()
                : exact(near.doubleValue());
    }

    static String of(Expr expr) {
        StringBuilder text = new StringBuilder();
        write(expr, SUM, text);
        return text.toString();
    }

    private static void write(Expr expr, int least, StringBuilder text) {
        int rank = rank(expr);
        if (rank < least) {
            text.append('(');
            write(expr, SUM, text);
            text.append(')');
        } else if (!(expr instanceof Expr.Apply node)) {
            text.append(expr instanceof Expr.Name name ? name.name() : exact(((Expr.Constant) expr).value()));
        } else if (node.op().isFunction()) {
            text.append(node.op().symbol()).append('(');
            write(node.left(), SUM, text);
            if (node.op().arity() == 2) {
                write(node.right(), SUM, text.append(", "));
            }
            text.append(')');
        } else if (node.op() == Op.NEG) {
            write(node.left(), PRODUCT, text.append('-'));
        } else {
            write(node.left(), rank == POWER ? ATOM : rank, text);
            text.append(rank == POWER ? "^" : " " + node.op().symbol() + " ");
            write(node.right(), rank == PRODUCT ? POWER : rank + 1, text);
        }
    }

    private static int rank(Expr expr) {
        if (!(expr instanceof Expr.Apply node)) {
            return expr instanceof Expr.Constant constant && constant.value() < 0 ? SIGNED : ATOM;
        }
        return switch (node.op()) {
            case ADD, SUB -> SUM;
            case MUL, DIV -> PRODUCT;
            case NEG -> SIGNED;
            case POW -> POWER;
            default -> ATOM;
        };
    }
}
