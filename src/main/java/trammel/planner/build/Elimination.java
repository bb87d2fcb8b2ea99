package trammel.planner.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Interruption;
import trammel.geometry.Tolerance;
import trammel.plan.Assumption;
import trammel.plan.Grounds;
import trammel.planner.reduce.Stated;
import trammel.planner.reduce.Variable;

/**
 * Gauss-Jordan elimination on linear equations whose coefficients are expressions. It divides only by constants, so
 * what it derives holds for all dimensions; the rows that offer no constant are left over.
 */
public final class Elimination {
    private static final int MOST_SENSES = 8;

    /** Each eliminated variable, in terms of those that are not. */
    public final Map<Variable, Affine> solved = new LinkedHashMap<>();

    /** What is left of the rows that depend on others. Each is zero in any figure. */
    public final List<Affine> remainders = new ArrayList<>();

    private final Frame frame;
    private final Set<Variable> kept;
    private final Map<Variable, List<Variable>> readers = new HashMap<>();
    private List<Affine> leftovers = new ArrayList<>();

    /** The variables in {@code kept} are never eliminated. */
    public Elimination(Frame frame, Set<Variable> kept) {
        this.frame = frame;
        this.kept = kept;
    }

    /** The rows that eliminated nothing, in terms of the variables that remain. */
    public List<Affine> leftovers() {
        return leftovers;
    }

    /** With {@code boldly}, it also divides by what is merely not zero in the guide. */
    public void eliminate(List<Affine> rows, boolean boldly) {
        leftovers.addAll(rows);
        for (int before = -1; before != solved.size(); ) {
            before = solved.size();
            List<Affine> unused = new ArrayList<>();
            for (Affine row : leftovers) {
                Interruption.check();
                Affine reduced = reduce(row);
                Variable pivot = pivot(reduced, boldly);
                if (pivot != null) {
                    substitute(pivot, reduced.solvedFor(pivot).because(assumeNotZero(reduced.factor(pivot))));
                } else if (!reduced.isKnown()) {
                    unused.add(reduced);
                } else {
                    remainders.add(reduced);
                }
            }
            leftovers = unused;
        }
    }

    /** Nothing is assumed of a divisor that is made of dimensions and senses alone, if it is zero for none of them. */
    private Grounds assumeNotZero(Expr divisor) {
        if (divisor instanceof Expr.Constant) {
            return Grounds.NONE;
        }
        List<String> senses = divisor.names().stream()
                .filter(name -> frame.isSense(Expr.name(name)))
                .toList();
        // Each sense is 1 or -1, and a few of them can be tried in every way.
        boolean proved = senses.size() <= MOST_SENSES;
        for (int signs = 0; proved && signs < 1 << senses.size(); signs++) {
            int tried = signs;
            Expr signed = divisor.substitute(
                    name -> senses.contains(name) ? Expr.of((tried >> senses.indexOf(name) & 1) * 2 - 1) : null);
            proved = Math.abs(Stated.value(frame.system.problem(), signed)) > Tolerance.PARALLEL;
        }
        return proved ? Grounds.NONE : frame.steps.assume(new Assumption.NotZero(divisor));
    }

    /** A row in terms of the variables that remain. */
    public Affine reduce(Affine row) {
        Affine reduced = row;
        for (int i = 0; i < row.variables.length; i++) {
            Affine value = solved.get(row.variables[i]);
            if (value != null) {
                reduced = reduced.without(row.variables[i]).plus(value.times(row.factors[i]));
            }
        }
        return reduced == row ? row : reduced.map(frame::shortened);
    }

    /** The large factor whose variable the fewest others are expressed in, which keeps the work near linear. */
    private @Nullable Variable pivot(Affine row, boolean boldly) {
        double[] sizes = new double[row.variables.length];
        double largest = 0;
        for (int i = 0; i < sizes.length; i++) {
            boolean usable = !kept.contains(row.variables[i]) && (boldly || row.factors[i] instanceof Expr.Constant);
            sizes[i] = usable ? Math.abs(frame.drawn(row.factors[i])) : 0;
            largest = Math.max(largest, sizes[i]);
        }
        Variable best = null;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < sizes.length && largest > Tolerance.LEAST_SINE; i++) {
            int count = readers.getOrDefault(row.variables[i], List.of()).size();
            // A block reads best in the user's own unknowns.
            count += row.variables[i].kind() == Variable.Kind.NUMBER ? 1000 : 0;
            if (sizes[i] >= 0.2 * largest && count <= fewest) {
                best = row.variables[i];
                fewest = count;
            }
        }
        return best;
    }

    private void substitute(Variable pivot, Affine value) {
        store(pivot, Affine.of(Expr.ZERO), value);
        for (Variable reader : readers.getOrDefault(pivot, List.of())) {
            Affine old = Objects.requireNonNull(solved.get(reader));
            store(reader, old, reduce(old));
        }
        readers.remove(pivot);
    }

    private void store(Variable variable, Affine old, Affine value) {
        solved.put(variable, value);
        for (Variable read : value.variables) {
            if (old.factor(read).is(0)) {
                readers.computeIfAbsent(read, key -> new ArrayList<>(2)).add(variable);
            }
        }
    }
}
