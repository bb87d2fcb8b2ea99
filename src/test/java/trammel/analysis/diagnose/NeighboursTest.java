package trammel.analysis.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import trammel.format.scene.Sketches;
import trammel.model.Problem;

class NeighboursTest {
    private static List<Integer> core(String... lines) {
        Problem problem = Sketches.read(String.join("\n", lines));
        return Constraints.lines(Neighbours.withoutLooseEnds(problem.constraints(), problem));
    }

    @Test
    void aTailOfBarsIsLeftOutOfARing() {
        assertThat(core(
                        "segment ab(a, b)",
                        "segment cd(c, d)",
                        "point e",
                        "length(ab, 1)",
                        "distance(b, c, 1)",
                        "distance(c, a, 3)",
                        "length(cd, 2)",
                        "distance(d, e, 2)"))
                .containsExactly(4, 5, 6);
    }

    @Test
    void theEndOfAnArcIsNoLooseEnd() {
        assertThat(core("arc bend(o, s, t)", "distance(o, s, 1)", "distance(o, p, 3)", "coincident(p, t)"))
                .containsExactly(2, 3, 4);
    }
}
