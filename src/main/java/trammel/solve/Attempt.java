package trammel.solve;

import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.planner.Planned;
import trammel.proof.Certainty;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Program;

/** One plan for a problem, lowered and run on the branch that its guide shows. */
final class Attempt {
    final Planned planned;
    final Program program;
    final Machine machine;
    final @Nullable Figure figure;
    final @Nullable Failure failure;

    Attempt(Planned planned, double size) {
        this.planned = planned;
        this.program = Program.of(planned.plan());
        this.machine = program.machine(size);
        this.figure = machine.solve(program.sketchBranch());
        this.failure = figure == null ? machine.failure() : null;
        if (figure != null) {
            machine.setSize(figure.size());
        }
    }

    boolean isLoose() {
        return program.plan().isLoose();
    }

    boolean iterates() {
        return !program.plan().numericSteps().isEmpty();
    }

    /** A figure that continues the sketch. */
    Solution frozen(Branch branch, Figure found) {
        return new Solution(machine::copy, planned, program, branch, found, true, null, Certainty.PROVED, "");
    }

    /** A figure that does not, with why the sketch's branch has none and what has changed. */
    Solution elsewhere(Branch branch, Figure found, @Nullable Failure why, String note) {
        return new Solution(machine::copy, planned, program, branch, found, false, why, Certainty.PROVED, note);
    }

    /** No figure, and whether it is proved that there is none. */
    Solution unsolved(Certainty none) {
        return new Solution(
                machine::copy, planned, program, program.sketchBranch(), null, false, failure, none, none.because());
    }
}
