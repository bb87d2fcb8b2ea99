package trammel.planner;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.plan.Plan;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * What solving gave.
 *
 * @param machines makes machines that hold its dimensions, and the free values where this solution has them
 * @param branch the figure's branch; the sketch's if there is no figure
 * @param figure null unless solved; every constraint has been checked on it
 * @param frozen whether the figure is on the sketch's branch
 * @param failure why the sketch's branch has no figure, where a step or a check tells
 * @param note what changed if the figure is on another branch, or why the search gave up; otherwise empty
 */
public record Solution(
        Status status,
        Supplier<Machine> machines,
        Program program,
        Branch branch,
        @Nullable Figure figure,
        boolean frozen,
        @Nullable Failure failure,
        String note) {
    /** Whether there is a figure. */
    public enum Status {
        SOLVED,
        /** The whole tree has been searched, and has none. */
        UNSOLVABLE,
        /** None was found, and nothing is claimed. */
        GAVE_UP
    }

    public boolean isSolved() {
        return figure != null;
    }

    public Plan plan() {
        return program.plan();
    }

    /** A new machine with this solution's dimensions, free values and size, for walking its tree. */
    public Machine machine() {
        return machines.get();
    }

    /** The problem as it was compiled. A figure has the dimensions' present values. */
    public Problem problem() {
        return program.plan().problem();
    }

    /** The figure on another branch of the same tree, or why it has none. */
    public Solution on(Branch other) {
        Machine machine = machine();
        Figure found = machine.solve(other);
        boolean same = other.equals(program.sketchBranch()) && (frozen || !isSolved());
        return found != null
                ? new Solution(Status.SOLVED, machines, program, other, found, same, null, "")
                : new Solution(Status.UNSOLVABLE, machines, program, other, null, false, machine.failure(), "");
    }
}
