package trammel;

import static trammel.TrammelException.given;

import java.util.List;
import java.util.Optional;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.explore.Refusal;
import trammel.model.Problem;
import trammel.tree.Failure;

/**
 * Builds a figure one object at a time, and lets you take another choice at each. A move that cannot be made throws
 * {@link TrammelException} and changes nothing. For one thread at a time.
 */
public final class Debugger {
    private final Explorer explorer;

    Debugger(Explorer explorer) {
        this.explorer = explorer;
    }

    /** The objects and unknowns, in the order in which they are built. */
    public List<String> order() {
        return explorer.layers().stream().map(Layer::name).toList();
    }

    /** The object on offer; empty once all are settled. */
    public Optional<String> current() {
        int cursor = explorer.cursor();
        return cursor < explorer.layers().size()
                ? Optional.of(explorer.layers().get(cursor).name())
                : Optional.empty();
    }

    /** Where the object on offer can lie. */
    public List<Candidate> candidates() {
        return explorer.candidates(explorer.cursor()).stream()
                .map(one -> new Candidate(one.number(), one.numbers(), one.words(), one.current(), one.isDead()))
                .toList();
    }

    /** What places an object, in words. */
    public String why(String name) {
        return TrammelException.guard(
                () -> explorer.why(given(name, "the name")).words());
    }

    /** Whether every object is settled, and the figure has passed its check. */
    public boolean isFinished() {
        return explorer.isFinished();
    }

    /** The figure at the end of the present branch, wherever the debugger stands; empty if the branch has none. */
    public Optional<Figure> figure() {
        Problem problem = explorer.problem();
        return Optional.ofNullable(explorer.figure())
                .map(numbers -> new Figure(() -> problem, explorer.branch(), numbers));
    }

    /** Why the present branch has no figure; empty if it has one. */
    public Optional<String> failure() {
        return Optional.ofNullable(explorer.failure()).map(Failure::message);
    }

    /** What changed, if the sketch's branch had no figure and the nearest was opened in its place; otherwise empty. */
    public String note() {
        return explorer.note();
    }

    /** The problem's text with the present dimensions, and the present figure as its sketch. */
    public String text() {
        return (explorer.figure() == null ? explorer.source() : explorer.redrawn()).text();
    }

    /** Settles the current candidate of the object on offer. */
    public void step() {
        move(explorer::step);
    }

    /** Settles another candidate of the object on offer. Later choices stay, unless a figure needs them changed. */
    public void choose(int number) {
        move(() -> explorer.choose(explorer.cursor(), number));
    }

    /** Goes on to the next object that has a real choice. */
    public void next() {
        move(explorer::next);
    }

    /** Goes as far as the branch does. */
    public void finish() {
        move(explorer::finish);
    }

    public void back() {
        move(explorer::back);
    }

    /** Puts an object on offer, or gets as near to it as the branch goes. Every choice stays. */
    public void goTo(String name) {
        move(() -> {
            int layer = explorer.layerOf(given(name, "the name"));
            if (layer < 0) {
                throw new Refusal("no step builds " + name);
            }
            explorer.goTo(layer);
        });
    }

    /** Goes to the figure that has an object on its other side, changing the fewest other choices. */
    public void flip(String name) {
        move(() -> explorer.flip(given(name, "the name")));
    }

    /** Changes a dimension and holds the branch, even if that leaves it with no figure. */
    public void set(String name, double value) {
        move(() -> set(explorer, name, value));
    }

    static void set(Explorer explorer, String name, double value) {
        explorer.problem().requireNoMeasure(given(name, "the dimension's name"));
        explorer.slide(name, value);
        explorer.release();
    }

    /** Takes back the last move or change. */
    public void undo() {
        move(explorer::undo);
    }

    public void redo() {
        move(explorer::redo);
    }

    private void move(Runnable move) {
        TrammelException.guard(() -> {
            move.run();
            return this;
        });
    }
}
