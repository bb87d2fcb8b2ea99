package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import trammel.algebra.expr.Expr;
import trammel.plan.Grounds;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.SingleUnknown;
import trammel.planner.reduce.Variable;

/** Gathers the rows from which a rule makes blocks, the linear ones first, and turns the blocks into steps. */
final class Blocks {
    private final Situation situation;
    private final Frame frame;
    private final Ranks ranks;
    private final List<Row> rows = new ArrayList<>();

    Blocks(Situation situation, Ranks ranks) {
        this.situation = situation;
        this.frame = situation.frame;
        this.ranks = frame.system.inGeneralPosition ? Ranks.IN_GENERAL : ranks;
        situation.elimination.leftovers().forEach(row -> rows.add(Row.of(frame, row, 1)));
    }

    /** A quadric counts as flat in the guide if it is flatter than rounding by less than the strictness. */
    List<Row> rowsOf(List<Quadric> curved, double strictness) {
        List<Row> made = new ArrayList<>();
        for (Quadric quadric : curved) {
            double natural = (ranks == Ranks.IN_GUIDE ? strictness : 1) * quadric.extent(frame);
            made.add(Row.of(frame, quadric.expr(), 2, natural, quadric.grounds()));
        }
        return made;
    }

    /** Where rows depend on each other, those with the fewest variables make the smallest blocks. */
    void offer(List<Row> more) {
        more.sort(Comparator.comparingInt(row -> row.variables().length));
        rows.addAll(more);
    }

    List<BlockFinder.Block> ready() {
        return BlockFinder.ready(
                ranks == Ranks.IN_GUIDE ? rows : Witness.independent(frame, rows), ranks == Ranks.IN_GENERAL);
    }

    /** Makes each block a step of the multifunction that is named for it. False if there are none. */
    boolean solve(List<BlockFinder.Block> blocks, Function<BlockFinder.Block, String> function) {
        for (BlockFinder.Block block : blocks) {
            Row first = block.rows().get(0);
            Affine single = block.rows().size() == 1 ? frame.linearise(first.expr()) : null;
            if (single != null && single.variables.length == 1) {
                SingleUnknown.solve(situation.propagation, single.because(first.grounds()));
            } else {
                solveWhole(block, function.apply(block));
            }
        }
        if (!blocks.isEmpty()) {
            // The variables that were eliminated follow from those of the blocks.
            situation.propagation.run(Move.Rank.EXACT);
            new LinearEquations().apply(situation);
        }
        return !blocks.isEmpty();
    }

    private void solveWhole(BlockFinder.Block block, String function) {
        Map<String, Expr> names = new HashMap<>();
        List<String> defined = new ArrayList<>();
        double[] drawn = new double[block.variables().size()];
        for (Variable variable : block.variables()) {
            drawn[defined.size()] = frame.drawn(variable);
            String name = frame.nameFor(variable);
            defined.add(name);
            names.put(variable.key(), Expr.name(name));
            if (function.equals(Multifunctions.NUMERIC)) {
                frame.steps.addMeasure(name, frame.system.measure(variable));
                // The blurred copies of a multiple root may be refined into one figure.
                frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
            }
        }
        List<Expr> arguments = new ArrayList<>();
        Grounds grounds = Grounds.NONE;
        for (Row row : block.rows().stream()
                .sorted(Comparator.comparingInt(Row::degree))
                .toList()) {
            arguments.add(frame.resolve(row.expr().substitute(names::get)));
            grounds = grounds.and(row.grounds());
        }
        frame.steps.add(defined, function, arguments, drawn, "", new Reason(Reason.Basis.BLOCK, grounds));
        for (Variable variable : block.variables()) {
            if (variable.axis() != null) {
                // A root and its opposite heading may give one figure.
                frame.markOriented(variable.axis());
                frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
            }
            situation.propagation.bind(
                    variable, Objects.requireNonNull(names.get(variable.key())), Reason.of(Reason.Basis.BLOCK));
        }
    }
}
