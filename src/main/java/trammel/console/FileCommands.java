package trammel.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.file.AtomicFile;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.Source;
import trammel.format.input.InputFile;
import trammel.format.png.PngPicture;
import trammel.format.svg.SvgPicture;

/** The commands that write files, and the one that leaves. */
final class FileCommands {
    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;
    private final DocumentExport document;

    FileCommands(Shell shell, DocumentExport document) {
        this.document = document;
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("save [FILE]", """
                        write the problem, so that it reopens on this figure
                        Comments and layout stay as they are; the sketch moves to the figure of the present branch. \
                        The old file stays whole until the new one is complete.
                          save
                          save folded.gcs""", this::save).completing(Command.FILES),
                Command.of("export FILE", """
                        write what show draws as .svg or .png, or the CAD document with this figure
                        A sketch of a FreeCAD or SolveSpace file goes back into a copy of that file, with the values \
                        that were set. Statements that were added or deleted cannot go back.
                          export step.svg
                          export wider.FCStd""", this::export).completing(Command.FILES),
                Command.of("quit|q|exit", """
                        leave; so does Ctrl-D
                        It asks first if there are unsaved changes.
                          quit""", none -> quit()));
    }

    private void save(String text) {
        Path own = explorer.file();
        if (text.isEmpty() && own == null) {
            throw new Refusal("this problem has no file yet; name one, as in: save sketch.gcs");
        }
        Path file = text.isEmpty() && own != null ? own : withExtension(Arguments.path(text));
        if (own != null
                && file.toAbsolutePath().normalize().equals(own.toAbsolutePath().normalize())) {
            if (hasChanged(own) && !confirm(file + " has changed since it was read. Replace it?")) {
                throw new Refusal("not saved: " + file + " has changed since it was read; save under another name");
            }
        } else if (screen.isAttended() && Files.exists(file) && !confirm(file + " exists. Replace it?")) {
            throw new Refusal("not saved");
        }
        try {
            boolean reopens = explorer.save(file);
            screen.print("saved " + file);
            if (!reopens) {
                screen.print(Line.of(Style.RIVAL, "note: ")
                        .add(
                                explorer.figure() == null
                                        ? "this branch has no figure, so the file is drawn as the last figure was"
                                        : "the file does not reopen on exactly this figure"));
            }
        } catch (IOException e) {
            throw new Refusal("not saved: " + e.getMessage());
        }
    }

    private static Path withExtension(Path file) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a directory");
        }
        if (name.contains(".") && !name.toLowerCase(Locale.ROOT).endsWith(".gcs")) {
            throw new Refusal("save writes a .gcs file; export writes pictures and CAD documents");
        }
        return name.contains(".") ? file : file.resolveSibling(name + ".gcs");
    }

    private boolean hasChanged(Path file) {
        try {
            return Files.isRegularFile(file)
                    && !Source.decode("", Files.readAllBytes(file)).text().equals(explorer.savedText());
        } catch (IOException | GcsException e) {
            return true;
        }
    }

    private boolean confirm(String question) {
        return screen.ask(question + " [y/n]", "yn") == 'y';
    }

    private void export(String text) {
        Path file = Arguments.path(text);
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            if (name.endsWith(".svg")) {
                AtomicFile.write(file, SvgPicture.of(shell.pictures.scene(), shell.pictures.title()));
            } else if (name.endsWith(".png")) {
                AtomicFile.write(file, PngPicture.of(shell.pictures.scene(), shell.pictures.title()));
            } else if (InputFile.isCadName(name)) {
                if (screen.isAttended() && Files.exists(file) && !confirm(file + " exists. Replace it?")) {
                    throw new Refusal("not written");
                }
                document.write(explorer, file)
                        .forEach(note ->
                                screen.print(Line.of(Style.RIVAL, "note: ").add(note)));
            } else {
                throw new Refusal("export writes .svg, .png, .FCStd or .slvs; save writes .gcs");
            }
        } catch (IOException e) {
            throw new Refusal("not written: " + e.getMessage());
        }
        screen.print("wrote " + file);
    }

    private void quit() {
        if (explorer.isDirty() && screen.isAttended()) {
            Path file = explorer.file();
            char answer = file == null
                    ? screen.ask("There are unsaved changes, and no file. Discard them, or cancel? [d/c]", "dc")
                    : screen.ask("There are unsaved changes. Save, discard or cancel? [s/d/c]", "sdc");
            if (answer == 's') {
                save("");
            } else if (answer != 'd') {
                return;
            }
        }
        shell.end();
    }
}
