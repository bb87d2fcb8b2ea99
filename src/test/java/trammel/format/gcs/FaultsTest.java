package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    private static final String PREFIX = "point a ~ (0, 0)\npoint b\nsegment s(a, b)\nwidth = 4\nturn = 30 deg\n";

    private static GcsException failure(String text) {
        return catchThrowableOfType(GcsException.class, () -> GcsReaderTest.read(text));
    }

    /** Each case is the statements after the prefix, with " // " for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            distnace(a, b, 1) | 6:1 | no constraint named distnace | distance
            perp(s, s) | 6:1 | no constraint named perp | perpendicular
            piont c ~ (1, 2) | 6:1 | expected a declaration | point
            length(s, widht) | 6:11 | widht has no value | width
            x = 2 * h // y = h | 6:9 | h has no value |
            on(orign, s) | 6:4 | occurs only here | origin
            on(a, q) // on(b, q) | 6:7 | could be a line or circle |
            x = sqr(2) | 6:5 | no function named sqr | sqrt
            x = intrcc(a, b) | 6:5 | no function named intrcc | intercc
            x = 1 + heading(1, 2) | 6:9 | a line of its own |
            x = 3 inches | 6:7 | not a unit | in
            x = 1,5 | 6:6 | decimal comma |
            length(s, 1,5) | 6:1 | decimal comma |
            point c ~ (1,5; 2,5) | 6:15 | decimal comma |
            point c ~ (1,5, 2) | 6:11 | decimal comma |
            x = 1; y = 2 | 6:8 | one statement on each line |
            line a | 6:1 | already declared on line 1 |
            width = 5 | 6:1 | already defined on line 4 |
            point origin | 6:1 | always exists |
            u, u = linear(u = 1, u = 2) | 6:1 | same name twice |
            u, v = linear(u = v) | 6:1 | as many equations as names |
            u, v = 3 | 6:1 | several names |
            segment t(a, b) ~ (1, 2) | 6:17 | takes no '~' |
            arc k(a, b, a) ~ 3 | 6:16 | takes no '~' |
            segment t(a, s) | 6:14 | expected a point |
            circle c ~ (0, 0) -1 | 6:19 | negative |
            point c ~ (a.x, 0) | 6:12 | only numbers and dimensions |
            x = 3 ~ 4 | 6:9 | is a dimension |
            c = initp(1, 2) ~ (1, 2, 3) | 6:19 | has 2 numbers, not 3 |
            radius(s, 1) | 6:1 | radius takes (circle, number), not (segment s, number) |
            c = interll(a, s) | 6:1 | interll takes (line, line), not (point a, segment s) |
            a = mkcir(b, 1) | 6:1 | declared as a point on line 1, but this gives a circle |
            s = initd(origin, 1) | 6:1 | define its ends |
            x = a + 1 | 6:5 | a is a point, not a number |
            x = a.r | 6:5 | has no .r |
            x = s.dx | 6:5 | use those of its ends |
            length(s, 30°) | 6:11 | needs a length here, but this is an angle |
            length(s, turn) | 6:11 | needs a length |
            angle(s, xaxis, 2 * 1 cm) | 6:17 | needs an angle |
            ratio(s, s, 2 mm) | 6:13 | needs a plain number |
            x = 1 mm + 1 deg | 6:10 | a length and an angle |
            x = 1 / 0 | 6:7 | division by zero |
            length(s, a.x / (width - 4)) | 6:11 | division by zero: width - 4 is 0 |
            x = sqrt(-width) | 6:5 | sqrt(-4) is not a finite number |
            x = tan(90) | 6:5 | not a finite number |
            x = 1e999 | 6:5 | too large |
            fix(s) | 6:5 | no '~' |
            circle c(a) ~ width // fix(c) | 7:5 | uses a dimension |
            pick(a, 0) | 6:9 | number of a result |
            pick(a, 1.5) | 6:9 | number of a result |
            x = y // y = z + 1 // z = x * x | 6:1 | x -> y -> z -> x |
            b = interll(s, xaxis) | 6:1 | b -> b |
            format 1 | 6:1 | first statement |
            format 99 // what ? | 6:8 | in format 99 |
            distance(a, b) | 6:1 | write 'distance(a, b) = 10' to constrain it, or 'x = distance(a, b)' |
            area(a, b, origin, 5) | 6:1 | write 'area(a, b, c) = 10' |
            x = length(a) | 6:5 | length takes (segment) or (arc), not (point a) |
            x = radius() | 6:5 | radius takes (circle), not () |
            x = area(a, b) | 6:5 | three or more points, not (point a, point b) |
            x = distance(a, b, 5) | 6:5 | is a constraint, and needs a line of its own |
            x = distance(a, length(s)) | 6:5 | not (point a, number) |
            x = distance(a, orign) | 6:17 | occurs only here | origin
            x = distanse(a, b) | 6:5 | no function named distanse | distance
            x = dx(a, b) | 6:5 | dx is a constraint, and has no value |
            x = length(s) ~ 3 | 6:17 | is a measure, and takes no '~' |
            x = length(s) + x | 6:1 | x -> x |
            x = length(s) // b = polar(a, x, 30) | 6:1 | x -> b -> x; a measure is known only after its objects |
            arc k(origin, a, b) // b = polar(a, length(k), 30) | 7:1 | b -> b |
            point c ~ (length(s), 0) | 6:12 | length(s) is a measure |
            length(s) = 30 deg | 6:13 | the left side is a length, but this is an angle |
            length(s, angle(a, b, origin)) | 6:11 | needs a length here |
            length(s) > 3 | 6:11 | expected '=' between the two sides |
            length(s) = | 6:12 | expected a number or a name |
            angle(a, b, origin, -60) | 6:1 | write angle(b, a, b, origin, -60) |
            angle(a, b, origin) = 200 | 6:1 | from 0 to 180 |
            midpoint(a, xaxis) | 6:1 | (point, segment) |
            """)
    void locatesAndExplains(String text, String place, String cause, @Nullable String suggestion) {
        List<Fault> faults = failure(PREFIX + text.replace(" // ", "\n")).faults();
        assertThat(faults).hasSize(1);
        assertThat(faults.get(0).line() + ":" + faults.get(0).column()).isEqualTo(place);
        assertThat(faults.get(0).cause()).contains(cause);
        assertThat(faults.get(0).suggestion()).isEqualTo(suggestion);
    }

    @Test
    void showsSeveralInOrderWithoutTheirConsequences() {
        assertThat(failure("on(p, xaxsi)\npoint p ~ (1\nvertical(p, origin)").getMessage())
                .isEqualTo("""
                        t.gcs:1:7: xaxsi is not declared, and occurs only here
                            1 | on(p, xaxsi)
                              |       ^
                              = did you mean xaxis?
                        t.gcs:2:13: expected ',' or ')', but found the end of the line
                            2 | point p ~ (1
                              |             ^""");
    }

    @Test
    void stopsAtTheCap() {
        GcsException failure = failure("?\n".repeat(500));
        assertThat(failure.faults()).hasSize(Format.MAX_FAULTS);
        assertThat(failure.getMessage()).endsWith("stopped after 20 errors");
    }

    @Test
    void cannotSteerATerminal() {
        assertThat(failure("x = \u001b[2J \u009b \u202e\u0007").getMessage())
                .contains("U+001B")
                .doesNotContain("\u001b", "\u009b", "\u202e", "\u0007");
    }

    @Test
    void refusesWhatPassesALimitInAShortMessage() {
        Map<String, String> texts = Map.of(
                "nested deeper", "x = " + "(".repeat(100_000) + "1",
                "limit of 200", "x = " + "-".repeat(100_000) + "1",
                "chains more", "unknown t\nx = t" + " * t".repeat(5000),
                "at most 200 characters", "point " + "p".repeat(201),
                "line is longer", "#".repeat(Format.MAX_LINE_LENGTH + 1),
                "3000000 lines", "\n".repeat(Format.MAX_LINES + 1));
        texts.forEach((cause, text) ->
                assertThat(failure(text).getMessage()).contains(cause).hasSizeLessThan(500));
    }

    @Test
    void suggestsOnlyWhatIsNear() {
        List<String> words = List.of("radius", "ratio", "a");
        assertThat(Spelling.nearest("raduis", words)).isEqualTo("radius");
        assertThat(Spelling.nearest("A", words)).isEqualTo("a");
        assertThat(Spelling.nearest("b", words)).isNull();
        assertThat(Spelling.nearest("tangent", words)).isNull();
    }
}
