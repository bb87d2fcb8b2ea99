package trammel;

import java.util.Map;
import trammel.format.gcs.DotWriter;
import trammel.format.gcs.Source;
import trammel.format.plan.PlanText;
import trammel.model.ProblemException;
import trammel.planner.Solver;

/**
 * A compiled sketch. Solving it with new values reruns the construction on the sketch's branch, and never depends on
 * an earlier call. A name that is no dimension, or a value that is not finite, throws {@link IllegalArgumentException}.
 */
public final class Plan {
    private final Source source;
    private final Solver solver;

    Plan(Source source, Solver solver) {
        this.source = source;
        this.solver = solver;
    }

    /** Solves with the sketch's own values. */
    public Result solve() {
        return new Result(source, solver.solution());
    }

    /** Solves with one dimension changed. */
    public Result solve(String dimension, double value) {
        return solve(Map.of(dimension, value));
    }

    /**
     * Solves with some dimensions changed. If the sketch's branch then has no figure, the result is on the nearest
     * branch that has one, and says so: see {@link Result#isFrozen()}.
     */
    public Result solve(Map<String, Double> values) {
        try {
            return new Result(source, solver.solve(values));
        } catch (ProblemException e) {
            throw TrammelException.of(e, source);
        }
    }

    /** The construction as a commented file in the {@code .gcs} language, which solves to the same figures. */
    public String text() {
        return PlanText.of(source, solver.solution(), Map.of()).steps(false);
    }

    /** The dependence graph of the construction, for Graphviz. */
    public String toDot() {
        return DotWriter.text(solver.solution().plan());
    }
}
