package trammel.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.format.file.AtomicFile;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;

@Command(
        name = "import",
        description = "Write each sketch of a CAD file as a .gcs file.",
        footer = {
            "%nExamples:",
            "  trammel import part.FCStd -o sketches",
            "  trammel import part.FCStd --sketch Profile > profile.gcs"
        })
final class ImportCommand implements Subcommand {
    private static final int MAX_STEM_LENGTH = 60;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write to; it is made if need be. Without it, one sketch is printed.")
    @Nullable
    String folder;

    @Option(names = "--force", description = "Replace files that exist with other content.")
    boolean force;

    @Override
    public int run(Streams io) {
        InputFile file = Input.open(input.file, io);
        List<InputSketch> sketches = file.select(input.sketch);
        if (sketches.get(0).name() == null) {
            throw Refusal.badInput(input.file + ": this is not a FreeCAD or SolveSpace file");
        }
        if (folder == null) {
            InputSketch only = file.single(input.sketch, InputOptions.ADVICE + ", or write them all with -o DIR");
            Input.warn(only, io);
            io.print(only.source().text());
            return Exit.DONE;
        }
        Path target = created(folder);
        Set<String> taken = new HashSet<>();
        int status = Exit.DONE;
        for (InputSketch sketch : sketches) {
            try {
                write(sketch, target.resolve(fileName(String.valueOf(sketch.name()), taken)), io);
            } catch (IOException e) {
                io.note("trammel: " + e.getMessage());
                status = Exit.BAD_INPUT;
            } catch (RuntimeException e) {
                io.note(Refusal.of(e, sketch.title()).getMessage());
                status = Exit.BAD_INPUT;
            }
        }
        return status;
    }

    private static Path created(String folder) {
        Path path = Input.path(folder);
        try {
            return Files.isDirectory(path) ? path : Files.createDirectories(path);
        } catch (FileAlreadyExistsException e) {
            throw Refusal.badInput("-o " + folder + ": this is a file, and import writes to a folder");
        } catch (IOException e) {
            throw Refusal.badInput("-o " + folder + ": the folder cannot be made");
        }
    }

    /** An earlier import may have been edited since, or come from another file whose sketch has the same name. */
    private void write(InputSketch sketch, Path path, Streams io) throws IOException {
        Input.warn(sketch, io);
        String text = sketch.source().text();
        if (!force && Files.exists(path) && !holds(path, text)) {
            throw Refusal.badInput(path + ": the file exists with other content; add --force to replace it");
        }
        AtomicFile.write(path, text);
        io.println(Streams.harmless(path.toString()));
    }

    private static boolean holds(Path path, String text) {
        try {
            return Files.size(path) <= 4L * text.length()
                    && Files.readString(path).equals(text);
        } catch (IOException e) {
            return false;
        }
    }

    /** The name comes from the file, so it is cut down to what is safe, and distinct even where case is ignored. */
    static String fileName(String sketch, Set<String> taken) {
        String safe = sketch.replaceAll("[^\\p{L}\\p{N}_-]", "_");
        int length = Math.min(safe.codePointCount(0, safe.length()), MAX_STEM_LENGTH);
        String stem = safe.isEmpty() ? "sketch" : safe.substring(0, safe.offsetByCodePoints(0, length));
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy;
        }
        return name + ".gcs";
    }
}
