package trammel;

import static trammel.TrammelException.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Sweep;
import trammel.format.gcs.DotWriter;
import trammel.format.plan.PlanText;
import trammel.model.ProblemException;
import trammel.solve.Solver;

/**
 * A compiled sketch. Solving it with new values reruns the construction on the sketch's branch, and never depends on
 * an earlier call. A name that is no dimension, or a value that is not finite, throws {@link IllegalArgumentException}.
 */
public final class Plan {
    private final Handles handles;
    private final Solver solver;

    Plan(Handles handles, Solver solver) {
        this.handles = handles;
        this.solver = solver;
    }

    /** Solves with the sketch's own values. */
    public Result solve() {
        return new Result(handles, solver.solution(), Map.of());
    }

    /** Solves with one dimension changed. */
    public Result solve(String dimension, double value) {
        return solveWith(Map.of(given(dimension, "the dimension's name"), value));
    }

    /**
     * Solves with some dimensions changed. If the sketch's branch then has no figure, the result is on the nearest
     * branch that has one, and says so: see {@link Result#isFrozen()}.
     */
    public Result solve(Map<String, Double> values) {
        given(values, "the map of values").forEach((name, value) -> given(value, given(name, "a dimension's name")));
        return solveWith(Map.copyOf(values));
    }

    private Result solveWith(Map<String, Double> values) {
        try {
            return new Result(handles, solver.solve(values), values);
        } catch (ProblemException e) {
            throw TrammelException.of(e, handles.source);
        }
    }

    /** The values of one dimension for which the sketch's branch has a figure, the others being as stated. */
    public Range range(String dimension) {
        return range(dimension, false);
    }

    /** The one stretch of those values in which no edge reverses and the outline does not come to cross itself. */
    public Range rangeKeepingShape(String dimension) {
        return range(dimension, true);
    }

    private Range range(String dimension, boolean keepShape) {
        solver.problem().requireNoMeasure(given(dimension, "the dimension's name"));
        Hold hold = Hold.sketch(solver, Map.of());
        var branch = trammel.analysis.vary.Range.of(hold, dimension);
        var range = keepShape ? branch.keepingShape(hold) : branch;
        List<Range.Interval> intervals = range.intervals().stream()
                .map(interval -> new Range.Interval(
                        interval.low().value(), interval.high().value()))
                .toList();
        return new Range(intervals, range.period(), range.certainty().because());
    }

    /**
     * The sketch's branch at evenly spaced values of one dimension, both ends included. Free values stay as drawn, and
     * no other branch stands in where this one has no figure.
     */
    public List<Sample> sweep(String dimension, double from, double to, int count) {

        solver.problem().requireNoMeasure(given(dimension, "the dimension's name"));
        Hold hold = Hold.sketch(solver, Map.of());
        List<Sample> samples = new ArrayList<>();
        Sweep.of(hold, List.of(new Sweep.Axis(dimension, from, to, count))).forEach(sample -> {
            Optional<Figure> figure = Optional.ofNullable(sample.figure())
                    .map(numbers -> new Figure(solver::problem, hold.solution().branch(), numbers));
            return samples.add(new Sample(sample.values().get(0), figure));
        });
        return Collections.unmodifiableList(samples);
    }

    /** The construction as a commented file in the {@code .gcs} language, which solves to the same figures. */
    public String text() {
        return PlanText.of(handles.source, solver.solution(), Map.of()).steps(false);
    }

    /** The dependence graph of the construction, for Graphviz. */
    public String toDot() {
        return DotWriter.text(solver.solution().inFull().plan());
    }
}
