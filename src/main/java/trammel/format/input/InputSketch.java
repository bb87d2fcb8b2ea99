package trammel.format.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.ImportedSketch;
import trammel.format.gcs.Source;

/** One problem of a file, not parsed yet: a whole {@code .gcs} file, or one sketch of a CAD file. */
public final class InputSketch {
    private final InputFile file;
    private final int index;
    private final @Nullable ImportedSketch imported;
    private final Source source;
    private volatile @Nullable Map<String, String> keys;

    InputSketch(InputFile file, Source source) {
        this.file = file;
        this.index = 0;
        this.imported = null;
        this.source = source;
    }

    InputSketch(InputFile file, int index, ImportedSketch imported) {
        this.file = file;
        this.index = index;
        this.imported = imported;
        this.source = Source.of(file.name() + "[" + imported.name() + "]", imported.text());
    }

    /** The path as it was given. */
    public String file() {
        return file.name();
    }

    /** The file that it is part of. */
    public InputFile input() {
        return file;
    }

    int index() {
        return index;
    }

    /** For a sketch of a CAD file, the document's key for each of its dimensions, by name. */
    public Map<String, String> keys() {
        Map<String, String> known = keys;
        if (known == null) {
            known = imported == null ? Map.of() : file.document().keys(index);
            keys = known;
        }
        return known;
    }

    /** Of values by their keys in the document, those that it has, by its names for them. */
    public Map<String, Double> values(Map<String, Double> byKey) {
        Map<String, Double> values = new LinkedHashMap<>();
        keys().forEach((name, key) -> {
            Double value = byKey.get(key);
            if (value != null) {
                values.put(name, value);
            }
        });
        return values;
    }

    /** What its text takes as fixed, although setting the values at these keys may move it. */
    public List<String> cautions(Map<String, Double> byKey) {
        return imported == null || byKey.isEmpty() ? List.of() : file.document().cautions(index, byKey);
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
