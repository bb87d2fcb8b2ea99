package trammel.format.cad;

import static trammel.format.cad.Literals.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Shape.Arc;
import trammel.format.cad.Shape.Circle;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Endless;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;
import trammel.format.cad.Shape.Spline;
import trammel.geometry.FormatTolerance;
import trammel.geometry.Tolerance;

/** Builds the {@code .gcs} text of one sketch: warnings, objects, values, constraints. */
public final class SketchText {
    private final double size;
    private final Names names = new Names();
    private final List<String> objects = new ArrayList<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> originalNames = new HashMap<>();
    private final List<String> statements = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<List<Point>, Segment> guides = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, List<String>> omissions = new LinkedHashMap<>();

    /** Starts a sketch whose geometry spans these positions. */
    public SketchText(Collection<Vec> extent) {
        var xs = extent.stream().mapToDouble(Vec::x).summaryStatistics();
        var ys = extent.stream().mapToDouble(Vec::y).summaryStatistics();
        double span = extent.isEmpty() ? 0 : Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        size = Math.max(span, FormatTolerance.SMALLEST_SKETCH);
    }

    public double size() {
        return size;
    }

    public boolean negligible(double length) {
        return Math.abs(length) <= Tolerance.VANISHES * size;
    }

    public Point point(String name, Vec at, boolean construction) {
        Point point = new Point(names.claim(name), at.flat());
        return declare("point", point, " ~ " + position(at), construction);
    }

    public Segment segment(String name, Point start, Point end, boolean construction) {
        Segment segment = new Segment(names.claim(name), start, end);
        return declare("segment", segment, parts(segment), construction);
    }

    public Circle circle(String name, Point centre, double radius, boolean construction) {
        Circle circle = new Circle(names.claim(name), centre, radius);
        return declare("circle", circle, parts(circle) + " ~ " + number(radius), construction);
    }

    /** An arc, or a circle through both ends if they meet: the language would read that arc as empty, not whole. */
    public Round arc(String name, Point centre, Point start, Point end, boolean construction) {
        if (negligible(start.distance(end))) {
            Circle circle = circle(name, centre, centre.distance(start), construction);
            return closed(circle, "a circle", List.of(start, end));
        }
        Arc arc = new Arc(names.claim(name), centre, start, end);
        return declare("arc", arc, parts(arc), construction);
    }

    /** A conic, or its arc if it has ends. As with a circle, an arc whose ends meet is the whole curve. */
    public Conic conic(String name, Conic.Family family, List<Point> frame, List<Point> ends, boolean construction) {
        String keyword = family.name().toLowerCase(Locale.ROOT);
        if (!ends.isEmpty() && negligible(ends.get(0).distance(ends.get(1)))) {
            return closed(conic(name, family, frame, List.of(), construction), "a whole " + keyword, ends);
        }
        Conic conic = new Conic(names.claim(name), family, frame, ends);
        return declare(keyword, conic, parts(conic), construction);
    }

    /** A spline with the degree and the knots of the drawn curve. */
    public Spline spline(String name, List<Point> poles, List<Amount> weights, Nurbs curve, boolean construction) {
        Spline spline = new Spline(names.claim(name), poles, weights, curve);
        boolean plain = weights.stream().allMatch(Amount.of(1)::equals);
        String clauses = " degree " + curve.knots().degree()
                + (curve.knots().isPeriodic() ? " periodic" : "")
                + (plain ? "" : " weights " + list(weights.stream().map(Amount::text)))
                + " knots " + list(Arrays.stream(curve.knots().knots()).mapToObj(Literals::number));
        return declare("spline", spline, parts(spline) + clauses, construction);
    }

    /** An endless construction line that never moves. */
    public Endless fixedLine(String name, Vec anchor, Vec direction) {
        Endless line =
                new Endless(names.claim(name), anchor.flat(), direction.flat().unit());
        declare("line", line, " ~ " + position(anchor) + " " + position(anchor.plus(line.direction())), true);
        constrain("fix", line);
        return line;
    }

    /** A construction segment between two points, which names their direction and adds no freedom. */
    public Segment guide(Point from, Point to) {
        if (negligible(from.distance(to))) {
            throw Unrepresentable.leftOut(
                    from.name() + " and " + to.name() + " are on one spot, so they give no direction");
        }
        return guides.computeIfAbsent(
                List.of(from, to), ends -> segment(from.name() + "_to_" + to.name(), from, to, true));
    }

