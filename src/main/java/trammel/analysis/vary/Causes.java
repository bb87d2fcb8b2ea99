package trammel.analysis.vary;

import java.util.List;
import java.util.Set;
import trammel.geometry.Tolerance;
import trammel.model.Definition;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Multifunctions;
import trammel.plan.Words;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Program;

/** Words for what happens at the end of a range. A failure's own message tells of values beyond it. */
final class Causes {

    private Causes() {}

    /** For a machine that has failed just past the end. */
    static String of(Program program, Machine machine) {
        Failure failure = machine.failure();
        if (failure.cause() instanceof Failure.Broken broken) {
            return broken.constraint().text() + " stops holding";
        }
        if (failure.cause() instanceof Failure.Collapse collapse) {
            Problem problem = program.plan().problem();
            double drawn = problem.hasCurves() ? problem.sketch().size() : 0;
            if (drawn > 0 && drawn < Tolerance.SAME * machine.figure().size()) {
                // Nothing has shrunk but in proportion.
                return "the figure leaves for infinity";
            }
            boolean round =
                    collapse.implied() != null && collapse.implied().shape(0).sort() == Sort.CIRCLE;
            boolean spanned = collapse.implied() != null
                    && Set.of(Shape.Kind.CONIC, Shape.Kind.PLANE)
                            .contains(collapse.implied().shape(0).kind());
            return collapse.what()
                    + (spanned
                            ? " gets three of its points in line"
                            : round ? " shrinks to a point" : " shrinks to nothing");
        }
        if (failure.cause() instanceof Failure.Other other) {
            return other.what();
        }
        String subject = program.subjectOf(failure.stage());
        if (!(failure.cause() instanceof Failure.NoResult none)) {
            return "the constraints on " + subject + " coincide, and leave it free to move";
        }
        Definition step = none.step();
        List<String> words = Words.arguments(program.plan(), step);
        return switch (step.function()) {
            case "interlk" -> Words.ofBoth(program.plan(), step) + " stop meeting, or meet at infinity";
            case "intercc", "interlc" -> Words.ofBoth(program.plan(), step) + " stop meeting";
            case "touch_from", "touch_along" -> "the tangent of " + words.get(1) + " vanishes";
            case "interll" -> Words.ofBoth(program.plan(), step) + " become parallel";
            case "medradcir" -> words.get(0) + " and " + words.get(1) + " get too far apart for the circle " + subject;
            case "quotient", Multifunctions.LINEAR -> subject + " leaves for infinity";
            case Multifunctions.NUMERIC -> "the place for " + subject + " turns back or vanishes: a dead point";
            default -> "the two places for " + subject + " meet and vanish";
        };
    }
}
