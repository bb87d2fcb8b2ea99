package trammel.format.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.FormatTolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * Makes the scene of a figure, which may be only partly placed.
 *
 * <pre>{@code
 * Scene scene = SceneBuilder.of(problem, figure).sketch().free(names).build();
 * }</pre>
 */
public final class SceneBuilder {
    private final Problem problem;
    private final Figure figure;
    private final Bars bars;
    private final Set<String> free = new HashSet<>();
    private final Map<String, Role> namedRoles = new HashMap<>();
    private final Map<Integer, Role> lineRoles = new HashMap<>();
    private final Map<Integer, Figure> rivals = new LinkedHashMap<>();
    private final List<Mark> extras = new ArrayList<>();
    private @Nullable Figure sketch;
    private Box included = Box.EMPTY;
    private @Nullable Xy page;
    private Eye eye = Eye.USUAL;
    private boolean labels = true;
    private boolean constraints = true;

    private SceneBuilder(Problem problem, Figure figure) {
        this.problem = problem;
        this.figure = figure;
        this.bars = new Bars(problem);
    }

    /** Starts a scene with labels, dimensions and glyphs, in which everything is determined. */
    public static SceneBuilder of(Problem problem, Figure figure) {
        return new SceneBuilder(problem, figure);
    }

    /** Shows the problem's sketch faintly, wherever the figure differs from it. */
    public SceneBuilder sketch() {
        return sketch(problem.sketch());
    }

    /** Shows another figure faintly, wherever this one differs from it. */
    public SceneBuilder sketch(Figure faint) {
        sketch = faint;
        return this;
    }

    /** Names objects that can still move. A curve can if one of its points can. */
    public SceneBuilder free(Collection<String> names) {
        free.addAll(names);
        return this;
    }

    /** Gives objects, or the constraints that state named dimensions, a role such as {@link Role#CANDIDATE}. */
    public SceneBuilder markNames(Collection<String> names, Role role) {
        names.forEach(name -> namedRoles.put(name, role));
        return this;
    }

    /** Gives what some source lines state a role such as {@link Role#CONFLICT}. */
    public SceneBuilder markLines(Collection<Integer> lines, Role role) {
        lines.stream().filter(line -> line > 0).forEach(line -> lineRoles.put(line, role));
        return this;
    }

    /** Adds the objects that another choice places differently, labelled with its number, which counts from 1. */
    public SceneBuilder rival(int number, Figure other) {
        rivals.put(number, other);
        return this;
    }

    /** Adds an aid: a line as x y dx dy, or a circle as x y r. It does not widen the view. */
    public SceneBuilder locus(double... numbers) {
        addIfPlaced(
                extras, Outlines.of(numbers.length == 4 ? Sort.LINE : Sort.CIRCLE, numbers, Tag.of("", 0, Role.LOCUS)));
        return this;
    }

    /** Adds the path of a point. It breaks at each {@link Xy#GAP}. */
    public SceneBuilder trace(String name, List<Xy> samples) {
        int start = 0;
        for (int end = 0; end <= samples.size(); end++) {
            if (end == samples.size() || !samples.get(end).isFinite()) {
                if (end > start) {
                    extras.add(
                            new Mark.Polyline(Tag.of(name, 0, Role.TRACE), List.copyOf(samples.subList(start, end))));
                }
                start = end + 1;
            }
        }
        return this;
    }

    /** Keeps a part of the plane in view, so that a series of pictures holds still. */
    public SceneBuilder include(Box box) {
        included = included.with(box);
        return this;
    }

    /** Sets how many pixels the geometry may take; annotations go around that. By default it grows with the figure. */
    public SceneBuilder page(double width, double height) {
        if (!(width >= 1 && height >= 1 && width <= 8192 && height <= 8192)) {
            throw new IllegalArgumentException(
                    "a page is from 1 to 8192 pixels each way, not " + width + " by " + height);
        }
        page = new Xy(width, height);
        return this;
    }

    /** Sets from where a figure in space is seen. */
    public SceneBuilder from(Eye other) {
        eye = other;
        return this;
    }

    /** Leaves out dimensions and glyphs. */
    public SceneBuilder withoutConstraints() {
        constraints = false;
        return this;
    }

    /** Leaves out labels, dimensions and glyphs. */
    public SceneBuilder geometryOnly() {
        labels = false;
        return withoutConstraints();
    }

