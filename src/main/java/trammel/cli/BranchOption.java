package trammel.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trammel.format.json.Answer;
import trammel.solve.Solution;
import trammel.tree.Branch;

/** The mixin for {@code --branch}. */
final class BranchOption {
    @Option(
            names = "--branch",
            paramLabel = "B",
            description = "Take this branch in place of the sketch's, as solve and enumerate print it.")
    @Nullable
    String text;

    boolean isGiven() {
        return text != null;
    }

    /** The solution on the branch that was asked for, which may have no figure; the same one if none was. */
    Solution apply(Input input, Solution solution) {
        return text == null ? solution : solution.on(parse(input, text, solution));
    }

    /** As {@link #apply}, with the diagnosis. */
    Answer answer(Input input, Solution solution) {
        Answer answer = Answer.of(solution);
        return text == null ? answer : answer.on(parse(input, text, solution));
    }

    private static Branch parse(Input input, String text, Solution solution) {
        try {
            return solution.branchNamed(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(input.title() + ": --branch " + text + ": " + e.getMessage());
        }
    }
}
