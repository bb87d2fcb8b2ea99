package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The sketch's branch is kept under edits, and never left silently. */
class FreezingTest {
    private static final Offset<Double> CLOSE = within(1e-8);

    private static final String APEX = """
            reach = 6; point a; point b; point c ~ (4, -3)
            fix(a, 0, 0); fix(b, 10, 0); distance(a, c, 6); distance(b, c, reach)
            """;

    @Test
    void anEditRerunsTheSamePlanOnTheSameSide() {
        Solved first = Solved.of(APEX);
        Solved edited = first.set("reach", 15.9);
        assertThat(edited.solution().program()).isSameAs(first.solution().program());
        assertThat(edited.value("c.y")).isNegative();
    }

    @Test
    void aBranchWithNoFigureNamesItsStep() {
        Solution solution = Solved.of(APEX).set("reach", 3).solution();
        assertThat(solution.status()).isEqualTo(Solution.Status.UNSOLVABLE);
        assertThat(solution.failure().message()).contains("c cannot be placed", "around a (radius 6)", "10 apart");
    }

    @Test
    void theNearestBranchIsMarkedAndNamesWhatFlipped() {
        Solved solved =
                Solved.of(APEX + "point d; point e ~ (5, 0); fix(d, 5, 9); distance(c, e, 4); distance(d, e, 4)");
        assertThat(solved.solution().frozen()).isFalse();
        assertThat(solved.solution().note()).startsWith("c flipped");
        assertThat(solved.value("c.y")).isPositive();
    }

    @Test
    void aSteepEditDoesNotCarryAChamferAcrossItsCorner() {
        String chamfer = """
                point a ~ (0, 0); point b ~ (1, 1); point c ~ (10, 0); point d ~ (9, 1); segment s(a, b); segment t(c, d)
                fix(a); fix(c); dy(a, b, 1); horizontal(b, d); angle(xaxis, s, tilt); equal(s, t)
                """;
        double expected = 10 - 1 / Math.tan(Math.toRadians(88));
        assertThat(Solved.of(chamfer + "tilt = 88").value("d.x")).isCloseTo(expected, CLOSE);
        assertThat(Solved.of(chamfer + "tilt = 45").set("tilt", 88).value("d.x"))
                .isCloseTo(expected, CLOSE);
    }

    @Test
    void aDistanceCanBecomeZeroAndLeaveZero() {
        String text = "point a ~ (0, 0); point b ~ (3, 0); fix(a); horizontal(a, b); distance(a, b, k); ";
        assertThat(Solved.of(text + "k = 3").set("k", 0).value("b.x")).isZero();
        assertThat(Math.abs(Solved.of(text + "k = 0").set("k", 2).value("b.x"))).isCloseTo(2, CLOSE);
    }

    @Test
    void freeValuesGiveWayEvenly() {
        Solved solved =
                Solved.of("w = 10; point a ~ (0, 0); point b ~ (10, 0); on(a, xaxis); on(b, xaxis); dx(a, b, w)");
        assertThat(solved.value("a.x")).isCloseTo(0, CLOSE);
        assertThat(solved.set("w", 16).value("a.x")).isCloseTo(-3, within(1e-3));
    }

    @Test
    void aSketchThatSatisfiesItsConstraintsStaysEvenWhereCurvesTouchLoosely() {
        Solved solved = Solved.of("""
                point a ~ (0, 0); point t ~ (6.00002, 0); point o ~ (6, 2); point e ~ (8, 2)
                segment s(a, t); arc k(o, t, e)
                coincident(a, origin); horizontal(s); tangent(s, k); radius(k, 2); fix(e)
                """);
        assertThat(solved.value("t.x")).isEqualTo(6.00002);
    }

    @Test
    void anArcDrawnOnOneSpotHasNoBranchToLeave() {
        Solved solved = Solved.of("""
                point o ~ (2, 2); point p ~ (2, 2); point q ~ (2, 2); arc k(o, p, q)
                radius(k, 5); distance(p, q, 6)
                """);
        assertThat(solved.solution().frozen()).isTrue();
        assertThat(solved.value("k.r")).isCloseTo(5, CLOSE);
    }

    @Test
    void noCirclePassesThroughThreePointsInARow() {
        Solved solved = Solved.of("""
                point a ~ (0, 1); point b ~ (2, 1); point c ~ (9, 1); circle k ~ (4, 6) 6
                fix(a); fix(b); fix(c); on(a, k); on(b, k); on(c, k)
                """);
        assertThat(solved.solution().status()).isEqualTo(Solution.Status.UNSOLVABLE);
    }

