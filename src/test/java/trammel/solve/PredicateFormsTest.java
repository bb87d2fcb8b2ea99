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

    private static final String IN_SPACE =
            "point a ~ (0, 0, 0); point b ~ (8, 0, 0); point c ~ (0, 6, 0); plane f(a, b, c); fix(f); ";

    private static final String CASES = """
            fix Pkkk | space 3; point p; fix(p, 1, 2, 3) | p.x = 1, p.y = 2, p.z = 3 | 1
            dz PPk | space 3; point p ~ (4, 1, -1); dz(b, p, -2); dx(a, p, 4); distance(a, p, 6) | p.y = 4, p.z = -2 | 2
            on PN | space 3; point p ~ (4, -2, 1); on(p, f); distance(a, p, 5); distance(b, p, 5) | p.x = 4, p.y = -3, p.z = 0 | 2
            distance PNk | space 3; point p ~ (4, 3, -1); distance(p, f, 2); distance(a, p, 6); distance(b, p, 6) | p.y = 4, p.z = -2 | 4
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
            on PQ | ELLIPSE point p ~ (3, 2); on(p, e); dx(a, p, 4.8) | p.y = 3.2 | 2
            on PQ | ARCH point p ~ (3, 2); on(s, p); dy(a, p, 3) | p.x = 2 | 2
            on PBn | ARCH point p; on(p, s, 0.75) | p.x = 6, p.y = 3 | 1
            centre DP | ELLIPSE point p; centre(e, p) | p.x = 0, p.y = 0 | 1
            centre GP | FIVE point p; centre(k, p) | p.x = 3, p.y = 0 | 1
            concentric CD | ELLIPSE circle d ~ (1, 1) 3; concentric(e, d); radius(d, 1) | d.x = 0, d.y = 0 | 1
            concentric DD | ELLIPSE point o; point p; point r; hyperbola h(o, p, r); concentric(e, h); fix(p, 3, 0); distance(o, r, 2) | o.x = 0, r.y = 2 | 1
            focus FP | ELLIPSE point p ~ (-5, 1); focus(e, p) | p.x = -sqrt(48), p.y = 0 | 2
            focus FP | BRANCH point p ~ (9, 1); focus(h, p) | p.x = 10, p.y = 0 | 2
            focus FP | parabola k(a, b); point p; focus(k, p) | p.x = 8, p.y = 0 | 1
            radii Dkk | point p ~ (1, 4); point q ~ (-2, 1); ellipse e(a, p, q); vertical(a, p); radii(e, 3, 7) | p.y = 3, q.x = -7 | 2
            equal EE | ELLIPSE point p ~ (9, 7); point r ~ (3, 1); ellipse f(b, p, r); vertical(b, p); equal(e, f) | p.y = 8, r.x = 4 | 2
            equal HH | BRANCH point p ~ (9, 7); point r ~ (3, 1); hyperbola f(b, p, r); vertical(b, p); equal(h, f) | p.y = 8, r.x = 2 | 2
            equal RR | parabola k(a, b); point p ~ (8, 5); parabola m(b, p); vertical(b, p); equal(k, m) | p.y = 8 | 2
            tangent OQ | ELLIPSE line l ~ (0, 5) (5, 4); horizontal(l); tangent(e, l) | l.y = 4 | 2
            tangent OQ | BRANCH line l ~ (7, 0) (7, 4); vertical(l); tangent(l, h) | l.x = 8 | 1
            tangent OQ | parabola k(a, b); point p; fix(p, -8, 0); line l ~ (-8, 0) (0, 7); on(p, l); tangent(l, k) | l.dx = sqrt(0.5), l.dy = sqrt(0.5) | 2
            tangent OQ | FIVE line l ~ (0, -4) (5, -4); horizontal(l); tangent(l, k) | l.y = -5 | 2
            tangent OQ | ARCH point o; fix(o, 4, 7); circle d(o) ~ 2.5; tangent(d, s) | d.r = 3 | 1
            tangent OQ | ARCH point p ~ (9, -2); segment g(b, p); tangent(g, s); dx(b, p, 1) | p.y = -2 | 1
            tangent OQP | ELLIPSE point p ~ (5, 3); dx(a, p, 4.8); line l ~ (5, 3) (9, 2); tangent(l, e, p) | p.y = 3.2, l.dy / l.dx = -0.375 | 2
            tangent OBn | ARCH line l ~ (0, 0) (1, 1); tangent(l, s, 0.25) | l.dy = sqrt(0.5), l.y - l.x = 1 | 1
            perpendicular OQ | ARCH line l ~ (0, 5) (1, 4); angle(ab, l, -45); perpendicular(l, s) | l.x + l.y = 5 | 1
            perpendicular OQP | ELLIPSE line l ~ (7, 0) (9, 1); perpendicular(l, e, b) | l.y = 0, l.dy = 0 | 1
            perpendicular OBn | ARCH line l ~ (4, 0) (5, 5); perpendicular(l, s, 0.5) | l.x = 4, l.dx = 0 | 1
            pick Xn | point p ~ (4, 2); distance(a, p, 5); distance(b, p, 5); pick(p, 2) | p.y = -3 | 1
            """;

    static Stream<Object[]> cases() {
        return CASES.lines().map(line -> line.split(" \\| ", -1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheKnownFigures(String form, String statements, String expected, int count) {
        Solution solution = Solving.solve(
                (statements.startsWith("space 3") ? IN_SPACE : GIVEN)
                        + statements
                                .replace("ELLIPSE", "point q ~ (0, 4); ellipse e(a, b, q); distance(a, q, 4);")
                                .replace("BRANCH", "point q ~ (0, 6); hyperbola h(a, b, q); distance(a, q, 6);")
                                .replace("ARCH", "point q ~ (4, 8); spline s(a, q, b); fix(q);")
                                .replace(
                                        "FIVE",
                                        "point f ~ (6, 4); point g ~ (0, 4); point h ~ (-2, 0); point i ~ (3, -5); conic k(b, f, g, h, i); fix(k);"));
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
