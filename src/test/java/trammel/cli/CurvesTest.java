package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conics and splines as the commands show them. */
class CurvesTest {
    private static final String ELLIPSE =
            "a = 5; b = 3; point o ~ (0, 0); point p ~ (5, 0); point q ~ (0, 3); ellipse e(o, p, q); fix(o); horizontal(o, p);"
                    + " dx(o, p, a); distance(o, q, b); ";

    private static final String ARCH =
            "w = 1; point a ~ (0, 0); point b ~ (4, 8); point c ~ (8, 0); spline s(a, b, c) weights (1, w, 1); fix(s); ";

    private static Map<?, ?> curve(Run run, String key, String name) {
        return (Map<?, ?>) ((Map<?, ?>) run.answer().get(key)).get(name);
    }

    @Test
    void anEllipseThatBecomesACircleStaysAFigureAndKeepsItsAxesBeyond() {
        for (double b : new double[] {5, 13}) {
            Run run = Run.stating(ELLIPSE, "solve", "-", "--json", "--strict", "--set", "b=" + b);
            assertThat(run.answer()).containsEntry("dof", 0.0).containsEntry("reversed", List.of());
            assertThat(curve(run, "ellipses", "e").get("axis")).isEqualTo(List.of(1.0, 0.0));
            assertThat(curve(run, "ellipses", "e").get("radii")).isEqualTo(List.of(5.0, b));
            assertThat(((List<?>) curve(run, "ellipses", "e").get("foci")).get(0))
                    .isEqualTo(List.of(0.0, b == 5 ? 0 : 12.0));
        }
    }

