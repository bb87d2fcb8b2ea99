package trammel.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.format.file.AtomicFile;
import trammel.format.gcs.Fault;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.model.Figure;

/** The explorer, the text being typed, and the file. No change on one side overwrites unsaved work on another. */
final class Workspace {
    private final Subject subject;
    private final Disk disk;
    private final boolean openedWithAMove;
    private Explorer explorer;
    private @Nullable FaultyText faulty;

    /** A faulty text that undo has set aside, for redo. */
    private @Nullable FaultyText undone;

    /** A faulty text that loading the file has displaced, for undo. */
    private @Nullable FaultyText displaced;

    private @Nullable Downloaded downloaded;
    private int loads;

    /** The base before the last load, on which typing that crossed the load still rests. */
    private String formerBase = "";

    private record Downloaded(String text, int figureHash) {}

    Workspace(Subject subject) {
        this.subject = subject;
        this.disk = new Disk(subject);
        this.explorer = Explorer.open(named(""), subject.file());
        this.faulty = FaultyText.ifFaulty(
                subject.first().text(), () -> explorer = Explorer.open(subject.first(), subject.file()));
        explorer.finish();
        this.openedWithAMove = explorer.canUndo();
        disk.glance();
    }

    private Source named(String text) {
        return Source.of(subject.first().name(), text);
    }

    Subject subject() {
        return subject;
    }

    Explorer explorer() {
        return explorer;
    }

    /** The explorer, for a change to its text. Refused while the text has errors, as one of the two would be lost. */
    Explorer forEditing() {
        if (faulty != null) {
            throw Rejection.impossible("The text has errors. Put them right, or undo, first.");
        }
        undone = null;
        displaced = null;
        return explorer;
    }

    /** The whole figure if the branch has one, and otherwise the sketch. */
    Figure figureOrSketch() {
        return Objects.requireNonNullElseGet(explorer.figure(), explorer::sketch);
    }

    String text() {
        return faulty != null ? faulty.text() : explorer.source().text();
    }

    List<Fault> faults() {
        return faulty == null ? List.of() : faulty.faults();
    }

    int loads() {
        return loads;
    }

    /** @param loadsSeen {@link #loads()} as of the text that the user started from */
    void type(String typed, int loadsSeen) {
        if (loadsSeen != loads) {
            disk.rebase(formerBase);
        }
        // A text area knows only line feeds.
        String text = disk.base().contains("\r\n") ? typed.replace("\r\n", "\n").replace("\n", "\r\n") : typed;
        undone = null;
        displaced = null;
        // Held first, so that it outlasts a compilation that is cut short.
        faulty = new FaultyText(text, List.of(new Fault("", 0, 0, "", "this text could not be solved", null)));
        faulty = FaultyText.ifFaulty(text, () -> explorer.replaceText(text));
    }

    boolean canUndo() {
        return faulty != null || displaced != null || userHasMoved();
    }

    /** The page opens on the finished figure, and the move that got it there is not the user's to undo. */
    private boolean userHasMoved() {
        if (!openedWithAMove || !explorer.canUndo()) {
            return explorer.canUndo();
        }
        explorer.undo();
        boolean more = explorer.canUndo();
        explorer.redo();
        return more;
    }

    boolean canRedo() {
        return faulty == null && (undone != null || explorer.canRedo());
    }

    void undo() {
        if (!canUndo()) {
            throw Rejection.impossible("There is nothing to undo.");
        } else if (displaced != null) {
            faulty = displaced;
            displaced = null;
        } else if (faulty != null) {
            undone = faulty;
            faulty = null;
        } else {
            explorer.undo();
        }
    }

    void redo() {
        if (!canRedo()) {
            throw Rejection.impossible("There is nothing to redo.");
        } else if (undone != null) {
            faulty = undone;
            undone = null;
        } else {
            explorer.redo();
        }
    }

    boolean isUnsaved() {
        boolean differs = faulty != null
                ? !faulty.text().equals(disk.base())
                : explorer.isDirty() || !explorer.savedText().equals(disk.base());
        return disk.isGone()
                || (differs && (subject.writable() || !asDownloaded().equals(downloaded)));
    }

    private Downloaded asDownloaded() {
        return new Downloaded(text(), Arrays.hashCode(figureOrSketch().numbers()));
    }

    /** Whether the file holds something that was not loaded, for the sake of unsaved work. */
    boolean clashes() {
        return disk.hasChanged();
    }

    /** Loads a changed file unless that would lose work, and tells whether there is news for the page. */
    boolean poll() {
        boolean clashed = clashes();
        boolean gone = disk.isGone();
        disk.glance();
        if (clashes() && disk.isReadable() && !isUnsaved()) {
            reload();
            return true;
        }
        return clashed != clashes() || gone != disk.isGone();
    }

    void reload() {
        disk.look();
        String text = disk.content();
        FaultyText before = isUnsaved() ? faulty : null;
        faulty = FaultyText.ifFaulty(text, () -> explorer.reload(named(text)));
        displaced = before;
        undone = null;
        formerBase = disk.base();
        disk.rebase(text);
        loads++;
    }

    /** Saves, unless another program has changed the file and {@code overwrite} is not given. Says what it did. */
    String save(boolean overwrite) {
        Path file = subject.file();
        if (file == null || !subject.writable()) {
            throw Rejection.impossible("This sketch has no file that can be written. Download it instead.");
        }
        disk.look();
        if (clashes() && !overwrite) {
            return "Not saved: the file has changed on disk.";
        }
        try {
            if (faulty != null) {
                AtomicFile.write(file, faulty.text());
                disk.rebase(faulty.text());
                return "Saved as typed, with its errors.";
            }
            boolean reopens = explorer.save(file);
            disk.rebase(explorer.savedText());
            return reopens || explorer.figure() == null ? "Saved." : "Saved, but the file reopens on another figure.";
        } catch (IOException e) {
            throw Rejection.impossible(String.valueOf(e.getMessage()));
        }
    }

    /** The text that saving would write. */
    String download() {
        Source source = explorer.source();
        String text = faulty != null
                ? faulty.text()
                : Redraw.text(source, GcsReader.read(source), figureOrSketch(), Map.of());
        downloaded = asDownloaded();
        return text;
    }
}
