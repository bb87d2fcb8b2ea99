package trammel.format.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.shape.Simplicity;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Failure;

/**
 * What is reported of one solve. It differs from the problem's diagnosis only where one branch was demanded and has no
 * figure, which says nothing against the problem as a whole.
 *
 * @param miss the demanded branch, if it has no figure while another may
 */
public record Answer(Diagnosis diagnosis, @Nullable Miss miss) {
    /** A branch that has no figure. */
    public record Miss(Branch branch, String message, Place place) {
        private static Miss of(Branch branch, String which, @Nullable Failure failure) {
            String message = "no figure on " + which + (failure == null ? "" : ": " + failure.message());
            return new Miss(branch, message, failure == null ? Place.NOWHERE : failure.place());
        }
    }

    public static Answer of(Solution solution) {
        return new Answer(Diagnosis.of(solution), null);
    }

    /** The answer on another branch of the same tree. */
    public Answer on(Branch branch) {
        Solution there = solution().on(branch);
        if (there.isSolved()) {
            return of(there);
        }
        return solution().status() == Solution.Status.UNSOLVABLE
                ? this
                : new Answer(diagnosis, Miss.of(branch, "branch " + branch, there.failure()));
    }

    /** The answer if only the sketch's branch will do. */
    public Answer strictly() {
        Solution solution = solution();
        return solution.isSolved() && !solution.frozen()
                ? new Answer(
                        diagnosis,
                        Miss.of(solution.program().sketchBranch(), "the sketch's branch", solution.failure()))
                : this;
    }

    /** The answer if only a figure with the drawn shape will do. */
    public Answer keepingShape() {
        Figure figure = figure();
        List<String> notes = figure == null ? List.of() : diagnosis.distortion().notes();
        if (figure != null
                && notes.isEmpty()
                && !frozen()
                && !new Simplicity(solution().problem()).holds(figure)) {
            notes = List.of("on branch " + branch() + " the outline doubles back at a joint");
        }
        return notes.isEmpty()
                ? this
                : new Answer(
                        diagnosis,
                        new Miss(
                                branch(),
                                "no figure that keeps the shape: " + String.join("; ", notes),
                                Place.NOWHERE));
    }

    public Solution solution() {
        return diagnosis.solution();
    }

    public Diagnosis.Status status() {
        return miss != null ? Diagnosis.Status.UNSOLVABLE : diagnosis.status();
    }

    /** Why there is no figure; empty if there is one. */
    public String message() {
        return miss != null ? miss.message() : diagnosis.message();
    }

    /** The statement to show with the message. */
    public Place place() {
        return miss != null ? miss.place() : diagnosis.place();
    }

    public Branch branch() {
        return miss != null ? miss.branch() : solution().branch();
    }

    public boolean frozen() {
        return miss == null && solution().frozen();
    }

    /** Null unless solved. */
    public @Nullable Figure figure() {
        return miss != null ? null : solution().figure();
    }
}
