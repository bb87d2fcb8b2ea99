package trammel.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/** An object of a problem. Two shapes are equal only if they are the same one. */
public final class Shape {
    /** The kinds of object, with the keyword that declares each. */
    public enum Kind {
        POINT("point", Sort.POINT),
        LINE("line", Sort.LINE),
        SEGMENT("segment", Sort.LINE),
        CIRCLE("circle", Sort.CIRCLE),
        ARC("arc", Sort.CIRCLE),
        ELLIPSE("ellipse", Sort.CURVE),
        HYPERBOLA("hyperbola", Sort.CURVE),
        PARABOLA("parabola", Sort.CURVE),
        /** The conic through five points. */
        CONIC("conic", Sort.CURVE),
        SPLINE("spline", Sort.CURVE),
        PLANE("plane", Sort.PLANE);

        private final String keyword;
        private final Sort sort;

        Kind(String keyword, Sort sort) {
            this.keyword = keyword;
            this.sort = sort;
        }

        public String keyword() {
            return keyword;
        }

        public Sort sort() {
            return sort;
        }
    }

    public static final Shape ORIGIN = frame("origin", Kind.POINT, 0, 0);
    public static final Shape X_AXIS = frame("xaxis", Kind.LINE, 0, 0, 1, 0);
    public static final Shape Y_AXIS = frame("yaxis", Kind.LINE, 0, 0, 0, 1);

    /** The objects that always exist. They are no part of a figure. */
    public static final List<Shape> FRAME = List.of(ORIGIN, X_AXIS, Y_AXIS);

    private final String name;
    private final Kind kind;
    private final List<Shape> parts;
    private final double[] drawn;
    private final boolean construction;
    private final Place place;
    private final Sort numbers;
    private final Expr[] fields;
    private final @Nullable Spline spline;

    /** Its position in the first layout that held it, or -1. It spares that layout a lookup. */
    int position = -1;

    /**
     * Declares an object.
     *
     * @param parts a segment's two ends; an arc's centre, start and end; a circle's named centre, if it has one; a conic's {@link #frame()}, then its two ends if it is an arc
     * @param drawn the numbers after {@code ~}, or none: x y for a point, x1 y1 x2 y2 for a line, x y r for a circle,
     *     r for a circle with a named centre
     * @param place where it is declared, or first named
     */
    public Shape(String name, Kind kind, List<Shape> parts, double[] drawn, boolean construction, Place place) {
        this(name, kind, kind.sort, parts, drawn, construction, place, null);
    }

    /** Declares a point of space, drawn at three numbers or not at all. */
    public static Shape inSpace(String name, double[] drawn, boolean construction, Place place) {
        return new Shape(name, Kind.POINT, Sort.SPACE_POINT, List.of(), drawn, construction, place, null);
    }

    /** Declares a spline. */
    public Shape(String name, Spline spline, boolean construction, Place place) {
        this(name, Kind.SPLINE, Sort.CURVE, spline.points(), new double[0], construction, place, spline);
    }

    private Shape(
            String name,
            Kind kind,
            Sort numbers,
            List<Shape> parts,
            double[] drawn,
            boolean construction,
            Place place,
            @Nullable Spline spline) {
        this.spline = spline;
        this.numbers = numbers;
        this.name = name;
        this.kind = kind;
        this.parts = List.copyOf(parts);
        this.drawn = drawn.clone();
        this.construction = construction;
        this.place = place;
        this.fields = new Expr[kind == Kind.SEGMENT ? 0 : numbers.fields().size()];
        Arrays.setAll(fields, i -> Expr.field(name, numbers.fields().get(i)));
    }

