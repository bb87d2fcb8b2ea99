package trammel.format.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.FormatTolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** Turns objects into marks, and answers the few questions about marks that annotating them asks. */
public final class Outlines {
    private Outlines() {}

    /** Null if the figure does not place the object. */
    public static @Nullable Mark of(Shape shape, Figure figure, Tag tag) {
        if (shape.sort() == Sort.CURVE) {
            return Strokes.of(shape, figure, tag);
        }
        if (shape.kind() == Shape.Kind.PLANE) {
            List<Xy> corners = IntStream.of(0, 1, 2, 0)
                    .mapToObj(i -> part(shape, i, figure))
                    .toList();
            return corners.stream().allMatch(Xy::isFinite) ? new Mark.Polyline(tag, corners) : null;
        }
        if (shape.kind() == Shape.Kind.SEGMENT) {
            Xy from = part(shape, 0, figure);
            Xy to = part(shape, 1, figure);
            return from.isFinite() && to.isFinite() ? new Mark.Segment(tag, from, to) : null;
        }
        Mark whole = of(shape.sort(), figure.of(shape), tag);
        if (shape.kind() != Shape.Kind.ARC || !(whole instanceof Mark.Circle circle)) {
            return whole;
        }
        Xy from = part(shape, 1, figure).minus(circle.centre());
        Xy to = part(shape, 2, figure).minus(circle.centre());
        if (!from.isFinite() || !to.isFinite()) {
            return null;
        }
        double sweep = Mark.Arc.wrapped(to.heading() - from.heading());
        boolean closed = sweep < FormatTolerance.CLOSED_ARC || sweep > Mark.Arc.TURN - FormatTolerance.CLOSED_ARC;
        return new Mark.Arc(tag, circle.centre(), circle.radius(), from.heading(), closed ? Mark.Arc.TURN : sweep);
    }

