package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.Workplane.Kind;
import trammel.geometry.FormatTolerance;

/** Declares what a group uses of other groups: projected into its workplane, as fixed construction geometry. */
final class Outside {
    private final SketchText text;
    private final Workplane plane;
    private final List<String> names = new ArrayList<>();

    Outside(SketchText text, Workplane plane) {
        this.text = text;
        this.plane = plane;
    }

    List<String> names() {
        return names;
    }

    /**
     * Puts a point on a circle. To SolveSpace that is the cylinder through the circle, so one that leans gives an
     * ellipse, and one that stands square to the workplane gives two lines.
     */
    void putOnCircle(Point point, Item circle, Entities entities) {
        Kind kind = Workplane.kind(circle);
        Vec axis = kind == Kind.CIRCLE || kind == Kind.ARC ? plane.normal(circle) : Vec.ZERO;
        if (axis.flat().length() <= FormatTolerance.SQUARE_TO_PLANE || text.negligible(plane.radius(circle))) {
            text.constrain("on", point, entities.get(circle, Shape.Round.class));
            return;
        }
        Vec centre = plane.position(plane.point(circle, 0));
        double radius = plane.radius(circle);
        if (Math.abs(axis.z()) <= FormatTolerance.SQUARE_TO_PLANE) {
            double half = Math.sqrt(Math.max(0, radius * radius - centre.z() * centre.z()));
            text.measure("distance", List.of(point, line(centre, axis)), Amount.of(half));
            return;
        }
        String name = nextName();
        Vec middle = centre.minus(axis.times(centre.z() / axis.z()));
        Vec major = axis.flat().unit();
        List<Point> frame = List.of(
                text.point(name + "_centre", middle, true),
                text.point(name + "_major", middle.plus(major.times(radius / Math.abs(axis.z()))), true),
                text.point(name + "_minor", middle.plus(major.left().times(radius)), true));
        text.constrain("on", point, fixed(text.conic(name, Conic.Family.ELLIPSE, frame, List.of(), true)));
    }

    Shape project(Item entity, Entities entities) {
        return switch (Workplane.kind(entity)) {
            case POINT -> {
                Vec at = plane.position(entity).flat();
                yield at.length() <= FormatTolerance.ON_AXIS * text.size()
                        ? Shape.ORIGIN
                        : fixed(text.point(nextName(), at, true));
            }
            case SEGMENT -> {
                Point start = entities.point(entity, 0);
                Point end = entities.point(entity, 1);
                if (text.negligible(start.distance(end))) {
                    throw Unrepresentable.held("a line of another group is seen end-on from the workplane");
                }
                yield text.segment(nextName(), start, end, true);
            }
            case CIRCLE, ARC -> projectRound(entity);
            case NORMAL -> line(Vec.ZERO, inPlane(plane.normal(entity)).times(-1));
            case WORKPLANE -> trace(plane.position(plane.point(entity, 0)), plane.normal(entity));
            case FACE -> trace(plane.position(entity), plane.normal(entity));
            case CUBIC, OTHER ->
                throw Unrepresentable.held(Entities.noun(entity) + " of another group cannot be represented");
        };
    }

    /** An arc stands for its circle here; its ends are points of their own. */
    private Shape projectRound(Item entity) {
        double radius = plane.radius(entity);
        if (plane.normal(entity).flat().length() > FormatTolerance.SQUARE_TO_PLANE || text.negligible(radius)) {
            throw Unrepresentable.held("a circle of another group does not project to a circle");
        }
        Vec centre = plane.position(plane.point(entity, 0));
        String name = nextName();
        return fixed(text.circle(name, text.point(name + "_centre", centre, true), radius, true));
    }

    private Line trace(Vec onPlane, Vec normal) {
        Vec across = inPlane(normal);
        Vec anchor = across.times(normal.dot(onPlane) / across.dot(across));
        Vec along = across.left().unit();
        boolean central = anchor.length() <= FormatTolerance.ON_AXIS * text.size();
        if (central && Math.abs(along.y()) < FormatTolerance.ON_AXIS) {
            return Shape.X_AXIS;
        }
        return central && Math.abs(along.x()) < FormatTolerance.ON_AXIS ? Shape.Y_AXIS : line(anchor, along);
    }

    private static Vec inPlane(Vec normal) {
        if (normal.flat().length() <= FormatTolerance.SQUARE_TO_PLANE) {
            throw Unrepresentable.leftOut("a 3D constraint that only acts across the workplane");
        }
        return normal.flat();
    }

    private Line line(Vec anchor, Vec direction) {
        return text.fixedLine(nextName(), anchor, direction);
    }

    private Shape fixed(Shape shape) {
        text.constrain("fix", shape);
        return shape;
    }

    private String nextName() {
        String name = "e" + (names.size() + 1);
        names.add(name);
        return name;
    }
}
