package trammel.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trammel.console.Console;
import trammel.console.Script;
import trammel.explore.Explorer;
import trammel.format.gcs.Format;
import trammel.format.gcs.Source;
import trammel.format.input.InputSketch;

@Command(
        name = "step",
        description = "Step through the construction like a debugger, and choose among its figures.",
        footer = {
            "%nWith no file it is an empty sketchpad. Type help at its prompt for the commands.",
            "%nExamples:",
            "  trammel step plans/bracket.gcs",
            "  printf 'flip knee\\nsave crossed.gcs\\n' | trammel step plans/four-bar.gcs"
        })
final class StepCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = InputOptions.FILE_HELP)
    @Nullable
    String file;

    @Option(names = "--sketch", paramLabel = "NAME", description = InputOptions.SKETCH_HELP)
    @Nullable
    String sketch;

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "Run the commands in this file, up to the first error, and leave.")
    @Nullable
    String script;

    @Option(names = "--echo", description = "Without a terminal, print each command after its prompt.")
    boolean echo;

    @Option(names = "--ascii", description = "Draw without braille, for a font that lacks it.")
    boolean ascii;

    @Override
    public int run(Streams io) {
        boolean piped = script == null || script.equals(Input.STANDARD_INPUT);
        if (piped && Input.STANDARD_INPUT.equals(file)) {
            throw Refusal.badInput(
                    "trammel step: standard input cannot hold both the problem and the commands; give the problem as a file, or the commands with --script");
        }
        InputSketch origin = file == null ? null : Input.open(file, io).single(sketch, InputOptions.ADVICE);
        Explorer explorer = open(origin, io);
        try {
            if (script == null && hasTerminal()) {
                io.flush();
                Console.run(explorer, origin, ascii);
                return Exit.DONE;
            }
            return runScript(
                    explorer,
                    origin,
                    script == null || piped
                            ? new BufferedReader(new InputStreamReader(io.in(), StandardCharsets.UTF_8))
                            : read(script),
                    io);
        } catch (IOException e) {
            throw Refusal.badInput("trammel step: cannot read the commands: " + e.getMessage());
        }
    }

    private Explorer open(@Nullable InputSketch origin, Streams io) {
        if (origin == null) {
            return Explorer.open(Source.of("sketchpad", ""), null);
        }
        Input input = Input.read(origin, io);
        // Only a text is saved over; a CAD file is written by export.
        boolean text = origin.file().toLowerCase(Locale.ROOT).endsWith(".gcs");
        try {
            return Explorer.open(input.source(), text ? Input.path(origin.file()) : null);
        } catch (trammel.explore.Refusal e) {
            throw Refusal.badInput(e.getMessage());
        }
    }

    private static Reader read(String name) throws IOException {
        Path path = Input.path(name);
        if (!Files.isReadable(path) || Files.isDirectory(path)) {
            throw Refusal.badInput(name + ": there is no such script to read");
        }
        try (InputStream in = Files.newInputStream(path)) {
            // One byte past the limit of a text is enough for decoding to refuse it.
            return new StringReader(
                    Source.decode(name, in.readNBytes(Format.MAX_BYTES + 1)).text());
        }
    }

    private int runScript(Explorer explorer, @Nullable InputSketch origin, Reader commands, Streams io)
            throws IOException {
        Script.Abort error = new Script(explorer, origin, line -> say(io, line), echo).run(commands);
        if (error != null) {
            io.flush();
            String name = script == null || script.equals(Input.STANDARD_INPUT) ? "standard input" : script;
            throw Refusal.badInput(name + ":" + error.line() + ": " + error.message());
        }
        return explorer.figure() == null ? Exit.NO_FIGURE : Exit.DONE;
    }

    /** Flushed at once, for a program that reads each answer before it writes the next command. */
    private static void say(Streams io, String line) {
        io.println(line);
        io.flush();
    }

    /** From Java 22 on there is a console even without a terminal, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs a later Java than this builds for.
    private static boolean hasTerminal() {
        Object console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
