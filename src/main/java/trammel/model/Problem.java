package trammel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/** What the user stated: objects, numbers, constraints and any steps of the plan. Immutable. */
public final class Problem {
    private final List<Shape> shapes;
    private final Dimensions dimensions;
    private final List<Unknown> unknowns;
    private final List<Constraint> constraints;
    private final List<Definition> definitions;
    private final Layout layout;
    private final boolean hasCurves;
    private final Setting setting;
    private final List<Constraint> implied;

    /** The problem before any dimension was set; null if this is that one. */
    private final @Nullable Problem stated;

    /**
     * Takes statements whose names and sorts have been checked.
     *
     * @param shapes the objects of the figure, without the frame and without helpers that only steps name
     * @param dimensions each after those that it uses
     * @param unknowns the other numbers of the figure: those declared unknown, and those that a step defines and that
     *     are not helpers
     * @param definitions each after those that it uses
     * @param measures the formula of each named measure, in the order in which they are reported
     */
    public Problem(
            List<Shape> shapes,
            List<Dimension> dimensions,
            List<Unknown> unknowns,
            List<Constraint> constraints,
            List<Definition> definitions,
            Map<String, Expr> measures,
            Setting setting) {
        this.setting = setting;
        this.shapes = List.copyOf(shapes);
        this.dimensions = new Dimensions(dimensions);
        this.constraints = List.copyOf(constraints);
        this.definitions = List.copyOf(definitions);
        this.hasCurves = this.shapes.stream().anyMatch(shape -> shape.sort() == Sort.CURVE);
        Map<String, Parameters.Sought> parameters = new LinkedHashMap<>();
        this.unknowns = hasCurves ? withParameters(unknowns, parameters, measures.keySet()) : List.copyOf(unknowns);
        this.layout = new Layout(this.shapes, dimensions, this.unknowns, measures, parameters, this::involved);
        this.implied = this.shapes.stream()
                .map(Predicates::impliedBy)
                .filter(Objects::nonNull)
                .toList();
        this.stated = null;
    }

    /** A problem with no named measures. */
    public Problem(
            List<Shape> shapes,
            List<Dimension> dimensions,
            List<Unknown> unknowns,
            List<Constraint> constraints,
            List<Definition> definitions,
            Setting setting) {
        this(shapes, dimensions, unknowns, constraints, definitions, Map.of(), setting);
    }

    /** Adds the unknowns that the constraints bring, and notes them by name. */
    private List<Unknown> withParameters(
            List<Unknown> declared, Map<String, Parameters.Sought> parameters, Set<String> measures) {
        Map<String, Unknown> all = new LinkedHashMap<>();
        declared.forEach(unknown -> all.put(unknown.name(), unknown));
        Set<String> taken = new HashSet<>(measures);
        shapes.forEach(shape -> taken.add(shape.name()));
        for (Constraint constraint : constraints) {
            for (Parameters.Sought sought : Parameters.of(constraint)) {
                for (String name : sought.names()) {
                    if (taken.contains(name)
                            || dimensions.indexOf(name) >= 0
                            || !parameters.computeIfAbsent(name, key -> sought).equals(sought)) {
                        throw new ProblemException(
                                constraint.place(),
                                "the name " + name + " is needed for " + sought.words()
                                        + ", but is taken; rename an object");
                    }
                    all.putIfAbsent(name, new Unknown(name, Double.NaN, constraint.place()));
                }
            }
        }
        return List.copyOf(all.values());
    }

    /** The unknowns that are left under other constraints. A parameter goes with the last that needs it, unless a step defines it. */
    private List<Unknown> unknownsUnder(List<Constraint> replaced) {
        if (layout.parameters().isEmpty()) {
            return unknowns;
        }
        Set<String> needed = new HashSet<>();
        replaced.forEach(constraint -> constraint.reads().forEach(number -> number.forEachName(needed::add)));
        definitions.forEach(step -> {
            needed.addAll(step.names());
            needed.addAll(step.inputs());
        });
        Map<String, Unknown> own = new HashMap<>();
        unknowns.forEach(unknown -> own.put(unknown.name(), unknown));
        return layout.numbers().stream()
                .skip(layout.dimensionCount())
                .filter(name -> needed.contains(name) || !layout.parameters().containsKey(name))
                .map(name -> own.getOrDefault(name, new Unknown(name, Double.NaN, Place.NOWHERE)))
                .toList();
    }

    /** The positions of the objects that a step or a constraint other than {@code fix} speaks of, and of their parts. */
    private BitSet involved(Layout objects) {
        // One further on, so that the frame has the first bit.
        BitSet marked = new BitSet();
        Consumer<Shape> mark = shape -> marked.set(objects.positionOf(shape) + 1);
        Consumer<Expr.Name> markNamed =
                name -> Optional.ofNullable(objects.shape(name.owner())).ifPresent(mark);
        for (Constraint constraint : constraints) {
            if (!constraint.predicate().name().equals(Predicates.FIX)) {
                constraint.shapes().forEach(mark);
                constraint.numbers().forEach(number -> number.visitNames(markNamed));
            }
        }
        for (Definition step : definitions) {
            step.names().stream().map(Expr::name).forEach(markNamed);
            step.arguments().forEach(argument -> argument.visitNames(markNamed));
        }
        for (Shape shape : shapes) {
            // An arc or a curve holds its own points, and a segment keeps its ends apart.
            boolean tied = shape.kind() == Shape.Kind.ARC
                    || shape.sort() == Sort.CURVE
                    || shape.sort() == Sort.PLANE
                    || marked.get(objects.positionOf(shape) + 1);
            for (Shape part : shape.parts()) {
                tied |= marked.get(objects.positionOf(part) + 1);
            }
            if (tied) {
                mark.accept(shape);
                shape.parts().forEach(mark);
            }
        }
        return marked.get(1, shapes.size() + 1);
    }

