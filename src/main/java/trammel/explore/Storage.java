package trammel.explore;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.format.file.AtomicFile;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.model.Figure;

/** The file of an explorer, and what it last held. */
final class Storage {
    private @Nullable Path file;
    private State saved;
    private String text;

    Storage(State opened, @Nullable Path file) {
        this.file = file;
        this.saved = opened;
        this.text = opened.document().source().text();
    }

    @Nullable
    Path file() {
        return file;
    }

    String text() {
        return text;
    }

    boolean differsFrom(State state) {
        return !state.savesAs(saved);
    }

    void accept(State state, String written) {
        saved = state;
        text = written;
    }

    boolean save(State state, Path target) throws IOException {
        Source source = state.document().source();
        String redrawn = Redraw.text(source, GcsReader.read(source), state.shown(), Map.of());
        // Read back before writing, so that neither a fault nor an interrupt can leave a file that does not open.
        Figure reopened =
                Document.of(Source.of(source.name(), redrawn)).solver.solution().figure();
        AtomicFile.write(target, redrawn);
        file = target;
        accept(state, redrawn);
        Figure figure = state.course().figure;
        return figure != null && reopened != null && Likeness.covers(figure, reopened);
    }
}
