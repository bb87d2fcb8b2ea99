package trammel.format.solvespace;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.solvespace.Workplane.Kind;

/**
 * States one SolveSpace constraint in the language. Objects are looked
 * up before anything is stated, so a constraint that fails leaves no half of itself behind.
 */
final class ConstraintTranslator {
    private final SketchText text;
    private final Workplane plane;
    private final Entities entities;
    private final Joints joints;
    private final Item constraint;
    private final int number;
    private final Operands given;
    private final Distances distances;
    private final Ties ties;

    ConstraintTranslator(
            SketchText text, Workplane plane, Entities entities, Joints joints, Item constraint, int number) {
        this.text = text;
        this.plane = plane;
        this.entities = entities;
        this.joints = joints;
        this.constraint = constraint;
        this.number = number;
        this.given = new Operands(text, plane, entities, constraint, number);
        this.distances = new Distances(text, plane, entities, constraint, given);
        this.ties = new Ties(text, plane, entities, constraint, given);
    }

    void translate() {
        switch (ConstraintType.of(constraint)) {
            case COINCIDENT -> text.constrain("coincident", given.point("ptA"), given.point("ptB"));
            case ON_LINE, ON_PLANE, ON_FACE -> text.constrain("on", given.point("ptA"), given.line("entityA"));
            case ON_CIRCLE -> entities.outside().putOnCircle(given.point("ptA"), given.entity("entityA"), entities);
            case DISTANCE -> distances.betweenPoints();
            case LINE_DISTANCE -> distances.toLine();
            case PLANE_DISTANCE, FACE_DISTANCE -> distances.toPlane();
            case PROJECTED_DISTANCE -> distances.projected();
            case DIAMETER -> distances.diameter();
            case EQUAL_RADIUS -> text.constrain("equal", given.round("entityA"), given.round("entityB"));
            case EQUAL_LENGTH -> equalLengths();
            case LENGTH_RATIO -> lengthRatio();
            case LENGTH_EQUALS_ARC -> ties.equal(ties.length("entityA"), ties.length("entityB"));
            case LENGTH_EQUALS_DISTANCE -> ties.equal(ties.length("entityA"), ties.gap("ptA", "entityB"));
            case EQUAL_DISTANCES -> ties.equal(ties.gap("ptA", "entityA"), ties.gap("ptB", "entityB"));
            case ARC_ARC_RATIO -> ties.ratio(ties.length("entityA"), ties.length("entityB"));
            case ARC_LINE_RATIO -> ties.ratio(ties.length("entityB"), ties.length("entityA"));
            case LENGTH_DIFFERENCE, ARC_ARC_DIFFERENCE ->
                ties.difference(ties.length("entityA"), ties.length("entityB"));
            case ARC_LINE_DIFFERENCE -> ties.difference(ties.length("entityB"), ties.length("entityA"));
            case SYMMETRIC_IN_PLANE, SYMMETRIC_IN_LINE -> symmetric(given.line("entityA"));
            case SYMMETRIC_HORIZONTALLY -> symmetric(Shape.Y_AXIS);
            case SYMMETRIC_VERTICALLY -> symmetric(Shape.X_AXIS);
            case MIDPOINT -> midpoint();
            case HORIZONTAL -> level("horizontal");
            case VERTICAL -> level("vertical");
            case PARALLEL -> text.constrain("parallel", given.line("entityA"), given.line("entityB"));
            case PERPENDICULAR -> text.constrain("perpendicular", given.line("entityA"), given.line("entityB"));
            case ANGLE -> angle();
            case EQUAL_ANGLES -> equalAngles();
            case ARC_LINE_TANGENT, CUBIC_LINE_TANGENT, CURVE_CURVE_TANGENT -> tangent();
            case WHERE_DRAGGED -> text.constrain("fix", given.point("ptA"));
            case COMMENT -> text.comment(constraint.text("comment"));
            case SAME_ORIENTATION -> throw Unrepresentable.leftOut("a 3D constraint between two orientations");
            case UNKNOWN -> throw Unrepresentable.leftOut("of type " + constraint.type() + ", which is not known");
        }
    }

    private void equalLengths() {
        if (ties.isLongerInSpace("entityA") || ties.isLongerInSpace("entityB")) {
            ties.equal(ties.length("entityA"), ties.length("entityB"));
        } else {
            text.constrain("equal", given.segment("entityA"), given.segment("entityB"));
        }
    }

