package trammel.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadFormatException;
import trammel.format.gcs.GcsException;
import trammel.format.input.InputException;

/** Keeps track of what the opened file holds, by which to tell that another program has changed it. */
final class Disk {
    private final Subject subject;

    /** The text on which the work is based: what was last loaded or saved. */
    private String base;

    /** What the file held when it was last looked at; null if it could not be read. */
    private @Nullable String seen;

    private String trouble = "";

    /** Empty while there is no such file. */
    private String stamp = "not looked at";

    Disk(Subject subject) {
        this.subject = subject;
        this.base = subject.first().text();
        this.seen = base;
    }

    /** Reads the file again if its time or size has changed. */
    void glance() {
        if (!stamp.equals(stamp(subject.file()))) {
            look();
        }
    }

    /** Reads the file again in any case, since a change can leave its time and size as they were. */
    void look() {
        stamp = stamp(subject.file());
        try {
            seen = stamp.isEmpty() ? base : subject.reader().get().text();
        } catch (GcsException | CadFormatException | InputException e) {
            seen = null;
            trouble = String.valueOf(e.getMessage());
        }
    }

    private static String stamp(@Nullable Path file) {
        try {
            BasicFileAttributes now = file == null ? null : Files.readAttributes(file, BasicFileAttributes.class);
            return now == null ? "" : now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    boolean hasChanged() {
        return !base.equals(seen);
    }

    boolean isReadable() {
        return seen != null;
    }

    /** Whether a file that had some text is no longer there. */
    boolean isGone() {
        return subject.writable() && stamp.isEmpty() && !base.isEmpty();
    }

    /** What the file holds now. */
    String content() {
        if (seen == null) {
            throw Rejection.impossible(trouble);
        }
        return seen;
    }

    String base() {
        return base;
    }

    /** Notes that the work now rests on a text, whether or not the file still holds it. */
    void rebase(String text) {
        base = text;
        look();
    }
}
