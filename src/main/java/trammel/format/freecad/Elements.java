package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CENTRE;
import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.MAJOR;
import static trammel.format.freecad.Geometry.MINOR;
import static trammel.format.freecad.Geometry.START;
import static trammel.geometry.FormatTolerance.OPEN_CASCADE_CONFUSION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import trammel.format.cad.Amount;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Conic.Family;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.freecad.SavedConstraint.Ref;

/** Declares a sketch's own and external geometry, and finds the object that a constraint refers to. */
final class Elements {
    private static final int X_AXIS = -1;
    private static final int Y_AXIS = -2;
    private static final Map<Integer, String> SUFFIXES =
            Map.of(START, "_start", END, "_end", CENTRE, "_centre", MAJOR, "_major", MINOR, "_minor");

    private final SketchText text;
    private final Splines splines;
    private final Map<Ref, Shape> shapes = new HashMap<>();
    private final Map<Integer, Geometry> undrawn = new HashMap<>();
    private final Map<Integer, Unrepresentable> missing = new HashMap<>();

    Elements(SketchText text, List<Geometry> own, List<External> externals, List<SavedConstraint> constraints) {
        this.text = text;
        splines = new Splines(text, own, constraints);
        shapes.put(new Ref(X_AXIS, CURVE), Shape.X_AXIS);
        shapes.put(new Ref(Y_AXIS, CURVE), Shape.Y_AXIS);
        shapes.put(new Ref(X_AXIS, START), Shape.ORIGIN);
        shapes.put(new Ref(Y_AXIS, START), Shape.ORIGIN);
        // To the sketcher, each axis is a segment of length 1.
        undrawn.put(X_AXIS, Geometry.segment(Vec.ZERO, Shape.X_AXIS.direction()));
        undrawn.put(Y_AXIS, Geometry.segment(Vec.ZERO, Shape.Y_AXIS.direction()));
        for (int i = 0; i < own.size(); i++) {
            declare(i, own.get(i));
        }
        declareExternals(externals);
    }

    /**
     * The object, which must be of the given kind.
     *
     * @throws Unrepresentable if the text has no such object
     */
    <S extends Shape> S get(Ref ref, Class<S> kind) {
        return kind.cast(find(ref)
                .filter(kind::isInstance)
                .orElseThrow(() -> missing.getOrDefault(ref.element(), Unrepresentable.malformed())));
    }

    Point point(Ref ref) {
        return get(ref, Point.class);
    }

    Curve curve(Ref ref) {
        return get(ref.at(CURVE), Curve.class);
    }

    Line line(Ref ref) {
        return get(ref.at(CURVE), Line.class);
    }

    /** Why a constraint cannot be stated whose curves do not go together. */
    Unrepresentable mismatch(SavedConstraint c) {
        return missing.getOrDefault(
                c.first().element(), missing.getOrDefault(c.second().element(), Unrepresentable.malformed()));
    }

    /** The object, if the text has it. Points that are no part of a declared curve are declared on first use. */
    Optional<Shape> find(Ref ref) {
        Geometry geometry = undrawn.get(ref.element());
        if (!shapes.containsKey(ref) && geometry != null && geometry.points().containsKey(ref.position())) {
            Point point = point(ref.element(), geometry.asConstruction(true), ref.position());
            if (ref.element() < 0) {
                text.constrain("fix", point);
            } else if (shapes.get(ref.at(CURVE)) instanceof Spline spline) {
                Nurbs curve = spline.curve();
                text.measure(
                        "on",
                        List.of(point, spline),
                        Amount.of(
                                ref.position() == START
                                        ? curve.knots().from()
                                        : curve.knots().to()));
            }
        }
        return Optional.ofNullable(shapes.get(ref));
    }

    static String name(int element) {
        return switch (element) {
            case X_AXIS -> Shape.X_AXIS.name();
            case Y_AXIS -> Shape.Y_AXIS.name();
            default -> element >= 0 ? "g" + (element + 1) : "e" + (External.FIRST - element + 1);
        };
    }

    /** What follows an element's name in the name of one of its points. */
    static String suffix(Geometry geometry, int position) {
        if (geometry.kind() == Geometry.Kind.POINT) {
            return "";
        }
        return geometry.kind() == Geometry.Kind.PARABOLA && position == MAJOR
                ? "_focus"
                : SUFFIXES.getOrDefault(position, "");
    }

    private void declareExternals(List<External> externals) {
        List<String> fixed = new ArrayList<>();
        for (int i = 0; i < externals.size(); i++) {
            External external = externals.get(i);
            int element = External.FIRST - i;
            String title = name(element) + (external.source().isEmpty() ? "" : " (" + external.source() + ")");
            Geometry geometry = external.geometry();
            if (geometry == null) {
                text.warn("external geometry " + title + " is left out: the file does not store it in a usable form");
                missing.put(element, Unrepresentable.held("external geometry " + title + " is not available"));
                continue;
            }
            if (declareFixed(element, geometry)) {
                fixed.add(title);
                // FreeCAD may project an edge to another kind of curve than it has in the solid.
                missing.put(element, Unrepresentable.held("external geometry " + title + " is of another kind"));
            }
        }
        if (!fixed.isEmpty()) {
            text.warn("external geometry is imported as fixed, and no longer follows its source: "
                    + String.join(", ", fixed));
        }
    }

