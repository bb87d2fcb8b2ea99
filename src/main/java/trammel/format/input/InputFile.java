package trammel.format.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadDocument;
import trammel.format.cad.CadLimits;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Unwritable;
import trammel.format.freecad.FreeCadReader;
import trammel.format.gcs.DistanceList;
import trammel.format.gcs.Format;
import trammel.format.gcs.Source;
import trammel.format.solvespace.SolveSpaceReader;

/**
 * The sketches of one file. Its first bytes tell the format, or else its extension; what is neither FreeCAD's nor
 * SolveSpace's is taken for the language.
 */
public final class InputFile {
    private static final String ZIP_MARK = "PK\3\4";
    private static final String SOLVESPACE_MARK = "SolveSpaceREVa";
    private static final int HEAD_BYTES = 24;

    private final String name;
    private final List<InputSketch> sketches;
    private final @Nullable CadDocument document;

    private InputFile(Source text) {
        name = text.name();
        document = null;
        sketches = List.of(new InputSketch(this, text));
    }

    private InputFile(String name, CadDocument document) {
        this.name = name;
        this.document = document;
        List<InputSketch> all = new ArrayList<>();
        for (ImportedSketch sketch : document.sketches()) {
            all.add(new InputSketch(this, all.size(), sketch));
        }
        if (all.isEmpty()) {
            throw new InputException(name + ": the file has no sketch");
        }
        sketches = List.copyOf(all);
    }

    /**
     * Opens a file. Besides {@link InputException}, this throws what the format's reader does.
     *
     * @param name how messages cite it
     */
    public static InputFile open(String name, Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(name + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            checkSize(name, Files.size(path));
            return read(name, in);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Reads a stream to its end, or to just past the limit on size. */
    public static InputFile read(String name, InputStream in) {
        try {
            return decode(name, in);
        } catch (OutOfMemoryError e) {
            // What was read is unreachable by now, so there is room to say so.
            throw new InputException(name + ": " + Format.TOO_LARGE_FOR_MEMORY);
        }
    }

    private static InputFile decode(String name, InputStream in) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(limit(name) + 1);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        checkSize(name, bytes.length);
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        boolean solveSpace = head.contains(SOLVESPACE_MARK) && !head.startsWith("#");
        if (head.startsWith(ZIP_MARK) || (!solveSpace && hasExtension(name, ".fcstd"))) {
            return new InputFile(name, FreeCadReader.open(bytes, name));
        }
        if (solveSpace || hasExtension(name, ".slvs")) {
            return new InputFile(name, SolveSpaceReader.open(bytes, name));
        }
        Source source = Source.decode(name, bytes);
        return new InputFile(hasExtension(name, ".nmr") ? DistanceList.translate(source) : source);
    }

    private static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static int limit(String name) {
        return isCadName(name) ? CadLimits.FILE_BYTES : Format.MAX_BYTES;
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > limit(name)) {
            throw new InputException(name + ": the file is larger than the limit of " + (limit(name) >> 20) + " MiB");
        }
    }

    private static InputException unreadable(String name, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InputException(name + ": there is no such file");
        }
        String reason = e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return new InputException(name + ": cannot be read" + (reason == null ? "" : ": " + reason));
    }

    /** The path as it was given. */
    public String name() {
        return name;
    }

    /** The extension of its CAD format, without the dot; empty for a text in the language. */
    public String cadFormat() {
        return document == null ? "" : document.extension();
    }

    /** Whether a name has the extension of a CAD format. */
    public static boolean isCadName(String name) {
        return hasExtension(name, ".fcstd") || hasExtension(name, ".slvs");
    }

    /** Throws {@link Unwritable} unless it can be written back under a name with this one's extension. */
    public void requireWritableAs(String output) {
        if (!hasExtension(output, "." + document().extension().toLowerCase(Locale.ROOT))) {
            throw new Unwritable(name + " can be written back only as ." + cadFormat());
        }
    }

    /** The values of a CAD document as a whole, or as they are called in one of its sketches. */
    public DocumentValues values(@Nullable InputSketch chosen) {
        return new DocumentValues(this, document(), chosen);
    }

    CadDocument document() {
        if (document == null) {
            throw new Unwritable(name + " is not a FreeCAD or SolveSpace file, so there is no document to write back");
        }
        return document;
    }

    /**
     * The sketch with this name, or else those with this label; all of them for null. Never empty.
     *
     * @throws InputException if there is none, with a list of those that there are
     */
    public List<InputSketch> select(@Nullable String wanted) {
        if (wanted == null) {
            return sketches;
        }
        if (sketches.get(0).name() == null) {
            throw new InputException(name + ": only a FreeCAD or SolveSpace file has sketches to choose from");
        }
        List<InputSketch> labelled = new ArrayList<>();
        for (InputSketch sketch : sketches) {
            if (wanted.equals(sketch.name())) {
                return List.of(sketch);
            }
            if (wanted.equals(sketch.label())) {
                labelled.add(sketch);
            }
        }
        if (labelled.isEmpty()) {
            throw new InputException(name + ": there is no sketch named " + wanted + "; it has:" + listed(sketches));
        }
        return labelled;
    }

    /**
     * As {@link #select}, for a caller that needs just one.
     *
     * @param advice how to choose, such as "choose one with --sketch"
     * @throws InputException if there are several, with a list of them
     */
    public InputSketch single(@Nullable String wanted, String advice) {
        List<InputSketch> found = select(wanted);
        if (found.size() > 1) {
            throw new InputException(name + ": there are " + found.size() + " sketches"
                    + (wanted == null ? "" : " labelled " + wanted) + "; " + advice + ":" + listed(found));
        }
        return found.get(0);
    }

    static String listed(List<InputSketch> sketches) {
        StringJoiner text = new StringJoiner("\n  ", "\n  ", "");
        for (InputSketch sketch : sketches) {
            boolean plain = Objects.equals(sketch.name(), sketch.label()) || "".equals(sketch.label());
            text.add(sketch.name() + (plain ? "" : "  (" + sketch.label() + ")"));
        }
        return text.toString();
    }
}
