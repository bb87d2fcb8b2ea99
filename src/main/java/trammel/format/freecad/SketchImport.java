package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Constraint;
import trammel.format.cad.Holds;
import trammel.format.cad.Holds.Aspect;
import trammel.format.cad.Shape;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.freecad.SavedConstraint.Ref;
import trammel.geometry.FormatTolerance;

/** Translates one sketch: settles its external geometry, then states each constraint or says why it cannot. */
final class SketchImport {
    private final DocumentObject sketch;
    private final List<Geometry> own;
    private final List<SavedConstraint> constraints;

    private SketchImport(DocumentObject sketch) {
        if (sketch.value("Geometry", "GeometryList").isEmpty()) {
            throw new CadFormatException("Document.xml", "the sketch has no Geometry property");
        }
        this.sketch = sketch;
        own = sketch.items("Geometry", "GeometryList", "Geometry").stream()
                .map(Geometry::own)
                .toList();
        List<Node> nodes = sketch.items("Constraints", "ConstraintList", "Constrain");
        constraints = IntStream.range(0, nodes.size())
                .mapToObj(i -> SavedConstraint.read(nodes.get(i), i + 1))
                .toList();
    }

    static SketchText translate(DocumentObject sketch, LinkedGeometry linked) {
        SketchImport reading = new SketchImport(sketch);
        List<External> saved = reading.savedExternals();
        return reading.write(saved.isEmpty() ? reading.confirmed(linked.externals(sketch)) : saved);
    }

    private List<External> savedExternals() {
        return sketch.savedExternals().stream()
                .skip(2)
                .map(node -> new External(source(node.text("ref")), Geometry.external(node)))
                .toList();
    }

    /** A saved reference is an object and an element; the element may be an internal code that means nothing to people. */
    private static String source(String ref) {
        return ref.contains(".;") ? ref.substring(0, ref.indexOf(".;")) : ref;
    }

    /**
     * Keeps the recovered geometry that the sketch's constraints bear out. A solid's edges are renumbered when it is
     * edited, so a link may point at another edge than the one that the sketch was drawn against.
     */
    private List<External> confirmed(List<External> recovered) {
        if (recovered.isEmpty()) {
            return recovered;
        }
        SketchText trial = write(recovered);
        Set<String> contradicted = new HashSet<>();
        for (Constraint constraint : trial.constraints()) {
            if (constraint.miss(trial.size()) > FormatTolerance.RECOVERED_FIT * trial.size()) {
                constraint
                        .shapes()
                        .forEach(shape -> contradicted.add(shape.name().replaceFirst("_.*", "")));
            }
        }
        List<External> confirmed = new ArrayList<>();
        for (External external : recovered) {
            boolean fits = !contradicted.contains(Elements.name(External.FIRST - confirmed.size()));
            confirmed.add(fits ? external : external.withoutGeometry());
        }
        return confirmed;
    }

    private SketchText write(List<External> externals) {
        SketchText text = new SketchText(own.stream().flatMap(Geometry::extent).toList());
        Elements elements = new Elements(text, own, externals);
        Dimensions dimensions = new Dimensions(text, constraints);
        ConstraintTranslator translator = new ConstraintTranslator(text, elements, dimensions);
        Holds holds = new Holds(text);
        for (SavedConstraint constraint : constraints) {
            try {
                translator.translate(constraint);
            } catch (Unrepresentable why) {
                text.omit(constraint.title(), why);
                if (why.anchors()) {
                    hold(constraint, elements, holds);
                }
            }
        }
        dimensions.carryExpressions(sketch);
        return text;
    }

    private static void hold(SavedConstraint constraint, Elements elements, Holds holds) {
        Aspect aspect =
                switch (constraint.type()) {
                    case DISTANCE_X, VERTICAL -> Aspect.X;
                    case DISTANCE_Y, HORIZONTAL -> Aspect.Y;
                    case PARALLEL, PERPENDICULAR, ANGLE -> Aspect.HEADING;
                    case EQUAL -> Aspect.SIZE;
                    default -> Aspect.ALL;
                };
        for (Ref ref : constraint.refs()) {
            if (ref.element() < 0) {
                continue;
            }
            // The points in an angle only say which way its lines run.
            boolean placesPoint = ref.isPoint() && constraint.type() != SavedConstraint.Type.ANGLE;
            if (placesPoint) {
                elements.find(ref).ifPresent(point -> holds.hold(point, aspect));
            }
            boolean turnsAtPoint = placesPoint
                    && !ref.equals(constraint.third())
                    && (constraint.type() == SavedConstraint.Type.TANGENT
                            || constraint.type() == SavedConstraint.Type.PERPENDICULAR);
            if (!placesPoint || turnsAtPoint) {
                elements.find(ref.at(Geometry.CURVE))
                        .filter(curve -> !turnsAtPoint || curve instanceof Shape.Segment)
                        .ifPresent(curve -> holds.hold(curve, turnsAtPoint ? Aspect.HEADING : aspect));
            }
        }
    }
}
