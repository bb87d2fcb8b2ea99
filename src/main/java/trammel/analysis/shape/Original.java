package trammel.analysis.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Dimension;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.narrate.Wording;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.SketchFiller;
import trammel.planner.reduce.Stated;
import trammel.solve.Opposites;
import trammel.solve.Solver;

/**
 * The shape that a problem was drawn with, to which its figures are compared. The way from the drawing to a figure is that of
 * the edit which leads there: each dimension changes evenly. Safe to share between threads.
 */
public final class Original {
    private static final int SAMPLES = 16;

    /** A larger figure is compared with the drawing directly, and not along a path. */
    private static final int WIDEST_FOLLOWED = 20_000;

    /** The dimension that says how much of the way from the drawing is left. No user can write its name. */
    private static final String LEFT = "#left";

    private final Problem stated;
    private final Figure sketch;
    private @Nullable Solver solver;
    private @Nullable Figure reference;

    public Original(Problem problem) {
        this.stated = problem.asStated();
        this.sketch = stated.sketch();
    }

    /** With {@code continues}, the figure is on the sketch's branch, and so there is a path to it. */
    public Distortion compare(Figure figure, boolean continues) {
        if (stated.setting().spatial()) {
            return Distortion.NONE;
        }
        Map<String, Double> set = setIn(figure);
        Figure from = set.isEmpty() ? sketch : reference();
        // After a whole turn, a figure looks as it did.
        boolean moved = hasMovedFar(from, figure)
                || set.keySet().stream().anyMatch(name -> Math.abs(figure.value(name) - from.value(name)) >= 180);
        List<Distortion.Reversal> reversed = !moved
                ? List.of()
                : !continues || figure.layout().width() > WIDEST_FOLLOWED
                        ? reversals(stated.withValues(set), from, figure, at -> null, at -> "")
                        : from.equals(sketch)
                                ? fromSketch(stated.withValues(set), figure)
                                : fromStated(set, from, figure);
        return new Distortion(
                reversed,
                from.distanceTo(figure) <= Tolerance.HOLDS * figure.size() ? List.of() : Crossings.since(from, figure));
    }

    /** The pairs that cross in a figure and not in the drawing. */
    public List<List<Shape>> crossings(Figure figure) {
        return Crossings.since(reference(), figure);
    }

    /** The figure for the stated values, which is more exact than the drawing, if it has kept the shape; otherwise the drawing. */
    synchronized Figure reference() {
        if (reference == null) {
            solver = Solver.compileFrozen(stated, sketch);
            Figure own = solver.solution().figure();
            reference = own != null && compare(own, true).isNone() ? own : sketch;
        }
        return reference;
    }

    /** The dimensions whose values in a figure are not what their formulas give. */
    private Map<String, Double> setIn(Figure figure) {
        Map<String, Double> set = new LinkedHashMap<>();
        for (Dimension dimension : stated.dimensions().list()) {
            double value = figure.value(dimension.name()), written = figure.evaluate(dimension.expression());
            if (Math.abs(value - written) > Tolerance.ROUNDING * Math.abs(written)) {
                set.put(dimension.name(), value);
            }
        }
        return set;
    }

    /** Most edits change nothing enough for a collapse to lie on the way, and need no path. */
    private static boolean hasMovedFar(Figure from, Figure to) {
        return Curve.sized(to.layout()).stream().anyMatch(shape -> {
            Curve before = new Curve(shape, from), after = new Curve(shape, to);
            return before.turnTo(after) < AnalysisTolerance.ROUGHLY_ALONG
                    || Math.abs(after.sweep() - before.sweep()) > 45
                    || Math.abs(Math.log(after.size() / before.size())) > 0.2;
        });
    }

    private List<Distortion.Reversal> fromStated(Map<String, Double> set, Figure from, Figure figure) {
        DoubleFunction<Map<String, Double>> values = at -> {
            Map<String, Double> between = new LinkedHashMap<>();
            set.forEach((name, value) -> between.put(name, from.value(name) + at * (value - from.value(name))));
            return between;
        };
        return reversals(
                stated.withValues(set),
                from,
                figure,
                at -> figureOf(Objects.requireNonNull(solver), values.apply(at)),
                at -> Wording.listed(
                        values.apply(at).entrySet().stream()
                                .map(each -> each.getKey() + " = " + rounded(each.getValue(), from.size()))
                                .toList(),
                        3));
    }

