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
import trammel.algebra.Expr;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.BlockFinder.Block;
import trammel.planner.Move.Rank;

/** Solves equations that no single one of them can start: linear ones, then quadratic blocks, then numeric ones. */
final class Coupled {
    private final Propagation propagation;
    private final Frame frame;
    private final Elimination elimination;
    private final List<Equation> others = new ArrayList<>();

    /** Eliminates what is linear among these equations. */
    Coupled(Propagation propagation, Collection<Equation> equations) {
        this.propagation = propagation;
        this.frame = propagation.frame;
        this.elimination = new Elimination(frame, Set.of());
        List<Affine> plain = new ArrayList<>();
        List<Affine> sensed = new ArrayList<>();
        for (Equation equation : equations) {
            if (frame.unknowns(equation) > 0 && !isIdle(equation)) {
                boolean turned = equation.axis != null && !frame.knows(equation.axis.heading) && !equation.axis.isFrame();
                Affine row = equation.periodic || turned ? null : frame.linearise(equation.expr);
                if (row == null) {
                    others.add(equation);
                } else {
                    (frame.needsChoice(row.expr()) ? sensed : plain).add(row);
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
        elimination.solved.forEach((variable, value) -> rows.add(Affine.of(variable).plus(value.map(Expr::negate))));
        rows.sort(Comparator.comparingInt(row -> row.constant.size()));
        for (Affine each : rows) {
            Affine row = each.variables.length == 1 || frame.knows(each.variables[0]) || frame.knows(each.variables[1])
                    ? frame.linearise(each.expr())
                    : null;
            if (row != null && row.variables.length == 1 && Math.abs(frame.drawn(row.factors[0])) > 1e-4) {
                if (frame.needsChoice(row.expr())) {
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

    /** Solves one block that has a closed form; failing that, and if allowed, the smallest that has none. */
    boolean solveBlock(Collection<Span> spans, boolean numerically) {
        if (numerically) {
            eliminateAngles();
        }
        List<Row> rows = new ArrayList<>();
        elimination.leftovers().forEach(row -> rows.add(Row.of(frame, row.expr(), true, List.of())));
        List<Row> curved = new ArrayList<>();
        for (Span span : spans) {
            addQuadric(span, curved);
        }
        for (Equation equation : numerically ? others : List.<Equation>of()) {
            curved.add(Row.of(frame, reduce(equation.residual()), false, List.of()));
        }
        curved.sort(Comparator.comparingInt(row -> row.variables().length));
        rows.addAll(curved);
        List<Block> blocks = BlockFinder.ready(rows);
        for (Block block : blocks) {
            if (solveClosed(block)) {
                return true;
            }
        }
        if (numerically && !blocks.isEmpty()) {
            Block block = blocks.get(0);
            emit(block, Multifunctions.NUMERIC, block.rows().stream().map(Row::expr).toList());
        }
        return numerically && !blocks.isEmpty();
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
        return frame.substitute(expr).substitute(name -> {
            Affine value = elimination.solved.get(frame.system.variable(name));
            return value == null ? null : value.expr();
        });
    }

    private void addQuadric(Span span, List<Row> rows) {
        Variable length = span.length;
        boolean turned = span.direction == null || !frame.knows(span.direction.axis().heading);
        if (length == null || !turned || (frame.placed.containsKey(span.a) && frame.placed.containsKey(span.b))) {
            return;
        }
        List<Affine> squares = new ArrayList<>();
        for (Expr side : List.of(span.vector().x(), span.vector().y(), length.ref)) {
            squares.add(elimination.reduce(Objects.requireNonNull(frame.linearise(side))));
        }
        Expr quadric = squares.get(0).expr().squared().plus(squares.get(1).expr().squared());
        Row row = Row.of(frame, quadric.minus(squares.get(2).expr().squared()), false, squares);
        if (row.variables().length > 0) {
            rows.add(row);
        }
    }

    /** Quadrics with the same square terms differ by something linear, which leaves one true quadratic. */
    private boolean solveClosed(Block block) {
        List<Expr> equations = new ArrayList<>();
        List<Row> quadrics = new ArrayList<>();
        for (Row row : block.rows()) {
            if (row.linear()) {
                equations.add(row.expr());
            } else if (row.squares().isEmpty() || !coversItsSquares(row, block)) {
                return false;
            } else {
                quadrics.add(row);
            }
        }
        quadrics.sort(Comparator.comparingDouble(row -> -norm(row.squareTerms(frame, block.variables()))));
        for (int i = 1; i < quadrics.size(); i++) {
            double ratio = ratio(
                    quadrics.get(i).squareTerms(frame, block.variables()),
                    quadrics.get(0).squareTerms(frame, block.variables()));
            if (Double.isNaN(ratio)) {
                return false;
            }
            equations.add(quadrics.get(i).expr().minus(quadrics.get(0).expr().times(ratio)));
        }
        if (!quadrics.isEmpty()) {
            equations.add(quadrics.get(0).expr());
        }
        emit(block, quadrics.isEmpty() ? Multifunctions.LINEAR : Multifunctions.QUADRATIC, equations);
        return true;
    }

    private static boolean coversItsSquares(Row row, Block block) {
        return row.squares().stream().allMatch(form -> block.variables().containsAll(List.of(form.variables)));
    }

    private static double norm(double[] terms) {
        return Math.sqrt(Arrays.stream(terms).map(term -> term * term).sum());
    }

    /** By how much to multiply the base to get the terms; NaN if nothing does. */
    private static double ratio(double[] terms, double[] base) {
        double product = 0;
        for (int i = 0; i < terms.length; i++) {
            product += terms[i] * base[i];
        }
        double ratio = norm(base) > 0 ? product / (norm(base) * norm(base)) : 0;
        for (int i = 0; i < terms.length; i++) {
            if (Math.abs(terms[i] - ratio * base[i]) > 1e-12 * Math.max(1, norm(base))) {
                return Double.NaN;
            }
        }
        return Math.abs(ratio - Math.rint(64 * ratio) / 64) < 1e-12 ? Math.rint(64 * ratio) / 64 : ratio;
    }

    private void emit(Block block, String function, List<Expr> equations) {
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
            if (variable.axis != null) {
                // A root and its opposite heading may give one figure.
                frame.oriented.add(variable.axis.family);
                frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
            }
        }
        List<Expr> arguments = new ArrayList<>();
        equations.forEach(equation -> arguments.add(frame.resolve(equation.substitute(names::get))));
        frame.steps.add(defined, function, arguments, drawn, "");
        for (Variable variable : block.variables()) {
            propagation.bind(variable, Objects.requireNonNull(names.get(variable.key())));
        }
        propagation.run(Rank.EXACT);
        solveLinear();
    }
}
