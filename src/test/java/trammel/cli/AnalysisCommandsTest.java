package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static trammel.analysis.Fixtures.TWO_BARS;
import static trammel.analysis.Fixtures.strip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
    @Test
    void theShardsOfTwentyFourTrianglesAddUpInASmallHeap(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("strip.gcs"), strip(24));
        long total = 0;
        for (int shard = 1; shard <= 3; shard++) {
            Process process = inHeap("64m", "enumerate", file.toString(), "--count", "--shard", shard + "/3");
            total +=
                    Long.parseLong(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
            assertThat(process.waitFor()).isZero();
        }
        assertThat(total).isEqualTo(16_777_216);
    }

    @Test
    void anEndlessListStopsQuietlyWhenItsReaderLeaves() {
        OutputStream pipe = new OutputStream() {
            private int bytes;

            @Override
            public void write(int b) throws IOException {
                if (++bytes > 500_000) {
                    throw new IOException("Broken pipe");
                }
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams io = new Streams(new ByteArrayInputStream(strip(80).getBytes(StandardCharsets.UTF_8)), pipe, err);

        assertThat(Main.run(io, "enumerate", "-", "--csv")).isZero();
        assertThat(err.size()).isZero();
    }

    @Test
    void aCountIsBareOnlyWhenItIsExact() {
        assertThat(Run.reading(strip(5), "enumerate", "-", "--count")).isEqualTo(new Run(0, "32\n", ""));
        assertThat(Run.reading(strip(5), "enumerate", "-", "--count", "--limit", 7)
                        .out())
                .isEqualTo("at least 7\n");
        Run none = Run.reading(TWO_BARS, "enumerate", "-", "--count", "--set", "reach=2");
        assertThat(List.of(none.status(), none.out())).containsExactly(1, "0\n");
    }

    @Test
    void figuresComeAsCsvAndAsJson() {
        assertThat(Run.reading(TWO_BARS, "enumerate", "-", "--csv", "--set", "reach=7")
                        .out())
                .isEqualTo("branch,a.x,a.y,b.x,b.y,c.x,c.y\n1,0.0,0.0,10.0,0.0,3.0,0.0\n");
        assertThat(Run.reading(TWO_BARS, "enumerate", "-", "--json", "--where", "c.y < 0")
                        .numbers("points", "c")[1])
                .isNegative();
    }

    @Test
    void aRangeHasNullForNoBound() {
        assertThat(Run.reading(TWO_BARS, "range", "-", "reach", "--json").answer())
                .containsEntry("intervals", List.of(List.of(7.0, 13.0)));
        assertThat(Run.of("range", "plans/jansen.gcs", "turn", "--json").out()).contains("\"intervals\":[[null,null]]");
    }

    @Test
    void aGapIsAnEmptyRowAndANote() {
        Run run = Run.reading(TWO_BARS, "sweep", "-", "--vary", "reach=1:7:3", "--trace", "c", "--csv");

        assertThat(run.out()).isEqualTo("reach,c.x,c.y\n1.0,,\n4.0,,\n7.0,3.0,0.0\n");
        assertThat(run.err()).contains("gap at reach from 1 to 4", "2 of 3 samples");
        assertThat(Run.reading(TWO_BARS, "sweep", "-", "--vary", "reach=1:7:3", "--count")
                        .out())
                .isEqualTo("1\n");
    }

    @ParameterizedTest
    @CsvSource({
        "enumerate plans/apollonius.gcs, 8 figures",
        "enumerate plans/jansen.gcs --tree, foot 1",
        "sweep plans/four-bar.gcs --vary turn=0:360:25 --trace pen, pen",
        "sweep plans/jansen.gcs --vary turn=0:360:25 --trace foot --animate, turn = 15"
    })
    void picturesAreWritten(String line, String shown, @TempDir Path folder) {
        Path picture = folder.resolve("x.svg");
        Object[] args = Arrays.copyOf(line.split(" ", -1), line.split(" ", -1).length + 1, Object[].class);
        args[args.length - 1] = "--output=" + picture;

        assertThat(Run.of(args).status()).isZero();
        assertThat(picture).content(StandardCharsets.UTF_8).contains("<svg", shown);
    }

    @ParameterizedTest
    @CsvSource({
        "enumerate - --shard 4/3, I from 1 to N",
        "enumerate - --where d.x>0, --where d.x>0",
        "enumerate - --limit 0, at least 1",
        "enumerate - --json --csv, two formats",
        "range - raech, did you mean reach?",
        "sweep - --vary reach=1:2, NAME=FROM:TO:COUNT",
        "sweep - --vary reach=1:2:0.5, whole number",
        "sweep - --vary reach=1:2:3 --vary reach=1:2:3, each once",
        "sweep - --vary reach=1:2:3 --trace q, no point named q"
    })
    void badUsageIsRefusedWithItsCause(String line, String cause) {
        Run run = Run.reading(TWO_BARS, (Object[]) line.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void progressShowsAnEstimateAfterAQuietStart() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        long[] nanos = {0};
        try (ProgressLine line =
                new ProgressLine(new PrintStream(terminal, true, StandardCharsets.UTF_8), () -> nanos[0])) {
            line.reached(0.1);
            assertThat(terminal.size()).isZero();
            nanos[0] = 100_000_000_000L;
            line.reached(0.25);
        }
        assertThat(terminal.toString(StandardCharsets.UTF_8)).contains("25% in 100 s, about 5 min to go");
    }

    @Test
    void aCensusThatOutgrowsItsMemorySaysWhatItCouldNotCompare(@TempDir Path folder) throws Exception {
        // A written step with a choice makes a plan that can give a figure twice.
        Path file = Files.writeString(
                folder.resolve("strip.gcs"), strip(16) + "around = mkcir(p2, 500)\nq = interlc(xaxis, around)\n");

        Process process = inHeap("24m", "enumerate", file.toString(), "--stats");
        String table = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String notes = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(notes).isZero();
        assertThat(table)
                .containsPattern("possible +131072 ")
                .containsPattern("unsorted +[1-9]")
                .contains("distinct figures, at least");
        assertThat(notes).contains("memory cannot hold more");
    }

    private static Process inHeap(String size, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx" + size, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).start();
    }
}
