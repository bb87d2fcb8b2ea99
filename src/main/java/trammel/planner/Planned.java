package trammel.planner;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.plan.Plan;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Variable;

/**
 * A plan, with what is still needed of the run that made it.
 *
 * @param zeros the distances that the plan takes to be zero
 * @param propagated whether single steps made it all, so that no rank was taken
 * @param sidesAreClear whether the guide's sides surely are those of the figure that it continues into
 * @param sidesAreStale whether it read the root of a block from an exact drawing that has other dimensions, which can
 *     show the wrong one
 * @param link null for a large problem, whose reduction would fill the memory
 */
public record Planned(
        Plan plan,
        List<Expr> zeros,
        boolean propagated,
        boolean sidesAreClear,
        boolean sidesAreStale,
        @Nullable Link link) {
    /**
     * How the numbers of a plan and the variables of its reduction stand for each other.
     *
     * @param sketch the figure that was reduced, with a place for everything
     * @param values by id, each variable in names of the plan, where the plan knows it
     * @param measures each free value and each number of a numeric step in the variables
     */
    public record Link(Guide guide, Figure sketch, List<@Nullable Expr> values, Map<String, Expr> measures) {
        /** Visits the variables that the plan knows. */
        public void forEachValue(BiConsumer<Variable, Expr> visitor) {
            for (Variable variable : guide.reduction().variables()) {
                Expr value = values.get(variable.id());
                if (value != null) {
                    visitor.accept(variable, value);
                }
            }
        }
    }
}
