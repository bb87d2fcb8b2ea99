package trammel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.format.freecad.Fixtures;

/** The commands on a document whose cell {@code width} drives a disc and a bore, beside a pin that stands alone. */
class WritingBackTest {
    @TempDir
    Path folder;

    private Path part;
    private Path out;

    @BeforeEach
    void writeTheDocument() throws IOException {
        part = Files.write(folder.resolve("part.FCStd"), Fixtures.flange());
        out = folder.resolve("out.fcstd");
    }

    private static List<Double> radii(Path document) {
        return List.of("Disc", "Bore", "Pin").stream()
                .map(name ->
                        Run.of("solve", document, "--sketch", name, "--json").numbers("circles", "g1")[2])
                .toList();
    }

    @Test
    void oneParameterDrivesEverySketchThatUsesIt() {
        Run run = Run.of("solve", part, "--set", "width=3cm", "-o", out);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("[Disc]: solved", "[Bore]: solved").doesNotContain("Pin");
        assertThat(radii(out)).containsExactly(15.0, 20.0, 1.0);

        assertThat(Run.of("solve", part, "--sketch", "Disc", "--set", "width=half + 30", "-o", out)
                        .err())
                .isEqualTo(out + ": Bore has moved with the edit\n");
        assertThat(radii(out)).containsExactly(20.0, 10.0, 1.0);
    }

    @Test
    void withoutAnOutputTheOtherSketchesAreSolvedAsTheyAre() {
        Run run = Run.of("solve", part, "--set", "width=30", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.answers())
                .extracting(answer -> answer.get("status"))
                .containsExactly("solved", "solved", "solved");
    }

    @Test
    void aNameOfSeveralValuesNeedsItsSketch() {
        Run run = Run.of("solve", part, "--set", "size=2", "-o", out);
        assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains("3 values are called size; choose one with --sketch:");
        assertThat(Run.of("solve", part, "--set", "widht=2", "-o", out).err()).contains("did you mean width?");
        assertThat(out).doesNotExist();
    }

    @Test
    void theInputIsReplacedOnlyByItsOwnNameAndOnlyWithAFigure() throws IOException {
        Path alias = Files.createLink(folder.resolve("alias.FCStd"), part);
        assertThat(Run.of("solve", part, "--set", "width=30", "-o", alias).status())
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(Run.of("solve", part, "--set", "width=60", "-o", part).status())
                .isEqualTo(Exit.NO_FIGURE);
        assertThat(part).hasBinaryContent(Fixtures.flange());

        assertThat(Run.of("solve", part, "--set", "width=30", "-o", part).status())
                .isZero();
        assertThat(radii(part)).containsExactly(15.0, 20.0, 1.0);
    }

    @Test
    void aDocumentKeepsItsFormat() {
        assertThat(Run.of("solve", part, "-o", folder.resolve("a.slvs")).err())
                .endsWith("can be written back only as .FCStd\n");
        assertThat(Run.of("solve", "plans/bracket.gcs", "-o", out).err()).contains("no document to write back");
    }

    @Test
    void theRangeOfADocumentNamesTheSketchAtEachEnd() {
        assertThat(Run.of("range", part, "width").out())
                .contains("from 0 to 50", "at 0: in Disc, ", "at 50: in Bore, ");
        assertThat(Run.of("range", part, "width", "--sketch", "Disc").out()).contains("from 0 up");
    }

    @Test
    void theConsoleExportsValuesButNoNewStatements() {
        String export = "export " + out + "\n";
        assertThat(Run.reading("set width 30\n" + export, "step", part, "--sketch", "Disc")
                        .out())
                .contains("note: Bore has moved with the edit", "wrote ");
        assertThat(radii(out)).containsExactly(15.0, 20.0, 1.0);
        assertThat(Run.reading("point p ~ (1, 1)\n" + export, "step", part, "--sketch", "Disc")
                        .err())
                .contains("only values and the figure can be written back, but p is new");
    }

    @Test
    void theInstalledMacroRunsThisTrammel() throws IOException {
        Path macro = Path.of(Run.of("macro", "-o", folder.resolve("a/b")).out().strip());
        assertThat(Files.readString(macro, UTF_8)).containsPattern("COMMAND = \\[\".*java\", .*\"trammel.cli.Main\"]");
    }
}
