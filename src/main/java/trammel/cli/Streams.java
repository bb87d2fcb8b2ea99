package trammel.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8 with LF endings whatever the locale. Results are buffered; notes are not. */
final class Streams {
    /** Whoever read the results has gone, as {@code head} does. The command ends quietly: let this pass. */
    static final class Closed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    Streams(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    /** With a heartbeat, a terminal is told of long silences. */
    static Streams system(@Nullable Heartbeat heartbeat) {
        OutputStream out = new FileOutputStream(FileDescriptor.out), err = new FileOutputStream(FileDescriptor.err);
        return heartbeat == null
                ? new Streams(System.in, out, err)
                : new Streams(System.in, heartbeat.watching(out), heartbeat.watching(err));
    }

    PrintStream err() {
        return err;
    }

    InputStream in() {
        return in;
    }

    /** Standard output for a writer that wants a stream. Pass its exceptions through {@link #failure}. */
    OutputStream out() {
        return out;
    }

    /** Writes a result. */
    void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void println(String line) {
        print(line);
        print("\n");
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes one or more lines to standard error, after the results so far. */
    void note(String text) {
        flush();
        err.print(harmless(text) + "\n");
    }

    /** Writes the note that ends a run, even if the results can no longer be written. */
    void lastNote(String text) {
        try {
            note(text);
        } catch (Closed | Refusal e) {
            err.print(harmless(text) + "\n");
        }
    }

    /** What to throw when standard output cannot be written. */
    static RuntimeException failure(IOException e) {
        String reason = String.valueOf(e.getMessage());
        return reason.toLowerCase(Locale.ROOT).contains("pipe")
                ? new Closed()
                : Refusal.badInput("trammel: cannot write to standard output: " + reason);
    }

    /** The text with a question mark for whatever could steer a terminal, as a file's name might. */
    static String harmless(String text) {
        return replaced(text, "\n\t", '?');
    }

    /** The same for a file's text, which has to read as before: line endings stay, and the rest become spaces. */
    static String blanked(String text) {
        return replaced(text, "\n\r\t", ' ');
    }

    private static String replaced(String text, String kept, char substitute) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            boolean steers = Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            chars[i] = steers && kept.indexOf(c) < 0 ? substitute : c;
        }
        return new String(chars);
    }
}