    private Problem(Problem base, Dimensions dimensions, List<Constraint> constraints, @Nullable Problem stated) {
        this.stated = stated;
        this.shapes = base.shapes;
        this.dimensions = dimensions;
        this.hasCurves = base.hasCurves;
        this.setting = base.setting;
        this.unknowns = base.unknownsUnder(constraints);
        this.constraints = List.copyOf(constraints);
        this.definitions = base.definitions;
        this.layout = base.layout;
        this.implied = base.implied;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    /** The object with this name, the frame's included; null if there is none. */
    public @Nullable Shape shape(String name) {
        return layout.shape(name);
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    public Setting setting() {
        return setting;
    }

    /** Whether it has a conic or a spline. */
    public boolean hasCurves() {
        return hasCurves;
    }

    /** The numbers that are sought. The layout may hold more: the parameters of constraints that have been left out, which are NaN. */
    public List<Unknown> unknowns() {
        return unknowns;
    }

    /** The constraints that the user stated, in the order stated. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** What the declarations imply, such as an arc's ends lying on it. */
    public List<Constraint> implied() {
        return implied;
    }

    /** The implied constraints, then the stated ones. */
    public List<Constraint> allConstraints() {
        List<Constraint> all = new ArrayList<>(implied.size() + constraints.size());
        all.addAll(implied);
        all.addAll(constraints);
        return all;
    }

    public List<Definition> definitions() {
        return definitions;
    }

    public Layout layout() {
        return layout;
    }

    /** The objects as they were drawn, with NaN for what was not. */
    public Figure sketch() {
        double[] numbers = new double[layout.width()];
        Arrays.fill(numbers, Double.NaN);
        for (Shape shape : shapes) {
            double[] drawn = shape.drawn();
            if (shape.kind() == Shape.Kind.LINE && drawn.length > 0) {
                double length = Math.hypot(drawn[2] - drawn[0], drawn[3] - drawn[1]);
                drawn[2] = (drawn[2] - drawn[0]) / length;
                drawn[3] = (drawn[3] - drawn[1]) / length;
            }
            System.arraycopy(drawn, 0, numbers, layout.offset(shape) + shape.width() - drawn.length, drawn.length);
        }
        for (Shape shape : shapes) {
            if (shape.sort() == Sort.CIRCLE && !shape.parts().isEmpty()) {
                copyCentre(shape, numbers);
            }
        }
        System.arraycopy(dimensions.values(), 0, numbers, layout.numbersOffset(), dimensions.size());
        unknowns.forEach(unknown -> numbers[layout.indexOf(unknown.name())] = unknown.drawn());
        Seating.fill(this, numbers);
        return new Figure(layout, numbers);
    }

    private void copyCentre(Shape circle, double[] numbers) {
        int at = layout.offset(circle);
        numbers[at] = coordinate(circle.parts().get(0), 0, numbers);
        numbers[at + 1] = coordinate(circle.parts().get(0), 1, numbers);
        if (circle.kind() == Shape.Kind.ARC) {
            Shape start = circle.parts().get(1);
            numbers[at + 2] = Math.hypot(
                    coordinate(start, 0, numbers) - numbers[at], coordinate(start, 1, numbers) - numbers[at + 1]);
        }
    }

    private double coordinate(Shape point, int index, double[] numbers) {
        return point.isFrame() ? 0 : numbers[layout.offset(point) + index];
    }

    /** The same objects and numbers under other constraints. Its figures have the same layout. */
    public Problem withConstraints(List<Constraint> replaced) {
        return new Problem(this, dimensions, replaced, null);
    }

    /** The same statements under another tolerance. */
    public Problem withSetting(Setting other) {
        return new Problem(shapes, dimensions.list(), unknowns, constraints, definitions, other);
    }

    /** The same problem with some dimensions set. Its figures have the same layout. */
    public Problem withValues(Map<String, Double> values) {
        return values.isEmpty() ? this : new Problem(this, dimensions.with(values), constraints, asStated());
    }

    /** The problem with the values that it was written with. */
    public Problem asStated() {
        return stated != null ? stated : this;
    }

    /** Why a name cannot be set or varied, if it is a measure's; otherwise null. */
    public @Nullable String whyNotSettable(String name) {
        return layout.measure(name) == null
                ? null
                : name + " is a measure: it is read off the figure, and cannot be set or varied; to drive it, name a"
                        + " dimension and state an equation, as in 'wanted = 10' and '" + name + " = wanted'";
    }

    /** Throws {@link IllegalArgumentException} if a name that is to be set or varied is a measure's. */
    public void requireNoMeasure(String name) {
        String why = whyNotSettable(name);
        if (why != null) {
            throw new IllegalArgumentException(why);
        }
    }

    /** Whether a constraint chooses among the results of a step, and so belongs to one plan. */
    public boolean hasPicks() {
        return constraints.stream().anyMatch(each -> each.predicate().name().equals(Predicates.PICK));
    }
}
