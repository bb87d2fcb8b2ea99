package trammel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.explore.Breakpoint;
import trammel.explore.Breakpoints;
import trammel.explore.Explorer;
import trammel.explore.Literal;
import trammel.explore.Offer;
import trammel.explore.Pencil;
import trammel.explore.Statements;
import trammel.format.json.Json;
import trammel.model.Shape;

/** What each request of the page means. A question changes nothing; a command is answered with the new state. */
final class Actions {
    private final Workspace workspace;
    private final Findings findings;
    private final Rivals rivals;
    private final Pictures pictures;
    private final Sliders sliders;
    private final Gallery gallery;
    private @Nullable Grip grip;
    private int revision;

    /** Read by the thread that shuts the server down, which cannot wait for this one. */
    private volatile boolean unsaved;

    Actions(Workspace workspace) {
        this.workspace = workspace;
        this.findings = new Findings(workspace);
        this.rivals = new Rivals(workspace);
        this.pictures = new Pictures(workspace, findings, rivals);
        this.sliders = new Sliders(workspace, pictures);
        this.gallery = new Gallery(workspace);
    }

    boolean hasUnsavedWork() {
        return unsaved;
    }

    /** A search that any thread may run, while other actions go on. */
    Supplier<Json> rangeSearch(Form form) {
        return sliders.rangeSearch(form.text("name"));
    }

    /** As {@link #rangeSearch}. */
    Supplier<Json> gallerySearch(Form form) {
        return gallery.pageSearch(form.index("from"));
    }

    Reply perform(String action, Form form) {
        Look look = Look.of(form);
        if (action.equals("export")) {
            Reply reply = Exports.of(form.text("format"), workspace, pictures);
            revision++;
            unsaved = workspace.isUnsaved();
            return reply;
        }
        Json answer = answer(action, form, look);
        if (answer != null) {
            return Reply.json(answer);
        }
        if (grip != null && !action.equals("drop")) {
            grip.cancel();
            grip = null;
        }
        String notice;
        try {
            notice = obey(action, form);
        } finally {
            revision += action.equals("state") ? 0 : 1;
            unsaved = workspace.isUnsaved();
        }
        rivals.refresh();
        return Reply.json(StateJson.of(workspace, findings, rivals)
                .with("revision", revision)
                .with("treeKey", gallery.key())
                .with("scene", SceneJson.of(pictures.present(look)))
                .with("notice", notice));
    }

    /** Null if the action is no question. */
    private @Nullable Json answer(String action, Form form, Look look) {
        return switch (action) {
            case "poll" -> {
                revision += grip == null && workspace.poll() ? 1 : 0;
                yield new Json().with("revision", revision);
            }
            case "scene" -> new Json().with("scene", SceneJson.of(pictures.present(look)));
            case "why" ->
                form.has("name")
                        ? Pointing.atName(workspace, form.text("name"))
                        : Pointing.atLine(workspace, form.index("line"));
            case "offers" -> Pointing.offers(workspace, form.words("names"), form.indices("lines"));
            case "drag" -> grip(form).preview(form.number("x"), form.number("y"), pictures, look);
            case "slide" -> sliders.preview(form.text("name"), form.number("value"), look);
            case "trace" ->
                sliders.trace(form.text("name"), form.text("point"), form.number("from"), form.number("to"));
            default -> null;
        };
    }

