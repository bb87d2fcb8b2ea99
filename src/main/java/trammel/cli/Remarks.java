package trammel.cli;

import java.util.Map;
import trammel.model.Place;
import trammel.planner.Solution;
import trammel.tree.Failure;

/** Tells on standard error why a solution has no figure, or none on the sketch's branch. */
final class Remarks {
    private static final String ASIDE = "\n      = ";

    private Remarks() {}

    /** Says nothing of a figure that is on the branch that the user meant. */
    static void tell(Input input, Solution solution, Map<String, Double> values, BranchOption branch, Streams io) {
        Failure failure = solution.failure();
        Place place = failure == null ? Place.NOWHERE : failure.place();
        String cause = failure == null ? "" : ": " + failure.message();
        if (!solution.isSolved()) {
            io.note(input.at(place, "no figure" + cause) + ASIDE + solution.note());
        } else if (!solution.frozen() && !branch.isGiven()) {
            io.note(input.at(place, "no figure on the sketch's branch" + cause) + ASIDE + solution.note());
        }
    }
}
