package trammel.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import trammel.explore.Explanation;
import trammel.explore.Telling;
import trammel.format.gcs.Source;
import trammel.format.json.Answer;
import trammel.format.json.Json;

/** A plan's words alone, as text for people and as JSON. */
final class PlanWords {
    private static final int SOURCE_COLUMN = 72;

    private PlanWords() {}

    /** Each sentence, with the lines that it uses beside it, and the candidates of each choice below. */
    static String text(List<Telling> tellings, Source source, boolean asDrawn) {
        StringBuilder text = new StringBuilder();
        for (Telling telling : tellings) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(String.join(", ", telling.objects()))
                    .append('\n');
            for (Explanation.Step step : telling.steps()) {
                String cited = step.lines().stream()
                        .map(line ->
                                line + " " + source.line(line).split("#", -1)[0].strip())
                        .collect(Collectors.joining(", "));
                text.append(("    " + step.words()
                                        + " "
                                                .repeat(Math.max(
                                                        3,
                                                        SOURCE_COLUMN
                                                                - step.words().length())) + cited)
                                .stripTrailing())
                        .append('\n');
            }
            telling.marked(asDrawn)
                    .forEach(line -> text.append("    ").append(line).append('\n'));
        }
        return text.toString();
    }

    static String json(Input input, Answer answer, List<Telling> tellings) {
        List<Json> layers = tellings.stream()
                .map(telling -> new Json()
                        .with("objects", telling.objects())
                        .with(
                                "steps",
                                telling.steps().stream()
                                        .map(step -> new Json()
                                                .with("words", step.words())
                                                .with("lines", step.lines()))
                                        .toList())
                        .with("results", telling.results())
                        .with("taken", telling.results().isEmpty() || telling.taken() < 0 ? null : telling.taken() + 1))
                .toList();
        return new String(
                new Json()
                        .with("file", input.file())
                        .with("sketch", input.sketch().name())
                        .with("status", answer.status().word())
                        .with("layers", layers)
                        .utf8(),
                StandardCharsets.UTF_8);
    }
}
