package trammel.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.algebra.expr.ExprText;
import trammel.analysis.diagnose.Residual;
import trammel.format.scene.Decimals;
import trammel.geometry.Knots;
import trammel.geometry.PlacedConic;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.PlacedCurves;
import trammel.model.Shape;

/** A figure as tables for people: one for each kind of object that it has, and one of its values. */
final class FigureTable {
    /** How many digits of the figure's size a position shows. */
    private static final int DIGITS = 7;

    private static final int ANGLE_PLACES = 4;

    private final Figure figure;
    private final int places;
    private final StringBuilder text = new StringBuilder();

    private FigureTable(Figure figure) {
        this.figure = figure;
        double size = figure.size();
        this.places = size > 0 ? Math.max(2, DIGITS - 1 - (int) Math.floor(Math.log10(size))) : DIGITS;
    }

    /** Each table comes after an empty line. */
    static String of(Figure figure, List<Residual> residuals) {
        FigureTable table = new FigureTable(figure);
        if (figure.layout().isSpatial()) {
            table.objects(Shape.Kind.POINT, "x", "y", "z");
            table.objects(Shape.Kind.SEGMENT, "from", "to", "length");
            table.objects(Shape.Kind.PLANE, "through", "nx", "ny", "nz");
        } else {
            table.objectsOfThePlane();
        }
        table.values();
        table.residuals(residuals);
        return table.text.toString();
    }

    private void objectsOfThePlane() {
        objects(Shape.Kind.POINT, "x", "y");
        objects(Shape.Kind.SEGMENT, "from", "to", "length", "heading");
        objects(Shape.Kind.LINE, "x", "y", "heading");
        objects(Shape.Kind.CIRCLE, "x", "y", "radius");
        objects(Shape.Kind.ARC, "x", "y", "radius", "from", "to", "sweep");
        objects(Shape.Kind.ELLIPSE, "x", "y", "heading", "first", "second", "from", "to");
        objects(Shape.Kind.HYPERBOLA, "x", "y", "heading", "first", "second", "from", "to");
        objects(Shape.Kind.PARABOLA, "x", "y", "heading", "focal", "from", "to");
        objects(Shape.Kind.CONIC, "kind", "x", "y", "heading", "first", "second");
        objects(Shape.Kind.SPLINE, "degree", "points", "from", "to");
    }

    private void residuals(List<Residual> residuals) {
        List<List<String>> rows = new ArrayList<>();
        for (Residual each : residuals) {
            rows.add(List.of(
                    each.measurement().shapes().stream().map(Shape::name).collect(Collectors.joining(" to ")),
                    Integer.toString(each.line()),
                    length(each.measured()),
                    length(each.fitted()),
                    length(each.value())));
        }
        table(List.of("measurement", "line", "measured", "fitted", "residual"), rows);
    }

    private void objects(Shape.Kind kind, String... columns) {
        List<String> head = new ArrayList<>(List.of(columns));
        head.add(0, kind.keyword());
        List<List<String>> rows = new ArrayList<>();
        for (Shape shape : figure.layout().shapes()) {
            if (shape.kind() == kind) {
                rows.add(row(shape));
            }
        }
        table(head, rows);
    }

    private List<String> row(Shape shape) {
        double[] n = figure.of(shape);
        List<Shape> parts = shape.parts();
        String name = shape.name();
        return switch (shape.kind()) {
            case POINT ->
                Stream.concat(Stream.of(name), Arrays.stream(n).mapToObj(this::length))
                        .toList();
            case PLANE ->
                List.of(
                        name,
                        parts.get(0).name(),
                        fixed(n[3], DIGITS - 1),
                        fixed(n[4], DIGITS - 1),
                        fixed(n[5], DIGITS - 1));
            case LINE -> List.of(name, length(n[0]), length(n[1]), angle(Math.atan2(n[3], n[2])));
            case CIRCLE -> List.of(name, length(n[0]), length(n[1]), length(n[2]));
            case ELLIPSE, HYPERBOLA, PARABOLA, CONIC -> conic(shape);
            case SPLINE -> {
                Knots knots = shape.spline().knots();
                yield List.of(
                        name,
                        Integer.toString(knots.degree()),
                        Integer.toString(parts.size()),
                        knots.isClamped(true) ? parts.get(0).name() : "",
                        knots.isClamped(false) ? parts.get(parts.size() - 1).name() : "");
            }
            case SEGMENT -> {
                String length = length(figure.evaluate(shape.span().length()));
                yield List.of(name, parts.get(0).name(), parts.get(1).name(), length, angle(Math.atan2(n[3], n[2])))
                        .subList(0, figure.layout().isSpatial() ? 4 : 5);
            }
            case ARC -> {
                String sweep = angle(bearing(n, parts.get(2)) - bearing(n, parts.get(1)));
                yield List.of(
                        name,
                        length(n[0]),
                        length(n[1]),
                        length(n[2]),
                        parts.get(1).name(),
                        parts.get(2).name(),
                        sweep.equals("0") ? "360" : sweep);
            }
        };
    }

    private List<String> conic(Shape shape) {
        List<String> row = new ArrayList<>(List.of(shape.name()));
        PlacedCurves.of(shape, figure).stream()
                .limit(1)
                .map(PlacedConic.class::cast)
                .forEach(conic -> {
                    if (shape.kind() == Shape.Kind.CONIC) {
                        row.add(conic.kind().word());
                    }
                    row.addAll(List.of(
                            length(conic.x()),
                            length(conic.y()),
                            angle(Math.atan2(conic.dy(), conic.dx())),
                            length(conic.a())));
                    if (conic.kind() != PlacedConic.Kind.PARABOLA) {
                        row.add(length(conic.b()));
                    }
                    shape.ends().forEach(end -> row.add(end.name()));
                });
        return row;
    }

    private double bearing(double[] centre, Shape point) {
        double[] at = figure.of(point);
        return Math.atan2(at[1] - centre[1], at[0] - centre[0]);
    }

    private void values() {
        Layout layout = figure.layout();
        List<List<String>> rows = new ArrayList<>();
        for (String name : layout.values()) {
            rows.add(List.of(name, ExprText.rounded(figure.value(name), DIGITS + 2)));
        }
        table(List.of("value", ""), rows);
    }

    private String length(double value) {
        return fixed(value, places);
    }

    /** In degrees, from 0 up to 360. */
    private static String angle(double radians) {
        String degrees = fixed((Math.toDegrees(radians) + 720) % 360, ANGLE_PLACES);
        return degrees.equals("360") ? "0" : degrees;
    }

    private static String fixed(double value, int places) {
        if (Math.abs(value) >= 1e15 || places > 20) {
            return ExprText.rounded(value, DIGITS);
        }
        return Decimals.places(value, places);
    }

    /** Names stand to the left, and all other columns to the right. */
    private void table(List<String> head, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        rows.add(0, head);
        int[] widths = new int[head.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        text.append('\n');
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(row.get(0)).append(" ".repeat(widths[0] - width(row.get(0))));
            for (int i = 1; i < row.size(); i++) {
                line.append(" ".repeat(2 + widths[i] - width(row.get(i)))).append(row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