    /** Reserves a name that a user gave to a dimension, changed as little as the language allows. */
    public String userName(String wish) {
        String name = names.claim(wish);
        if (!name.equals(wish)) {
            originalNames.put(name, wish);
        }
        if (!name.equals(Names.spell(wish))) {
            warn("the dimension " + Literals.quoted(wish) + " is called " + name + ", as its own name is taken");
        }
        return name;
    }

    /** Reserves the wished name, or a numbered one like it. */
    public String freshName(String wish) {
        return names.claim(wish);
    }

    /** Defines a reserved name as a number. */
    public Amount value(String name, double value) {
        define(name, number(value));
        return new Amount(name, value);
    }

    /** Defines or redefines a reserved name as an expression. */
    public void define(String name, String expression) {
        values.put(name, name + " = " + expression);
    }

    /** Defines a reserved name, with a comment that tells where in the document it comes from. */
    public void define(String name, String expression, String origin) {
        define(name, expression);
        originalNames.put(name, origin);
    }

    /** A number that the solver finds, through which two measures are tied together. */
    public Amount unknown(String wish, double drawn) {
        String name = names.claim(wish);
        values.put(name, "unknown " + name + " ~ " + number(drawn));
        return new Amount(name, drawn);
    }

    public void constrain(String predicate, Shape... shapes) {
        add(new Constraint(predicate, List.of(shapes), null));
    }

    public void measure(String predicate, List<Shape> shapes, Amount amount) {
        add(new Constraint(predicate, shapes, amount));
    }

    public void equation(String left, String right) {
        statements.add("equation(" + left + " = " + right + ")");
    }

    public void comment(String text) {
        statements.add("# " + Literals.oneLine(text));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Records a constraint that the text does not state. Those with the same reason share one warning. */
    public void omit(String constraint, Unrepresentable why) {
        String fate = why.anchors() ? "replaced by holding the geometry where it was drawn: " : "left out: ";
        omissions.computeIfAbsent(fate + why.reason(), key -> new ArrayList<>()).add(constraint);
    }

    /** The constraints stated so far, in order. */
    public List<Constraint> constraints() {
        return List.copyOf(constraints);
    }

    public ImportedSketch build(String fileName, String name, String label) {
        List<String> allWarnings = new ArrayList<>(warnings);
        omissions.forEach((fate, which) -> allWarnings.add(
                which.size() == 1
                        ? "constraint " + which.get(0) + " is " + fate
                        : "constraints " + String.join(", ", which) + " are " + fate));
        // Without its folder, the same file gives the same text wherever it is.
        String file = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        String title = file + ": " + name + (name.endsWith(label) ? "" : " (" + label + ")");
        List<String> head = Stream.concat(Stream.of(title), allWarnings.stream().map(warning -> "warning: " + warning))
                .map(line -> "# " + Literals.oneLine(line))
                .toList();
        List<String> definitions =
                values.keySet().stream().map(this::definition).toList();
        String text = Stream.of(Stream.concat(head.stream(), objects.stream()).toList(), definitions, statements)
                .filter(section -> !section.isEmpty())
                .map(section -> String.join("\n", section) + "\n")
                .collect(Collectors.joining("\n"));
        return new ImportedSketch(name, label, text, allWarnings, null);
    }

    private String definition(String name) {
        @Nullable String original = originalNames.get(name);
        return values.get(name) + (original == null ? "" : "  # " + Literals.oneLine(Literals.quoted(original)));
    }

    private void add(Constraint constraint) {
        constraints.add(constraint);
        statements.add(constraint.text());
    }

    private <S extends Shape> S closed(S curve, String noun, List<Point> ends) {
        ends.forEach(end -> constrain("on", end, curve));
        warn(curve.name() + " is an arc whose ends meet: imported as " + noun + " through them");
        return curve;
    }

    private <S extends Shape> S declare(String keyword, S shape, String rest, boolean construction) {
        objects.add((construction ? "construction " : "") + keyword + " " + shape.name() + rest);
        return shape;
    }

    private static String parts(Shape shape) {
        return list(shape.points().stream().map(Point::name));
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "(", ")"));
    }

    private static String position(Vec at) {
        return "(" + number(at.x()) + ", " + number(at.y()) + ")";
    }
}
