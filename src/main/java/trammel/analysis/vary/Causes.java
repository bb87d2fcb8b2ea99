package trammel.analysis.vary;

import java.util.List;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Predicates;
import trammel.plan.Multifunctions;
import trammel.plan.Words;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Margins;
import trammel.tree.Program;

/** Words for what happens at the end of a range. A failure's own message tells of values beyond it. */
final class Causes {
    private static final String AROUND = "the circle around ";

    private Causes() {}

    /** For a machine that has failed just past the end. */
    static String of(Program program, Machine machine) {
        Failure failure = machine.failure();
        Constraint constraint = failure.constraint();
        if (constraint != null
                && !Predicates.forms(constraint.predicate().name()).isEmpty()) {
            return constraint.text() + " stops holding";
        }
        if (failure.slot() >= 0 || failure.stage() == 0) {
            return failure.message()
                    .replaceFirst(
                            "^(\\S+) cannot be placed: the circle around _.* would have radius .*",
                            "$1 shrinks to a point")
                    .replaceFirst(" has no length$| would be [-0-9.e]+$", " shrinks to nothing")
                    .replaceFirst(" has no positive radius$| would have radius [-0-9.e]+$", " shrinks to a point")
                    .replaceFirst("^\\S+ cannot be placed: ", "");
        }
        Definition step = program.plan().steps().get(program.stepOf(failure.stage()));
        String subject = program.subjectOf(failure.stage());
        if (new Margins(machine).stop() == Margins.Stop.STRUCTURE) {
            return "the constraints on " + subject + " coincide, and leave it free to move";
        }
        List<String> words = Words.arguments(program.plan(), step);
        return switch (step.function()) {
            case "intercc", "interlc" -> pair(words.get(0), words.get(1)) + " stop meeting";
            case "interll" -> pair(words.get(0), words.get(1)) + " become parallel";
            case "medradcir" -> words.get(0) + " and " + words.get(1) + " get too far apart for the circle " + subject;
            case "quotient", Multifunctions.LINEAR -> subject + " leaves for infinity";
            case Multifunctions.NUMERIC -> "the root for " + subject + " turns back or vanishes: a dead point";
            default -> "the two places for " + subject + " meet and vanish";
        };
    }

    private static String pair(String first, String second) {
        return first.startsWith(AROUND) && second.startsWith(AROUND)
                ? "the circles around " + first.substring(AROUND.length()) + " and " + second.substring(AROUND.length())
                : first + " and " + second;
    }
}
