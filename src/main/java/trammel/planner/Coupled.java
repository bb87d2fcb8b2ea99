package trammel.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Sums;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.BlockFinder.Block;
import trammel.planner.Move.Rank;

/** Solves equations that no single one of them can start: linear ones, then quadratic blocks, then numeric ones. */
final class Coupled {
    /** A quadric this much flatter than most is left to the loci, which know when they touch. */
    private static final double TOUCHING = 1000;

    private static final int MANY = 8;

    private final Propagation propagation;
    private final Frame frame;
    private final Elimination elimination;
    private final Quadrics quadrics;
    private final List<Equation> others = new ArrayList<>();

    /** Eliminates what is linear among these equations. */
    Coupled(Propagation propagation, Collection<Equation> equations) {
        this.propagation = propagation;
        this.frame = propagation.frame;
        this.elimination = new Elimination(frame, Set.of());
        this.quadrics = new Quadrics(frame, elimination);
        List<Affine> plain = new ArrayList<>();
        List<Affine> sensed = new ArrayList<>();
        for (Equation equation : equations) {
            if (frame.unknowns(equation) > 0 && !isIdle(equation)) {
                Affine row = equation.periodic ? null : frame.linearise(frame.substitute(equation.expr));
                if (row != null) {
                    (frame.needsChoice(row) ? sensed : plain).add(row);
                } else if (equation.role != Equation.Role.DERIVED) {
                    others.add(equation);
                }
            }
        }
        plain.addAll(sensed);
        elimination.eliminate(plain, false);
    }

    /** The equation of a length that nothing else speaks of tells nothing about the rest. */
    private boolean isIdle(Equation equation) {
        Variable length = equation.span == null || equation.senses.length == 0 ? null : equation.span.length;
        return length != null && length.equations.size() == 1 && length.spans.size() == 1 && !frame.knows(length);
    }

    /** Binds what the linear equations settle. One that takes a choice of sense is bound only if no other is. */
    boolean solveLinear() {
        boolean progress = false;
        Affine simplest = null;
        List<Affine> rows = new ArrayList<>(elimination.leftovers());
        elimination.solved.forEach(
                (variable, value) -> rows.add(Affine.of(variable).plus(value.map(Expr::negate))));
        rows.sort(Comparator.comparingInt(row -> row.constant.size()));
        for (Affine each : rows) {
            Affine row = frame.unknowns(each.variables) == 1 ? frame.linearise(each.expr()) : null;
            if (row != null && row.variables.length == 1 && Math.abs(frame.drawn(row.factors[0])) > 1e-4) {
                if (frame.needsChoice(row)) {
                    simplest = simplest == null ? row : simplest;
                } else {
                    SingleUnknown.solve(propagation, row);
                    propagation.run(Rank.EXACT);
                    progress = true;
                }
            }
        }
        if (!progress && simplest != null) {
            SingleUnknown.solve(propagation, simplest);
        }
        return progress || simplest != null;
    }

    /** Takes a heading from a vector that the linear equations settle. */
    boolean solveHeading() {
        return quadrics.takeHeadings(propagation.headings());
    }

    /** Solves the blocks with at most one quadratic; with {@code widely}, from derived quadrics too. */
    boolean solveClosed(boolean widely) {
        List<Quadric> curved = quadrics.ofSpans();
        if (widely && !curved.addAll(quadrics.derived())) {
            return false;
        }
        List<Row> rows = linearRows();
        List<Affine> differences = Cancellation.linearRows(frame, curved);
        List<Row> flattened = new ArrayList<>();
        differences.forEach(row -> flattened.add(Row.of(frame, row, 10 * frame.system.size)));
        rows.addAll(bySize(flattened));
        rows.addAll(bySize(rowsOf(curved, TOUCHING)));
        List<Block> blocks = new ArrayList<>(BlockFinder.ready(rows));
        blocks.removeIf(block -> curvedRows(block) > 1);
        for (Block block : blocks) {
            emit(block, curvedRows(block) == 0 ? Multifunctions.LINEAR : Multifunctions.QUADRATIC);
        }
        if (blocks.isEmpty() && !widely) {
            guardAgainstContradiction(differences);
        }
        return !blocks.isEmpty() && followUp();
    }

