package trammel.format.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.model.Problem;

class SceneBuilderTest {
    private static final String PLATE = Sketches.plate(1, 0);

    private static List<String> names(Scene scene, Role role) {
        return scene.marks().stream()
                .filter(mark ->
                        mark.tag().role() == role && !(mark instanceof Mark.Label || mark instanceof Mark.Annotation))
                .map(mark -> mark.tag().name())
                .toList();
    }

    private static List<Mark.Annotation> dimensions(Scene scene) {
        return scene.marks(Mark.Annotation.class).stream()
                .filter(Mark.Annotation::dimension)
                .toList();
    }

    private static List<String> texts(List<Mark.Annotation> annotations) {
        return annotations.stream()
                .flatMap(annotation -> annotation.labels().stream())
                .map(Mark.Label::text)
                .toList();
    }

    @Test
    void statesEachDimensionWithItsValue() {
        assertThat(texts(dimensions(Sketches.builder(PLATE).build())))
                .containsExactlyInAnyOrder("width = 60", "R10", "Ø12", "25", "40", "90°");
    }

    @Test
    void anEquationIsANoteAtAnObjectThatItMentions() {
        Scene scene = Sketches.builder("point a ~ (0, 0)\npoint b ~ (4, 3)\nequation(b.x * b.y = 12)\nequation(1 = 1)")
                .markLines(List.of(3), Role.CONFLICT)
                .build();
        List<Mark.Annotation> notes = scene.marks(Mark.Annotation.class);
        assertThat(texts(notes)).containsExactly("b.x * b.y = 12 (! line 3)");
        assertThat(notes.get(0).arrows().get(0).tip().distanceTo(new Xy(4, 3))).isLessThan(0.1);
        assertThat(dimensions(scene)).isEmpty();
    }

