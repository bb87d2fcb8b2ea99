package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import trammel.model.Figure;
import trammel.model.Problem;

class RedrawTest {
    /** Redraws to the sketch, with the named numbers moved. */
    private static String redraw(String text, Map<String, Double> moved, Map<String, Double> set) {
        Source source = Source.of("t.gcs", text);
        Problem problem = GcsReader.read(source);
        double[] numbers = problem.sketch().numbers();
        moved.forEach((name, value) -> numbers[problem.layout().indexOf(name)] = value);
        return Redraw.text(source, problem, new Figure(problem.layout(), numbers), set);
    }

    @Test
    void changesOnlyTheNumbersThatMoved() {
        String text =
                "# Title\r\nw = 2 in;  # wide\r\npoint  a ~ (1 cm, 2.0) # here\r\nline l ~ (0, 1) (3, 5)\r\ncircle c(a) ~ 3";
        assertThat(redraw(text, Map.of("a.x", 10 + 1e-14, "a.y", 1.0 / 3, "c.r", 4.0), Map.of("w", 30.5)))
                .isEqualTo(
                        "# Title\r\nformat 1\r\nw = 30.5;  # wide\r\npoint  a ~ (1 cm, 0.3333333333333333) # here\r\n"
                                + "line l ~ (0, 1) (3, 5)\r\ncircle c(a) ~ 4");
    }

    @Test
    void drawsWhatWasNotDrawnOrDeclared() {
        Map<String, Double> moved =
                Map.of("a.x", 1.0, "a.y", 2.0, "b.x", 3.0, "b.y", 4.0, "c.x", 5.0, "c.y", 6.0, "k", 7.0);
        assertThat(redraw(
                        "format 1\npoint a # first\ndistpp(a, b, k)\ndistpp(b, c, k)\ndistpp(c, a, k)\n",
                        moved,
                        Map.of()))
                .isEqualTo("""
                        format 1
                        point a ~ (1, 2) # first
                        point b ~ (3, 4)
                        point c ~ (5, 6)
                        unknown k ~ 7
                        distpp(a, b, k)
                        distpp(b, c, k)
                        distpp(c, a, k)
                        """);
    }

    @Test
    void aLineKeepsItsLengthAndTakesTheNewDirection() {
        assertThat(redraw("line l ~ (2, 0) (7, 0)", Map.of("l.y", 1.0, "l.x", 50.0, "l.dx", -1.0), Map.of()))
                .isEqualTo("format 1\nline l ~ (2, 1) (-3, 1)");
    }

    @Test
    void aFixedObjectKeepsItsNumbers() {
        String text = "format 1\npoint a ~ (1, 2)\npoint b ~ (3, 4)\nsegment s(a, b)\nfix(s)\n";
        assertThat(redraw(text, Map.of("a.x", 1.000000001), Map.of())).isEqualTo(text);
    }

    @Test
    void aSketchThatUsesASetDimensionStaysOnTheFigure() {
        assertThat(redraw("w = 4\npoint a ~ (w, w)", Map.of("a.y", 9.0), Map.of("w", 9.0)))
                .isEqualTo("format 1\nw = 9\npoint a ~ (4, w)");
    }

    @Test
    void writtenStepsFollowTheFigureAndHelpersStay() {
        String text = "s = sense()\n_h = sense() ~ -1\nu, _v = numeric(u^2 = 4, _v = u) ~ (2, 2)\nunknown t ~ 1\n";
        assertThat(redraw(text, Map.of("s", -1.0, "u", -2.0, "t", 0.5), Map.of()))
                .isEqualTo(
                        "format 1\ns = sense() ~ -1\n_h = sense() ~ -1\nu, _v = numeric(u^2 = 4, _v = u) ~ (-2, 2)\nunknown t ~ 0.5\n");
    }

    @Test
    void writesSingleDeclarations() {
        List<String> lines = List.of(
                "point a ~ (1, 2)",
                "point b",
                "construction line l ~ (0, 1) (4, 1)",
                "segment s(a, b)",
                "circle c ~ (1, 2) 3",
                "circle d(a) ~ 1e-7");
        Problem problem = GcsReaderTest.read(String.join("\n", lines));
        assertThat(problem.shapes().stream().map(shape -> GcsText.of(shape, problem.sketch())))
                .isEqualTo(lines);
    }

    @Test
    void editsOneStatement() {
        Source source = Source.of("t.gcs", "w = (1 + 2) cm # wide\r\n# note\r\npoint a");
        assertThat(SourceEdits.append(source, " point b\n").text()).isEqualTo(source.text() + "\r\npoint b\r\n");
        assertThat(SourceEdits.append(Source.of("t.gcs", ""), "point b").text()).isEqualTo("point b\n");
        assertThat(SourceEdits.delete(source, 1).text()).isEqualTo("# note\r\npoint a");
        assertThat(SourceEdits.setDimension(source, "w", "2 in").line(1)).isEqualTo("w = 2 in # wide");
        assertThatThrownBy(() -> SourceEdits.delete(source, 2)).hasMessage("there is no statement on line 2");
        assertThatThrownBy(() -> SourceEdits.setDimension(source, "a", "1"))
                .hasMessage("there is no dimension named a");
        assertThatThrownBy(() -> SourceEdits.append(source, "a\nb")).hasMessageContaining("one line");
    }
}
