package trammel.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.Interruption;
import trammel.model.Constraint;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.plan.Plan;
import trammel.planner.Solution;
import trammel.planner.Solver;
import trammel.tree.Machine;
import trammel.tree.Walk;

/** Tells whether some constraints of a problem can hold together, within a budget for all the questions asked. */
final class Feasibility {
    enum Verdict {
        HOLDS,
        /** Proved: the linear equations disagree, or the whole tree has no figure. */
        CANNOT_HOLD,
        /** No figure was found with the free values as drawn, nor by iterating from shaken sketches. */
        NOT_FOUND,
        /** The search was cut short. */
        UNKNOWN
    }

    /** Counted in constraints compiled. */
    private static final long BUDGET = 150_000;

    /** What a question costs beside its constraints; how many times more if it iterates; and if it is cut short. */
    private static final int OVERHEAD = 10;

    private static final int ITERATED = 12;
    private static final long CUT_SHORT = BUDGET / 6;
    private static final long WALK_BUDGET = 400_000;

    private final Subproblems subproblems;
    private final Plan order;
    private long left;

    Feasibility(Problem whole, Plan order) {
        this.subproblems = new Subproblems(whole);
        this.order = order;
        this.left = BUDGET + 2L * whole.constraints().size();
    }

    boolean isSpent() {
        return left <= 0;
    }

    Problem problemOf(List<Constraint> constraints) {
        return subproblems.of(constraints);
    }

    Verdict of(List<Constraint> constraints) {
        Problem problem = subproblems.of(constraints);
        if (Contradictions.linear(problem, order) != null) {
            left -= constraints.size();
            return Verdict.CANNOT_HOLD;
        }
        Solution solution = solve(problem, true);
        Verdict verdict = solution == null ? Verdict.UNKNOWN : of(solution);
        left -= switch (verdict) {
            case HOLDS, CANNOT_HOLD -> 0;
            case NOT_FOUND -> (long) ITERATED * constraints.size();
            case UNKNOWN -> solution == null ? 0 : CUT_SHORT;
        };
        return verdict;
    }

    static Verdict of(Solution solution) {
        if (solution.status() != Solution.Status.GAVE_UP) {
            return solution.isSolved() ? Verdict.HOLDS : Verdict.CANNOT_HOLD;
        }
        Machine machine = solution.machine();
        Walk walk = new Walk(machine, false).within(WALK_BUDGET);
        return walk.next() || walk.gaveUp() ? Verdict.UNKNOWN : Verdict.NOT_FOUND;
    }

    /** Null if the budget is spent, or a pick does not fit the plan of so few constraints. */
    @Nullable Solution solve(Problem problem, boolean search) {
        if (isSpent()) {
            return null;
        }
        Interruption.check();
        left -= OVERHEAD + problem.constraints().size() + problem.definitions().size();
        try {
            return (search ? Solver.compile(problem) : Solver.compileFrozen(problem, problem.sketch())).solution();
        } catch (ProblemException e) {
            return null;
        }
    }
}
