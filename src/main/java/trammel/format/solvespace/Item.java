package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Literals;
import trammel.format.cad.Vec;

/**
 * A group, request, entity or constraint. The file leaves out fields that are zero or empty.
 *
 * @param line where it starts, for messages
 * @param fields by their keys without the kind, such as {@code actPoint.x}
 */
record Item(int line, Map<String, String> fields) {
    /** The handle that refers to nothing. */
    static final int NONE = 0;

    String text(String key) {
        return fields.getOrDefault(key, "");
    }

    double number(String key) {
        return fields.containsKey(key) ? Literals.parse(text(key), place(), key) : 0;
    }

    boolean flag(String key) {
        return number(key) != 0;
    }

    int type() {
        return (int) number("type");
    }

    /** The item's own handle. */
    int id() {
        return handle("h");
    }

    int handle(String key) {
        String digits = fields.getOrDefault(key + ".v", "0").strip();
        try {
            return Integer.parseUnsignedInt(digits, 16);
        } catch (NumberFormatException e) {
            throw new CadFormatException(place(), key + ".v is " + Literals.quoted(digits) + ", which is not a handle");
        }
    }

    /** The handles of an entity's points. */
    List<Integer> points() {
        List<Integer> points = new ArrayList<>();
        while (fields.containsKey("point[" + points.size() + "].v")) {
            points.add(handle("point[" + points.size() + "]"));
        }
        return points;
    }

    Vec vector(String prefix) {
        return new Vec(number(prefix + "x"), number(prefix + "y"), number(prefix + "z"));
    }

    String place() {
        return "line " + line;
    }
}
