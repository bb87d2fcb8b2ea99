package trammel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What a sketcher needs of the library: dragging, editing, handles, and objects by their kinds. */
class EditorTest {
    private static final String ROOF = """
            reach = 5
            half = reach / 2
            point a ~ (0, 0)
            point b ~ (6, 0)
            point c ~ (3, 5)
            segment ac(a, c)
            fix(a)
            fix(b)
            length(ac, reach) # the left rafter
            distance(b, c, 5)
            """;

    private final Editor editor = Sketch.parse(ROOF).edit();

    private static void assertAt(Point point, double x, double y) {
        assertThat(point.distanceTo(new Point(x, y))).as("%s", point).isLessThan(1e-6);
    }

    private Point apex() {
        return editor.figure().orElseThrow().point("c");
    }

    @Test
    void aDeterminedPointJumpsToTheNearestBranchAndStaysThereThroughEdits() {
        assertAt(editor.drag("c", 2, 1).point("c"), 3, 4);
        assertAt(editor.drag("c", 2, -1).point("c"), 3, -4);
        editor.add(more -> more.point("d", 9, 9).segment("cd", "c", "d"));
        assertAt(apex(), 3, -4);
        editor.set("reach", 7);
        assertAt(apex(), 5, -Math.sqrt(24));
        editor.remove("d");
        assertThat(editor.figure().orElseThrow().lines()).containsOnlyKeys("ac");
        assertAt(editor.sketch().compile().solve().figure().point("c"), 5, -Math.sqrt(24));
    }

    @Test
    void aFreePointFollowsAndTheDragIsUndoneAsOne() {
        editor.remove(editor.constraints().get(3));
        assertAt(apex(), 3, 4);
        editor.drag("c", 0, 20);
        assertThat(editor.drag("c", -8, 6).point("c").distanceTo(new Point(-4, 3)))
                .isLessThan(1e-4);
        assertThat(editor.undo()).isTrue();
        assertAt(apex(), 3, 4);
        assertThat(editor.undo()).isTrue();
        assertThat(editor.undo()).isFalse();
        assertThat(editor.diagnosis().dof()).isZero();
    }

    @Test
    void aLoosePointReachesAFarTargetAndIsFixedThere() {
        Editor blank = Sketch.builder().build().edit();
        blank.add(more -> more.point("p", 1, 1));
        assertAt(blank.drag("p", 4000, -900).point("p"), 4000, -900);
        Constraint fix = blank.add(more -> more.fix("p"));
        assertAt(blank.figure().orElseThrow().point("p"), 4000, -900);
        assertThat(blank.constraints()).containsExactly(fix);
    }

    @Test
    void theDiagnosisNamesHandlesAsLinesComeAndGo() {
        Constraint rafter = editor.constraints().get(2);
        Constraint shorter = editor.add(more -> more.length("ac", "half"));
        assertThat(editor.figure()).isEmpty();
        assertThat(editor.message()).isNotEmpty();
        editor.remove(editor.constraints().get(0));
        assertThat(editor.diagnosis().conflictingConstraints()).containsExactly(List.of(rafter, shorter));
        assertThat(rafter).hasToString("length(ac, reach)");
        editor.remove(shorter);
        assertAt(apex(), 3, 4);
        assertThat(editor.message()).isEmpty();
        editor.undo();
        assertThat(editor.sketch().constraints()).contains(rafter, shorter);
    }

    @Test
    void twoConstraintsThatSayTheSameHaveHandlesOfTheirOwn() {
        SketchBuilder builder =
                Sketch.builder().point("a", 0, 0).point("b", 4, 1).segment("s", "a", "b");
        Constraint first = builder.horizontal("s");
        Constraint second = builder.horizontal("s");
        Result result = builder.build().compile().solve();
        assertThat(result.diagnosis().redundantConstraints()).containsExactly(second);
        Editor twice = result.edit();
        twice.remove(first);
        assertThat(twice.constraints()).containsExactly(second);
        twice.undo();
        assertThat(twice.constraints()).containsExactly(first, second);
    }

    @Test
    void aResultIsEditedOnItsOwnBranchWithItsOwnValues() {
        Result wider = Sketch.parse(ROOF).compile().solve("reach", 7);
        Figure below = wider.figures()
                .filter(each -> each.point("c").y() < 0)
                .findFirst()
                .orElseThrow();
        Figure opened = wider.onBranch(below.branch()).edit().figure().orElseThrow();
        assertAt(opened.point("c"), 5, -Math.sqrt(24));
        assertThat(opened.value("half")).isEqualTo(3.5);
    }

