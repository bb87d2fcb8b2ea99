package trammel.cli;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.analysis.diagnose.ConflictText;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
import trammel.format.json.Answer;
import trammel.model.Constraint;
import trammel.model.Problem;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** Tells on standard error why there is no figure, or none on the sketch's branch. */
final class Remarks {
    private static final String ASIDE = "\n      = ";

    /** A range takes thousands of solves, and nobody asked for it: past these sizes, that is left to its command. */
    private static final int MOST_RANGES = 3;

    private static final int MOST_NUMBERS_FOR_RANGE = 1000;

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
        List<List<Constraint>> conflicts =
                told.miss() == null ? told.diagnosis().conflicts() : List.of();
        String head = input.at(told.place(), told.message());
        // A contradiction is no more the fault of one of its lines than of another, and they all follow.
        boolean listed =
                told.status() == Diagnosis.Status.CONFLICT && conflicts.stream().allMatch(c -> c.size() > 1);
        StringBuilder text = new StringBuilder(listed ? head.lines().findFirst().orElse("") : head);
        for (List<Constraint> conflict : conflicts) {
            if (conflict.size() > 1 || !conflict.get(0).place().equals(told.place())) {
                cite(input, told.diagnosis(), conflict, text);
            }
        }
        if (!chosen && told.status() == Diagnosis.Status.UNSOLVABLE) {
            ranges(input, told, set, false, text);
        }
        Solution found = answer.solution();
        if (found.isSolved() && !chosen) {
            text.append(ASIDE)
                    .append(
                            answer.figure() != null
                                    ? "this is the nearest figure, on branch "
                                    : "there is a figure on branch ")
                    .append(found.branch())
                    .append(found.note().isEmpty() ? "" : ": " + found.note());
        }
        io.note(text.toString());
    }

    /** Tells of a figure that was refused for its shape. */
    static void tellOfShape(Input input, Answer answer, Map<String, Double> set, Streams io) {
        StringBuilder text = new StringBuilder(input.at(answer.place(), answer.message()));
        // A range holds the free values, which an edit lets give way.
        if (!answer.solution().plan().isLoose()) {
            ranges(input, answer, set, true, text);
        }
        io.note(text.toString());
    }

    /** How far each edited dimension can go; with none edited, each that the failing line uses. */
    private static void ranges(
            Input input, Answer told, Map<String, Double> set, boolean keepShape, StringBuilder text) {
        Problem problem = input.problem();
        Set<String> names = new LinkedHashSet<>(set.keySet());
        for (Constraint constraint : problem.constraints()) {
            if (set.isEmpty() && constraint.place().equals(told.place())) {
                constraint.numbers().forEach(number -> number.forEachName(names::add));
            }
        }
        names.removeIf(name -> problem.dimensions().indexOf(name) < 0);
        if (names.isEmpty() || names.size() > MOST_RANGES || problem.layout().width() > MOST_NUMBERS_FOR_RANGE) {
            return;
        }
        Solver solver = set.isEmpty() ? Solver.compileFrozen(problem, problem.sketch()) : input.compile();
        for (String name : names) {
            Map<String, Double> others = new HashMap<>(set);
            others.remove(name);
            Hold hold = Hold.sketch(solver, others);
            Range range = keepShape ? Range.of(hold, name).keepingShape(hold) : Range.of(hold, name);
            if (!range.intervals().isEmpty()) {
                text.append(ASIDE).append(range.describe());
            }
        }
    }

    private static void cite(Input input, Diagnosis diagnosis, List<Constraint> conflict, StringBuilder text) {
        text.append(ASIDE).append(conflict.size() > 1 ? "these cannot all hold:" : "this cannot hold:");
        ConflictText.of(diagnosis, conflict, each -> input.line(each.place()))
                .forEach(line -> text.append('\n').append(line));
    }
}