    @Test
    void aFocusEndsTheBranchWhereTheEllipseIsACircle() {
        String focused = ELLIPSE + "point f ~ (4, 0); focus(e, f)";
        assertThat(Run.stating(focused, "range", "-", "b").out()).contains("from 0 to 5");
        assertThat(Run.stating(focused, "solve", "-", "--json", "--set", "b=6").answer())
                .containsEntry("status", "unsolvable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (5, 0) (0, 3) (-5, 0) (0, -3) (4, 1.8) | ellipse
            (0, 0) (2, 1) (-2, 1) (4, 4) (6, 9) | parabola
            (1, 4) (2, 2) (4, 1) (-1, -4) (-2, -2) | hyperbola
            """)
    void fivePointsGiveOneConicOfAnyKind(String places, String kind) {
        StringBuilder text = new StringBuilder("conic k(p0, p1, p2, p3, p4); fix(k)");
        String[] each = places.split(" (?=\\()", -1);
        for (int i = 0; i < each.length; i++) {
            text.append("; point p" + i + " ~ " + each[i]);
        }
        Map<?, ?> conic = curve(Run.stating(text.toString(), "solve", "-", "--json"), "ellipses", "k");
        assertThat(conic.get("kind")).isEqualTo(kind);
        List<?> focus = (List<?>) ((List<?>) conic.get("foci")).get(0);
        assertThat(Math.hypot((Double) focus.get(0), (Double) focus.get(1)))
                .isCloseTo(kind.equals("parabola") ? 1 : 4, within(1e-9));
        assertThat(Run.stating(text.toString(), "enumerate", "-", "--count").out())
                .isEqualTo("1\n");
    }

    @Test
    void aSplineIsReportedWithoutTheUnknownsOfItsConstraints() {
        Run run = Run.stating(ARCH + "point x ~ (2, 3); on(x, s)", "solve", "-", "--json", "--set", "w=2");
        assertThat(run.answer()).containsEntry("dof", 1.0).containsEntry("values", Map.of("w", 2.0));
        assertThat(curve(run, "splines", "s").get("weights")).isEqualTo(List.of(1.0, 2.0, 1.0));
        assertThat(curve(run, "splines", "s").get("knots")).isEqualTo(List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0));
    }

    @Test
    void aPointThatRunsOffASplineHasNoFigureAndItsConflictIsNamed() {
        String rider = ARCH + "h = 2; point x ~ (2, 3); on(x, s); dx(a, x, h)";
        assertThat(Run.stating(rider, "range", "-", "h").out()).contains("from 0 to 8");
        assertThat(Run.stating(rider, "solve", "-", "--json", "--set", "h=9").answer())
                .containsEntry("status", "unsolvable")
                .containsEntry("conflicts", List.of(List.of(6.0, 9.0, 10.0)));
        assertThat(Run.stating(rider, "solve", "-", "--set", "w=-1").err()).contains("a weight of s is not positive");
    }

    @Test
    void anIncidenceThatATangencyAlreadyHasIsRedundant() {
        String text = ARCH + "point x ~ (2, 3); line l ~ (2, 3) (3, 4); dx(a, x, 2); tangent(l, s, x); on(x, s)";
        assertThat(Run.stating(text, "solve", "-", "--json").answer())
                .containsEntry("dof", 0.0)
                .containsEntry("redundant", List.of(11.0));
    }

    @Test
    void crossingsAndCollapsesOfCurvesAreNamed() {
        String lid = "point u ~ (-2, 4); point v ~ (2, 4); segment lid(u, v); fix(lid)";
        assertThat(Run.stating(ELLIPSE + lid, "solve", "-", "--json", "--set", "b=4.2")
                        .answer())
                .containsEntry("crossing", List.of(List.of("e", "lid")));
        assertThat(Run.stating(ELLIPSE + lid, "solve", "-", "--json", "--set", "b=4")
                        .answer())
                .containsEntry("crossing", List.of());
        assertThat(Run.stating(ELLIPSE, "solve", "-", "--set", "a=-5").out())
                .contains("e is reversed: it collapsed at a = 0");
        String loop =
                "k = 1; point a ~ (0, 0); point b ~ (1, 2); point c ~ (3, 2); point d ~ (4, 0); spline s(a, b, c, d); fix(a); fix(d);"
                        + " fix(b, k, 2); fix(c, 4 - k, 2)";
        assertThat(Run.stating(loop, "solve", "-", "--set", "k=6").out()).contains("s with itself");
        assertThat(Run.stating(loop, "solve", "-", "--set", "k=3").out()).doesNotContain("crosses");
    }

    @Test
    void thePlanTellsOfCurvesInTheirOwnTerms() {
        String text = ELLIPSE
                + "point s ~ (9, 0); fix(s); line l ~ (9, 0) (0, 4); on(s, l); tangent(l, e); point x ~ (3, 2); on(x, e); dx(o, x, 3)";
        assertThat(Run.stating(text, "plan", "-", "--words").out())
                .contains("l is the tangent from s to e", "x lies on e and 3 right of");
        assertThat(Run.stating(text, "plan", "-").out())
                .contains("format 3", "touch_from(s, e)", "interlk(")
                .doesNotContain("numeric(");
    }

    @Test
    void anOutlineForCuttingJoinsCurvesWithExactCommands(@TempDir Path folder) throws IOException {
        Path svg = folder.resolve("cut.svg");
        Run.stating(
                ARCH + "point o ~ (4, 0); point q ~ (4, -2); ellipse e(o, a, q, a, c)",
                "solve",
                "-",
                "--plain",
                "-o",
                svg);
        assertThat(Files.readString(svg)).containsOnlyOnce("<path").contains("\nQ", "\nA4 2 ", "Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spline t(a, b, c) degree 3 | 26 | needs at least 4 points
            spline t(a, b, c) degree 1.5 | 26 | a degree is a whole number from 1 to 25
            spline t(a, b, c) degree 2 degree 2 | 28 | degree is given twice
            spline t(a, b, c) degree 2 periodc | 28 | did you mean periodic?
            spline t(a, b, c) weights (1, 1) | 19 | needs 3 weights, not 2
            spline t(a, b, c) weights (1, w - 1, 1) | 31 | a weight must be positive
            spline t(a, b, c) weights (1, a.x, 1) | 31 | a weight can use only
            spline t(a, b, c) knots (0, 1) | 19 | needs 6 knots, not 2
            spline t(a, b, c) knots (0, 0, 1, 0.5, 2, 2) | 35 | cannot be less than the one before
            spline t(a, b, c) knots (0, 0, 0, w, 1, 1) | 35 | a knot is a plain number
            spline t(a, b, c) knots (0, 0, 1, 1, 2, 2) | 19 | no stretch to run over
            spline t(a, b, c, a) degree 1 knots (0, 0, 1, 1, 2, 2) | 47 | would come apart there
            spline t(a) | 9 | two or more control points
            ellipse t(a, b) | 10 | write: ellipse t(centre, first_axis_end, second_axis_end)
            on(b, s, 2) | 10 | the parameter of s runs from 0 to 1
            tangent(s, s) | 1 | needs two different curves
            radius(s, 2) | 1 | radius takes (circle, number), not (spline s, number)
            k = s.x | 5 | s is a spline, which has no fields
            """)
    void aFaultyCurveIsReportedAtItsPlace(String statement, int column, String cause) {
        Run run = Run.stating(ARCH + statement, "solve", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("-:7:" + column + ":").contains(cause);
    }

    @Test
    void aPointThatTwoConstraintsPutOnOneCurveIsNotWhereItMeetsItself() {
        String touching = ELLIPSE
                + "point f ~ (9, 4); point t ~ (-0.9, 2.9); segment s(f, t); fix(f); on(t, e); tangent(e, s, t)";
        assertThat(Run.stating(touching, "plan", "-", "--words").out())
                .contains("t lies where s touches e")
                .doesNotContain("on e and on e");
    }

    @Test
    void whereALineTouchesAFlatStretchIsNoFreedom() {
        String flat =
                "point a ~ (0, 0); point b ~ (2, 0); point c ~ (5, 0); point d ~ (7, 4); spline s(a, b, c, d) degree 2; fix(s); line l ~ (0, 0) (1, 0); tangent(l, s); ";
        assertThat(Run.stating(flat + "horizontal(l)", "check", "-", "--json").answer())
                .containsEntry("dof", 0.0);
        assertThat(Run.stating(ARCH + "line l ~ (0, 4) (1, 4); tangent(l, s)", "check", "-", "--json")
                        .answer())
                .containsEntry("dof", 1.0);
    }

    @Test
    void aRangeIsPartedWhereACrossingLeavesAlongAParabolasAxis() {
        String ray =
                "t = 45; point v ~ (0, 0); point f ~ (0, 2); parabola k(v, f); fix(k); point x ~ (9.7, 11.7); segment s(f, x); on(x, k); angle(xaxis, s, t)";
        assertThat(Run.stating(ray, "range", "-", "t").out())
                .containsPattern("to (90|89.99)")
                .contains("infinity");
    }
}
