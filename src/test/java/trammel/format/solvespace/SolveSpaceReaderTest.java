package trammel.format.solvespace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.Result;
import trammel.Sketch;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

class SolveSpaceReaderTest {
    /** Segments 40000 and 50000, circle 60000, arcs 70000 and 80000; outside, a level segment 900000, a face, a segment b00000 of length 5 that rises by 3, and an upright arc c00000. */
    private static Slvs figure(String groupFields) {
        return new Slvs(groupFields)
                .draw(11000, "", 0, 0, 8, 0)
                .draw(11000, "construction=1", 0, 0, 0, 6)
                .draw(13000, "", 3, 4, 2)
                .draw(14000, "", 8, 2, 8, 0, 10, 2)
                .draw(14000, "", 11, 2, 10, 2, 11, 1)
                .point(0x900001, 13, 8, 4)
                .point(0x900002, 13, 8, 9)
                .item("Entity", "h.v=900000 type=11000 point[0].v=900001 point[1].v=900002")
                .item("Entity", "h.v=a00000 type=5000 actPoint.z=6 actNormal.vz=1")
                .point(0xb00001, 16, 8, 8)
                .item("Entity", "h.v=b00000 type=11000 point[0].v=900001 point[1].v=b00001")
                .point(0xc00001, 2, 0, 0)
                .point(0xc00002, 0, -2, 0)
                .item(
                        "Entity",
                        "h.v=c00000 type=14000 point[0].v=10001 point[1].v=c00001 point[2].v=c00002 normal.v=10002");
    }

    @Test
    void projectsAGroupIntoItsWorkplane() {
        ImportedSketch sketch = figure("").read();

        assertThat(sketch.name()).isEqualTo("g002-profile");
        assertThat(sketch.label()).isEqualTo("profile");
        assertThat(sketch.text().lines())
                .contains(
                        "point g1_end ~ (8, 0)",
                        "construction segment g2(g2_start, g2_end)",
                        "point g3_centre ~ (3, 4)",
                        "circle g3(g3_centre) ~ 2",
                        "point g4_end ~ (10, 2)",
                        "arc g4(g4_centre, g4_start, g4_end)");
        assertThat(sketch.warnings()).isEmpty();
    }

