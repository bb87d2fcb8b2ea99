package trammel.algebra.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects like terms, so that {@code a + b - a} reads {@code b}. */
public final class Sums {
    private static final int MOST_TERMS = 64;

    private final List<Expr> atoms = new ArrayList<>(4);
    private double[] factors = new double[4];
    private double constant;
    private int constants;
    private boolean combined;

    private Sums() {}

    @SuppressWarnings("ReferenceEquality") // an untouched subtree is shared, not rebuilt
    public static Expr collect(Expr expr) {
        if (!(expr instanceof Expr.Apply node)) {
            return expr;
        }
        if (node.op() == Op.ADD || node.op() == Op.SUB) {
            Sums sum = new Sums();
            sum.add(expr, 1);
            return sum.combined ? sum.total() : expr;
        }
        Expr left = collect(node.left());
        Expr right = collect(node.right());
        return left == node.left() && right == node.right() ? expr : Expr.apply(node.op(), left, right);
    }

    @SuppressWarnings("ReferenceEquality") // collect gives back the very subtree if it changed nothing
    private void add(Expr expr, double factor) {
        Expr.Apply node = expr instanceof Expr.Apply apply ? apply : null;
        if (expr instanceof Expr.Constant number) {
            constant += factor * number.value();
            combined |= ++constants > 1;
        } else if (node != null && (node.op() == Op.ADD || node.op() == Op.SUB)) {
            add(node.left(), factor);
            add(node.right(), node.op() == Op.ADD ? factor : -factor);
        } else if (node != null && node.op() == Op.NEG) {
            add(node.left(), -factor);
        } else if (node != null && node.op() == Op.MUL && node.left() instanceof Expr.Constant by) {
            add(node.right(), factor * by.value());
        } else if (node != null && node.op() == Op.DIV && node.right().is(2)) {
            add(node.left(), factor / 2);
        } else {
            Expr atom = collect(expr);
            combined |= atom != expr;
            addAtom(atom, factor);
        }
    }

    private void addAtom(Expr atom, double factor) {
        for (int i = 0; i < Math.min(atoms.size(), MOST_TERMS); i++) {
            if (Folding.same(atoms.get(i), atom)) {
                factors[i] += factor;
                combined = true;
                return;
            }
        }
        factors = atoms.size() < factors.length ? factors : Arrays.copyOf(factors, 2 * factors.length);
        factors[atoms.size()] = factor;
        atoms.add(atom);
    }

    private Expr total() {
        Expr total = Expr.ZERO;
        for (int i = 0; i < atoms.size(); i++) {
            total = total.plus(atoms.get(i).times(factors[i]));
        }
        return total.plus(constant);
    }

    /** The sum of any number of terms, added by halves to keep the tree low. */
    public static Expr balanced(List<Expr> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.isEmpty() ? Expr.ZERO : terms.get(0)
                : balanced(terms.subList(0, half)).plus(balanced(terms.subList(half, terms.size())));
    }
}
