package trammel;

import java.util.Arrays;
import java.util.List;
import trammel.format.scene.Mark;
import trammel.format.scene.Outlines;
import trammel.format.scene.Role;
import trammel.format.scene.Tag;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.PlacedSpline;
import trammel.model.Figure;
import trammel.model.PlacedCurves;
import trammel.model.Shape;

/** Reads the library's curves off a figure's numbers. */
final class Geometry {
    private Geometry() {}

    static List<Point> points(List<Shape> points, Figure figure) {
        return points(points.stream().map(figure::of).toList());
    }

    private static List<Point> points(List<double[]> positions) {
        return positions.stream().map(at -> new Point(at[0], at[1])).toList();
    }

    static Arc arc(Shape shape, Figure figure) {
        List<Point> points = points(shape.parts(), figure);
        Mark.Arc arc = arcMark(shape, figure);
        return new Arc(points.get(0), arc.radius(), points.get(1), points.get(2), Math.toDegrees(arc.sweep()));
    }

    private static Mark.Arc arcMark(Shape shape, Figure figure) {
        Mark mark = Outlines.of(shape, figure, Tag.of("", 0, Role.DETERMINED));
        if (mark instanceof Mark.Circle circle) {
            return circle.asArc();
        } else if (mark instanceof Mark.Arc arc) {
            return arc;
        }
        throw collapsed(shape);
    }

    static Conic conic(Shape shape, Figure figure) {
        PlacedConic conic = (PlacedConic) placed(shape, figure);
        return new Conic(
                Element.Kind.valueOf(conic.kind().name()),
                new Line(conic.x(), conic.y(), conic.dx(), conic.dy()),
                conic.a(),
                conic.b(),
                points(conic.foci()),
                points(shape.ends(), figure));
    }

    static Spline spline(Shape shape, Figure figure) {
        PlacedSpline spline = (PlacedSpline) placed(shape, figure);
        return new Spline(
                spline.knots().degree(),
                spline.isClosed(),
                points(spline.points()),
                Arrays.stream(spline.weights()).boxed().toList(),
                Arrays.stream(spline.knots().knots()).boxed().toList());
    }

    private static PlacedCurve placed(Shape shape, Figure figure) {
        return PlacedCurves.of(shape, figure).stream().findFirst().orElseThrow(() -> collapsed(shape));
    }

    private static TrammelException collapsed(Shape shape) {
        return new TrammelException(shape + " has collapsed in this figure");
    }

    static List<List<Point>> polylines(Shape shape, Figure figure, double tolerance) {
        return switch (shape.sort()) {
            case CURVE ->
                PlacedCurves.bounded(shape, figure).stream()
                        .map(curve -> points(curve.flattened(tolerance)))
                        .toList();
            case CIRCLE -> {
                Mark.Arc arc = arcMark(shape, figure);
                PlacedConic round = new PlacedConic(
                        PlacedConic.Kind.ELLIPSE,
                        arc.centre().x(),
                        arc.centre().y(),
                        1,
                        0,
                        arc.radius(),
                        arc.radius(),
                        arc.start(),
                        arc.start() + arc.sweep());
                yield List.of(points(round.flattened(tolerance)));
            }
            default -> shape.kind() == Shape.Kind.SEGMENT ? List.of(points(shape.parts(), figure)) : List.of();
        };
    }
}
