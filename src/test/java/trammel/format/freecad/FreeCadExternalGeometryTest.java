package trammel.format.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static trammel.format.freecad.Fixtures.COINCIDENT;
import static trammel.format.freecad.Fixtures.DISTANCE_X;
import static trammel.format.freecad.Fixtures.EQUAL;
import static trammel.format.freecad.Fixtures.ON;
import static trammel.format.freecad.Fixtures.SOLID;
import static trammel.format.freecad.Fixtures.arc;
import static trammel.format.freecad.Fixtures.circle;
import static trammel.format.freecad.Fixtures.constraint;
import static trammel.format.freecad.Fixtures.document;
import static trammel.format.freecad.Fixtures.lines;
import static trammel.format.freecad.Fixtures.links;
import static trammel.format.freecad.Fixtures.point;
import static trammel.format.freecad.Fixtures.property;
import static trammel.format.freecad.Fixtures.read;
import static trammel.format.freecad.Fixtures.segment;
import static trammel.format.freecad.Fixtures.sketch;
import static trammel.format.freecad.Fixtures.with;
import static trammel.format.freecad.Fixtures.zip;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.format.cad.ImportedSketch;

class FreeCadExternalGeometryTest {
    private static final String AXES = segment(0, 0, 1, 0) + segment(0, 0, 0, 1);
    private static final String PLACEMENT = "<Property name='Placement'>"
            + "<PropertyPlacement Px='100' Py='0' Pz='0' Q0='%s' Q1='0' Q2='0' Q3='1'/></Property>";

    @Test
    void savedGeometryIsFixed() {
        String defining = with(circle(1, 1, 2), "<GeoExtensions><GeoExtension Flags='1'/></GeoExtensions>");
        String saved = AXES + segment(0, 3, 8, 3).replace("<Geometry", "<Geometry ref='Pad.Edge2'") + defining;
        ImportedSketch sketch = read(
                sketch(point(2, 3), constraint(ON, 0, 0, 1, -3, 0)) + property("ExternalGeo", "GeometryList", saved));

        assertThat(lines(sketch))
                .contains("construction segment e1(e1_start, e1_end)", "circle e2(e2_centre) ~ 2")
                .endsWith("fix(e1)", "fix(e2)", "on(g1, e1)");
        assertThat(sketch.warnings()).singleElement().asString().endsWith("e1 (Pad.Edge2), e2");
    }

    /** A quarter circle about (1, 1). Its angles count from the x axis, or from the y axis if its normal was noisy. */
    private static String savedQuarter(String child) {
        String quarter = arc(1, 1, 2, 0, Math.PI / 2).replace("Radius", "AngleXU='-1.5707963267948966' Radius");
        return property("ExternalGeo", "GeometryList", AXES + with(quarter, child));
    }

    @Test
    void theConstraintsTellWhereASavedArcsAnglesCountFrom() {
        String joint = constraint(COINCIDENT, 0, 0, 1, -3, 1);

        assertThat(read(sketch(point(3, 1), joint) + savedQuarter("")).text()).contains("e1_start ~ (3, 1");
        assertThat(read(sketch(point(1, -1), joint) + savedQuarter("")).text())
                .containsPattern("e1_start ~ \\(1.*, -1");
    }

    @Test
    void theSolidTellsItForAnArcOfTheProfile() {
        String defining = savedQuarter("<GeoExtensions><GeoExtension Flags='1'/></GeoExtensions>");
        assertThat(read(sketch("", "") + defining + links("Edge3") + PLACEMENT.formatted(0))
                        .text())
                .contains("e1_start ~ (3, 1");
    }

    @Test
    void linksAreLookedUpInTheSavedSolid() {
        ImportedSketch sketch =
                read(sketch(circle(6, 3, 2), constraint(DISTANCE_X, 2, 0, 3, -3, 2) + constraint(EQUAL, 0, 0, 0, -4, 0))
                        + links("Edge2", "Edge3", "Vertex2")
                        + PLACEMENT.formatted(0));

        assertThat(lines(sketch))
                .contains(
                        "construction point e1_start ~ (0, 3)",
                        "construction point e1_end ~ (8, 3)",
                        "construction point e2_start ~ (3, 1)",
                        "construction arc e2(e2_centre, e2_start, e2_end)",
                        "construction point e3 ~ (8, 0)")
                .endsWith("fix(e1)", "fix(e2)", "fix(e3)", "dx(g1_centre, e1_end, d1)", "equal(g1, e2)");
    }

