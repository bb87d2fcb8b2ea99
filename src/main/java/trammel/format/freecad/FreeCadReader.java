package trammel.format.freecad;

import java.util.List;
import java.util.Locale;
import trammel.format.cad.CadDocument;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.ImportedSketch;

/** Reads the sketches of a FreeCAD document, from the first version with a sketcher to 1.1. */
public final class FreeCadReader {
    private FreeCadReader() {}

    /** Whether the name ends in {@code .FCStd}, in any case. */
    public static boolean accepts(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".fcstd");
    }

    /**
     * Every sketch, in the document's order. One that cannot be read carries its error and does not stop the others.
     *
     * @param fileName used only in messages and comments
     * @throws CadFormatException if the file as a whole is damaged, of another format, or past a limit
     */
    public static List<ImportedSketch> read(byte[] file, String fileName) {
        return open(file, fileName).sketches();
    }

    /** As {@link #read}, with what is needed to write the document again. */
    public static CadDocument open(byte[] file, String fileName) {
        CadLimits.checkFileSize(file.length, fileName);
        return new FreeCadDocument(file, fileName);
    }
}
