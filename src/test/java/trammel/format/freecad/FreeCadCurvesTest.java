package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.Figure;
import trammel.Plan;
import trammel.Result;
import trammel.Sketch;
import trammel.format.cad.ImportedSketch;

/** Compares with the figures that FreeCAD itself found; {@code curves.py} among the resources records them. */
class FreeCadCurvesTest {
    private static final Pattern DRAWN = Pattern.compile("point (\\w+) ~ \\((.*), (.*)\\)");

    static List<Arguments> recorded() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (String file : List.of("curves-0.20", "curves-1.1")) {
            Map<String, ImportedSketch> sketches = FreeCadReader.read(resource(file + ".FCStd"), file).stream()
                    .collect(Collectors.toMap(ImportedSketch::name, sketch -> sketch));
            new String(resource(file + ".txt"), UTF_8)
                    .lines()
                    .map(line -> line.split(" \\| ", -1))
                    .forEach(row -> cases.add(
                            Arguments.of(Named.of(file + " " + row[0], sketches.get(row[0])), row[1], row[2])));
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recorded")
    void solvesUnmovedAndFollowsAnEditAsFreeCadDoes(ImportedSketch sketch, String edit, String figure) {
        assertThat(sketch.warnings()).allMatch(warning -> warning.startsWith("external geometry is imported as fixed"));
        Plan plan = Sketch.parse(sketch.text()).compile();

        Result saved = plan.solve();
        Figure unmoved = saved.figure();
        DRAWN.matcher(sketch.text()).results().forEach(at -> assertAt(unmoved, at.group(1), at.group(2), at.group(3)));
        assertThat(saved.diagnosis().dof()).isZero();

        Result edited = plan.solve(
                fields(edit).stream().collect(Collectors.toMap(set -> set[0], set -> Double.parseDouble(set[1]))));
        assertThat(edited.isFrozen()).isTrue();
        Figure moved = edited.figure();
        fields(figure).forEach(at -> assertAt(moved, at[0], at[1], at[2]));
    }

    private static void assertAt(Figure figure, String point, String x, String y) {
        var at = figure.point(point);
        assertThat(Math.hypot(at.x() - Double.parseDouble(x), at.y() - Double.parseDouble(y)))
                .as(point)
                .isLessThan(1e-6);
    }

    private static List<String[]> fields(String list) {
        return Arrays.stream(list.split(" "))
                .map(item -> item.split("[=,]", -1))
                .toList();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream content = Objects.requireNonNull(FreeCadCurvesTest.class.getResourceAsStream(name))) {
            return content.readAllBytes();
        }
    }
}
