package trammel.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trammel.format.file.AtomicFile;
import trammel.format.input.InputFile;

/** The mixin for {@code -o} and {@code --force}. Files are replaced atomically. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file, in the format that its extension names.")
    @Nullable
    String file;

    @Option(names = "--force", description = "Allow the output to replace the input.")
    boolean force;

    boolean isGiven() {
        return file != null;
    }

    /**
     * Checks the output before any work is done for it.
     *
     * @param input the input's path as the user gave it
     * @param extensions those that the command can write, without the dot
     * @return the one that the output has; empty if there is no output
     */
    String format(String input, String... extensions) {
        if (file == null) {
            return "";
        }
        // A document is edited in place by naming it twice, since nothing of it is lost.
        protect(input, file, force || (InputFile.isCadName(file) && isSamePath(input, file)));
        for (String extension : extensions) {
            if (file.toLowerCase(Locale.ROOT).endsWith("." + extension.toLowerCase(Locale.ROOT))) {
                return extension;
            }
        }
        throw Refusal.badInput(
                "-o " + file + ": the name must end in one of ." + String.join(", .", List.of(extensions)));
    }

    /** Refuses an output that is the input, under whatever name. */
    static void protect(String input, String output, boolean force) {
        if (!force && isSameFile(input.equals(Input.STANDARD_INPUT) ? "/dev/stdin" : input, output)) {
            throw Refusal.badInput(output + ": this is the input; add --force to replace it");
        }
    }

    private static boolean isSamePath(String input, String output) {
        return Input.path(input)
                .toAbsolutePath()
                .normalize()
                .equals(Input.path(output).toAbsolutePath().normalize());
    }

    private static boolean isSameFile(String input, String output) {
        Path target = Input.path(output);
        try {
            return Files.exists(target) && Files.isSameFile(Input.path(input), target);
        } catch (IOException e) {
            // An input that cannot be reached is reported when it is read.
            return false;
        }
    }

    /** Writes text to the file, or to standard output if none was given. */
    void write(Streams io, String text) {
        if (file == null) {
            io.print(Streams.blanked(text));
        } else {
            write(io, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Streams content to the file, or to standard output if none was given. */
    void write(Streams io, AtomicFile.Content content) {
        try {
            if (file == null) {
                content.writeTo(io.out());
            } else {
                AtomicFile.write(Input.path(file), content);
            }
        } catch (IOException e) {
            throw file == null ? Streams.failure(e) : Refusal.badInput("trammel: " + e.getMessage());
        }
    }
}