    /** Returns what the user should be told, if anything. */
    private String obey(String action, Form form) {
        Explorer explorer = workspace.explorer();
        switch (action) {
            case "state" -> {}
            case "text" -> workspace.type(form.text("text"), form.index("loads"));
            case "undo" -> workspace.undo();
            case "redo" -> workspace.redo();
            case "reload" -> workspace.reload();
            case "save", "overwrite" -> {
                return workspace.save(action.equals("overwrite"));
            }
            case "next", "continue" -> {
                Breakpoint stop = action.equals("next") ? explorer.next() : explorer.resume();
                return stop == null ? "" : "Stopped " + stop + ".";
            }
            case "step" -> explorer.step();
            case "back" -> explorer.back();
            case "restart" -> explorer.restart();
            case "finish" -> explorer.finish();
            case "search" -> {
                return explorer.candidates(explorer.cursor()).size() > 1 ? "" : "No other result was found.";
            }
            case "goto" -> explorer.goTo(form.index("layer"));
            case "choose" -> explorer.switchTo(form.index("layer"), form.index("number"));
            case "open" -> explorer.goTo(gallery.branchAt(form.index("index")));
            case "stop" -> toggleBreakpoint(form.index("layer"));
            case "break" -> addBreakpoint(form.text("condition").strip());
            case "unbreak" -> explorer.breakpoints().delete(form.index("id"));
            case "drop" -> {
                Grip held = grip(form);
                grip = null;
                return held.drop(form.number("x"), form.number("y"));
            }
            case "set" -> workspace.forEditing().set(form.text("name"), oneLine(form.text("value")));
            case "draw" -> draw(form);
            case "constrain" -> offer(form).accept(workspace.forEditing(), oneLine(form.text("value")));
            case "name" -> Literal.name(workspace.forEditing(), form.index("line"));
            case "delete" -> delete(form);
            default -> throw new Rejection(Rejection.NOT_FOUND, "There is no such action.");
        }
        return "";
    }

    /** An expression goes into a statement, where a line break or a comment would make it more than that. */
    private static String oneLine(String expression) {
        if (expression.chars().anyMatch(c -> c == '\n' || c == '\r' || c == '#' || c == ';')) {
            throw Rejection.impossible("A value is one expression, with no comment.");
        }
        return expression;
    }

    private Grip grip(Form form) {
        if (grip != null && !grip.holds(form.text("name"))) {
            grip.cancel();
            grip = null;
        }
        if (grip == null) {
            grip = new Grip(workspace.explorer(), form.text("name"), form.flag("jump", false));
        }
        return grip;
    }

    private void toggleBreakpoint(int layer) {
        Explorer explorer = workspace.explorer();
        if (layer >= explorer.layers().size()) {
            throw Rejection.impossible("The plan has no such layer.");
        }
        Breakpoints breakpoints = explorer.breakpoints();
        List<Breakpoint> there = breakpoints.list().stream()
                .filter(each -> StateJson.isOnLayer(breakpoints, each) && breakpoints.layerOf(each) == layer)
                .toList();
        there.forEach(each -> breakpoints.delete(each.id()));
        if (there.isEmpty()) {
            breakpoints.atObject(explorer.layers().get(layer).name());
        }
    }

    private void addBreakpoint(String condition) {
        Explorer explorer = workspace.explorer();
        if (explorer.problem().shape(condition) != null) {
            explorer.breakpoints().atObject(condition);
        } else if (condition.equals("failure")) {
            explorer.breakpoints().atFailure();
        } else {
            explorer.breakpoints().when(condition);
        }
    }

    private void draw(Form form) {
        Explorer explorer = workspace.forEditing();
        switch (form.text("kind")) {
            case "point" -> Pencil.point(explorer, spot(form, 0));
            case "segment" -> Pencil.segment(explorer, spot(form, 0), spot(form, 1));
            case "circle" -> Pencil.circle(explorer, spot(form, 0), spot(form, 1));
            case "arc" ->
                Pencil.arc(explorer, spot(form, 0), spot(form, 1), spot(form, 2), form.flag("clockwise", false));
            default -> throw new Rejection(Rejection.MALFORMED, "There is no such kind of object.");
        }
        explorer.finish();
    }

    private static Pencil.Spot spot(Form form, int index) {
        return new Pencil.Spot(form.number("x" + index), form.number("y" + index), form.text("on" + index));
    }

    /** Takes out the selection, with whatever cannot stand without it. */
    private void delete(Form form) {
        Explorer explorer = workspace.forEditing();
        List<Integer> lines = new ArrayList<>(form.indices("lines"));
        for (String name : form.words("names")) {
            Shape shape = explorer.problem().shape(name);
            if (shape == null || shape.isFrame()) {
                throw Rejection.impossible(name + " is no object that can be deleted.");
            }
            lines.addAll(Statements.restingOn(explorer.source(), name));
        }
        explorer.delete(lines);
    }

    private Offer offer(Form form) {
        return Offer.allFor(workspace.explorer(), form.words("names")).stream()
                .filter(offer -> offer.predicate().name().equals(form.text("predicate")))
                .findFirst()
                .orElseThrow(() -> Rejection.impossible("That constraint does not fit these objects."));
    }
}
