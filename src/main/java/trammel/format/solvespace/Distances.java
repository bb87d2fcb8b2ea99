package trammel.format.solvespace;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Literals;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.Workplane.Kind;
import trammel.geometry.FormatTolerance;

/** States a SolveSpace distance or diameter as it is within the workplane. */
final class Distances {
    private final SketchText text;
    private final Workplane plane;
    private final Entities entities;
    private final Item constraint;
    private final Operands given;

    Distances(SketchText text, Workplane plane, Entities entities, Item constraint, Operands given) {
        this.text = text;
        this.plane = plane;
        this.entities = entities;
        this.constraint = constraint;
        this.given = given;
    }

    void betweenPoints() {
        within(List.of(given.point("ptA"), given.point("ptB")), given.rise());
    }

    /** Stated in 3D, the line may lie at any height, or stand upright and be seen as a point. */
    void toLine() {
        Item line = given.entity("entityA");
        if (constraint.handle("workplane") != Item.NONE || Workplane.kind(line) != Kind.SEGMENT) {
            within(List.of(given.point("ptA"), given.line("entityA")), 0);
        } else if (text.negligible(plane.span(line).z())) {
            Vec away = plane.position(plane.point(line, 0)).minus(plane.position(given.entity("ptA")));
            within(List.of(given.point("ptA"), given.line("entityA")), away.z());
        } else if (text.negligible(plane.span(line).flat().length())) {
            within(List.of(given.point("ptA"), entities.point(line, 0)), 0);
        } else {
            throw Unrepresentable.held("a 3D distance to a line that leans");
        }
    }

    /** Stated in 3D, a distance to something above the workplane is the hypotenuse of the one within it. */
    private void within(List<Shape> shapes, double rise) {
        double height = constraint.handle("workplane") == Item.NONE ? Math.abs(rise) : 0;
        if (!text.negligible(height) && Math.abs(constraint.number("valA")) <= height) {
            throw Unrepresentable.held("a 3D distance that only spans the height above the workplane");
        }
        Amount distance = given.magnitude();
        if (!text.negligible(height)) {
            distance = new Amount(
                    "sqrt(" + distance.text() + "^2 - " + Literals.number(height) + "^2)",
                    Math.sqrt(distance.value() * distance.value() - height * height));
        }
        text.measure("distance", shapes, distance);
    }

    /** A plane that leans is further away within the workplane than it is in space. */
    void toPlane() {
        Kind kind = Workplane.kind(given.entity("entityA"));
        if (kind != Kind.WORKPLANE && kind != Kind.FACE) {
            throw Unrepresentable.malformed();
        }
        List<Shape> shapes = List.of(given.point("ptA"), given.line("entityA"));
        double sine = plane.normal(given.entity("entityA")).flat().length();
        Amount distance = given.magnitude();
        text.measure(
                "distance",
                shapes,
                1 - sine <= FormatTolerance.FULL_SINE
                        ? distance
                        : new Amount(distance.text() + " / " + Literals.number(sine), distance.value() / sine));
    }

    /** The signed distance from the first point to the second, along a normal or from a segment's end to its start. */
    void projected() {
        Item along = given.entity("entityA");
        if (Workplane.kind(along) != Kind.SEGMENT && Workplane.kind(along) != Kind.NORMAL) {
            throw Unrepresentable.malformed();
        }
        boolean backwards = constraint.number("valA") < 0;
        Point from = given.point(backwards ? "ptB" : "ptA");
        Point to = given.point(backwards ? "ptA" : "ptB");
        String dx = "(" + to.name() + ".x - " + from.name() + ".x)";
        String dy = "(" + to.name() + ".y - " + from.name() + ".y)";
        if (entities.own(along.id()).orElse(null) instanceof Segment segment) {
            String ux = "(" + segment.start().name() + ".x - " + segment.end().name() + ".x)";
            String uy = "(" + segment.start().name() + ".y - " + segment.end().name() + ".y)";
            text.equation(
                    "(" + dx + " * " + ux + " + " + dy + " * " + uy + ") / sqrt(" + ux + "^2 + " + uy + "^2)",
                    given.magnitude().text());
            return;
        }
        Vec unit = Workplane.kind(along) == Kind.SEGMENT
                ? plane.span(along).times(-1).unit()
                : plane.normal(along);
        if (unit.flat().length() <= FormatTolerance.SQUARE_TO_PLANE) {
            throw Unrepresentable.leftOut("a 3D constraint that only acts across the workplane");
        }
        Amount wanted = given.magnitude();
        double climb = unit.z() * given.rise() * (backwards ? -1 : 1);
        boolean level = Math.abs(unit.z()) < FormatTolerance.ON_AXIS;
        if (level && Math.abs(unit.y()) < FormatTolerance.ON_AXIS) {
            text.measure("dx", unit.x() > 0 ? List.of(from, to) : List.of(to, from), wanted);
        } else if (level && Math.abs(unit.x()) < FormatTolerance.ON_AXIS) {
            text.measure("dy", unit.y() > 0 ? List.of(from, to) : List.of(to, from), wanted);
        } else {
            text.equation(
                    dx + " * " + Literals.number(unit.x()) + " + " + dy + " * " + Literals.number(unit.y()),
                    wanted.plus(-climb).text());
        }
    }

    /** The file always holds a diameter; the value is the radius where SolveSpace shows that. */
    void diameter() {
        List<Shape> round = List.of(given.round("entityA"));
        double diameter = Math.abs(constraint.number("valA"));
        if (constraint.flag("other")) {
            text.measure("radius", round, given.value("d", diameter / 2));
        } else {
            text.measure("diameter", round, given.value("d", diameter));
        }
    }
}
