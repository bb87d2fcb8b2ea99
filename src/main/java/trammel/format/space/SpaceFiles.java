package trammel.format.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trammel.format.scene.Decimals;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** A figure as XYZ or as Wavefront OBJ. One of the plane lies at z = 0, and its curves are left out. */
public final class SpaceFiles {
    private static final Pattern ATOM = Pattern.compile("# atom ([HCNOPS])");
    private static final int DIGITS = 14;

    private SpaceFiles() {}

    /** A row for each point: its element, its position and its name. The element is X unless the point's line in the source names an atom. */
    public static String xyz(Figure figure, IntFunction<String> sourceLine) {
        List<Shape> points = points(figure);
        StringBuilder text = new StringBuilder(points.size() + "\nfigure solved by Trammel\n");
        int places = places(figure);
        for (Shape point : points) {
            Matcher atom = ATOM.matcher(sourceLine.apply(point.place().line()));
            text.append(atom.find() ? atom.group(1) : "X")
                    .append(position(figure, point, places))
                    .append(' ')
                    .append(point.name())
                    .append('\n');
        }
        return text.toString();
    }

    /** A vertex for each point, a line for each segment and each distance between points, and a face for each plane. */
    public static String obj(Problem problem, Figure figure) {
        StringBuilder text = new StringBuilder();
        Map<Shape, Integer> numbers = new HashMap<>();
        int places = places(figure);
        for (Shape point : points(figure)) {
            numbers.put(point, numbers.size() + 1);
            text.append("# ")
                    .append(point.name())
                    .append("\nv")
                    .append(position(figure, point, places))
                    .append('\n');
        }
        Set<List<Shape>> elements = new LinkedHashSet<>();
        problem.shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.SEGMENT || shape.kind() == Shape.Kind.PLANE)
                .forEach(shape -> elements.add(shape.parts()));
        problem.constraints().stream()
                .filter(each -> each.predicate().name().equals("distance")
                        && each.predicate().signature().equals("PPk"))
                .map(Constraint::shapes)
                .forEach(elements::add);
        for (List<Shape> corners : elements) {
            if (corners.contains(Shape.ORIGIN) && numbers.putIfAbsent(Shape.ORIGIN, numbers.size() + 1) == null) {
                text.append("# origin\nv 0 0 0\n");
            }
            text.append(corners.stream()
                    .map(corner -> " " + numbers.get(corner))
                    .collect(Collectors.joining("", corners.size() == 2 ? "l" : "f", "\n")));
        }
        return text.toString();
    }

    private static List<Shape> points(Figure figure) {
        return figure.layout().shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.POINT)
                .toList();
    }

    private static int places(Figure figure) {
        return figure.size() > 0 ? Math.max(0, DIGITS - (int) Math.ceil(Math.log10(figure.size()))) : 0;
    }

    private static String position(Figure figure, Shape point, int places) {
        return Arrays.stream(Arrays.copyOf(figure.of(point), 3))
                .mapToObj(value -> " " + Decimals.places(value, places))
                .collect(Collectors.joining());
    }
}
