package trammel.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;

/** A known figure and the constraints measured on it, which can be written out anywhere and at any scale. */
public final class Drawing {
    /** How a drawing is put on the plane, and how far each drawn position may stray, in the drawing's own units. */
    public record Pose(double scale, double radians, double x, double y, double slop) {
        public static final Pose EXACT = new Pose(1, 0, 0, 0, 0);
        public static final Pose ROUGH = new Pose(1, 0, 0, 0, 0.2);

        Spot place(Spot spot) {
            return spot.turned(Spot.unit(radians)).plus(new Spot(x, y)).times(scale);
        }
    }

    record Point(String name, Spot at) {}

    record Line(String name, Spot through, Spot direction, double length) {}

    record Circle(String name, Spot centre, double radius) {}

    /** A statement in which {@code $} stands for a length. */
    private record Stated(String text, double length) {}

    final List<Point> points = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    final List<Circle> circles = new ArrayList<>();

    private final List<Function<Pen, String>> declarations = new ArrayList<>();
    private final List<Stated> constraints = new ArrayList<>();

    private record Pen(Pose pose, Random random) {
        String at(Spot spot) {
            Spot drawn = pose.place(spot.plus(new Spot(stray(), stray())));
            return "(" + drawn.x() + ", " + drawn.y() + ")";
        }

        double stray() {
            return pose.slop() * (2 * random.nextDouble() - 1);
        }
    }

    Point point(Spot at) {
        Point point = new Point("p" + points.size(), at);
        points.add(point);
        declarations.add(pen -> "point " + point.name() + " ~ " + pen.at(at));
        return point;
    }

    Line segment(Point a, Point b) {
        Spot span = b.at().minus(a.at());
        Line line = new Line("s" + lines.size(), a.at(), span.unit(), span.length());
        lines.add(line);
        declarations.add(pen -> "segment " + line.name() + "(" + a.name() + ", " + b.name() + ")");
        return line;
    }

    Line line(Spot through, Spot direction) {
        Line line = new Line("l" + lines.size(), through, direction, Double.NaN);
        lines.add(line);
        declarations.add(pen ->
                "line " + line.name() + " ~ " + pen.at(through) + " " + pen.at(through.plus(direction.times(60))));
        return line;
    }

    /** With a named centre unless that is null. */
    Circle circle(@Nullable Point named, Spot centre, double radius) {
        Circle circle = new Circle("c" + circles.size(), centre, radius);
        circles.add(circle);
        declarations.add(
                pen -> "circle " + circle.name() + (named == null ? " ~ " + pen.at(centre) : "(" + named.name() + ") ~")
                        + " " + (radius + pen.stray()) * pen.pose().scale());
        return circle;
    }

    Circle arc(Point centre, Point start, Point end) {
        Circle arc = new Circle(
                "k" + circles.size(), centre.at(), start.at().minus(centre.at()).length());
        circles.add(arc);
        declarations.add(
                pen -> "arc " + arc.name() + "(" + centre.name() + ", " + start.name() + ", " + end.name() + ")");
        return arc;
    }

    void state(String predicate, String... arguments) {
        measure(predicate, Double.NaN, arguments);
    }

    /** States a constraint whose last argument is a length. */
    void measure(String predicate, double length, String... arguments) {
        constraints.add(new Stated(
                predicate + "(" + String.join(", ", arguments) + (Double.isNaN(length) ? ")" : ", $)"), length));
    }

    /** Its statements. If {@code anchored}, the last two of them fix the first two points; otherwise they are a bar. */
    public List<String> statements(Pose pose, boolean anchored) {
        Pen pen = new Pen(pose, new Random(1));
        List<String> statements = new ArrayList<>();
        declarations.forEach(declaration -> statements.add(declaration.apply(pen)));
        constraints.forEach(
                each -> statements.add(each.text().replace("$", Double.toString(each.length() * pose.scale()))));
        if (!anchored) {
            statements.add("distance(p0, p1, "
                    + points.get(1).at().minus(points.get(0).at()).length() * pose.scale() + ")");
        }
        for (Point point : points.subList(0, anchored ? 2 : 0)) {
            Spot at = pose.place(point.at());
            statements.add("fix(" + point.name() + ", " + at.x() + ", " + at.y() + ")");
        }
        return statements;
    }

    public String text(Pose pose) {
        return String.join("\n", statements(pose, true)) + "\n";
    }

    /** How far a figure is from this drawing, in the drawing's own units; its names may all have a prefix. */
    public double errorOf(Figure figure, Pose pose, UnaryOperator<String> renamed) {
        Function<String, double[]> numbers =
                name -> figure.of(Objects.requireNonNull(figure.layout().shape(renamed.apply(name))));
        double error = 0;
        for (Point point : points) {
            double[] at = numbers.apply(point.name());
            error += pose.place(point.at()).minus(new Spot(at[0], at[1])).length();
        }
        for (Circle circle : circles) {
            double[] at = numbers.apply(circle.name());
            error += pose.place(circle.centre()).minus(new Spot(at[0], at[1])).length();
            error += Math.abs(at[2] - circle.radius() * pose.scale());
        }
        for (Line line : lines) {
            double[] at = numbers.apply(line.name());
            for (Spot on :
                    List.of(line.through(), line.through().plus(line.direction().times(60)))) {
                error += Math.abs(new Spot(at[2], at[3]).cross(pose.place(on).minus(new Spot(at[0], at[1]))));
            }
        }
        return error / pose.scale();
    }
}
