package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CommandsPageTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "```console\n\\$ trammel ((?:solve|plan|check|enumerate|range|sweep) [^\n]*)\n(.*?)```", Pattern.DOTALL);

    /** A line of three dots stands for any lines. Notes come before the results. */
    @Test
    void theExamplesPrintWhatThePageShows() throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("docs/commands.md")))
                .results()
                .toList();

        assertThat(examples).hasSizeGreaterThanOrEqualTo(3);
        for (MatchResult example : examples) {
            Run run = Run.of((Object[]) example.group(1).split(" ", -1));
            String shown = example.group(2)
                    .lines()
                    .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
                    .collect(Collectors.joining());
            assertThat(run.err() + run.out()).matches(shown);
        }
    }
}
