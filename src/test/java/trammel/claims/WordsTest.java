package trammel.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trammel.explore.Telling;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.narrate.Reader;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** What a plan's words state holds on its figure. The system property {@code words.folder} adds the sketches of a folder. */
class WordsTest {
    private final List<String> untrue = new ArrayList<>();
    private int checked;

    @Test
    void whatIsSaidOfGeneratedProblemsIsTrue() {
        for (long seed = 1; seed <= 200; seed++) {
            read(
                    "seed " + seed,
                    Generator.problem(seed)
                            .text(
                                    seed % 2 == 0 ? PlantedProblem.Drawing.EXACT : PlantedProblem.Drawing.ROUGH,
                                    List.of()));
        }
        assertThat(untrue).isEmpty();
        assertThat(checked).isGreaterThan(1000);
    }

    @Test
    void whatIsSaidOfTheExamplesIsTrue() throws IOException {
        for (String folder : List.of("plans", System.getProperty("words.folder", "plans")).stream()
                .distinct()
                .toList()) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".gcs")).toList()) {
                    read(file.toString(), Files.readString(file));
                }
            }
        }

        assertThat(untrue).isEmpty();
        assertThat(checked).isGreaterThan(100);
    }

    private void read(String name, String text) {
        Solution solution =
                Solver.compile(GcsReader.read(Source.of(name, text))).solution();
        List<Telling> tellings = Telling.of(solution);
        if (solution.isSolved()) {
            Reader reader = new Reader(solution.figure());
            for (Telling telling : tellings) {
                telling.steps().forEach(step -> reader.read(step.words()));
                assertThat(telling.results()).as(name).doesNotHaveDuplicates().doesNotContain("");
                if (!telling.results().isEmpty()
                        && telling.taken() >= 0
                        && solution.problem().shape(telling.objects().get(0)) != null) {
                    reader.readResult(
                            telling.objects().get(0), telling.results().get(telling.taken()));
                }
            }
            reader.untrue().forEach(each -> untrue.add(name + ": " + each));
            checked += reader.checked();
        }
    }
}
