package trammel.format.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.format.freecad.Fixtures.COINCIDENT;
import static trammel.format.freecad.Fixtures.ON;
import static trammel.format.freecad.Fixtures.RADIUS;
import static trammel.format.freecad.Fixtures.TANGENT;
import static trammel.format.freecad.Fixtures.circle;
import static trammel.format.freecad.Fixtures.constraint;
import static trammel.format.freecad.Fixtures.document;
import static trammel.format.freecad.Fixtures.geometry;
import static trammel.format.freecad.Fixtures.lines;
import static trammel.format.freecad.Fixtures.links;
import static trammel.format.freecad.Fixtures.marked;
import static trammel.format.freecad.Fixtures.point;
import static trammel.format.freecad.Fixtures.read;
import static trammel.format.freecad.Fixtures.segment;
import static trammel.format.freecad.Fixtures.sketch;
import static trammel.format.freecad.Fixtures.zip;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.Figure;
import trammel.Sketch;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

/** What a file can hold of conics and splines beyond the sketches that {@link FreeCadCurvesTest} compares. */
class FreeCadCurveFormsTest {
    private static final String ELLIPSE =
            geometry("Ellipse", "CenterX='0' CenterY='0' MajorRadius='5' MinorRadius='3'");
    private static final String PARABOLA =
            geometry("ArcOfParabola", "CenterX='0' CenterY='0' Focal='1' StartAngle='-2' EndAngle='4'");
    private static final String HYPERBOLA = geometry(
            "ArcOfHyperbola", "CenterX='0' CenterY='0' MajorRadius='3' MinorRadius='4' StartAngle='0' EndAngle='1'");

    /** A quadratic spline on (0, 0), (2, 4) and (6, 4). Its knots are given as values and counts. */
    private static String spline(int... knots) {
        StringBuilder xml = new StringBuilder("<Geometry type='Part::GeomBSplineCurve'><BSplineCurve Degree='2'>"
                + "<Pole X='0' Y='0' Weight='1'/><Pole X='2' Y='4' Weight='1'/><Pole X='6' Y='4' Weight='1'/>\n");
        for (int i = 0; i < knots.length; i += 2) {
            xml.append("<Knot Value='%s' Mult='%s'/>".formatted(knots[i], knots[i + 1]));
        }
        return xml + "</BSplineCurve></Geometry>\n";
    }

    private static String alignment(int kind, int index, int helper, int curve) {
        return marked(
                constraint(15, 0, helper, 0, curve, 0),
                "InternalAlignmentType='%s' InternalAlignmentIndex='%s'".formatted(kind, index));
    }

    private static Figure solved(ImportedSketch sketch, Map<String, Double> values) {
        return Sketch.parse(sketch.text()).compile().solve(values).figure();
    }

    private static void assertAt(Figure figure, String point, double x, double y) {
        assertThat(new double[] {figure.point(point).x(), figure.point(point).y()})
                .containsExactly(new double[] {x, y}, within(1e-9));
    }

    @Test
    void aReversedParabolaStartsAtItsLastParameter() {
        Figure figure = solved(read(sketch(PARABOLA.replace("Focal", "NormalZ='-1' Focal"), "")), Map.of());

        assertAt(figure, "g1_focus", -1, 0);
        assertAt(figure, "g1_start", -4, 4);
        assertAt(figure, "g1_end", -1, -2);
    }

    @Test
    void aHyperbolasMinorAxisStandsAtItsVertex() {
        String constraints = alignment(6, -1, 1, 0) + constraint(17, 0, 0, 0);
        Figure figure = solved(read(sketch(HYPERBOLA + segment(3.1, -4.2, 2.9, 3.8), constraints)), Map.of());

        assertAt(figure, "g2_start", 3, -4);
        assertAt(figure, "g2_end", 3, 4);
    }

    @Test
    void anUnclampedSplineEndsBetweenItsPoles() {
        String unclamped = spline(0, 1, 1, 1, 2, 1, 3, 1, 4, 1, 5, 1);
        ImportedSketch sketch = read(sketch(unclamped + point(4, 4), constraint(COINCIDENT, 0, 0, 2, 1, 1)));

        assertThat(lines(sketch)).contains("construction point g1_end ~ (4, 4)", "on(g1_end, g1, 3)");
    }

    @Test
    void equalWeightsTakeTheSizeOfTheirCircles() {
        String constraints = alignment(9, 1, 1, 0) + constraint(RADIUS, 2, 1, 0);
        ImportedSketch sketch = read(sketch(spline(0, 3, 1, 3) + circle(2, 4, 2), constraints));

        assertThat(lines(sketch)).contains("unknown g1_w1 ~ 2", "coincident(g2_centre, g1_p2)", "radius(g2, g1_w2)");
        assertThat(solved(sketch, Map.of("d2", 3.0)).value("g1_w2")).isCloseTo(3, within(1e-9));
    }

    @Test
    void aClosedSplineCanTouchItself() {
        ImportedSketch sketch = read(
                sketch(spline(0, 3, 1, 3).replace("X='6' Y='4'", "X='0' Y='0'"), constraint(TANGENT, 0, 0, 2, 0, 1)));
        assertThat(lines(sketch)).endsWith("parallel(g1_p2_to_g1_end, g1_start_to_g1_p2)");
    }

