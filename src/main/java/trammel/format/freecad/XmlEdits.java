package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.format.cad.Literals;
import trammel.format.cad.Unwritable;

/**
 * Changes to attributes of {@code Document.xml}, made in its own bytes. An XML writer would respell the whole file, and
 * FreeCAD's reader and people's version control both care how it is spelled.
 */
final class XmlEdits {
    /** A comment, a section of text, an instruction, or a start tag with its name and its attributes. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<([^\\s/>]++)((?:\\s++[^\\s=/>]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'))*+)\\s*+(/?)>");

    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final Map<Integer, Map<String, String>> changes = new HashMap<>();
    private final Map<Integer, String> tags = new HashMap<>();
    private final Set<Integer> removed = new HashSet<>();

    boolean isEmpty() {
        return tags.isEmpty();
    }

    void set(Node node, String attribute, double value) {
        set(node, attribute, Literals.number(value));
    }

    void set(Node node, String attribute, String value) {
        if (!value.equals(applied(node).attributes().get(attribute))) {
            tags.put(node.ordinal(), node.tag());
            changes.computeIfAbsent(node.ordinal(), any -> new LinkedHashMap<>())
                    .put(attribute, value);
        }
    }

    /** Takes an element that has no children out of a list that states its count. */
    void remove(Node list, Node item) {
        tags.put(item.ordinal(), item.tag());
        if (removed.add(item.ordinal()) && list.has("count")) {
            set(list, "count", applied(list).number("count") - 1);
        }
    }

    /** The object as it will be read back. */
    DocumentObject applied(DocumentObject object) {
        Map<String, Node> properties = new HashMap<>();
        object.properties().forEach((name, property) -> properties.put(name, applied(property)));
        return new DocumentObject(object.declaration(), properties);
    }

    private Node applied(Node node) {
        Map<String, String> attributes = new HashMap<>(node.attributes());
        attributes.putAll(changes.getOrDefault(node.ordinal(), Map.of()));
        return new Node(
                node.tag(),
                node.line(),
                node.ordinal(),
                attributes,
                node.children().stream()
                        .filter(child -> !removed.contains(child.ordinal()))
                        .map(this::applied)
                        .toList());
    }

    byte[] applyTo(byte[] xml) {
        // One character for each byte, so whatever is not touched comes back as it was.
        String text = new String(xml, ISO_8859_1);
        StringBuilder result = new StringBuilder();
        Matcher markup = MARKUP.matcher(text);
        int copied = 0;
        int ordinal = 0;
        int done = 0;
        while (done < tags.size() && markup.find()) {
            if (markup.group(1) == null || !markup.group(1).equals(tags.get(ordinal++))) {
                continue;
            }
            done++;
            if (removed.contains(ordinal - 1)) {
                result.append(text.substring(copied, markup.start()).stripTrailing());
                copied = markup.group(3).isEmpty() ? text.indexOf('>', markup.end()) + 1 : markup.end();
            } else {
                result.append(text, copied, markup.start(2));
                result.append(edited(markup.group(2), changes.getOrDefault(ordinal - 1, Map.of())));
                copied = markup.end(2);
            }
        }
        if (done < tags.size()) {
            throw new Unwritable("its Document.xml is not in UTF-8, as FreeCAD's own are");
        }
        return result.append(text, copied, text.length()).toString().getBytes(ISO_8859_1);
    }

    private static String edited(String attributes, Map<String, String> values) {
        Map<String, String> left = new LinkedHashMap<>(values);
        StringBuilder result = new StringBuilder(ATTRIBUTE.matcher(attributes).replaceAll(old -> {
            String value = left.remove(old.group(1));
            return Matcher.quoteReplacement(value == null ? old.group() : old.group(1) + "=" + quoted(value));
        }));
        left.forEach(
                (name, value) -> result.append(' ').append(name).append('=').append(quoted(value)));
        return result.toString();
    }

    private static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        value.codePoints()
                .forEach(c -> text.append(
                        c < ' ' || c > '~' || "<>&\"'".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c)));
        return text.append('"').toString();
    }
}
