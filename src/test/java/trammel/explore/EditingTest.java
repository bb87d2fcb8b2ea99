package trammel.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static trammel.explore.Problems.at;
import static trammel.explore.Problems.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.format.gcs.GcsException;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.tree.Branch;

class EditingTest {
    @TempDir
    Path folder;

    @Test
    void aStripFoldedAtAnyHingeReopensOnTheSameFigure() throws IOException {
        Path file = folder.resolve("strip.gcs");
        for (int hinge = 1; hinge <= 16; hinge += hinge == 1 ? 2 : 1) {
            Explorer explorer = open(Problems.strip(15));
            Branch flat = explorer.branch();
            explorer.flip("p" + hinge);
            assertThat(explorer.differences(flat)).extracting(Layer::name).containsExactly("p" + hinge);
            assertThat(explorer.isDirty()).isTrue();
            assertThat(explorer.save(file)).isTrue();
            assertThat(explorer.isDirty()).isFalse();
            assertThat(open(file).figure().numbers())
                    .containsExactly(explorer.figure().numbers(), within(1e-9));
        }
    }

    @Test
    void savingKeepsCommentsAndWhatWasTyped() throws IOException {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.set("left", "0.6 cm");
        explorer.save(folder.resolve("t.gcs"));
        assertThat(Files.readString(folder.resolve("t.gcs")))
                .contains("# An isosceles triangle.", "left = 0.6 cm # the left side");
    }

