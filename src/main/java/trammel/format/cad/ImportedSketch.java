package trammel.format.cad;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sketch of a CAD file. Its name, label and messages are single lines that are safe to print.
 *
 * @param name its identifier within the file
 * @param label what its author called it; several sketches may share one
 * @param text the sketch in the {@code .gcs} language; only comments if there is an error
 * @param warnings what was changed or left out, each also a comment in the text
 * @param error why the sketch could not be read, or null
 */
public record ImportedSketch(
        String name,
        String label,
        String text,
        List<String> warnings,
        @Nullable String error) {
    public ImportedSketch {
        name = Literals.oneLine(name);
        label = Literals.oneLine(label);
        warnings = warnings.stream().map(Literals::oneLine).toList();
        error = error == null ? null : Literals.oneLine(error);
    }

    /** A sketch that could not be read. */
    public static ImportedSketch failed(String fileName, String name, String label, CadFormatException why) {
        String error = fileName + ": " + name + ": " + why.getMessage();
        return new ImportedSketch(name, label, "# " + Literals.oneLine(error) + "\n", List.of(), error);
    }
}
