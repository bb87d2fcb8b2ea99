package trammel;

import static trammel.TrammelException.given;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import trammel.format.cad.CadDocument.Written;
import trammel.format.dxf.DxfDrawing;
import trammel.format.input.InputSketch;
import trammel.format.input.WriteBack;
import trammel.format.json.Json;
import trammel.format.scene.SceneBuilder;
import trammel.format.space.SpaceFiles;
import trammel.format.svg.SvgOutline;
import trammel.format.svg.SvgPicture;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.tree.Branch;

/**
 * A place for every object and a number for every value, on which all constraints hold. Asking for a name that it does
 * not have, or not as that kind of thing, throws {@link IllegalArgumentException} from {@link #point}, {@link #line}, {@link #circle} and {@link #value}, and {@link TrammelException} from the others.
 */
public final class Figure {
    /** Only pictures need it, and looking it up would cost an edit some cache misses. */
    private final Supplier<Problem> problem;

    private final Branch branch;
    private final trammel.model.Figure numbers;

    Figure(Supplier<Problem> problem, Branch branch, trammel.model.Figure numbers) {
        this.problem = problem;
        this.branch = branch;
        this.numbers = numbers;
    }

    /** The identifier of its branch, for {@link Result#onBranch}. */
    public String branch() {
        return branch.toString();
    }

    public Point point(String name) {
        double[] n = numbersOf(name, 'P', "point");
        return new Point(n[0], n[1]);
    }

    /** A point with all three coordinates; in the plane, z is 0. Of a figure in space, this is the only way to ask where a point lies. */
    public Position position(String name) {
        double[] n = Arrays.copyOf(numbers.of(shape(name, 'P', "point")), 3);
        return new Position(n[0], n[1], n[2]);
    }

    /** Whether its problem says {@code space 3}. */
    public boolean isInSpace() {
        return numbers.layout().isSpatial();
    }

    /** A line or a segment. */
    public Line line(String name) {
        double[] n = numbersOf(name, 'L', "line");
        return new Line(n[0], n[1], n[2], n[3]);
    }

    /** A circle or an arc. */
    public Circle circle(String name) {
        double[] n = numbersOf(name, 'C', "circle");
        return new Circle(n[0], n[1], n[2]);
    }

    /** All objects, in the order of their declarations. */
    public List<Element> elements() {
        return numbers.layout().shapes().stream()
                .map(shape -> new Element(
                        shape.name(),
                        Element.Kind.valueOf(shape.kind().name()),
                        shape.isConstruction(),
                        shape.parts().stream().map(Shape::name).toList()))
                .toList();
    }

    public Segment segment(String name) {
        List<Point> ends = Geometry.points(shape(name, 'S', "segment").parts(), flat());
        return new Segment(ends.get(0), ends.get(1));
    }

    public Arc arc(String name) {
        return Geometry.arc(shape(name, 'A', "arc"), numbers);
    }

    /** An ellipse, a parabola, a hyperbola, an arc of one, or the conic through five points. */
    public Conic conic(String name) {
        return Geometry.conic(shape(name, 'K', "conic"), numbers);
    }

    public Spline spline(String name) {
        return Geometry.spline(shape(name, 'B', "spline"), numbers);
    }

    /**
     * A curve of any kind as polylines to draw: one, or two for a hyperbola through five points. An endless conic is cut
     * off well beyond the figure. A point and an endless line have none.
     *
     * @param tolerance how far they may stray from the curve
     */
    public List<List<Point>> polylines(String name, double tolerance) {
        if (!(tolerance > 0)) {
            throw new TrammelException("the tolerance must be more than 0, not " + tolerance);
        }
        return Geometry.polylines(shape(name, 'X', "object"), flat(), tolerance);
    }

    /** A dimension, an unknown, a named measure, or a field such as {@code p.x}. */
    public double value(String name) {
        return numbers.value(given(name, "the name"));
    }

    /** All points, in the order of their declarations. */
    public Map<String, Point> points() {
        return all(Sort.POINT, this::point);
    }

    public Map<String, Line> lines() {
        return all(Sort.LINE, this::line);
    }

    public Map<String, Circle> circles() {
        return all(Sort.CIRCLE, this::circle);
    }

    /** The dimensions, then the unknowns, then the named measures. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        numbers.layout().values().forEach(name -> values.put(name, value(name)));
        return Collections.unmodifiableMap(values);
    }

    /** A picture with labels and dimensions. */
    public String toSvg() {
        return SvgPicture.of(SceneBuilder.of(problem.get(), numbers).build());
    }

    /** The outline alone, at true scale, for cutting. */
    public String toPlainSvg() {
        return SvgOutline.of(
                SceneBuilder.of(problem.get(), flat()).geometryOnly().build());
    }

    /** True lines, arcs and circles in millimetres. */
    public String toDxf() {
        return DxfDrawing.of(
                SceneBuilder.of(problem.get(), flat()).geometryOnly().build());
    }

    /** Its points, the bars between them and its planes' triangles, as a Wavefront OBJ file. */
    public String toObj() {
        return SpaceFiles.obj(problem.get(), numbers);
    }

    /** One JSON object, with the keys {@code branch}, {@code points}, {@code lines}, {@code circles} and {@code values}. */
    public String toJson() {
        return Json.object(json -> {
            json.writeStringField("branch", branch());
            Json.figure(json, numbers);
        });
    }

    Written writtenInto(InputSketch origin) {
        return WriteBack.of(origin, problem.get(), numbers);
    }

    @Override
    public String toString() {
        return toJson();
    }

    private double[] numbersOf(String name, char letter, String noun) {
        return flat().of(shape(name, letter, noun, IllegalArgumentException::new));
    }

    /** Dropping a coordinate in silence would give a wrong figure. */
    private trammel.model.Figure flat() {
        if (isInSpace()) {
            throw new TrammelException("the figure lies in space; ask for position(name), toObj() or toSvg()");
        }
        return numbers;
    }

    private Shape shape(String name, char letter, String noun) {
        return shape(name, letter, noun, TrammelException::new);
    }

    /** @param letter the kinds that will do, as a signature spells them */
    private Shape shape(String name, char letter, String noun, Function<String, RuntimeException> refusal) {
        Shape shape = numbers.layout().shape(given(name, "the name"));
        if (shape == null || !Predicate.accepts(letter, shape.kind())) {
            throw refusal.apply("the figure has no " + noun + " named " + name
                    + (shape == null
                            ? ""
                            : "; that is the name of its " + shape.kind().keyword()));
        }
        return shape;
    }

    private <T> Map<String, T> all(Sort sort, Function<String, T> lookUp) {
        Map<String, T> found = new LinkedHashMap<>();
        for (Shape shape : numbers.layout().shapes()) {
            if (shape.sort() == sort) {
                found.put(shape.name(), lookUp.apply(shape.name()));
            }
        }
        return Collections.unmodifiableMap(found);
    }
}
