package trammel.analysis.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.format.gcs.GcsReader;
import trammel.model.Constraint;
import trammel.solve.Solver;
import trammel.solve.Solving;

/** Semicolons separate the lines of these problems. */
class DiagnosisTest {
    private static final String BOX =
            "point a ~ (0, 0); point b ~ (6, 0); point c ~ (6, 4); point d ~ (0, 4); horizontal(a, b); vertical(b, c); horizontal(c, d); vertical(d, a); ";
    private static final String TRIANGLE = "point a ~ (0, 0); point b ~ (5, 0); point c ~ (2, 2); ";

    private static Diagnosis diagnose(String statements) {
        return Diagnosis.of(Solving.solve(statements));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            point p ~ (1, 2) | 2 | 2
            line l ~ (0, 1) (2, 2) | 2 | 2
            circle c ~ (1, 1) 2 | 3 | 3
            point a ~ (0, 0); point b ~ (5, 0); point c ~ (2, 2) | 6 | 4
            point a ~ (0, 0); point b ~ (5, 0); point c ~ (2, 2); distance(a, b, 5) | 5 | 3
            point a ~ (0, 0); point b ~ (5, 0); point c ~ (2, 2); horizontal(a, b) | 5 | 3
            point a ~ (0, 0); point b ~ (5, 0); point c ~ (2, 2); dx(a, b, 5) | 5 | 2
            point a ~ (1, 1); point b ~ (5, 0); point c ~ (2, 2); fix(a) | 4 | 2
            point a ~ (1, 1); point b ~ (5, 0); point c ~ (2, 2); fix(a); fix(b) | 2 | 0
            point a ~ (0, 0); point b ~ (5, 0); unknown t ~ 5; distance(a, b, t) | 4 | 4
            point a ~ (0, 0); point b ~ (4, 1); point c ~ (2, 2); distance(a, b, 3); distance(b, c, 4); distance(a, c, 10) | 3 | 3
            t = free(2); point p; p = initp(t, 1) | 1 | 1
            t = free(2); point p; p = initp(t, 1); fix(p, 2, 1) | 0 | 0
            """)
    void countsFreedomsAndThoseOfTheWholeFigure(String statements, int dof, int gauge) {
        Diagnosis diagnosis = diagnose(statements);
        assertThat(List.of(diagnosis.dof(), diagnosis.gauge())).containsExactly(dof, gauge);
    }

    @Test
    void roundingFarFromTheOriginBlamesNoConstraintThatCanHold() {
        Diagnosis diagnosis = diagnose(
                "point a ~ (1e6, 1e6); point b ~ (1000000.004, 1e6); point c ~ (1e6, 1000000.003);"
                        + "fix(a); horizontal(a, b); distance(a, b, 0.004); distance(a, c, 0.003); distance(b, c, 0.0071)");
        assertThat(diagnosis.status()).isEqualTo(Diagnosis.Status.UNSOLVABLE);
        assertThat(diagnosis.conflicts()).singleElement().satisfies(conflict -> assertThat(conflict)
                .extracting(constraint -> constraint.place().line())
                .containsExactly(6, 7, 8));
    }

    @Test
    void namesWhatMoves() {
        Diagnosis diagnosis = diagnose(BOX + "segment top(c, d); segment base(a, b); fix(a); dx(a, b, 6)");
        assertThat(diagnosis.moving()).containsExactly("c", "d", "top");
        assertThat(diagnosis.pins()).containsExactly("dy(origin, c, 4)");
    }

    @Test
    void aPointWhereLociTouchDoesNotMove() {
        Diagnosis diagnosis = diagnose(
                "point b; point p ~ (3, 1); point q ~ (1, 1); fix(b, 7, 0); distance(origin, p, 3); distance(b, p, 4)");
        assertThat(diagnosis.moving()).containsExactly("q");
        assertThat(diagnosis.redundant()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "line l ~ (0, 1) (2, 2)",
                "line l ~ (0, 0) (2, 2); on(origin, l)",
                "circle c ~ (1, 1) 2; unknown t ~ 3; unknown u ~ 1; equation(t + u = 4)",
                "point a ~ (1e6, 1e6); point b ~ (1000003, 1000004); distance(a, b, 5)",
                "point a ~ (0, 0); point b ~ (5, 0); point o ~ (5, 2); point c ~ (7, 2); segment s(a, b); arc k(o, b, c); tangent(s, k)"
            })
    void pinsTakeEveryFreedomAndNoMore(String statements) {
        Diagnosis loose = diagnose(statements);
        Diagnosis pinned = diagnose(statements + ";" + String.join(";", loose.pins()));
        assertThat(loose.pins()).hasSize(loose.dof());
        assertThat(Solving.figure(pinned.solution()).distanceTo(Solving.figure(loose.solution())))
                .isLessThan(1e-8);
        assertThat(pinned.dof()).isZero();
        assertThat(pinned.redundant()).isEmpty();
    }

    @Test
    void pinsAFigureWithTooManyFreedomsToNudge() {
        String points = IntStream.range(0, 600)
                .mapToObj(i -> "point p" + i + " ~ (" + i + ", " + i % 7 + ");")
                .collect(Collectors.joining());
        Diagnosis loose = diagnose(points + "fix(p0); horizontal(p0, p7)");
        assertThat(loose.moving()).hasSize(599).doesNotContain("p0");
        assertThat(loose.pins()).hasSize(1197);
        assertThat(diagnose(points + "fix(p0); horizontal(p0, p7);" + String.join(";", loose.pins()))
                        .dof())
                .isZero();
    }

    @Test
    void prefersTheLaterOfTwoLinearConstraints() {
        assertThat(diagnose(BOX + "dx(a, b, 6); dx(d, c, 6); dy(a, d, 4)").redundantLines())
                .containsExactly(10);
    }

    @Test
    void deletesAnEarlierLineWhereTheLaterIsOnlyPartlyRedundant() {
        assertThat(diagnose("point a ~ (-2, 1); point b ~ (2, 1); horizontal(a, b); symmetric(a, b, yaxis)")
                        .redundantLines())
                .containsExactly(3);
    }

    @Test
    void keepsTheConstraintThatLevelsAMirror() {
        String mirror =
                "point a ~ (-2, 1); point b ~ (2, 1); line m ~ (0, 0) (0, 5); horizontal(a, b); symmetric(a, b, m); vertical(m)";
        assertThat(diagnose(mirror).redundantLines()).containsExactly(4);
    }

    @Test
    void seesRedundancyByTheorem() {
        // The bisectors of a triangle's sides meet in one point.
        Diagnosis diagnosis = diagnose(
                TRIANGLE
                        + "point o ~ (2.5, -0.5); point m ~ (3.5, 1); segment oa(o, a); segment ob(o, b); segment oc(o, c); "
                        + "segment om(o, m); segment bc(b, c); midpoint(m, b, c); equal(oa, ob); equal(oa, oc); perpendicular(om, bc)");
        assertThat(diagnosis.redundantLines()).containsExactly(14);
        assertThat(diagnosis.dof()).isEqualTo(6);
    }

    @Test
    void aConstraintThatChoosesAmongFiguresIsNotRedundant() {
        Diagnosis diagnosis = diagnose(
                "point a; point b; point p ~ (4, 3); point q ~ (4, -3); fix(a, 0, 0); fix(b, 8, 0); "
                        + "distance(a, p, 5); distance(b, p, 5); distance(a, q, sqrt(17)); distance(b, q, sqrt(17)); distance(p, q, 4)");
        assertThat(diagnosis.redundant()).isEmpty();
        assertThat(diagnosis.selecting()).extracting(Constraint::text).containsExactly("distance(p, q, 4)");
    }

    @Test
    void findsAnotherFigureThatNeedsALaterChoiceChangedToo() {
        String idle = IntStream.range(0, 6)
                .mapToObj(i -> "point r%d; on(r%d, xaxis); distance(origin, r%d, 20);".replace("%d", "" + i))
                .collect(Collectors.joining());
        Diagnosis diagnosis = diagnose(idle + "point a; point b; point c; point p ~ (4, 3); point q ~ (4, 1); "
                + "fix(a, 0, 0); fix(b, 8, 0); fix(c, 4, 10); distance(a, p, 5); distance(b, p, 5); "
                + "vertical(p, q); distance(p, q, 2); point e; point f; fix(e, 0, -2); fix(f, 8, -2); "
                + "leftof(q, e, f); distance(p, c, 7)");
        assertThat(diagnosis.redundant()).extracting(Constraint::text).doesNotContain("distance(p, c, 7)");
        assertThat(diagnosis.selecting()).extracting(Constraint::text).containsExactly("distance(p, c, 7)");
    }

    @Test
    void deletesTheWeakerOfALengthAndAnOffset() {
        Diagnosis diagnosis =
                diagnose("point p ~ (4, 0); segment s(origin, p); horizontal(s); length(s, 4); dx(origin, p, 4)");
        assertThat(diagnosis.redundantLines()).containsExactly(4);
        assertThat(diagnosis.selecting()).isEmpty();
    }

    @Test
    void aTangencyAtASharedPointIsNotRedundant() {
        Diagnosis diagnosis = diagnose(
                "point a ~ (0, 0); point b ~ (5, 0); point o ~ (5, 2); point c ~ (7, 2); segment s(a, b); arc k(o, b, c); "
                        + "fix(s); radius(k, 2); diameter(k, 4); tangent(s, k)");
        assertThat(diagnosis.redundantLines()).containsExactly(9);
    }

    @Test
    void confirmsRedundancyNearbyInALargeProblem() {
        StringBuilder chain = new StringBuilder("point p0 ~ (0, 0); fix(p0);");
        for (int i = 1; i < 2600; i++) {
            chain.append("point p" + i + "; dx(p" + (i - 1) + ", p" + i + ", 3); dy(p" + (i - 1) + ", p" + i + ", 4);");
        }
        assertThat(diagnose(chain + "distance(p100, p102, 10)").redundant())
                .extracting(Constraint::text)
                .containsExactly("distance(p100, p102, 10)");
    }

    @Test
    void findsEachOfTwoConflicts() {
        Diagnosis diagnosis = diagnose(BOX + "dx(a, b, 6); dy(b, c, 4); dx(d, c, 7); dy(a, d, 5)");
        assertThat(diagnosis.status()).isEqualTo(Diagnosis.Status.CONFLICT);
        assertThat(diagnosis.conflictLines()).containsExactly(List.of(5, 7, 10, 12), List.of(6, 8, 9, 11));
        assertThat(diagnosis.place().line()).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance(a, b, 3); distance(b, c, 4); distance(a, c, 10) | UNSOLVABLE | [[4, 5, 6]]
            fix(a); horizontal(a, b); distance(a, b, 3); distance(b, c, 4); distance(a, c, 10) | UNSOLVABLE | [[6, 7, 8]]
            distance(a, b, 3); distance(b, c, 4); distance(b, a, 5) | CONFLICT | [[4, 6]]
            segment s(a, b); horizontal(s); distance(a, c, 2); vertical(s) | CONFLICT | [[5, 7]]
            segment s(a, b); coincident(a, c); coincident(b, c) | CONFLICT | [[5, 6]]
            segment s(a, b); fix(a, 1, 1); fix(b, 1, 1); fix(c) | CONFLICT | [[5, 6]]
            segment s(a, b); segment t(b, c); parallel(s, t); perpendicular(s, t) | CONFLICT | [[6, 7]]
            segment s(a, b); segment t(b, c); segment u(c, a); angle(s, t, 100); angle(t, u, 100); angle(u, s, 100) | CONFLICT | [[7, 8, 9]]
            segment s(a, b); horizontal(s); length(s, 5); dx(a, b, 6) | CONFLICT | [[6, 7]]
            line l ~ (0, 1) (1, 1); line m ~ (0, 3) (1, 3); fix(l); fix(m); on(c, l); on(c, m) | CONFLICT | [[6, 7, 8, 9]]
            circle k(a) ~ 1; fix(b); radius(k, -1) | UNSOLVABLE | [[6]]
            """)
    void tellsContradictionsFromValuesWithNoFigure(String constraints, Diagnosis.Status status, String conflicts) {
        Diagnosis diagnosis = diagnose(TRIANGLE + constraints);
        assertThat(diagnosis.conflictLines()).hasToString(conflicts);
        assertThat(diagnosis.status()).isEqualTo(status);
        assertThat(diagnosis.otherFigures()).isEqualTo(Diagnosis.Answer.NO);
    }

