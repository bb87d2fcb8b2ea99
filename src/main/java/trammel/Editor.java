package trammel;

import static trammel.TrammelException.finite;
import static trammel.TrammelException.given;
import static trammel.TrammelException.guardArguments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Grip;
import trammel.format.gcs.Source;
import trammel.model.Problem;
import trammel.tree.Failure;

/**
 * A sketch that is kept solved while it is changed. Each edit starts from the figure before it, and is one step to undo.
 * One that is faulty throws {@link TrammelException} and changes nothing; one that merely leaves no figure is made, so
 * that {@link #diagnosis()} can say why. For one thread at a time.
 */
public final class Editor {
    private final Explorer explorer;

    /** The handles of each text that undo or redo can still reach, by line. */
    private final Map<Source, Map<Integer, Constraint>> handlesByText = new WeakHashMap<>();

    private Handles handles;
    private @Nullable Grip grip;

    Editor(Source source, Map<Integer, Constraint> known) {
        this.explorer = Explorer.open(source, null);
        this.handles = remembered(known);
    }

    /** The present figure; empty if there is none. */
    public Optional<Figure> figure() {
        Problem problem = explorer.problem();
        return grip != null
                ? Optional.of(new Figure(() -> problem, grip.branch(), grip.figure()))
                : Optional.ofNullable(explorer.figure())
                        .map(numbers -> new Figure(() -> problem, explorer.branch(), numbers));
    }

    /** Why there is no figure, or what had to flip for the last edit to have one; otherwise empty. */
    public String message() {
        if (explorer.figure() != null) {
            return explorer.note();
        }
        Failure failure = explorer.failure();
        String message = guardArguments(() -> explorer.diagnosis().message());
        return message.isEmpty()
                ? "no figure on this branch" + (failure == null ? "" : ": " + failure.message())
                : message;
    }

    /** What is free, redundant or in conflict. Its line numbers are those of its own report. */
    public Diagnosis diagnosis() {
        return new Diagnosis(handles, guardArguments(explorer::diagnosis));
    }

    /** All constraints, in the order in which they are stated. */
    public List<Constraint> constraints() {
        return handles.all();
    }

    /** The problem as it now is, with the present figure as its sketch: to save, or to compile for quick edits. */
    public Sketch sketch() {
        drop();
        Source redrawn = explorer.redrawn();
        return new Sketch(redrawn, List.of(), handles.carriedTo(redrawn, null));
    }

    /**
     * Adds objects, dimensions and constraints as one edit, such as {@code add(more -> more.horizontal("base"))}.
     *
     * @return what the function returns
     */
    public <T extends @Nullable Object> T add(Function<SketchBuilder, T> statements) {
        SketchBuilder builder = new SketchBuilder();
        T result = guardArguments(() -> given(statements, "the function").apply(builder));
        List<String> lines = builder.lines();
        change(() -> explorer.addAll(lines), null, builder);
        return result;
    }

    public void remove(Constraint constraint) {
        int line = handles.lineOf(given(constraint, "the constraint"));
        change(() -> explorer.delete(List.of(line)), constraint, new SketchBuilder());
    }

    /** Removes an object or a value, with whatever cannot stand without it. A curve's points stay. */
    public void remove(String name) {
        change(() -> explorer.delete(List.of(given(name, "the name")), List.of()), null, new SketchBuilder());
    }

    /** Changes a dimension and holds the branch, even if that leaves it with no figure. */
    public void set(String dimension, double value) {
        change(() -> Debugger.set(explorer, dimension, value), null, new SketchBuilder());
    }

    /**
     * Moves an object towards a target, and returns the figure. A free object follows as far as its constraints let it; a
     * determined one jumps to the nearest place that another branch has for it. The calls for one object, up to {@link
     * #drop()} or the next edit, are one drag.
     */
    public Figure drag(String name, double x, double y) {
        finite(x, "the target's x");
        finite(y, "the target's y");
        if (grip != null && !grip.shape().name().equals(given(name, "the name"))) {
            drop();
        }
        guardArguments(() -> {
            grip = grip != null ? grip : new Grip(explorer, given(name, "the name"), false);
            return grip.towards(x, y);
        });
        return figure().orElseThrow();
    }

    /** Ends the drag, if there is one. */
    public void drop() {
        Grip held = grip;
        grip = null;
        if (held != null) {
            guardArguments(held::drop);
            refresh(handles.carriedTo(explorer.source(), null));
        }
    }

    /** Takes back the last edit or drag, and tells whether there was one. */
    public boolean undo() {
        drop();
        return explorer.canUndo() && travel(explorer::undo);
    }

    public boolean redo() {
        drop();
        return explorer.canRedo() && travel(explorer::redo);
    }

    private boolean travel(Runnable move) {
        move.run();
        Source source = explorer.source();
        Map<Integer, Constraint> known = handlesByText.get(source);
        refresh(known != null ? known : handles.carriedTo(source, null));
        return true;
    }

    private void change(Runnable edit, @Nullable Constraint removed, SketchBuilder added) {
        drop();
        guardArguments(() -> {
            edit.run();
            return this;
        });
        Source source = explorer.source();
        Map<Integer, Constraint> known = new HashMap<>(handles.carriedTo(source, removed));
        known.putAll(added.handles(source.lineCount() - added.lines().size()));
        refresh(known);
    }

    private void refresh(Map<Integer, Constraint> known) {
        handles = remembered(known);
    }

    private Handles remembered(Map<Integer, Constraint> known) {
        Handles present = new Handles(explorer.source(), explorer.problem(), known);
        handlesByText.put(present.source, present.byLine());
        return present;
    }
}
