package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in a text, none of which overlap. Those at one offset apply in the order in which they were made. */
final class Patch {
    private record Change(int start, int end, String text) {}

    private final Source source;
    private final List<Change> changes = new ArrayList<>();

    Patch(Source source) {
        this.source = source;
    }

    void replace(int start, int end, String text) {
        changes.add(new Change(start, end, text));
    }

    void insertLine(int before, String text) {
        int at = source.start(before);
        boolean unended = before > source.lineCount() && !source.endsWithNewline();
        replace(at, at, (unended ? source.newline() : "") + text + source.newline());
    }

    String text() {
        changes.sort(Comparator.comparingInt(Change::start));
        StringBuilder text = new StringBuilder(source.text().length());
        int copied = 0;
        for (Change change : changes) {
            text.append(source.text(), copied, change.start).append(change.text);
            copied = change.end;
        }
        return text.append(source.text(), copied, source.text().length()).toString();
    }
}
