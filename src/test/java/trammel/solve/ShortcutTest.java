package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.compile;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.model.Figure;

class ShortcutTest {
    /** Four equal rollers in a ring, under two level bars of one length. Only iteration or their symmetry places them. */
    private static final String ROLLERS = """
reach = 5
gap = 6
point a ~ (-4, 3)
point b ~ (4, 3)
point c ~ (4, -3)
point d ~ (-4, -3)
segment upper(a, b)
segment lower(d, c)
distance(origin, a, reach)
distance(origin, b, reach)
distance(origin, c, reach)
distance(origin, d, reach)
horizontal(upper)
horizontal(lower)
equal(upper, lower)
dy(d, a, gap)
""";

    private final Solver solver = compile(ROLLERS);

    @Test
    void aSymmetryThatSurvivesEveryEditSparesTheNumericStep() {
        Solution edited = solver.solve(Map.of("reach", 13.0, "gap", 10.0));

        assertThat(edited.plan().numericSteps()).isEmpty();
        assertThat(edited.inFull().plan().numericSteps()).hasSize(1);
        assertThat(new double[] {edited.figure().value("a.x"), edited.figure().value("a.y")})
                .containsExactly(new double[] {-12, 5}, within(1e-9));
    }

    @Test
    void aSymmetryOfTheValuesAloneIsNotTaken() {
        Solver uneven =
                compile("other = 5\n" + ROLLERS.replace("c, reach", "c, other").replace("d, reach", "d, other"));
        Figure figure = uneven.solve(Map.of("other", 6.0)).figure();

        // 25 - y^2 = 36 - (y - 6)^2
        assertThat(figure.value("a.y")).isCloseTo(25.0 / 12, within(1e-9));
        assertThat(uneven.solve(Map.of("other", 6.0)).program())
                .isSameAs(uneven.solution().program());
    }

    @Test
    void everyFigureIsStillListedUnderAnIdentifierThatLeadsBackToIt() {
        Solution solution = solver.solution();
        List<Leaf> leaves = Enumeration.of(solution).list();

        assertThat(leaves).hasSize(4);
        assertThat(leaves.get(0).branch()).isEqualTo(solution.branch());
        for (Leaf leaf : leaves) {
            assertThat(solution.on(solution.branchNamed(leaf.branch().toString()))
                            .figure()
                            .distanceTo(leaf.figure()))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void anIdentifierOfTheFullPlanKeepsItsFigure() {
        Solution solution = solver.solution();
        for (Leaf leaf : Enumeration.of(solution.inFull()).list()) {
            assertThat(leaf.branch().toString()).matches("[0-9.]+");
            assertThat(solution.on(solution.branchNamed(leaf.branch().toString()))
                            .figure()
                            .distanceTo(leaf.figure()))
                    .isLessThan(1e-9);
        }
        assertThat(solution.branch().toString()).startsWith("s");
    }
}
