package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trammel.format.freecad.Fixtures.COINCIDENT;
import static trammel.format.freecad.Fixtures.DISTANCE;
import static trammel.format.freecad.Fixtures.DISTANCE_X;
import static trammel.format.freecad.Fixtures.RADIUS;
import static trammel.format.freecad.Fixtures.TANGENT;
import static trammel.format.freecad.Fixtures.circle;
import static trammel.format.freecad.Fixtures.constraint;
import static trammel.format.freecad.Fixtures.disc;
import static trammel.format.freecad.Fixtures.formulas;
import static trammel.format.freecad.Fixtures.marked;
import static trammel.format.freecad.Fixtures.object;
import static trammel.format.freecad.Fixtures.objects;
import static trammel.format.freecad.Fixtures.property;
import static trammel.format.freecad.Fixtures.sheet;
import static trammel.format.freecad.Fixtures.sketch;
import static trammel.format.freecad.Fixtures.variable;
import static trammel.format.freecad.Fixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.Unwritable;
import trammel.format.gcs.GcsReader;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.format.input.WriteBack;
import trammel.model.Figure;
import trammel.model.Problem;

class FreeCadWritingTest {
    private static final String PAD = object(
            "PartDesign::Pad",
            "Pad",
            "<Property name='Profile'><LinkSub value='Disc'/></Property>",
            "<Property name='Shape'><Part file='Pad.brp'/></Property>");

    private static InputFile open(byte[] file) {
        return InputFile.read("part.FCStd", new ByteArrayInputStream(file));
    }

    private static Written set(byte[] file, String name, double value) {
        InputFile input = open(file);
        return WriteBack.of(input, Map.of(input.values(null).key(name, ""), value), Map.of(), false);
    }

    private static Written set(String name, double value, String... objects) {
        return set(zip("Document.xml", objects(objects)), name, value);
    }

