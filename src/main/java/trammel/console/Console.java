package trammel.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.format.input.InputSketch;
import trammel.narrate.Wording;

/** The debugger in a terminal: the prompt, line editing, history and interrupts. */
public final class Console {
    /** A terminal that has gone away ends every read at once; a user who presses Ctrl-D this often means it too. */
    private static final int MOST_ENDS = 3;

    private final Terminal terminal;
    private final TerminalScreen screen;
    private final Shell shell;
    private final LineReader reader;

    Console(
            Explorer explorer,
            @Nullable InputSketch origin,
            Terminal terminal,
            Map<String, String> environment,
            boolean ascii) {
        boolean dumb = terminal.getType().startsWith(Terminal.TYPE_DUMB);
        boolean colour = !dumb && environment.getOrDefault("NO_COLOR", "").isEmpty();
        boolean unicode = !ascii
                && !dumb
                && !terminal.getType().equals("linux")
                && terminal.encoding().equals(StandardCharsets.UTF_8);
        this.terminal = terminal;
        this.screen = new TerminalScreen(terminal, colour, unicode);
        this.shell = new Shell(explorer, origin, screen);
        this.reader = LineReaderBuilder.builder()
                .appName("trammel")
                .terminal(terminal)
                .parser(Completions.parser())
                .completer(new Completions(shell))
                .highlighter(new Highlighting(shell, colour))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .option(LineReader.Option.AUTO_REMOVE_SLASH, false)
                .variable(LineReader.HISTORY_FILE, historyFile(environment))
                .build();
        if (!colour) {
            // A plain style would count as unset, and bring the colours back.
            reader.setVariable(LineReader.COMPLETION_STYLE_STARTING, "bold");
            reader.setVariable(LineReader.COMPLETION_STYLE_DESCRIPTION, "faint");
            reader.setVariable(LineReader.COMPLETION_STYLE_GROUP, "bold");
        }
    }

    /**
     * Runs on this process's terminal until the user leaves.
     *
     * @param origin the sketch that the explorer was opened on; null if it has no file
     * @param ascii whether to draw without braille even where the terminal has it
     */
    public static void run(Explorer explorer, @Nullable InputSketch origin, boolean ascii) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            new Console(explorer, origin, terminal, System.getenv(), ascii).run();
        }
    }

    /** Null if it cannot be kept, which is no reason not to start. */
    private static @Nullable Path historyFile(Map<String, String> environment) {
        try {
            String named = environment.get("TRAMMEL_HISTORY");
            String state = environment.getOrDefault("XDG_STATE_HOME", "");
            String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
            Path file = named != null
                    ? Path.of(named).toAbsolutePath()
                    : (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state)).resolve("trammel/history");
            Path folder = file.getParent();
            if (folder == null || !Files.isWritable(Files.createDirectories(folder))) {
                return null;
            }
            return !Files.exists(file) || (Files.isRegularFile(file) && Files.isWritable(file)) ? file : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    void run() {
        Thread worker = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, signal -> worker.interrupt());
        Explorer explorer = shell.explorer;
        String size = explorer.layers().isEmpty()
                ? ""
                : ": " + Wording.count(explorer.layers().size(), "layer");
        screen.print(Line.of(Style.STRONG, explorer.source().name())
                .add(size + ". ")
                .add(Style.FAINT, explorer.layers().isEmpty() ? "Try help statements." : "Try next, show or help."));
        report(shell.greet());
        for (int ends = 0; !shell.isOver() && ends < MOST_ENDS; ) {
            try {
                String line = reader.readLine(
                        screen.render(Line.of(Style.STRONG, shell.prompt()).text())
                                        .replace("%", "%%") + " ");
                ends = 0;
                screen.measure();
                runAll(line.isBlank() ? shell.repeat() : line);
            } catch (UserInterruptException e) {
                Thread.interrupted();
            } catch (EndOfFileException e) {
                ends++;
                report(shell.run("quit"));
            }
        }
    }

    /** Pasted text comes as several lines at once. Those after a faulty one are not run. */
    private void runAll(String text) {
        for (String line : text.lines().toList()) {
            String trouble = shell.run(line);
            report(trouble);
            if (trouble != null || shell.isOver()) {
                return;
            }
        }
    }

    private void report(@Nullable String trouble) {
        if (Thread.interrupted()) {
            terminal.writer().println();
        }
        if (trouble != null) {
            trouble.lines()
                    .forEach(line -> screen.print(Line.of(line.startsWith(" ") ? Style.PLAIN : Style.BAD, line)));
        }
    }
}
