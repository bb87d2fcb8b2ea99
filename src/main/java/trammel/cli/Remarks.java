package trammel.cli;

import java.util.List;
import java.util.Map;
import trammel.analysis.Diagnosis;
import trammel.format.json.Answer;
import trammel.model.Constraint;
import trammel.planner.Solution;

/** Tells on standard error why there is no figure, or none on the sketch's branch. */
final class Remarks {
    private static final String ASIDE = "\n      = ";
    private static final int MOST_LINES = 20;

    private Remarks() {}

    /**
     * Says nothing of a figure that is on the branch that the user meant.
     *
     * @param set the dimensions that the user changed
     * @param chosen whether the user named the branch
     */
    static void tell(Input input, Answer answer, Map<String, Double> set, boolean chosen, Streams io) {
        if (answer.figure() != null && (answer.frozen() || chosen)) {
            return;
        }
        Answer told = answer.figure() != null ? answer.strictly() : answer;
        List<List<Constraint>> conflicts = told.miss() == null ? told.diagnosis().conflicts() : List.of();
        String head = input.at(told.place(), told.message());
        // A contradiction is no more the fault of one of its lines than of another, and they all follow.
        boolean listed = told.status() == Diagnosis.Status.CONFLICT && conflicts.stream().allMatch(c -> c.size() > 1);
        StringBuilder text = new StringBuilder(listed ? head.lines().findFirst().orElse("") : head);
        for (List<Constraint> conflict : conflicts) {
            if (conflict.size() > 1) {
                cite(input, conflict, text);
            }
        }
        Solution found = answer.solution();
        if (found.isSolved() && !chosen) {
            text.append(ASIDE)
                    .append(answer.figure() != null ? "this is the nearest figure, on branch " : "there is a figure on branch ")
                    .append(found.branch())
                    .append(found.note().isEmpty() ? "" : ": " + found.note());
        }
        io.note(text.toString());
    }

    private static void cite(Input input, List<Constraint> conflict, StringBuilder text) {
        text.append(ASIDE).append("these cannot all hold:");
        for (Constraint constraint : conflict.subList(0, Math.min(conflict.size(), MOST_LINES))) {
            text.append('\n').append(input.line(constraint.place()));
        }
        if (conflict.size() > MOST_LINES) {
            text.append(ASIDE).append("and ").append(conflict.size() - MOST_LINES).append(" more; see trammel check");
        }
    }
}
