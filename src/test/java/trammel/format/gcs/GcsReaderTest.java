package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Dimension;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Unknown;

class GcsReaderTest {
    static Problem read(String... lines) {
        return GcsReader.read(Source.of("t.gcs", String.join("\n", lines)));
    }

    static Shape shape(Problem problem, String name) {
        return Objects.requireNonNull(problem.shape(name));
    }

    private static List<String> shapes(Problem problem) {
        return problem.shapes().stream()
                .map(s -> s.kind().keyword() + " " + s.name())
                .toList();
    }

    private static List<String> constraints(Problem problem) {
        return problem.constraints().stream().map(Constraint::text).toList();
    }

    private static List<String> steps(Problem problem) {
        return problem.definitions().stream().map(GcsText::of).toList();
    }

    @Test
    void readsEveryKindOfObjectInAnyOrder() {
        Problem problem = read(
                "format 1",
                "  construction arc k(o, a, origin)",
                "segment s(a, o)",
                "point a ~ (w, -2)",
                "point o",
                "line l ~ (0, 0) (1, 2)",
                "circle c ~ (1, 2) 1 cm",
                "circle d(a) ~ w / 2",
                "unknown t ~ 12",
                "w = 8");
        assertThat(shapes(problem))
                .containsExactly("arc k", "segment s", "point a", "point o", "line l", "circle c", "circle d");
        assertThat(shape(problem, "k").isConstruction()).isTrue();
        assertThat(shape(problem, "k").place()).isEqualTo(new Place(2, 3));
        assertThat(shape(problem, "k").parts()).containsExactly(shape(problem, "o"), shape(problem, "a"), Shape.ORIGIN);
        assertThat(shape(problem, "a").drawn()).containsExactly(8, -2);
        assertThat(shape(problem, "l").drawn()).containsExactly(0, 0, 1, 2);
        assertThat(shape(problem, "c").drawn()).containsExactly(1, 2, 10);
        assertThat(shape(problem, "d").drawn()).containsExactly(4);
        assertThat(problem.unknowns()).containsExactly(new Unknown("t", 12, new Place(9, 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4 / 8 | 6.5
            -2^2 | -4
            2^3^2 | 512
            2**-1 | 0.5
            1e3 + .5 + 2. | 1002.5
            1E−2 | 0.01
            3 × −2 | -6
            1 m + 2cm + 3 MM | 1023
            1/2 in | 12.7
            (1 + 1) in | 50.8
            w / 2 cm | 2
            80 / w cm | 0.2
            pi/2 rad | 90
            π rad | 180
            sin(30°) + COS(60º) | 1
            inita(PI) | 180
            inita(90 deg) | 90
            initl(2 cm) | 20
            min(4, w, 3) + max(1, 2, 9, 5) | 12
            atan2(1, 1) + mod(-1, 3) + hypot(3, 4) | 52
            origin.x + YAXIS.DY | 1
            """)
    void evaluates(String expression, double value) {
        assertThat(read("x = " + expression, "w = 40").dimensions().value("x")).isCloseTo(value, within(1e-12));
    }

    @Test
    void putsCommutingArgumentsInTheOrderOfTheSignature() {
        Problem problem = read(
                "point p", "line l", "circle c", "on(l, p)", "tangent(c, l, p)", "distance(c, p, 2)", "center(p, c)");
        assertThat(constraints(problem))
                .containsExactly("on(p, l)", "tangent(l, c, p)", "distance(p, c, 2)", "centre(c, p)");
    }

    @Test
    void typesUndeclaredNamesThroughChainsOfUses() {
        Problem problem = read("on(x, y)", "distance(x, z, k)", "radius(y, k)", "horizontal(z)");
        assertThat(shapes(problem)).containsExactly("point x", "circle y", "line z");
        assertThat(problem.unknowns()).extracting(Unknown::name).containsExactly("k");
        assertThat(shapes(read("onl(p, l)", "onl(p, l)"))).containsExactly("point p", "line l");
    }

    @Test
    void aDeclaredNameWinsOverAWordOfTheLanguage() {
        Problem problem = read(
                "distance(m, in, length m)",
                "distance(pi, point, format)",
                "coincident(Origin, ORIGIN)",
                "point m",
                "point in",
                "point pi",
                "point point",
                "point Origin",
                "length = 2",
                "format = sin + sin(90)",
                "sin = 3");
        assertThat(constraints(problem))
                .containsExactly(
                        "distance(m, in, 1000 * length)", "distance(pi, point, format)", "coincident(Origin, origin)");
        assertThat(problem.dimensions().value("format")).isEqualTo(4);
    }

    @Test
    void tellsDimensionsUnknownsAndHelpersApart() {
        Problem problem = read(
                "p = interlc(xaxis, ring) ~ (3, 0)",
                "ring = mkcir(origin, _r)",
                "_r = w / 2",
                "w = 2 * _base",
                "_base = 3",
                "alone = mkcir(p, gap)",
                "gap = p.x + 1",
                "unknown t",
                "t = 5",
                "_s = sense() ~ -1",
                "_q = at(p)",
                "on(_q, xaxis)");
        assertThat(problem.dimensions().list()).extracting(Dimension::name).containsExactly("_base", "w");
        assertThat(problem.unknowns()).extracting(Unknown::name).containsExactly("gap", "t");
        assertThat(shapes(problem)).containsExactly("point p", "circle alone", "point _q");
        assertThat(steps(problem))
                .containsExactly(
                        "_r = w / 2",
                        "ring = mkcir(origin, _r)",
                        "p = interlc(xaxis, ring) ~ (3, 0)",
                        "gap = p.x + 1",
                        "alone = mkcir(p, gap)",
                        "t = 5",
                        "_s = sense() ~ -1",
                        "_q = at(p)");
    }

    @Test
    void aStepThatReadsASegmentFollowsItsEnds() {
        Problem problem = read("x = interll(s, yaxis)", "segment s(a, b)", "b = initp(1, 1)", "a = initp(2, 3)");
        assertThat(problem.definitions()).extracting(Definition::name).containsExactly("a", "b", "x");
    }

    @Test
    void aBlockHoldsDifferencesAndStartsFromItsGuesses() {
        assertThat(steps(read("u, v = linear(u + v = 3, u = v) ~ (1, 2)")))
                .containsExactly("u, v = linear(u + v - 3 = 0, u - v = 0) ~ (1, 2)");
        assertThat(steps(read("unknown t ~ -4", "t = numeric(t^2 = 9)")))
                .containsExactly("t = numeric(t^2 - 9 = 0) ~ -4");
    }

    @Test
    void aLineThroughOneSpotTwiceIsUndrawn() {
        assertThat(shape(read("line l ~ (1, 1) (1, 1)"), "l").isDrawn()).isFalse();
    }

    @Test
    void aFixedPointFollowsTheDimensionsThatDrawIt() {
        assertThat(constraints(read("w = 4", "point p ~ (w, 1)", "fix(p)"))).containsExactly("fix(p, w, 1)");
    }

    @Test
    void aLongChainOfDefinitionsNeedsNoDeepStack() {
        StringBuilder text = new StringBuilder("p = initp(_k50000, 0)\n");
        for (int i = 50_000; i > 0; i--) {
            text.append("_k" + i + " = _k" + (i - 1) + " + 1\n");
        }
        List<Definition> steps = read(text + "_k0 = 0").definitions();
        assertThat(steps).hasSize(50_002);
        assertThat(steps.get(0).name()).isEqualTo("_k0");
    }

    @Test
    void aLongSumStaysLowEnoughToWalkAndToReadBack() {
        Problem problem = read("a = 3", "b = 1", "x = a" + " - b + a".repeat(50_000));
        assertThat(problem.dimensions().value("x")).isEqualTo(100_003);
        Expr sum = problem.dimensions().list().get(2).expression();
        assertThat(sum.derivative("b").is(-50_000)).isTrue();
        assertThat(read("a = 3", "b = 1", "x = " + sum.text()).dimensions().value("x"))
                .isEqualTo(100_003);
    }
}
