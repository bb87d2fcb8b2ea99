package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CENTRE;
import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import trammel.format.cad.Placing;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.Unwritable;
import trammel.format.freecad.SavedConstraint.Ref;
import trammel.format.freecad.SketchImport.Translation;

/** Moves a sketch's elements to a figure, unless that would break something that was left out. */
final class GeometryWriter {
    private final CurveWriter curves;
    private final DocumentObject sketch;
    private final Translation translation;
    private final Placing placing;

    GeometryWriter(XmlEdits edits, DocumentObject sketch, Translation translation, Placing placing) {
        this.curves = new CurveWriter(edits, placing, sketch.name());
        this.sketch = sketch;
        this.translation = translation;
        this.placing = placing;
    }

    void write() {
        for (SavedConstraint c : translation.dropped()) {
            for (Ref ref : c.isEnforced() ? c.refs() : List.<Ref>of()) {
                if (ref.element() >= 0 && shapes(ref.element()).anyMatch(placing::moves)) {
                    throw refusal(ref.element(), "constraint " + c.title() + " on it was left out");
                }
            }
        }
        List<Node> nodes = sketch.items("Geometry", "GeometryList", "Geometry");
        for (int element = 0; element < nodes.size(); element++) {
            write(element, nodes.get(element));
        }
    }

    private void write(int element, Node item) {
        Shape shape = find(element, CURVE).orElse(null);
        String tag = item.text("type").replace("Part::Geom", "");
        if (shape instanceof Spline spline) {
            curves.spline(item.only(tag), spline);
        } else if (shapes(element).anyMatch(placing::changes)) {
            List<Point> ends = tag.startsWith("ArcOf") || tag.equals("LineSegment")
                    ? List.of(point(element, START), point(element, END))
                    : List.of();
            if (shape instanceof Point point) {
                curves.point(item.only("GeomPoint"), "", point);
            } else if (tag.equals("LineSegment")) {
                curves.point(item.only(tag), "Start", ends.get(0));
                curves.point(item.only(tag), "End", ends.get(1));
            } else if (shape instanceof Round round) {
                curves.round(item.only(tag), round, ends);
            } else if (shape instanceof Conic conic) {
                curves.conic(item.only(tag), conic, ends);
            } else if (shapes(element).anyMatch(placing::moves)) {
                throw refusal(element, "it was left out");
            }
        }
    }

    private Stream<Shape> shapes(int element) {
        return Stream.of(CURVE, START, END, CENTRE).flatMap(position -> find(element, position).stream());
    }

    private Optional<Shape> find(int element, int position) {
        return translation.elements().find(new Ref(element, position));
    }

    private Point point(int element, int position) {
        return translation.elements().get(new Ref(element, position), Point.class);
    }

    private Unwritable refusal(int element, String because) {
        return new Unwritable("the edit moves " + Elements.name(element) + " of " + sketch.name() + ", but " + because);
    }
}
