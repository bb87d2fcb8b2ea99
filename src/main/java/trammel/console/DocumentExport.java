package trammel.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.Unwritable;
import trammel.format.file.AtomicFile;
import trammel.format.input.InputSketch;
import trammel.format.input.WriteBack;
import trammel.model.Figure;

/** Writes the CAD document that a console was opened on, with the present figure. */
final class DocumentExport {
    private final @Nullable InputSketch origin;

    /** When the document last changed, as far as this console knows. */
    private @Nullable FileTime known;

    DocumentExport(@Nullable InputSketch origin) {
        this.origin = origin;
        known = changed();
    }

    /** Returns the notes for the user. */
    List<String> write(Explorer explorer, Path file) throws IOException {
        Figure figure = explorer.figure();
        if (origin == null) {
            throw new Refusal("not written: this problem does not come from a FreeCAD or SolveSpace file");
        }
        if (figure == null) {
            throw new Refusal("not written: this branch has no figure");
        }
        FileTime now = changed();
        boolean over = now != null && Files.exists(file) && Files.isSameFile(file, Path.of(origin.file()));
        if (over && !String.valueOf(now).equals(String.valueOf(known))) {
            throw new Refusal("not written: " + file + " has changed since it was read; export under another name");
        }
        try {
            origin.input().requireWritableAs(file.toString());
            Written written = WriteBack.of(origin, explorer.problem(), figure);
            AtomicFile.write(file, written.bytes());
            known = over ? changed() : known;
            return written.notes();
        } catch (Unwritable why) {
            throw new Refusal("not written: " + why.reason());
        }
    }

    private @Nullable FileTime changed() {
        try {
            return origin == null ? null : Files.getLastModifiedTime(Path.of(origin.file()));
        } catch (IOException gone) {
            return null;
        }
    }
}
