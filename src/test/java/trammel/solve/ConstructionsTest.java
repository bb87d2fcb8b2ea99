package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import trammel.model.Definition;
import trammel.plan.Assumption;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;

/** Each kind of drawing gets the kind of step that it should, and the right figure. */
class ConstructionsTest {
    private static final Offset<Double> CLOSE = within(1e-8);

    private static Solved closed(String text) {
        Solved solved = Solved.of(text);
        assertThat(solved.solution().isSolved()).isTrue();
        assertThat(solved.solution().frozen()).isTrue();
        assertThat(solved.functions()).doesNotContain(Multifunctions.NUMERIC);
        assertThat(solved.dof()).isZero();
        return solved;
    }

    @Test
    void aCentredRectangleIsOneLinearStepWithNoChoice() {
        Solved solved = closed("""
                w = 12; point a ~ (-5, -2); point b ~ (7, -3); point c ~ (6, 2); point d ~ (-6, 3)
                horizontal(a, b); vertical(b, c); horizontal(c, d); vertical(d, a)
                symmetric(a, c, origin); dx(a, b, w); dy(b, c, 5)
                """);
        assertThat(solved.solution().program().choiceStages()).isEmpty();
        assertThat(solved.set("w", 90).value("d.x")).isCloseTo(-45, CLOSE);
    }

    @Test
    void aTangencyAtASharedPointIsExact() {
        Solved solved = closed("""
                point a ~ (0, 0); point t ~ (6.2, 0.1); point o ~ (6, 2); point e ~ (8, 2.1)
                segment s(a, t); arc k(o, t, e)
                coincident(a, origin); horizontal(s); tangent(s, k); radius(k, 2); fix(e, 8, 2)
                """);
        assertThat(solved.value("t.x")).isCloseTo(6, within(1e-13));
    }

    @Test
    void aBeltTouchesTwoPulleysInFourWays() {
        Solved solved = closed("""
                circle c ~ (0, 0) 3; circle d ~ (10, 0) 1; point p ~ (0.5, 3); point q ~ (10.2, 1); segment s(p, q)
                fix(c); fix(d); tangent(s, c, p); tangent(s, d, q)
                """);
        assertThat(solved.functions()).contains("heading_where");
        assertThat(solved.value("p.x")).isCloseTo(0.6, CLOSE);
        assertThat(solved.leaves()).isEqualTo(4);
    }

    @Test
    void aFilletBetweenASlopeAndACircleIsOneQuadratic() {
        Solved solved = closed("""
                slope = 30; point a ~ (0, 0); point t ~ (6.5, 3.8); point o ~ (5.7, 5.6); point u ~ (7.1, 7)
                segment s(a, t); arc k(o, t, u); circle rim(a) ~ 10
                coincident(a, origin); angle(xaxis, s, slope); radius(rim, 10); radius(k, 2)
                tangent(s, k, t); tangent(k, rim, u)
                """);
        assertThat(Math.hypot(solved.value("t.x"), solved.value("t.y"))).isCloseTo(Math.sqrt(60), CLOSE);
    }

    @Test
    void aCircleThroughThreePointsHasOneFigure() {
        Solved solved = closed("""
                point a; point b; point c; circle k ~ (1, 1) 4
                fix(a, 0, 0); fix(b, 6, 0); fix(c, 0, 8); on(a, k); on(b, k); on(c, k)
                """);
        assertThat(solved.value("k.r")).isCloseTo(5, CLOSE);
        assertThat(solved.leaves()).isEqualTo(1);
    }

    @Test
    void aTriangleHasAnIncircleAndThreeExcircles() {
        Solved solved = closed("""
                line l ~ (4, 0) (0, 3); circle k ~ (1.2, 0.9) 1.1
                fix(l); tangent(k, l); tangent(k, xaxis); tangent(k, yaxis)
                """);
        assertThat(solved.value("k.r")).isCloseTo(1, CLOSE);
        assertThat(solved.leaves()).isEqualTo(4);
    }

    @Test
    void equalChordsAroundACircleMakeARegularPolygonAndSaySo() {
        StringBuilder text = new StringBuilder("circle k(origin) ~ 5; radius(k, 5); on(p0, xaxis)\n");
        for (int i = 0; i < 7; i++) {
            double turn = 2 * Math.PI * i / 7 + 0.03 * (i % 3);
            text.append("point p" + i + " ~ (" + 5 * Math.cos(turn) + ", " + 5 * Math.sin(turn) + ")\n");
            text.append("segment s" + i + "(p" + i + ", p" + (i + 1) % 7 + "); on(p" + i + ", k)\n");
            text.append(i > 0 ? "equal(s0, s" + i + ")\n" : "");
        }
        Solved solved = closed(text.toString());
        assertThat(solved.value("p3.y")).isCloseTo(5 * Math.sin(6 * Math.PI / 7), CLOSE);
        assertThat(solved.solution().plan().facts().assumptions())
                .singleElement()
                .isInstanceOf(Assumption.RegularRing.class);
    }

