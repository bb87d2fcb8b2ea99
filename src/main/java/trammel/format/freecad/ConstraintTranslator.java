package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;

import java.util.List;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Arc;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.freecad.SavedConstraint.Ref;

/**
 * States a FreeCAD constraint in the language. One type has several meanings, told apart by which of its three
 * references are present and which are points. Objects are looked up before anything is stated, so a constraint that
 * fails leaves no half of itself behind.
 */
final class ConstraintTranslator {
    private final SketchText text;
    private final Elements elements;
    private final Dimensions dimensions;
    private final Alignments alignments;
    private final Meetings meetings;

    ConstraintTranslator(SketchText text, Elements elements, Dimensions dimensions, List<SavedConstraint> constraints) {
        this.text = text;
        this.elements = elements;
        this.dimensions = dimensions;
        alignments = new Alignments(text, elements, constraints);
        meetings = new Meetings(text, elements, dimensions, alignments);
    }

    void translate(SavedConstraint c) {
        if (!c.active()) {
            throw Unrepresentable.leftOut("switched off (inactive) in the sketch");
        }
        if (!c.driving()) {
            throw Unrepresentable.leftOut("a reference dimension only measures");
        }
        switch (c.type()) {
            case COINCIDENT -> text.constrain("coincident", elements.point(c.first()), elements.point(c.second()));
            case POINT_ON_OBJECT -> text.constrain("on", elements.point(c.first()), elements.curve(c.second()));
            case HORIZONTAL -> level("horizontal", c);
            case VERTICAL -> level("vertical", c);
            case PARALLEL -> text.constrain("parallel", elements.line(c.first()), elements.line(c.second()));
            case TANGENT -> meetings.meet("tangent", c);
            case PERPENDICULAR -> perpendicular(c);
            case DISTANCE -> distance(c);
            case DISTANCE_X -> text.measure("dx", span(c), dimensions.signed(c));
            case DISTANCE_Y -> text.measure("dy", span(c), dimensions.signed(c));
            case ANGLE -> meetings.angle(c);
            // A spline's weight is the radius of the circle around its pole.
            case RADIUS, WEIGHT -> text.measure("radius", List.of(round(c.first())), dimensions.unsigned(c));
            case DIAMETER -> text.measure("diameter", List.of(round(c.first())), dimensions.unsigned(c));
            case EQUAL -> equal(c);
            case SYMMETRIC ->
                text.constrain(
                        "symmetric",
                        elements.point(c.first()),
                        elements.point(c.second()),
                        c.third().isPoint() ? elements.point(c.third()) : elements.line(c.third()));
            case SNELLS_LAW -> meetings.refraction(c);
            case BLOCK -> block(c.first());
            case INTERNAL_ALIGNMENT -> alignments.translate(c);
            case NONE, UNKNOWN -> throw Unrepresentable.leftOut("of a type that has no counterpart here");
        }
    }

    private void block(Ref ref) {
        if (collapsed(ref)) {
            text.constrain("fix", elements.point(ref.at(START)));
            text.constrain("fix", elements.point(ref.at(END)));
        } else {
            text.constrain("fix", elements.get(ref.at(CURVE), Shape.class));
        }
    }

    /** With a line in third place, it is the direction between two points that is square to that line. */
    private void perpendicular(SavedConstraint c) {
        if (c.second().isPoint()
                && c.third().isPresent()
                && elements.find(c.third()).orElse(null) instanceof Line line) {
            text.constrain("perpendicular", text.guide(elements.point(c.first()), elements.point(c.second())), line);
        } else {
            meetings.meet("perpendicular", c);
        }
    }

    private void level(String predicate, SavedConstraint c) {
        if (c.second().isPresent()) {
            text.constrain(predicate, elements.point(c.first()), elements.point(c.second()));
        } else if (collapsed(c.first())) {
            text.constrain(
                    predicate,
                    elements.point(c.first().at(START)),
                    elements.point(c.first().at(END)));
        } else {
            text.constrain(predicate, elements.line(c.first()));
        }
    }

    /** The points of a horizontal or vertical distance: a line's ends, the origin and a point, or two points. */
    private List<Shape> span(SavedConstraint c) {
        if (!c.first().isPoint()) {
            if (elements.find(c.first())
                    .filter(shape -> !(shape instanceof Line))
                    .isPresent()) {
                throw elements.mismatch(c);
            }
            return List.of(
                    elements.point(c.first().at(START)),
                    elements.point(c.first().at(END)));
        }
        return c.second().isPresent()
                ? List.of(elements.point(c.first()), elements.point(c.second()))
                : List.of(Shape.ORIGIN, elements.point(c.first()));
    }

    private void distance(SavedConstraint c) {
        if (c.second().isPoint()) {
            text.measure(
                    "distance", List.of(elements.point(c.first()), elements.point(c.second())), dimensions.unsigned(c));
        } else if (c.second().isPresent()) {
            List<Shape> shapes = c.first().isPoint()
                    ? List.of(elements.point(c.first()), elements.curve(c.second()))
                    : Meetings.lineFirst(elements.curve(c.first()), elements.curve(c.second()));
            if (shapes.stream().anyMatch(shape -> shape instanceof Conic || shape instanceof Spline)) {
                throw elements.mismatch(c);
            }
            // The gap between two circles is negative where they cross.
            boolean signed = shapes.stream().allMatch(Round.class::isInstance);
            text.measure("distance", shapes, signed ? dimensions.signed(c) : dimensions.unsigned(c));
        } else if (collapsed(c.first()) && text.negligible(c.value())) {
            text.constrain(
                    "coincident",
                    elements.point(c.first().at(START)),
                    elements.point(c.first().at(END)));
        } else {
            Curve curve = elements.curve(c.first());
            if (!(curve instanceof Segment || curve instanceof Arc)) {
                throw Unrepresentable.malformed();
            }
            text.measure("length", List.of(curve), dimensions.unsigned(c));
        }
    }

    private void equal(SavedConstraint c) {
        Curve a = elements.curve(c.first());
        Curve b = elements.curve(c.second());
        if (!((a instanceof Segment && b instanceof Segment)
                || (a instanceof Round && b instanceof Round)
                || (a instanceof Conic one && b instanceof Conic other && one.family() == other.family()))) {
            throw elements.mismatch(c);
        }
        text.constrain("equal", a, b);
    }

    /** Whether the element is left out and its two ends are on one spot, as those of a segment of no length are. */
    private boolean collapsed(Ref ref) {
        return elements.find(ref.at(CURVE)).isEmpty()
                && text.negligible(elements.point(ref.at(START)).distance(elements.point(ref.at(END))));
    }

    private Round round(Ref ref) {
        return elements.get(ref.at(CURVE), Round.class);
    }
}