    @Test
    void claimsNothingWhereOnlyASearchFailed() {
        Diagnosis diagnosis = diagnose("unknown t ~ 1; unknown u ~ 1; equation(exp(t) + exp(u) = -1)");
        assertThat(diagnosis.status()).isEqualTo(Diagnosis.Status.GAVE_UP);
        assertThat(diagnosis.conflicts()).isEmpty();
    }

    @Test
    void diagnosesAnEditAtItsOwnValues() {
        Solver solver = Solver.compile(
                GcsReader.read(Solving.source(BOX + "w = 6; v = 6; dx(a, b, w); dx(d, c, v); dy(a, d, 4)")));
        assertThat(Diagnosis.of(solver.solve(Map.of("w", 9.0, "v", 9.0))).redundantLines())
                .containsExactly(12);
        assertThat(Diagnosis.of(solver.solve(Map.of("w", 9.0))).conflictLines()).containsExactly(List.of(6, 8, 11, 12));
    }

    @Test
    void saysWhetherOtherFiguresExist() {
        String apex = TRIANGLE + "fix(a); fix(b); distance(a, c, 3); distance(b, c, 4)";
        assertThat(diagnose(apex).otherFigures()).isEqualTo(Diagnosis.Answer.YES);
        assertThat(diagnose(apex + "; leftof(c, a, b)").otherFigures()).isEqualTo(Diagnosis.Answer.NO);
    }

    @Test
    void reportsFreedomsAndRedundancyWithTheirLines() {
        String box = BOX + "dx(a, b, 6); dx(d, c, 6); fix(a)";
        assertThat(DiagnosisText.of(diagnose(box), Solving.source(box))).isEqualTo("""
                test.gcs: solved, 1 degree of freedom

                Can still move: c and d

                This would pin the figure:
                        dy(origin, c, 4)

                Redundant, and can be deleted without changing the figures:
                   10 | dx(d, c, 6)

                This is the only figure with the same free values.
                """);
    }

    @Test
    void reportsAConflictWithItsLines() {
        String box = BOX + "dx(a, b, 6); dx(d, c, 7)";
        assertThat(DiagnosisText.of(diagnose(box), Solving.source(box))).isEqualTo("""
                test.gcs:10:1: the constraints on lines 6, 8, 9 and 10 contradict each other

                These cannot all hold, but without any one of them the rest can:
                   10 | dx(d, c, 7)    <- 6 would fit
                    9 | dx(a, b, 6)    <- 7 would fit
                    6 | vertical(b, c)
                    8 | vertical(d, a)
                """);
    }
}
