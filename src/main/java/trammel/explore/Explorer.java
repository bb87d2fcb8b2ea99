package trammel.explore;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.vary.Hold;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.narrate.Passage;
import trammel.plan.Plan;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Branch;
import trammel.tree.Failure;

/**
 * A problem under the debugger: its text, one whole branch of its tree, and a cursor on that branch. The layers before
 * the cursor are settled, the one at it is on offer, and the later ones keep their choices for when it gets there.
 *
 * <p>Layers are counted from 0 and candidates from 1. What cannot be done throws {@link Refusal}, or {@link
 * trammel.format.gcs.GcsException} for a faulty text, and changes nothing; nor does work that an interrupt of the thread ends. For one
 * thread at a time.
 */
public final class Explorer {
    private final History history;
    private final Breakpoints breakpoints;
    private final Storage storage;

    private Explorer(State first, @Nullable Path file) {
        this.history = new History(first);
        this.breakpoints = new Breakpoints(history::present);
        this.storage = new Storage(first, file);
    }

    /** Opens a text at its first layer. The file, if there is one, is where it will be saved. */
    public static Explorer open(Source source, @Nullable Path file) {
        return new Explorer(State.of(Document.of(source)), file);
    }

    /** The text with the present dimensions. Its lines are those that the problem cites. */
    public Source source() {
        return state().document().source();
    }

    /** The problem with the present dimensions. */
    public Problem problem() {
        return state().document().problem();
    }

    /** The figure that the sketch's choices are read from: the drawing, or the figure before the last edit. */
    public Figure sketch() {
        return state().document().sketch;
    }

    public Plan plan() {
        return course().outline.plan;
    }

    /** The present branch and its tree, for the analyses. If it is not solved, only this branch is known to fail. */
    public Solution solution() {
        return course().solution(note());
    }

    /** A solver whose sketch is the present figure, for ranges and sweeps. It may have to be compiled. */
    public Solver solver() {
        return state().solver();
    }

    /** The present branch and values, to be held by a range or a sweep. */
    public Hold hold() {
        return new Hold(solution(), state().document().values);
    }

    /** What is free, redundant or in conflict. If this branch has no figure, the others are searched for one. */
    public Diagnosis diagnosis() {
        if (figure() != null) {
            return Diagnosis.of(solution());
        }
        // Compiling the text has searched them already, unless a dimension has been set since.
        Document document = state().document();
        boolean searched =
                document.values.isEmpty() && !document.solver.solution().isSolved();
        return Diagnosis.of((searched ? document.solver : Solver.compile(problem(), state().shown())).solution());
    }

    public Branch branch() {
        return course().branch;
    }

    /** The checked figure of the present branch, wherever the cursor is; null if the branch has none. */
    public @Nullable Figure figure() {
        return course().figure;
    }

    /** Why the present branch has no figure. */
    public @Nullable Failure failure() {
        return course().failure;
    }

    /** What the user must be told if opening or editing the text left the sketch's branch; otherwise empty. */
    public String note() {
        return state().note();
    }

    public List<Layer> layers() {
        return course().outline.layers;
    }

    /** The layer that completes an object or number; -1 if none does. */
    public int layerOf(String name) {
        Names.require(state(), name);
        return course().outline.layerOf(name);
    }

    /** What a layer builds, in words. */
    public String words(int layer) {
        Passage passage = course().narration().of(layer);
        return passage.layer() == layer
                ? passage.last().predicate(course().shown())
                : "the same point as " + passage.objects().get(0);
    }

    /** The sentences for the aids that a layer is first to need, and last that for its object. */
    public List<Explanation.Step> steps(int layer) {
        return course().narration().of(layer).sentences().stream()
                .map(each -> Explanation.Step.of(each, course().shown()))
                .toList();
    }

    /** The names of what a layer places: a point has those of all that coincide with it. */
    public List<String> objects(int layer) {
        return List.copyOf(course().narration().of(layer).objects());
    }

    /** The layer on offer; the number of layers once all are settled. */
    public int cursor() {
        return state().cursor();
    }

    /** The furthest that the cursor can go: the layer that fails, or else the number of layers. */
    public int reach() {
        return course().reach;
    }

    /** Whether every layer is settled, and the figure has passed its check. */
    public boolean isFinished() {
        return figure() != null && cursor() == reach();
    }

    /** The objects of the first layers, with NaN for the rest. Unchecked. */
    public Figure partial(int layerCount) {
        return course().first(layerCount);
    }

    /** The layers whose choice differs from that of another branch of the same plan. */
    public List<Layer> differences(Branch other) {
        return other.isOutside() ? List.of() : course().outline.differences(branch(), other);
    }

    /** The distinct values of a layer's object on the present path; none beyond {@link #reach()}. */
    public List<Candidate> candidates(int layer) {
        return course().candidates(layer);
    }

