package trammel.web;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.draw.Construction;
import trammel.draw.Dimensioning;
import trammel.draw.Literal;
import trammel.draw.Offer;
import trammel.explore.Breakpoint;
import trammel.explore.Breakpoints;
import trammel.explore.Explorer;
import trammel.format.json.Json;

/** What each request of the page means. A question changes nothing; a command is answered with the new state. */
final class Actions {
    private final Workspace workspace;
    private final Findings findings;
    private final Rivals rivals;
    private final Pictures pictures;
    private final Sliders sliders;
    private final Gallery gallery;
    private final Drawing drawing;
    private final Dragging dragging;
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
        this.dragging = new Dragging(workspace, pictures);
        this.drawing = new Drawing(workspace);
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
            Reply reply = Exports.of(form.text("format"), workspace, pictures, look);
            revision++;
            unsaved = workspace.isUnsaved();
            return reply;
        }
        Json answer = answer(action, form, look);
        if (answer != null) {
            return Reply.json(answer);
        }
        if (!action.equals("drop")) {
            dragging.cancel();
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
                .with("drawn", action.equals("draw") ? drawing.drawn() : null)
                .with("notice", notice));
    }

    /** Null if the action is no question. */
    private @Nullable Json answer(String action, Form form, Look look) {
        return switch (action) {
            case "poll" -> {
                revision += !dragging.isUnderWay() && workspace.poll() ? 1 : 0;
                yield new Json().with("revision", revision);
            }
            case "scene" -> new Json().with("scene", SceneJson.of(pictures.present(look)));
            case "why" ->
                form.has("name")
                        ? Pointing.atName(workspace, form.text("name"))
                        : Pointing.atLine(workspace, form.index("line"));
            case "offers" -> Pointing.offers(workspace, form.words("names"), form.indices("lines"));
            case "aim" -> drawing.aim(form, look);
            case "kinds" -> Pointing.kinds(workspace, form, pictures, look);
            case "written" -> new Json().with("text", Literal.written(workspace.explorer(), form.index("line")));
            case "drag" -> dragging.preview(form, look);
            case "slide" -> sliders.preview(form.text("name"), form.number("value"), look);
            case "trace" ->
                sliders.trace(form.text("name"), form.text("point"), form.number("from"), form.number("to"), look);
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
                return dragging.drop(form);
            }
            case "set" -> workspace.forEditing().set(form.text("name"), form.expression("value"));
            case "draw" -> drawing.draw(form, Look.of(form));
            case "dimension" ->
                new Dimensioning(workspace.forEditing(), form.words("names"))
                        .add(form.index("kind"), form.expression("value"));
            case "edit" -> Literal.edit(workspace.forEditing(), form.index("line"), form.expression("value"));
            case "construction" -> Construction.toggle(workspace.forEditing(), form.words("names"));
            case "constrain" -> offer(form).accept(workspace.forEditing(), form.expression("value"));
            case "name" -> Literal.name(workspace.forEditing(), form.index("line"));
            case "delete" -> workspace.forEditing().delete(form.words("names"), form.indices("lines"));
            default -> throw new Rejection(Rejection.NOT_FOUND, "There is no such action.");
        }
        return "";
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

    private Offer offer(Form form) {
        return Offer.allFor(workspace.explorer(), form.words("names")).stream()
                .filter(offer -> offer.predicate().name().equals(form.text("predicate")))
                .findFirst()
                .orElseThrow(() -> Rejection.impossible("That constraint does not fit these objects."));
    }
}