    /** The long segment that FreeCAD draws for a plane or an axis becomes a line, or it would dwarf the sketch. */
    private boolean declareFixed(int element, Geometry geometry) {
        Ref ref = new Ref(element, CURVE);
        if (geometry.kind() == Geometry.Kind.SEGMENT
                && geometry.construction()
                && Math.abs(geometry.distance(START, END) - 2 * Projection.REACH) < OPEN_CASCADE_CONFUSION) {
            Vec along = geometry.at(END).minus(geometry.at(START)).unit();
            Vec middle = geometry.at(START).plus(geometry.at(END)).times(0.5);
            shapes.put(ref, text.fixedLine(name(element), middle, along));
            undrawn.put(element, geometry);
            return true;
        }
        declare(element, geometry);
        Optional.ofNullable(shapes.get(ref)).ifPresent(shape -> text.constrain("fix", shape));
        return shapes.containsKey(ref);
    }

    private void declare(int element, Geometry geometry) {
        String name = name(element);
        boolean construction = geometry.construction();
        Optional<String> flaw = flaw(geometry);
        if (flaw.isPresent()) {
            String reason = name + " is " + flaw.get();
            text.warn(reason + ", which cannot be represented: left out, except for points that constraints use");
            undrawn.put(element, geometry);
            missing.put(
                    element,
                    element < 0 ? Unrepresentable.held("external " + reason) : Unrepresentable.leftOut(reason));
            return;
        }
        Nurbs curve = geometry.spline();
        if (curve != null) {
            shapes.putAll(splines.declare(element, geometry, curve));
            undrawn.put(element, geometry);
            return;
        }
        Shape shape =
                switch (geometry.kind()) {
                    case SEGMENT ->
                        text.segment(
                                name, point(element, geometry, START), point(element, geometry, END), construction);
                    case CIRCLE -> text.circle(name, point(element, geometry, CENTRE), geometry.radius(), construction);
                    case ARC ->
                        text.arc(
                                name,
                                point(element, geometry, CENTRE),
                                point(element, geometry, START),
                                point(element, geometry, END),
                                construction);
                    case ELLIPSE -> conic(element, geometry, Family.ELLIPSE);
                    case HYPERBOLA -> conic(element, geometry, Family.HYPERBOLA);
                    case PARABOLA -> conic(element, geometry, Family.PARABOLA);
                    default -> point(element, geometry, START);
                };
        shapes.put(new Ref(element, CURVE), shape);
        if (shape instanceof Point) {
            // The sketcher gives a lone point for any position.
            SUFFIXES.keySet().forEach(position -> shapes.put(new Ref(element, position), shape));
        }
    }

    private Shape conic(int element, Geometry geometry, Family family) {
        List<Point> frame = points(element, geometry, CENTRE, MAJOR, MINOR);
        return text.conic(name(element), family, frame, points(element, geometry, START, END), geometry.construction());
    }

    private List<Point> points(int element, Geometry geometry, Integer... positions) {
        return Stream.of(positions)
                .filter(geometry.points()::containsKey)
                .map(position -> point(element, geometry, position))
                .toList();
    }

    private Optional<String> flaw(Geometry geometry) {
        return switch (geometry.kind()) {
            case POINT -> Optional.empty();
            case SPLINE ->
                Optional.of("a B-spline of no length").filter(flaw -> geometry.extent()
                        .allMatch(pole ->
                                text.negligible(pole.minus(geometry.at(START)).length())));
            case SEGMENT ->
                Optional.of("a segment of no length").filter(flaw -> text.negligible(geometry.distance(START, END)));
            case CIRCLE, ARC ->
                Optional.of(geometry.noun() + " of no radius").filter(flaw -> text.negligible(geometry.radius()));
            case ELLIPSE, HYPERBOLA, PARABOLA ->
                Optional.of(geometry.noun() + " of no width").filter(flaw -> Stream.of(MAJOR, MINOR)
                        .filter(geometry.points()::containsKey)
                        .anyMatch(tip -> text.negligible(geometry.distance(CENTRE, tip))));
            case OTHER -> Optional.of(geometry.noun());
        };
    }

    private Point point(int element, Geometry geometry, int position) {
        boolean construction = geometry.construction() || position == MAJOR || position == MINOR;
        Point point = text.point(name(element) + suffix(geometry, position), geometry.at(position), construction);
        shapes.put(new Ref(element, position), point);
        return point;
    }
}
