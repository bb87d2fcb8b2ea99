package trammel.format.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.ImportedSketch;
import trammel.format.gcs.Source;

/** One problem of a file, not parsed yet: a whole {@code .gcs} file, or one sketch of a CAD file. */
public final class InputSketch {
    private final String file;
    private final @Nullable ImportedSketch imported;
    private final Source source;

    InputSketch(Source source) {
        this.file = source.name();
        this.imported = null;
        this.source = source;
    }

    InputSketch(String file, ImportedSketch imported) {
        this.file = file;
        this.imported = imported;
        this.source = Source.of(file + "[" + imported.name() + "]", imported.text());
    }

    /** The path as it was given. */
    public String file() {
        return file;
    }

    /** Its identifier within a CAD file; null for a {@code .gcs} file. */
    public @Nullable String name() {
        return imported == null ? null : imported.name();
    }

    /** What its author called it; null for a {@code .gcs} file. */
    public @Nullable String label() {
        return imported == null ? null : imported.label();
    }

    /** How messages cite it: the path, followed for a CAD file by the sketch's name in square brackets. */
    public String title() {
        return source.name();
    }

    /** What importing changed or left out. */
    public List<String> warnings() {
        return imported == null ? List.of() : imported.warnings();
    }

    /**
     * Its text in the language.
     *
     * @throws InputException if it is a sketch of a CAD file that could not be read
     */
    public Source source() {
        String error = imported == null ? null : imported.error();
        if (error != null) {
            throw new InputException(error);
        }
        return source;
    }
}
