package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

/** Writes small FreeCAD documents. */
public final class Fixtures {
    static final int COINCIDENT = 1;
    static final int TANGENT = 5;
    static final int DISTANCE = 6;
    static final int DISTANCE_X = 7;
    static final int RADIUS = 11;
    static final int EQUAL = 12;
    static final int ON = 13;

    /**
     * A solid that lies 100 along x. Its walk meets a straight edge from (0, 0, 5) to (8, 0, 5), the same edge 3
     * further along y, a quarter circle of radius 2 about (1, 1, 5), and an edge on a spline.
     */
    static final String SOLID = """
            CASCADE Topology V1
            Locations 3
            1
            1 0 0 100  0 1 0 0  0 0 1 0
            1
            1 0 0 0  0 1 0 -1  0 0 1 0
            2 2 -3 0
            Curve2ds 0
            Curves 3
            7 0 0 1 2 2  0 0 0  1 1 1  0 2  1 2
            8 0 8
            1 0 0 5  1 0 0
            2 1 1 5  0 0 1  1 0 0  0 1 0  2
            Polygon3D 0
            TShapes 6
            Ve 1e-07 0 0 5 0 0 0101101 *
            Ve 1e-07 8 0 5 0 0 0101101 *
            Ed 1e-07 1 1 0  1 2 0 0 8  0  0101000 +6 0 -5 0 *
            Ed 1e-07 1 1 0  1 3 0 0 1.5707963267948966  0  0101000 *
            Ed 1e-07 1 1 0  1 1 0 0 1  0  0101000 *
            Co 1100000 +4 0 -4 0 +4 3 +3 0 +2 0 *
            +1 1
            """;

    private Fixtures() {}

    static String segment(double x1, double y1, double x2, double y2) {
        return geometry("LineSegment", "StartX='%s' StartY='%s' EndX='%s' EndY='%s'".formatted(x1, y1, x2, y2));
    }

    static String circle(double x, double y, double radius) {
        return geometry("Circle", "CenterX='%s' CenterY='%s' Radius='%s'".formatted(x, y, radius));
    }

    static String arc(double x, double y, double radius, double from, double to) {
        return geometry(
                "ArcOfCircle",
                "CenterX='%s' CenterY='%s' NormalZ='1' Radius='%s' StartAngle='%s' EndAngle='%s'"
                        .formatted(x, y, radius, from, to));
    }

    static String point(double x, double y) {
        return "<Geometry type='Part::GeomPoint'><GeomPoint X='%s' Y='%s'/></Geometry>\n".formatted(x, y);
    }

    static String geometry(String tag, String attributes) {
        return "<Geometry type='Part::Geom%s'><%s %s/></Geometry>\n".formatted(tag, tag, attributes);
    }

    static String with(String geometry, String child) {
        return geometry.replace("</Geometry>", child + "</Geometry>");
    }

    /** The references are pairs of an element and a position. */
    static String constraint(int type, double value, int... refs) {
        StringBuilder xml = new StringBuilder("<Constrain Type='%s' Value='%s'".formatted(type, value));
        List<String> slots = List.of("First", "Second", "Third");
        for (int i = 0; i < refs.length; i += 2) {
            xml.append(" %s='%s' %sPos='%s'".formatted(slots.get(i / 2), refs[i], slots.get(i / 2), refs[i + 1]));
        }
        return xml + "/>\n";
    }

    static String marked(String constraint, String attributes) {
        return constraint.replace("/>", " " + attributes + "/>");
    }

    static String property(String name, String tag, String content) {
        return "<Property name='%s'><%s>\n%s</%s></Property>\n".formatted(name, tag, content, tag);
    }

    static String sketch(String geometry, String constraints) {
        return property("Geometry", "GeometryList", geometry) + property("Constraints", "ConstraintList", constraints);
    }

    static String links(String... elements) {
        StringBuilder links = new StringBuilder();
        for (String element : elements) {
            links.append("<Link obj='Pad' sub='").append(element).append("'/>\n");
        }
        return property("ExternalGeometry", "LinkSubList", links.toString());
    }