    @Test
    void aLengthCarriesItsNameAndLineAndItsArrowsSpanIt() {
        Mark.Annotation width = dimensions(Sketches.builder(PLATE).build()).stream()
                .filter(d -> d.tag().name().equals("width"))
                .findFirst()
                .orElseThrow();
        assertThat(width.tag().line()).isEqualTo(16);
        assertThat(width.arrows().get(0).tip().x()).isCloseTo(0, within(1e-9));
        assertThat(width.arrows().get(1).tip().x()).isCloseTo(60, within(1e-9));
        assertThat(width.arrows().get(0).tip().y()).as("outside the plate").isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance(p, c, 6)  | 6
            distance(s, c, 4)  | 4
            distance(c, k, 4)  | 4
            distance(c, in, 2) | 2
            distance(r, s, 5)  | 5
            dy(p, r, 5)        | 5
            """)
    void theArrowsOfAGapAreThatFarApart(String constraint, double gap) {
        Scene scene = Sketches.builder("""
                point p ~ (0, 0)
                point q ~ (20, 0)
                point r ~ (3, 5)
                segment s(p, q)
                circle c ~ (6, 8) 4
                circle k ~ (16, 8) 2
                circle in ~ (7, 8) 1
                """ + constraint).build();
        List<Mark.Arrow> arrows = dimensions(scene).get(0).arrows();
        assertThat(arrows.get(0).tip().distanceTo(arrows.get(1).tip())).isCloseTo(gap, within(1e-6));
    }

    @Test
    void showsOnlyWhatIsPlacedOverTheRestOfTheSketch() {
        Problem problem = Sketches.read(PLATE);
        Scene scene = SceneBuilder.of(problem, Sketches.moved(problem, "b.x", Double.NaN))
                .sketch()
                .build();
        assertThat(names(scene, Role.SKETCH)).containsExactlyInAnyOrder("b", "base", "side");
        assertThat(texts(dimensions(scene))).containsExactlyInAnyOrder("R10", "Ø12", "25");
    }

    @Test
    void aCurveIsFreeWhenOneOfItsPointsIs() {
        assertThat(names(Sketches.builder(PLATE).free(Set.of("h")).build(), Role.FREE))
                .containsExactlyInAnyOrder("h", "hole", "spoke");
    }

    @Test
    void faultyConstraintsNameTheirLines() {
        Scene scene = Sketches.builder(PLATE)
                .markLines(List.of(16), Role.CONFLICT)
                .markLines(List.of(22), Role.REDUNDANT)
                .build();
        assertThat(texts(scene.marks(Mark.Annotation.class))).contains("width = 60 (! line 16)", "line 22");
    }

    @Test
    void aRivalShowsWhatDiffersUnderItsNumber() {
        Problem problem = Sketches.read(PLATE);
        Scene scene = SceneBuilder.of(problem, problem.sketch())
                .rival(2, Sketches.moved(problem, "e.y", -40))
                .build();
        assertThat(names(scene, Role.RIVAL)).containsExactlyInAnyOrder("e", "top", "back");
        assertThat(scene.marks(Mark.Label.class))
                .filteredOn(label -> label.tag().choice() == 2)
                .extracting(Mark.Label::text)
                .containsExactly("(2)");
        assertThat(scene.extent().bottom()).isEqualTo(-40);
    }

    @Test
    void aTraceBreaksAtGapsAndALocusDoesNotWidenTheView() {
        Scene scene = Sketches.builder(PLATE)
                .trace("h", List.of(new Xy(1, 1), new Xy(2, 1), Xy.GAP, Xy.GAP, new Xy(5, 1)))
                .locus(0, 0, 1e6)
                .build();
        assertThat(scene.marks(Mark.Polyline.class))
                .extracting(trace -> trace.points().size())
                .containsExactly(2, 1);
        assertThat(names(scene, Role.LOCUS)).hasSize(1);
        assertThat(scene.extent().width()).isCloseTo(60, within(1e-9));
    }

    @Test
    void pointsOnOneSpotShareALabel() {
        Scene scene = Sketches.builder("point a ~ (5, 5)\npoint b ~ (5, 5)\npoint farther_name ~ (5, 5)\n")
                .build();
        assertThat(scene.marks(Mark.Label.class)).extracting(Mark.Label::text).containsExactly("a, b +1");
        assertThat(scene.view().width()).isBetween(50.0, 600.0);
    }

    @Test
    void distancesBetweenBarePointsAreBars() {
        Scene scene = Sketches.builder("point a ~ (0, 0)\npoint b ~ (3, 4)\ndistance(a, b, 5)\n")
                .build();
        assertThat(scene.marks(Mark.Segment.class))
                .containsExactly(new Mark.Segment(Tag.of("", 3, Role.BAR), Xy.ZERO, new Xy(3, 4)));
        assertThat(texts(dimensions(scene))).containsExactly("5");
    }

    @Test
    void aDistantOriginIsToldAndNotShown() {
        Scene scene = Sketches.builder(Sketches.plate(1, 1e6) + "dx(origin, a, 1000000)\n")
                .build();
        assertThat(scene.extent().width()).isCloseTo(60, within(1e-6));
        assertThat(texts(dimensions(scene))).contains("1000000 in x from origin");
    }

    @Test
    void aReflexAngleIsDrawnTheShortWay() {
        Scene scene = Sketches.builder("line l ~ (0, 0) (1, 0)\nline m ~ (0, 0) (1, -1)\nangle(l, m, 315)\n")
                .build();
        assertThat(texts(dimensions(scene))).containsExactly("315° ≡ −45°");
        assertThat(dimensions(scene).get(0).strokes().get(0)).allMatch(at -> at.x() > 0 && at.y() < 1e-9);
    }

    @Test
    void gridCellsHashApart() {
        assertThat(IntStream.range(0, 90_000)
                        .map(i -> new Xy(i % 300, Math.floorDiv(i, 300)).hashCode())
                        .distinct()
                        .count())
                .isGreaterThan(80_000);
    }

    @Test
    void anAngleBetweenLinesThatCoincideIsANote() {
        Scene scene = Sketches.builder("line l ~ (0, 0) (3, 1)\nline m ~ (0, 0) (0.3, 0.1)\nangle(l, m, 0)\n")
                .build();
        assertThat(texts(dimensions(scene))).containsExactly("0°");
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 0", "1e-3, 1e6", "1, -1e6", "1e5, 0"})
    void looksAlikeAtAnyScaleAndPlace(double scale, double shift) {
        Scene scene = Sketches.builder(Sketches.plate(scale, shift)).build();
        assertThat(scene.extent().width() * scene.view().scale()).isCloseTo(560, within(0.01));
        assertThat(dimensions(scene)).hasSize(6);
        assertThat(scene.marks(Mark.Label.class))
                .extracting(Mark.Label::text)
                .contains("a", "b", "c", "d", "e", "h", "o");
    }

    @Test
    void labelsNeverOverlapAndWhatIsDroppedIsCounted() {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 400; i++) {
            text.append("point p" + i + " ~ (" + random.nextInt(1000) + ", " + random.nextInt(700) + ")\n");
            text.append(i == 0 ? "" : "dx(p" + (i - 1) + ", p" + i + ", 10)\n");
        }
        Scene scene = Sketches.builder(text.toString()).build();
        assertThat(scene.omitted())
                .isPositive()
                .isEqualTo(399 - dimensions(scene).size());
        List<Box> boxes = Stream.concat(
                        scene.marks(Mark.Label.class).stream(),
                        dimensions(scene).stream().flatMap(d -> d.labels().stream()))
                .map(label -> Box.around(
                        scene.view().toPage(label.at()), Texts.width(label.text(), label.size()), 0.8 * label.size()))
                .toList();
        assertThat(boxes).hasSizeGreaterThan(200);
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            assertThat(boxes.subList(0, i))
                    .noneMatch(other -> box.left() < other.right()
                            && other.left() < box.right()
                            && box.bottom() < other.top()
                            && other.bottom() < box.top());
        }
    }

    @Test
    void writesNumbersPlainly() {
        assertThat(Stream.of(-0.001, -1.05, 2.5, 7.0).map(Decimals::pixels)).containsExactly("0", "-1.05", "2.5", "7");
        assertThat(Stream.of(1e-6, 89.999981, 123456.789, 1e20).map(Decimals::brief))
                .containsExactly("0.000001", "90", "123456.79", "1E+20");
    }
}
