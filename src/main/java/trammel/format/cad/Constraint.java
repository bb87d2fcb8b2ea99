package trammel.format.cad;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.Shape.Spline;

/** One constraint of the text: a predicate over objects and, last, at most one number. */
public record Constraint(
        String predicate, List<Shape> shapes, @Nullable Amount amount) {
    String text() {
        StringJoiner text = new StringJoiner(", ", predicate + "(", ")");
        shapes.forEach(shape -> text.add(shape.name()));
        if (amount != null) {
            text.add(amount.text());
        }
        return text.toString();
    }

    /**
     * How far the drawing is from satisfying a relation between objects, as a length; an angle counts as its arc at
     * the given radius. It tells whether recovered geometry is the one that the sketch was drawn against, and is 0
     * for a constraint on one object, which says nothing of that.
     */
    public double miss(double radius) {
        // A parameter on a spline ties it to its own helper geometry.
        if (shapes.size() < 2 || (amount != null && shapes.get(1) instanceof Spline)) {
            return 0;
        }
        Shape a = shapes.get(0);
        Shape b = shapes.get(1);
        double k = amount == null ? 0 : amount.value();
        double perDegree = Math.toRadians(radius);
        return switch (predicate) {
            case "coincident", "on", "distance" -> Math.abs(gap(a, b) - k);
            case "dx", "vertical" -> Math.abs(at(1).x() - at(0).x() - k);
            case "dy", "horizontal" -> Math.abs(at(1).y() - at(0).y() - k);
            case "equal" -> sizeMiss(a, b);
            case "parallel" -> perDegree * turnMiss(0, 180);
            case "collinear" -> gap(a, b) + perDegree * turnMiss(0, 180);
            case "angle" -> a instanceof Line ? perDegree * turnMiss(k, 360) : 0;
            case "tangent" -> shapes.size() == 2 ? Math.abs(gap(a, b)) : offBoth() + perDegree * turnMiss(0, 180);
            case "perpendicular" ->
                shapes.size() == 2 && b instanceof Round round
                        ? gap(round.centre(), a)
                        : offBoth() + perDegree * turnMiss(90, 180);
            case "symmetric" ->
                shapes.get(2) instanceof Line mirror
                        ? Math.abs(mirror.offset(middle()))
                                + Math.abs(mirror.direction().dot(at(1).minus(at(0))))
                        : middle().minus(at(2)).length();
            default -> 0;
        };
    }

    private Vec at(int index) {
        return ((Point) shapes.get(index)).at();
    }

    private Vec middle() {
        return at(0).plus(at(1)).times(0.5);
    }

    private double offBoth() {
        return shapes.size() == 2 ? 0 : gap(shapes.get(2), shapes.get(0)) + gap(shapes.get(2), shapes.get(1));
    }

    private double turnMiss(double wanted, double period) {
        Vec where = shapes.size() == 2 ? Vec.ZERO : at(2);
        double turn = ((Curve) shapes.get(1)).headingAt(where) - ((Curve) shapes.get(0)).headingAt(where);
        return Math.abs(Math.IEEEremainder(turn - wanted, period));
    }

    private static double sizeMiss(Shape a, Shape b) {
        if (a instanceof Conic one && b instanceof Conic other) {
            return IntStream.range(1, one.frame().size())
                    .mapToDouble(
                            i -> Math.abs(one.axis(i).length() - other.axis(i).length()))
                    .sum();
        }
        return Math.abs(size(a) - size(b));
    }

    private static double size(Shape shape) {
        return shape instanceof Round round ? round.radius() : ((Segment) shape).length();
    }

    /** What {@code distance} measures. Points come before lines, and lines before circles and ellipses. */
    private static double gap(Shape a, Shape b) {
        if (a instanceof Point point) {
            return b instanceof Curve curve ? Math.abs(curve.offset(point.at())) : point.distance((Point) b);
        }
        if (a instanceof Line line && b instanceof Conic ellipse) {
            Vec normal = line.direction().left();
            return gap(ellipse.centre(), line) - Math.hypot(normal.dot(ellipse.axis(1)), normal.dot(ellipse.axis(2)));
        }
        if (a instanceof Line line) {
            return b instanceof Round round
                    ? Math.abs(gap(round.centre(), line) - round.radius())
                    : Math.abs(line.offset(((Line) b).anchor()));
        }
        Round c = (Round) a;
        Round d = (Round) b;
        double apart = c.centre().distance(d.centre());
        return Math.max(apart - c.radius() - d.radius(), Math.abs(c.radius() - d.radius()) - apart);
    }
}
