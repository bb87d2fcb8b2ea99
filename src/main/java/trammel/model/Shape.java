package trammel.model;

import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Expr;

/** An object of a problem. Two shapes are equal only if they are the same one. */
public final class Shape {
    /** The kinds of object, with the keyword that declares each. */
    public enum Kind {
        POINT("point", Sort.POINT),
        LINE("line", Sort.LINE),
        SEGMENT("segment", Sort.LINE),
        CIRCLE("circle", Sort.CIRCLE),
        ARC("arc", Sort.CIRCLE);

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
    private final Expr[] fields;

    /** Its position in the first layout that held it, or -1. It spares that layout a lookup. */
    int position = -1;

    /**
     * Declares an object.
     *
     * @param parts a segment's two ends; an arc's centre, start and end; a circle's named centre, if it has one
     * @param drawn the numbers after {@code ~}, or none: x y for a point, x1 y1 x2 y2 for a line, x y r for a circle,
     *     r for a circle with a named centre
     * @param place where it is declared, or first named
     */
    public Shape(String name, Kind kind, List<Shape> parts, double[] drawn, boolean construction, Place place) {
        this.name = name;
        this.kind = kind;
        this.parts = List.copyOf(parts);
        this.drawn = drawn.clone();
        this.construction = construction;
        this.place = place;
        this.fields = new Expr[kind == Kind.SEGMENT ? 0 : kind.sort.fields().size()];
        Arrays.setAll(fields, i -> Expr.field(name, kind.sort.fields().get(i)));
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

    public List<Shape> parts() {
        return parts;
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

    /** How many numbers of a figure are its own. A segment has none. */
    public int width() {
        return fields.length;
    }

    /** One of its own numbers, in the order of {@link Sort#fields()}. */
    public Expr field(int index) {
        return fields[index];
    }

    /** A point's position, a point on a line, a segment's start, or a centre. */
    public Vec at() {
        return parts.isEmpty() ? new Vec(fields[0], fields[1]) : parts.get(0).at();
    }

    /** From a segment's start to its end; a line's unit direction. */
    public Vec span() {
        return kind == Kind.SEGMENT ? parts.get(1).at().minus(at()) : new Vec(fields[2], fields[3]);
    }

    /** The unit direction of a line or segment. */
    public Vec direction() {
        return kind == Kind.SEGMENT ? span().unit() : span();
    }

    public Expr radius() {
        return fields[2];
    }

    /** How far a position lies left of this line, or outside this circle. */
    public Expr offset(Vec position) {
        Vec away = position.minus(at());
        return sort() == Sort.LINE ? direction().cross(away) : away.length().minus(radius());
    }

    @Override
    public String toString() {
        return name;
    }
}
