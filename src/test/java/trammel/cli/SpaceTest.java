package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with three coordinates, as the commands show them. */
class SpaceTest {
    private static final String TRIPOD =
            "space 3; leg = 6; point a ~ (0, 0, 0); point b ~ (8, 0, 0); point c ~ (0, 8, 0); point t ~ (3, 3, -1); plane ground(a, b, c); fix(ground);"
                    + " distance(a, t, leg); distance(b, t, leg); distance(c, t, leg); ";
    private static final String TETRAHEDRON =
            "1 2 3 3 N CA\r\n# a remark\r\n1 3 4.0 4.0 N C\r\n2 3 5 5\r\n\r\n4 1 12 12 O N\r\n4 2 12.36931687685298 12.36931687685298\r\n4 3 12.649110640673518 12.649110640673518";

    @TempDir
    Path folder;

    @Test
    void aTripodKeepsItsSideAndLastsUntilItLiesFlat() {
        Run run = Run.stating(TRIPOD, "solve", "-", "--json", "--strict", "--set", "leg=9");
        assertThat(run.numbers("points", "t")).containsExactly(new double[] {4, 4, -7}, within(1e-9));
        assertThat(run.numbers("planes", "ground")).containsExactly(0, 0, 0, 0, 0, 1);
        assertThat(Run.stating(TRIPOD, "range", "-", "leg").out()).contains("from 5.656854");
        assertThat(Run.stating(TRIPOD, "solve", "-", "--set", "leg=5").err())
                .contains("the spheres around a, b and c have no point in common");
        assertThat(Run.stating(TRIPOD, "plan", "-", "--words").out())
                .contains("on the side from which a, b and c run clockwise: at (4, 4, -2)");
    }

