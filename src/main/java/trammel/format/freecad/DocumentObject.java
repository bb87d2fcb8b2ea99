package trammel.format.freecad;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;

/**
 * An object of the document.
 *
 * @param declaration its entry in the list of objects, which has its type and whether it is to be recomputed
 */
record DocumentObject(Node declaration, Map<String, Node> properties) {
    String name() {
        return declaration.text("name");
    }

    boolean isSketch() {
        return declaration.text("type").startsWith("Sketcher::SketchObject");
    }

    /** Whether it is a spreadsheet or a variable set, which has no shape. */
    boolean holdsOnlyParameters() {
        return declaration.text("type").matches("Spreadsheet::.*|App::VarSet");
    }

    /** The elements that give a formula to one of its properties or dimensions. */
    List<Node> bindings() {
        return items("ExpressionEngine", "ExpressionEngine", "Expression");
    }

    /** The names of the objects in this document that it is built from, or holds. */
    Stream<String> linkedNames() {
        return properties.values().stream()
                .filter(property -> !property.text("type").contains("Hidden"))
                .flatMap(property -> property.children().stream())
                .filter(held -> held.tag().contains("Link"))
                .flatMap(held -> Stream.concat(Stream.of(held), held.children().stream()))
                .filter(link -> link.tag().contains("Link") && link.text("file").isEmpty())
                .map(link -> link.text(link.has("obj") ? "obj" : link.has("name") ? "name" : "value"));
    }

    String label() {
        return value("Label", "String").map(node -> node.text("value")).orElse(name());
    }

    /** The element that holds a property's value. */
    Optional<Node> value(String property, String tag) {
        return Optional.ofNullable(properties.get(property)).flatMap(node -> node.first(tag));
    }

    /** The items of a property that is a list; none if the property is absent. */
    List<Node> items(String property, String listTag, String itemTag) {
        return value(property, listTag).map(list -> list.all(itemTag)).orElse(List.of());
    }

    Frame placement() {
        return value("Placement", "PropertyPlacement")
                .map(at -> Frame.of(
                        new Vec(at.number("Px"), at.number("Py"), at.number("Pz")),
                        at.number("Q3"),
                        new Vec(at.number("Q0"), at.number("Q1"), at.number("Q2"))))
                .orElse(Frame.WORLD);
    }

    /** The references to edges and vertices of other objects. */
    List<Node> links() {
        return items("ExternalGeometry", "LinkSubList", "Link");
    }

    /** The external geometry as projected into the sketch, which FreeCAD saves from 1.0 on. The axes come first. */
    List<Node> savedExternals() {
        return items("ExternalGeo", "GeometryList", "Geometry");
    }
}