    @Test
    void roundingFarFromTheOriginProvesNothing() {
        Solution solution = Solved.of("""
                point a ~ (1e6, 1e6); point b ~ (1000000.004, 1e6); fix(a); horizontal(a, b); distance(a, b, 0.004)
                """).solution();
        assertThat(solution.status()).isEqualTo(Solution.Status.GAVE_UP);
        assertThat(solution.note()).contains("far from the origin");
    }

    @Test
    void aLengthThatOverflowsIsRefused() {
        assertThatThrownBy(() -> Solved.of("point p ~ (3, 4); point q ~ (1e60, 0); point z; distance(origin, p, 1e60)"))
                .hasMessageContaining("too large to compute with");
    }

    @Test
    void aNegativeRadiusIsSaidPlainly() {
        assertThat(Solved.of("circle c ~ (0, 0) 2; radius(c, -2)")
                        .solution()
                        .failure()
                        .message())
                .isEqualTo("radius(c, -2) cannot hold: the radius is negative, -2");
    }

    @Test
    void roundingFarFromTheOriginFlipsNothing() {
        Solution solution = Solved.of("""
                point a ~ (1e6, 1e6); point b ~ (1000000.04, 1e6); point c ~ (1e6, 1000000.03); fix(a)
                angle(origin, a, a, b, -40); distance(a, b, 0.04); distance(a, c, 0.03); distance(b, c, 0.051)
                """).solution();
        assertThat(solution.isSolved() && !solution.frozen())
                .as(solution.note())
                .isFalse();
        assertThat(solution.status()).isNotEqualTo(Solution.Status.UNSOLVABLE);
    }

    private static String strip(int triangles) {
        StringBuilder text = new StringBuilder("fix(p0); fix(p1)\n");
        for (int i = 0; i < triangles + 2; i++) {
            text.append("point p" + i + " ~ (" + 3 * i + ", " + 4 * (i % 2) + ")\n");
            text.append(
                    i < 2
                            ? ""
                            : "distance(p" + (i - 1) + ", p" + i + ", 5); distance(p" + (i - 2) + ", p" + i + ", 6)\n");
        }
        return text.toString();
    }

    @Test
    void aDeadEndThatFewChoicesCauseIsProvedByJumpingBack() {
        Solved solved = Solved.of(strip(200) + """
                point x ~ (9, 9); point y ~ (9, 7); distance(p200, x, 5); distance(p201, x, 5)
                distance(p2, y, 1); distance(p3, y, 1)
                """);
        assertThat(solved.solution().status()).isEqualTo(Solution.Status.UNSOLVABLE);
    }

    @Test
    void aDeadEndThatEveryChoiceCausesEndsAtTheBudget() {
        Solution solution = Solved.of(strip(200) + "distance(p0, p201, 5000)").solution();
        assertThat(solution.status()).isEqualTo(Solution.Status.GAVE_UP);
        assertThat(solution.note()).contains("budget");
    }

    @Test
    void aHugeChainSwingsFreelyButIsRefusedOnceClosedRatherThanLeftToFillTheMemory() {
        StringBuilder text = new StringBuilder("point p0 ~ (0, 0); fix(p0)\n");
        for (int i = 1; i < 21_000; i++) {
            text.append("point p" + i + " ~ (" + 3 * i + ", " + 4 * (i % 2) + "); distance(p" + (i - 1) + ", p" + i
                    + ", 5)\n");
        }
        assertThat(Solved.of(text.toString()).solution().plan().freeValues()).hasSize(20_999);
        assertThatThrownBy(() -> Solved.of(text + "distance(p0, p20999, 62997)"))
                .hasMessageContaining("too large to plan");
    }

    @Test
    void writtenStepsAreTakenAndThePlannerSuppliesTheRest() {
        Solved solved = Solved.of("""
                point a; point b; point c ~ (3, 4); point m
                a = initp(1, 0); c = intercc(u, v); u = mkcir(a, 5); v = mkcir(b, 5)
                dx(a, b, 6); horizontal(a, b); midpoint(m, a, c)
                """);
        assertThat(solved.value("m.x")).isCloseTo(2.5, CLOSE);
        assertThat(solved.value("m.y")).isCloseTo(2, CLOSE);
        assertThat(solved.leaves()).isEqualTo(2);
    }

    @Test
    void aConstraintOnAWrittenStepsResultSettlesItsArguments() {
        Solved solved = Solved.of("""
                point a ~ (0, 0); point b ~ (7, 0); point c ~ (3, 4)
                c = intercc(u, v); u = mkcir(a, 5); v = mkcir(b, 5)
                fix(a); on(b, xaxis); dy(a, c, 3)
                """);
        assertThat(solved.value("b.x")).isCloseTo(8, CLOSE);
        assertThat(solved.dof()).isZero();
    }
}