    @Test
    void twoRigidPartsThatShareTwoPointsStillTurn() {
        double[][] points = Cloud.of(8, 3, 0, new Random(7)).points();
        List<int[]> pairs = new ArrayList<>();
        for (int i = 2; i < 8; i++) {
            pairs.addAll(List.of(new int[] {i, 0}, new int[] {i, 1}, new int[] {i, i == 4 || i == 7 ? i - 2 : i + 1}));
        }
        String text = new Cloud(points, pairs).text(k -> 0);
        for (int i = 0; i < 8; i++) {
            text = text.replace(
                    "point p" + i, "point p%d ~ (%s, %s, %s)".formatted(i, points[i][0], points[i][1], points[i][2]));
        }
        assertThat(Run.reading(text, "check", "-", "--json").answer())
                .containsEntry("dof", 7.0)
                .containsEntry("gauge", 6.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aCloudIsRebuiltFromItsDistancesUpToAMirror(int seed) {
        Cloud cloud = Cloud.of(120, 3, 6, new Random(seed));
        Run run = Run.reading(cloud.text(k -> 0), "solve", "-", "--json");
        assertThat(Cloud.distance(run.numbers("points", "p5"), run.numbers("points", "p117")))
                .isCloseTo(Cloud.distance(cloud.points()[5], cloud.points()[117]), within(1e-6));
        assertThat(run.answer()).containsEntry("dof", 6.0).containsEntry("gauge", 6.0);
        assertThat(Run.reading(cloud.text(k -> 0), "enumerate", "-", "--count").out())
                .isEqualTo("2\n");
    }

    /** The poses of the platform are counted anew by turning one corner in small steps, and placing the others in closed form. */
    @Test
    void thePlatformHasAsManyPosesAsAScanFinds() {
        int crossings = 0;
        for (int sides = 0; sides < 4; sides++) {
            double before = Double.NaN;
            for (double turn = 0; turn < 2 * Math.PI; turn += 1e-4) {
                double[] p = corner(97, 26, 155, -26, 97, 148, turn);
                double miss = Cloud.distance(
                                cornerAt(-71, 71, 152, -71, -71, 157, p, sides % 2),
                                cornerAt(97, -26, 150, -26, -97, 149, p, sides / 2))
                        - 120;
                crossings += miss * before < 0 ? 1 : 0;
                before = miss;
            }
        }
        assertThat(Run.of("enumerate", "plans/stewart-platform.gcs", "--count").out())
                .isEqualTo(crossings + "\n")
                .isEqualTo("8\n");
    }

    private static double[] corner(double x1, double y1, double leg1, double x2, double y2, double leg2, double turn) {
        double base = Math.hypot(x2 - x1, y2 - y1), dx = (x2 - x1) / base, dy = (y2 - y1) / base;
        double along = (base * base + leg1 * leg1 - leg2 * leg2) / (2 * base),
                arm = Math.sqrt(leg1 * leg1 - along * along);
        return new double[] {
            x1 + along * dx - arm * Math.cos(turn) * dy,
            y1 + along * dy + arm * Math.cos(turn) * dx,
            arm * Math.sin(turn)
        };
    }

    /** The squared distance from a corner to a point is a sine wave of the corner's turn. */
    private static double[] cornerAt(
            double x1, double y1, double leg1, double x2, double y2, double leg2, double[] from, int side) {
        double[] squares = IntStream.range(0, 3)
                .mapToDouble(
                        i -> Math.pow(Cloud.distance(corner(x1, y1, leg1, x2, y2, leg2, i * Math.PI / 2), from), 2))
                .toArray();
        double mean = (squares[0] + squares[2]) / 2, cos = squares[0] - mean, sin = squares[1] - mean;
        return corner(
                x1,
                y1,
                leg1,
                x2,
                y2,
                leg2,
                Math.atan2(sin, cos) + (2 * side - 1) * Math.acos((120 * 120 - mean) / Math.hypot(cos, sin)));
    }

    @Test
    void aListOfDistancesIsSolvedAndWrittenForViewers() throws IOException {
        Path list = Files.writeString(folder.resolve("small.nmr"), TETRAHEDRON),
                xyz = folder.resolve("small.xyz"),
                obj = folder.resolve("tripod.obj");
        Run run = Run.of("solve", list, "--json", "-o", xyz);
        assertThat(Cloud.distance(run.numbers("points", "p1"), run.numbers("points", "p4")))
                .isCloseTo(12, within(1e-9));
        assertThat(Files.readAllLines(xyz))
                .extracting(line -> line.substring(0, 1))
                .containsExactly("4", "f", "N", "C", "C", "O");
        Run.stating(TRIPOD, "solve", "-", "-o", obj);
        assertThat(Files.readAllLines(obj)).containsSubsequence("v 8 0 0", "v 4 4 -2", "f 1 2 3", "l 1 4", "l 3 4");
        assertThat(Run.stating(TRIPOD, "solve", "-", "-o", folder.resolve("flat.dxf"))
                        .err())
                .contains("no outline to cut");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  2 3 5 | 4:6: expected the upper bound
  2 x 5 5 | 4:3: expected the number of the second point
  2 3 -5 5 | 4:5: expected the lower bound
  2 2 5 5 | 4:3: a distance needs two different points
  2 3 5 4 | 4:7: the upper bound is less than the lower
  2 3 5 6 | 4:7: these bounds are 1 apart, and those of line 1 are 0
  """)
    void aMalformedLineOfAListIsShown(String line, String error) throws IOException {
        Run run = Run.of("solve", Files.writeString(folder.resolve("bad.nmr"), TETRAHEDRON.replace("2 3 5 5", line)));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.nmr:" + error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  space 3; point a; circle k(a) | -:3:1: a circle has no meaning in space
  space 3; point a; point b; horizontal(a, b) | -:4:1: horizontal(point, point) has no meaning in space
  space 3; point a ~ (1, 2) | -:2:11: a position in space has 3 numbers, not 2
  point a; point b; dz(a, b, 1) | -:3:1: dz(point, point, number) needs the line 'space 3'
  space 4 | -:1:7: space is 2
  """)
    void whatHasNoMeaningIsShown(String statements, String error) {
        assertThat(Run.stating(statements, "solve", "-").err()).startsWith(error);
    }

    @ParameterizedTest
    @CsvSource({"3, 4, 0, 5", "0, 0, 5, 4"})
    void aDifferenceInHeightLeavesTheTurnsThatKeepIt(int x, int y, int z, double left) {
        String triangle =
                "space 3; point a ~ (0, 0, 0); point b ~ (%d, %d, %d); point c ~ (1, -3, 4); distance(a, b, 5); distance(a, c, 5); distance(b, c, 6); "
                        .formatted(x, y, z);
        assertThat(Run.stating(triangle + "dz(a, b, " + z + ")", "check", "-", "--json")
                        .answer())
                .containsEntry("dof", left)
                .containsEntry("gauge", left);
    }

    @Test
    void anUprightBarHasAPinForEachOfItsFreedoms() {
        Run run = Run.stating(
                "space 3; point a ~ (0, 0, 0); point b ~ (0, 0, 5); distance(a, b, 5)", "check", "-", "--json");
        assertThat((List<?>) run.answer().get("pins")).hasSize(5);
    }

    @Test
    void flapsSwingAboutAPostThatRisesByItsWholeLength() {
        String post =
                "space 3; h = 10; point a ~ (0.3, -0.2, 0.1); point b ~ (-0.2, 0.3, 9.7); point c ~ (6.2, 0.3, 8.1); point d ~ (0.2, 8.3, 5.8);"
                        + " distance(a, c, 10); distance(b, c, sqrt(40)); distance(a, d, 10); distance(b, d, sqrt(80)); distance(a, b, h); dz(b, a, -h)";
        Run run = Run.stating(post, "solve", "-", "--json", "--strict", "--set", "h=9");
        assertThat(run.answer()).containsEntry("dof", 5.0).containsEntry("gauge", 4.0);
        assertThat(run.numbers("points", "b")[2] - run.numbers("points", "a")[2])
                .isCloseTo(9, within(1e-9));
    }
}
