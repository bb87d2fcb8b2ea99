package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.GcsReader;

/** Degenerate and badly scaled problems give the right figure or a true reason, and never a false one. */
class HardGeometryTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            equal circles about one centre | point a; point b; point p ~ (3, 4); fix(a, 0, 0); fix(b, 0, 0); distance(a, p, 5); distance(b, p, 5) | p.x = 3, p.y = 4 | 1
            concentric circles a gap apart | circle c(origin) ~ 5; circle d(origin) ~ 8; radius(c, 5); distance(c, d, 2) | d.r = 7 | 0
            a flat triangle | point a; point b; point p ~ (3, 1); fix(a, 0, 0); fix(b, 7, 0); distance(a, p, 3); distance(b, p, 4) | p.x = 3, p.y = 0 | 0
            a flat triangle drawn flat | point a; point b; point p ~ (3, 0); fix(a, 0, 0); fix(b, 7, 0); distance(a, p, 3); distance(b, p, 4) | p.x = 3, p.y = 0 | 0
            a true triangle drawn flat | point a; point b; point p ~ (4, 0); fix(a, 0, 0); fix(b, 8, 0); distance(a, p, 5); distance(b, p, 5) | p.x = 4, abs(p.y) = 3 | 0
            a flat triangle in tenths | point a; point b; point p; fix(a, 0, 0); fix(b, 0.3, 0); distance(a, p, 0.1); distance(b, p, 0.2) | p.x = 0.1, p.y = 0 | 0
            a triangle on one spot | point a ~ (1, 1); point b ~ (1, 1); point c ~ (1, 1); distance(a, b, 3); distance(b, c, 4); distance(c, a, 5) | (a.x - c.x)^2 + (a.y - c.y)^2 = 25 | 3
            a rectangle on one spot | point a ~ (0, 0); point b ~ (0, 0); point c ~ (0, 0); point d ~ (0, 0); segment s(a, b); segment t(b, c); segment u(c, d); segment v(d, a); fix(a); horizontal(s); vertical(t); horizontal(u); vertical(v); length(s, 4); length(t, 3) | abs(c.x) = 4, abs(c.y) = 3, d.x = 0 | 0
            a loose segment on one spot | point a ~ (2, 2); point b ~ (2, 2); segment s(a, b); horizontal(s) | a.y = b.y | 3
            an arc on one spot | point o ~ (0, 0); point a ~ (0, 0); point b ~ (0, 0); arc k(o, a, b); fix(o); radius(k, 2) | a.x^2 + a.y^2 = 4 | 2
            lines that barely cross | point a; point b; line l; line m; point p; fix(a, 0, 0); fix(b, 0, 0.001); on(a, l); on(b, m); horizontal(l); angle(xaxis, m, -atan(0.00001)); on(p, l); on(p, m) | p.x = 100, p.y = 0 | 0
            one line stated twice | line l ~ (0, 0) (3, 1); line m ~ (6, 2) (9, 3); point p ~ (3, 1); fix(l); fix(m); on(p, l); on(p, m) | p.x = 3, p.y = 1 | 1
            a line that touches | circle c(origin); point p ~ (0.5, 3); radius(c, 3); on(p, c); dy(origin, p, 3) | p.x = 0, p.y = 3 | 0
            a slanted line that touches | circle c(origin); line l ~ (3, 4) (-1, 7); point p; radius(c, 5); fix(l); on(p, c); on(p, l) | p.x = 3, p.y = 4 | 0
            circles that touch inside | point b; point p; fix(b, 0.6, 0.8); distance(origin, p, 3); distance(b, p, 2) | p.x = 1.8, p.y = 2.4 | 0
            a distance of zero | point a; point p ~ (5, 5); fix(a, 1, 2); distance(a, p, 0) | p.x = 1, p.y = 2 | 0
            no distance from a line | point p ~ (5, 5); distance(p, xaxis, 0); dx(origin, p, 2) | p.y = 0 | 0
            an angle of zero | point p ~ (5, 1); segment s(origin, p); angle(xaxis, s, 0); length(s, 2) | p.x = 2, p.y = 0 | 0
            a negative offset | point p ~ (5, 5); dx(origin, p, -2); dy(origin, p, 0) | p.x = -2, p.y = 0 | 0
            a small part far away | point a; point b ~ (1000000.8, 1000000); point p ~ (1000000.4, 1000000.2); fix(a, 1e6, 1e6); horizontal(a, b); distance(a, b, 0.8); distance(a, p, 0.5); distance(b, p, 0.5) | p.x = 1000000.4, p.y = 1000000.3 | 0
            a fillet far away | point a ~ (1e6, 1e6); point b ~ (1000003, 1000000.1); point o ~ (1000003, 1000001); point c ~ (1000004, 1000001); segment s(a, b); arc k(o, b, c); fix(a); angle(xaxis, s, 0); length(s, 3); tangent(s, k); radius(k, 1); length(k, pi / 2) | c.x = 1000004, c.y = 1000001 | 0
            a slanted part far away | point a ~ (1e6, -1e6); point b ~ (1000003, -999996); point c ~ (999996, -999997); segment s(a, b); segment t(a, c); fix(a); angle(xaxis, s, atan2(4, 3)); length(s, 5); perpendicular(s, t); equal(s, t) | c.x = 999996, c.y = -999997 | 0
            """)
    void hasItsFigure(String name, String statements, String expected, int freedoms) {
        Solution solution = Solving.solve(statements);
        Solving.assertNumbers(solution, expected, 1e-8);
        assertThat(solution.plan().freeValues()).as(name).hasSize(freedoms);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            unequal circles about one centre | point a; point b; point p ~ (3, 4); fix(a, 0, 0); fix(b, 0, 0); distance(a, p, 5); distance(b, p, 6)
            concentric circles that touch | circle c(origin); circle d(origin); radius(c, 5); radius(d, 6); tangent(c, d)
            a circle through collinear points | point a; point b; point p; circle c; fix(a, 0, 0); fix(b, 1, 1); fix(p, 3, 3); on(a, c); on(b, c); on(p, c)
            lines parallel to within rounding | line l ~ (0, 0) (0.3, 0.1); line m ~ (0, 1) (0.9, 1.3); point p; fix(l); fix(m); on(p, l); on(p, m)
            circles that just miss | point b; point p; fix(b, 7.000001, 0); distance(origin, p, 3); distance(b, p, 4)
            a line that just misses | circle c(origin); point p; radius(c, 3); on(p, c); dy(origin, p, 3.000001)
            a segment of no length | point a ~ (0, 0); point b ~ (1, 0); segment s(a, b); length(s, 0)
            a negative length | point a ~ (0, 0); point b ~ (1, 0); segment s(a, b); length(s, -2)
            a negative distance | point p ~ (1, 0); distance(origin, p, -2); on(p, xaxis)
            a negative distance from a line | point p ~ (1, 1); distance(p, xaxis, -2); dx(origin, p, 1)
            a radius of zero | circle c(origin) ~ 1; radius(c, 0)
            a negative radius | circle c(origin) ~ 1; radius(c, -1)
            a division by a coordinate of zero | point p; fix(p, 0, 1); unknown t ~ 1; equation(t = 1 / p.x)
            """)
    void hasNoFigureAndSaysWhy(String name, String statements) {
        Solution solution = Solving.solve(statements);
        assertThat(solution.figure()).as(name).isNull();
        assertThat(Objects.requireNonNull(solution.failure()).message())
                .isNotBlank()
                .doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"k = 1 / 0", "z = 0; k = 1 / z", "k = 0 / 0", "k = sqrt(-1)"})
    void refusesAValueThatIsNoNumber(String value) {
        assertThatThrownBy(() -> Solving.solve(value + "; point p; distance(origin, p, k)"))
                .isInstanceOf(GcsException.class)
                .hasMessageContaining("test.gcs:");
    }

    @Test
    void refusesAnEditThatDividesByZero() {
        Solver solver = Solver.compile(GcsReader.read(Solving.source("z = 2; k = 1 / z; point p; fix(p, k, 0)")));
        assertThatThrownBy(() -> solver.solve(Map.of("z", 0.0))).hasMessageContaining("k is not a finite number");
    }

    @Test
    void anEditCanTakeADistanceToZeroAndBack() {
        Solver solver = Solver.compile(
                GcsReader.read(Solving.source("k = 2; point p ~ (2, 0); on(p, xaxis); distance(origin, p, k)")));
        Solving.assertNumbers(solver.solve(Map.of("k", 0.0)), "p.x = 0, p.y = 0", 1e-12);
        assertThat(solver.solve(Map.of("k", -1.0)).figure()).isNull();
        Solving.assertNumbers(solver.solve(Map.of("k", 3.0)), "p.x = 3, p.y = 0", 1e-12);
    }
}
