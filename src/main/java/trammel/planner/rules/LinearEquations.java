package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.SingleUnknown;

/** Binds what the linear equations settle together. One that takes a choice of sense is bound only if no other is. */
public final class LinearEquations implements Rule {
    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        boolean progress = false;
        Affine simplest = null;
        List<Affine> rows = new ArrayList<>(situation.elimination.leftovers());
        situation.elimination.solved.forEach(
                (variable, value) -> rows.add(Affine.of(variable).plus(value.map(Expr::negate))));
        rows.sort(Comparator.comparingInt(row -> row.constant.size()));
        for (Affine each : rows) {
            Affine row = frame.unknowns(Arrays.asList(each.variables)) == 1 ? frame.linearise(each.expr()) : null;
            if (row != null
                    && row.variables.length == 1
                    && Math.abs(frame.drawn(row.factors[0])) > Tolerance.LEAST_SINE) {
                row = row.because(each.grounds.and(frame.groundsOf(each.expr())));
                if (frame.needsChoice(row)) {
                    simplest = simplest == null ? row : simplest;
                } else {
                    SingleUnknown.solve(situation.propagation, row);
                    situation.propagation.run(Move.Rank.EXACT);
                    progress = true;
                }
            }
        }
        if (!progress && simplest != null) {
            SingleUnknown.solve(situation.propagation, simplest);
        }
        return progress || simplest != null;
    }
}
