package trammel.format.freecad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Holds;
import trammel.format.cad.Holds.Aspect;
import trammel.format.cad.Shape;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.freecad.SavedConstraint.Ref;

/** Translates one sketch: settles its external geometry, then states each constraint or says why it cannot. */
final class SketchImport {
    /**
     * A sketch's text, and what in it stands for each part of the sketch.
     *
     * @param dropped the constraints for which nothing stands
     */
    record Translation(
            SketchText text,
            List<External> externals,
            Elements elements,
            Dimensions dimensions,
            List<SavedConstraint> constraints,
            List<SavedConstraint> dropped) {
        /** The translation of an edited copy of the sketch, among the same outside geometry. */
        Translation again(DocumentObject edited) {
            return new SketchImport(edited).write(externals);
        }
    }

    private final List<Geometry> own;
    private final List<SavedConstraint> constraints;

    private SketchImport(DocumentObject sketch) {
        if (sketch.value("Geometry", "GeometryList").isEmpty()) {
            throw new CadFormatException("Document.xml", "the sketch has no Geometry property");
        }
        own = sketch.items("Geometry", "GeometryList", "Geometry").stream()
                .map(SavedGeometry::own)
                .toList();
        List<Node> nodes = sketch.items("Constraints", "ConstraintList", "Constrain");
        constraints = IntStream.range(0, nodes.size())
                .mapToObj(i -> SavedConstraint.read(nodes.get(i), i + 1))
                .toList();
    }

    static Translation translate(DocumentObject sketch, LinkedGeometry linked) {
        SketchImport reading = new SketchImport(sketch);
        return reading.write(
                Externals.of(sketch, linked, trial -> reading.write(trial).text()));
    }

    private Translation write(List<External> externals) {
        SketchText text = new SketchText(own.stream().flatMap(Geometry::extent).toList());
        Elements elements = new Elements(text, own, externals, constraints);
        Dimensions dimensions = new Dimensions(text, constraints);
        ConstraintTranslator translator = new ConstraintTranslator(text, elements, dimensions, constraints);
        Holds holds = new Holds(text);
        List<SavedConstraint> dropped = new ArrayList<>();
        for (SavedConstraint constraint : constraints) {
            try {
                translator.translate(constraint);
            } catch (Unrepresentable why) {
                text.omit(constraint.title(), why);
                if (why.anchors()) {
                    hold(constraint, elements, holds);
                } else {
                    dropped.add(constraint);
                }
            }
        }
        return new Translation(text, externals, elements, dimensions, constraints, dropped);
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