    /** Each row is a type, its fields, and the statements that end the text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
             20 | ptA=40001 ptB=10001                    | coincident(g1_start, origin)
             30 | ptA=40002 ptB=900001 valA=4            | fix(e1); distance(g1_end, e1, d1)
             30 | ptA=40002 ptB=900001 valA=5 workplane=0 | distance(g1_end, e1, sqrt(d1^2 - 3^2))
             31 | ptA=60001 entityA=10000 valA=4         | distance(g3_centre, xaxis, d1)
             32 | ptA=60001 entityA=40000 valA=-4        | d1 = 4; ; distance(g3_centre, g1, d1)
             32 | ptA=60001 entityA=900000 valA=5 workplane=0 | distance(g3_centre, e3, sqrt(d1^2 - 3^2))
             33 | ptA=60001 entityA=a00000 valA=-2       | fix(e1); distance(g3_centre, e1, d1)
             34 | ptA=40001 ptB=60001 entityA=10002 valA=4 | dy(g1_start, g3_centre, d1)
             34 | ptA=40001 ptB=60001 entityA=900000 valA=-4 | d1 = 4; ; dy(g1_start, g3_centre, d1)
             41 | ptA=50002 entityA=30000                | on(g2_end, yaxis)
             42 | ptA=40002 entityA=900000               | fix(e1); fix(e2); on(g1_end, e3)
             43 | ptA=50002 entityA=a00000               | fix(e1); on(g2_end, e1)
             50 | entityA=40000 entityB=50000            | equal(g1, g2)
             51 | entityA=40000 entityB=50000 valA=2     | ratio(g1, g2, d1)
             52 | entityA=50000 ptA=60001 entityB=40000  | unknown t1 ~ 4; ; distance(g3_centre, g1, t1); length(g2, t1)
             53 | ptA=60001 entityA=40000 ptB=70001 entityB=50000 | distance(g4_centre, g2, t1); distance(g3_centre, g1, t1)
             54 | entityA=40000 entityB=50000 entityC=50000 entityD=40000 | angle(g1, g2, t1); angle(g1, g2, t1)
             55 | entityA=40000 entityB=70000            | unknown t1 ~ 3.141592653589793; ; length(g4, t1); length(g1, t1)
             55 | entityA=b00000 entityB=70000            | length(g4, 5)
             55 | entityA=40000 entityB=c00000           | length(g1, 9.42477796076938)
             50 | entityA=40000 entityB=b00000           | equal(g1, e3)
             50 | entityA=40000 entityB=b00000 workplane=0 | length(g1, 5)
             51 | entityA=b00000 entityB=40000 valA=2 workplane=0 | length(g1, t1); equation(d1 * t1 = 5)
             90 | entityA=60000 valA=4 workplane=10000   | diameter(g3, d1)
            120 | entityA=40000 entityB=900000 valA=90 workplane=0 | angle(g1, e3, a1)
             56 | entityA=50000 entityB=40000 valA=-2    | length(g1, t1); length(g2, t1 - d1)
             60 | ptA=40001 ptB=50002 entityA=10000      | symmetric(g1_start, g2_end, xaxis)
             61 | ptA=40001 ptB=40002                    | symmetric(g1_start, g1_end, yaxis)
             62 | ptA=50001 ptB=50002                    | symmetric(g2_start, g2_end, xaxis)
             63 | ptA=40001 ptB=40002 entityA=50000      | symmetric(g1_start, g1_end, g2)
             70 | ptA=60001 entityA=40000                | midpoint(g3_centre, g1_start, g1_end)
             70 | entityA=40000 entityB=30000            | midpoint(m1, g1_start, g1_end); on(m1, yaxis)
             80 | entityA=40000                          | horizontal(g1)
             81 | ptA=40002 ptB=70001                    | vertical(g1_end, g4_centre)
             90 | entityA=60000 valA=4                   | d1 = 4; ; diameter(g3, d1)
             90 | entityA=60000 valA=4 other=1           | d1 = 2; ; radius(g3, d1)
            100 | ptA=40002 entityA=70000                | on(g1_end, g4)
            120 | entityA=40000 entityB=50000 valA=90    | a1 = 90; ; angle(g1, g2, a1)
            120 | entityA=50000 entityB=40000 valA=90    | angle(g1, g2, a1)
            120 | entityA=40000 entityB=50000 valA=90 other=1 | angle(g2, g1, a1 + 180)
            121 | entityA=50000 entityB=10002            | fix(e1); parallel(g2, e1)
            122 | entityA=40000 entityB=50000            | perpendicular(g1, g2)
            123 | entityA=70000 entityB=50000 other=1    | perpendicular(g4_centre_to_g4_end, g2)
            125 | entityA=70000 entityB=80000 other=1    | parallel(g4_centre_to_g4_end, g5_centre_to_g5_start)
            130 | entityA=60000 entityB=70000            | equal(g3, g4)
            200 | ptA=60001                              | fix(g3_centre)
            210 | entityA=70000 entityB=80000 valA=2     | length(g5, t1); length(g4, d1 * t1)
            211 | entityA=40000 entityB=70000 valA=0.4   | length(g1, t1); length(g4, d1 * t1)
            212 | entityA=70000 entityB=80000 valA=1.5   | length(g5, t1); length(g4, t1 + d1)
            213 | entityA=40000 entityB=70000 valA=-5    | length(g1, t1); length(g4, t1 - d1)
            1000 | comment=note                          | # note
            """)
    void statesEachConstraint(int type, String fields, String expected) {
        ImportedSketch sketch = figure("").constrain(type, fields).read();

        assertThat(sketch.text()).endsWith("\n" + expected.replace("; ", "\n") + "\n");
        assertThat(sketch.warnings()).allMatch(warning -> warning.startsWith("external geometry"));
    }

    @Test
    void aDistanceAlongASegmentRunsFromItsEndToItsStart() {
        assertThat(figure("")
                        .constrain(34, "ptA=60001 ptB=50001 entityA=40000 valA=3")
                        .read()
                        .text())
                .contains("equation(((g2_start.x - g3_centre.x) * (g1_start.x - g1_end.x) + ");
    }

    @Test
    void joinedCurvesTouchAtTheirJoint() {
        Slvs file = figure("")
                .constrain(123, "entityA=70000 entityB=40000")
                .constrain(125, "entityA=70000 entityB=80000 other=1")
                .constrain(20, "ptA=70002 ptB=40002")
                .constrain(20, "ptA=80002 ptB=70003");
        assertThat(file.read().text().lines()).contains("tangent(g4, g1, g4_start)", "tangent(g4, g5, g4_end)");
    }

    @Test
    void arcsThatAreJoinedAtOtherEndsDoNotTouchThere() {
        Slvs file = figure("")
                .constrain(20, "ptA=80002 ptB=70003")
                .constrain(125, "entityA=70000 entityB=80000 other=1 other2=1");
        assertThat(file.read().text()).endsWith("parallel(g4_centre_to_g4_end, g5_centre_to_g5_end)\n");
    }

    @Test
    void aCubicsTangentActsOnItsHandle() {
        ImportedSketch sketch = figure("")
                .draw(12000, "", 0, 6, 0, 7, 2, 9, 3, 9)
                .constrain(124, "entityA=90000 entityB=40000 other=1")
                .read();

        assertThat(sketch.text())
                .contains("\nspline g6(g6_p1, g6_p2, g6_p3, g6_p4) degree 3 knots (0, 0, 0, 0, 1, 1, 1, 1)\n")
                .endsWith("parallel(g6_p4_to_g6_p3, g1)\n");
        assertThat(sketch.warnings()).isEmpty();
    }

    /** The poles are those of the Bezier curves that SolveSpace exports for these points. */
    @Test
    void aCubicPassesItsPointsAndAddsNoFreedom() {
        ImportedSketch sketch = new Slvs("")
                .draw(12000, "", 0, 0, 1, 3, 5, 4, 9, 1, 12, 5, 15, 4)
                .draw(12001, "", 0, 0, 6, 0, 3, 9)
                .read();
        Result result = Sketch.parse(sketch.text()).compile().solve();

        assertThat(result.diagnosis().dof()).isEqualTo(18);
        assertThat(Stream.of("g1_c3", "g1_c4", "g2_c1", "g2_c2", "g2_c3")
                        .map(result.figure()::point)
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray())
                .containsExactly(new double[] {17 / 3.0, 6.2, 26 / 3.0, -2.2, -3, -3, 9, -3, 3, 15}, within(1e-9));
    }

