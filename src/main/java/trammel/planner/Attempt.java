package trammel.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Program;

/** One plan for a problem, lowered and run on the branch that its guide shows. */
final class Attempt {
    final Program program;
    final Machine machine;
    final @Nullable Figure figure;
    final @Nullable Failure failure;

    /** Distances that the plan takes to be zero. */
    final List<Expr> zeros;

    /** Null if the plan has neither free values nor numeric steps, or is large. */
    final @Nullable Follower follower;

    Attempt(Draft draft, double size) {
        this.program = Program.of(draft.plan());
        this.machine = program.machine(size);
        this.figure = machine.solve(program.sketchBranch());
        this.failure = figure == null ? machine.failure() : null;
        this.zeros = draft.zeros();
        Planner planner = draft.planner();
        this.follower = planner == null || planner.steps().measures.isEmpty()
                ? null
                : new Follower(planner::tracker, planner.steps().measures, program);
        if (figure != null) {
            machine.setSize(figure.size());
        }
    }

    /** Whether values that are not dimensions decide where its figure lies. */
    boolean isLoose() {
        return program.plan().facts().freedoms().values().stream().anyMatch(freedom -> !freedom.gauge());
    }

    boolean iterates() {
        return !program.plan().numericSteps().isEmpty();
    }

    Solution solution(Branch branch, Figure found, boolean frozen, @Nullable Failure why, String note) {
        return new Solution(Solution.Status.SOLVED, machine::copy, program, branch, found, frozen, why, note);
    }

    Solution unsolved(@Nullable String doubt) {
        Solution.Status status = doubt == null ? Solution.Status.UNSOLVABLE : Solution.Status.GAVE_UP;
        String note = doubt == null ? "" : doubt;
        return new Solution(status, machine::copy, program, program.sketchBranch(), null, false, failure, note);
    }
}
