package trammel.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.explore.Grip;
import trammel.format.json.Json;
import trammel.format.scene.Mark;
import trammel.format.scene.SceneBuilder;
import trammel.model.Figure;

/** The requests of a drag, and the grip that lasts from one to the next. */
final class Dragging {
    private final Workspace workspace;
    private final Pictures pictures;
    private @Nullable Grip grip;
    private List<Mark> places = List.of();

    Dragging(Workspace workspace, Pictures pictures) {
        this.workspace = workspace;
        this.pictures = pictures;
    }

    boolean isUnderWay() {
        return grip != null;
    }

    Json preview(Form form, Look look) {
        Figure figure = grip(form).towards(form.number("x"), form.number("y"));
        return pictures.moving(figure, look).with("places", SceneJson.of(places));
    }

    /** Returns what the user should be told, if anything. */
    String drop(Form form) {
        Grip held = grip(form);
        held.towards(form.number("x"), form.number("y"));
        grip = null;
        return held.drop();
    }

    void cancel() {
        if (grip != null) {
            grip.cancel();
            grip = null;
        }
    }

    private Grip grip(Form form) {
        String name = form.text("name");
        if (grip == null || !grip.shape().name().equals(name)) {
            cancel();
            grip = new Grip(workspace.explorer(), name, form.flag("jump", false));
            places = grip.places().stream()
                    .map(figure -> SceneBuilder.of(workspace.explorer().problem(), figure))
                    .flatMap(builder -> builder.geometryOnly().build().marks().stream())
                    .filter(mark -> mark.tag().name().equals(name))
                    .toList();
        }
        return grip;
    }
}