    private static Shape frame(String name, Kind kind, double... numbers) {
        Shape shape = new Shape(name, kind, List.of(), numbers, false, Place.NOWHERE);
        Arrays.setAll(shape.fields, i -> Expr.of(numbers[i]));
        return shape;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Sort sort() {
        return kind.sort;
    }

    /** The sort that names its fields, which differs from its own for a point of space. */
    public Sort numbers() {
        return numbers;
    }

    /** How many of its first fields are a position: 3 for a point of space, 2 for any other that has fields, or none. */
    public int axes() {
        return numbers == Sort.SPACE_POINT ? 3 : Math.min(2, fields.length);
    }

    public List<Shape> parts() {
        return parts;
    }

    /** The formulas of one that is a spline. */
    public Spline spline() {
        return Objects.requireNonNull(spline, name);
    }

    /** The expressions that it has besides its points: a spline's weights. */
    public List<Expr> weights() {
        return spline == null ? List.of() : spline.weights();
    }

    /** Whether its points are all there is to it, so that no step defines it: a segment, a conic, a spline or a plane. */
    public boolean isMadeOfPoints() {
        return fields.length == 0;
    }

    /** The points that give its whole curve: a centre and the ends of two axes, a vertex and a focus, five points, or control points. */
    public List<Shape> frame() {
        return switch (kind) {
            case ELLIPSE, HYPERBOLA -> parts.subList(0, 3);
            case PARABOLA -> parts.subList(0, 2);
            case ARC -> parts.subList(0, 1);
            case POINT, LINE, SEGMENT, CIRCLE, CONIC, SPLINE, PLANE -> parts;
        };
    }

    /** The named points at which it starts and ends. */
    public List<Shape> ends() {
        return kind == Kind.SEGMENT
                ? parts
                : spline != null ? spline.ends() : parts.subList(frame().size(), parts.size());
    }

    /** The points of a conic's frame that lie on it. */
    public List<Shape> vertices() {
        return switch (kind) {
            case ELLIPSE -> parts.subList(1, 3);
            case HYPERBOLA -> parts.subList(1, 2);
            case PARABOLA -> parts.subList(0, 1);
            case CONIC -> parts;
            case POINT, LINE, SEGMENT, CIRCLE, ARC, SPLINE, PLANE -> List.of();
        };
    }

    /** Whether its declaration puts a point on it. */
    public boolean passesThrough(Shape point) {
        return ends().contains(point) || vertices().contains(point);
    }

    public double[] drawn() {
        return drawn.clone();
    }

    /** Whether the sketch gives all of it, its points included. */
    public boolean isDrawn() {
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).isDrawn()) {
                return false;
            }
        }
        return drawn.length > 0 || parts.size() > 1;
    }

    public boolean isConstruction() {
        return construction;
    }

    public boolean isFrame() {
        return this == ORIGIN || this == X_AXIS || this == Y_AXIS;
    }

    public Place place() {
        return place;
    }

    /** How many numbers of a figure are its own. One that is made of points has none. */
    public int width() {
        return fields.length;
    }

    /** One of its own numbers, in the order of {@link Sort#fields()}. */
    public Expr field(int index) {
        return fields[index];
    }

    /** A point's position, a point on a line, a segment's start, or a centre. */
    public Vec at() {
        return parts.isEmpty()
                ? new Vec(fields[0], fields[1], numbers == Sort.SPACE_POINT ? fields[2] : Expr.ZERO)
                : parts.get(0).at();
    }

    /** From a segment's start to its end, or a curve's first point to its second; a line's unit direction. */
    public Vec span() {
        return isMadeOfPoints() ? parts.get(1).at().minus(at()) : new Vec(fields[2], fields[3]);
    }

    /** The unit direction of a line or segment. */
    public Vec direction() {
        return kind == Kind.SEGMENT ? span().unit() : span();
    }

    public Expr radius() {
        return fields[2];
    }

    /** Of a plane: it points to the side from which its three points run counter-clockwise, and is twice as long as their triangle is large. */
    public Vec normal() {
        return span().product(parts.get(2).at().minus(at()));
    }

    /** How far a position lies left of this line, outside this circle, or towards this plane's normal. */
    public Expr offset(Vec position) {
        Vec away = position.minus(at());
        if (kind == Kind.PLANE) {
            return normal().dot(away).over(normal().length());
        }
        return sort() == Sort.LINE ? direction().cross(away) : away.length().minus(radius());
    }

    @Override
    public String toString() {
        return name;
    }
}
