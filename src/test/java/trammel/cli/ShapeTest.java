package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapeTest {
    private static final String PLATE = "plans/plate.gcs";

    /** A roller inside a ring, which it touches at its top. */
    private static final String ROLLER = """
size = 3
point hub ~ (1, 1)
point axle ~ (1, 6)
point contact ~ (1, 9)
circle ring(hub) ~ 8
circle roller(axle) ~ 3
fix(hub)
vertical(hub, axle)
radius(ring, 8)
radius(roller, size)
tangent(ring, roller, contact)
""";

    private static String plate() throws IOException {
        return Files.readString(Path.of(PLATE));
    }

    @Test
    void aFilletTooLargeForItsSideIsSolvedAndNamed() throws IOException {
        for (Run run : List.of(
                Run.of("solve", PLATE, "--set", "r=15", "--json", "--strict"),
                Run.reading(plate().replace("r = 4", "r = 15"), "solve", "-", "--json"))) {
            assertThat(run.status()).isZero();
            assertThat(run.answer())
                    .containsEntry("frozen", true)
                    .containsEntry("reversed", List.of("right"))
                    .containsEntry("crossing", List.of(List.of("bottom", "corner")));
        }
        assertThat(Run.of("solve", PLATE, "--set", "r=9", "--json").answer())
                .containsEntry("reversed", List.of())
                .containsEntry("crossing", List.of());
    }

    @Test
    void keepingTheShapeRefusesThatFigureAndSaysHowFarToGo() {
        Run run = Run.of("solve", PLATE, "--set", "r=15", "--keep-shape", "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.answer()).containsEntry("status", "unsolvable").containsEntry("points", Map.of());
        assertThat(run.err())
                .contains("right is reversed: it collapsed at r = 10", "keeps its shape for r from 0 to 10");
        assertThat(Run.of("sweep", PLATE, "--vary", "r=1:21:11", "--keep-shape", "--count")
                        .out())
                .startsWith("5");
    }

    @Test
    void aCollapseThatTheBranchSurvivesEndsAnIntervalExactly() {
        assertThat(Run.of("range", PLATE, "r").out()).contains("from 0 to 10\n", "from 10 to 40\n", "from 40 up");
    }

    @Test
    void aHoleMayGrowUntilItCutsTheEdge() throws IOException {
        String holed = plate() + "bore = 2\npoint at ~ (12, 4)\ncircle hole(at) ~ 2\nfix(at)\nradius(hole, bore)\n";

        assertThat(Run.reading(holed, "range", "-", "bore", "--keep-shape").out())
                .contains("from 0 to 4\n", "bottom and hole begin to cross");
        assertThat(Run.reading(
                                holed.replace("circle hole", "construction circle hole"),
                                "range",
                                "-",
                                "bore",
                                "--keep-shape")
                        .out())
                .contains("from 0 up");
    }

    @Test
    void ofAMillionFiguresOnlyTheOneThatCouldBeMadeIsSimple() throws IOException {
        StringBuilder plates = new StringBuilder();
        for (int i = 0; i < 10; i++) {
            plates.append(plate().replaceAll("\\b(width|height|r|[a-e]|hub|bottom|right|corner|top|left)\\b", "$1" + i)
                    .replace("coincident(a" + i + ", origin)", "fix(a" + i + ", 0, " + 50 * i + ")"));
        }

        assertThat(Run.reading(plates.toString(), "enumerate", "-", "--count").out())
                .isEqualTo("1048576\n");
        assertThat(Run.reading(plates.toString(), "enumerate", "-", "--simple")
                        .out()
                        .lines())
                .hasSize(1);
    }

    @Test
    void aFreeLengthGivesWayToAFillet() throws IOException {
        Run run = Run.reading(plate().replace("dy(a, e, height)\n", ""), "solve", "-", "--set", "r=25", "--json");

        assertThat(run.answer()).containsEntry("frozen", true).containsEntry("reversed", List.of());
        assertThat(run.numbers("points", "c")[1]).isPositive();
    }

    @Test
    void aContactStaysWhereItWasWhenARollerOutgrowsItsRing() {
        Run run = Run.reading(ROLLER, "solve", "-", "--set", "size=11", "--json");

        assertThat(run.numbers("points", "contact")).containsExactly(new double[] {1, 9}, within(1e-8));
        assertThat(run.numbers("points", "axle")).containsExactly(new double[] {1, -2}, within(1e-8));
    }

    @Test
    void aSweepKeepsThatContactToo() {
        for (int samples : new int[] {4, 1000}) {
            Run run = Run.reading(ROLLER, "sweep", "-", "--vary", "size=2:13:" + samples, "--trace", "contact");
            assertThat(run.out().lines()).hasSize(samples).allMatch(line -> line.endsWith("(1, 9)"));
        }
    }

    @Test
    void aFreeLengthGivesWayAtTheVeryValueThatWouldCollapseIt() throws IOException {
        String loose = plate().replace("dx(a, b, width)", "length(bottom, width)")
                        .replaceAll("arc .*|tangent.*|radius.*|point hub.*", "")
                        .replace("(36, 10)", "(30, 10)")
                + "point f ~ (30, 6)\nsegment step(c, f)\nsegment riser(f, d)\nhorizontal(step)\nvertical(riser)\n";
        Run run = Run.reading(loose, "solve", "-", "--set", "width=30", "--json", "--keep-shape");

        assertThat(run.answer()).containsEntry("frozen", true);
        assertThat(run.numbers("points", "d")[0]).isStrictlyBetween(0.0, 30.0);
    }

    @Test
    void aFlippedFigureWithACuspDoesNotPassForTheShape() {
        assertThat(Run.of("solve", PLATE, "--set", "r=10", "--keep-shape").status())
                .isEqualTo(1);
    }

    @Test
    void anArcIsReversedOnlyPastNothingOrAFullTurn() {
        String fan =
                "open = 80\npoint o ~ (0, 0)\npoint p ~ (5, 0)\npoint q ~ (0.868, 4.924)\narc fan(o, p, q)\nfix(o)\nfix(p)\nangle(o, p, o, q, open)\n";

        assertThat(Run.reading(fan.replace("= 80", "= 310"), "solve", "-", "--json")
                        .answer())
                .containsEntry("reversed", List.of());
        assertThat(Run.reading(fan.replace("= 80", "= -5"), "solve", "-").out())
                .contains("fan is reversed: it collapsed at open = 0");
        assertThat(Run.reading(fan, "solve", "-", "--set", "open=440").out())
                .contains("fan is reversed: it collapsed at open = 360");
    }

    @Test
    void aRibThatGrowsOutThroughACornerCrossesBothItsSides() throws IOException {
        String ribbed =
                plate() + "far = 2\npoint p ~ (8, 8)\npoint q ~ (2, 2)\nsegment rib(p, q)\nfix(p)\nfix(q, far, far)\n";

        assertThat(Run.reading(ribbed, "solve", "-", "--set", "far=-3").out())
                .contains("bottom with rib and left with rib");
        assertThat(Run.reading(ribbed, "range", "-", "far", "--keep-shape").out())
                .contains("from 0 to 8");
    }
}
