package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import trammel.format.scene.Sketches;

/** Each hub lies 12 - r from the middle as drawn, and 12 on the other root. The mast needs it between 6 and 14. */
class EditedDrawingTest {
    private static final String HORN = """
            r = 2
            point left ~ (-10, 0)
            point right ~ (10, 0)
            point p ~ (-12, 0)
            point q ~ (12, 0)
            point t ~ (-9.2, 3.919183588453)
            on(left, xaxis)
            symmetric(left, right, yaxis)
            segment span(p, q)
            horizontal(span)
            on(p, xaxis)
            distance(left, p, r)
            distance(right, q, r)
            dx(p, q, 24)
            distance(t, origin, 10)
            distance(t, left, 4)
            """;

    private static Solution withRadius(double radius, boolean inTheText) {
        return inTheText
                ? Solver.compile(Sketches.read(HORN.replace("r = 2", "r = " + radius)))
                        .solution()
                : Solver.compile(Sketches.read(HORN)).solve(Map.of("r", radius));
    }

    @Test
    void theOtherRootOfABlockIsNotTheSketchsOwnPastTheEndOfItsBranch() {
        for (boolean inTheText : new boolean[] {false, true}) {
            Solution past = withRadius(8, inTheText);
            assertThat(past.frozen()).isFalse();
            assertThat(past.figure().value("left.x")).isCloseTo(-12, within(1e-9));
        }
    }

    @Test
    void theBranchIsKeptWhereItExistsAgain() {
        for (boolean inTheText : new boolean[] {false, true}) {
            Solution beyond = withRadius(20, inTheText);
            assertThat(beyond.frozen()).isTrue();
            assertThat(beyond.figure().value("left.x")).isCloseTo(8, within(1e-9));
        }
    }

    @Test
    void aFormulaNeedHaveNoValueForTheDimensionsOfTheDrawing() {
        Solution past = Solver.compile(Sketches.read(HORN.replace("r = 2", "r = 8\nspare = sqrt(r - 7)")))
                .solution();
        assertThat(past.figure().value("spare")).isEqualTo(1);
        assertThat(past.figure().value("left.x")).isCloseTo(-12, within(1e-9));
    }
}
