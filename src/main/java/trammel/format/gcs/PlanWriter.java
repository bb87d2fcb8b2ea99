package trammel.format.gcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Sort;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/** Writes a plan as a file that a person can follow, and that reads back to the same steps. */
public final class PlanWriter {
    private static final int COMMENT_COLUMN = 40;

    private final Plan plan;
    private final @Nullable Figure figure;
    private final Map<String, Integer> taken;
    private final String newline;
    private final StringBuilder text = new StringBuilder();

    private PlanWriter(Plan plan, @Nullable Figure figure, Map<String, Integer> taken, String newline) {
        this.plan = plan;
        this.figure = figure;
        this.taken = taken;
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
        return new PlanWriter(plan, figure, Map.of(), source.newline()).write(source, layers);
    }

    /**
     * The same with the sketch left as it is, and with the result that each choice takes.
     *
     * @param taken by the name of a step, its result counted from 1
     */
    public static String onBranch(Source source, Plan plan, Map<String, Integer> taken, boolean layers) {
        return new PlanWriter(plan, null, taken, source.newline()).write(source, layers);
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
        text.append(newline);
        line("# The plan: " + count(plan.steps().size(), "step") + " in "
                + count(plan.layers().size(), "layer") + "."
                + (added < plan.steps().size()
                        ? " The text above has " + (plan.steps().size() - added) + " of them."
                        : ""));
        for (int i = 0; i < plan.layers().size(); i++) {
            Plan.Layer layer = plan.layers().get(i);
            if (layers) {
                text.append(newline);
                line("# Layer " + (i + 1) + ": " + layer.name());
            }
            for (Definition step : plan.steps().subList(layer.from(), layer.to())) {
                if (!step.isWritten()) {
                    commented(GcsText.of(redrawn(step)), comment(step));
                } else if (layers) {
                    commented("# " + GcsText.of(redrawn(step)), "written above: " + comment(step));
                }
            }
        }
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

    private String comment(Definition step) {
        // The words for a bare expression would only repeat it.
        if (step.function().equals(Definition.VALUE) && step.note().isEmpty()) {
            return "a computed value";
        }
        Multifunction function = Multifunctions.of(step);
        StringJoiner results = new StringJoiner("; ", " (", ")").setEmptyValue("");
        for (int result = 0; result < function.results().size(); result++) {
            results.add((result + 1) + ": " + Words.ofResult(plan, step, result));
        }
        Integer result = taken.get(step.name());
        return Words.of(plan, step) + results + (result == null ? "" : "; here " + result);
    }

    private void commented(String statement, String comment) {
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