    /** Null if the numbers make no such object. */
    static @Nullable Mark of(Sort sort, double[] numbers, Tag tag) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return null;
            }
        }
        return switch (sort) {
            case NUMBER, CURVE, PLANE -> null;
            case POINT, SPACE_POINT -> new Mark.Point(tag, new Xy(numbers[0], numbers[1]));
            case LINE -> new Mark.Line(tag, new Xy(numbers[0], numbers[1]), new Xy(numbers[2], numbers[3]).unit());
            case CIRCLE -> numbers[2] > 0 ? new Mark.Circle(tag, new Xy(numbers[0], numbers[1]), numbers[2]) : null;
        };
    }

    private static Xy part(Shape shape, int index, Figure figure) {
        return position(shape.parts().get(index), figure);
    }

    static Xy position(Shape point, Figure figure) {
        double[] numbers = figure.of(point);
        return new Xy(numbers[0], numbers[1]);
    }

    static boolean isEndless(Mark mark) {
        return mark instanceof Mark.Line || (mark instanceof Mark.Curve curve && curve.endless());
    }

    /** A circle or arc as an arc; null for any other mark. */
    static Mark.@Nullable Arc round(Mark mark) {
        return mark instanceof Mark.Circle circle ? circle.asArc() : mark instanceof Mark.Arc arc ? arc : null;
    }

    /** Whether two marks of one object are nowhere further apart than a distance. */
    static boolean alike(Mark first, Mark second, double distance) {
        if (first instanceof Mark.Line a && second instanceof Mark.Line b) {
            return Math.abs(a.direction().cross(b.direction())) < FormatTolerance.LOOKS_PARALLEL
                    && Math.abs(a.direction().cross(b.through().minus(a.through()))) <= distance;
        }
        if (first instanceof Mark.Curve a && second instanceof Mark.Curve b) {
            return IntStream.range(0, a.points().size())
                            .allMatch(
                                    i -> a.points().get(i).distanceTo(b.points().get(i)) <= distance)
                    && Strokes.at(a, 0.5).distanceTo(foot(b, Strokes.at(a, 0.5)))
                            <= distance
                                    + FormatTolerance.DRAWN_CURVE
                                            * 2
                                            * Box.of(a.points()).size();
        }
        for (double fraction = 0; fraction <= 1; fraction += 0.5) {
            if (at(first, fraction).distanceTo(at(second, fraction)) > distance) {
                return false;
            }
        }
        return true;
    }

    /** The position a fraction of the way along a curve; a point's own; the given point of an endless line. */
    static Xy at(Mark mark, double fraction) {
        if (mark instanceof Mark.Curve curve) {
            return Strokes.at(curve, fraction);
        }
        Mark.Arc arc = round(mark);
        if (arc != null) {
            return arc.at(fraction);
        }
        return mark instanceof Mark.Segment segment ? segment.from().towards(segment.to(), fraction) : base(mark);
    }

    /** A point's position, a segment's start, a point of a line, or a centre, also of a plane's triangle. */
    static Xy base(Mark mark) {
        if (mark instanceof Mark.Point point) {
            return point.at();
        }
        if (mark instanceof Mark.Segment segment) {
            return segment.from();
        }
        if (mark instanceof Mark.Line line) {
            return line.through();
        }
        if (mark instanceof Mark.Polyline triangle) {
            return triangle.points().stream()
                    .skip(1)
                    .reduce(Xy.ZERO, Xy::plus)
                    .times(1.0 / (triangle.points().size() - 1));
        }
        return mark instanceof Mark.Curve curve
                ? curve.points().get(0)
                : Objects.requireNonNull(round(mark)).centre();
    }

    /** The unit direction of a curve near a position. */
    public static Xy direction(Mark mark, Xy near) {
        if (mark instanceof Mark.Curve curve) {
            return direction(Strokes.chordNear(curve, near), near);
        }
        if (mark instanceof Mark.Segment segment) {
            return segment.to().minus(segment.from()).unit();
        }
        return mark instanceof Mark.Line line
                ? line.direction()
                : near.minus(base(mark)).unit().left();
    }

    /** The position nearest to another on a point, on the whole line of a segment, or on the whole circle of an arc. */
    public static Xy foot(Mark mark, Xy from) {
        if (mark instanceof Mark.Curve curve) {
            return nearest(Strokes.chordNear(curve, from), from);
        }
        Xy base = base(mark);
        if (mark instanceof Mark.Point) {
            return base;
        }
        Mark.Arc arc = round(mark);
        if (arc != null) {
            return base.along(from.minus(base).unit(), arc.radius());
        }
        Xy direction = direction(mark, from);
        return base.along(direction, direction.dot(from.minus(base)));
    }

    /** As {@link #foot}, but no further than a segment's ends. */
    static Xy nearest(Mark mark, Xy from) {
        if (mark instanceof Mark.Segment segment) {
            Xy span = segment.to().minus(segment.from());
            double fraction = span.dot(from.minus(segment.from())) / span.dot(span);
            return fraction > 0 ? at(mark, Math.min(1, fraction)) : segment.from();
        }
        return foot(mark, from);
    }

    /** Where two straight marks, prolonged, cross; not finite if they are parallel. */
    static Xy crossing(Mark first, Mark second) {
        Xy u = direction(first, Xy.ZERO);
        Xy v = direction(second, Xy.ZERO);
        return base(first).along(u, base(second).minus(base(first)).cross(v) / u.cross(v));
    }

    /** The part of a curve that a window shows, as polylines that stray from it by a small part of a pixel. */
    static List<List<Xy>> visible(Mark mark, Box window, double scale) {
        if (mark instanceof Mark.Curve curve) {
            return Strokes.visible(curve, window);
        }
        if (mark instanceof Mark.Polyline polyline) {
            return List.of(polyline.points());
        }
        Mark.Arc arc = round(mark);
        if (arc != null) {
            return visible(arc, window, scale);
        }
        List<Xy> ends = mark instanceof Mark.Segment segment
                ? window.clipSegment(segment.from(), segment.to())
                : mark instanceof Mark.Line line ? window.clipLine(line.through(), line.direction()) : List.of();
        return ends.isEmpty() ? List.of() : List.of(ends);
    }

    private static List<List<Xy>> visible(Mark.Arc arc, Box window, double scale) {
        if (arc.radius() < 3 * window.size()) {
            return List.of(arc.flattened(2 + (int) (arc.sweep() * Math.sqrt(arc.radius() * scale))));
        }
        // Only a narrow fan of so large a circle can cross the window.
        Xy toWindow = window.centre().minus(arc.centre());
        List<List<Xy>> pieces = new ArrayList<>();
        if (Math.abs(toWindow.length() - arc.radius()) < window.size()) {
            double half = window.size() / arc.radius();
            for (int turn = -1; turn <= 1; turn++) {
                double middle = Mark.Arc.wrapped(toWindow.heading() - arc.start()) + turn * Mark.Arc.TURN;
                double from = Math.max(0, middle - half);
                double to = Math.min(arc.sweep(), middle + half);
                if (from < to) {
                    pieces.add(new Mark.Arc(arc.tag(), arc.centre(), arc.radius(), arc.start() + from, to - from)
                            .flattened(48));
                }
            }
        }
        return pieces;
    }
}
