package trammel.format.gcs;

import java.util.Arrays;
import trammel.model.Place;

/** A text in the language, with the name under which messages cite it. A line ends with LF, CRLF or CR. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] starts;

    private Source(String name, String text) {
        this.name = name;
        this.text = text;
        this.starts = lineStarts(name, text);
    }

    /**
     * Takes a text that is decoded already.
     *
     * @throws GcsException if it is too large
     */
    public static Source of(String name, String text) {
        checkSize(name, text.length());
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
     *
     * @throws GcsException if the bytes are too many, or are not text
     */
    public static Source decode(String name, byte[] bytes) {
        checkSize(name, bytes.length);
        return of(name, Decoding.text(name, bytes));
    }

    private static void checkSize(String name, int size) {
        if (size > Format.MAX_BYTES) {
            throw GcsException.ofFile(
                    name, "the file is larger than the limit of " + (Format.MAX_BYTES >> 20) + " MiB");
        }
    }

    private static int[] lineStarts(String name, String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int i = 0; i < text.length() - 1; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && text.charAt(i + 1) != '\n')) {
                if (count == Format.MAX_LINES) {
                    throw GcsException.ofFile(name, "the file has more than the limit of " + count + " lines");
                }
                starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, text.isEmpty() ? 0 : count);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return starts.length;
    }

    /** A line, counted from 1, without its ending; empty if there is no such line. */
    public String line(int number) {
        return number < 1 || number > starts.length ? "" : text.substring(start(number), end(number));
    }

    /** The numbered line and a caret under the place, safe for a terminal, with no final newline; empty for none. */
    public String excerpt(Place place) {
        return place.line() < 1 || place.line() > starts.length
                ? ""
                : Excerpts.of(line(place.line()), place.line(), place.column());
    }

    /** The offset at which a line starts; the text's length for the one after the last. */
    int start(int line) {
        return line > starts.length ? text.length() : starts[line - 1];
    }

    /** The offset at which a line's ending starts. */
    int end(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    Place place(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found + 1 : -found - 1;
        return line == 0 ? Place.NOWHERE : new Place(line, text.codePointCount(start(line), offset) + 1);
    }

    /** The line ending that the text uses first. */
    String newline() {
        return starts.length == 0 || end(1) == start(2) ? "\n" : text.substring(end(1), start(2));
    }

    boolean endsWithNewline() {
        return starts.length == 0 || end(starts.length) < text.length();
    }
}
