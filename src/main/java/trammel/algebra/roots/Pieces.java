package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;

/**
 * Searches a system that is polynomial only piece by piece, as along a spline. It is cut wherever the sign of one unknown less a constant
 * changes, and an unknown that occurs only under a remainder is searched over one period. A system with no such terms is one piece.
 */
final class Pieces {
    private static final int MOST = 400;

    private final Equations.Workspace system;
    private final List<String> unknowns;

    /** With each remainder replaced by what it is over the first period. */
    private List<Expr> expressions;

    /** For each unknown, the ends of its stretches, and its period or 0. */
    private final List<NavigableSet<Double>> cuts = new ArrayList<>();

    private final double[] periods;

    /** The signs that are constant on each piece. */
    private final Set<Expr> switches = new LinkedHashSet<>();

    Pieces(Equations.Workspace system) {
        this.system = system;
        this.unknowns = system.equations().unknowns();
        this.expressions = system.equations().expressions();
        this.periods = new double[unknowns.size()];
        unknowns.forEach(name -> cuts.add(new TreeSet<>(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))));
        nodesOf(Op.MOD).forEach(this::unroll);
        for (Expr.Apply sign : nodesOf(Op.SIGN)) {
            int unknown = linearIn(sign.left());
            if (unknown >= 0) {
                NavigableSet<Double> own = cuts.get(unknown);
                own.add(Math.max(own.first(), Math.min(own.last(), where(sign.left(), unknown, 0))));
                switches.add(sign);
            }
        }
    }

    /** After how much an unknown repeats itself; 0 if it does not. */
    double period(int unknown) {
        return system.equations().isAngle(unknown) ? 360 : periods[unknown];
    }

    /** Adds the real roots to the set. Returns normally only if they are all there. */
    void search(double[] near, double scale, RootSet roots) throws Undecided {
        double count = cuts.stream().mapToDouble(own -> own.size() - 1).reduce(1, (a, b) -> a * b);
        if (switches.isEmpty()) {
            HomotopySearch.run(system, near, scale, roots);
        } else if (count > MOST) {
            throw Undecided.tooLarge();
        } else {
            search(0, new double[near.length], new double[near.length], near, scale, roots);
        }
    }

    private void search(int unknown, double[] low, double[] high, double[] near, double scale, RootSet roots)
            throws Undecided {
        if (unknown < low.length) {
            for (double from : cuts.get(unknown).headSet(cuts.get(unknown).last())) {
                low[unknown] = from;
                high[unknown] = cuts.get(unknown).tailSet(from, false).first();
                search(unknown + 1, low, high, near, scale, roots);
            }
            return;
        }
        double[] within = IntStream.range(0, low.length)
                .mapToDouble(i -> within(low[i], high[i], near[i], scale))
                .toArray();
        Equations.Workspace piece = new Equations(
                        replaced(node -> switches.contains(node)
                                ? Expr.of(node.evaluate(name -> within[unknowns.indexOf(name)]))
                                : node),
                        unknowns)
                .workspace();
        piece.setParameters(
                name -> system.parameter(system.equations().parameters().indexOf(name)));
        RootSet own = new RootSet(piece, within, scale, new Pieces(piece));
        HomotopySearch.run(piece, within, scale, own);
        roots.work += own.work;
        double slack = Tolerance.SAME * scale;
        for (double[] root : own.sorted()) {
            if (IntStream.range(0, low.length).allMatch(i -> root[i] >= low[i] - slack && root[i] <= high[i] + slack)
                    && !roots.tryFrom(root)) {
                throw new Undecided("a root of a numeric step lies where its equations have a corner");
            }
        }
        if (own.hasContinuum()) {
            throw new Undecided("a numeric step may have a continuum of solutions");
        }
    }

    private static double within(double low, double high, double near, double scale) {
        return Double.isFinite(high - low)
                ? (low + high) / 2
                : Double.isFinite(low) ? low + scale / 10 : Double.isFinite(high) ? high - scale / 10 : near;
    }

    private void unroll(Expr.Apply remainder) {
        int unknown = linearIn(remainder.left());
        if (unknown >= 0
                && remainder.right() instanceof Expr.Constant divisor
                && replaced(node -> node.equals(remainder) ? Expr.name("_") : node).stream()
                        .noneMatch(each -> each.names().contains(unknowns.get(unknown)))) {
            cuts.set(
                    unknown,
                    new TreeSet<>(List.of(
                            where(remainder.left(), unknown, 0), where(remainder.left(), unknown, divisor.value()))));
            periods[unknown] = cuts.get(unknown).last() - cuts.get(unknown).first();
            expressions = replaced(node -> node.equals(remainder) ? remainder.left() : node);
        }
    }

    /** The one unknown that an expression of no other name is linear in; otherwise -1. */
    private int linearIn(Expr expr) {
        List<String> names = List.copyOf(expr.names());
        boolean linear = names.size() == 1
                && isSmooth(expr)
                && expr.derivative(names.get(0)) instanceof Expr.Constant slope
                && slope.value() != 0;
        return linear ? unknowns.indexOf(names.get(0)) : -1;
    }

    private static boolean isSmooth(Expr expr) {
        return !(expr instanceof Expr.Apply node)
                || (!node.op().isFunction() && isSmooth(node.left()) && isSmooth(node.right()));
    }

    private double where(Expr linear, int unknown, double value) {
        return (value - linear.evaluate(name -> 0))
                / linear.derivative(unknowns.get(unknown)).evaluate(name -> 0);
    }

    private Set<Expr.Apply> nodesOf(Op op) {
        Set<Expr.Apply> found = new LinkedHashSet<>();
        expressions.forEach(each -> collect(each, op, found));
        return found;
    }

    private static void collect(Expr expr, Op op, Set<Expr.Apply> found) {
        if (expr instanceof Expr.Apply node) {
            if (node.op() == op) {
                found.add(node);
            }
            collect(node.left(), op, found);
            collect(node.right(), op, found);
        }
    }

    /** The expressions with each sign and remainder replaced by what a function gives for it. */
    private List<Expr> replaced(UnaryOperator<Expr> replacement) {
        return expressions.stream().map(each -> replaced(each, replacement)).toList();
    }

    private static Expr replaced(Expr expr, UnaryOperator<Expr> replacement) {
        if (!(expr instanceof Expr.Apply node)) {
            return expr;
        }
        Expr own = node.op() == Op.SIGN || node.op() == Op.MOD ? replacement.apply(node) : node;
        return own instanceof Expr.Apply kept
                ? Expr.apply(kept.op(), replaced(kept.left(), replacement), replaced(kept.right(), replacement))
                : own;
    }
}
