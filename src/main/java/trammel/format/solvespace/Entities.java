package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trammel.format.cad.Amount;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.Workplane.Kind;
import trammel.geometry.FormatTolerance;

/**
 * Declares a group's entities, and finds the object that a constraint refers to. Whatever lies outside the group is
 * projected into its workplane on first use, as fixed construction geometry.
 */
final class Entities {
    private static final int PERIODIC_CUBIC = 12001;
    private static final int MOST_POINTS = 12;
    private static final int TEXT = 15000;
    private static final int IMAGE = 16000;

    private final SketchText text;
    private final Workplane plane;
    private final Map<Integer, Shape> shapes = new HashMap<>();
    private final Map<Integer, Unrepresentable> missing = new HashMap<>();
    private final Set<Integer> own = new HashSet<>();
    private final List<String> externals = new ArrayList<>();

    Entities(SketchText text, Workplane plane) {
        this.text = text;
        this.plane = plane;
    }

    /** Declares the entity that a request generates. */
    void declare(String name, Item entity, boolean construction) {
        own.add(entity.id());
        plane.points(entity).forEach(point -> own.add(point.id()));
        switch (Workplane.kind(entity)) {
            case POINT -> ownPoint(name, entity, construction);
            case SEGMENT -> {
                Point start = ownPoint(name + "_start", plane.point(entity, 0), construction);
                Point end = ownPoint(name + "_end", plane.point(entity, 1), construction);
                if (text.negligible(start.distance(end))) {
                    leaveOut(name, entity, "a segment of no length");
                } else {
                    shapes.put(entity.id(), text.segment(name, start, end, construction));
                }
            }
            case CIRCLE, ARC -> declareRound(name, entity, construction);
            case CUBIC -> declareCubic(name, entity, construction);
            default -> {
                List<Point> points = ownPoints(name, entity, index -> true);
                leaveOut(name, entity, noun(entity));
                if (points.size() == 4
                        && (entity.type() == TEXT || entity.type() == IMAGE)
                        && IntStream.range(0, 4)
                                .noneMatch(i -> text.negligible(points.get(i).distance(points.get((i + 1) % 4))))) {
                    keepBox(points);
                }
            }
        }
    }

    /** The names of what was imported from outside the group. */
    List<String> externals() {
        return externals;
    }

    boolean isOwn(Item entity) {
        return own.contains(entity.id());
    }

    /** The object, if the group itself drew it. */
    Optional<Shape> own(int handle) {
        return own.contains(handle) ? Optional.ofNullable(shapes.get(handle)) : Optional.empty();
    }

    /**
     * The object, which must be of the given kind. A plane gives the line in which it cuts the workplane; a normal
     * gives a line against its direction, as SolveSpace takes a segment from its end to its start.
     *
     * @throws Unrepresentable if the text can have no such object
     */
    <S extends Shape> S get(Item entity, Class<S> kind) {
        Unrepresentable why = missing.get(entity.id());
        if (why != null) {
            throw why;
        }
        Shape shape = shapes.get(entity.id());
        if (shape == null) {
            shape = project(entity);
            shapes.put(entity.id(), shape);
        }
        if (!kind.isInstance(shape)) {
            throw Unrepresentable.malformed();
        }
        return kind.cast(shape);
    }

    Point point(Item entity, int index) {
        if (index < 0 || index >= entity.points().size() || Workplane.kind(plane.point(entity, index)) != Kind.POINT) {
            throw Unrepresentable.malformed();
        }
        return get(plane.point(entity, index), Point.class);
    }

