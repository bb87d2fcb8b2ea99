package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.tree.Branch;

/** Each multifunction as a step that the user wrote, with its results in their stated order. */
class WrittenStepsTest {
    private static final String GIVEN =
            "a = initp(0, 0); b = initp(8, 0); l = initd(a, 0); c = mkcir(a, 5); d = mkcir(b, 5); point p; ";

    private static final String IN_SPACE = "a = initp3(0, 0, 0); b = initp3(8, 0, 0); c = initp3(0, 8, 0); point p; ";

    private static final String CASES = """
            initp3 | space 3; p = initp3(1, -2, 3) | p.x = 1, p.y = -2, p.z = 3
            at3 | space 3; p = at3(c) | p.y = 8, p.z = 0
            polar3 | space 3; p = polar3(b, 2, 90, 30) | p.x = 8, p.y = sqrt(3), p.z = 1
            hinge | space 3; p = hinge(a, 5, b, 5, 30) | p.x = 4, p.y = 1.5 * sqrt(3), p.z = 1.5
            intersss | space 3; p = intersss(a, 6, b, 6, c, 6) | p.x = 4, p.y = 4, p.z = 2 | p.z = -2
            interssp | space 3; p = interssp(a, 6, b, 6, 0, 1, 0, 4) | p.x = 4, p.y = 4, p.z = -2 | p.z = 2
            interspp | space 3; p = interspp(a, 6, 1, 0, 0, 4, 0, 1, 0, 4) | p.x = 4, p.y = 4, p.z = 2 | p.z = -2
            value | t = b.x / 4; p = initp(t, 0) | p.x = 2
            free | t = free(3); p = initp(t, 0) | p.x = 3
            initp | p = initp(1, -2) | p.x = 1, p.y = -2
            at | p = at(b) | p.x = 8, p.y = 0
            centre_of | p = centre_of(d) | p.x = 8, p.y = 0
            polar | p = polar(b, 2, 30) | p.x = 8 + sqrt(3), p.y = 1
            carry | p = carry(b, a, b, 90) | p.x = 8, p.y = 8
            turn | e = initp(0, 3); t = turn(a, b, a, e); p = initp(t, 0) | p.x = 90
            initd | m = initd(b, 135); p = interll(m, yaxis) | p.y = 8
            lpla | m = initd(a, 100); n = lpla(b, m, 35); p = interll(n, yaxis) | p.y = 8
            line_where | m = line_where(2, 1, 6); p = interll(m, l) | p.x = 3
            mkcir | circle e; e = mkcir(b, 3); p = at(a) | e.x = 8, e.r = 3
            interll | m = initd(b, 90); p = interll(l, m) | p.x = 8, p.y = 0
            interlc | p = interlc(l, d) | p.x = 13 | p.x = 3
            intercc | p = intercc(c, d) | p.x = 4, p.y = 3 | p.x = 4, p.y = -3
            medradcir | e = medradcir(a, b, 5); p = centre_of(e) | p.x = 4, p.y = 3 | p.x = 4, p.y = -3
            sense | t = sense(); p = initp(t, 0) | p.x = 1 | p.x = -1
            quotient | t = quotient(b.x, 5); p = initp(t, 0) | p.x = 1.6
            heading | t = heading(-b.x, b.x); p = initp(t, 0) | p.x = 135
            heading_where | t = heading_where(b.x, 0, 4); p = polar(a, 2, t) | p.x = 1, p.y = sqrt(3) | p.x = 1, p.y = -sqrt(3)
            linear | u, v = linear(u + v - b.x = 0, u - v - 2 = 0); p = initp(u, v) | p.x = 5, p.y = 3
            quadratic | u, v = quadratic(u - v = 0, u^2 + v^2 - b.x = 0); p = initp(u, v) | p.x = 2, p.y = 2 | p.x = -2, p.y = -2
            interlk | f = initp(0, 4); ellipse e(a, b, f); p = interlk(l, e) | p.x = 8, p.y = 0 | p.x = -8, p.y = 0
            touch_from | f = initp(0, 4); ellipse e(a, b, f); g = initp(10, 0); p = touch_from(g, e) | p.x = 6.4, p.y = 2.4 | p.x = 6.4, p.y = -2.4
            touch_along | f = initp(0, 4); ellipse e(a, b, f); p = touch_along(0, e) | p.x = 0, p.y = -4 | p.x = 0, p.y = 4
            heading_at | f = initp(0, 4); ellipse e(a, b, f); t = heading_at(b, e); p = initp(t, 0) | p.x = 90
            numeric | u = numeric(u^3 - b.x * u + 8 = 0) ~ 2.1; p = initp(u, 0) | p.x = 2 | p.x = sqrt(5) - 1 | p.x = -sqrt(5) - 1
            """;

    static Stream<String> cases() {
        return CASES.lines();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesItsResultsInOrder(String row) {
        String[] cells = row.split(" \\| ", -1);
        Solution solution = Solving.solve((cells[1].startsWith("space 3") ? IN_SPACE : GIVEN) + cells[1]);
        assertThat(solution.problem().definitions())
                .anyMatch(step -> step.function().equals(cells[0]));
        int results = cells.length - 2;
        for (int result = 0; result < results; result++) {
            Solving.assertNumbers(
                    results == 1 ? solution : solution.on(Branch.of(solution.plan(), result)), cells[2 + result], 1e-9);
        }
        assertThat(Solving.count(solution)).isEqualTo(results);
    }

    @Test
    void everyMultifunctionHasACase() {
        assertThat(cases().map(row -> row.substring(0, row.indexOf(' '))))
                .containsAll(
                        Multifunctions.all().stream().map(Multifunction::name).toList());
    }
}
