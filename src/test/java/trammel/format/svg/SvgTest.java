package trammel.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import trammel.format.scene.Scene;
import trammel.format.scene.Sketches;
import trammel.model.Problem;

class SvgTest {
    private static final String PLATE = Sketches.plate(1, 0);

    private static List<Element> elements(String svg, String name) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        Document document =
                factory.newDocumentBuilder().parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        NodeList nodes = document.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(String svg) throws Exception {
        return elements(svg, "text").stream().map(Element::getTextContent).toList();
    }

    @Test
    void thePictureHasLabelsDimensionsAndALegend() throws Exception {
        String svg = SvgPicture.of(Sketches.builder(PLATE).free(Set.of("h")).build());
        assertThat(texts(svg))
                .contains("a", "hole", "width = 60", "determined", "can still move", "construction")
                .doesNotContain("sketch");
        assertThat(svg).contains("stroke-dasharray", "prefers-color-scheme: dark");
        assertThat(SvgPicture.of(Sketches.builder(PLATE).free(Set.of("h")).build()))
                .isEqualTo(svg);
    }

    @Test
    void whatCanMoveDiffersWithoutColour() {
        String colours = "(class|fill|stroke)=\"[^\"]*\"|<style>.*</style>";
        String point = "point a ~ (0, 0)\npoint b ~ (1, 0)\nsegment s(a, b)\n";
        String free =
                SvgPicture.of(Sketches.builder(point).free(Set.of("a")).build()).replaceAll(colours, "");
        assertThat(free).contains("stroke-width=\"3.4\"", "r=\"4\"");
        assertThat(SvgPicture.of(Sketches.builder(point).build())).doesNotContain("stroke-width=\"3.4\"", "r=\"4\"");
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        String title = "<b>R&D</b> \"größe\"";
        String svg = SvgPicture.of(Sketches.builder(PLATE).build(), title + (char) 1);
        assertThat(texts(svg)).contains(title + (char) 0xFFFD);
        assertThat(elements(svg, "b")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 1
            point lost
            line l ~ (1e9, 0) (1e9, 1)
            point a ~ (1, 1);point b ~ (1, 1);segment s(a, b);arc k(a, a, b);length(s, 0);angle(s, s, 30);horizontal(s)
            point o ~ (0, -1e8);point a ~ (5, 0);point b ~ (-5, 0);arc k(o, a, b);radius(k, 1e8);length(k, 10)
            """)
    void degenerateFiguresGiveAPageOfOrdinarySize(String statements) throws Exception {
        Scene scene = Sketches.builder(statements.replace(';', '\n')).sketch().build();
        String svg = SvgPicture.of(scene);
        Element page = elements(svg, "svg").get(0);
        assertThat(Double.parseDouble(page.getAttribute("width"))).isBetween(300.0, 1500.0);
        assertThat(Double.parseDouble(page.getAttribute("height"))).isBetween(60.0, 1000.0);
        assertThat(svg).doesNotContain("NaN", "Infinity", "92233720368");
        assertThat(elements(SvgOutline.of(scene), "svg")).hasSize(1);
    }

    @Test
    void theOutlineIsTrueToScaleClosedAndBare() throws Exception {
        String svg =
                SvgOutline.of(Sketches.builder(Sketches.plate(1, 1e6)).sketch().build());
        Element page = elements(svg, "svg").get(0);
        assertThat(Stream.of("width", "height", "viewBox").map(page::getAttribute))
                .containsExactly("62mm", "42mm", "0 0 62 42");
        assertThat(elements(svg, "path"))
                .extracting(path -> path.getAttribute("d"))
                .containsExactly("M1 41 L61 41 L61 11 A10 10 0 0 0 51 1 L1 1 L1 41Z");
        assertThat(svg).contains("<circle cx=\"26\" cy=\"21\" r=\"6\"/>");
        assertThat(elements(svg, "circle")).hasSize(1);
        assertThat(texts(svg)).isEmpty();
    }

    @Test
    void aGalleryCaptionsEachFigureAndOwnsUpToEnlarging() throws Exception {
        Problem problem = Sketches.read("point a ~ (0, 0)\npoint b ~ (10, 0)\nsegment s(a, b)\n");
        List<SvgGallery.Item> items = List.of(
                new SvgGallery.Item(problem.sketch(), "first", true),
                new SvgGallery.Item(Sketches.moved(problem, "b.x", 0.8), "small", false));
        assertThat(texts(SvgGallery.of(problem, items, Set.of(), "two"))).contains("two", "first", "small (×12)");
        assertThat(texts(SvgGallery.of(problem, List.of(), Set.of(), ""))).containsExactly("no figures");
    }

    @Test
    void anAnimationKeepsItsGapsEvenWhenThinned() throws Exception {
        Problem problem = Sketches.read("point a ~ (0, 0)\npoint b ~ (10, 5)\nsegment s(a, b)\n");
        List<SvgAnimation.Frame> frames = IntStream.range(0, 960)
                .mapToObj(i ->
                        new SvgAnimation.Frame(i == 501 ? null : Sketches.moved(problem, "b.x", i / 100.0), "t = " + i))
                .toList();
        String svg = SvgAnimation.of(problem, frames, List.of("b"), 5);
        assertThat(elements(svg, "animate")).hasSize(SvgAnimation.MOST_FRAMES);
        assertThat(elements(svg, "g"))
                .filteredOn(group -> group.getAttribute("display").equals("inline"))
                .hasSize(1);
        assertThat(texts(svg)).contains("t = 0", "t = 501 (no figure)");
        assertThat(elements(svg, "path").get(0).getAttribute("d").chars().filter(c -> c == 'M'))
                .hasSize(2);
        assertThat(elements(svg, "script")).isEmpty();
        assertThatThrownBy(() -> SvgAnimation.of(problem, frames, List.of("s"), 5))
                .hasMessage("there is no point named s to trace");
    }

    @Test
    void aTreeShowsTheSketchsBranchInBoldAndExplainsItsEndings() throws Exception {
        TreeNode root = new TreeNode(
                "start",
                TreeNode.Outcome.KEPT,
                true,
                List.of(
                        TreeNode.leaf("c 1", TreeNode.Outcome.FAILED, false),
                        TreeNode.leaf("c 2", TreeNode.Outcome.KEPT, true)));
        String svg = SvgTree.of(root, "");
        assertThat(elements(svg, "text"))
                .filteredOn(text -> ((Element) text.getParentNode()).hasAttribute("font-weight"))
                .extracting(Element::getTextContent)
                .containsExactly("start", "c 2");
        assertThat(texts(svg)).contains("figure", "failed").doesNotContain("cut off");
    }

    @Test
    void aVeryDeepTreeIsCutOff() throws Exception {
        TreeNode node = TreeNode.leaf("end", TreeNode.Outcome.KEPT, true);
        for (int i = 0; i < 50_000; i++) {
            node = new TreeNode("p", TreeNode.Outcome.KEPT, true, List.of(node));
        }
        assertThat(texts(SvgTree.of(node, "")))
                .contains("cut off")
                .doesNotContain("figure")
                .filteredOn("p"::equals)
                .hasSize(SvgTree.MOST_LEVELS);
    }
}
