package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithExamples(String name) {
        Run help = Run.of(name, "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Usage: trammel " + name, "Examples:");
        assertThat(Run.of("help", name)).isEqualTo(help);
        assertThat(Run.of("--help").out()).contains("\n  " + name + " ");
        assertThat(Run.of("--completion").out()).contains("_picocli_trammel_" + name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove x.gcs                                | did you mean: trammel solve
            x.gcs                                      | did you mean: trammel solve x.gcs
            help pln                                   | did you mean: trammel plan
            solve x.gcs --jsno                         | did you mean --json?
            solve                                      | missing required parameter
            solve plans                                | this is a folder
            solve plans/bracket.gcs -o x.pdf           | must end in one of .svg
            solve plans/bracket.gcs --plain            | --plain goes with
            solve plans/bracket.gcs --sketch a         | only a FreeCAD or SolveSpace file
            solve plans/bracket.gcs -o absent/x.svg    | cannot write
            import plans/bracket.gcs                   | not a FreeCAD or SolveSpace file
            """)
    void aMistakeIsExplainedOnStandardError(String line, String message) {
        Run run = Run.of((Object[]) line.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void aFileNameCannotSteerTheTerminal() {
        assertThat(Run.of("solve", "a\u001b[2Jb.gcs").err()).isEqualTo("a?[2Jb.gcs: there is no such file\n");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
        assertThat(withFailingOutput("Broken pipe")).isEqualTo(new Run(0, "", ""));
        assertThat(withFailingOutput("No space left on device"))
                .isEqualTo(new Run(2, "", "trammel: cannot write to standard output: No space left on device\n"));
    }

    private static Run withFailingOutput(String reason) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Streams(InputStream.nullInputStream(), failing, err), "solve", "plans/bracket.gcs");
        return new Run(status, "", err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void anyFaultInOneFileBecomesAnAnswerThatClaimsNothing() {
        List<Runnable> faults = new ArrayList<>(List.of(
                () -> {
                    throw new OutOfMemoryError();
                },
                () -> {
                    throw new StackOverflowError();
                },
                () -> {
                    throw new CancellationException();
                },
                () -> {
                    throw new IllegalStateException("unforeseen");
                }));
        Batch batch = new Batch();
        faults.forEach(fault -> batch.files.add("plans/bracket.gcs"));
        List<String> answers = new ArrayList<>();
        OutputStream nowhere = OutputStream.nullOutputStream();

        int status = batch.each(
                new Streams(InputStream.nullInputStream(), nowhere, nowhere),
                input -> {
                    faults.remove(0).run();
                    return Exit.DONE;
                },
                answers::add);

        assertThat(status).isEqualTo(1);
        assertThat(answers).hasSize(4).allMatch(answer -> answer.contains("\"status\":\"gave-up\""));
        assertThat(String.join("", answers)).contains("out of memory", "too deeply", "interrupted", "unforeseen");
    }

    @Test
    void theRehearsalRunsRealCommands() {
        for (String command : Rehearsal.COMMANDS) {
            assertThat(Run.reading(Rehearsal.PROBLEM, (Object[]) command.split(" ", -1))
                            .status())
                    .as(command)
                    .isZero();
        }
    }
}
