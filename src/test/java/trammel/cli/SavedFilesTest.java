package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Definition;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** Users have files like these, which Trammel wrote. Add to them, but never write them anew to pass a test. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/trammel/saved");
    private static final Path FIGURE = SAVED.resolve("crossed.gcs");
    private static final Path PLAN = SAVED.resolve("every-step.gcs");

    private static final Path CURVES = SAVED.resolve("curves.gcs");

    private static final Path SPACE = SAVED.resolve("space.gcs");

    @TempDir
    Path folder;

    @Test
    void aSavedFigureOpensOnItsBranchWithTheValuesThatWereSet() {
        Run run = Run.of("solve", FIGURE, "--json", "--strict");

        assertThat(run.answer()).containsEntry("status", "solved").containsEntry("dof", 0.0);
        assertThat(run.numbers("points", "knee")).containsExactly(new double[] {65, -35 * Math.sqrt(3)}, within(1e-9));
    }

    @Test
    void savingItAgainChangesNothing() throws IOException {
        Path again = folder.resolve("again.gcs");

        Run.of("solve", FIGURE, "-o", again);

        assertThat(again).hasSameTextualContentAs(FIGURE);
        assertThat(Files.readAllLines(again)).contains("format 1");
    }

    @Test
    void aFileOfFormat2KeepsItsFigureAndItsMeasures() throws IOException {
        Path gable = SAVED.resolve("gable.gcs");
        Run run = Run.of("solve", gable, "--json", "--strict");
        assertThat(run.numbers("points", "ridge")).containsExactly(new double[] {5, -5 * Math.sqrt(3)}, within(1e-9));
        assertThat(Run.of("solve", gable).out())
                .containsPattern("height +4.330127")
                .containsPattern("wall +69.28203");
        assertThat(Run.of("enumerate", gable, "--count").out()).isEqualTo("2\n");
        Path again = folder.resolve("again.gcs");
        Run.of("solve", gable, "-o", again);
        assertThat(again).hasSameTextualContentAs(gable);
        assertThat(Files.readAllLines(again)).contains("format 2");
    }

    @Test
    void aPlanOfFormat3KeepsItsFigure() throws IOException {
        Run run = Run.of("solve", CURVES, "--json", "--strict");
        assertThat(run.numbers("points", "cut")).containsExactly(new double[] {-18, 16}, within(1e-9));
        assertThat(run.numbers("points", "rest")).containsExactly(new double[] {18, -16}, within(1e-9));
        assertThat(run.numbers("points", "rider")).containsExactly(new double[] {60, 15}, within(1e-9));
        assertThat(run.numbers("lines", "lid")[1]).isCloseTo(20, within(1e-9));
        assertThat(Run.of("enumerate", CURVES, "--count").out()).isEqualTo("16\n");
        assertThat(Files.readAllLines(CURVES)).contains("format 3");
    }

    @Test
    void aPlanInSpaceKeepsItsFigureAndItsNumbering() {
        Run run = Run.of("solve", SPACE, "--json", "--strict");
        assertThat(run.answer()).containsEntry("branch", "222");
        assertThat(run.numbers("points", "lid")).containsExactly(new double[] {4, 0, 3}, within(1e-9));
        assertThat(run.numbers("points", "apex")).containsExactly(new double[] {4, 4, -2}, within(1e-9));
        assertThat(Run.of("enumerate", SPACE, "--count").out()).isEqualTo("8\n");
    }

    @Test
    void aLaterVersionIsRefusedRatherThanMisread() throws IOException {
        Run run = Run.reading(Files.readString(FIGURE).replace("format 1", "format 99"), "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("-:2:").contains("format 99");
    }

    @Test
    void theSavedPlanHasEveryKindOfStep() throws IOException {
        List<Definition> steps = new ArrayList<>();
        for (Path plan : List.of(PLAN, CURVES, SPACE)) {
            steps.addAll(
                    GcsReader.read(Source.of("plan", Files.readString(plan))).definitions());
        }
        assertThat(steps)
                .extracting(Definition::function)
                .containsAll(
                        Multifunctions.all().stream().map(Multifunction::name).toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            apex, 3, -4
            hub, 3, 4
            cut, 3, -1
            loose, 9, 2
            cross, 3, 2
            carried, 3, 10
            above, 6, 2
            left, -3, 0
            slanted, 1, -1.7320508075688772
            summed, 4, 2
            squared, 2, 5
            cubed, -3, 1
            """)
    void eachStepOfTheSavedPlanKeepsItsMeaning(String point, double x, double y) {
        assertThat(Run.of("solve", PLAN, "--json", "--strict").numbers("points", point))
                .containsExactly(new double[] {x, y}, within(1e-9));
    }

    @Test
    void theSavedPlanKeepsAllItsFigures() {
        // Six steps have two results each, and the cubic has three roots.
        assertThat(Run.of("enumerate", PLAN, "--count").out()).isEqualTo(64 * 3 + "\n");
    }

    static Stream<String> branches() throws IOException {
        return Files.readAllLines(SAVED.resolve("branches.txt")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("branches")
    void aSavedBranchIdentifierNamesTheSameFigure(String line) {
        String[] fields = line.split(" ", -1);
        double[] expected = {Double.parseDouble(fields[3]), Double.parseDouble(fields[4])};

        Run run = Run.of("solve", SAVED.resolve(fields[0]), "--branch", fields[1], "--json");

        assertThat(run.numbers("points", fields[2])).containsExactly(expected, within(1e-6));
    }
}
