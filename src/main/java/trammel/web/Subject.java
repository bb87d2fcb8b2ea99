package trammel.web;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.format.gcs.Source;

/**
 * What the page is opened on.
 *
 * @param title what the page calls it; empty if it has no name
 * @param first its text at the start
 * @param file the one file that is watched, and read again when it changes; it need not exist yet
 * @param writable whether saving writes that file; if not, the page offers a download
 * @param reader reads the file's present text, or throws with the reason for the user
 */
public record Subject(String title, Source first, @Nullable Path file, boolean writable, Supplier<Source> reader) {
    /** A text that has no file. */
    public static Subject of(Source text) {
        return new Subject("", text, null, false, () -> text);
    }
}
