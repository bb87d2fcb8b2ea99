package trammel.format.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static trammel.format.freecad.Fixtures.COINCIDENT;
import static trammel.format.freecad.Fixtures.DISTANCE;
import static trammel.format.freecad.Fixtures.DISTANCE_X;
import static trammel.format.freecad.Fixtures.RADIUS;
import static trammel.format.freecad.Fixtures.arc;
import static trammel.format.freecad.Fixtures.circle;
import static trammel.format.freecad.Fixtures.constraint;
import static trammel.format.freecad.Fixtures.lines;
import static trammel.format.freecad.Fixtures.marked;
import static trammel.format.freecad.Fixtures.point;
import static trammel.format.freecad.Fixtures.property;
import static trammel.format.freecad.Fixtures.read;
import static trammel.format.freecad.Fixtures.segment;
import static trammel.format.freecad.Fixtures.sketch;
import static trammel.format.freecad.Fixtures.with;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.format.cad.ImportedSketch;

class FreeCadSketchTest {
    private static final String FIGURE =
            segment(0, 5, 9, 5) + segment(0, 5, 0, 9) + circle(0, 0, 5) + arc(0, 8, 3, -Math.PI / 2, 0) + point(7, 7);

    /** Each row is a type, a value, the references, and the statements that end the text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
             1 | 0  | 0 1 -1 1     | coincident(g1_start, origin)
             1 | 0  | 4 1 2 3      | coincident(g5, g3_centre)
             2 | 0  | 0 0          | horizontal(g1)
             3 | 0  | 0 1 3 3      | vertical(g1_start, g4_centre)
             4 | 0  | 1 0 -2 0     | parallel(g2, yaxis)
             5 | 0  | 0 0 1 0      | collinear(g1, g2)
             5 | 0  | 2 0 0 0      | tangent(g1, g3)
             5 | 0  | 2 0 3 0      | tangent(g3, g4)
             5 | 0  | 0 1 2 0      | tangent(g1, g3, g1_start)
             5 | 0  | 0 1 3 1      | coincident(g1_start, g4_start); tangent(g1, g4, g1_start)
             5 | 0  | 2 0 3 0 1 1  | tangent(g3, g4, g2_start)
             5 | 0  | 0 0 2 0 1 2  | perpendicular(g1, g3_centre_to_g2_end)
            10 | 0  | 0 0 1 0      | perpendicular(g1, g2)
            10 | 0  | 2 0 1 0      | perpendicular(g2, g3)
            10 | 0  | 1 1 3 1      | coincident(g2_start, g4_start); perpendicular(g2, g4, g2_start)
            10 | 0  | 1 2 4 1 -1 0 | perpendicular(g2_end_to_g5, xaxis)
             6 | 9  | 0 0          | d1 = 9; ; length(g1, d1)
             6 | 4  | 3 0          | length(g4, d1)
             6 | 9  | 0 1 0 2      | distance(g1_start, g1_end, d1)
             6 | -2 | 4 1 0 0      | d1 = -2; ; distance(g5, g1, -d1)
             6 | 4  | 1 2 2 0      | distance(g2_end, g3, d1)
             6 | 5  | 3 0 -1 0     | distance(xaxis, g4, d1)
             6 | 1  | 2 0 3 0      | distance(g3, g4, d1)
             6 | -1 | 2 0 3 0      | d1 = -1; ; distance(g3, g4, d1)
             7 | 9  | 0 0          | dx(g1_start, g1_end, d1)
             7 | 7  | 4 1          | dx(origin, g5, d1)
             8 | -2 | 4 1 0 2      | d1 = -2; ; dy(g5, g1_end, d1)
             9 | 1.570796326795 | 1 0         | a1 = 90; ; angle(xaxis, g2, a1)
             9 | 1.570796326795 | 3 0         | angle(g4_centre, g4_start, g4_centre, g4_end, a1)
             9 | 1.570796326795 | 0 0 1 0     | angle(g1, g2, a1)
             9 | 1.570796326795 | 0 2 1 2     | angle(g1, g2, a1)
             9 | -1.57079632679 | 0 1 1 2     | angle(g1, g2, a1 + 180)
             9 | 1.570796326795 | 1 0 2 0 1 1 | angle(g2, g3_centre_to_g2_start, a1 - 90)
            11 | 3  | 3 0          | radius(g4, d1)
            18 | 10 | 2 0          | diameter(g3, d1)
            19 | 5  | 2 0          | radius(g3, d1)
            12 | 0  | 2 0 3 0      | equal(g3, g4)
            13 | 0  | 1 1 2 0      | on(g2_start, g3)
            14 | 0  | 0 1 0 2 -2 0 | symmetric(g1_start, g1_end, yaxis)
            14 | 0  | 0 1 0 2 4 1  | symmetric(g1_start, g1_end, g5)
            16 | 2  | 0 1 1 1 -1 0 | angle(xaxis, g2, t1_out); equation(cos(t1_in + 180) = d1 * cos(t1_out))
            17 | 0  | 3 0          | fix(g4)
            """)
    void statesEachFormOfConstraint(int type, double value, String refs, String expected) {
        int[] numbers =
                Arrays.stream(refs.split(" ")).mapToInt(Integer::parseInt).toArray();
        ImportedSketch sketch = read(sketch(FIGURE, constraint(type, value, numbers)));

        assertThat(sketch.text()).endsWith("\n" + expected.replace("; ", "\n") + "\n");
        assertThat(sketch.warnings()).isEmpty();
    }

    @Test
    void readsTheElementListsOfVersionOnePointOne() {
        String constraint = "<Constrain Type='1' Value='0' ElementIds='0 1 -2000' ElementPositions='1 2 0'/>";
        assertThat(lines(read(sketch(FIGURE, constraint)))).contains("coincident(g1_start, g2_end)");
    }

    @Test
    void aReversedArcStartsAtItsLastAngle() {
        String reversed = arc(1, 1, 2, 0, Math.PI / 2).replace("NormalZ='1'", "NormalZ='-1'");
        assertThat(read(sketch(reversed, "")).text())
                .containsPattern("g1_start ~ \\((1|0\\.9{12}\\d*), 3\\)")
                .contains("g1_end ~ (-1, 1)");
    }

    @Test
    void anArcsAnglesCountFromItsOwnAxis() {
        String turned = arc(1, 1, 2, 0, 1).replace("Radius", "AngleXU='1.5707963267948966' Radius");
        assertThat(read(sketch(turned, "")).text()).containsPattern("g1_start ~ \\(1(\\.0{12}\\d*)?, 3\\)");
    }

    @Test
    void anArcOfAFullTurnIsACircleThroughItsEnds() {
        assertThat(lines(read(sketch(arc(0, 0, 2, 0, 2 * Math.PI), ""))))
                .contains("circle g1(g1_centre) ~ 2", "on(g1_start, g1)", "on(g1_end, g1)");
    }

    @Test
    void readsBothFormsOfTheConstructionFlag() {
        String extension = "<GeoExtensions><GeoExtension geometryModeFlags='%s'/></GeoExtensions>";
        String geometry = with(circle(0, 0, 1), "<Construction value='1'/>")
                + with(circle(0, 0, 2), extension.formatted("0010"))
                + with(circle(0, 0, 3), extension.formatted("0001"));
        assertThat(lines(read(sketch(geometry, ""))))
                .contains(
                        "construction circle g1(g1_centre) ~ 1",
                        "construction circle g2(g2_centre) ~ 2",
                        "circle g3(g3_centre) ~ 3");
    }

    @Test
    void namesWhatItDoesNotEnforce() {
        ImportedSketch sketch = read(sketch(
                FIGURE,
                marked(constraint(DISTANCE, 9, 0, 0), "Name='Seen' IsDriving='0'")
                        + marked(constraint(RADIUS, 1, 2, 0), "IsActive='0'")
                        + constraint(RADIUS, 1, 0, 0)
                        + constraint(COINCIDENT, 0, 0, 1, 77, 1)
                        + constraint(99, 0, 0, 0)
                        + constraint(RADIUS, 5, 2, 0)));

        assertThat(sketch.warnings())
                .containsExactly(
                        "constraint 1 (\"Seen\") is left out: a reference dimension only measures",
                        "constraint 2 is left out: switched off (inactive) in the sketch",
                        "constraints 3, 4 are left out: malformed, with objects that are missing or of the wrong kind",
                        "constraint 5 is left out: of a type that has no counterpart here");
        assertThat(sketch.text()).endsWith("\n\nd6 = 5\n\nradius(g3, d6)\n");
    }

    @Test
    void aHorizontalDistanceOfAnArcIsIgnoredAsInFreeCad() {
        assertThat(read(sketch(FIGURE, constraint(DISTANCE_X, 9, 3, 0))).text()).doesNotContain("dx(");
    }

    @Test
    void aBlockHoldsTheEndsOfASegmentOfNoLength() {
        assertThat(lines(read(sketch(segment(1, 1, 1, 1), constraint(17, 0, 0, 0)))))
                .endsWith("fix(g1_start)", "fix(g1_end)");
    }

    @Test
    void degenerateGeometryKeepsOnlyItsPoints() {
        ImportedSketch sketch = read(sketch(
                segment(1, 1, 1, 1) + circle(4, 4, 0),
                constraint(2, 0, 0, 0) + constraint(DISTANCE_X, 4, 1, 3) + constraint(RADIUS, 0, 1, 0)));

        assertThat(lines(sketch))
                .contains("horizontal(g1_start, g1_end)", "dx(origin, g2_centre, d2)")
                .noneMatch(line -> line.matches("(segment|circle|radius).*"));
        assertThat(sketch.warnings()).hasSize(3).contains("constraint 3 is left out: g2 is a circle of no radius");
    }

    @Test
    void aUsersNameWinsOverANumberedOne() {
        String constraints = constraint(DISTANCE, 9, 0, 0) + marked(constraint(DISTANCE, 4, 1, 0), "Name='d1'");
        assertThat(lines(read(sketch(FIGURE, constraints)))).contains("length(g1, d1_2)", "length(g2, d1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Constraints[0] / 3                        | 3    | my_width / 3
            Sketch.Constraints.<<my width>> - 0.5 cm  | 4    | my_width - 5
            .Constraints[0] * sin(30°)                | 4.5  | 0.49999999999999994 * my_width
            -2 ^ 2 + 2 ^ 3 ^ 2                        | 68   | 68
            hypot(3; 4) + max(1; 2; 3)                | 8    | 8
            (1ft - 4.8mm) / 100                       | 3    | 3
            """)
    void carriesExpressionsOver(String expression, double value, String expected) {
        ImportedSketch sketch = withExpression(expression, value);
        assertThat(lines(sketch)).contains("d2 = " + expected);
        assertThat(sketch.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Spreadsheet.r             | reads an object "Spreadsheet" that the document does not have
            Other#Sketch.Length / 3   | reads another document, "Other"
            Constraints[0]            | gives another value than the document was saved with
            Constraints[1]            | has a cycle: Sketch.Constraints[1] needs Sketch.Constraints[1]
            0 / 0                     | has a part that is not a finite number
            min(1 / 0; 3)             | has a part that is not a finite number
            gamma(3.2)                | uses the unknown function gamma
            1 + * 2                   | cannot be read from character 5 on
            """)
    void keepsTheSavedValueOfOtherExpressions(String expression, String reason) {
        ImportedSketch sketch = withExpression(expression, 3);
        assertThat(lines(sketch)).contains("d2 = 3");
        assertThat(sketch.warnings()).singleElement().asString().endsWith(reason);
    }

    @Test
    void refusesAnExpressionThatNestsTooDeep() {
        assertThat(withExpression("(".repeat(900) + 3 + ")".repeat(900), 3).warnings())
                .singleElement()
                .asString()
                .endsWith("nests deeper than the limit of 64");
    }

    private static ImportedSketch withExpression(String expression, double value) {
        String constraints = marked(constraint(DISTANCE, 9, 0, 0), "Name='my width'") + constraint(RADIUS, value, 2, 0);
        String engine =
                "<Expression path='Constraints[1]' expression='%s'/>".formatted(expression.replace("<", "&lt;"));
        return read(sketch(FIGURE, constraints) + property("ExpressionEngine", "ExpressionEngine", engine));
    }
}
