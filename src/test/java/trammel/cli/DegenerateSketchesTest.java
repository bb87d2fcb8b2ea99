package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hard geometry through every command and every output. In the sketches, a slash ends a line. */
class DegenerateSketchesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            nothing             | 0 | ''
            one point           | 0 | point p ~ (1, 2)
            only lines          | 0 | line l ~ (0, 0) (1, 0) / line m ~ (0, 0) (0.1, 1) / perpendicular(l, m)
            only a number       | 0 | unknown t ~ 1 / equation(t * t = 2)
            one spot            | 0 | point a ~ (1, 1) / point b ~ (1, 1) / segment s(a, b) / length(s, 3)
            a flat triangle     | 0 | fix(a, 0, 0) / fix(b, 7, 0) / distpp(a, c, 3) / distpp(b, c, 4)
            exact tangency      | 0 | circle c ~ (0, 0.3) 0.3 / fix(c) / onc(p, c) / on(p, xaxis)
            a zero distance     | 0 | point p ~ (3, 0) / distance(origin, p, 0)
            far from the origin | 0 | fix(a, 1e6, 1e6) / point b ~ (1000003, 1000001) / dy(a, b, 1) / distpp(a, b, 3)
            one centre          | 1 | point p ~ (4, 0) / distance(origin, p, 5) / distance(origin, p, 3)
            nearly parallel     | 1 | line m ~ (0, 1) (1, 1.0000000000000002) / fix(m) / onl(p, m) / on(p, xaxis)
            a negative distance | 1 | point p ~ (3, 0) / distance(origin, p, -5)
            a zero radius       | 1 | circle c ~ (0, 0) 0 / radius(c, 0)
            division by zero    | 2 | n = 0 / point p ~ (3, 0) / distance(origin, p, 5/n)
            an overflow         | 2 | point p ~ (3, 0) / point q / distance(origin, p, 1e300)
            """)
    void everyCommandAgreesAndNoneShowsANonNumber(String name, int status, String lines) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".gcs"), lines.replace(" / ", "\n"));

        for (String command : List.of("solve", "check", "plan", "enumerate")) {
            Run run = Run.of(command, file);
            assertThat(run.status()).as(command + ": " + run.err()).isEqualTo(status);
            assertThat(run.out() + run.err()).doesNotContain("NaN", "Infinity", "fault in Trammel");
            assertThat(status == 0 || (run.out() + run.err()).contains(file + ":"))
                    .as(command + " cites the place")
                    .isTrue();
        }
        for (String extension : List.of("svg", "dxf", "gcs")) {
            Path out = folder.resolve("out." + extension);
            assertThat(Run.of("solve", file, "-o", out).status()).isEqualTo(status);
            if (status == 0) {
                assertThat(Files.readString(out)).doesNotContain("NaN", "Infinity");
            } else {
                assertThat(out).doesNotExist();
            }
        }
    }

    @Test
    void aSegmentOfNoLengthCitesTheConstraintThatCollapsesIt() {
        Run run = Run.reading("point b ~ (3, 0)\nsegment s(origin, b)\nlength(s, 0)", "solve", "-");

        assertThat(run.err()).contains("segment s has no length", "this cannot hold:\n    3 | length(s, 0)");
    }

    @Test
    void aNumberTooLargeToSquareIsRefusedAtItsPlace() {
        assertThat(Run.reading("point p ~ (0, 2e60)", "solve", "-").err())
                .startsWith("-:1:15: the number is beyond the limit of 1e60");
        assertThat(Run.of("solve", "plans/bracket.gcs", "--set", "reach=1e200").err())
                .contains("--set reach=1e200: the number is beyond the limit of 1e60");
    }
}
