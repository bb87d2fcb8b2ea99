package trammel.console;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.explore.Explorer;
import trammel.format.gcs.Excerpts;
import trammel.format.input.InputSketch;

/** Runs commands with no terminal, and prints plain text that is the same wherever it runs. */
public final class Script {
    private static final int WIDTH = 80;
    private static final int HEIGHT = 24;
    private static final int LONGEST_LINE = 100_000;

    /** The command that ended a script early, by its line from 1, and what was wrong with it. */
    public record Abort(int line, String command, String message) {}

    private final Consumer<String> out;
    private final Shell shell;
    private final boolean echo;
    private boolean afterCarriageReturn;

    /**
     * Prepares a run.
     *
     * @param origin the sketch that the explorer was opened on; null if it has no file
     * @param out takes each line of output
     * @param echo whether to print each command after its prompt, as a terminal would show it
     */
    public Script(Explorer explorer, @Nullable InputSketch origin, Consumer<String> out, boolean echo) {
        this.out = out;
        this.echo = echo;
        this.shell = new Shell(explorer, origin, new Plain(out));
    }

    /** Runs the commands up to the first that fails, which it returns. Empty lines and comments are skipped. */
    public @Nullable Abort run(Reader commands) throws IOException {
        String trouble = shell.greet();
        if (trouble != null) {
            return new Abort(0, "", trouble);
        }
        for (int number = 1; !shell.isOver(); number++) {
            String line = readLine(commands);
            if (line == null) {
                break;
            }
            if (line.length() > LONGEST_LINE) {
                return new Abort(number, "", "the line is longer than the limit of " + LONGEST_LINE + " characters");
            }
            if (echo && !line.isBlank()) {
                out.accept(Excerpts.harmless(shell.prompt() + line));
            }
            trouble = shell.run(line);
            if (trouble != null) {
                return new Abort(number, line, trouble);
            }
        }
        return null;
    }

    /** The next line, cut just past the limit; null at the end. It never reads ahead: the writer may await an answer. */
    private @Nullable String readLine(Reader reader) throws IOException {
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        c = afterCarriageReturn && c == '\n' ? reader.read() : c;
        for (; c >= 0 && c != '\n' && c != '\r' && line.length() <= LONGEST_LINE; c = reader.read()) {
            if (c != '\uFEFF') {
                line.append((char) c);
            }
        }
        afterCarriageReturn = c == '\r';
        return c < 0 && line.isEmpty() ? null : line.toString();
    }

    /** A screen of a fixed size, with nobody in front of it. */
    record Plain(Consumer<String> out) implements Screen {
        @Override
        public int width() {
            return WIDTH;
        }

        @Override
        public int height() {
            return HEIGHT;
        }

        @Override
        public boolean isUnicode() {
            return false;
        }

        @Override
        public void print(Line line) {
            Interruption.check();
            out.accept(line.text().toString());
        }

        @Override
        public char ask(String question, String letters) {
            return 0;
        }

        @Override
        public boolean isAttended() {
            return false;
        }
    }
}