    @Test
    void polesOnOneSpotGiveNoDirectionAndNoCurve() {
        String doubled = spline(0, 3, 1, 3).replace("X='2' Y='4'", "X='0' Y='0'");
        String dot = doubled.replace("X='6' Y='4'", "X='0' Y='0'");
        ImportedSketch sketch = read(sketch(doubled + segment(-3, -2, 0, 0) + dot, constraint(TANGENT, 0, 0, 1, 1, 2)));

        assertThat(sketch.warnings())
                .anyMatch(warning -> warning.startsWith("g3 is a B-spline of no length"))
                .contains("constraint 1 is left out: g1 has two poles at g1_start, and no direction there");
        assertAt(solved(sketch, Map.of()), "g2_end", 0, 0);
    }

    @Test
    void aSplineThatMakesNoSenseIsLeftOut() {
        assertThat(read(sketch(spline(0, 3, 1, 2), "")).warnings())
                .singleElement()
                .asString()
                .startsWith("g1 is a B-spline whose degree, knots or weights do not fit");
    }

    @Test
    void whatFreeCadIgnoresIsLeftOut() {
        String constraints = constraint(TANGENT, 0, 0, 0, 1, 0)
                + constraint(TANGENT, 0, 2, 0, 3, 0)
                + constraint(10, 0, 3, 0, 0, 0)
                + constraint(12, 0, 0, 0, 2, 0)
                + constraint(6, 1, 3, 1, 0, 0)
                + alignment(5, -1, 3, 0);
        assertThat(read(sketch(ELLIPSE + circle(9, 0, 4) + HYPERBOLA + segment(3, 0, 3, 4), constraints))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("constraints 1, 2, 3, 4, 5, 6 are left out: malformed");
    }

    /** Each row is a curve of a solid, its range, and a point of the projection with its place. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 0 0 0  0.8 0 0.6  0.6 0 -0.8  0 1 0  5   | 0 6.283185307179586 | e1_major  | 0   | 5
            2 0 0 0  0.8 0 0.6  0.6 0 -0.8  0 1 0  5   | 0 2                 | e1_start  | 3   | 0
            3 1 1 9  0 0 1  0 1 0  -1 0 0  5 2         | 0 1                 | e1_minor  | -1  | 1
            4 0 0 0  0 0.8 0.6  1 0 0  0 0.6 -0.8  5   | 0 1                 | e1_focus  | 1.8 | 0
            5 0 0 0  0 0.8 0.6  1 0 0  0 0.6 -0.8  2 5 | 0 1                 | e1_minor  | 0   | 3
            6 1 2  0 0 0 1  4 4 0 3  8 0 5 1           | 0.5 1               | e1_end    | 8   | 0
            """)
    void curvedEdgesOfASolidAreProjected(String curve, String range, String point, double x, double y) {
        assertAt(solved(linked(curve, range, sketch("", "")), Map.of()), point, x, y);
    }

    @Test
    void anEdgeMayUseAStretchOfItsSpline() {
        ImportedSketch sketch = linked(
                "7 1 0 2 3 2  0 0 0 1  4 4 0 3  8 0 5 1  0 3  1 3",
                "0.5 1",
                sketch(point(4, 3), constraint(COINCIDENT, 0, 0, 1, -3, 1)));

        assertThat(lines(sketch)).contains("fix(e1_start)", "coincident(g1, e1_start)");
        assertAt(solved(sketch, Map.of()), "e1_start", 4, 3);
    }

    @ParameterizedTest
    @CsvSource({"3, 'on(g1, e1)'", "3.1, fix(g1)"})
    void aLinkedEllipseIsUsedOnlyIfTheSketchAgrees(double y, String last) {
        String properties = sketch(point(0, y), constraint(ON, 0, 0, 1, -3, 0));
        assertThat(lines(linked("3 0 0 0  0 0 1  1 0 0  0 1 0  5 3", "0 3", properties)))
                .endsWith(last);
    }

    @Test
    void whatNeedsAnotherKindOfEdgeIsHeld() {
        String properties = sketch(segment(0, 0, 0, 3), constraint(4, 0, 0, 0, -3, 0));
        assertThat(lines(linked("6 0 1  1 0 0  1 5 0", "0 1", properties))).endsWith("angle(xaxis, g1, 90)");
    }

    @Test
    void damagedCurvesGiveASketchOrAClearError() {
        StringBuilder constraints = new StringBuilder();
        for (int kind = 1; kind < 12; kind++) {
            int curve = kind < 5 ? 0 : kind < 8 ? 1 : kind == 8 || kind == 11 ? 2 : 3;
            constraints.append(alignment(kind, 1, 4 + kind % 3, curve));
            constraints.append(constraint(kind % 2 == 0 ? TANGENT : 9, 1, 4, 0, kind % 4, 0, kind % 4, 1));
            constraints.append(constraint(TANGENT, 0, kind % 4, 2, 3, kind % 3));
        }
        String figure = ELLIPSE + HYPERBOLA + PARABOLA + spline(0, 3, 1, 3) + circle(2, 4, 1) + point(4, 0);
        String xml = document(sketch(figure + segment(-5, 0, 5, 0), constraints.toString()));
        Mutator mutator = new Mutator(3);
        int read = 0;
        for (int i = 0; i < 300; i++) {
            byte[] file = zip("Document.xml", mutator.mutate(xml));
            read += Mutator.survives("f", () -> FreeCadReader.read(file, "f")) ? 1 : 0;
        }
        assertThat(read).isGreaterThan(100);
    }

    private static ImportedSketch linked(String curve, String range, String properties) {
        String solid =
                "Locations 0 Curves 1 %s TShapes 1 Ed 1e-07 1 1 0  1 1 0 %s 0 0101000 * +1 0".formatted(curve, range);
        byte[] file = zip("Document.xml", document(properties + links("Edge1")), "Pad.brp", solid);
        return FreeCadReader.read(file, "part.FCStd").get(0);
    }
}
