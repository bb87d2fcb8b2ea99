package trammel.algebra.expr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A system of expressions that should be zero, with its symbolic Jacobian, both lowered once to flat code. It is
 * immutable; each user evaluates it in a {@link Workspace} of their own.
 */
public final class Equations {
    private final List<Expr> expressions;
    private final List<String> unknowns;
    private final List<String> parameters;
    private final int[] code;
    private final int residualsEnd;
    private final double[] initial;
    private final int[] residualSlots;
    private final int[] rowStarts;
    private final int[] columns;
    private final int[] slopeSlots;
    private final boolean[] angles;

    /** Every name that is not an unknown is a parameter, in order of first occurrence. */
    public Equations(List<Expr> expressions, List<String> unknowns) {
        this.expressions = List.copyOf(expressions);
        this.unknowns = List.copyOf(unknowns);
        this.parameters = parametersOf(expressions, unknowns);
        TapeBuilder tape = new TapeBuilder();
        Map<Expr.Name, Integer> slots = new HashMap<>();
        unknowns.forEach(name -> slots.put(Expr.name(name), tape.input(0)));
        parameters.forEach(name -> slots.put(Expr.name(name), tape.input(0)));
        ToIntFunction<Expr.Name> slotOf = name -> Objects.requireNonNull(slots.get(name));
        residualSlots = new int[expressions.size()];
        Arrays.setAll(residualSlots, row -> tape.lower(expressions.get(row), slotOf));
        residualsEnd = tape.length();

        rowStarts = new int[expressions.size() + 1];
        IntStream.Builder columnList = IntStream.builder();
        IntStream.Builder slopeList = IntStream.builder();
        int[] seenUpTo = new int[unknowns.size()];
        for (int row = 0; row < expressions.size(); row++) {
            Expr expression = expressions.get(row);
            int next = row + 1;
            rowStarts[next] = rowStarts[row];
            expression.visitNames(name -> {
                int column = slotOf.applyAsInt(name) - 1;
                if (column < seenUpTo.length && seenUpTo[column] < next) {
                    seenUpTo[column] = next;
                    columnList.add(column);
                    slopeList.add(tape.lower(expression.derivative(name), slotOf));
                    rowStarts[next]++;
                }
            });
        }
        columns = columnList.build().toArray();
        slopeSlots = slopeList.build().toArray();
        code = tape.code();
        initial = tape.memory();
        angles = new boolean[unknowns.size()];
        Arrays.fill(angles, true);
        expressions.forEach(expression -> visitOutsideSines(expression, false, name -> {
            int column = slotOf.applyAsInt(name) - 1;
            if (column < angles.length) {
                angles[column] = false;
            }
        }));
    }

    private static void visitOutsideSines(Expr expr, boolean inside, Consumer<Expr.Name> visitor) {
        if (expr instanceof Expr.Apply node) {
            Op op = node.op();
            boolean stays = op == Op.SIN || op == Op.COS || (inside && (op == Op.ADD || op == Op.SUB || op == Op.NEG));
            visitOutsideSines(node.left(), stays, visitor);
            visitOutsideSines(node.right(), stays, visitor);
        } else if (!inside && expr instanceof Expr.Name name) {
            visitor.accept(name);
        }
    }

    /** Whether an unknown occurs only as a term under sines and cosines, so that it counts modulo 360. */
    public boolean isAngle(int unknown) {
        return angles[unknown];
    }

    public static List<String> parametersOf(List<Expr> expressions, List<String> unknowns) {
        Set<String> names = new LinkedHashSet<>();
        expressions.forEach(expression -> expression.forEachName(names::add));
        unknowns.forEach(names::remove);
        return List.copyOf(names);
    }

    public List<Expr> expressions() {
        return expressions;
    }

    public List<String> unknowns() {
        return unknowns;
    }

    public List<String> parameters() {
        return parameters;
    }

    public int rows() {
        return residualSlots.length;
    }

    /** The Jacobian's entries are numbered row by row; those of a row end where the next row's start. */
    public int rowStart(int row) {
        return rowStarts[row];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public Workspace workspace() {
        return new Workspace();
    }

    /** The numbers of one evaluation. Not for sharing between threads. */
    public final class Workspace {
        private final double[] m = initial.clone();

        public Equations equations() {
            return Equations.this;
        }

        public void setParameter(int index, double value) {
            m[1 + unknowns.size() + index] = value;
        }

        public double parameter(int index) {
            return m[1 + unknowns.size() + index];
        }

        public void setParameters(ToDoubleFunction<String> values) {
            for (int i = 0; i < parameters.size(); i++) {
                setParameter(i, values.applyAsDouble(parameters.get(i)));
            }
        }

        /** Computes the residuals at these unknowns. */
        public void evaluate(double[] x) {
            System.arraycopy(x, 0, m, 1, unknowns.size());
            Tape.run(code, 0, residualsEnd, m);
        }

        /** Computes the Jacobian where the residuals were last computed. */
        public void differentiate() {
            Tape.run(code, residualsEnd, code.length, m);
        }

        public double residual(int row) {
            return m[residualSlots[row]];
        }

        public double slope(int entry) {
            return m[slopeSlots[entry]];
        }
    }
}
