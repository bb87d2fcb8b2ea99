package trammel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trammel.format.gcs.Source;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.web.Subject;
import trammel.web.WebServer;

@Command(
        name = "view",
        description = "Explore and edit a sketch in a browser.",
        footer = {"%nExamples:", "  trammel view plans/four-bar.gcs"})
final class ViewCommand implements Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = InputOptions.FILE_HELP + " A .gcs file that does not exist is made on saving.")
    @Nullable
    String file;

    @Option(names = "--sketch", paramLabel = "NAME", description = InputOptions.SKETCH_HELP)
    @Nullable
    String sketch;

    @Option(names = "--port", paramLabel = "N", description = "Listen on this port of 127.0.0.1, not on any free one.")
    int port;

    @Override
    public int run(Streams io) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw Refusal.badInput("--port " + port + ": a port is from 1 to " + HIGHEST_PORT);
        }
        try (WebServer server = WebServer.start(subject(io), port)) {
            io.println(server.address());
            io.note("Open this address in a browser. Ctrl-C stops Trammel.");
            Thread warning = new Thread(() -> {
                if (server.hasUnsavedWork()) {
                    io.lastNote("There were unsaved changes. While the page stays open, its text can be copied.");
                }
            });
            Runtime.getRuntime().addShutdownHook(warning);
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw Refusal.badInput("cannot listen on port " + port + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    Subject subject(Streams io) {
        String name = file;
        if (name == null) {
            return Subject.of(Source.of("sketch", ""));
        }
        if (isNew(name)) {
            io.note(name + " is new; saving will make it.");
            return onFile(name, Source.of(name, ""), null);
        }
        InputSketch opened = Input.open(name, io).single(sketch, InputOptions.ADVICE);
        Input.warn(opened, io);
        boolean streamed = name.equals(Input.STANDARD_INPUT) || !Files.isRegularFile(Input.path(name));
        return streamed ? Subject.of(opened.source()) : onFile(name, opened.source(), opened);
    }

    private static boolean isNew(String name) {
        Path folder = Input.path(name).toAbsolutePath().getParent();
        return name.toLowerCase(Locale.ROOT).endsWith(".gcs")
                && Files.notExists(Input.path(name))
                && folder != null
                && Files.isDirectory(folder);
    }

    /** A CAD file is never saved over; the page downloads it with the figure. */
    private static Subject onFile(String name, Source first, @Nullable InputSketch opened) {
        Path path = Input.path(name);
        String cadSketch = opened == null ? null : opened.name();
        Supplier<InputSketch> reader = () -> InputFile.open(name, path).single(cadSketch, InputOptions.ADVICE);
        return new Subject(
                path.getFileName() + (cadSketch == null ? "" : " [" + cadSketch + "]"),
                first,
                path,
                cadSketch == null,
                () -> reader.get().source(),
                opened == null || cadSketch == null
                        ? null
                        : new Subject.Document(opened.input().cadFormat(), reader));
    }
}
