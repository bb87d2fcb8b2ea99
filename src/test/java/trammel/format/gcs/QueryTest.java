package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.model.Criterion;
import trammel.model.Problem;

class QueryTest {
    private static final Problem PROBLEM =
            GcsReaderTest.read("w = 10", "not = 2", "point p ~ (3, 4)", "unknown t ~ 0.3");

    @Test
    void readsAnExpressionWithUnitsAndFields() {
        assertThat(PROBLEM.sketch().evaluate(GcsReader.expression("hypot(p.x, p.y) + w + 1 cm", PROBLEM)))
                .isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p.x < 4 | true
            p.x <= 3 and p.y >= 4 | true
            w > 1 cm | false
            t = 0.1 + 0.2 | true
            t != 0.1 + 0.2 | false
            w == 10 or w = 1 and w = 2 | true
            (w = 10 or w = 1) and w = 2 | false
            not w = 10 or p.x = 3 | true
            NOT (w = 10 or p.x = 3) | false
            ((w + 2) * 2 ≥ 24) | true
            not not = 3 | true
            """)
    void answersACondition(String text, boolean answer) {
        assertThat(GcsReader.condition(text, PROBLEM).holds(PROBLEM.sketch()::value))
                .isEqualTo(answer);
    }

    @Test
    void listsNamesAndComparesNothingWithWhatIsNotPlaced() {
        Criterion criterion = GcsReader.condition("p.x != w or p.y < t", PROBLEM);
        assertThat(criterion.names()).containsExactly("p.x", "w", "p.y", "t");
        assertThat(criterion.holds(name -> Double.NaN)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ww > 1 | did you mean w?
            p > 1 | p is a point, not a number
            w | expected one of <
            1 < w < 20 | join two comparisons
            '' | expected a number or a name
            """)
    void explainsAFault(String text, String message) {
        assertThatThrownBy(() -> GcsReader.condition(text, PROBLEM))
                .isInstanceOf(GcsException.class)
                .hasMessageContaining(message);
    }
}
