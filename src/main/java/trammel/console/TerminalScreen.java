package trammel.console;

import java.util.Locale;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import trammel.algebra.expr.Interruption;
import trammel.format.gcs.Excerpts;

/** A real terminal. Its size is asked anew each time, so a resized window takes effect at once. */
final class TerminalScreen implements Screen {
    private final Terminal terminal;
    private final boolean colour;
    private final boolean unicode;
    private int width = 80;
    private int height = 24;

    TerminalScreen(Terminal terminal, boolean colour, boolean unicode) {
        this.terminal = terminal;
        this.colour = colour;
        this.unicode = unicode;
        measure();
    }

    /** Reads the window's size. One that does not know its own is taken as 80 by 24. */
    void measure() {
        width = terminal.getWidth() > 0 ? Math.max(20, terminal.getWidth()) : 80;
        height = terminal.getHeight() > 0 ? terminal.getHeight() : 24;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean isUnicode() {
        return unicode;
    }

    @Override
    public void print(Line line) {
        Interruption.check();
        line.wrapped(width).forEach(row -> terminal.writer().println(render(row)));
        terminal.flush();
    }

    String render(AttributedString text) {
        // Without a terminal to translate for, box-drawing characters stay themselves.
        return colour ? text.toAnsi() : text.toString();
    }

    @Override
    public char ask(String question, String letters) {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        while (true) {
            try {
                String answer = reader.readLine(Excerpts.harmless(question).replace("%", "%%") + " ")
                        .strip()
                        .toLowerCase(Locale.ROOT);
                if (answer.isEmpty()) {
                    return 0;
                }
                if (letters.indexOf(answer.charAt(0)) >= 0) {
                    return answer.charAt(0);
                }
            } catch (UserInterruptException | EndOfFileException e) {
                return 0;
            }
        }
    }

    @Override
    public boolean isAttended() {
        return true;
    }
}