    @Test
    void anArcSeenEdgeOnIsASegment() {
        ImportedSketch sketch =
                read(sketch(point(9, 5), constraint(ON, 0, 0, 1, -3, 0)) + links("Edge3") + PLACEMENT.formatted(1));
        assertThat(lines(sketch)).contains("construction segment e1(e1_start, e1_end)", "on(g1, e1)");
    }

    @Test
    void aFaceThatStandsSquareToTheSketchIsALine() {
        String solid = SOLID.replace("TShapes 6", "TShapes 7")
                .replace("+6 0 -5 0 *", "+7 0 -6 0 *")
                .replace("Co 1100000 +4 0 -4 0 +4 3 +3 0 +2 0 *", "Wi 0101100 +4 0 * Fa 0 1e-07 1 0 0101000 +2 0 *");
        String angle = constraint(9, Math.PI / 2, -3, 0, 0, 0);
        String xml = document(sketch(segment(0, 2, 0, 5), angle) + links("Face1") + PLACEMENT.formatted(1));
        ImportedSketch sketch = FreeCadReader.read(zip("Document.xml", xml, "Pad.brp", solid), "part.FCStd")
                .get(0);

        assertThat(sketch.text())
                .containsPattern("line e1 ~ \\(.*, 5\\) \\(.*, 5\\)")
                .endsWith("angle(e1, g1, a1)\n");
    }

    /** The datum is at (3, 4, 5), with its third axis along x. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PartDesign::Point | point e1 ~ (3, 4)
            PartDesign::Line  | line e1 ~ (3, 4) (4, 4)
            PartDesign::Plane | line e1 ~ (3, 4) (3, 3)
            App::Plane        | line e1 ~ (3, 4) (3, 3)
            """)
    void aDatumIsItsPlacement(String type, String expected) {
        String xml = document(sketch(point(0, 0), "") + links(""))
                .replace("PartDesign::Pad", type)
                .replace(
                        "<Property name='Shape'><Part file='Pad.brp'/>",
                        "<Property name='Placement'><PropertyPlacement Px='3' Py='4' Pz='5' Q0='0' Q1='1' Q2='0' Q3='1'/>");
        assertThat(lines(Fixtures.readAll(xml).get(0))).contains("construction " + expected);
    }

    @Test
    void anEdgeThatContradictsTheSketchIsNotUsed() {
        ImportedSketch sketch =
                read(sketch(point(2, 4), constraint(ON, 0, 0, 1, -3, 0)) + links("Edge2") + PLACEMENT.formatted(0));

        assertThat(lines(sketch)).endsWith("point g1 ~ (2, 4)", "", "fix(g1)");
        assertThat(sketch.warnings())
                .contains("constraint 1 is replaced by holding the geometry where it was drawn: "
                        + "external geometry e1 (Pad.Edge2) is not available");
    }

    @Test
    void onlyWhatDependedOnMissingGeometryIsHeld() {
        String constraints = constraint(DISTANCE_X, 2, 0, 1, -3, 1)
                + constraint(4, 0, 0, 0, -3, 0)
                + constraint(EQUAL, 0, -4, 0, 1, 0)
                + constraint(COINCIDENT, 0, 1, 3, -4, 3)
                + constraint(COINCIDENT, 0, 1, 3, -3, 2);
        ImportedSketch sketch =
                read(sketch(segment(1, 2, 1, 6) + circle(3, 3, 2), constraints) + links("Edge4", "Edge9"));

        assertThat(lines(sketch))
                .endsWith("", "dx(origin, g1_start, 1)", "angle(xaxis, g1, 90)", "radius(g2, 2)", "fix(g2_centre)");
    }
}
