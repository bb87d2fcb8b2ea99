package trammel.planner.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.plan.Guard;
import trammel.planner.build.Affine;
import trammel.planner.build.Elimination;
import trammel.planner.build.Frame;

/** Equations that depend on each other and disagree would pass for a freedom. A guard proves that they fail. */
public final class Disagreement implements Rule {
    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        if (frame.system.problem().setting().isMeasured()) {
            return false;
        }
        double size = frame.system.size();
        Elimination together = new Elimination(frame, Set.of());
        together.eliminate(
                situation.spanDifferences(situation.quadrics::ofSpans).stream()
                        .map(row -> row.times(Expr.of(1 / size)))
                        .toList(),
                false);
        List<Affine> disagreeing = Stream.concat(
                        situation.elimination.remainders.stream(), together.remainders.stream())
                .filter(row -> !frame.needsChoice(row) && Math.abs(frame.drawn(row.constant)) > Tolerance.SLIDES * size)
                .toList();
        if (disagreeing.isEmpty() || frame.steps.hasGuard(Guard.Agreement.class)) {
            return false;
        }
        for (Affine row : disagreeing) {
            Condition nil = Condition.length(frame.resolve(row.constant).times(Tolerance.GUARD_SHARE));
            frame.steps.guard(new Guard(nil, new Guard.Agreement(together.remainders.contains(row)), row.grounds));
        }
        return true;
    }
}
