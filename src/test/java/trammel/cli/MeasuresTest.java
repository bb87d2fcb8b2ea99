package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.Plan;
import trammel.Sketch;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;

/** Measures and bare equations, from the text to each kind of answer. */
class MeasuresTest {
    private static final String BASE = "point a ~ (0, 0); point b ~ (8, 0); segment ab(a, b); fix(a); fix(b); ";
    private static final String LOOSE = "point a ~ (0, 0); point b ~ (8, 1); point p ~ (1, 5); ";
    private static final String ROOF =
            BASE + "point p ~ (4, 2); reach = 5; distance(a, p, reach); distance(b, p, reach); ";
    private static final String MEASURED_ROOF = ROOF + "rise = distance(p, ab); half = rise / 2";

    /** Statements, what x is, and the number of figures. BASE holds a and b still; LOOSE leaves the whole figure free. */
    private static final String CASES = """
            BASE point p ~ (4, 2); distance(a, p) = 5; 5 = distance(p, b); x = p.y | 3 | 2
            BASE point p ~ (5, 2); distance(a, p) = 2 * distance(b, p); distance(b, p, 4); x = p.x | 7 | 2
            BASE point p ~ (5, 0); on(p, ab); distance(a, p) = 3 * distance(b, p); x = p.x | 6 | 2
            BASE point p ~ (4, 2); distance(a, p) = distance(b, p); distance(p, ab) = 3; x = distance(a, p) | 5 | 2
            BASE point p ~ (1, 5); distance(a, p) + distance(b, p) = 16; angle(b, a, p) = 90; x = p.y | 6 | 2
            BASE point p ~ (1, -5); area(a, b, p) = 12; p.x + 1 = b.x / 4; x = p.y | -3 | 2
            BASE point p ~ (4, 2); area(a, b, p) = 12; distance(a, p, 5); x = p.x | 4 | 4
            BASE point p ~ (4, 3); angle(b, a, p, 45); angle(a, b, p, 45); x = p.y | 4 | 2
            BASE point p ~ (4, -3); k = 30; angle(b, a, p, k); angle(a, p, b, 120); x = p.y | -4 / sqrt(3) | 2
            BASE point p ~ (4, 3); angle(a, p, b, 60); dx(a, p, 4); x = p.y | 4 * sqrt(3) | 2
            BASE point p ~ (11, 1); angle(a, b, p, 180); distance(b, p, 2); x = p.x | 10 | 1
            BASE point p ~ (11, 1); k = 180; angle(a, b, p, k); distance(b, p, 2); x = p.x | 10 | 1
            BASE point p ~ (5, 1); angle(a, b, p, 0); distance(b, p, 2); x = p.x | 6 | 1
            BASE point p; fix(p, 0, -8); unknown t; t = angle(a, b, p); x = t + 0 * length(ab) | 45 | 1
            BASE point p; fix(p, 0, 8); point q ~ (2, 1); angle(b, a, q) = angle(a, b, p); distance(a, q, 2); x = q.y | sqrt(2) | 2
            BASE point p; angle(b, a, p, 90); angle(a, b, p, 60); point q; dx(a, q, 2); angle(b, a, q) = angle(a, p, b) + 15; x = abs(q.y) | 2 | 4
            BASE point p; angle(a, b, p, 135); angle(a, b, p) = 9 * angle(b, a, p); x = abs(p.y) | 4 * (sqrt(3) - 1) | at least 2
            BASE point p ~ (2, 2); distance(p, xaxis) = distance(p, yaxis); distance(a, p, 2); x = p.y | sqrt(2) | 4
            BASE point p ~ (8, 3); segment s(b, p); vertical(s); half = length(ab) / 2; length(s, half); x = p.y | 4 | 2
            BASE point p ~ (8, 3); vertical(b, p); gap = distance(a, p); gap = 10; x = p.y | 6 | 2
            BASE point p ~ (8, 3); vertical(b, p); w = 10; w = distance(a, p); x = p.y | 6 | 2
            BASE circle c(a) ~ 3; circle d(b) ~ 1; radius(c) = 3 * radius(d); tangent(c, d); x = diameter(c) | 12 | 2
            BASE circle c(a) ~ 3; 2 * diameter(c) = length(ab); x = distance(b, c) | 6 | 1
            BASE circle c(a) ~ 3; distance(b, c) = radius(c); x = c.r | 4 | 1
            BASE line l ~ (0, 2) (8, 3); 2 * distance(ab, l) = length(ab); x = distance(l, ab) | 4 | 2
            BASE point p ~ (1, 7); arc k(a, b, p); length(k) = 4 * pi; x = angle(b, a, p) | 90 | 1
            BASE point p; fix(p, 0, 8); arc k(a, b, p); circle c(b) ~ 3; radius(c, length(k)); x = c.r | 4 * pi | 1
            BASE point p ~ (3, 3); segment s(a, p); angle(ab, s) = 30; length(s) = 2; x = angle(s, ab) | -30 | 1
            BASE p = polar(a, length(ab) / 2, 90); x = area(a, b, p) | 16 | 1
            BASE unknown t ~ 1; t = 6 - t^2; x = t | 2 | 2
            BASE unknown u; unknown v; u = v + 1; v = 2 * u - 5; x = v | 3 | 1
            BASE unknown u; unknown v; u = 2 * v; u = 6; x = v | 3 | 1
            BASE distance = 3; area = 2 * distance; point length; fix(length, distance, area); x = area(a, b, length) | 24 | 1
            LOOSE distance(a, b) = 8; distance(a, p) + distance(b, p) = 16; angle(b, a, p, 90); x = distance(a, p) | 6 | 2
            LOOSE distance(a, b) = 8; distance(a, p) = distance(b, p); area(a, b, p) = 12; x = distance(a, p) | 5 | 2
            LOOSE distance(a, b) = 8; angle(b, a, p, 60); angle(a, b, p, 30); x = distance(a, p) | 4 | 2
            LOOSE distance(a, b) = 8; angle(b, a, p) = angle(a, b, p); distance(a, p, 5); x = distance(b, p) | 5 | at least 3
            LOOSE distance(a, b) = 8; angle(b, a, p) = angle(a, b, p); angle(a, p, b, 60); x = distance(b, p) | 8 | at least 2
            distance(p, q) = 3; distance(q, r) = 4; distance(r, p) = 5; onl(p, l); onl(q, l); onl(r, m); onl(q, m); x = angle(p, q, r) | 90 | 2
            """;