    /**
     * Puts a point on a circle. To SolveSpace that is the cylinder through the circle, so one that leans gives an
     * ellipse, and one that stands square to the workplane gives two lines.
     */
    void putOnCircle(Point point, Item circle) {
        Kind kind = Workplane.kind(circle);
        Vec axis = kind == Kind.CIRCLE || kind == Kind.ARC ? plane.normal(circle) : Vec.ZERO;
        if (axis.flat().length() <= FormatTolerance.SQUARE_TO_PLANE || text.negligible(plane.radius(circle))) {
            text.constrain("on", point, get(circle, Shape.Round.class));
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

    private void declareRound(String name, Item entity, boolean construction) {
        Point centre = ownPoint(name + "_centre", plane.point(entity, 0), construction);
        double radius = plane.radius(entity);
        boolean arc = Workplane.kind(entity) == Kind.ARC;
        Point start = arc ? ownPoint(name + "_start", plane.point(entity, 1), construction) : centre;
        Point end = arc ? ownPoint(name + "_end", plane.point(entity, 2), construction) : centre;
        if (text.negligible(radius)) {
            leaveOut(name, entity, (arc ? "an arc" : "a circle") + " of no radius");
        } else {
            shapes.put(
                    entity.id(),
                    arc
                            ? text.arc(name, centre, start, end, construction)
                            : text.circle(name, centre, radius, construction));
        }
    }

    private void declareCubic(String name, Item entity, boolean construction) {
        int count = entity.points().size();
        boolean periodic = entity.type() == PERIODIC_CUBIC;
        List<Point> points =
                ownPoints(name, entity, index -> construction || (!periodic && (index == 1 || index == count - 2)));
        if (count < (periodic ? 3 : 4) || count > MOST_POINTS) {
            leaveOut(name, entity, "a cubic spline of " + count + " points");
        } else {
            shapes.put(entity.id(), Cubics.declare(text, name, points, periodic, construction));
        }
    }

    /** The corners of a text or an image stay a rectangle of the same proportions, counter-clockwise from top left. */
    private void keepBox(List<Point> corners) {
        Segment side = text.guide(corners.get(1), corners.get(0));
        Amount aspect = Amount.of(corners.get(1).distance(corners.get(2)) / side.length());
        for (Segment across :
                List.of(text.guide(corners.get(1), corners.get(2)), text.guide(corners.get(0), corners.get(3)))) {
            text.measure("angle", List.of(across, side), Amount.of(90));
            text.measure("ratio", List.of(across, side), aspect);
        }
    }

    private List<Point> ownPoints(String name, Item entity, IntPredicate construction) {
        List<Item> points = plane.points(entity);
        return IntStream.range(0, points.size())
                .mapToObj(i -> ownPoint(name + "_p" + (i + 1), points.get(i), construction.test(i)))
                .toList();
    }

    private Point ownPoint(String name, Item entity, boolean construction) {
        Point point = text.point(name, plane.position(entity), construction);
        shapes.put(entity.id(), point);
        return point;
    }

    private void leaveOut(String name, Item entity, String noun) {
        text.warn(name + " is " + noun + ", which cannot be represented: left out, except for its points");
        missing.put(entity.id(), Unrepresentable.leftOut(name + " is " + noun));
    }

    private static String noun(Item entity) {
        return switch (entity.type() / 1000) {
            case 10 -> "a workplane";
            case 12 -> "a cubic spline";
            case 15 -> "a text";
            case 16 -> "an image";
            default -> "an entity of type " + entity.type();
        };
    }

    private Shape project(Item entity) {
        return switch (Workplane.kind(entity)) {
            case POINT -> {
                Vec at = plane.position(entity).flat();
                yield at.length() <= FormatTolerance.ON_AXIS * text.size()
                        ? Shape.ORIGIN
                        : fixed(text.point(nextName(), at, true));
            }
            case SEGMENT -> {
                Point start = point(entity, 0);
                Point end = point(entity, 1);
                if (text.negligible(start.distance(end))) {
                    throw Unrepresentable.held("a line of another group is seen end-on from the workplane");
                }
                yield text.segment(nextName(), start, end, true);
            }
            case CIRCLE, ARC -> projectRound(entity);
            case NORMAL -> line(Vec.ZERO, inPlane(plane.normal(entity)).times(-1));
            case WORKPLANE -> trace(plane.position(plane.point(entity, 0)), plane.normal(entity));
            case FACE -> trace(plane.position(entity), plane.normal(entity));
            case CUBIC, OTHER -> throw Unrepresentable.held(noun(entity) + " of another group cannot be represented");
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
        String name = "e" + (externals.size() + 1);
        externals.add(name);
        return name;
    }
}
