package trammel.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.plan.Plan;

/**
 * A plan, and what is still needed of the planner that made it.
 *
 * @param zeros the distances that the plan takes to be zero
 * @param planner null for a large problem, whose planner would fill the memory
 * @param propagated whether single steps made it all
 */
record Draft(Plan plan, List<Expr> zeros, @Nullable Planner planner, boolean propagated) {
    /** Past this many variables, a plan's free values are simply held, and its branch is read from the sketch alone. */
    private static final int MOST_VARIABLES = 20_000;

    static boolean isLarge(Planner planner) {
        return planner.system().variables.size() > MOST_VARIABLES;
    }

    /** The planner must have completed its plan. */
    static Draft of(Planner planner, boolean propagated) {
        return new Draft(planner.plan(), planner.system().zeros, isLarge(planner) ? null : planner, propagated);
    }
}
