package trammel.format.solvespace;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Literals;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Arc;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.Workplane.Kind;

/**
 * States one SolveSpace constraint in the language. Two measures that must agree share an unknown. Objects are looked
 * up before anything is stated, so a constraint that fails leaves no half of itself behind.
 */
final class ConstraintTranslator {
    /** Something that a predicate measures, and its value as drawn. */
    private record Measure(String predicate, List<Shape> shapes, double drawn) {}

    private final SketchText text;
    private final Workplane plane;
    private final Entities entities;
    private final Joints joints;
    private final Item constraint;
    private final int number;

    ConstraintTranslator(
            SketchText text, Workplane plane, Entities entities, Joints joints, Item constraint, int number) {
        this.text = text;
        this.plane = plane;
        this.entities = entities;
        this.joints = joints;
        this.constraint = constraint;
        this.number = number;
    }

    void translate() {
        switch (ConstraintType.of(constraint)) {
            case COINCIDENT -> text.constrain("coincident", point("ptA"), point("ptB"));
            case ON_LINE, ON_PLANE, ON_FACE -> text.constrain("on", point("ptA"), line("entityA"));
            case ON_CIRCLE -> text.constrain("on", point("ptA"), round("entityA"));
            case DISTANCE -> distance();
            case LINE_DISTANCE -> text.measure("distance", List.of(point("ptA"), line("entityA")), magnitude());
            case PLANE_DISTANCE, FACE_DISTANCE -> planeDistance();
            case PROJECTED_DISTANCE -> projectedDistance();
            case DIAMETER -> diameter();
            case EQUAL_RADIUS -> text.constrain("equal", round("entityA"), round("entityB"));
            case EQUAL_LENGTH -> text.constrain("equal", segment("entityA"), segment("entityB"));
            case LENGTH_RATIO -> text.measure("ratio", List.of(segment("entityA"), segment("entityB")), magnitude());
            case LENGTH_EQUALS_ARC -> tie(length("entityA"), length("entityB"));
            case LENGTH_EQUALS_DISTANCE -> tie(length("entityA"), gap("ptA", "entityB"));
            case EQUAL_DISTANCES -> tie(gap("ptA", "entityA"), gap("ptB", "entityB"));
            case ARC_ARC_RATIO -> ratio(length("entityA"), length("entityB"));
            case ARC_LINE_RATIO -> ratio(length("entityB"), length("entityA"));
            case LENGTH_DIFFERENCE, ARC_ARC_DIFFERENCE -> difference(length("entityA"), length("entityB"));
            case ARC_LINE_DIFFERENCE -> difference(length("entityB"), length("entityA"));
            case SYMMETRIC_IN_PLANE, SYMMETRIC_IN_LINE -> symmetric(line("entityA"));
            case SYMMETRIC_HORIZONTALLY -> symmetric(Shape.Y_AXIS);
            case SYMMETRIC_VERTICALLY -> symmetric(Shape.X_AXIS);
            case MIDPOINT -> midpoint();
            case HORIZONTAL -> level("horizontal");
            case VERTICAL -> level("vertical");
            case PARALLEL -> text.constrain("parallel", line("entityA"), line("entityB"));
            case PERPENDICULAR -> text.constrain("perpendicular", line("entityA"), line("entityB"));
            case ANGLE -> angle();
            case EQUAL_ANGLES -> equalAngles();
            case ARC_LINE_TANGENT, CUBIC_LINE_TANGENT, CURVE_CURVE_TANGENT -> tangent();
            case WHERE_DRAGGED -> text.constrain("fix", point("ptA"));
            case COMMENT -> text.comment(constraint.text("comment"));
            case SAME_ORIENTATION -> throw Unrepresentable.leftOut("a 3D constraint between two orientations");
            case UNKNOWN -> throw Unrepresentable.leftOut("of type " + constraint.type() + ", which is not known");
        }
    }

    /** Stated in 3D, a distance to a point above the workplane is the hypotenuse of the one within it. */
    private void distance() {
        List<Shape> points = List.of(point("ptA"), point("ptB"));
        double height = constraint.handle("workplane") == Item.NONE ? Math.abs(rise()) : 0;
        if (!text.negligible(height) && Math.abs(constraint.number("valA")) <= height) {
            throw Unrepresentable.held("a 3D distance that only spans the height above the workplane");
        }
        Amount distance = magnitude();
        if (!text.negligible(height)) {
            distance = new Amount(
                    "sqrt(" + distance.text() + "^2 - " + Literals.number(height) + "^2)",
                    Math.sqrt(distance.value() * distance.value() - height * height));
        }
        text.measure("distance", points, distance);
    }

