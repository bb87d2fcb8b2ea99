package trammel.solve;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.tree.Machine;

/**
 * Plans anew for dimensions at which a plan has no figure. A shortcut runs straight through forks at which iteration may
 * turn off, so after one, the new plan starts from the last figure on the way.
 */
public final class Replanning {
    /** As shares of the way. */
    private static final double LONGEST_STRIDE = 1.0 / 32, SHORTEST_STRIDE = 1.0 / 256;

    private Replanning() {}

    /** What {@code compile} gives from the right start, which is {@code anchor} unless the plan that failed is a shortcut. */
    public static Solution after(Solution failed, double[] target, Figure anchor, Function<Figure, Solution> compile) {
        boolean rigid = !failed.plan().isLoose();
        Figure end = rigid && failed.plan().isShortcut() ? lastFigure(failed, target) : null;
        Solution anew = compile.apply(end != null ? end : anchor);
        boolean ended = end != null || (rigid && !failed.plan().numericSteps().isEmpty());
        return ended && anew.frozen() && anew.plan().isLoose()
                ? anew.marked(
                        false, null, "the sketch's branch ends on the way; this figure forks off there, and can move")
                : anew;
    }

    /** On the straight way to other dimensions; null if there is none beyond the solution's own. */
    private static @Nullable Figure lastFigure(Solution solution, double[] target) {
        Machine machine = solution.machine();
        double[] from = solution.isSolved()
                ? solution.dimensions()
                : solution.problem().dimensions().values();
        double[] between = from.clone();
        Figure last = null;
        for (double done = 0, stride = LONGEST_STRIDE;
                stride >= SHORTEST_STRIDE && done + stride < 1 + SHORTEST_STRIDE; ) {
            double share = done + stride;
            Arrays.setAll(between, i -> from[i] + share * (target[i] - from[i]));
            machine.setDimensions(between);
            Figure next = machine.solve(solution.branch());
            if (next == null) {
                stride /= 2;
            } else {
                last = next;
                done = share;
            }
        }
        return last;
    }
}
