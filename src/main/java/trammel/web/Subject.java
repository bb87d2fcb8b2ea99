package trammel.web;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.format.gcs.Source;
import trammel.format.input.InputSketch;

/**
 * What the page is opened on.
 *
 * @param title what the page calls it; empty if it has no name
 * @param first its text at the start
 * @param file the one file that is watched, and read again when it changes; it need not exist yet
 * @param writable whether saving writes that file; if not, the page offers a download
 * @param reader reads the file's present text, or throws with the reason for the user
 * @param document the CAD document that it is a sketch of, if any
 */
public record Subject(
        String title,
        Source first,
        @Nullable Path file,
        boolean writable,
        Supplier<Source> reader,
        @Nullable Document document) {
    /**
     * A CAD file.
     *
     * @param format its extension, without the dot
     * @param sketch reads the sketch as the document has it now
     */
    public record Document(String format, Supplier<InputSketch> sketch) {}

    /** A text that is no part of a CAD document. */
    public Subject(String title, Source first, @Nullable Path file, boolean writable, Supplier<Source> reader) {
        this(title, first, file, writable, reader, null);
    }

    /** The extension of its CAD document; empty if it has none. */
    String cadFormat() {
        return document == null ? "" : document.format();
    }

    /** A text that has no file. */
    public static Subject of(Source text) {
        return new Subject("", text, null, false, () -> text);
    }
}