    @Test
    void aFailedSaveLeavesTheWorkUnsaved() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.flip("c");
        assertThatThrownBy(() -> explorer.save(folder.resolve("missing/t.gcs"))).isInstanceOf(IOException.class);
        assertThat(explorer.isDirty()).isTrue();
        assertThat(explorer.file()).isNull();
    }

    @Test
    void goingBackToWhatWasSavedIsClean() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.set("left", "6");
        explorer.set("left", "5");
        explorer.flip("c");
        explorer.flip("c");
        assertThat(explorer.isDirty()).isFalse();
    }

    @Test
    void aChosenBranchOutlastsEditsEvenOneThatLosesIt() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.flip("c");
        explorer.set("left", "sqrt(61)");
        assertThat(at(explorer, "c")).containsExactly(new double[] {6, -5}, within(1e-9));
        explorer.set("left", "100");
        assertThat(explorer.figure()).isNull();
        assertThat(explorer.failure().message()).contains("do not meet");
        explorer.add("segment base(a, b)");
        explorer.set("left", "5");
        assertThat(at(explorer, "c")).containsExactly(new double[] {3, -4}, within(1e-9));
    }

    @Test
    void anEditThatLeavesTheBranchSaysSo() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.add("rightof(c, a, b)");
        assertThat(at(explorer, "c")[1]).isCloseTo(-4, within(1e-9));
        assertThat(explorer.note()).contains("c flipped");
    }

    @Test
    void drawingAnObjectAnewMakesTheTextTheSketchAgain() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.flip("c");
        explorer.replaceText(Problems.TRIANGLE.replace("3.5", "3"));
        assertThat(at(explorer, "c")[1]).isCloseTo(4, within(1e-9));
    }

    @Test
    void aFaultyEditChangesNothing() {
        Explorer explorer = open(Problems.TRIANGLE);
        assertThatThrownBy(() -> explorer.add("distance(a, nowhere, 3)")).isInstanceOf(GcsException.class);
        assertThatThrownBy(() -> explorer.add("pick(c, 3)")).hasMessageContaining("only 2 results");
        assertThatThrownBy(() -> explorer.set("lift", "3")).hasMessageContaining("did you mean left?");
        assertThatThrownBy(() -> explorer.slide("left", Double.NaN)).isInstanceOf(Refusal.class);
        assertThat(explorer.source().text()).isEqualTo(Problems.TRIANGLE);
        assertThat(explorer.canUndo()).isFalse();
    }

    @Test
    void aSlideIsUndoneAsOne() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.slide("left", 6);
        explorer.slide("left", 7);
        explorer.release();
        explorer.undo();
        assertThat(explorer.source().text()).isEqualTo(Problems.TRIANGLE);
        explorer.redo();
        assertThat(explorer.figure().value("left")).isEqualTo(7);
    }

    @Test
    void moveFindsTheNearestPlaceWithTheFewestChanges() {
        Explorer explorer = open(Problems.strip(6));
        List<Leaf> all = Enumeration.of(explorer.solution()).list();
        Branch start = explorer.branch();
        Random random = new Random(7);
        for (int i = 0; i < 20; i++) {
            double x = 12 * random.nextDouble() - 4;
            double y = 12 * random.nextDouble() - 6;
            ToDoubleFunction<Figure> away = figure -> Math.hypot(figure.value("p7.x") - x, figure.value("p7.y") - y);
            explorer.goTo(start);
            double least =
                    all.stream().map(Leaf::figure).mapToDouble(away).min().orElseThrow();
            int fewest = all.stream()
                    .filter(leaf -> away.applyAsDouble(leaf.figure()) < least + 1e-9)
                    .mapToInt(leaf -> explorer.differences(leaf.branch()).size())
                    .min()
                    .orElseThrow();
            assertThat(explorer.move("p7", x, y)).isTrue();
            assertThat(away.applyAsDouble(explorer.figure())).isCloseTo(least, within(1e-9));
            assertThat(explorer.differences(start)).hasSize(fewest);
        }
    }

    @Test
    void inATreeTooLargeToSearchMoveSaysSoAndStillTriesEachSingleChange() {
        Explorer explorer = open(Problems.strip(60));
        explorer.flip("p5");
        double[] folded = at(explorer, "p61");
        explorer.undo();
        assertThat(explorer.move("p61", folded[0], folded[1])).isFalse();
        assertThat(at(explorer, "p61")).containsExactly(folded, within(1e-9));
    }

    @Test
    void placesLeaveOutThoseWithNoFigure() {
        assertThat(open(Problems.TRIANGLE).places("c", 10).list())
                .extracting(Places.Spot::changes)
                .containsExactly(0, 1);
        assertThat(open(Problems.DEAD_END).places("c", 10).list()).hasSize(1);
        assertThatThrownBy(() -> open(Problems.DEAD_END).flip("c")).hasMessageContaining("no figure was found");
        assertThatThrownBy(() -> open(Problems.TRIANGLE).flip("b")).hasMessageContaining("no other result");
    }

    @Test
    void aFreePointFollowsItsFreedomAndStaysThroughAnEdit() {
        Explorer explorer = open(Problems.CRANK);
        assertThat(explorer.isFree("p")).isTrue();
        explorer.drag("p", -8, 6);
        assertThat(at(explorer, "p")).containsExactly(new double[] {-4, 3}, within(1e-4));
        explorer.set("r", "10");
        assertThat(at(explorer, "p")).containsExactly(new double[] {-8, 6}, within(1e-3));
        assertThat(open(Problems.TRIANGLE).isFree("c")).isFalse();
    }

    @Test
    void whyGivesTheLociAndTheLines() {
        Explanation why = open(Problems.DEAD_END).why("c");
        assertThat(why.aids())
                .extracting(aid -> Arrays.stream(aid).boxed().toList())
                .containsExactly(List.of(0.0, 0.0, 5.0), List.of(6.0, 0.0, 5.0));
        assertThat(why.lines()).containsExactly(2, 5, 6, 7, 8, 9);
    }

    @Test
    void deletingAnObjectTakesWhatRestsOnIt() {
        Explorer explorer =
                open(Problems.TRIANGLE + "segment s(a, c) # c's side\nsegment t(a, b) # not c\nlength(s, 5)\n");
        List<Integer> lines = Statements.restingOn(explorer.source(), "c");
        assertThat(lines).containsExactly(5, 8, 9, 10, 12);
        explorer.delete(lines);
        assertThat(explorer.problem().shapes()).extracting(Shape::name).containsExactly("a", "b", "t");
    }

    @Test
    void thePlacesOfACornerAreNotAllKnownWhileItsPolygonCouldBeAStar() {
        StringBuilder text = new StringBuilder("circle rim(origin) ~ 10\nradius(rim, 10)\n");
        for (int i = 0; i < 5; i++) {
            double heading = Math.toRadians(72 * i);
            text.append("point p" + i + " ~ (" + 10 * Math.cos(heading) + ", " + 10 * Math.sin(heading) + ")\n");
            text.append("on(p" + i + ", rim)\nsegment s" + i + "(p" + i + ", p" + (i + 1) % 5 + ")\n");
            text.append(i == 0 ? "on(p0, xaxis)\n" : "equal(s0, s" + i + ")\n");
        }

        assertThat(open(text.toString()).places("p1", 100).complete()).isFalse();
        assertThat(open(Problems.TRIANGLE).places("c", 100).complete()).isTrue();
    }
}
