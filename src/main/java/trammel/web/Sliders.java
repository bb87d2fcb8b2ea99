package trammel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
import trammel.analysis.vary.Sweep;
import trammel.explore.Explorer;
import trammel.format.json.Json;
import trammel.format.scene.Mark;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Xy;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Failure;

/** What the present branch would be for other values of a dimension. Nothing here changes the sketch. */
final class Sliders {
    private static final int TRACE_SAMPLES = 361;
    private static final int RANGE_DIGITS = 4;

    private final Workspace workspace;
    private final Pictures pictures;
    private @Nullable Solver solver;
    private @Nullable Problem problem;
    private @Nullable Figure figure;

    Sliders(Workspace workspace, Pictures pictures) {
        this.workspace = workspace;
        this.pictures = pictures;
    }

    /** A solver whose sketch is the present figure, compiled at most once for it. */
    @SuppressWarnings("ReferenceEquality") // The explorer keeps the very objects for as long as they are unchanged.
    private Solver solverFor(String dimension) {
        Explorer explorer = workspace.explorer();
        if (explorer.problem().dimensions().indexOf(dimension) < 0) {
            throw Rejection.impossible("There is no dimension named " + dimension + ".");
        }
        if (solver == null || problem != explorer.problem() || figure != explorer.figure()) {
            solver = explorer.solver();
            problem = explorer.problem();
            figure = explorer.figure();
        }
        return solver;
    }

    Json preview(String name, double value, Look look) {
        Solution solution;
        try {
            solution = solverFor(name).solveFrozen(Map.of(name, value));
        } catch (IllegalArgumentException e) {
            return new Json().with("problem", e.getMessage());
        }
        Figure moved = solution.figure();
        Failure failure = solution.failure();
        return moved != null
                ? pictures.moving(moved, look)
                : new Json()
                        .with(
                                "problem",
                                "No figure on this branch" + (failure == null ? "" : ": " + failure.message()));
    }

    private Hold hold(String name) {
        return Hold.sketch(solverFor(name), Map.of());
    }

    /** The search for the values at which the branch has a figure. It holds nothing that can change. */
    Supplier<Json> rangeSearch(String name) {
        Hold hold = hold(name);
        return () -> {
            Range range = Range.of(hold, name);
            return json(range, range.keepingShape(hold));
        };
    }

    private static Json json(Range.Interval interval) {
        return new Json()
                .with("from", interval.low().value())
                .with("to", interval.high().value());
    }

    private static Json json(Range range, Range kept) {
        List<String> words = new ArrayList<>();
        List<String> details = new ArrayList<>();
        // There may be room for one only, so that of the present value goes first.
        range.intervals()
                .forEach(interval -> words.add(interval.contains(range.value()) ? 0 : words.size(), brief(interval)));
        boolean narrower = !kept.intervals().equals(range.intervals());
        if (narrower) {
            kept.intervals().forEach(interval -> words.add(0, "shape " + brief(interval)));
        }
        for (Range each : narrower ? List.of(kept, range) : List.of(range)) {
            details.add(each.describe());
            each.intervals().stream()
                    .flatMap(interval -> interval.boundedEnds().stream())
                    .forEach(end ->
                            details.add("at " + ExprText.rounded(end.value(), RANGE_DIGITS) + ": " + end.cause()));
        }
        if (!range.certainty().isProved()) {
            words.add("perhaps more");
            details.add("there may be more: " + range.certainty().because());
        }
        return new Json()
                .with("intervals", range.intervals().stream().map(Sliders::json).toList())
                .with("shape", kept.intervals().stream().map(Sliders::json).toList())
                .with("period", range.period())
                .with("words", range.intervals().isEmpty() ? "no value found" : String.join(", ", words))
                .with("details", String.join("\n", details));
    }

    Json trace(String name, String pointName, double from, double to, Look look) {
        Shape point = workspace.explorer().problem().shape(pointName);
        if (point == null || point.kind() != Shape.Kind.POINT) {
            throw Rejection.impossible("There is no point named " + pointName + ".");
        }
        List<Xy> samples = new ArrayList<>();
        for (Sweep.Sample sample : Sweep.of(hold(name), List.of(new Sweep.Axis(name, from, to, TRACE_SAMPLES)))
                .threads(1)
                .list()) {
            Figure at = sample.figure();
            samples.add(at == null ? Xy.GAP : look.eye().position(at, point));
        }
        Scene scene = SceneBuilder.of(workspace.explorer().problem(), workspace.figureOrSketch())
                .from(look.eye())
                .trace(pointName, samples)
                .geometryOnly()
                .build();
        return new Json()
                .with("marks", SceneJson.of(scene.marks(Mark.Polyline.class)))
                .with("extent", SceneJson.of(scene.extent()));
    }

    private static String brief(Range.Interval interval) {
        return interval.describe(RANGE_DIGITS).replaceFirst("^from (.* to )|^at (any)", "$1$2");
    }
}