    @Test
    void eachTypedConstraintStatesItsNamesake() {
        SketchBuilder builder = Sketch.builder();
        assertThat(List.of(
                        builder.on("p", "s"),
                        builder.midpoint("p", "s"),
                        builder.vertical("s"),
                        builder.parallel("s", "t"),
                        builder.tangent("s", "k"),
                        builder.tangent("s", "k", "p"),
                        builder.concentric("c", "k"),
                        builder.symmetric("p", "q", "s"),
                        builder.distance("p", "q", 2.5),
                        builder.radius("k", "w / 2"),
                        builder.angle("s", "t", 30)))
                .hasToString(
                        "[on(p, s), midpoint(p, s), vertical(s), parallel(s, t), tangent(s, k), tangent(s, k, p),"
                                + " concentric(c, k), symmetric(p, q, s), distance(p, q, 2.5), radius(k, w / 2), angle(s, t, 30)]");
    }

    @Test
    void aFigureTellsItsObjectsByKind() {
        Figure figure = Sketch.parse("""
                point a ~ (0, 5)
                point b ~ (5, 0)
                point q ~ (-3, 0)
                point r ~ (3, 8)
                construction segment chord(a, b)
                arc bow(origin, a, b)
                ellipse egg(origin, a, q)
                spline hump(q, r, b) weights (1, 2, 1)
                """).compile().solve().figure();
        assertThat(figure.elements())
                .hasSize(8)
                .contains(
                        new Element("chord", Element.Kind.SEGMENT, true, List.of("a", "b")),
                        new Element("bow", Element.Kind.ARC, false, List.of("origin", "a", "b")));
        assertAt(figure.segment("chord").end(), 5, 0);
        assertThat(figure.arc("bow").sweep()).isCloseTo(270, within(1e-9));
        assertAt(figure.arc("bow").start(), 0, 5);
        assertThat(figure.conic("egg").b()).isCloseTo(3, within(1e-9));
        assertAt(figure.conic("egg").foci().get(0), 0, 4);
        assertThat(figure.spline("hump").weights()).containsExactly(1.0, 2.0, 1.0);
        assertThat(figure.spline("hump").knots()).containsExactly(0.0, 0.0, 0.0, 1.0, 1.0, 1.0);
        List<Point> bow = figure.polylines("bow", 0.001).get(0);
        assertAt(bow.get(bow.size() - 1), 5, 0);
        assertThat(Math.pow(bow.get(0).distanceTo(bow.get(1)), 2) / 40)
                .as("its sag")
                .isLessThan(0.001);
        assertThat(figure.polylines("hump", 0.01).get(0))
                .anyMatch(at -> at.distanceTo(new Point(7 / 3.0, 16 / 3.0)) < 1e-6);
    }

    @Test
    void badArgumentsAreToldTheirCauseAndChangeNothing() {
        Plan plan = Sketch.parse(ROOF).compile();
        Figure figure = plan.solve().figure();
        Map<String, Double> noValue = new HashMap<>();
        noValue.put("reach", null);
        refused(() -> editor.drag("d", 0, 0), "nothing is named d");
        refused(() -> editor.drag("origin", 0, 0), "origin never moves");
        refused(() -> editor.drag("c", Double.NaN, 0), "the target's x must be a finite number");
        refused(() -> editor.add(more -> more.horizontal("a")), "horizontal");
        refused(() -> editor.add(more -> more.horizontal("a, b")), "takes the name of an object");
        refused(() -> editor.add(more -> more.point("a", 0, 0)), "already");
        refused(() -> editor.add(more -> more.length("ac", Double.NaN)), "finite");
        refused(() -> editor.remove("absent"), "nothing is named absent");
        refused(() -> editor.remove(Sketch.builder().fix("a")), "fix(a) is no constraint of this sketch");
        refused(() -> editor.set("raech", 1), "reach");
        refused(() -> editor.set("reach", Double.NaN), "finite");
        refusedAsReleased(() -> plan.solve("absent", 1), "absent");
        refused(() -> plan.solve(noValue), "reach is null");
        refusedAsReleased(() -> plan.range("absent"), "absent");
        refusedAsReleased(() -> plan.sweep("reach", 1, 2, -1), "sample");
        refusedAsReleased(() -> plan.solve().onBranch("zz"), "no result of the step for c");
        refused(() -> figure.arc("ac"), "no arc named ac; that is the name of its segment");
        refusedAsReleased(() -> figure.value("absent"), "absent");
        refused(() -> figure.polylines("ac", 0), "tolerance");
        refused(() -> Sketch.parse(null), "the text is null");
        assertThat(editor.undo()).isFalse();
    }

    private static void refused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(TrammelException.class).hasMessageContaining(cause);
    }

    private static void refusedAsReleased(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class).hasMessageContaining(cause);
    }
}
