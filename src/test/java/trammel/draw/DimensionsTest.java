package trammel.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.explore.Explorer;
import trammel.format.gcs.Source;
import trammel.format.scene.Xy;

/** Constraining a selection, the dimension tool, and naming and editing a number. */
class DimensionsTest {
    private static final String SHAPES = """
            point a ~ (0, 0)
            point b ~ (40, 0)
            point c ~ (40, 30)
            point e ~ (0, 40)
            point f ~ (40, -10)
            segment ab(a, b)
            segment bc(b, c)
            segment ca(c, a)
            circle ring(c) ~ 5
            arc bow(a, b, e)
            """;

    private static Explorer open(String text) {
        return Explorer.open(Source.of("test", text), null);
    }

    private static Offer offer(Explorer explorer, String predicate, String names) {
        return Offer.allFor(explorer, List.of(names.split(" ", -1))).stream()
                .filter(offer -> offer.predicate().name().equals(predicate))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void offersFitTheSelectionInEitherOrder() {
        Explorer explorer = open(SHAPES);
        assertThat(Offer.allFor(explorer, List.of("ab")))
                .extracting(offer -> offer.predicate().name())
                .containsExactlyInAnyOrder("horizontal", "vertical", "length", "fix");
        offer(explorer, "on", "ab f").accept(explorer, "");
        assertThat(explorer.source().text()).endsWith("on(f, ab)\n");
    }

    @ParameterizedTest
    @CsvSource({
        "length, ca, 50",
        "distance, a c, 50",
        "dx, c a, -40",
        "distance, f ab, 10",
        "diameter, ring, 10",
        "angle, ab bc, 90",
        "angle, bc ab, -90",
        "angle, ab ca, -143.130102",
        "ratio, bc ab, 0.75",
        "length, bow, 62.831853",
        "distance, a ring, 45"
    })
    void aDimensionIsOfferedAtItsPresentValue(String predicate, String names, double value) {
        Explorer explorer = open(SHAPES);
        assertThat(offer(explorer, predicate, names).measureOn(explorer.figure()))
                .isCloseTo(value, within(1e-5));
    }

    @Test
    void aBoxfulOfCurvesIsConstrainedInOneGoLessWhatFollows() {
        Explorer explorer = open(SHAPES + "equal(bc, ab)\n");
        offer(explorer, "equal", "ab bc ca a b c").accept(explorer, "");
        assertThat(explorer.source().text()).isEqualTo(SHAPES + "equal(bc, ab)\nequal(ab, ca)\n");
        offer(explorer, "horizontal", "ab a b").accept(explorer, "");
        assertThat(explorer.source().text()).endsWith("\nhorizontal(ab)\n");
    }

    @Test
    void aPlainNumberBecomesADimensionAndAFormulaStaysOne() {
        Explorer explorer = open(SHAPES);
        offer(explorer, "length", "ab").accept(explorer, "4 cm");
        offer(explorer, "length", "bc").accept(explorer, "length1 / 2");
        assertThat(explorer.source().text()).endsWith("length1 = 4 cm\nlength(ab, length1)\nlength(bc, length1 / 2)\n");
    }

    @Test
    void namingANumberKeepsItsSpellingAndTheComment() {
        Explorer explorer = open(SHAPES + "distance(a, b, max(4 cm, 1)) # (wide)\r\n");
        assertThat(Literal.name(explorer, 11)).isEqualTo("distance1");
        assertThat(explorer.source().text())
                .endsWith("distance(a, b, distance1) # (wide)\r\ndistance1 = max(4 cm, 1)\n");
        assertThat(Literal.on(explorer, 11)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab         | length(ab, length1)
            ring       | diameter(ring, diameter1)
            bow        | radius(bow, radius1)
            a c        | distance(a, c, distance1)
            ab f       | distance(f, ab, distance1)
            ring ab    | distance(c, ab, distance1)
            ab ca      | angle(b, a, c, angle1)
            ca xaxis   | angle(ca, xaxis, angle1)
            bc yaxis   | distance(bc, yaxis, distance1)
            """)
    void theToolPicksTheKindFromWhatWasClicked(String names, String statement) {
        Explorer explorer = open(SHAPES);
        new Dimensioning(explorer, List.of(names.split(" ", -1))).add(0, "33");
        assertThat(explorer.source().text()).endsWith(" = 33\n" + statement + "\n");
        assertThat(explorer.figure()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"20, 45, dx", "55, 10, dy", "15, 20, length", "60, 60, length"})
    void aClickBesideASlopeTellsItsRunFromItsRise(double x, double y, String word) {
        Dimensioning tool = new Dimensioning(open(SHAPES), List.of("ca"));
        Dimensioning.Kind kind = tool.kinds().get(tool.chosenAt(new Xy(x, y)));
        assertThat(kind.word()).isEqualTo(word);
        assertThat(kind.offer().measureOn(open(SHAPES).figure())).isPositive();
    }

    @Test
    void aTypedNameTakesThePresentValueOrItsOwn() {
        Explorer explorer = open(SHAPES);
        new Dimensioning(explorer, List.of("ab")).add(0, "base");
        new Dimensioning(explorer, List.of("bc")).add(0, "rise=base / 2");
        assertThat(explorer.source().text())
                .endsWith("base = 40\nlength(ab, base)\nrise = base / 2\nlength(bc, rise)\n");
        assertThatThrownBy(() -> new Dimensioning(explorer, List.of("ca")).add(0, "a = 3"))
                .hasMessage("there is something named a already");
    }

    @ParameterizedTest
    @CsvSource({"RECTANGLE, s1, s3, p1", "RECTANGLE, xaxis, s3, p3", "SLOT, s1, s2, p3"})
    void theDistanceOfLinesThatAreParallelAlreadyIsNotRedundant(Tool tool, String one, String other, String end) {
        Hand hand = new Hand("");
        hand.click(10, 10).click(50, 30).click(30, 28).draw(tool);
        int free = hand.dof();
        new Dimensioning(hand.explorer, List.of(one, other)).add(0, "24");
        assertThat(hand.text()).contains("distance(" + end + ", ");
        assertThat(hand.explorer.diagnosis().redundant()).isEmpty();
        assertThat(hand.dof()).isEqualTo(free - 1);
        assertThat(offer(hand.explorer, "distance", one + " " + other).measureOn(hand.explorer.figure()))
                .isCloseTo(24, within(1e-6));
    }

    @Test
    void whatIsDeterminedGetsNoDimension() {
        Explorer explorer = open(SHAPES + "length(ab, 40)\nlength(bc, 30)\nperpendicular(ab, bc)\n");
        assertThatThrownBy(() -> new Dimensioning(explorer, List.of("ca")).add(0, "45"))
                .hasMessageStartingWith("this length is 50 by the other constraints");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | 45      | w = 45 # wide/length(ab, w)/length(bc, w - 10) # w
            12 | base=45 | base = 45 # wide/length(ab, base)/length(bc, base - 10) # w
            12 | base    | base = 4 cm # wide/length(ab, base)/length(bc, base - 10) # w
            13 | 25      | w = 4 cm # wide/length(ab, w)/length(bc, 25) # w
            13 | h = 25  | w = 4 cm # wide/length(ab, w)/length(bc, h) # w/h = 25
            """)
    void editsANumberWhereItIsWritten(int line, String typed, String lines) {
        String text = SHAPES + "w = 4 cm # wide\nlength(ab, w)\nlength(bc, w - 10) # w\n";
        Explorer explorer = open(text);
        assertThat(Literal.written(explorer, line)).isEqualTo(line == 12 ? "4 cm" : "w - 10");
        Literal.edit(explorer, line, typed);
        assertThat(explorer.source().text()).isEqualTo(SHAPES + lines.replace('/', '\n') + "\n");
        explorer.undo();
        assertThat(explorer.source().text()).isEqualTo(text);
    }
}
