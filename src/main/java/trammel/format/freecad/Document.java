package trammel.format.freecad;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

/** The objects of {@code Document.xml} by name, in their order. */
record Document(Map<String, DocumentObject> objects) {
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
        return new Document(collector.objects);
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

    /** Keeps the properties that sketches need, and lets the rest of the document stream past. */
    private static final class Collector extends DefaultHandler {
        final Map<String, DocumentObject> objects = new LinkedHashMap<>();
        private final List<String> path = new ArrayList<>();
        private final List<Node> open = new ArrayList<>();
        // Most attribute values are the same few numbers, so sharing them saves most of the memory.
        private final Map<String, String> shared = new HashMap<>();
        private @Nullable DocumentObject current;
        private @Nullable Locator locator;
        private int kept;

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String local, String tag, Attributes attributes) throws SAXException {
            path.add(tag);
            if (path.size() == 1 && !tag.equals("Document")) {
                throw new SAXParseException("not a FreeCAD document: it starts with <" + tag + ">", locator);
            }
            if (path.size() > CadLimits.DEPTH) {
                throw new SAXParseException("elements nest deeper than the limit of " + CadLimits.DEPTH, locator);
            }
            String name = String.valueOf(attributes.getValue("name"));
            if (!open.isEmpty()) {
                open.get(open.size() - 1).children().add(keep(tag, attributes));
            } else if (path.size() == 3 && tag.equals("Object")) {
                startObject(name, String.valueOf(attributes.getValue("type")));
            } else if (path.size() == 5 && tag.equals("Property") && current != null) {
                if (current.isSketch() ? SKETCH_PROPERTIES.contains(name) : name.equals("Shape")) {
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

        private void startObject(String name, String type) throws SAXException {
            if (path.get(1).equals("Objects")) {
                count();
                objects.put(name, new DocumentObject(name, type.startsWith("Sketcher::SketchObject"), new HashMap<>()));
            } else if (path.get(1).equals("ObjectData")) {
                current = objects.get(name);
            }
        }

        private Node keep(String tag, Attributes attributes) throws SAXException {
            count();
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                values.put(attributes.getQName(i), share(attributes.getValue(i)));
            }
            Node node =
                    new Node(tag, locator == null ? 0 : locator.getLineNumber(), Map.copyOf(values), new ArrayList<>());
            open.add(node);
            return node;
        }

        private String share(String value) {
            return shared.computeIfAbsent(value.substring(0, Math.min(value.length(), MAX_VALUE)), same -> same);
        }

        private void count() throws SAXException {
            if (++kept > CadLimits.RECORDS) {
                throw new SAXParseException(
                        "the sketches have more than the limit of " + CadLimits.RECORDS + " elements", locator);
            }
        }
    }
}
