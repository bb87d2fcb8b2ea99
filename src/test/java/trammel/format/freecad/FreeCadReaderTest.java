package trammel.format.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static trammel.format.freecad.Fixtures.SOLID;
import static trammel.format.freecad.Fixtures.arc;
import static trammel.format.freecad.Fixtures.circle;
import static trammel.format.freecad.Fixtures.constraint;
import static trammel.format.freecad.Fixtures.document;
import static trammel.format.freecad.Fixtures.links;
import static trammel.format.freecad.Fixtures.point;
import static trammel.format.freecad.Fixtures.property;
import static trammel.format.freecad.Fixtures.read;
import static trammel.format.freecad.Fixtures.readAll;
import static trammel.format.freecad.Fixtures.segment;
import static trammel.format.freecad.Fixtures.sketch;
import static trammel.format.freecad.Fixtures.zip;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

class FreeCadReaderTest {
    private static final String GOOD = sketch(circle(0, 0, 1), "");

    @Test
    void acceptsTheExtensionInAnyCase() {
        assertThat(List.of("a.FCStd", "a.fcstd", "A.FCSTD", "a.gcs").stream().map(FreeCadReader::accepts))
                .containsExactly(true, true, true, false);
    }

    @Test
    void oneBadSketchDoesNotStopTheOthers() {
        String label = "<Property name='Label'><String value='Top&#10;view'/></Property>";
        List<ImportedSketch> sketches = readAll(document(GOOD.replace("1.0", "wide"), GOOD + label));

        assertThat(sketches.get(0).error())
                .isEqualTo("part.FCStd: Sketch: Document.xml:3: Radius is \"wide\", which is not a number");
        assertThat(sketches.get(1).error()).isNull();
        assertThat(sketches.get(1).label()).isEqualTo("Top view");
        assertThat(sketches.get(1).text()).startsWith("# part.FCStd: Sketch1 (Top view)\npoint g1_centre ~ (0, 0)\n");
    }

    @Test
    void saysWhyAFileIsNoDocument() {
        refused(new byte[0], "the file is empty");
        refused(new byte[] {1, 2, 3}, "not a zip archive");
        refused(zip("other.txt", ""), "has no Document.xml");
        refused(Arrays.copyOf(zip("Document.xml", document(GOOD)), 90), "damaged or cut short");
        refused(zip("Document.xml", "<html/>"), "it starts with <html>");
        refused(zip("Document.xml", "<Document>\n<a></b>"), "Document.xml:2: ");
    }

    @Test
    void refusesEntitiesAndDocumentTypes() {
        refused(
                zip("Document.xml", "<!DOCTYPE Document [<!ENTITY e 'x'>]><Document>&e;</Document>"),
                "DOCTYPE is not allowed");
    }

    @Test
    void refusesWhatIsPastALimit() {
        refused(
                zip("Document.xml", " ".repeat(CadLimits.MEMBER_BYTES + 1)),
                "unpacks to more than the limit of 64 MiB");
        refused(zip("Document.xml", "<Document>" + "<a>".repeat(100)), "nest deeper than the limit of 64");
        refused(
                zip("Document.xml", document(sketch("<a/>".repeat(CadLimits.RECORDS), ""))),
                "limit of 500000 elements");
        assertThatThrownBy(() -> CadLimits.checkFileSize(CadLimits.FILE_BYTES + 1L, "big"))
                .hasMessage("big: the file is larger than the limit of 256 MiB");
    }

    @Test
    void damagedFilesGiveASketchOrAClearError() {
        StringBuilder constraints = new StringBuilder();
        for (int type = 1; type < 20; type++) {
            constraints.append(constraint(type, 2, type % 4, type % 3));
            constraints.append(constraint(type, 2, 0, type % 2, -3 - type % 2, type % 2));
            constraints.append(constraint(type, 2, 0, 1, 2, 2, 1, type % 2 * 3));
        }
        String figure = segment(0, 3, 8, 3) + circle(1, 1, 2) + arc(0, 0, 3, 0, 2) + point(8, 0);
        String engine = "<Expression path='Constraints[18]' expression='Constraints[19] ^ 1 * min(1; 2 cm)'/>";
        String xml = document(sketch(figure, constraints.toString())
                + links("Edge2", "Edge3")
                + property("ExpressionEngine", "ExpressionEngine", engine));
        Mutator mutator = new Mutator(6);
        int read = 0;
        for (int i = 0; i < 450; i++) {
            byte[] file = zip(
                    "Document.xml", i % 3 == 0 ? mutator.mutate(xml) : xml,
                    "Pad.brp", i % 3 == 1 ? mutator.mutate(SOLID) : SOLID);
            byte[] damaged = i % 3 == 2 ? mutator.mutate(file) : file;
            read += Mutator.survives("f", () -> FreeCadReader.read(damaged, "f")) ? 1 : 0;
        }
        assertThat(read).isBetween(150, 430);
    }

    private static void refused(byte[] file, String cause) {
        assertThatThrownBy(() -> FreeCadReader.read(file, "part.FCStd"))
                .isInstanceOf(CadFormatException.class)
                .hasMessageStartingWith("part.FCStd: ")
                .hasMessageContaining(cause);
    }
}
