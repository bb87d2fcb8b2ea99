package trammel.format.gcs;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a text.
 *
 * @param line counted from 1; 0 for a fault of the whole file
 * @param column in characters, counted from 1
 * @param text the line itself
 * @param suggestion the word that was probably meant, or null
 */
public record Fault(
        String file,
        int line,
        int column,
        String text,
        String cause,
        @Nullable String suggestion) {
    /** The fault for a terminal: its place and cause, the line, a caret, and the suggestion. */
    public String render() {
        if (line == 0) {
            return Excerpts.harmless(file + ": " + cause);
        }
        return Excerpts.harmless(file + ":" + line + ":" + column + ": " + cause) + "\n"
                + Excerpts.of(text, line, column)
                + (suggestion == null ? "" : "\n      = did you mean " + Excerpts.harmless(suggestion) + "?");
    }
}
