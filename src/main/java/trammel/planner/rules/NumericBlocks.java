package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Sums;
import trammel.geometry.Tolerance;
import trammel.plan.Grounds;
import trammel.plan.Multifunctions;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Variable;

/** Solves the smallest block of any kind, by iteration. */
public record NumericBlocks(Ranks ranks) implements Rule {
    private static final int MANY = 8;

    @Override
    public boolean apply(Situation before) {
        // It goes on to eliminate angles, which the other rules of the round must not see.
        Situation situation = new Situation(before.propagation, before.frame.system.equations());
        Blocks blocks = blocksOf(situation, ranks);
        List<BlockFinder.Block> ready = blocks.ready();
        // One block may open a closed form for the next, but asking after each of very many would take too long.
        return blocks.solve(
                ready.subList(0, ready.size() > MANY ? ready.size() : Math.min(1, ready.size())),
                block -> Multifunctions.NUMERIC);
    }

    /** All the open equations of a situation, in which it eliminates the angles. */
    static Blocks blocksOf(Situation situation, Ranks ranks) {
        Frame frame = situation.frame;
        eliminateAngles(situation);
        Blocks blocks = new Blocks(situation, ranks);
        List<Row> curved = blocks.rowsOf(situation.quadrics.ofSpans(), 1);
        for (Equation equation : situation.others) {
            Grounds[] grounds = {frame.groundsOf(equation)};
            Expr reduced = Sums.collect(frame.substitute(equation.residual()).replaceNumbered(name -> {
                Affine value = situation.elimination.solved.get(frame.system.variable(name));
                grounds[0] = value == null ? grounds[0] : grounds[0].and(value.grounds);
                return value == null ? null : value.expr();
            }));
            curved.add(Row.of(frame, reduced, Row.ANY, Tolerance.LEAST_SLOPE, grounds[0]));
        }
        blocks.offer(curved);
        return blocks;
    }

    /** An angle between two unknown headings leaves only one of them. */
    private static void eliminateAngles(Situation situation) {
        Frame frame = situation.frame;
        List<Affine> angles = new ArrayList<>();
        situation.others.removeIf(equation -> {
            Affine row = equation.periodic() ? frame.linearise(equation.expr()) : null;
            return row != null
                    && Arrays.stream(row.variables).allMatch(variable -> variable.kind() == Variable.Kind.HEADING)
                    && angles.add(row.because(frame.groundsOf(equation)));
        });
        situation.elimination.eliminate(angles, false);
    }
}