    /** Equations that depend on each other and disagree would pass for a freedom. A guard proves that they fail. */
    private void guardAgainstContradiction(List<Affine> differences) {
        Elimination together = new Elimination(frame, Set.of());
        together.eliminate(
                differences.stream()
                        .map(row -> row.times(Expr.of(1 / frame.system.size)))
                        .toList(),
                false);
        for (Expr remainder : together.remainders) {
            if (!frame.needsChoice(remainder)
                    && Math.abs(frame.drawn(remainder)) > Tolerance.SLIDES * frame.system.size) {
                Condition nil = Condition.length(frame.resolve(remainder).times(1e-3));
                frame.steps.guards.add(new Plan.Guard(
                        nil, "no centre lies at the distances asked, as for a circle through points in a row"));
            }
        }
    }

    private static long curvedRows(Block block) {
        return block.rows().stream().filter(row -> row.degree() > 1).count();
    }

    /** The variables that were eliminated follow from those of the blocks. */
    private boolean followUp() {
        propagation.run(Rank.EXACT);
        solveLinear();
        return true;
    }

    /** Solves the smallest block of any kind, by iteration. */
    boolean solveNumerically() {
        eliminateAngles();
        List<Row> rows = linearRows();
        List<Row> curved = rowsOf(quadrics.ofSpans(), 1);
        others.forEach(equation -> curved.add(Row.of(frame, reduce(equation.residual()), Row.ANY, 1e-5)));
        rows.addAll(bySize(curved));
        List<Block> blocks = BlockFinder.ready(rows);
        // One block may open a closed form for the next, but asking after each of very many would take too long.
        for (Block block : blocks.subList(0, blocks.size() > MANY ? blocks.size() : Math.min(1, blocks.size()))) {
            emit(block, Multifunctions.NUMERIC);
        }
        return !blocks.isEmpty() && followUp();
    }

    private List<Row> linearRows() {
        List<Row> rows = new ArrayList<>();
        elimination.leftovers().forEach(row -> rows.add(Row.of(frame, row, 1)));
        return rows;
    }

    private List<Row> rowsOf(List<Quadric> curved, double strictness) {
        List<Row> rows = new ArrayList<>();
        curved.forEach(quadric -> rows.add(Row.of(frame, quadric.expr(), 2, strictness * quadric.extent(frame))));
        return rows;
    }

    /** Where rows depend on each other, those with the fewest variables make the smallest blocks. */
    private static List<Row> bySize(List<Row> rows) {
        rows.sort(Comparator.comparingInt(row -> row.variables().length));
        return rows;
    }

    /** An angle between two unknown headings leaves only one of them. */
    private void eliminateAngles() {
        List<Affine> angles = new ArrayList<>();
        others.removeIf(equation -> {
            Affine row = equation.periodic ? frame.linearise(equation.expr) : null;
            return row != null
                    && Arrays.stream(row.variables).allMatch(variable -> variable.kind == Variable.Kind.HEADING)
                    && angles.add(row);
        });
        elimination.eliminate(angles, false);
    }

    private Expr reduce(Expr expr) {
        return Sums.collect(frame.substitute(expr).substitute(name -> {
            Affine value = elimination.solved.get(frame.system.variable(name));
            return value == null ? null : value.expr();
        }));
    }

    private void emit(Block block, String function) {
        Affine single =
                block.rows().size() == 1 ? frame.linearise(block.rows().get(0).expr()) : null;
        if (single != null && single.variables.length == 1) {
            SingleUnknown.solve(propagation, single);
        } else {
            emitWhole(block, function);
        }
    }

    private void emitWhole(Block block, String function) {
        Map<String, Expr> names = new HashMap<>();
        List<String> defined = new ArrayList<>();
        double[] drawn = new double[block.variables().size()];
        for (Variable variable : block.variables()) {
            drawn[defined.size()] = frame.drawn(variable);
            String name = frame.nameFor(variable);
            defined.add(name);

            names.put(variable.key(), Expr.name(name));
            if (function.equals(Multifunctions.NUMERIC)) {
                frame.steps.measures.put(name, variable.formula != null ? variable.formula : variable.ref);
            }
        }
        List<Expr> arguments = new ArrayList<>();
        block.rows().stream()
                .sorted(Comparator.comparingInt(Row::degree))
                .forEach(row -> arguments.add(frame.resolve(row.expr().substitute(names::get))));
        frame.steps.add(defined, function, arguments, drawn, "");
        for (Variable variable : block.variables()) {
            if (variable.axis != null) {
                // A root and its opposite heading may give one figure.
                frame.oriented.add(variable.axis.family);
                frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
            }
            propagation.bind(variable, Objects.requireNonNull(names.get(variable.key())));
        }
    }
}
