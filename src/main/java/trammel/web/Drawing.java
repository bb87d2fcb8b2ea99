package trammel.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import trammel.draw.Click;
import trammel.draw.Gesture;
import trammel.draw.Guess;
import trammel.draw.Pencil;
import trammel.draw.Tool;
import trammel.explore.Refusal;
import trammel.format.gcs.GcsException;
import trammel.format.json.Json;
import trammel.format.scene.Xy;

/** The requests of the drawing tools. */
final class Drawing {
    private static final List<String> FIELDS =
            List.of("length", "angle", "width", "height", "radius", "diameter", "span", "sides", "across");

    private final Workspace workspace;
    private final Pencil pencil = new Pencil();
    private Pencil.Drawn drawn = new Pencil.Drawn("", "");

    Drawing(Workspace workspace) {
        this.workspace = workspace;
    }

    /** What the gesture would draw, or why it cannot. The pointer passes many such places, so that is no error. */
    Json aim(Form form, Look look) {
        Pencil.Preview preview;
        try {
            preview = pencil.preview(workspace.explorer(), gesture(form, look));
        } catch (Refusal e) {
            return new Json().with("problem", e.getMessage());
        } catch (GcsException e) {
            return new Json().with("problem", FaultyText.words(e.faults().get(0)));
        }
        Json readings = new Json();
        preview.readings().forEach(readings::with);
        return new Json()
                .with("marks", SceneJson.of(preview.marks()))
                .with("inferred", preview.guesses().stream().map(Guess::words).toList())
                .with("partners", preview.guesses().stream().map(Guess::partner).toList())
                .with("readings", readings);
    }

    void draw(Form form, Look look) {
        drawn = Pencil.draw(workspace.forEditing(), gesture(form, look));
    }

    /** What the last gesture left for the next to go on from. */
    Json drawn() {
        return new Json().with("curve", drawn.curve()).with("end", drawn.end());
    }

    private static Gesture gesture(Form form, Look look) {
        Tool tool = Arrays.stream(Tool.values())
                .filter(each -> spelling(each).equals(form.text("kind")))
                .findFirst()
                .orElseThrow(() -> new Rejection(Rejection.MALFORMED, "There is no such kind of object."));
        List<Click> clicks = new ArrayList<>();
        for (int i = 0; i == 0 || form.has("x" + i); i++) {
            Xy at = new Xy(form.number("x" + i), form.number("y" + i));
            double reach = form.has("reach" + i) ? Math.max(0, form.number("reach" + i)) : 0;
            clicks.add(new Click(at, form.words("on" + i), reach));
        }
        Map<String, String> typed =
                FIELDS.stream().filter(form::has).collect(Collectors.toMap(field -> field, form::expression));
        Set<Gesture.Option> options = Arrays.stream(Gesture.Option.values())
                .filter(option -> form.flag(spelling(option), false))
                .collect(Collectors.toSet());
        String previous = form.has("previous") ? form.text("previous") : "";
        return new Gesture(tool, clicks, typed, options, previous, look.scale() > 0 ? 1 / look.scale() : 0);
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
