package trammel.analysis.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Loci;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.PlacedCurves;
import trammel.model.Predicate;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.solve.Opposites;

/** A segment, an arc, a circle, a conic or a spline of an outline, at one place. */
final class Curve {
    private static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6, 7};

    final Shape shape;

    /** Its line as x y dx dy, or its circle as x y r; for any other, its first point, and the way from there to its second. */
    private final double[] locus;

    /** None if it is closed or endless. */
    private final double[][] ends;

    /** Null unless it is a conic or a spline that is placed and bounded. */
    private final @Nullable Bend bend;

    /** In degrees. */
    private final double ellipticSweep;

    /** Reads the numbers of a figure by their places in its layout. */
    Curve(Shape shape, Layout layout, IntToDoubleFunction numbers) {
        this.shape = shape;
        List<Shape> parts = shape.parts();
        if (shape.sort() == Sort.CURVE) {
            PlacedCurve placed =
                    PlacedCurves.of(shape, expr -> expr.valueBy(name -> numbers.applyAsDouble(layout.indexOf(name))))
                            .stream()
                            .filter(each -> !(each instanceof PlacedConic conic) || conic.isBounded())
                            .findFirst()
                            .orElse(null);
            double[] first = read(parts.get(0), layout, numbers), second = read(parts.get(1), layout, numbers);
            this.locus = new double[] {first[0], first[1], second[0] - first[0], second[1] - first[1]};
            this.bend = placed == null ? null : new Bend(placed);
            this.ends = bend == null ? new double[0][] : bend.ends();
            this.ellipticSweep = placed instanceof PlacedConic arc && shape.kind() == Shape.Kind.ELLIPSE
                    ? Math.toDegrees(arc.to() - arc.from())
                    : 0;
            return;
        }
        this.bend = null;
        this.ellipticSweep = 0;
        this.ends = parts.size() < 2
                ? new double[0][]
                : new double[][] {
                    read(parts.get(parts.size() - 2), layout, numbers),
                    read(parts.get(parts.size() - 1), layout, numbers)
                };
        double length = isStraight() ? apart(ends[0], ends[1]) : 0;
        this.locus = isStraight()
                ? new double[] {
                    ends[0][0], ends[0][1], (ends[1][0] - ends[0][0]) / length, (ends[1][1] - ends[0][1]) / length
                }
                : read(shape, layout, numbers);
    }

    Curve(Shape shape, Figure figure) {
        this(shape, figure.layout(), figure::number);
    }

    private static double[] read(Shape shape, Layout layout, IntToDoubleFunction numbers) {
        double[] own = new double[shape.width()];
        int offset = shape.isFrame() ? 0 : layout.offset(shape);
        for (int i = 0; i < own.length && !shape.isFrame(); i++) {
            own[i] = numbers.applyAsDouble(offset + i);
        }
        return own;
    }

    /** The objects that have a length or a radius. */
    static List<Shape> sized(Layout layout) {
        return inThePlane(layout)
                .filter(shape -> shape.kind() == Shape.Kind.SEGMENT
                        || shape.sort() == Sort.CIRCLE
                        || Predicate.accepts('F', shape.kind()))
                .toList();
    }

    /** The objects that can be part of the outline. A line has no ends, and is not. */
    static List<Shape> outline(Layout layout) {
        return inThePlane(layout)
                .filter(shape ->
                        shape.kind() != Shape.Kind.POINT && shape.kind() != Shape.Kind.LINE && !shape.isConstruction())
                .toList();
    }

    /** In space, nothing has an outline. */
    private static Stream<Shape> inThePlane(Layout layout) {
        return layout.isSpatial() ? Stream.of() : layout.shapes().stream();
    }

    boolean isStraight() {
        return shape.kind() == Shape.Kind.SEGMENT;
    }

    boolean isPlaced() {
        return (shape.sort() != Sort.CURVE || bend != null)
                && Arrays.stream(locus).allMatch(Double::isFinite)
                && (ends.length == 0 || Double.isFinite(apart(ends[0], ends[1])));
    }

    /** Its length if it is straight, and otherwise its radius. An open arc of a parabola or a hyperbola has its chord. */
    double size() {
        if (shape.sort() == Sort.CURVE) {
            return shape.kind() == Shape.Kind.ELLIPSE || ends.length == 0
                    ? Math.hypot(locus[2], locus[3])
                    : apart(ends[0], ends[1]);
        }
        return isStraight() ? apart(ends[0], ends[1]) : locus[2];
    }

    /** The cosine of the angle by which a segment has turned, or the further of an arc's two radii; 1 for a circle. */
    double turnTo(Curve other) {
        double least = shape.sort() == Sort.CURVE
                ? Opposites.cosine(Arrays.copyOfRange(locus, 2, 4), Arrays.copyOfRange(other.locus, 2, 4))
                : 1;
        for (int end = 0; end < Math.min(ends.length, other.ends.length); end++) {
            least = Math.min(least, Opposites.cosine(leaving(end), other.leaving(end)));
        }
        return least;
    }

    /** In degrees, from 0 to 360; 0 for anything but an arc. */
    double sweep() {
        return shape.kind() == Shape.Kind.ARC ? Math.toDegrees(angleTo(ends[1])) : ellipticSweep;
    }

    private double angleTo(double[] point) {
        double ax = ends[0][0] - locus[0],
                ay = ends[0][1] - locus[1],
                bx = point[0] - locus[0],
                by = point[1] - locus[1];
        double angle = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** The direction in which it runs from one of its ends into itself. */
    private double[] leaving(int end) {
        if (bend != null) {
            return bend.leaving(end);
        }
        int sign = end == 0 ? 1 : -1;
        return isStraight()
                ? new double[] {sign * locus[2], sign * locus[3]}
                : new double[] {sign * (locus[1] - ends[end][1]), sign * (ends[end][0] - locus[0])};
    }

    Envelope bounds() {
        if (bend != null) {
            return bend.bounds();
        }
        Envelope bounds = new Envelope();
        Arrays.stream(ends).forEach(end -> bounds.expandToInclude(end[0], end[1]));
        for (int quarter = 0; quarter < 4 && !isStraight(); quarter++) {
            double[] extreme = {
                locus[0] + locus[2] * Math.cos(quarter * Math.PI / 2),
                locus[1] + locus[2] * Math.sin(quarter * Math.PI / 2)
            };
            if (holds(extreme, 0)) {
                bounds.expandToInclude(extreme[0], extreme[1]);
            }
        }
        return bounds;
    }

    /** Whether the two pass through each other. Curves that touch, or of which one only ends on the other, do not. */
    boolean crosses(Curve other, double size) {
        if (shape.sort() == Sort.CURVE || other.shape.sort() == Sort.CURVE) {
            return isPlaced()
                    && other.isPlaced()
                    && (bend == null
                            ? other.crosses(this, size)
                            : shape.equals(other.shape)
                                    ? bend.crossesItself()
                                    : bend.passes(
                                            other::offset,
                                            Tolerance.NEARLY_HOLDS * size,
                                            at -> holds(at, AnalysisTolerance.JOINS * size)
                                                    && other.holds(at, AnalysisTolerance.JOINS * size)));
        }
        if (!isStraight() && other.isStraight()) {
            return other.crosses(this, size);
        }
        double[] both = Arrays.copyOf(locus, 8);
        System.arraycopy(other.locus, 0, both, locus.length, other.locus.length);
        double[] at = new double[4];
        double touch = Tolerance.NEARLY_HOLDS * size;
        int count = other.isStraight()
                ? Loci.lineLine(both, IN_ORDER, at, touch)
                : isStraight()
                        ? Loci.lineCircle(both, IN_ORDER, at, touch)
                        : Loci.circleCircle(both, IN_ORDER, at, touch);
        boolean square = other.isStraight()
                ? Math.abs(locus[2] * other.locus[3] - locus[3] * other.locus[2]) > Tolerance.SAME
                : count == 2;
        for (int i = 0; square && i < count; i++) {
            double[] point = {at[2 * i], at[2 * i + 1]};
            if (holds(point, AnalysisTolerance.JOINS * size) && other.holds(point, AnalysisTolerance.JOINS * size)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point of its line or circle lies on it, by a margin from its ends. */
    private boolean holds(double[] point, double margin) {
        if (ends.length == 0 || bend != null) {
            return Arrays.stream(ends).allMatch(end -> apart(end, point) > margin);
        }
        double along = isStraight()
                ? (point[0] - locus[0]) * locus[2] + (point[1] - locus[1]) * locus[3]
                : angleTo(point) * locus[2];
        return along > margin && along < (isStraight() ? size() : angleTo(ends[1]) * locus[2]) - margin;
    }

    /** The pairs of ends, as a bit for each, at which the two leave one point in one direction: the outline doubles back there. */
    int cusps(Curve other, double reach, double cosine) {
        int cusps = 0;
        for (int end = 0; end < ends.length; end++) {
            for (int its = 0; its < other.ends.length; its++) {
                if ((end < its || !shape.equals(other.shape))
                        && gap(end, other, its) <= reach
                        && Opposites.cosine(leaving(end), other.leaving(its)) >= cosine) {
                    cusps |= 1 << (2 * end + its);
                }
            }
        }
        return cusps;
    }

    /** Whether one of its ends has passed through another curve since an earlier place of both. */
    boolean hasPierced(Curve other, Curve earlier, Curve otherEarlier, double size) {
        for (int end = 0;
                end < Math.min(ends.length, earlier.ends.length) && other.isPlaced() && otherEarlier.isPlaced();
                end++) {
            double now = other.offset(ends[end]), before = otherEarlier.offset(earlier.ends[end]);
            if (now * before < 0
                    && Math.min(Math.abs(now), Math.abs(before)) > AnalysisTolerance.JOINS * size
                    && (other.holds(ends[end], 0) || otherEarlier.holds(earlier.ends[end], 0))) {
                return true;
            }
        }
        return false;
    }

    double gap(int end, Curve other, int its) {
        return apart(ends[end], other.ends[its]);
    }

    /** The sign of the side to which it leaves another curve, if this end lies within a reach of that and a margin from its ends; otherwise 0. */
    double sideLeaving(int end, Curve other, double reach, double margin) {
        if (end >= ends.length || !(Math.abs(other.offset(ends[end])) <= reach) || !other.holds(ends[end], margin)) {
            return 0;
        }
        double[] normal = other.bend != null
                ? other.bend.normal(ends[end])
                : other.isStraight()
                        ? new double[] {-other.locus[3], other.locus[2]}
                        : new double[] {ends[end][0] - other.locus[0], ends[end][1] - other.locus[1]};
        double cosine = Opposites.cosine(leaving(end), normal);
        return Math.abs(cosine) > Tolerance.SHALLOW ? Math.signum(cosine) : 0;
    }

    /** How far a point lies to one side of its line or circle. */
    private double offset(double[] point) {
        return bend != null
                ? bend.offset(point)
                : isStraight()
                        ? locus[2] * (point[1] - locus[1]) - locus[3] * (point[0] - locus[0])
                        : apart(locus, point) - locus[2];
    }

    private static double apart(double[] a, double[] b) {
        return Math.hypot(b[0] - a[0], b[1] - a[1]);
    }
}