    public Scene build() {
        Figure seen = eye.see(figure);
        Map<Shape, Mark> placed = new LinkedHashMap<>();
        for (Shape shape : problem.shapes()) {
            Mark mark = Outlines.of(shape, seen, tag(shape, role(shape), 0));
            if (mark != null) {
                placed.put(shape, mark);
            }
        }
        Box own = Framing.of(placed);
        List<Mark> others = new ArrayList<>(extras);
        others.addAll(bars.in(seen, names(placed.values()), Role.BAR, 0));
        rivals.forEach((number, rival) -> others.addAll(
                differences(eye.see(rival), placed, Role.RIVAL, number, FormatTolerance.RIVAL_DIFFERS * own.size())));
        if (sketch != null) {
            others.addAll(
                    differences(eye.see(sketch), placed, Role.SKETCH, 0, FormatTolerance.SKETCH_DIFFERS * own.size()));
        }
        List<Shape> frame = constraints ? usedFrame() : List.of();
        Box extent = Framing.widened(
                own.with(included), others, placed.size() < problem.shapes().size(), frame.contains(Shape.ORIGIN));
        Xy room = page != null ? page : Framing.page(placed.size(), extent);
        View fit = View.fitting(extent, room.x(), room.y());
        for (Shape shape : frame) {
            placed.put(shape, Objects.requireNonNull(Outlines.of(shape, figure, tag(shape, Role.FRAME, 0))));
        }

        List<Mark> marks = new ArrayList<>(others);
        marks.addAll(placed.values());
        marks.sort(Comparator.comparing((Mark mark) -> mark instanceof Mark.Point)
                .thenComparing(mark -> mark.tag().role()));
        if (!labels) {
            return new Scene(
                    marks, fit.window(), new View(fit.window().grown(Sheet.MARGIN / fit.scale()), fit.scale()), 0);
        }
        Sheet sheet = new Sheet(fit, marks);
        int omitted = new Annotator(sheet, placed, figure).annotate(constraints ? shown(placed) : List.of(), others);
        marks.addAll(sheet.marks());
        return new Scene(marks, fit.window(), sheet.view(), omitted);
    }

    private List<Mark> differences(Figure other, Map<Shape, Mark> placed, Role role, int choice, double distance) {
        List<Mark> marks = new ArrayList<>();
        for (Shape shape : problem.shapes()) {
            Mark mark = Outlines.of(shape, other, tag(shape, role, choice));
            Mark own = placed.get(shape);
            if (mark != null && (own == null || !Outlines.alike(own, mark, distance))) {
                marks.add(mark);
            }
        }
        marks.addAll(bars.in(other, names(marks), role, choice));
        return marks;
    }

    private static Set<String> names(Collection<Mark> marks) {
        return marks.stream().map(mark -> mark.tag().name()).collect(Collectors.toSet());
    }

    private List<Shape> usedFrame() {
        Stream<Shape> named = problem.constraints().stream().flatMap(constraint -> constraint.shapes().stream());
        Stream<Shape> parts = problem.shapes().stream().flatMap(shape -> shape.parts().stream());
        return Stream.concat(named, parts).filter(Shape::isFrame).distinct().toList();
    }

    /** The constraints whose objects are all placed. */
    private List<Stated> shown(Map<Shape, Mark> placed) {
        List<Stated> shown = new ArrayList<>();
        for (Constraint given : problem.constraints()) {
            Constraint constraint = given.shapes().isEmpty() ? withMentionedShapes(given) : given;
            if (!constraint.shapes().isEmpty() && constraint.shapes().stream().allMatch(placed::containsKey)) {
                String name = constraint.numbers().size() == 1 && constraint.number() instanceof Expr.Name named
                        ? named.name()
                        : "";
                int line = constraint.place().line();
                Role role = lineRoles.getOrDefault(line, namedRoles.getOrDefault(name, Role.DETERMINED));
                shown.add(new Stated(constraint, Tag.of(name, line, role), bars.contains(constraint)));
            }
        }
        return shown;
    }

    /** An equation has no objects as arguments, so it is shown at those whose fields it reads. */
    private Constraint withMentionedShapes(Constraint equation) {
        List<Shape> mentioned = new ArrayList<>();
        for (Expr side : equation.numbers()) {
            side.forEachName(name -> {
                Shape shape = problem.shape(Expr.name(name).owner());
                if (shape != null && !shape.isFrame()) {
                    mentioned.add(shape);
                }
            });
        }
        return new Constraint(
                equation.predicate(), mentioned, equation.numbers(), equation.place(), equation.measured());
    }

    private Role role(Shape shape) {
        Role marked = namedRoles.getOrDefault(
                shape.name(), lineRoles.get(shape.place().line()));
        if (marked != null) {
            return marked;
        }
        boolean moves =
                free.contains(shape.name()) || shape.parts().stream().anyMatch(part -> free.contains(part.name()));
        return moves ? Role.FREE : Role.DETERMINED;
    }

    private static Tag tag(Shape shape, Role role, int choice) {
        return new Tag(shape.name(), shape.place().line(), role, shape.isConstruction(), choice);
    }

    private static void addIfPlaced(List<Mark> marks, @Nullable Mark mark) {
        if (mark != null) {
            marks.add(mark);
        }
    }
}
