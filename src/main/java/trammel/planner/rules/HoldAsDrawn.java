package trammel.planner.rules;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.plan.Assumption;
import trammel.plan.Reason;
import trammel.planner.build.Frame;
import trammel.planner.build.Notes;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Variable;

/**
 * The last resort, where there are fewer equations than unknowns and yet nothing can move, as in a chain that is pulled
 * taut: holds one variable as drawn, and leaves the rest to the checks.
 */
public final class HoldAsDrawn implements Rule {
    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        for (int id = 0; id < frame.system.variableCount(); id++) {
            Variable variable = frame.system.variable(id);
            if (variable.isSought() && !frame.knows(variable)) {
                hold(situation.propagation, variable);
                return true;
            }
        }
        throw new IllegalStateException("everything is known, but the plan is not complete");
    }

    private static void hold(Propagation propagation, Variable variable) {
        Frame frame = propagation.frame;
        if (!frame.system.guide.holds()) {
            // Only a figure can show that nothing moves.
            FreeValues.take(propagation, variable, false);
            return;
        }
        FreeValues.orient(frame, variable);
        Reason held = new Reason(
                Reason.Basis.MEASURED, frame.steps.assume(new Assumption.AsDrawn(Notes.of(variable, false, false))));
        Expr.Name name = frame.step(variable, Definition.VALUE, List.of(Expr.of(frame.drawn(variable))), held);
        propagation.bind(variable, name, Reason.of(Reason.Basis.MEASURED));
    }
}
