package trammel.format.freecad;

import java.util.List;
import java.util.Locale;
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
        CadLimits.checkFileSize(file.length, fileName);
        Archive archive = new Archive(file, fileName);
        Document document = Document.parse(archive.documentXml(), fileName);
        LinkedGeometry linked = new LinkedGeometry(archive, document);
        return document.sketches().stream()
                .map(sketch -> read(sketch, linked, fileName))
                .toList();
    }

    private static ImportedSketch read(DocumentObject sketch, LinkedGeometry linked, String fileName) {
        try {
            return SketchImport.translate(sketch, linked).text().build(fileName, sketch.name(), sketch.label());
        } catch (CadFormatException e) {
            return ImportedSketch.failed(fileName, sketch.name(), sketch.label(), e);
        }
    }
}
