package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import trammel.web.Served.Answer;

class ActionsTest {
    private static final Offset<Double> CLOSE = within(1e-6);

    private Served served;

    @BeforeEach
    void start() throws IOException {
        served = Served.text(Served.HINGES);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private Answer retype(String old, String now) {
        return served.act("text", "text", Served.HINGES.replace(old, now), "loads", 0);
    }

    @Test
    void opensOnTheFinishedFigureWithNothingToUndo() {
        Answer state = served.act("state");
        assertThat(state.at("c")).containsExactly(new double[] {30, 40}, CLOSE);
        assertThat(state.members()).containsEntry("canUndo", false).containsEntry("unsaved", false);
        assertThat(state.list("findings").get(0).text("text")).isEqualTo("Fully determined");
        assertThat(served.post("undo").status()).isEqualTo(422);
    }

    @Test
    void aBreakpointStopsWithTheRivalsOnOffer() {
        served.act("stop", "layer", 2);
        served.act("restart");
        Answer state = served.act("continue");
        assertThat(state.text("notice")).isEqualTo("Stopped at c.");
        assertThat(state.list("layers").get(2).list("candidates"))
                .extracting(each -> each.text("figures"))
                .containsExactly("2 figures", "2 figures");
        assertThat(state.marks())
                .anyMatch(mark ->
                        mark.text("role").equals("rival") && mark.text("name").equals("c"));
        assertThat(served.act("stop", "layer", 2).list("layers").get(2).get("stop"))
                .isEqualTo(false);
    }

    @Test
    void pointingGivesTheLinesAndLociOfAnObject() {
        Answer why = served.act("why", "name", "c");
        assertThat(why.numbers("lines")).containsExactly(2, 5, 10, 11, 12, 13);
        assertThat(why.list("loci")).extracting(locus -> locus.numbers("at")[2]).containsExactly(50.0, 50.0);
        assertThat(served.act("why", "line", 14).get("names")).isEqualTo(List.of("b", "d"));
    }

    @Test
    void aSliderPreviewsWithoutChangingAnythingAndNeverLeavesTheBranch() {
        served.act("choose", "layer", 2, "number", 2);
        double x = (40.0 * 40 - 50 * 50 + 60 * 60) / 120;
        assertThat(served.act("slide", "name", "reach", "value", 40).at("c"))
                .containsExactly(new double[] {x, -Math.sqrt(1600 - x * x)}, CLOSE);
        Answer beyond = served.act("slide", "name", "reach", "value", 200);
        assertThat(beyond.get("scene")).isNull();
        assertThat(beyond.text("problem")).startsWith("No figure on this branch: c cannot be placed");
        assertThat(served.act("state").text("text")).isEqualTo(Served.HINGES);
    }

    @Test
    void aPageThatShowsTheLastFrameIsSentOnlyWhatMoved() {
        Answer first = served.act("slide", "name", "reach", "value", 40, "notes", false);
        Object held = first.get("frame");
        Answer next = served.act("slide", "name", "reach", "value", 50, "notes", false, "frame", held);
        List<Answer> moved = Arrays.stream(next.numbers("moved"))
                .mapToObj(index -> first.marks().get((int) index))
                .toList();
        assertThat(moved)
                .extracting(mark -> mark.text("name"))
                .contains("ac", "bc", "c", "d")
                .doesNotContain("a", "b", "ab");
        List<?> apex = (List<?>) ((List<?>) next.get("to"))
                .get(moved.stream().map(mark -> mark.text("name")).toList().indexOf("c"));
        assertThat(((Number) apex.get(1)).doubleValue()).isCloseTo(40, CLOSE);
        assertThat(served.act("slide", "name", "reach", "value", 50, "notes", false, "frame", held)
                        .at("c"))
                .as("a page that missed a frame gets the whole")
                .containsExactly(new double[] {30, 40}, CLOSE);
    }

    @Test
    void aSliderShowsTheValidRange() {
        Answer interval = served.act("range", "name", "reach").list("intervals").get(0);
        assertThat(interval.number("from")).isCloseTo(10, CLOSE);
        assertThat(interval.number("to")).isCloseTo(110, CLOSE);
    }

    @Test
    void aTraceFollowsItsPoint() {
        double[] path = served.act("trace", "name", "reach", "point", "c", "from", 20, "to", 100)
                .list("marks")
                .get(0)
                .numbers("at");
        assertThat(path).hasSizeGreaterThan(100);
        for (int i = 0; i < path.length; i += 2) {
            assertThat(Math.hypot(path[i] - 60, path[i + 1])).isCloseTo(50, CLOSE);
        }
    }

    @Test
    void theGalleryListsEveryFigureAndKeepsItsOrder() {
        Answer before = served.act("state");
        Answer page = served.act("gallery", "from", 0);
        assertThat(page.text("words")).isEqualTo("These are all 4 figures.");
        assertThat(page.list("figures").get(0).text("branch")).isEqualTo(before.text("branch"));
        Answer after = served.act("open", "index", 3);
        assertThat(after.at("d")).containsExactly(page.list("figures").get(3).at("d"), CLOSE);
        assertThat(after.get("treeKey")).isEqualTo(before.get("treeKey"));
        assertThat(served.act("set", "name", "reach", "value", "45").get("treeKey"))
                .isNotEqualTo(before.get("treeKey"));
    }

    @Test
    void aFreePointFollowsTheDragAlongItsFreedomUntilThatIsCancelled() {
        double[] before = retype("distance(c, d, 40)", "").at("d");
        assertThat(served.act("drag", "name", "d", "x", 160, "y", 0).at("d"))
                .containsExactly(new double[] {90, 0}, within(1e-2));
        assertThat(served.act("state").at("d")).containsExactly(before, CLOSE);
        assertThat(served.act("drop", "name", "d", "x", 160, "y", 0).at("d"))
                .containsExactly(new double[] {90, 0}, within(1e-2));
    }

    @Test
    void aDeterminedPointShowsItsPlaces() {
        // Two of the four figures have d at the same place, midway between a and b.
        assertThat(served.act("drag", "name", "d", "x", 0, "y", 0).list("places"))
                .extracting(place -> Math.round(10 * place.numbers("at")[1]))
                .containsExactlyInAnyOrder(288L, 0L, -288L);
        assertThat(served.act("drop", "name", "a", "x", 9, "y", 9).text("notice"))
                .contains("no other place");
    }

    @Test
    void redundantAndConflictingConstraintsAreMarked() {
        Answer redundant = retype("fix(b)", "fix(b)\nlength(ab, 60)");
        assertThat(redundant.numbers("redundant")).containsExactly(12);
        assertThat(redundant.marks()).anyMatch(mark -> mark.text("role").equals("redundant"));
        Answer conflict = retype("length(bc, 50)", "length(bc, 50)\nlength(bc, 51)");
        assertThat(conflict.numbers("conflicting")).containsExactly(13, 14);
        assertThat(conflict.marks()).anyMatch(mark -> mark.text("role").equals("conflict"));
        assertThat(conflict.list("findings").get(0).text("tone")).isEqualTo("bad");
        assertThat(served.post("export", "format", "dxf").status()).isEqualTo(422);
    }

    @Test
    void deletingAPointTakesWhatHangsOnIt() {
        assertThat(served.act("delete", "names", "c", "lines", "10")
                        .text("text")
                        .lines()
                        .skip(2))
                .containsExactly(
                        "point a ~ (0, 0)",
                        "point b ~ (60, 0)",
                        "point d ~ (70, 30)",
                        "segment ab(a, b)",
                        "fix(b)",
                        "distance(b, d, 30)");
        assertThat(served.post("delete", "names", "origin", "lines", "").status())
                .isEqualTo(422);
    }

    @Test
    void exportsEachFormat() {
        assertThat(served.post("export", "format", "svg").body())
                .startsWith("<svg")
                .contains("reach = 50");
        assertThat(served.post("export", "format", "outline").body()).contains("<path");
        assertThat(served.post("export", "format", "dxf").body()).contains("ENTITIES");
        assertThat(served.post("export", "format", "png").body().substring(1, 4))
                .isEqualTo("PNG");
        assertThat(served.post("export", "format", "gcs").body()).contains("# Two hinged triangles");
    }
}
