package trammel.format.freecad;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;

/** An object of the document, with those of its properties that sketches need. */
record DocumentObject(String name, boolean isSketch, Map<String, Node> properties) {
    String label() {
        return value("Label", "String").map(node -> node.text("value")).orElse(name);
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