    /** How many figures lie below a candidate. It takes a moment, so ask only for those that are shown. */
    public Tally count(int layer, int number) {
        course().candidate(layer, number);
        return course().fork(layer).count(number);
    }

    /** How many figures there are in all. */
    public Tally count() {
        return Tallies.whole(solution());
    }

    public Explanation why(String name) {
        Names.require(state(), name);
        return new Reasons(course()).of(name);
    }

    /** The earlier choices that a layer's object depends on, the nearest first. */
    public List<Layer> choicesBehind(int layer) {
        Names.requireLayer(course().outline, layer);
        return new Reasons(course()).choicesBehind(layer);
    }

    /** Where the tree lets an object lie: at most so many places. */
    public Places places(String name, int limit) {
        return new PlaceSearch(course(), Names.shape(state(), name), breakpoints.frozenStages()).all(limit);
    }

    /** Refuses a gesture in space, where two coordinates name no place. */
    public void requirePlane(String verb) {
        if (problem().setting().spatial()) {
            throw new Refusal("one cannot " + verb + " in space; write the point's place into the text");
        }
    }

    /** Whether {@link #drag} can move an object. */
    public boolean isFree(String name) {
        Shape shape = Names.shape(state(), name);
        return figure() != null
                && !Drag.freeValuesBehind(course().outline, shape).isEmpty()
                && new Drag(course(), shape).isFree();
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    /** Settles the candidate on offer. */
    public void step() {
        step(1);
    }

    /** Takes several steps as one move, or as many as the branch has. */
    public void step(int count) {
        history.push(moves().step(count));
    }

    /** Goes on to the next real choice, or to a breakpoint before it, which it returns. */
    public @Nullable Breakpoint next() {
        return run(true);
    }

    /** Goes on to the next breakpoint, which it returns, or as far as the branch goes. */
    public @Nullable Breakpoint resume() {
        return run(false);
    }

    private @Nullable Breakpoint run(boolean toChoice) {
        Stepping.Stop stop = moves().run(toChoice);
        goTo(stop.layer());
        return stop.breakpoint();
    }

    /** Goes as far as the branch does, past all breakpoints. */
    public void finish() {
        goTo(reach());
    }

    public void back() {
        back(1);
    }

    public void back(int count) {
        history.push(moves().back(count));
    }

    /** Goes to the first layer, and back to the sketch's choices but for the frozen ones. */
    public void restart() {
        history.push(moves().restart());
    }

    /** Moves the cursor, as near to a layer as the branch goes, and keeps every choice. */
    public void goTo(int layer) {
        history.push(state().at(layer));
    }

    /** Goes to the end of another branch. A figure that lies outside the present plan's tree gets a plan of its own. */
    public void goTo(Branch branch) {
        State from = state();
        if (branch.isOutside()) {
            Figure figure = solution().on(branch).figure();
            if (figure == null) {
                throw new Refusal("that figure no longer exists");
            }
            history.push(State.of(from.document().anchoredAt(figure)).at(Integer.MAX_VALUE));
        } else {
            history.push(from.on(branch, Integer.MAX_VALUE));
        }
    }

    /** Settles a candidate and goes one step on. Later choices stay, unless a figure needs some of them changed. */
    public void choose(int layer, int number) {
        history.push(moves().choose(layer, number));
    }

    /** As {@link #choose}, but the cursor stays where it is. */
    public void switchTo(int layer, int number) {
        history.push(moves().switchTo(layer, number));
    }

    /** Goes to the figure with an object on its other result, changing the fewest other choices. */
    public void flip(String name) {
        Names.require(state(), name);
        goTo(new Flip(course(), name, breakpoints.frozenStages()).branch());
    }

    /**
     * Goes to the figure with an object nearest a position, changing the fewest choices. Free values stay.
     *
     * @return false if not every place could be tried
     */
    public boolean move(String name, double x, double y) {
        PlaceSearch search = new PlaceSearch(course(), Names.shape(state(), name), breakpoints.frozenStages());
        Places.Spot spot = search.nearest(x, y);
        if (spot == null) {
            throw new Refusal("no figure was found, wherever " + name + " lies");
        }
        goTo(spot.branch());
        return search.isComplete();
    }

    /** Moves an object along its freedom towards a position. Calls up to {@link #release()} are undone as one. */
    public void drag(String name, double x, double y) {
        Shape shape = Names.shape(state(), name);
        requirePlane("drag");
        if (figure() == null) {
            throw new Refusal("this branch has no figure to drag");
        }
        Course moved = new Drag(course(), shape).towards(x, y);
        if (moved.figure != null) {
            history.push(state().dragged(moved), "drag " + name);
        }
    }

    /**
     * Sets a dimension quickly, and holds the branch even if that leaves no figure. Calls up to {@link #release()} are
     * undone as one.
     */
    public void slide(String name, double value) {
        Names.requireDimension(problem(), name);
        history.push(
                state().withDimension(name, value, Double.isFinite(value) ? ExprText.exact(value) : ""),
                "slide " + name);
    }

    /** Ends a drag or a slide. */
    public void release() {
        history.endGesture();
    }

    /** Sets a dimension to an expression. A plain value holds the branch, as in {@link #slide}. */
    public void set(String name, String expression) {
        String measure = problem().whyNotSettable(name);
        if (measure != null) {
            throw new Refusal(measure);
        }

        Names.requireDimension(problem(), name);
        Expr value = GcsReader.expression(expression, problem());
        // A field or an unknown would make the dimension a step, and the name itself a circular definition.
        if (value.names().stream()
                .anyMatch(used -> used.equals(name) || problem().dimensions().indexOf(used) < 0)) {
            slide(name, partial(reach()).evaluate(value));
            release();
        } else if (value instanceof Expr.Constant constant) {
            history.push(state().withDimension(name, constant.value(), expression));
        } else {
            history.push(state().withText(SourceEdits.setDimension(source(), name, expression)));
        }
    }

    /** Adds a statement as the last line. */
    public void add(String statement) {
        history.push(state().withText(SourceEdits.append(source(), statement)));
    }

    /** Adds statements as one edit. An object that one of them fixes is first drawn anew where it has come to lie. */
    public void addAll(List<String> statements) {
        boolean stale = statements.stream()
                .filter(each -> Statements.head(each).equals(Predicates.FIX))
                .map(Statements::arguments)
                .map(arguments -> arguments.size() == 1 ? problem().shape(arguments.get(0)) : null)
                .anyMatch(shape -> shape != null && hasLeftItsSketch(shape));
        replaceText(SourceEdits.append(stale ? redrawn() : source(), statements).text());
    }

    private boolean hasLeftItsSketch(Shape shape) {
        return !Arrays.equals(problem().sketch().of(shape), state().shown().of(shape))
                || shape.parts().stream().anyMatch(this::hasLeftItsSketch);
    }

    /** The text with the present figure, or with none the last one, as its sketch. */
    public Source redrawn() {
        Source source = source();
        return Source.of(source.name(), Redraw.text(source, GcsReader.read(source), state().shown(), Map.of()));
    }

    /** Takes out the statements on some lines; {@link Statements} finds them. */
    public void delete(Collection<Integer> lines) {
        history.push(state().withText(Statements.without(source(), lines)));
    }

    /** Takes out some objects, values and lines, with whatever cannot stand without them. */
    public void delete(Collection<String> names, Collection<Integer> lines) {
        List<Integer> all = new ArrayList<>(lines);
        for (String name : names) {
            List<Integer> resting = Statements.restingOn(source(), name);
            Shape shape = problem().shape(name);
            if (shape != null ? shape.isFrame() : resting.isEmpty()) {
                throw new Refusal(shape != null ? name + " cannot be deleted" : "nothing is named " + name);
            }
            all.addAll(resting);
        }
        delete(all);
    }

    /** Replaces the whole text. The figure carries over, unless the new text draws one of its objects elsewhere. */
    public void replaceText(String text) {
        if (!text.equals(source().text())) {
            history.push(state().withText(Source.of(source().name(), text)));
        }
    }

    /** Replaces the text and goes to the end of its branch, as one step to undo. */
    public void finishWith(Source text) {
        history.push(state().withText(text).at(Integer.MAX_VALUE));
    }

    /** What another text would give on the present figure's branch. Nothing changes. */
    public Solution trial(Source text) {
        return state().document().trial(text, state().shown());
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        history.undo();
    }

    public void redo() {
        history.redo();
    }

    /** Where it is saved; null if it has no file yet. */
    public @Nullable Path file() {
        return storage.file();
    }

    /** Whether the text or the figure differs from what was last opened or saved. */
    public boolean isDirty() {
        return storage.differsFrom(state());
    }

    /** The text as it was last opened or saved, by which to tell that another program has changed the file. */
    public String savedText() {
        return storage.text();
    }

    /**
     * Writes the text atomically, with its sketch moved to the present figure, and makes that file its own.
     *
     * @return whether reading it back gives the present figure
     */
    public boolean save(Path file) throws IOException {
        return storage.save(state(), file);
    }

    /** Takes the file's new content as saved. Undo brings back what was here. */
    public void reload(Source source) {
        State fresh = State.of(Document.of(source));
        history.push(fresh.at(state().keptCursor()));
        storage.accept(fresh, source.text());
    }

    private Moves moves() {
        return new Moves(state(), breakpoints);
    }

    private State state() {
        return history.present();
    }

    private Course course() {
        return state().course();
    }
}
