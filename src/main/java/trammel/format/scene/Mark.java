package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;
import trammel.geometry.PlacedCurve;

/** One thing in a scene. Positions are the figure's own: millimetres, y upwards. Angles are radians. All are finite. */
public sealed interface Mark {
    Tag tag();

    /** The room that it takes; empty for what is endless or is sized by the page. */
    default Box bounds() {
        return Box.EMPTY;
    }

    record Point(Tag tag, Xy at) implements Mark {
        @Override
        public Box bounds() {
            return Box.around(at, 0, 0);
        }
    }

    record Segment(Tag tag, Xy from, Xy to) implements Mark {
        @Override
        public Box bounds() {
            return Box.around(from, 0, 0).with(to);
        }
    }

    /** An endless line with a unit direction; {@link Box#clipLine} gives the part to draw. */
    record Line(Tag tag, Xy through, Xy direction) implements Mark {}

    record Circle(Tag tag, Xy centre, double radius) implements Mark {
        @Override
        public Box bounds() {
            return Box.around(centre, 2 * radius, 2 * radius);
        }

        public Arc asArc() {
            return new Arc(tag, centre, radius, 0, Arc.TURN);
        }
    }

    /** Counter-clockwise from the heading {@code start}, through {@code sweep}: above zero, and at most a turn. */
    record Arc(Tag tag, Xy centre, double radius, double start, double sweep) implements Mark {
        public static final double TURN = 2 * Math.PI;

        /** An angle brought between zero and a turn. */
        static double wrapped(double angle) {
            return angle - TURN * Math.floor(angle / TURN);
        }

        /** The position a fraction of the way along it. */
        public Xy at(double fraction) {
            return centre.along(Xy.unitAt(start + fraction * sweep), radius);
        }

        public boolean covers(double heading) {
            return wrapped(heading - start) <= sweep;
        }

        public boolean isWhole() {
            return sweep >= TURN;
        }

        /** Positions along it, both ends included, that cut it into equal pieces. */
        public List<Xy> flattened(int pieces) {
            List<Xy> positions = new ArrayList<>();
            for (int i = 0; i <= pieces; i++) {
                positions.add(at((double) i / pieces));
            }
            return positions;
        }

        @Override
        public Box bounds() {
            Box box = Box.around(at(0), 0, 0).with(at(1));
            for (int quarter = 0; quarter < 4; quarter++) {
                if (covers(quarter * TURN / 4)) {
                    box = box.with(centre.along(Xy.unitAt(quarter * TURN / 4), radius));
                }
            }
            return box;
        }
    }

    /**
     * A conic or a spline. The conic through five points may have two branches.
     *
     * @param exact each branch in the figure's own coordinates, cut off well beyond the figure if it is endless
     * @param strokes the same as fine polylines
     * @param points the positions of the points that give it
     */
    record Curve(Tag tag, List<PlacedCurve> exact, List<List<Xy>> strokes, List<Xy> points, boolean endless)
            implements Mark {
        @Override
        public Box bounds() {
            return endless ? Box.EMPTY : Box.of(strokes.get(0));
        }
    }

    /** An unbroken stretch of a trace. One of a single position is drawn as a dot. */
    record Polyline(Tag tag, List<Xy> points) implements Mark {
        @Override
        public Box bounds() {
            return Box.of(points);
        }
    }

    /**
     * A line of text, centred on a position.
     *
     * @param anchor what it speaks of; a view with another scale keeps the page distance from there to {@code at}
     * @param angle how far the text is turned counter-clockwise
     * @param size the font size in pixels
     */
    record Label(Tag tag, String text, Xy at, Xy anchor, double angle, double size) implements Mark {}

    /** An arrowhead, with the unit direction in which it points. */
    record Arrow(Xy tip, Xy direction) {
        /** Its length in pixels. */
        public static final double LENGTH = 8;
    }

    /**
     * A constraint made visible: a dimension, or a glyph.
     *
     * @param predicate the name of the constraint's predicate
     * @param dimension whether it states a number, rather than being a glyph
     * @param strokes thin polylines
     */
    record Annotation(
            Tag tag,
            String predicate,
            boolean dimension,
            List<List<Xy>> strokes,
            List<Arrow> arrows,
            List<Label> labels)
            implements Mark {}
}
