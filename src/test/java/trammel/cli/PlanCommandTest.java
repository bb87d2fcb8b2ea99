package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanCommandTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("plans"))) {
            return files.filter(file -> file.toString().endsWith(".gcs"))
                    .sorted()
                    .toList();
        }
    }

    private static void assertSamePoints(Run actual, Run expected) {
        assertThat(actual.answer()).containsEntry("status", "solved").containsEntry("frozen", true);
        for (Object name : ((Map<?, ?>) expected.answer().get("points")).keySet()) {
            assertThat(actual.numbers("points", (String) name))
                    .as("%s", name)
                    .containsExactly(expected.numbers("points", (String) name), within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSolvesOnItsBranchAndSoDoesItsPlan(Path example) throws IOException {
        // The room has a wrong reading on purpose.
        String text = Files.readString(example).replace("ad = 3599", "ad = 3959");
        Run solved = Run.reading(text, "solve", "--json", "--strict", "-");
        Run plan = Run.reading(text, "plan", "--layers", "-");

        assertThat(solved.status()).isZero();
        assertThat(solved.err()).isEmpty();
        assertSamePoints(Run.reading(plan.out(), "solve", "--json", "-"), solved);
    }

    @Test
    void eachChoiceSaysWhichResultTheFigureTakes() {
        Run plan = Run.of("plan", "plans/four-bar.gcs", "--branch", "121");

        assertThat(plan.out().lines().filter(line -> line.contains("; here ")))
                .map(line -> line.substring(line.length() - 1))
                .containsExactly("1", "2", "1");
    }

    @Test
    void theBeltHasItsLength() {
        Run run = Run.of("solve", "--json", "plans/belt.gcs");
        double span = run.numbers("points", "shaft")[0];
        double slope = Math.asin(30 / span);

        assertThat(2 * span * Math.cos(slope) + 70 * Math.PI + 60 * slope).isCloseTo(600, within(1e-6));
    }

    @Test
    void thePlanOfAFlippedFigureMeansThatFigure() {
        String problem = SolveCommandTest.STAYED;
        Run plan = Run.reading(problem, "plan", "-", "--set", "stay=9");

        assertSamePoints(
                Run.reading(plan.out(), "solve", "--json", "-"),
                Run.reading(problem, "solve", "--json", "-", "--set", "stay=9"));
    }

    @Test
    void thePlanOfAnUndrawnFigureDoesNotFoldIt() {
        String kite = "distance(p, q, 2)\ndistance(q, r, 7)\ndistance(r, s, 7)\ndistance(s, p, 2)\n";
        Run plan = Run.reading(kite, "plan", "-");

        assertSamePoints(Run.reading(plan.out(), "solve", "--json", "-"), Run.reading(kite, "solve", "--json", "-"));
    }

    @Test
    void aProblemWithNoFigureStillHasAPlan() {
        Run run = Run.of("plan", "plans/bracket.gcs", "--set", "strut=10");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("strut = 10", "\nprop = ");
    }

    @Test
    void theGraphIsForGraphviz() {
        assertThat(Run.of("plan", "plans/bracket.gcs", "--dot").out()).contains("digraph", "->");
    }

    @Test
    void jsonGivesTheLayersOfEachFileAndGoesOnAfterOneThatFails() {
        Run run = Run.of("plan", "--json", "plans/absent.gcs", "plans/bracket.gcs");
        assertThat(run.out().lines()).hasSize(2).first().asString().contains("\"status\":\"invalid\"");
        assertThat(run.out())
                .contains(
                        "{\"objects\":[\"prop\"],\"steps\":[{\"words\":\"prop lies on arm and strut = 75 from foot: the right one\",\"lines\":[20,21]}],\"results\":[\"right of the origin\",\"left of the origin (a dead end)\"],\"taken\":1}");
        assertThat(Run.of("plan", "plans/belt.gcs", "plans/bracket.gcs").err()).contains("several files need --json");
    }
}