    /** The drawing does not say which values it was made with, so each constraint that it breaks starts at what it measures. */
    private List<Distortion.Reversal> fromSketch(Problem problem, Figure figure) {
        List<Constraint> constraints = new ArrayList<>();
        Constraint most = null;
        double largest = 0;
        for (Constraint constraint : problem.constraints()) {
            double gap = gap(problem, constraint);
            constraints.add(
                    gap == 0
                            ? constraint
                            : new Constraint(
                                    constraint.predicate(),
                                    constraint.shapes(),
                                    List.of(constraint
                                            .number()
                                            .plus(Expr.name(LEFT).times(gap))),
                                    constraint.place()));
            double share = Math.abs(gap)
                    / (constraint.predicate().signature().endsWith("a") ? Math.toDegrees(1) : sketch.size());
            most = share > largest ? constraint : most;
            largest = Math.max(largest, share);
        }
        if (most == null || !problem.shapes().stream().allMatch(sketch::has)) {
            return reversals(problem, sketch, figure, at -> null, at -> "");
        }
        List<Dimension> dimensions = new ArrayList<>(List.of(new Dimension(LEFT, Expr.ONE, Place.NOWHERE)));
        problem.dimensions()
                .list()
                .forEach(each -> dimensions.add(
                        new Dimension(each.name(), Expr.of(problem.dimensions().value(each.name())), each.place())));
        Problem morphing = new Problem(
                problem.shapes(),
                dimensions,
                problem.unknowns(),
                constraints,
                problem.definitions(),
                problem.setting());
        Solver along = Solver.compileFrozen(morphing, morphing.sketch());
        double end = Stated.value(problem, most.number()), gap = gap(problem, most);
        String name = most.number() instanceof Expr.Name own
                ? own.name() + " = "
                : most.text().replaceFirst(", [^,]*\\)$", ") = ");
        return reversals(
                morphing,
                sketch,
                figure,
                at -> figureOf(along, Map.of(LEFT, 1 - at)),
                at -> name + rounded(end + (1 - at) * gap, sketch.size()));
    }

    /** By how much a dimension's value in the drawing exceeds the stated one; 0 for any other constraint. */
    private double gap(Problem problem, Constraint constraint) {
        if (constraint.numbers().size() != 1
                || constraint.predicate().signature().endsWith("Bn")
                || constraint.conditions().isEmpty()) {
            return 0;
        }
        double gap = constraint.measureOn(sketch) - Stated.value(problem, constraint.number());
        gap = constraint.predicate().signature().endsWith("a")
                ? turnBack(Stated.value(problem, constraint.number()), gap)
                : gap;
        return Math.abs(gap) > Tolerance.SAME * sketch.size() ? gap : 0;
    }

    /** A drawing tells an angle only up to whole turns. It most likely had the sign of the stated one, unless that is far round. */
    private static double turnBack(double stated, double gap) {
        double nearest = Math.IEEEremainder(gap, 360),
                other = nearest - Math.copySign(360, nearest),
                drawn = stated + nearest;
        boolean unlikely = Math.abs(drawn) > 360 || drawn * stated < 0;
        return unlikely && Math.abs(stated) < 360 && Math.abs(other) < 270 ? other : nearest;
    }

    private static String rounded(double value, double size) {
        return ExprText.rounded(Math.abs(value) < Tolerance.SAME * size ? 0 : value);
    }

    private static @Nullable Figure figureOf(Solver solver, Map<String, Double> values) {
        try {
            return solver.solveFrozen(values).figure();
        } catch (IllegalArgumentException | ProblemException valueless) {
            return null;
        }
    }

    private List<Distortion.Reversal> reversals(
            Problem problem,
            Figure from,
            Figure to,
            DoubleFunction<@Nullable Figure> path,
            DoubleFunction<String> where) {
        double[] places = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> (double) i / SAMPLES)
                .toArray();
        // A leap at the very end means that the figure was not reached along this path.
        Map<Shape, String> collapsed = new HashMap<>();
        Collapses.along(to.layout(), places, at -> at == 0 ? from : at == 1 ? to : path.apply(at), opposites(problem))
                .forEach(each ->
                        collapsed.put(each.shape(), each.at() < 1 - Tolerance.SAME ? where.apply(each.at()) : ""));
        return problem.shapes().stream()
                .filter(collapsed::containsKey)
                .map(shape -> new Distortion.Reversal(shape, Objects.requireNonNull(collapsed.get(shape))))
                .toList();
    }

    /** Tells the segments that have reversed between two figures of a problem that no path joins. */
    public static java.util.function.BiFunction<Figure, Figure, List<Shape>> opposites(Problem problem) {
        List<Reduction> reduction = new ArrayList<>(1);
        return (from, to) -> {
            if (reduction.isEmpty()) {
                reduction.add(Reducer.reduce(problem, SketchFiller.fill(problem, problem.sketch()), Reducer.Mode.PLAIN)
                        .reduction());
            }
            return Opposites.between(reduction.get(0), from, to);
        };
    }
}
