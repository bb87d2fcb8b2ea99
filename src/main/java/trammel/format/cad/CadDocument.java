package trammel.format.cad;

import java.util.List;
import java.util.Map;
import trammel.model.Figure;

/**
 * A CAD file that has been read, and can be written again. A sketch is known by its place in {@link #sketches}. Each
 * value has a <b>key</b> that is the same in the whole document, whatever the texts of the sketches call it.
 */
public interface CadDocument {
    /**
     * A change to the document.
     *
     * @param set new values by key; those that are computed from them follow
     * @param figures the new figure of each sketch that changes, in the names of its text
     */
    record Edit(Map<String, Double> set, Map<Integer, Figure> figures) {}

    /** A new file, and what else the user should know of it, in printable lines. */
    @SuppressWarnings("ArrayRecordComponent") // It is written once and never compared.
    record Written(byte[] bytes, List<String> notes) {
        public Written {
            notes = notes.stream().map(Literals::oneLine).distinct().toList();
        }
    }

    /** Without the dot. */
    String extension();

    List<ImportedSketch> sketches();

    /** The key of each dimension in a sketch's text, by its name there. */
    Map<String, String> keys(int sketch);

    /** The keys of the values that live outside the sketches, by each name that they would like to have. */
    Map<String, String> sharedKeys();

    /** The value at a key, when those at some keys are set. */
    double value(String key, Map<String, Double> set);

    /** What the reference dimensions that formulas read would measure after the edit, by key, where that is new. */
    Map<String, Double> measures(Edit edit);

    /** What a sketch's text takes as fixed, although setting these values may move it. Each is a printable line. */
    List<String> cautions(int sketch, Map<String, Double> set);

    /**
     * The file with the edit, and with nothing else changed.
     *
     * @throws Unwritable if the CAD program would not find these figures in it
     */
    Written write(Edit edit);
}
