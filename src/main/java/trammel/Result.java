package trammel;

import static trammel.TrammelException.given;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import trammel.analysis.enumerate.Enumeration;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.format.json.Answer;
import trammel.model.Problem;
import trammel.solve.Solution;

/** What solving gave for one set of values: a figure or the reason for none, and the way to all the other figures. */
public final class Result {
    private final Handles handles;
    private final Map<String, Double> values;
    private final Solution solution;

    /** The result from which {@link #onBranch} led here; only it knows which branch is the sketch's. */
    private final @Nullable Result first;

    /** Made on demand, so that an edit which only reads its figure does not pay for it. */
    private volatile @Nullable Answer answer;

    Result(Handles handles, Solution solution, Map<String, Double> values) {
        this.handles = handles;
        this.values = values;
        this.solution = solution;
        this.first = null;
    }

    private Result(Result first, Answer answer) {
        this.handles = first.handles;
        this.values = first.values;
        this.solution = answer.solution();
        this.first = first;
        this.answer = answer;
    }

    public boolean isSolved() {
        Answer known = answer;
        return known == null ? solution.isSolved() : known.figure() != null;
    }

    /** Whether there is a figure, and it is on the sketch's branch. */
    public boolean isFrozen() {
        return isSolved() && solution.frozen();
    }

    public Status status() {
        return isSolved() ? Status.SOLVED : Status.valueOf(answer().status().name());
    }

    /** Why there is no figure, or why the figure is not on the sketch's branch; otherwise empty. */
    public String message() {
        if (!isSolved()) {
            return answer().message();
        }
        return solution.frozen() || solution.note().isEmpty()
                ? ""
                : answer().strictly().message() + "; " + solution.note();
    }

    /**
     * The figure.
     *
     * @throws IllegalStateException if there is none, with the reason
     */
    public Figure figure() {
        if (!isSolved()) {
            throw new IllegalStateException(message());
        }
        return new Figure(solution::problem, solution.branch(), Objects.requireNonNull(solution.figure()));
    }

    /** The segments, arcs and circles that have passed through a collapse between the sketch and the figure. */
    public List<String> reversed() {
        return isSolved() ? answer().diagnosis().distortion().reversedNames() : List.of();
    }

    /** The pairs of curves, other than construction geometry, that cross in the figure and not in the sketch. */
    public List<List<String>> crossing() {
        return isSolved() ? answer().diagnosis().distortion().crossingNames() : List.of();
    }

    public Diagnosis diagnosis() {
        return new Diagnosis(handles, answer().diagnosis());
    }

    /**
     * The result on another branch, with the same values.
     *
     * @param branch as {@link Figure#branch()} gives it for a figure of this result
     * @throws IllegalArgumentException if the plan has no such branch
     */
    public Result onBranch(String branch) {
        return first != null
                ? first.onBranch(branch)
                : new Result(this, answer().on(solution.branchNamed(given(branch, "the branch"))));
    }

    /** Opens a new editor on this figure, with these values. With no figure, it starts from the sketch. */
    public Editor edit() {
        Problem problem = GcsReader.read(handles.source);
        var shown = isSolved() ? Objects.requireNonNull(solution.figure()) : problem.sketch();
        Source redrawn = Source.of(
                handles.source.name(),
                Redraw.text(
                        handles.source, problem, new trammel.model.Figure(problem.layout(), shown.numbers()), values));
        return TrammelException.guard(() -> new Editor(redrawn, handles.carriedTo(redrawn, null)));
    }

    /**
     * The distinct figures for these values, found as the stream asks for them, in the same order every time. Free
     * values stay as they are. Only {@link #count()} and {@link #forEachFigure} tell whether none can be missing.
     */
    public Stream<Figure> figures() {
        return StreamSupport.stream(new FigureSpliterator(this::forEachFigure), false);
    }

    /** Offers each distinct figure on this thread, until the answer is false, and says how many it offered. */
    public Count forEachFigure(Predicate<Figure> more) {
        return forEach(Enumeration.of(tree()), more);
    }

    /** As {@link #forEachFigure}, for the figures with no crossing and no cusp but for the sketch's own. */
    public Count forEachSimpleFigure(Predicate<Figure> more) {
        return forEach(Enumeration.of(tree()).simple(), more);
    }

    private Count forEach(Enumeration figures, Predicate<Figure> more) {
        given(more, "the function");
        return counted(figures.forEach(leaf -> more.test(new Figure(solution::problem, leaf.branch(), leaf.figure()))));
    }

    /** Counts the distinct figures, which is often far quicker than listing them. */
    public Count count() {
        return counted(Enumeration.of(tree()).count());
    }

    /** A figure of another case has a plan of its own, but identifiers belong to the first result's. */
    private Solution tree() {
        return first != null ? first.solution : solution;
    }

    private static Count counted(trammel.analysis.enumerate.Count count) {
        return new Count(count.number(), count.certainty().because());
    }

    private Answer answer() {
        Answer known = answer;
        if (known == null) {
            known = Answer.of(solution);
            answer = known;
        }
        return known;
    }
}
