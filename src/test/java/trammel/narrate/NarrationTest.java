package trammel.narrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.diagnose.DiagnosisText;
import trammel.explore.Explanation;
import trammel.explore.Telling;
import trammel.solve.Solution;
import trammel.solve.Solving;

class NarrationTest {
    private static final String BASE = "point a ~ (0, 0); point b ~ (8, 0); fix(a); fix(b); ";

    private static List<Telling> tell(String statements) {
        return Telling.of(Solving.solve(statements));
    }

    private static Telling of(String name, String statements) {
        return tell(statements).stream()
                .filter(each -> each.objects().contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> words(String statements) {
        return tell(statements).stream()
                .flatMap(each -> each.steps().stream())
                .map(Explanation.Step::words)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
point m ~ (3, 1); midpoint(m, a, b) | m lies at the midpoint of a and b
point p ~ (2, 3); fix(p); point q ~ (2, -2); segment s(a, b); symmetric(p, q, s) | q lies at the mirror image of p in s
point c ~ (1, 6); fix(c); point o ~ (4, 2); circle k(o) ~ 4; on(a, k); on(b, k); on(c, k) | o lies at the centre of the circle through a, b and c
circle k(a) ~ 3; radius(k, 3); point t ~ (1, -3); segment s(b, t); tangent(s, k, t) | s lies on the tangent from b to k, passing below it
circle k(a) ~ 3; circle m(b) ~ 1; fix(k); fix(m); line l ~ (0, 3) (8, 1); tangent(l, k); tangent(l, m) | l is the common tangent of k and m, passing above both
point c ~ (4, -3); distance(a, c, 5); distance(b, c, 5) | c lies 5 from a and 5 from b: the lower one
point c ~ (6, 3); distance(a, c, 7); angle(b, a, c, 30) | c lies 7 from a, up to the right, turned 30° counter-clockwise from the line from a to b
point c ~ (3, 4); on(c, yaxis) | c lies on the y axis, free to slide; here 4 above the origin
point c ~ (11, 4); segment arm(b, c); length(arm, 5) | arm is free to turn, here rising at 53.1301°
line l ~ (0, 2) (5, 2); fix(l) | l is fixed: through (0, 2), level
circle k(b) ~ 2 | k is the circle of radius 2 (free to change) around b
""")
    void aConstructionIsToldByItsName(String statements, String sentence) {
        assertThat(words(BASE + statements)).contains(sentence);
    }

    @Test
    void aRectangleAroundAPointIsToldByItsWidthAndHeight() {
        assertThat(
                        words(
                                "w = 10; point p ~ (-5, 2); point q ~ (5, 2); point r ~ (5, -2); point s ~ (-5, -2); segment top(p, q); segment right(q, r); segment bottom(r, s); segment left(s, p);"
                                        + "horizontal(top); horizontal(bottom); vertical(left); vertical(right); symmetric(p, r, origin); dx(p, q, w); dy(r, q, 4)"))
                .anyMatch(
                        each -> each.matches(
                                "[pr] lies at a corner of the rectangle w = 10 wide and 4 high, centred on the origin: the (upper left|lower right) one.*"));
    }

    @Test
    void theCornersOfARegularPolygonFollowEachOther() {
        StringBuilder text = new StringBuilder("circle k(origin) ~ 6; radius(k, 6); on(p0, xaxis)");
        for (int i = 0; i < 5; i++) {
            text.append("; point p%d ~ (%s, %s); segment s%d(p%d, p%d); on(p%d, k)"
                    .formatted(
                            i, 6 * Math.cos(0.4 * Math.PI * i), 6 * Math.sin(0.4 * Math.PI * i), i, i, (i + 1) % 5, i));
            text.append(i > 0 ? "; equal(s0, s" + i + ")" : "");
        }
        assertThat(words(text.toString()))
                .contains("so they form the regular pentagon in k")
                .filteredOn(each -> each.contains("corner of the regular pentagon in k"))
                .hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void coincidentPointsAreOneLayer() {
        assertThat(of("d", BASE + "point c ~ (8, 3); point d ~ (8, 3); coincident(c, d); dx(b, c, 0); dy(b, d, 3)")
                        .objects())
                .containsExactly("c", "d");
    }

    @Test
    void anArcIsToldOnceItsEndsArePlaced() {
        assertThat(
                        tell(
                                "point o ~ (0, 0); point p ~ (5, 0); point q ~ (0, 5); arc k(o, p, q); fix(o); radius(k, 5); on(p, xaxis); on(q, yaxis)"))
                .last()
                .extracting(Telling::objects)
                .isEqualTo(List.of("k"));
    }

    @Test
    void candidatesAreToldApartByWhatTheEyeSees() {
        Telling apex = of("c", BASE + "point c ~ (4, -3); distance(a, c, 5); distance(b, c, 5)");
        assertThat(apex.marked(true)).containsExactly("> 1  below a, as drawn", "  2  above a");
        assertThat(apex.steps().get(0).lines()).containsExactly(6, 7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
point c ~ (4, 3); distance(a, c, 2); distance(b, c, 3) | c cannot be placed 2 from a and 3 from b: | they are 3 apart
point c ~ (0, 3); on(c, yaxis); distance(c, xaxis, -3) | distance(c, xaxis, -3) cannot hold | negative, -3
point c ~ (0, 8); arc k(a, b, c); length(k, 60) | arc k would be longer than its whole circle | 60 against 50.2655
distance(a, b, 9) | distance(a, b, 9) is off by 1 | comes out as 8, not 9
point c ~ (0, 7); fix(c); arc k(a, b, c) | the ends of arc k are not both on it | 8 and 7 from its centre
""")
    void aFailureGivesTheNumbersThatMatter(String statements, String start, String numbers) {
        assertThat(Solving.solve(BASE + statements).failure().message())
                .startsWith(start)
                .contains(numbers);
    }

    @Test
    void aLongConflictLeadsWithTheValueThatWouldFitAndFoldsItsIncidences() {
        StringBuilder text = new StringBuilder("point p0 ~ (0, 0); point q ~ (5, 0); dx(p0, q, 5)");
        for (int i = 1; i <= 12; i++) {
            text.append("; point p%d ~ (0, 0); coincident(p%d, p%d)".formatted(i, i - 1, i));
        }
        text.append("; dx(p12, q, 6)");
        String report = DiagnosisText.of(Diagnosis.of(Solving.solve(text.toString())), Solving.source(text.toString()));
        assertThat(report.lines().skip(3))
                .containsExactly(
                        "   28 | dx(p12, q, 6)    <- 5 would fit",
                        "    3 | dx(p0, q, 5)    <- 6 would fit",
                        "      = with 12 incidences that tie them together, on lines 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25 and 27");
    }

    @Test
    void aBlockBuildsOnTheEndsOfItsArcAndSaysThatCirclesOverlap() {
        assertThat(words(BASE + "point o ~ (4, 2); arc k(o, a, b); length(k, 10)"))
                .contains("o is found from a and b");
        Solution solution = Solving.solve("circle k ~ (0, 0) 5; circle m ~ (7, 0) 3; distance(k, m, -1)");
        assertThat(Clauses.of(solution.problem().constraints().get(0), new Sight(solution.figure())))
                .isEqualTo("k overlaps m by 1");
    }

    @Test
    void onlyAValueThatSuitsTheWholeProblemIsSaidToFit() {
        String text = BASE + "point c ~ (0, 3); fix(c); area(a, b, c) = 13";
        assertThat(DiagnosisText.of(Diagnosis.of(Solving.solve(text)), Solving.source(text)))
                .contains("area(a, b, c) = 13    <- 12 would fit");
        assertThat(Diagnosis.of(Solving.solve(
                                "point p ~ (0, 0); point q ~ (3, 0); segment s(p, q); horizontal(s); length(s, -3)"))
                        .conflictLines())
                .containsExactly(List.of(5));
    }
}