    private static String xml(Written written) {
        try {
            return new String(new Archive(written.bytes(), "").documentXml().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void onlyTheEditAndTheMarksChange(@TempDir Path folder) throws IOException {
        String unrelated = object(
                "Odd::Thing", "Thing", "<Property name='Note'><Odd a='&lt;Circle ü &#10;' b=\"1>0\"/></Property>");
        String before = "<?xml version='1.0'?>\r\n<!-- <Object name='x'/> -->"
                + objects(unrelated, sheet("wall", "=2 cm"), disc("Disc", 10, "Sheet.wall / 2"), PAD)
                        .replace("<ObjectData>", "<ObjectData><![CDATA[<Circle Radius='10.0'/>]]>");
        byte[] file = zip("first.txt", "one", "Document.xml", before, "Pad.brp", Fixtures.SOLID, "a/ü.png", "two");

        Written written = set(file, "wall", 30);

        assertThat(xml(written))
                .isEqualTo(before.replace("content='=2 cm'", "content=\"=3 cm\"")
                        .replace("CenterY='0.0' Radius='10.0'", "CenterY='0.0' Radius=\"15\"")
                        .replace("Value='10.0'", "Value=\"15\"")
                        .replaceAll("(name='(Sheet|Disc|Pad)')/>", "$1 Touched=\"1\"/>"));
        try (ZipFile archive =
                new ZipFile(Files.write(folder.resolve("new"), written.bytes()).toFile())) {
            assertThat(archive.stream().map(ZipEntry::getName))
                    .containsExactly("first.txt", "Document.xml", "Pad.brp", "a/ü.png");
            assertThat(archive.getInputStream(archive.getEntry("Pad.brp"))).hasContent(Fixtures.SOLID);
            assertThat(archive.getInputStream(archive.getEntry("Document.xml")).readAllBytes())
                    .isEqualTo(xml(written).getBytes(UTF_8));
        }
    }

    @Test
    void noEditGivesTheSameBytes() {
        byte[] file = zip("Document.xml", objects(sheet("wall", "=2 cm"), disc("Disc", 10, "Sheet.wall / 2")));
        assertThat(set(file, "wall", 20).bytes()).isEqualTo(file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =1 in          | 25.4 | 50.8 | =2 in
            =1 in          | 25.4 | 30   | =30 mm
            7              | 7    | 8.5  | 8.5
            =30°           | 30   | 45   | =45 &#176;
            =2 mm * 3 mm   | 6    | 9    | =9 mm^2
            """)
    void aCellKeepsItsUnit(String content, double saved, double value, String expected) {
        assertThat(xml(set("wall", value, sheet("wall", content), disc("Disc", saved, "Sheet.wall"))))
                .contains("content=\"" + expected + "\"");
    }

    @Test
    void aPropertyOnTheWayGetsItsNewValueAndKeepsItsFormula() {
        String vars = object(
                "App::VarSet",
                "Vars",
                variable("Count", "Integer", "<Integer value='3'/>"),
                variable("Span", "Length", "<Float value='6'/>"),
                formulas("Span", "Count * 2 mm"));
        String disc = disc("Disc", 6, "Vars.Span");
        assertThat(xml(set("Count", 5, vars, disc)))
                .contains("<Integer value=\"5\"/>", "<Float value=\"10\"/>", "Count * 2 mm", "Radius=\"10\"");
        assertThatThrownBy(() -> set("Count", 4.5, vars, disc))
                .hasMessage("Vars.Count holds only whole numbers, so not 4.5");
    }

    @ParameterizedTest
    @CsvSource({"Base.x, 5", "Rotation.Angle, 90"})
    void aPlacementThatTheSavedShapeWouldUndoIsRefused(String part, double saved) {
        String placement =
                "<Property name='Placement'><PropertyPlacement Px='5' Py='0' Pz='0' A='%s' Ox='0' Oy='0' Oz='1'/></Property>"
                        .formatted(Math.PI / 2);
        String shape = "<Property name='Shape'><Part file='Block.brp'/></Property>";
        String path = "Placement." + part;
        String name = "Block_" + path.replace('.', '_');
        String disc = disc("Disc", saved, "Block." + path);
        String bound = object("Part::Box", "Block", placement, shape, formulas("." + path, "Sheet.shift"));
        String sheet = sheet("shift", String.valueOf(saved));

        for (String block : List.of(object("Part::Box", "Block", placement, shape), bound)) {
            assertThatThrownBy(() -> set(name, 7, sheet, block, disc))
                    .isInstanceOf(Unwritable.class)
                    .hasMessageStartingWith("Block." + path + " is saved inside the object's shape");
        }
        assertThat(xml(set("shift", 7, sheet, bound, disc))).contains("Radius=\"7\"", "name='Block' Touched");
        assertThat(xml(set(name, 7, object("App::Part", "Block", placement), disc)))
                .contains("Radius=\"7\"", "name='Block' Touched");
    }

    @Test
    void aValueThatIsSetLeavesItsFormulaAndSaysSo() {
        Written written = set("size", 4, sheet("wall", "3"), disc("Disc", 3, "Sheet.wall"));
        assertThat(xml(written)).contains("<ExpressionEngine count=\"0\"></ExpressionEngine>", "content='3'");
        assertThat(written.notes())
                .contains("Disc.Constraints.size was set, so it no longer follows its expression \"Sheet.wall\"");
    }

    @Test
    void aFormulaThatFreeCadWouldComputeDifferentlyIsRefused() {
        String two = disc("Disc", 3, "Sheet.wall")
                .replace("</GeometryList>", circle(9, 0, 2) + "</GeometryList>")
                .replace("</ConstraintList>", constraint(RADIUS, 2, 1, 0) + "</ConstraintList>")
                .replace(
                        "</ExpressionEngine>",
                        "<Expression path='Constraints[2]' expression='Far#Sheet.a * Sheet.wall'/></ExpressionEngine>");
        assertThatThrownBy(() -> set("wall", 4, sheet("wall", "3", "other", "1"), two))
                .hasMessageStartingWith("in Disc, d3 cannot follow its expression");
        assertThat(xml(set("other", 4, sheet("wall", "3", "other", "1"), two))).contains("content=\"4\"");
    }

    @Test
    void aSketchOnWhatMovesIsWarnedOf() {
        String[] objects = {
            sheet("wall", "3", "other", "1"),
            disc("Disc", 3, "Sheet.wall"),
            PAD,
            disc(
                    "Hole",
                    1,
                    "Pad.Shape.Area",
                    property("ExternalGeometry", "LinkSubList", "<Link obj='Pad' sub='Edge1'/>"))
        };
        assertThat(set("wall", 4, objects).notes())
                .contains(
                        "in Hole, the outside geometry from Pad is held, but may move with the edit",
                        "in Hole, size is held, but may change when FreeCAD recomputes the edit");
        assertThat(set("other", 4, objects).notes()).isEmpty();
    }

    @Test
    void aSketchWithNoFigureStopsTheWholeEdit() {
        assertThatThrownBy(() -> set(
                        "wall",
                        1,
                        sheet("wall", "3"),
                        disc("Disc", 3, "Sheet.wall"),
                        disc("Bore", 1, "Sheet.wall - 2")))
                .isInstanceOfSatisfying(
                        Unwritable.class, why -> assertThat(why.lacksFigure()).isTrue())
                .hasMessageStartingWith("the edit reaches Bore");
    }

    @Test
    void whatALeftOutConstraintHoldsMayNotMove() {
        String odd = disc("Disc", 3, "").replace("</ConstraintList>", constraint(99, 0, 0, 0) + "</ConstraintList>");
        assertThatThrownBy(() -> set("size", 4, odd))
                .hasMessage("the edit moves g1 of Disc, but constraint 3 on it was left out");
    }

    @Test
    void recordedSensesAndReferenceDimensionsFollowTheFigure() {
        String geometry = Fixtures.segment(0, 0, 8, 0) + Fixtures.arc(8, 2, 2, -Math.PI / 2, 0);
        String constraints = constraint(COINCIDENT, 0, 0, 1, -1, 1)
                + constraint(TANGENT, -Math.PI / 2, 0, 2, 1, 1)
                + marked(constraint(DISTANCE, 2, 1, 3, 0, 0), "Orientation='1'")
                + marked(constraint(DISTANCE_X, 10, 1, 2), "IsDriving='0'");
        InputSketch sketch = open(zip("Document.xml", Fixtures.document(sketch(geometry, constraints))))
                .single(null, "");
        Problem problem = GcsReader.read(sketch.source());
        double[] numbers = problem.sketch().numbers();
        Map.of("g2_centre.y", -2.0, "g2.y", -2.0, "g2_end.x", 6.0, "g2_end.y", -2.0)
                .forEach((name, value) -> numbers[problem.layout().indexOf(name)] = value);

        assertThat(xml(WriteBack.of(sketch, problem, new Figure(problem.layout(), numbers))))
                .contains("Type='5' Value=\"" + Math.PI / 2, "Orientation=\"2\"", "Type='7' Value=\"6");
    }

    @Test
    void anArchiveWithoutItsDirectoryIsReadButNotWritten() {
        byte[] whole = zip("Document.xml", objects(disc("Disc", 3, "")));
        for (int cut : List.of(1, 30)) {
            assertThatThrownBy(() -> set(Arrays.copyOf(whole, whole.length - cut), "size", 4))
                    .hasMessageStartingWith("the directory of its archive is damaged");
        }
    }
}
