package trammel.solve;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Grows a rigid drawing, about 100 across, by random constructions. Points stay apart and loci cross clearly, so that
 * a rough sketch still shows which figure is meant.
 */
public final class RandomDrawing {
    private static final double APART = 8;
    private static final double CLEAR_CROSSING = 0.5;

    /** A locus through a new point: its normal there, and how to state it once the point exists. */
    private record Through(Spot normal, Consumer<Drawing.Point> state) {}

    private final Drawing drawing = new Drawing();
    private final Random random;
    private final boolean axial;

    private RandomDrawing(long seed, boolean axial) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.axial = axial;
    }

    /** With {@code axial}, some constraints refer to the axes, and the drawing cannot be turned. */
    public static Drawing of(long seed, int constructions, boolean axial) {
        RandomDrawing grower = new RandomDrawing(seed, axial);
        Drawing drawing = grower.drawing;
        Drawing.Point first = drawing.point(grower.anywhere());
        drawing.segment(first, drawing.point(first.at().plus(grower.anyWay().times(grower.between(30, 60)))));
        for (int done = 0; done < constructions; ) {
            done += grower.construct() ? 1 : 0;
        }
        return drawing;
    }

    private boolean construct() {
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> measuredPoint();
            case 3, 4 -> relatedPoint();
            case 5 -> image();
            case 6 -> line();
            case 7, 8 -> circle();
            default -> tangentArc();
        };
    }

    private boolean measuredPoint() {
        Spot at = anywhere();
        return place(at, measured(at));
    }

    /** A point on a locus that has no number. */
    private boolean relatedPoint() {
        Drawing.Point from = any(drawing.points);
        Drawing.Line line = any(drawing.lines);
        double reach = between(15, 50) * (random.nextBoolean() ? 1 : -1);
        Spot along = line.direction();
        Spot way = anyWay();
        Drawing.Circle circle = drawing.circles.isEmpty() ? null : any(drawing.circles);
        return switch (random.nextInt(axial ? 7 : 5)) {
            case 0 ->
                place(
                        line.through().plus(along.times(reach)),
                        new Through(along.left(), p -> drawing.state("on", p.name(), line.name())));
            case 1 ->
                place(
                        from.at().plus(along.times(reach)),
                        new Through(along.left(), p -> drawing.state("parallel", edge(from, p), line.name())));
            case 2 ->
                place(
                        from.at().plus(along.left().times(reach)),
                        new Through(along, p -> drawing.state("perpendicular", line.name(), edge(from, p))));
            case 3 ->
                !Double.isNaN(line.length())
                        && place(
                                from.at().plus(way.times(line.length())),
                                new Through(way, p -> drawing.state("equal", edge(from, p), line.name())));
            case 4 ->
                circle != null
                        && place(
                                circle.centre().plus(way.times(circle.radius())),
                                new Through(way, p -> drawing.state("on", p.name(), circle.name())));
            case 5 ->
                place(
                        from.at().plus(new Spot(reach, 0)),
                        new Through(new Spot(0, 1), p -> drawing.state("horizontal", edge(from, p))));
            default ->
                place(
                        from.at().plus(new Spot(0, reach)),
                        new Through(new Spot(1, 0), p -> drawing.state("vertical", from.name(), p.name())));
        };
    }

    private boolean place(Spot at, @Nullable Through first) {
        Through second = measured(at);
        if (first == null
                || second == null
                || !isClear(at)
                || Math.abs(first.normal().cross(second.normal())) < CLEAR_CROSSING) {
            return false;
        }
        Drawing.Point point = drawing.point(at);
        first.state().accept(point);
        second.state().accept(point);
        return true;
    }

    private @Nullable Through measured(Spot at) {
        Drawing.Point from = any(drawing.points);
        Drawing.Line line = any(drawing.lines);
        Spot away = at.minus(from.at());
        double beside = Math.abs(line.direction().cross(at.minus(line.through())));
        return switch (random.nextInt(axial ? 8 : 6)) {
            case 0 -> new Through(away.unit(), p -> drawing.measure("distance", away.length(), from.name(), p.name()));
            case 1 -> new Through(away.unit(), p -> drawing.measure("length", away.length(), edge(from, p)));
            case 2 ->
                beside < APART
                        ? null
                        : new Through(
                                line.direction().left(),
                                p -> drawing.measure("distance", beside, p.name(), line.name()));
            case 3 ->
                new Through(
                        away.unit().left(),
                        p -> drawing.state(
                                "angle",
                                line.name(),
                                edge(from, p),
                                Double.toString(line.direction().degreesTo(away))));
            case 4 ->
                Double.isNaN(line.length())
                        ? null
                        : new Through(
                                away.unit(),
                                p -> drawing.state(
                                        "ratio",
                                        edge(from, p),
                                        line.name(),
                                        Double.toString(away.length() / line.length())));
            case 5 -> drawing.circles.isEmpty() ? null : offRim(at, any(drawing.circles));
            case 6 -> new Through(new Spot(1, 0), p -> drawing.measure("dx", away.x(), from.name(), p.name()));
            default -> new Through(new Spot(0, 1), p -> drawing.measure("dy", away.y(), from.name(), p.name()));
        };
    }

    private @Nullable Through offRim(Spot at, Drawing.Circle circle) {
        Spot away = at.minus(circle.centre());
        double gap = Math.abs(away.length() - circle.radius());
        return Math.min(gap, away.length()) < APART
                ? null
                : new Through(away.unit(), p -> drawing.measure("distance", gap, p.name(), circle.name()));
    }

    /** A midpoint, or a mirror image in a point or a line. */
    private boolean image() {
        Drawing.Point a = any(drawing.points);
        Drawing.Point b = any(drawing.points);
        Drawing.Line line = any(drawing.lines);
        int kind = random.nextInt(3);
        Spot mirrored =
                a.at().minus(line.direction().left().times(2 * line.direction().cross(a.at().minus(line.through()))));
        Spot at = kind == 0
                ? a.at().plus(b.at()).times(0.5)
                : kind == 1 ? b.at().times(2).minus(a.at()) : mirrored;
        if (!isClear(at)) {
            return false;
        }
        drawing.state(
                kind == 0 ? "midpoint" : "symmetric",
                drawing.point(at).name(),
                a.name(),
                kind == 2 ? line.name() : b.name());
        return true;
    }

    private boolean line() {
        Drawing.Point point = any(drawing.points);
        Drawing.Line other = any(drawing.lines);
        int kind = random.nextInt(3);
        if (kind == 0) {
            double gap = between(APART, 30);
            Drawing.Line line =
                    drawing.line(other.through().plus(other.direction().left().times(gap)), other.direction());
            drawing.measure("distance", gap, other.name(), line.name());
            return true;
        }
        if (kind == 1 || drawing.circles.isEmpty()) {
            Drawing.Line line = drawing.line(point.at(), anyWay());
            drawing.state("on", point.name(), line.name());
            drawing.state(
                    "angle",
                    other.name(),
                    line.name(),
                    Double.toString(other.direction().degreesTo(line.direction())));
            return true;
        }
        Drawing.Circle circle = any(drawing.circles);
        Spot toward = circle.centre().minus(point.at());
        if (toward.length() < 1.3 * circle.radius()) {
            return false;
        }
        Drawing.Line line =
                drawing.line(point.at(), toward.unit().turned(Spot.unit(Math.asin(circle.radius() / toward.length()))));
        drawing.state("on", point.name(), line.name());
        drawing.state("tangent", line.name(), circle.name());
        return true;
    }

    private boolean circle() {
        Drawing.Point centre = any(drawing.points);
        Drawing.Line line = any(drawing.lines);
        int kind = random.nextInt(4);
        if (kind == 0) {
            return circumcircle(centre, any(drawing.points), any(drawing.points));
        }
        if (kind == 1) {
            double radius = between(APART, 40);
            drawing.measure(
                    "diameter",
                    2 * radius,
                    drawing.circle(centre, centre.at(), radius).name());
            return true;
        }
        Drawing.Circle other = kind == 2 || drawing.circles.isEmpty() ? null : any(drawing.circles);
        double radius = other == null
                ? Math.abs(line.direction().cross(centre.at().minus(line.through())))
                : Math.abs(other.centre().minus(centre.at()).length() - other.radius());
        if (radius < APART
                || (other != null && other.centre().minus(centre.at()).length() < APART)) {
            return false;
        }
        drawing.state(
                "tangent",
                other == null ? line.name() : other.name(),
                drawing.circle(centre, centre.at(), radius).name());
        return true;
    }

    private boolean circumcircle(Drawing.Point a, Drawing.Point b, Drawing.Point c) {
        Spot u = b.at().minus(a.at());
        Spot v = c.at().minus(a.at());
        if (!(Math.abs(u.unit().cross(v.unit())) > CLEAR_CROSSING)) {
            return false;
        }
        Spot spoke = u.left().times(v.dot(v)).minus(v.left().times(u.dot(u))).times(0.5 / u.cross(v));
        Drawing.Circle circle = drawing.circle(null, a.at().plus(spoke), spoke.length());
        List.of(a, b, c).forEach(point -> drawing.state("on", point.name(), circle.name()));
        return true;
    }

    /** An arc that leaves a segment smoothly at its end, as a fillet does. */
    private boolean tangentArc() {
        Drawing.Point from = any(drawing.points);
        Drawing.Point start = any(drawing.points);
        double radius = between(12, 30);
        double sweep = between(0.8, 4);
        Spot inward = start.at().minus(from.at()).unit().left().times(radius);
        Spot centre = start.at().plus(inward);
        Spot end = centre.minus(inward.turned(Spot.unit(sweep)));
        if (from.equals(start) || !isClear(centre) || !isClear(end)) {
            return false;
        }
        String segment = edge(from, start);
        String arc =
                drawing.arc(drawing.point(centre), start, drawing.point(end)).name();
        drawing.state("tangent", segment, arc);
        drawing.measure("radius", radius, arc);
        drawing.measure("length", radius * sweep, arc);
        return true;
    }

    private String edge(Drawing.Point from, Drawing.Point to) {
        return drawing.segment(from, to).name();
    }

    private boolean isClear(Spot at) {
        return at.length() < 200
                && drawing.points.stream()
                        .allMatch(point -> point.at().minus(at).length() >= APART);
    }

    private <T> T any(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private Spot anywhere() {
        return new Spot(between(-50, 50), between(-50, 50));
    }

    private Spot anyWay() {
        return Spot.unit(between(0, 2 * Math.PI));
    }
}
