package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.model.Predicate;
import trammel.model.Predicates;

/** Each form of each predicate, in a small problem whose figure and number of figures are known. */
class PredicateFormsTest {
    /** Fixed things to refer to: a = (0, 0), b = (8, 0), their segment, and a circle of radius 2 about (0, 6). */
    private static final String GIVEN =
            "point a ~ (0, 0); point b ~ (8, 0); segment ab(a, b); circle c ~ (0, 6) 2; fix(a); fix(b); fix(c); ";

    private static final String CASES = """
            coincident PP | point p ~ (7, 1); coincident(p, b) | p.x = 8, p.y = 0 | 1
            concentric CC | circle d ~ (1, 5) 3; concentric(c, d); radius(d, 4) | d.x = 0, d.y = 6 | 1
            centre CP | point p; centre(c, p) | p.x = 0, p.y = 6 | 1
            on PL | point p ~ (2, 1); on(p, ab); distance(a, p, 3) | p.x = 3, p.y = 0 | 2
            on PC | point p ~ (1, 8); on(p, c); dx(a, p, 1) | p.y = 6 + sqrt(3) | 2
            between PPP | point p ~ (2, 1); between(p, a, b); distance(a, p, 3) | p.x = 3, p.y = 0 | 1
            collinear LL | line l ~ (0, 1) (5, 2); collinear(l, ab) | l.y = 0, l.dx = 1 | 1
            midpoint PPP | point p; midpoint(p, a, b) | p.x = 4, p.y = 0 | 1
            midpoint PS | point p; midpoint(ab, p) | p.x = 4, p.y = 0 | 1
            angle PPPa | point p ~ (2, -1); angle(b, a, p, 30); distance(a, p, 2) | p.x = sqrt(3), p.y = -1 | 2
            symmetric PPP | point p; symmetric(a, p, b) | p.x = 16, p.y = 0 | 1
            symmetric PPL | point p; point q; fix(q, 2, 3); symmetric(p, q, ab) | p.x = 2, p.y = -3 | 1
            leftof PPP | point p; distance(a, p, 5); distance(b, p, 5); leftof(p, a, b) | p.x = 4, p.y = 3 | 1
            rightof PPP | point p ~ (4, 2); distance(a, p, 5); distance(b, p, 5); rightof(p, a, b) | p.y = -3 | 1
            distance PPk | point p ~ (4, 2); distance(a, p, 5); distance(b, p, 5) | p.x = 4, p.y = 3 | 2
            distance PLk | point p ~ (1, -1); distance(p, ab, 3); dx(a, p, 1) | p.y = -3 | 2
            distance LLk | line l ~ (0, 2) (5, 3); distance(ab, l, 3) | l.y = 3, l.dy = 0 | 2
            distance PCk | point p ~ (0, 9.5); distance(p, c, 1); vertical(a, p) | p.y = 9 | 4
            distance LCk | line l ~ (0, 9.5) (5, 9); horizontal(l); distance(l, c, 1) | l.y = 9 | 4
            distance CCk | circle d(b) ~ 6; distance(c, d, 1) | d.r = 7 | 2
            length Sk | point p ~ (8, 2); segment s(b, p); vertical(s); length(s, 3) | p.y = 3 | 2
            length Ak | point p ~ (1, 7); arc k(a, b, p); length(k, 4 * pi) | p.x = 0, p.y = 8 | 1
            radius Ck | circle d(b); radius(d, 3) | d.r = 3 | 1
            diameter Ck | circle d(b); diameter(d, 3) | d.r = 1.5 | 1
            equal SS | point p ~ (8, 5); segment s(b, p); vertical(s); equal(s, ab) | p.y = 8 | 2
            equal CC | circle d(b) ~ 5; equal(c, d) | d.r = 2 | 1
            ratio SSn | point p ~ (8, 5); segment s(b, p); vertical(s); ratio(s, ab, 0.25) | p.y = 2 | 2
            horizontal L | line l ~ (9, 1) (0, 2); horizontal(l); on(b, l) | l.y = 0, l.dx = -1 | 1
            vertical L | line l ~ (7, 0) (9, 5); vertical(l); on(b, l) | l.x = 8, l.dy = 1 | 1
            horizontal PP | point p ~ (3, 1); horizontal(p, b); dx(a, p, 2) | p.y = 0 | 1
            vertical PP | point p ~ (3, 1); vertical(p, b); dy(a, p, 2) | p.x = 8 | 1
            dx PPk | point p ~ (20, 0); dx(b, p, -3); on(p, ab) | p.x = 5 | 1
            dy PPk | point p ~ (8, -1); dy(p, b, -3); vertical(p, b) | p.y = 3 | 1
            parallel LL | point p ~ (1, 4); point q; fix(q, 5, 3); segment s(q, p); parallel(s, ab); length(s, 2) | p.x = 3, p.y = 3 | 2
            perpendicular LL | point p ~ (7, -2); segment s(b, p); perpendicular(s, ab); length(s, 3) | p.x = 8, p.y = -3 | 2
            perpendicular LC | line l ~ (8, 0) (1, 5); on(b, l); perpendicular(l, c) | l.dx = -0.8, l.dy = 0.6 | 1
            angle LLa | point p ~ (2, 1); segment s(a, p); angle(ab, s, 30); length(s, 2) | p.x = sqrt(3), p.y = 1 | 1
            angle PPPPa | point p ~ (2, -1); angle(a, b, a, p, -30); distance(a, p, 2) | p.x = sqrt(3), p.y = -1 | 1
            tangent LC | line l ~ (0, 0) (2, 6); on(a, l); tangent(l, c) | l.dx = 1 / 3 | 2
            tangent CC | circle d(b) ~ 11; tangent(c, d) | d.r = 12 | 2
            tangent LLP | line l ~ (0, 1) (5, 2); tangent(l, ab, b) | l.y = 0, l.dy = 0 | 1
            tangent LCP | line l ~ (0, 0) (2, 6); point p ~ (2, 5); on(a, l); tangent(l, c, p) | p.y = 16 / 3, p.x = sqrt(32) / 3 | 2
            tangent CCP | circle d(b) ~ 7; point p ~ (2, 5); tangent(c, d, p) | d.r = 8, p.x = 1.6, p.y = 4.8 | 2
            perpendicular LLP | line l ~ (7, 0) (9, 5); perpendicular(l, ab, b) | l.x = 8, l.dx = 0 | 1
            perpendicular LCP | line l ~ (8, 0) (1, 5); point p ~ (2, 5); on(b, l); perpendicular(l, c, p) | p.x = 1.6, p.y = 4.8 | 2
            perpendicular CCP | circle d(b) ~ 9; point p ~ (1.5, 7.4); perpendicular(c, d, p) | d.r = sqrt(96) | 2
            fix X | line l ~ (1, 1) (4, 5); fix(l); point p; on(p, l); on(p, ab) | p.x = 0.25, p.y = 0 | 1
            fix Pkk | point p ~ (9, 9); fix(p, -1, 2) | p.x = -1, p.y = 2 | 1
            fixorgpl PLP | point p ~ (1, 1); point q ~ (4, 2); line l; fixorgpl(p, l, q); distance(p, q, 3) | p.x = 0, q.x = 3, q.y = 0, l.dx = 1 | 1
            equation nn | unknown t ~ 1; equation(t^2 = b.x + c.r - 1) | t = 3 | 2
            pick Xn | point p ~ (4, 2); distance(a, p, 5); distance(b, p, 5); pick(p, 2) | p.y = -3 | 1
            """;

    static Stream<Object[]> cases() {
        return CASES.lines().map(line -> line.split(" \\| ", -1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheKnownFigures(String form, String statements, String expected, int count) {
        Solution solution = Solving.solve(GIVEN + statements);
        assertThat(solution.problem().constraints()).anyMatch(each -> form.equals(name(each.predicate())));
        Solving.assertNumbers(solution, expected, 1e-9);
        assertThat(solution.plan().freeValues()).isEmpty();
        assertThat(Solving.count(solution)).isEqualTo(count);
    }

    @Test
    void everyFormHasACase() {
        assertThat(cases().map(row -> row[0]))
                .containsAll(Predicates.names().stream()
                        .flatMap(name -> Predicates.forms(name).stream())
                        .map(PredicateFormsTest::name)
                        .toList());
    }

    private static String name(Predicate form) {
        return form.name() + " " + form.signature();
    }
}
