package trammel.format.freecad;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Literals;
import trammel.format.cad.Vec;

/**
 * An element of {@code Document.xml}.
 *
 * @param line for messages
 * @param ordinal how many elements start before it, by which it is found again for writing
 */
record Node(String tag, int line, int ordinal, Map<String, String> attributes, List<Node> children) {
    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    double number(String attribute) {
        if (!has(attribute)) {
            throw new CadFormatException(place(), "<" + tag + "> has no " + attribute);
        }
        return Literals.parse(text(attribute), place(), attribute);
    }

    double number(String attribute, double absent) {
        return has(attribute) ? number(attribute) : absent;
    }

    int integer(String attribute, int absent) {
        return (int) number(attribute, absent);
    }

    /** The position in the attributes {@code prefix + "X"} and {@code prefix + "Y"}. */
    Vec position(String prefix) {
        return new Vec(number(prefix + "X"), number(prefix + "Y"), 0);
    }

    List<Node> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    Optional<Node> first(String childTag) {
        return all(childTag).stream().findFirst();
    }

    Node only(String childTag) {
        return first(childTag)
                .orElseThrow(() -> new CadFormatException(place(), "<" + tag + "> has no <" + childTag + ">"));
    }

    String place() {
        return "Document.xml:" + line;
    }
}
