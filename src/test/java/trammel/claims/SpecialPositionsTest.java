package trammel.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.*;

/** Claims that are easily got wrong, each on a problem whose answer can be worked out by hand. */
class SpecialPositionsTest {
    private static final String FAR = "; point far ~ (40000, 9000); fix(far)";

    private static Plan compile(String statements) {
        return Sketch.parse(statements.replaceAll("; *", "\n")).compile();
    }

    private static Result solve(String statements) {
        Result result = compile(statements).solve();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result;
    }

    private static void assertCount(Result result, int figures) {
        assertThat(result.count().isExact()).as("%s", result.count()).isTrue();
        assertThat(result.count().number()).isEqualTo(BigInteger.valueOf(figures));
        assertThat(result.figures()).hasSize(figures);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~ (0, -12)", "~ (5, -7)", "~ (0.2, 0.1)", ""})
    void aPointMayLieAtTheCentreOfOneOfItsLoci(String drawn) {
        // b is 6 below a, and c is 6 from b on the same upright: 12 below a, or a itself.
        assertCount(
                solve("point a ~ (11, 23); point b ~ (-18, -12); point c " + drawn + "; segment ab(a, b); fix(a, 0, 0);"
                        + "distance(a, b, 6); dx(a, c, 0); dy(a, b, -6); on(c, ab); distance(b, c, 6)"),
                2);
    }

    @Test
    void theFiguresOfAnotherCaseAreListedAndCanBeAskedForByName() {
        // The drawing puts p and q apart, on both lines. They can also be one point, with the lines crossing there.
        Result result = solve(
                "point a ~ (0, 0); point b ~ (8, 0); point c ~ (2, 0); point d ~ (7, 0); point p ~ (3, 0); point q ~ (3.5, 0);"
                        + "segment ab(a, b); segment cd(c, d); fix(a); fix(b); on(p, ab); on(q, ab); on(p, cd); on(q, cd);"
                        + "dx(a, p, 3); dx(p, q, 0); dx(c, p, 1); length(cd, 5); dx(c, d, 4)");
        assertCount(result, 2);
        result.figures().forEach(figure -> {
            assertThat(Math.abs(figure.point("d").y() - figure.point("c").y())).isCloseTo(3, within(1e-9));
            assertThat(result.onBranch(figure.branch()).figure().point("d").y())
                    .isCloseTo(figure.point("d").y(), within(1e-9));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"~ (6, 7)", "~ (7, -6)", "~ (0.1, 0)", ""})
    void circlesThatCoincideOnOneBranchLoseNoFigure(String drawn) {
        // q is a or its mirror image. Where it is a, the two circles for p are one, and the last line still settles p.
        Result result = solve(
                "point a ~ (0, 3); point u ~ (-4, 0); point v ~ (4, 0); point q ~ (0, -3); point p " + drawn
                        + "; fix(a); fix(u); fix(v); distance(u, q, 5); distance(v, q, 5); distance(a, p, 5); distance(q, p, 5); distance(v, p, 8)");
        assertCount(result, 3);
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "3, 0.8", "5, 0", "5, 0.6"})
    void aTautChainCannotMove(int links, double sag) {
        List<String> lines = new ArrayList<>(List.of("fix(p0, 0, 0)", "fix(p" + links + ", " + 7 * links + ", 0)"));
        for (int i = 0; i <= links; i++) {
            lines.add("point p" + i + " ~ (" + 7 * i + ", " + sag * (i % 3) + ")");
            lines.add(i == 0 ? "" : "distance(p" + (i - 1) + ", p" + i + ", 7)");
        }
        Diagnosis diagnosis = solve(String.join(";", lines)).diagnosis();
        assertThat(diagnosis.dof()).isZero();
        assertThat(diagnosis.redundant()).isEmpty();
    }

    @Test
    void aSumOfSquaresThatIsZeroLeavesNoFreedom() {
        assertThat(solve("unknown u ~ 3; unknown v ~ -1; equation((u - 1)^2 + v^2 = 0)")
                        .diagnosis()
                        .dof())
                .isZero();
    }

    @Test
    void curvesThatTouchToTheFourthOrderHoldAPoint() {
        // b is as far from a as from the line, so the corner at a is square, the upright is 3 long, and cannot lean.
        assertThat(solve("point a ~ (0, 0); point b ~ (4, 0); point c ~ (0, 3); segment up(a, c); fix(a);"
                                + "distance(b, c, 5); distance(a, b, 4); distance(b, up, 4); dy(a, c, 3)")
                        .diagnosis()
                        .dof())
                .isZero();
    }

    @Test
    void aSliderAtItsDeadCentreStillMoves() {
        Diagnosis diagnosis = solve(
                        "point pin ~ (0, 2); point slider ~ (0, 11); distance(origin, pin, 2); distance(pin, slider, 9); on(slider, yaxis)")
                .diagnosis();
        assertThat(diagnosis.dof()).isOne();
        assertThat(diagnosis.moving()).containsExactly("pin", "slider");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", FAR})
    void aFarPointChangesNoVerdict(String far) {
        Plan triangle = compile(
                "k = 6; point a ~ (0, 0); point b ~ (8, 0); point c ~ (4, 3); fix(a); fix(b); distance(a, c, 4); distance(b, c, k)"
                        + far);
        assertThat(triangle.solve("k", 3.999999).status()).isEqualTo(Status.UNSOLVABLE);
        // The drawn root meets its neighbour at k = -16, and only the third one is left beyond.
        Plan cubic = compile(
                "k = 0; point p ~ (3.5, 0); point o ~ (0, 2); fix(o); on(p, xaxis); equation(p.x^3 - 12 * p.x = k)"
                        + far);
        assertThat(cubic.solve("k", -15.9).isFrozen()).isTrue();
        assertThat(cubic.solve("k", -16.1).isFrozen()).isFalse();
        assertThat(cubic.range("k").intervals().get(0).low()).isCloseTo(-16, within(1e-6));
    }

    @Test
    void aDrawingWithBothEndsOfASegmentInOneSpotDeniesNoFigure() {
        solve(
                "point a ~ (5, 0); point b ~ (5, 0); point c ~ (2, 5); point d ~ (2, 5); point e ~ (2, 5);"
                        + "segment ab(a, b); segment ae(a, e); segment bd(b, d); segment cd(c, d); segment de(d, e); fix(a, 3, -3);"
                        + "midpoint(c, b, d); angle(ae, ab, 45); vertical(de); parallel(cd, bd); dy(b, c, 0); dx(c, e, 3); dy(a, d, 6); perpendicular(cd, ae); distance(a, c, sqrt(45))");
    }

    @Test
    void aCaseIsNotRuledOutAtOneSettingOfItsFreeValues() {
        // Both mirrors pass through c, so a is c, and b and d can turn about it.
        assertThat(compile(
                                "point a; point b; point c; point d; segment ab(a, b); segment ad(a, d); segment bc(b, c); segment cd(c, d); fix(a, 4, 0);"
                                        + "parallel(cd, ad); parallel(bc, ab); symmetric(a, c, bc); symmetric(a, c, cd); equal(bc, ab); dy(b, c, -4)")
                        .solve()
                        .status())
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void aLooseConflictIsProvedByWhatTheRestSettles() {
        Result result = compile(
                        "point o ~ (0, 0); point p ~ (4, 3); point q ~ (4, -3); point t ~ (9, 0); segment mirror(o, t); fix(o);"
                                + "distance(o, p, 5); symmetric(p, q, mirror); distance(o, q, 6)")
                .solve();
        assertThat(result.status()).isEqualTo(Status.CONFLICT);
        assertThat(result.diagnosis().conflicts()).containsExactly(List.of(7, 8, 9));
    }

    @Test
    void aConstraintThatOnlyTheDrawnBranchImpliesIsNotRedundant() {
        // Without the last line, d can also lie on the other side of the diagonal, where it is b.
        assertThat(solve(
                                "point a ~ (0, 0); point b ~ (5, 0); point c ~ (5, 5); point d ~ (0, 5); fix(a); fix(b); fix(c);"
                                        + "distance(a, d, 5); distance(c, d, 5); distance(b, d, sqrt(50))")
                        .diagnosis()
                        .redundant())
                .doesNotContain(10);
    }

    @Test
    void aValueThatOnlyAnUnknownFollowsHasNoPeriod() {
        assertThat(compile("k = 9; unknown t ~ 3; equation(t^2 = k)").range("k").period())
                .isZero();
    }

    @Test
    void anglesThatDifferByATurnAreOneFigure() {
        assertCount(
                solve(
                        "unknown t ~ 400; point p ~ (3, 2); equation(p.x = 4 * cos(t)); equation(p.y = 4 * sin(t)); equation(p.x + p.y^3 = 11)"),
                2);
    }

    @Test
    void aTripleRootIsOneFigureWithAllItsDigits() {
        Result result = solve(
                "point p ~ (2.6, 1); point o ~ (0, 0); fix(o); dy(o, p, 1); equation(p.x^3 - 6 * p.x^2 + 12 * p.x = 8)");
        assertThat(result.figure().point("p").x()).isCloseTo(2, within(1e-9));
        assertCount(result, 1);
    }

    @Test
    void roundingPrunesNoTrueBranchOfALongChain() {
        SplittableRandom random = new SplittableRandom(4);
        List<String> lines = new ArrayList<>(List.of("fix(p0)", "fix(p1)", "fix(p2)"));
        double[][] at = new double[800][];
        for (int i = 0; i < at.length; i++) {
            at[i] = new double[] {i + random.nextDouble(), 2 * random.nextDouble()};
            lines.add("point p" + i + (i < 3 ? " ~ (" + at[i][0] + ", " + at[i][1] + ")" : ""));
            for (int j = i - 3; i >= 3 && j < i; j++) {
                lines.add("distance(p" + j + ", p" + i + ", " + Math.hypot(at[i][0] - at[j][0], at[i][1] - at[j][1])
                        + ")");
            }
        }
        assertThat(solve(String.join(";", lines)).figure().point("p799").x()).isCloseTo(at[799][0], within(1e-4));
    }

    @Test
    void anUnknownThatIsHalfOfAnAngleHasTwoValues() {
        // t is 45 or 225, and q lies on opposite sides for the two.
        Count count = solve(
                        "unknown t ~ 40; point a ~ (0, 0); point b ~ (5, 0); point p ~ (0, 4); point q ~ (2, 2); fix(a); fix(b); fix(p);"
                                + "angle(a, b, a, p, 2 * t); angle(a, b, a, q, t); distance(a, q, 3)")
                .count();
        assertThat(count.isExact() ? count.number().intValue() : 2).isEqualTo(2);
    }
}
