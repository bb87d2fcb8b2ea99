package trammel.format.gcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Sort;
import trammel.narrate.Narration;
import trammel.narrate.Passage;
import trammel.narrate.Sentence;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/** Writes a plan as a file that a person can follow, and that reads back to the same steps. */
public final class PlanWriter {
    /**
     * What the comments need to know of a branch.
     *
     * @param figure gives the sides and numbers in the words
     * @param taken by the name of a step, its result counted from 1
     * @param candidates by layer, lines that tell its candidates apart
     */
    public record Commentary(Figure figure, Map<String, Integer> taken, Map<Integer, List<String>> candidates) {}

    private static final int COMMENT_COLUMN = 40;

    /** A comment would be out of sight after a longer statement. */
    private static final int LONGEST_COMMENTED = 100;

    private final Plan plan;
    private final @Nullable Figure figure;
    private final Commentary commentary;
    private final String newline;
    private final StringBuilder text = new StringBuilder();

    private PlanWriter(Plan plan, @Nullable Figure figure, Commentary commentary, String newline) {
        this.plan = plan;
        this.figure = figure;
        this.commentary = commentary;
        this.newline = newline;
    }

    /**
     * The problem's text, followed by the steps that it does not have yet.
     *
     * @param source what the plan's problem was read from
     * @param figure where to move the sketch to, or null to leave it
     * @param layers whether to head each layer with a comment
     */
    public static String text(Source source, Plan plan, @Nullable Figure figure, boolean layers) {
        return new PlanWriter(
                        plan,
                        figure,
                        new Commentary(figure != null ? figure : plan.problem().sketch(), Map.of(), Map.of()),
                        source.newline())
                .write(source, layers);
    }

    /**
     * The same with the sketch left as it is, and with comments on one branch. */
    public static String onBranch(Source source, Plan plan, Commentary commentary, boolean layers) {
        return new PlanWriter(plan, null, commentary, source.newline()).write(source, layers);
    }

    private String write(Source source, boolean layers) {
        problem(source);
        steps(layers);
        return text.toString();
    }

    private void problem(Source source) {
        text.append(Redraw.declaring(source, plan.problem(), figure, atRisk()));
        char last = text.charAt(text.length() - 1);
        text.append(last == '\n' || last == '\r' ? "" : newline);
    }

    /** Undeclared, a defined unknown could read back as a dimension, and a locus that a new step uses as a helper. */
    private Set<String> atRisk() {
        Set<String> names = new HashSet<>();
        plan.problem().unknowns().forEach(unknown -> names.add(unknown.name()));
        for (Definition step : plan.problem().definitions()) {
            Sort sort = Multifunctions.of(step).sort();
            if (sort == Sort.LINE || sort == Sort.CIRCLE) {
                names.add(step.name());
            }
        }
        return names;
    }

    private void steps(boolean layers) {
        int added = 0;
        for (Definition step : plan.steps()) {
            added += step.isWritten() ? 0 : 1;
        }
        if (added == 0 && !layers) {
            return;
        }
        Narration narration = Narration.isTooLarge(plan) ? null : new Narration(plan, commentary.figure());
        text.append(newline);
        line("# The plan: " + count(plan.steps().size(), "step") + " in "
                + count(
                        (int) IntStream.range(0, plan.layers().size())
                                .filter(i ->
                                        narration == null || narration.of(i).layer() == i)
                                .count(),
                        "layer")
                + "."
                + (added < plan.steps().size()
                        ? " The text above has " + (plan.steps().size() - added) + " of them."
                        : ""));

        for (int i = 0, headed = 0; i < plan.layers().size(); i++) {
            Passage passage = narration == null
                    ? new Passage(i, List.of(plan.layers().get(i).name()), List.of(), null)
                    : narration.of(i);
            if (layers && passage.layer() == i) {
                text.append(newline);
                line("# Layer " + ++headed + ": " + String.join(", ", passage.objects()));
            }
            layer(i, passage, layers);
        }
    }

    private void layer(int index, Passage passage, boolean layers) {
        Plan.Layer layer = plan.layers().get(index);
        boolean first = passage.layer() == index;
        boolean told = !passage.sentences().isEmpty();
        for (Sentence aid : first && told
                ? passage.sentences().subList(0, passage.sentences().size() - 1)
                : List.<Sentence>of()) {
            line("# " + Excerpts.harmless(aid.words(commentary.figure()) + cited(aid)));
        }
        for (int i = layer.from(); i < layer.to(); i++) {
            Definition step = plan.steps().get(i);
            String words = step.isWritten()
                    ? Words.of(plan, step)
                    : i < layer.to() - 1 || !told
                            ? isChoice(step) || step.function().equals(Multifunctions.FREE) ? step.note() : ""
                            : first
                                    ? passage.last().predicate(commentary.figure()) + cited(passage.last())
                                    : "the same point as " + passage.objects().get(0);
            String comment = (words + numbering(step)).strip();
            if (!step.isWritten()) {
                commented(GcsText.of(redrawn(step)), comment);
            } else if (layers) {
                commented("# " + GcsText.of(redrawn(step)), "written above: " + comment);
            }
        }
        commentary.candidates().getOrDefault(index, List.of()).forEach(candidate -> line("#   " + candidate));
    }

    private static String cited(Sentence sentence) {
        List<Integer> lines = sentence.lines();
        return lines.isEmpty()
                ? ""
                : " [" + (lines.size() == 1 ? "line " : "lines ")
                        + lines.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "]";
    }

    private static boolean isChoice(Definition step) {
        return Multifunctions.of(step).degree() > 1;
    }

    private Definition redrawn(Definition step) {
        if (figure == null || step.drawn().isEmpty()) {
            return step;
        }
        List<String> outputs = Multifunctions.outputs(step);
        List<Double> drawn = new ArrayList<>(step.drawn());
        for (int i = 0; i < outputs.size(); i++) {
            double value = Redraw.valueIn(figure, outputs.get(i));
            if (Double.isFinite(value)) {
                drawn.set(i, value);
            }
        }
        return step.withDrawn(drawn);
    }

    /** How the results of a step are numbered in a branch's identifier and for {@code pick}. */
    private String numbering(Definition step) {
        Multifunction function = Multifunctions.of(step);
        StringJoiner results = new StringJoiner("; ", " (", ")").setEmptyValue("");
        for (int result = 0; result < function.results().size(); result++) {
            results.add((result + 1) + ": " + Words.ofResult(plan, step, result));
        }
        Integer result = commentary.taken().get(step.name());
        return results + (result == null ? "" : "; here " + result);
    }

    private void commented(String statement, String comment) {
        if (comment.isEmpty() || statement.length() > LONGEST_COMMENTED) {
            text.append(comment.isEmpty() ? "" : "# " + Excerpts.harmless(comment) + newline);
            line(statement);
            return;
        }
        line(statement + " ".repeat(Math.max(2, COMMENT_COLUMN - statement.length())) + "# "
                + Excerpts.harmless(comment));
    }

    private void line(String line) {
        text.append(line).append(newline);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
