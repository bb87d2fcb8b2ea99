package trammel.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.explore.Pencil.Spot;
import trammel.format.gcs.Source;

/** The edits that a mouse makes: drawing, constraining and naming a number. */
class PencilTest {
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
    void drawingReusesPointsAndIsUndoneAsOne() {
        Explorer explorer = open("");
        Pencil.segment(explorer, new Spot(0, 0, ""), new Spot(10, 0, ""));
        Pencil.circle(explorer, new Spot(5, 0, "s1"), new Spot(10, 0, "p2"));
        Pencil.arc(explorer, new Spot(0, 0, "p1"), new Spot(10, 0, "p2"), new Spot(0, -3, ""), true);
        assertThat(explorer.source().text()).isEqualTo("""
                point p1 ~ (0, 0)
                point p2 ~ (10, 0)
                segment s1(p1, p2)
                point p3 ~ (5, 0)
                circle c1(p3) ~ 5
                on(p3, s1)
                on(p2, c1)
                point p4 ~ (0, -10)
                arc k1(p1, p4, p2)
                """);
        explorer.undo();
        assertThat(explorer.source().text()).endsWith("on(p2, c1)\n");
        assertThatThrownBy(() -> Pencil.point(explorer, new Spot(0, 0, "p1"))).hasMessage("p1 is there already");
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
}
