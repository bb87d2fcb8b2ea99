package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.compile;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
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

    /** A parallelogram, known as such only by its equal opposite sides. At 90 degrees it is flat, and could fold over. */
    private static final String LEANING = """
        corner = 60
        point a ~ (0, 0)
        point b ~ (0, 4)
        point c ~ (3, 5.7320508075688772)
        point d ~ (3, 1.7320508075688772)
        segment left(a, b)
        segment top(b, c)
        segment right(d, c)
        segment bottom(a, d)
        coincident(a, origin)
        fix(b)
        equal(left, right)
        equal(top, bottom)
        dx(a, d, 3)
        angle(bottom, right, corner)
        """;

    @Test
    void aShortcutThatRunsToInfinityDoesNotComeBackAsAnotherFamily() {
        Solver leaning = compile(LEANING);
        assertThat(leaning.solution().plan().isShortcut()).isTrue();
        assertThat(leaning.solveFrozen(Map.of("corner", 170.0)).figure().value("d.y"))
                .isCloseTo(-3 / Math.tan(Math.toRadians(10)), within(1e-9));
        assertThat(leaning.solveFrozen(Map.of("corner", 184.0)).isSolved()).isFalse();
        Range.Interval range =
                Range.of(Hold.sketch(leaning, Map.of()), "corner").intervals().get(0);
        assertThat(new double[] {range.low().value(), range.high().value()})
                .containsExactly(new double[] {0, 180}, within(0.05));
    }

    @Test
    void aRangeGoesOnWhereADimensionOfZeroMadeTheShortcut() {
        Solver uneven = compile(
                "less = 0\n" + ROLLERS.replace("c, reach", "c, reach - less").replace("d, reach", "d, reach - less"));
        assertThat(uneven.solution().plan().isShortcut()).isTrue();
        // The lower bar lies 6 - 5 below the centre once the upper has shrunk to nothing.
        assertThat(Range.of(Hold.sketch(uneven, Map.of()), "less")
                        .intervals()
                        .get(0)
                        .high()
                        .value())
                .isCloseTo(4, within(1e-3));
    }

    @Test
    void aFigureThatForksOffWhereTheBranchEndsIsNotTheSketchs() {
        Solver nut = compile("""
            turn = 30
                point top ~ (0, 3.4641016151377544)
                point bottom ~ (0, -3.4641016151377544)
                point a ~ (3, 1.7320508075688772)
                point b ~ (3, -1.7320508075688772)
                point c ~ (-3, -1.7320508075688772)
                point d ~ (-3, 1.7320508075688772)
                segment ray(origin, a)
                on(top, yaxis)
                symmetric(top, bottom, xaxis)
                vertical(a, b)
                vertical(c, d)
                dx(d, a, 6)
                angle(xaxis, ray, turn)
                distance(top, a) = distance(a, b)
                distance(b, bottom) = distance(a, b)
                distance(bottom, c) = distance(a, b)
                distance(c, d) = distance(a, b)
                distance(d, top) = distance(a, b)
                """);
        // The sides must be at least 3 long, which they are down to atan(1/2) = 26.57 degrees.
        assertThat(nut.solve(Map.of("turn", 27.0)).frozen()).isTrue();
        assertThat(nut.solve(Map.of("turn", 20.0)).frozen()).isFalse();
        Hold past = Hold.sketch(nut, Map.of("turn", 20.0));
        assertThat(past.solution().isSolved()).isFalse();
        assertThat(Range.of(past, "turn").intervals().get(0).low().value())
                .isCloseTo(Math.toDegrees(Math.atan(0.5)), within(1e-6));
    }
}