    /** A pad, and sketches called Sketch, Sketch1 and so on with these properties. */
    static String document(String... sketches) {
        StringBuilder objects = new StringBuilder("<Object type='PartDesign::Pad' name='Pad'/>");
        StringBuilder data = new StringBuilder("<Object name='Pad'><Properties><Property name='Shape'>"
                + "<Part file='Pad.brp'/></Property></Properties></Object>");
        for (int i = 0; i < sketches.length; i++) {
            String name = "Sketch" + (i == 0 ? "" : i);
            objects.append("<Object type='Sketcher::SketchObject' name='%s'/>".formatted(name));
            data.append("<Object name='%s'><Properties>\n%s</Properties></Object>".formatted(name, sketches[i]));
        }
        return "<Document><Objects>%s</Objects><ObjectData>%s</ObjectData></Document>".formatted(objects, data);
    }

    /** A document of the objects that {@link #object} gives. */
    static String objects(String... objects) {
        String all = String.join("", objects);
        return "<Document><Objects>%s</Objects><ObjectData>%s</ObjectData></Document>"
                .formatted(
                        all.replaceAll("(?s)><Properties>.*?</Object>", "/>"), all.replaceAll(" kind=\"[^\"]*\"", ""))
                .replace(" kind=", " type=");
    }

    static String object(String type, String name, String... properties) {
        return "<Object kind=\"%s\" name='%s'><Properties>%s</Properties></Object>"
                .formatted(type, name, String.join("", properties));
    }

    /** The arguments alternate between a path and its formula. */
    static String formulas(String... pairs) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < pairs.length; i += 2) {
            xml.append("<Expression path='%s' expression='%s'/>".formatted(pairs[i], escaped(pairs[i + 1])));
        }
        return "<Property name='ExpressionEngine'><ExpressionEngine count='%s'>%s</ExpressionEngine></Property>"
                .formatted(pairs.length / 2, xml);
    }

    /** A spreadsheet labelled "My sizes". The arguments alternate between an alias and a content, from A1 down. */
    static String sheet(String... pairs) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < pairs.length; i += 2) {
            xml.append("<Cell address='A%s' alias='%s' content='%s'/>"
                    .formatted(i / 2 + 1, pairs[i], escaped(pairs[i + 1])));
        }
        return object(
                "Spreadsheet::Sheet",
                "Sheet",
                "<Property name='Label'><String value='My sizes'/></Property>",
                property("cells", "Cells", xml.toString()));
    }

    /** A property that the user has added. */
    static String variable(String name, String type, String held) {
        return "<Property name='%s' type='App::Property%s' group='Base'>%s</Property>".formatted(name, type, held);
    }

    /** A sketch of a circle around the origin, whose radius is called size and may have a formula. */
    static String disc(String name, double radius, String formula, String... more) {
        String constraints =
                constraint(COINCIDENT, 0, 0, 3, -1, 1) + marked(constraint(RADIUS, radius, 0, 0), "Name='size'");
        return object(
                "Sketcher::SketchObject",
                name,
                sketch(circle(0, 0, radius), constraints),
                formula.isEmpty() ? "" : formulas(".Constraints.size", formula),
                String.join("", more));
    }

    /** The cell width = 20 drives Disc, of radius width / 2, and Bore, of radius 50 - width. Pin has radius 1. */
    public static byte[] flange() {
        return zip(
                "Document.xml",
                objects(
                        sheet("width", "=20 mm", "half", "=width / 2"),
                        disc("Disc", 10, "Sheet.half"),
                        disc("Bore", 30, "50 mm - Sheet.width"),
                        disc("Pin", 1, "")));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
    }

    /** The arguments alternate between a member's name and its content. */
    static byte[] zip(String... members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < members.length; i += 2) {
                ZipEntry entry = new ZipEntry(members[i]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(members[i + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<ImportedSketch> readAll(String xml) {
        return FreeCadReader.read(zip("Document.xml", xml, "Pad.brp", SOLID), "part.FCStd");
    }

    static ImportedSketch read(String properties) {
        ImportedSketch sketch = readAll(document(properties)).get(0);
        Mutator.assertParses(sketch);
        return sketch;
    }

    static List<String> lines(ImportedSketch sketch) {
        return sketch.text().lines().toList();
    }
}