    private void lengthRatio() {
        if (ties.isLongerInSpace("entityA") || ties.isLongerInSpace("entityB")) {
            ties.ratio(ties.length("entityA"), ties.length("entityB"));
        } else {
            text.measure("ratio", List.of(given.segment("entityA"), given.segment("entityB")), given.magnitude());
        }
    }

    private void symmetric(Line mirror) {
        text.constrain("symmetric", given.point("ptA"), given.point("ptB"), mirror);
    }

    /** A point, or else a plane, at the middle of a segment. */
    private void midpoint() {
        Point start = entities.point(given.entity("entityA"), 0);
        Point end = entities.point(given.entity("entityA"), 1);
        if (constraint.handle("ptA") != Item.NONE) {
            text.constrain("midpoint", given.point("ptA"), start, end);
            return;
        }
        Line cut = given.line("entityB");
        Point middle = text.point("m" + number, start.at().plus(end.at()).times(0.5), true);
        text.constrain("midpoint", middle, start, end);
        text.constrain("on", middle, cut);
    }

    private void level(String predicate) {
        if (constraint.handle("entityA") == Item.NONE) {
            text.constrain(predicate, given.point("ptA"), given.point("ptB"));
            return;
        }
        Point start = entities.point(given.entity("entityA"), 0);
        Point end = entities.point(given.entity("entityA"), 1);
        if (text.negligible(start.distance(end))) {
            text.constrain(predicate, start, end);
        } else {
            text.constrain(predicate, given.line("entityA"));
        }
    }

    /** SolveSpace fixes only the cosine, so the sense is the one drawn. */
    private void angle() {
        Line a = given.line("entityA");
        Line b = given.line("entityB");
        double degrees = constraint.number("valA");
        double drawn = b.heading() - a.heading() - supplement();
        boolean counterClockwise = apart(drawn, degrees) <= apart(drawn, -degrees);
        text.measure(
                "angle",
                counterClockwise ? List.of(a, b) : List.of(b, a),
                given.value("a", degrees).plus(supplement()));
    }

    private void equalAngles() {
        Line a = given.line("entityA");
        Line b = given.line("entityB");
        Line c = given.line("entityC");
        Line d = given.line("entityD");
        double first = Math.IEEEremainder(b.heading() - a.heading() - supplement(), 360);
        double second = d.heading() - c.heading();
        Amount shared = given.unknown(first);
        text.measure("angle", List.of(a, b), shared.plus(supplement()));
        text.measure("angle", apart(second, first) <= apart(second, -first) ? List.of(c, d) : List.of(d, c), shared);
    }

    /** The flag "other" reverses the first line of an angle. */
    private double supplement() {
        return constraint.flag("other") ? 180 : 0;
    }

    private static double apart(double degrees, double otherDegrees) {
        return Math.abs(Math.IEEEremainder(degrees - otherDegrees, 360));
    }

    /** The flags "other" and "other2" choose the end of the first and of the second curve. */
    private void tangent() {
        Item a = given.entity("entityA");
        Item b = given.entity("entityB");
        boolean arcA = Workplane.kind(a) == Kind.ARC;
        boolean arcB = Workplane.kind(b) == Kind.ARC;
        if (arcA && Workplane.kind(b) != Kind.CUBIC) {
            Item end = plane.point(a, constraint.flag("other") ? 2 : 1);
            if (arcB ? joints.coincide(end, plane.point(b, constraint.flag("other2") ? 2 : 1)) : joints.isOn(end, b)) {
                text.constrain(
                        "tangent",
                        given.get("entityA", Curve.class),
                        given.get("entityB", Curve.class),
                        entities.get(end, Point.class));
                return;
            }
        }
        Line first = direction(a, constraint.flag("other"));
        Line second = direction(b, constraint.flag("other2"));
        text.constrain(arcA == arcB ? "parallel" : "perpendicular", first, second);
    }

    /** The radius to an arc's end, the outer leg of a spline's control polygon, or a line itself. */
    private Line direction(Item curve, boolean atEnd) {
        int last = curve.points().size() - 1;
        return switch (Workplane.kind(curve)) {
            case ARC -> text.guide(entities.point(curve, 0), entities.point(curve, atEnd ? 2 : 1));
            case CUBIC ->
                text.guide(entities.point(curve, atEnd ? last : 0), entities.point(curve, atEnd ? last - 1 : 1));
            default -> entities.get(curve, Line.class);
        };
    }
}
