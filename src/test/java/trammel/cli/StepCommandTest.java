package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepCommandTest {
    private static final Pattern TRANSCRIPT = Pattern.compile("```text\n(.*?)```", Pattern.DOTALL);
    private static final Pattern TYPED =
            Pattern.compile("^\\((?:\\d+/\\d+ \\S+|solved|empty|no figure)(?: \\*)?\\) (.*)$", Pattern.MULTILINE);

    @TempDir
    Path folder;

    /** A transcript that does not start with a command line goes on from the one before it. */
    @ParameterizedTest
    @ValueSource(strings = {"docs/console.md", "docs/tutorial.md"})
    void theWalkThroughPrintsWhatThePageShows(String page) throws IOException {
        String all = TRANSCRIPT
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining())
                .replace("crossed.gcs", folder.resolve("crossed.gcs").toString());
        List<String> runs = Arrays.stream(all.split("\\$ trammel ", -1)).skip(1).toList();
        assertThat(runs).isNotEmpty();
        for (String run : runs) {
            String[] parts = run.split("\n", 2);
            String typed = TYPED.matcher(parts[1])
                    .results()
                    .map(line -> line.group(1) + "\n")
                    .collect(Collectors.joining());
            Run replay = Run.reading(typed, (Object[]) (parts[0] + " --echo").split(" ", -1));
            assertThat(replay.out() + replay.err()).isEqualTo(parts[1]);
        }
    }

    @Test
    void aScriptStopsAtItsFirstErrorAndCitesTheLine() throws IOException {
        Path saved = folder.resolve("never.gcs");
        Path script =
                Files.writeString(folder.resolve("script"), "# a comment\r\nnext\r\n\r\nflipp knee\r\nsave " + saved);
        Run run = Run.of("step", "plans/four-bar.gcs", "--script", script);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo(script + ":4: there is no command flipp; did you mean flip?\n");
        assertThat(saved).doesNotExist();
    }

    @Test
    void theStatusSaysWhetherTheScriptEndedOnAFigure() {
        assertThat(Run.reading("finish\nstep\n", "step", "plans/four-bar.gcs").status())
                .isZero();
        assertThat(Run.reading("set coupler = 1\n", "step", "plans/four-bar.gcs")
                        .status())
                .isOne();
        assertThat(Run.of("step", "plans/four-bar.gcs", "--script", folder.resolve("none"))
                        .status())
                .isEqualTo(2);
    }
}