    @TempDir
    Path folder;

    private static String text(String statements) {
        return statements.replace("BASE ", BASE).replace("LOOSE ", LOOSE).replace("; ", "\n") + "\n";
    }

    private static Map<String, Object> solve(String text) {
        Run run = Run.reading(text, "solve", "-", "--json");
        assertThat(run.answer()).as(run.err()).containsEntry("status", "solved");
        return run.answer();
    }

    private static double value(Map<String, Object> answer, String name) {
        return (Double) Objects.requireNonNull(((Map<?, ?>) Objects.requireNonNull(answer.get("values"))).get(name));
    }

    private static double number(String expression) {
        return GcsReader.read(Source.of("number", "x = " + expression))
                .dimensions()
                .value("x");
    }

    static Stream<Object[]> cases() {
        return CASES.lines().map(line -> line.split(" \\| ", -1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheKnownFiguresAndSoDoesItsPlan(String statements, String x, String count) {
        String plan = Run.reading(text(statements), "plan", "-").out();
        assertThat(plan).startsWith("format 2\n");
        for (String text : new String[] {text(statements), plan}) {
            Map<String, Object> answer = solve(text);
            assertThat(value(answer, "x")).as(text).isCloseTo(number(x), within(1e-8));
            assertThat(answer).as(text).containsEntry("dof", statements.startsWith("BASE") ? 0.0 : 3.0);
            assertThat(answer.get("redundant")).as(text).hasToString("[]");
            assertThat(Run.reading(text, "enumerate", "-", "--count").out())
                    .as(text)
                    .isEqualTo(count + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance(b, p) | 10
            distance(ab, p) | 6
            distance(ab, top) | 6
            distance(ab, slope) | 0
            distance(a, c) | 8
            distance(c, ab) | 4
            distance(c, d) | 5
            length(slope) | 10
            length(k) | 3 * pi
            radius(k) + diameter(c) | 10
            angle(p, a, b) | 90
            angle(b, a, p) | 90
            angle(yaxis, ab) | -90
            area(a, b, q, p) | 48
            AREA(p, b, origin) | 24
            """)
    void aMeasureHasOneValueInAFileAndInAQuery(String measure, String expected) {
        String text = text(BASE + "point p ~ (0, 6); point q ~ (8, 6); point r ~ (6, 0); fix(p); fix(q); on(r, ab);"
                + " segment top(p, q); segment slope(b, p); arc k(a, r, p); circle c(q) ~ 2; circle d(p) ~ 1;"
                + " radius(c, 2); radius(d, 1); leftof(r, p, a); x = " + measure);
        assertThat(value(solve(text), "x")).isCloseTo(number(expected), within(1e-9));
        assertThat(Run.reading(text, "enumerate", "-", "--count", "--where", measure + " = " + expected)
                        .out())
                .isEqualTo("1\n");
    }

    @Test
    void aNamedMeasureChangesNothingElse() {
        String loose = text(LOOSE + "point far ~ (1e6, 0); distance(a, b, 8); distance(a, p, 5); distance(b, p, 5)");
        Map<String, Object> plain = solve(loose);
        Map<String, Object> measured = solve(loose + "gap = distance(a, far)\nsize = area(a, b, p)\n");
        plain.remove("values");
        measured.remove("values");
        assertThat(measured).isEqualTo(plain);
    }

    @Test
    void anEquationThatGivesAMeasureAValueIsPlannedAsThePredicateIs() {
        String bare = text(ROOF.replace("p, reach)", "p) = reach"));
        assertThat(solve(bare)).isEqualTo(solve(text(ROOF)));
    }

    @Test
    void listsSweepsAndTheConsoleReportIt() {
        String text = text(MEASURED_ROOF);
        assertThat(Run.reading(text, "solve", "-").out()).containsPattern("half +1.5");
        assertThat(Run.reading(text, "enumerate", "-", "--csv", "--where", "rise = 3")
                        .out()
                        .lines())
                .hasSize(3)
                .allMatch(line -> line.endsWith(",rise,half") || line.endsWith(",3.0,1.5"));
        assertThat(Run.reading(text, "sweep", "-", "--vary", "reach=5:8.5:2", "--csv")
                        .out())
                .endsWith(",7.5,3.75\n");
    }

    @ParameterizedTest
    @CsvSource({"solve - --set rise=2", "range - half", "sweep - --vary rise=1:2:3"})
    void itCannotBeSet(String command) {
        Run run = Run.reading(text(MEASURED_ROOF), (Object[]) command.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is a measure");
    }

    @Test
    void theLibraryReportsItAndRefusesToSetIt() {
        Plan plan = Sketch.parse(text(MEASURED_ROOF)).compile();
        assertThat(plan.solve("reach", 8.5).figure().values()).containsEntry("half", 3.75);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.solve("rise", 2))
                .withMessageContaining("is a measure");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.range("rise"))
                .withMessageContaining("is a measure");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length = 3; area = length^2 | 1
            unknown t; t = p.x + 1; equation(t = 5) | 1
            x = length(ab) | 2
            p.x = 4 | 2
            point m; midpoint(m, ab) | 2
            point q ~ (1, 1); angle(q, a, b, 45) | 2
            """)
    void aFileIsSavedInTheLowestFormatThatCanSayIt(String statement, int format) throws IOException {
        for (String mark : new String[] {"", "format 1; ", "format 2; "}) {
            Path saved = folder.resolve(mark.length() + mark.replaceAll("\\D", "") + ".gcs");
            Run.reading(text(mark + ROOF + statement), "solve", "-", "-o", saved);
            assertThat(Files.readString(saved)).startsWith("format " + format + "\npoint a");
        }
    }

    @Test
    void aCornerWithAnArmOfNoLengthIsNoFigure() {
        String text = text(BASE + "w = 2; point p ~ (1, 1); dx(a, p, w * angle(b, b, p)); dy(a, p, 1)");
        assertThat(Run.reading(text, "solve", "-", "--json").answer().get("status"))
                .isIn("conflict", "unsolvable");
    }

    @Test
    void measuresThatDoubleWithEachLineAreRefused() {
        StringBuilder text = new StringBuilder(text(BASE + "m0 = length(ab)"));
        for (int i = 1; i < 60; i++) {
            text.append("m%d = m%d * sin(m%d)\n".formatted(i, i - 1, i - 1));
        }
        assertThat(Run.reading(text.toString(), "solve", "-").err()).contains("passes the limit");
    }
}
