package trammel.format.solvespace;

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
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.solvespace.Workplane.Kind;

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
    private final Outside outside;

    Entities(SketchText text, Workplane plane) {
        this.text = text;
        this.plane = plane;
        outside = new Outside(text, plane);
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
                if (points.size() == 4 && (entity.type() == TEXT || entity.type() == IMAGE)) {
                    keepBox(points);
                }
            }
        }
    }

    Outside outside() {
        return outside;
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
            shape = outside.project(entity, this);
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
        if (IntStream.range(0, 4).anyMatch(i -> text.negligible(corners.get(i).distance(corners.get((i + 1) % 4))))) {
            return;
        }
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

    static String noun(Item entity) {
        return switch (entity.type() / 1000) {
            case 10 -> "a workplane";
            case 12 -> "a cubic spline";
            case 15 -> "a text";
            case 16 -> "an image";
            default -> "an entity of type " + entity.type();
        };
    }
}