    /** A plane that leans is further away within the workplane than it is in space. */
    private void planeDistance() {
        Kind kind = Workplane.kind(operand("entityA"));
        if (kind != Kind.WORKPLANE && kind != Kind.FACE) {
            throw Unrepresentable.malformed();
        }
        List<Shape> shapes = List.of(point("ptA"), line("entityA"));
        double sine = plane.normal(operand("entityA")).flat().length();
        Amount distance = magnitude();
        text.measure(
                "distance",
                shapes,
                1 - sine <= 1e-14
                        ? distance
                        : new Amount(distance.text() + " / " + Literals.number(sine), distance.value() / sine));
    }

    /** The signed distance from the first point to the second, along a normal or from a segment's end to its start. */
    private void projectedDistance() {
        Item along = operand("entityA");
        if (Workplane.kind(along) != Kind.SEGMENT && Workplane.kind(along) != Kind.NORMAL) {
            throw Unrepresentable.malformed();
        }
        boolean backwards = constraint.number("valA") < 0;
        Point from = point(backwards ? "ptB" : "ptA");
        Point to = point(backwards ? "ptA" : "ptB");
        String dx = "(" + to.name() + ".x - " + from.name() + ".x)";
        String dy = "(" + to.name() + ".y - " + from.name() + ".y)";
        if (entities.own(along.id()).orElse(null) instanceof Segment segment) {
            String ux = "(" + segment.start().name() + ".x - " + segment.end().name() + ".x)";
            String uy = "(" + segment.start().name() + ".y - " + segment.end().name() + ".y)";
            text.equation(
                    "(" + dx + " * " + ux + " + " + dy + " * " + uy + ") / sqrt(" + ux + "^2 + " + uy + "^2)",
                    magnitude().text());
            return;
        }
        Vec unit = Workplane.kind(along) == Kind.SEGMENT
                ? plane.position(plane.point(along, 0))
                        .minus(plane.position(plane.point(along, 1)))
                        .unit()
                : plane.normal(along);
        if (unit.flat().length() <= Entities.SQUARE) {
            throw Unrepresentable.leftOut("a 3D constraint that only acts across the workplane");
        }
        Amount wanted = magnitude();
        double climb = unit.z() * rise() * (backwards ? -1 : 1);
        boolean level = Math.abs(unit.z()) < 1e-12;
        if (level && Math.abs(unit.y()) < 1e-12) {
            text.measure("dx", unit.x() > 0 ? List.of(from, to) : List.of(to, from), wanted);
        } else if (level && Math.abs(unit.x()) < 1e-12) {
            text.measure("dy", unit.y() > 0 ? List.of(from, to) : List.of(to, from), wanted);
        } else {
            text.equation(
                    dx + " * " + Literals.number(unit.x()) + " + " + dy + " * " + Literals.number(unit.y()),
                    wanted.plus(-climb).text());
        }
    }

    /** The file always holds a diameter; the value is the radius where SolveSpace shows that. */
    private void diameter() {
        List<Shape> round = List.of(round("entityA"));
        double diameter = Math.abs(constraint.number("valA"));
        if (constraint.flag("other")) {
            text.measure("radius", round, value("d", diameter / 2));
        } else {
            text.measure("diameter", round, value("d", diameter));
        }
    }

    private void symmetric(Line mirror) {
        text.constrain("symmetric", point("ptA"), point("ptB"), mirror);
    }

    /** A point, or else a plane, at the middle of a segment. */
    private void midpoint() {
        Point start = entities.point(operand("entityA"), 0);
        Point end = entities.point(operand("entityA"), 1);
        if (constraint.handle("ptA") != Item.NONE) {
            text.constrain("midpoint", point("ptA"), start, end);
            return;
        }
        Line cut = line("entityB");
        Point middle = text.point("m" + number, start.at().plus(end.at()).times(0.5), true);
        text.constrain("midpoint", middle, start, end);
        text.constrain("on", middle, cut);
    }

