package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.Sketch;

class CadInputTest {
    @TempDir
    Path folder;

    private Path part;

    private static String sketch(String name, String label, String radius) {
        return """
                <Object name='%s'><Properties>
                <Property name='Label'><String value='%s'/></Property>
                <Property name='Geometry'><GeometryList><Geometry type='Part::GeomCircle'>
                  <Circle CenterX='1' CenterY='2' Radius='%s'/></Geometry></GeometryList></Property>
                <Property name='Constraints'><ConstraintList>
                  <Constrain Name='bore' Type='11' Value='3' First='0' FirstPos='0'/></ConstraintList></Property>
                </Properties></Object>""".formatted(name, label, radius);
    }

    @BeforeEach
    void writeADocumentWhoseSecondSketchIsDamaged() throws IOException {
        part = folder.resolve("my part.FCSTD");
        String objects = "<Object type='Sketcher::SketchObject' name='%s'/>".repeat(3);
        String xml = "<Document><Objects>" + objects.formatted("Sketch", "Sketch001", "Sketch002")
                + "</Objects><ObjectData>" + sketch("Sketch", "Profile", "3") + sketch("Sketch001", "Bad", "wide")
                + sketch("Sketch002", "Hole", "3") + "</ObjectData></Document>";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(part))) {
            zip.putNextEntry(new ZipEntry("Document.xml"));
            zip.write(xml.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void solveAnswersForEverySketch() {
        Run run = Run.of("solve", "--json", part);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.answers())
                .extracting(answer -> answer.get("sketch") + " " + answer.get("status"))
                .containsExactly("Sketch solved", "Sketch001 invalid", "Sketch002 solved");
    }

    @Test
    void aLabelChoosesASketchEvenOnStandardInput() throws IOException {
        Run run = Run.reading(Files.readAllBytes(part), "solve", "-", "--json", "--sketch", "Hole", "--set", "bore=5");

        assertThat(run.answer()).containsEntry("sketch", "Sketch002");
        assertThat(run.numbers("circles", "g1")[2]).isEqualTo(5);
    }

    @Test
    void whatNeedsOneSketchListsThem() {
        assertThat(Run.of("plan", part).err()).contains("choose one with --sketch", "Sketch002  (Hole)");
        assertThat(Run.of("solve", part, "-o", folder.resolve("x.dxf")).err()).contains("choose one with --sketch");
        assertThat(Run.of("solve", part, "--sketch", "Nose").err()).contains("no sketch named Nose", "(Profile)");
    }

    @Test
    void importGoesPastABadSketchAndKeepsAnEditedFile() throws IOException {
        Path target = folder.resolve("new/sketches");
        Run first = Run.of("import", part, "-o", target);
        Files.writeString(target.resolve("Sketch.gcs"), "edited");
        Run second = Run.of("import", part, "-o", target);

        assertThat(first.status()).isEqualTo(2);
        assertThat(first.out().lines()).hasSize(2);
        assertThat(Run.of("solve", target.resolve("Sketch002.gcs")).status()).isZero();
        assertThat(second.err()).contains("Sketch.gcs: the file exists").doesNotContain("Sketch002.gcs");
        assertThat(target.resolve("Sketch.gcs")).hasContent("edited");
        assertThat(Run.of("import", part, "--sketch", "Profile", "-o", target, "--force")
                        .status())
                .isZero();
        assertThat(target.resolve("Sketch.gcs")).content().contains("bore = 3");
    }

    @Test
    void importedNamesStayInTheirFolderAndApart() {
        Set<String> taken = new HashSet<>();

        assertThat(ImportCommand.fileName("../a", taken)).isEqualTo("___a.gcs");
        assertThat(ImportCommand.fileName("../A", taken)).isEqualTo("___A-2.gcs");
    }

    @Test
    void theLibraryReadsTheSameFile() {
        assertThat(Sketch.namesIn(part)).containsExactly("Sketch", "Sketch001", "Sketch002");
        assertThat(Sketch.read(part, "Hole").dimensions()).containsEntry("bore", 3.0);
    }
}
