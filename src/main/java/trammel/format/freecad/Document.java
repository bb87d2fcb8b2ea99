package trammel.format.freecad;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;

/**
 * What {@code Document.xml} holds.
 *
 * @param objects by name, in their order
 */
record Document(String label, String version, Map<String, DocumentObject> objects) {
    private static final Set<String> SKETCH_PROPERTIES = Set.of(
            "Label",
            "Placement",
            "Shape",
            "Geometry",
            "Constraints",
            "ExternalGeometry",
            "ExternalGeo",
            "ExpressionEngine");

    /** Longer than any name, label or usable expression. */
    private static final int MAX_VALUE = 4096;

    boolean isBefore11() {
        return version.matches("(0\\.|1\\.0).*");
    }

    DocumentObject object(String name) {
        return Objects.requireNonNull(objects.get(name));
    }

    List<DocumentObject> sketches() {
        return objects.values().stream().filter(DocumentObject::isSketch).toList();
    }

    static Document parse(InputStream xml, String fileName) {
        Collector collector = new Collector();
        try (xml) {
            parser().parse(xml, collector);
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage());
            throw new CadFormatException(
                    fileName + ": Document.xml:" + Math.max(1, e.getLineNumber()),
                    cause.contains("disallow-doctype-decl") ? "a DOCTYPE is not allowed in a FreeCAD document" : cause);
        } catch (SAXException | IOException e) {
            throw new CadFormatException(fileName + ": Document.xml", "not readable as XML: " + e.getMessage());
        }
        return new Document(collector.label, collector.version, collector.objects);
    }

    /** A parser that refuses a DOCTYPE, and with it every entity and external reference. */
    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // Only escapes such as &quot; are left, and newer JDKs allow fewer than a large document has.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
        }
    }

    /** Keeps the objects' properties. Those that only a formula could need are let pass once the limit is reached. */
    private static final class Collector extends DefaultHandler {
        final Map<String, DocumentObject> objects = new LinkedHashMap<>();
        private final List<String> path = new ArrayList<>();
        private final List<Node> open = new ArrayList<>();
        // Most attribute values are the same few numbers, so sharing them saves most of the memory.
        private final Map<String, String> shared = new HashMap<>();
        private @Nullable DocumentObject current;
        private @Nullable Locator locator;
        private int kept;
        private int extras;
        private boolean extra;
        private boolean inLabel;
        private int ordinal = -1;
        String label = "";
        String version = "";

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String local, String tag, Attributes attributes) throws SAXException {
            path.add(tag);
            ordinal++;
            if (path.size() == 1 && !tag.equals("Document")) {
                throw new SAXParseException("not a FreeCAD document: it starts with <" + tag + ">", locator);
            }
            if (path.size() > CadLimits.DEPTH) {
                throw new SAXParseException("elements nest deeper than the limit of " + CadLimits.DEPTH, locator);
            }
            String name = String.valueOf(attributes.getValue("name"));
            if (!open.isEmpty()) {
                List<Node> siblings = open.get(open.size() - 1).children();
                Node node = keep(tag, attributes);
                if (extras <= CadLimits.RECORDS || !extra) {
                    siblings.add(node);
                }
            } else if (path.size() == 1) {
                version = String.valueOf(attributes.getValue("ProgramVersion"));
            } else if (path.size() == 3 && tag.equals("Object")) {
                startObject(name, attributes);
            } else if (path.size() == 3) {
                inLabel = path.get(1).equals("Properties") && name.equals("Label");
            } else if (path.size() == 4 && inLabel && tag.equals("String")) {
                label = String.valueOf(attributes.getValue("value"));
            } else if (path.size() == 5 && tag.equals("Property") && current != null) {
                extra = !(current.isSketch() ? SKETCH_PROPERTIES.contains(name) : name.equals("Shape"));
                if (extras <= CadLimits.RECORDS || !extra) {
                    current.properties().put(name, keep(tag, attributes));
                }
            }
        }

        @Override
        public void endElement(String uri, String local, String tag) {
            path.remove(path.size() - 1);
            if (!open.isEmpty()) {
                open.remove(open.size() - 1);
            } else if (path.size() == 2) {
                current = null;
            }
        }

        private void startObject(String name, Attributes attributes) throws SAXException {
            if (path.get(1).equals("Objects")) {
                extra = false;
                DocumentObject object = new DocumentObject(node("Object", attributes), new HashMap<>());
                objects.put(object.name(), object);
            } else if (path.get(1).equals("ObjectData")) {
                current = objects.get(name);
            }
        }

        private Node keep(String tag, Attributes attributes) throws SAXException {
            Node node = node(tag, attributes);
            open.add(node);
            return node;
        }

        private Node node(String tag, Attributes attributes) throws SAXException {
            count();
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                values.put(attributes.getQName(i), share(attributes.getValue(i)));
            }
            int line = locator == null ? 0 : locator.getLineNumber();
            return new Node(tag, line, ordinal, Map.copyOf(values), new ArrayList<>());
        }

        private String share(String value) {
            return shared.computeIfAbsent(value.substring(0, Math.min(value.length(), MAX_VALUE)), same -> same);
        }

        private void count() throws SAXException {
            if (extra) {
                extras++;
            } else if (++kept > CadLimits.RECORDS) {
                throw new SAXParseException(
                        "the sketches have more than the limit of " + CadLimits.RECORDS + " elements", locator);
            }
        }
    }
}