    @Test
    void aTextStaysARectangleOfItsProportions() {
        Slvs file = new Slvs("")
                .draw(15000, "", 0, 2, 0, 0, 6, 0, 6, 2)
                .constrain(20, "ptA=40002 ptB=10001")
                .constrain(81, "ptA=40001 ptB=40002")
                .constrain(30, "ptA=40001 ptB=40002 valA=3");
        Result result = Sketch.parse(file.read().text()).compile().solve();

        assertThat(result.diagnosis().dof()).isZero();
        assertThat(result.figure().point("g1_p4").x()).isCloseTo(9, within(1e-9));
    }

    /** Each row is the quaternion of a circle of radius 5 that is 3 above the origin, and what it gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            actNormal.w=1                 | distance\\(g1_start, e1, 4\\)
            actNormal.w=3 actNormal.vy=1  | e1_major ~ \\(0, 4\\.33333.*on\\(g1_start, e1\\)
            """)
    void aPointOnACircleLiesOnItsCylinder(String quaternion, String expected) {
        Slvs file = figure("")
                .point(0xd00001, 13, 0, 0)
                .item("Entity", "h.v=d00020 type=3000 " + quaternion)
                .item("Entity", "h.v=d00040 type=4000 actDistance=5")
                .item("Entity", "h.v=d00000 type=13000 point[0].v=d00001 normal.v=d00020 distance.v=d00040")
                .constrain(100, "ptA=40001 entityA=d00000");
        assertThat(file.read().text()).containsPattern("(?s)" + expected);
    }

    @Test
    void namesWhatItCannotState() {
        ImportedSketch sketch = figure("")
                .constrain(90, "entityA=60000 valA=4 reference=1")
                .constrain(50, "entityA=50000 entityB=900000 workplane=10000")
                .constrain(41, "ptA=40001 entityA=" + Slvs.PLANE)
                .constrain(777, "ptA=40001")
                .constrain(80, "entityA=60000")
                .item("Group", "h.v=3 type=5100 name=extrude")
                .item("Constraint", "h.v=99 type=30 group.v=3")
                .read();

        assertThat(sketch.text()).endsWith("\n\nlength(g2, 6)\n");
        assertThat(sketch.warnings())
                .containsExactly(
                        "elsewhere in the file, the 3D geometry and constraints of g003-extrude are left out",
                        "constraint 1 is left out: a reference dimension only measures",
                        "constraint 2 is replaced by holding the geometry where it was drawn: "
                                + "a 3D constraint that has no counterpart in the workplane",
                        "constraint 3 is left out: a 3D constraint that only acts across the workplane",
                        "constraint 4 is left out: of type 777, which is not known",
                        "constraint 5 is left out: malformed, with objects that are missing or of the wrong kind");
    }

    @ParameterizedTest
    @CsvSource({"allDimsReference=1, true", "relaxConstraints=1, false"})
    void aGroupMaySwitchConstraintsOff(String option, boolean keepsHorizontal) {
        String text = figure(option)
                .constrain(20, "ptA=40001 ptB=50001")
                .constrain(80, "entityA=40000")
                .constrain(90, "entityA=60000 valA=4")
                .read()
                .text();
        assertThat(text).contains("coincident(").doesNotContain("diameter(");
        assertThat(text.contains("horizontal(")).isEqualTo(keepsHorizontal);
    }

    @Test
    void degenerateGeometryKeepsOnlyItsPoints() {
        ImportedSketch sketch = new Slvs("")
                .draw(11000, "", 1, 1, 1, 1)
                .draw(13000, "", 5, 5, 0)
                .constrain(80, "entityA=40000")
                .read();

        assertThat(sketch.text()).doesNotContain("\nsegment", "\ncircle").endsWith("horizontal(g1_start, g1_end)\n");
        assertThat(sketch.warnings()).hasSize(2);
    }

    @Test
    void oneBadGroupDoesNotStopTheOthers() {
        byte[] file = figure("").item("Group", "h.v=3 type=5001 name=lost").bytes();
        List<ImportedSketch> sketches = SolveSpaceReader.read(file, "part.slvs");

        assertThat(sketches.get(0).error()).isNull();
        assertThat(sketches.get(1).error())
                .matches("part.slvs: g003-lost: line \\d+: it needs entity 80030000, which the file does not have");
    }

    @Test
    void lineEndingsEncodingAndCaseDoNotMatter() {
        String text = figure("").text();
        for (String other : List.of(text.replace("\n", "\r\n"), text.replace("\n", "\r"), "\uFEFF" + text)) {
            assertThat(SolveSpaceReader.read(other.getBytes(UTF_8), "part.slvs"))
                    .containsExactly(figure("").read());
        }
        assertThat(SolveSpaceReader.accepts("PART.SLVS")).isTrue();
    }

    @Test
    void saysWhyAFileCannotBeRead() {
        String start = "SolveSpaceREVa\n";
        refused("solid", "not a SolveSpace file: it does not start with SolveSpaceREVa");
        refused(start + "Group.h.v=2\nGroup.name=x", "line 3: the file is cut short: AddGroup is missing");
        refused(start + "Group.h.v=zz\nAddGroup", "line 2: h.v is \"zz\", which is not a handle");
        refused(start + "x".repeat(70_000), "line 2: the line is longer than the limit of 65536 bytes");
        refused(
                start + "Group.h.v=2\nAddGroup\nRequest.group.v=2\nAddRequest",
                "no group is drawn in a workplane, and the 3D geometry and constraints of g002 are left out");
    }

    @Test
    void damagedFilesGiveASketchOrAClearError() {
        Slvs file = figure("").draw(12000, "", 0, 6, 0, 7, 2, 9, 3, 9);
        List<String> entities = List.of("40000", "50000", "60000", "70000", "90000", "900000", "a00000", "10002");
        int[] types = {20, 30, 31, 34, 42, 51, 53, 54, 55, 60, 70, 80, 90, 100, 120, 123, 124, 125, 130, 200, 211, 213};
        for (int i = 0; i < 3 * types.length; i++) {
            file.constrain(
                    types[i % types.length],
                    "ptA=40002 ptB=900001 valA=2 entityC=40000 entityD=50000 entityA=%s entityB=%s"
                            .formatted(entities.get(i % 8), entities.get(i % 5)));
        }
        Mutator mutator = new Mutator(9);
        int read = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = i % 3 == 0
                    ? mutator.mutate(file.bytes())
                    : mutator.mutate(file.text()).getBytes(ISO_8859_1);
            read += Mutator.survives("f", () -> SolveSpaceReader.read(damaged, "f")) ? 1 : 0;
        }
        assertThat(read).isBetween(50, 290);
    }

    private static void refused(String text, String cause) {
        assertThatThrownBy(() -> SolveSpaceReader.read(text.getBytes(UTF_8), "part.slvs"))
                .isInstanceOf(CadFormatException.class)
                .hasMessage("part.slvs: " + cause);
    }
}