    @Test
    void aPointOnBothDiagonalsCentresARectangle() {
        Solved solved = closed("""
                point a ~ (-4, -2); point b ~ (4, -2); point c ~ (4, 2); point d ~ (-4, 2); segment s(a, c); segment t(b, d)
                horizontal(a, b); vertical(b, c); horizontal(c, d); vertical(d, a); dx(a, b, 10); dy(b, c, 6)
                on(origin, s); on(origin, t)
                """);
        assertThat(solved.value("c.x")).isCloseTo(5, CLOSE);
        assertThat(solved.value("c.y")).isCloseTo(3, CLOSE);
    }

    @Test
    void aTiltedRectangleIsBuiltApartAndCountedOnce() {
        Solved solved = closed("""
                point a ~ (3.2, 2.4); point b ~ (0, 0); point c ~ (1.8, -2.4); point d ~ (5, 0)
                segment ab(a, b); segment bc(b, c); segment cd(c, d); segment da(d, a)
                perpendicular(ab, da); perpendicular(cd, da); perpendicular(bc, cd)
                length(da, 3); length(cd, 4); coincident(b, origin); on(d, xaxis)
                """);
        assertThat(solved.functions()).contains("carry");
        assertThat(solved.value("a.y")).isCloseTo(2.4, CLOSE);
        assertThat(solved.leaves()).isEqualTo(4);
    }

    @Test
    void rollersBetweenTwoRingsKeepTheirDrawnPlace() {
        Solved solved = Solved.of("""
                circle inner(origin) ~ 12; circle outer(origin) ~ 14
                point o ~ (12, 5); point p ~ (12, -5); circle c(o) ~ 1; circle d(p) ~ 1; segment s(o, p)
                point ci ~ (11.08, 4.62); point co ~ (12.92, 5.38); point di ~ (11.08, -4.62); point dp ~ (12.92, -5.38)
                tangent(c, inner, ci); tangent(c, outer, co); tangent(d, inner, di); tangent(d, outer, dp)
                radius(inner, 12); radius(c, 1); vertical(s); length(s, 10)
                """);
        assertThat(solved.value("p.x")).isCloseTo(12, CLOSE);
        assertThat(solved.value("d.r")).isCloseTo(1, CLOSE);
    }

    @Test
    void aRoughPointOnBothAxesIsTheOriginAndTheAxesStayApart() {
        Solved solved = closed("point p ~ (0.3, -0.2); point q ~ (5, 5); on(p, xaxis); on(p, yaxis); fix(q)");
        assertThat(solved.value("p.x")).isZero();
        assertThat(solved.value("p.y")).isZero();
    }

    @Test
    void theGapBetweenConcentricRimsGivesARadius() {
        Solved solved = closed("circle c(origin) ~ 5; circle d(origin) ~ 8; radius(c, 5); distance(c, d, 2)");
        assertThat(solved.value("d.r")).isCloseTo(7, CLOSE);
    }

    @Test
    void anEquationWithNoClosedFormIsOneSmallNumericStep() {
        Solved solved = Solved.of("""
                unknown t ~ 1; point p ~ (1, 1); point q ~ (3, 4)
                equation(t^3 + t = 10); fix(p, t, 0); distance(p, q, 5); on(q, yaxis)
                """);
        assertThat(solved.solution().plan().numericSteps()).singleElement().satisfies(step -> assertThat(step.names())
                .containsExactly("t"));
        assertThat(solved.value("q.y")).isCloseTo(Math.sqrt(21), CLOSE);
    }

    @Test
    void eachLayerEndsInOneObjectAfterTheHelpersThatItNeeds() {
        Plan plan = Solved.of(
                        "point a; point b; point c ~ (3, 4); fix(a, 0, 0); fix(b, 6, 0); distance(a, c, 5); distance(b, c, 5)")
                .solution()
                .plan();
        assertThat(plan.layers()).extracting(Plan.Layer::name).containsExactly("a", "b", "c");
        Plan.Layer last = plan.layers().get(2);
        assertThat(plan.steps().subList(last.from(), last.to()))
                .extracting(Definition::function)
                .containsExactly("mkcir", "mkcir", "intercc");
    }
}