    private void level(String predicate) {
        if (constraint.handle("entityA") == Item.NONE) {
            text.constrain(predicate, point("ptA"), point("ptB"));
            return;
        }
        Point start = entities.point(operand("entityA"), 0);
        Point end = entities.point(operand("entityA"), 1);
        if (text.negligible(start.distance(end))) {
            text.constrain(predicate, start, end);
        } else {
            text.constrain(predicate, line("entityA"));
        }
    }

    /** SolveSpace fixes only the cosine, so the sense is the one drawn. */
    private void angle() {
        Line a = line("entityA");
        Line b = line("entityB");
        double degrees = constraint.number("valA");
        double drawn = b.heading() - a.heading() - supplement();
        boolean counterClockwise = apart(drawn, degrees) <= apart(drawn, -degrees);
        text.measure(
                "angle",
                counterClockwise ? List.of(a, b) : List.of(b, a),
                value("a", degrees).plus(supplement()));
    }

    private void equalAngles() {
        Line a = line("entityA");
        Line b = line("entityB");
        Line c = line("entityC");
        Line d = line("entityD");
        double first = Math.IEEEremainder(b.heading() - a.heading() - supplement(), 360);
        double second = d.heading() - c.heading();
        Amount shared = text.unknown("t" + number, first);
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
        Item a = operand("entityA");
        Item b = operand("entityB");
        boolean arcA = Workplane.kind(a) == Kind.ARC;
        boolean arcB = Workplane.kind(b) == Kind.ARC;
        if (arcA && Workplane.kind(b) != Kind.CUBIC) {
            Item end = plane.point(a, constraint.flag("other") ? 2 : 1);
            if (joints.isOn(end, b)) {
                text.constrain(
                        "tangent",
                        get("entityA", Curve.class),
                        get("entityB", Curve.class),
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

    private Measure length(String key) {
        Shape shape = get(key, Shape.class);
        if (shape instanceof Segment segment) {
            return new Measure("length", List.of(segment), segment.length());
        }
        if (shape instanceof Arc arc) {
            return new Measure("length", List.of(arc), arc.length());
        }
        throw Unrepresentable.held("the length of a closed arc, or of one in another group, is not available");
    }

    private Measure gap(String pointKey, String lineKey) {
        Point point = point(pointKey);
        Line line = line(lineKey);
        return new Measure("distance", List.of(point, line), Math.abs(line.offset(point.at())));
    }

    private void tie(Measure a, Measure b) {
        Amount shared = unknown(b);
        state(a, shared.text());
    }

    private void ratio(Measure a, Measure b) {
        String factor = magnitude().text();
        state(a, factor + " * " + unknown(b).text());
    }

    /** SolveSpace shows a difference without its sign. */
    private void difference(Measure a, Measure b) {
        String excess =
                (constraint.number("valA") < 0 ? " - " : " + ") + magnitude().text();
        state(a, unknown(b).text() + excess);
    }

    private Amount unknown(Measure measure) {
        Amount unknown = text.unknown("t" + number, measure.drawn());
        state(measure, unknown.text());
        return unknown;
    }

    private void state(Measure measure, String expression) {
        text.measure(measure.predicate(), measure.shapes(), new Amount(expression, measure.drawn()));
    }

    /** The value without its sign, which for a distance only records the side that the drawing shows anyway. */
    private Amount magnitude() {
        return value("d", Math.abs(constraint.number("valA")));
    }

    private Amount value(String prefix, double value) {
        return text.value(text.freshName(prefix + number), value);
    }

    /** How much higher above the workplane the second point is than the first. */
    private double rise() {
        return plane.position(operand("ptB")).z()
                - plane.position(operand("ptA")).z();
    }

    private Item operand(String key) {
        if (constraint.handle(key) == Item.NONE) {
            throw Unrepresentable.malformed();
        }
        return plane.entity(constraint.handle(key), constraint);
    }

    private <S extends Shape> S get(String key, Class<S> kind) {
        return entities.get(operand(key), kind);
    }

    private Point point(String key) {
        return get(key, Point.class);
    }

    private Line line(String key) {
        return get(key, Line.class);
    }

    private Segment segment(String key) {
        return get(key, Segment.class);
    }

    private Round round(String key) {
        return get(key, Round.class);
    }
}
