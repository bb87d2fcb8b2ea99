package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String BRACKET = "plans/bracket.gcs";

    /** The apex is at (3, 4) or (3, -4). A stay of 9 to the point (3, -10) reaches only from below. */
    static final String STAYED = """
            stay = 15
            point a ~ (0, 0)
            point b ~ (6, 0)
            point apex ~ (3, 4)
            point anchor ~ (3, -10)
            point knee ~ (7, 2)
            fix(a)
            fix(b)
            fix(anchor)
            distance(a, apex, 5)
            distance(b, apex, 5)
            distance(apex, knee, 4)
            distance(anchor, knee, stay)
            """;

    private static final String CLASH = """
            point a ~ (0, 0)
            point b ~ (4, 0)
            fix(a)
            horizontal(a, b)
            dx(a, b, 4)
            dx(a, b, 5)
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void everyAnswerHasTheSameKeysAndAFailureStopsNoOtherFile() throws IOException {
        Run run = Run.of(
                "solve",
                "--json",
                file("typo.gcs", "point a\nfxi(a)\n"),
                "absent.gcs",
                file("clash.gcs", CLASH),
                BRACKET);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.answers())
                .extracting(answer -> answer.get("status"))
                .containsExactly("invalid", "invalid", "conflict", "solved");
        assertThat(run.answers()).allSatisfy(answer -> assertThat(String.join(" ", answer.keySet()))
                .isEqualTo(
                        "file sketch status message branch frozen dof gauge redundant conflicts residuals suspects reversed crossing steps"
                                + " points lines circles ellipses splines planes values"));
        assertThat((String) run.answers().get(0).get("message")).contains("typo.gcs:2:1", "fix");
        assertThat(run.answers().get(2)).containsEntry("conflicts", List.of(List.of(5.0, 6.0)));
        assertThat(run.answers().get(3))
                .containsEntry("file", BRACKET)
                .containsEntry("frozen", true)
                .containsEntry("dof", 0.0);
    }

    @Test
    void theShortcutPastTheParserChangesNothing() {
        assertThat(Run.of("solve", "--json", BRACKET)).isEqualTo(Run.of("solve", "--json", "--", BRACKET));
    }

    @Test
    void aSettingHasUnitsAndSeesThoseBeforeIt() {
        Run run = Run.of("solve", BRACKET, "--json", "--set", "height=3cm", "--set", "strut = height * 5 / 3");

        assertThat(run.numbers("points", "prop")).containsExactly(new double[] {40, 0}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strat=70    | did you mean strut?
            zzz=70      | it has height, reach, strut, tilt
            strut       | expected NAME=VALUE
            strut=1/0   | --set strut=1/0:
            strut=tip.x | there is no dimension named tip.x
            strut=7,5   | --set strut=7,5:
            """)
    void aBadSettingIsExplained(String setting, String message) {
        Run run = Run.of("solve", BRACKET, "--set", setting);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aFigureOffTheSketchsBranchIsMarkedAndExplained() {
        Run run = Run.reading(STAYED, "solve", "-", "--json", "--set", "stay=9");

        assertThat(run.status()).isZero();
        assertThat(run.answer()).containsEntry("status", "solved").containsEntry("frozen", false);
        assertThat(run.numbers("points", "apex")).containsExactly(new double[] {3, -4}, within(1e-9));
        assertThat(run.err())
                .contains(
                        "-:13:1: no figure on the sketch's branch",
                        "13 | distance(anchor, knee, stay)",
                        "apex flipped");
    }

    @Test
    void aFailedEditTellsHowFarTheDimensionCanGo() {
        Run run = Run.of("solve", BRACKET, "--set", "strut=50");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("21 | length(stay, strut)", "= this branch exists for strut from 60 to 100\n");
    }

    @Test
    void strictRefusesAnotherBranch() {
        Run run = Run.reading(STAYED, "solve", "-", "--json", "--set", "stay=9", "--strict");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.answer())
                .containsEntry("status", "unsolvable")
                .containsEntry("frozen", false)
                .containsEntry("conflicts", List.of())
                .containsEntry("points", Map.of());
    }

    @Test
    void aPrintedBranchGivesItsFigureAgain() {
        Run nearest = Run.reading(STAYED, "solve", "-", "--json", "--set", "stay=9");
        Object branch = nearest.answer().get("branch");
        Run again = Run.reading(STAYED, "solve", "-", "--json", "--set", "stay=9", "--branch", branch);
        Run dead = Run.reading(STAYED, "solve", "-", "--json", "--branch", branch);

        assertThat(again).isEqualTo(new Run(0, nearest.out(), ""));
        assertThat(dead.status()).isEqualTo(1);
        assertThat(dead.answer()).containsEntry("status", "unsolvable").containsEntry("conflicts", List.of());
        assertThat(Run.reading(STAYED, "solve", "-", "--branch", "99").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"x.svg, <svg", "x.DXF, ENTITIES", "x.json, '\"status\":\"solved\"'", "x.gcs, strut = 65"})
    void theExtensionChoosesTheFormat(String name, String content) {
        Run run = Run.of("solve", BRACKET, "--set", "strut=65", "-o", folder.resolve(name));

        assertThat(run.status()).isZero();
        assertThat(folder.resolve(name)).content().contains(content);
    }

    @Test
    void aPlainSvgIsAtTrueScaleAndHasNoText() {
        Run.of("solve", "plans/slot.gcs", "--plain", "-o", folder.resolve("cut.svg"));

        assertThat(folder.resolve("cut.svg")).content().contains("mm\"").doesNotContain("<text");
    }

    @Test
    void aSavedFigureIsTheSketchsBranchOfItsFile() {
        Path saved = folder.resolve("saved.gcs");
        Run.reading(STAYED, "solve", "-", "--set", "stay=9", "-o", saved);
        Run again = Run.of("solve", "--json", "--strict", saved);

        assertThat(again.answer()).containsEntry("frozen", true);
        assertThat(again.numbers("points", "apex")).containsExactly(new double[] {3, -4}, within(1e-9));
    }

    @Test
    void anInputIsReplacedOnlyByForceUnderWhateverName() throws IOException {
        Path input = file("in.gcs", STAYED);
        Path link = Files.createSymbolicLink(folder.resolve("link.gcs"), input);

        assertThat(Run.of("solve", input, "-o", link).err()).contains("add --force");
        assertThat(input).hasContent(STAYED);
        assertThat(Run.of("solve", input, "-o", link, "--force").status()).isZero();
        assertThat(input).content().contains("format 1");
    }

    @Test
    void aFailureLeavesAnEarlierOutput() throws IOException {
        Path picture = file("old.svg", "old");
        Path answers = file("old.json", "old");

        assertThat(Run.of("solve", BRACKET, "--set", "strut=10", "-o", picture).status())
                .isEqualTo(1);
        assertThat(Run.of("solve", BRACKET, BRACKET, "-o", picture).status()).isEqualTo(2);
        assertThat(Run.of("solve", "absent.gcs", "-o", answers).status()).isEqualTo(2);
        assertThat(picture).hasContent("old");
        assertThat(answers).hasContent("old");
    }

    @Test
    void namesInAnyScriptSurviveAndATableShowsNoRoundingNoise() {
        Run run = Run.reading("point 点 ~ (1, 1)\nfix(点, -1e-14, 2)\n", "solve", "-");

        assertThat(run.out()).containsPattern("点 +0 +2\n");
    }

    @Test
    void checkTellsWhatIsFreeAndFailsOnlyWithNoFigure() {
        Run loose = Run.reading(STAYED.replace("distance(anchor, knee, stay)\n", ""), "check", "-", "--json");
        Run clash = Run.reading(CLASH, "check", "-");

        assertThat(loose.status()).isZero();
        assertThat(loose.answer()).containsEntry("dof", 1.0).containsEntry("moving", List.of("knee"));
        assertThat(clash.status()).isEqualTo(1);
        assertThat(clash.out()).contains("5 | dx(a, b, 4)", "6 | dx(a, b, 5)");
    }
}
