package trammel.analysis.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.analysis.Fixtures;
import trammel.proof.Doubt;

class PolygonCountTest {
    /** Equal chords on a circle, with one corner fixed. */
    private static Count count(int sides) {
        StringBuilder text = new StringBuilder("circle rim(origin) ~ 7\nfix(p0)\n");
        for (int i = 0; i < sides; i++) {
            double turn = 2 * Math.PI * i / sides;
            text.append("point p" + i + " ~ (" + 7 * Math.cos(turn) + ", " + 7 * Math.sin(turn) + ")\n");
            text.append("segment s" + i + "(p" + i + ", p" + (i + 1) % sides + ")\non(p" + i + ", rim)\n"
                    + (i > 0 ? "equal(s0, s" + i + ")\n" : ""));
        }
        return Enumeration.of(Fixtures.compile(text.toString()).solution()).count();
    }

    /** Each way round: the polygon and its stars, and every order of the sides that go back in a smaller one. */
    @ParameterizedTest
    @CsvSource({"3, 2", "5, 14", "7, 76"})
    void starsAndFoldedRingsAreCountedExactly(int sides, long figures) {
        Count count = count(sides);

        assertThat(count.isExact()).isTrue();
        assertThat(count.number()).isEqualTo(figures);
    }

    @Test
    void anEvenRingCanFoldFlatAndThenMove() {
        assertThat(count(4).certainty().doubt()).isEqualTo(Doubt.CONTINUUM);
    }
}
