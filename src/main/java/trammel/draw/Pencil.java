package trammel.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.gcs.Source;
import trammel.format.scene.Mark;
import trammel.model.Figure;

/** Shows what a gesture would draw, and draws it as one edit. */
public final class Pencil {
    /**
     * A gesture before its last click.
     *
     * @param guesses the constraints that it would add of its own accord
     * @param readings the number that each field of its tool stands at
     */
    public record Preview(List<Mark> marks, List<Guess> guesses, Map<String, Double> readings) {}

    /**
     * What the next gesture can go on from.
     *
     * @param curve the last that was made; empty if there is none
     * @param end the new point at which a chain stands; empty if there is none
     */
    public record Drawn(String curve, String end) {}

    /** The pointer moves far more often than its guesses change, and trying them takes a compilation. */
    private final Map<List<Object>, List<Guess>> vetted = new HashMap<>();

    private @Nullable Figure vettedOn;

    @SuppressWarnings("ReferenceEquality") // The explorer keeps the very figure for as long as it is unchanged.
    public Preview preview(Explorer explorer, Gesture gesture) {
        Draft draft = drafted(explorer, gesture);
        if (vettedOn != draft.paper.figure()) {
            vettedOn = draft.paper.figure();
            vetted.clear();
        }
        List<Object> key = List.of(
                gesture.tool(),
                gesture.typed(),
                draft.guesses,
                gesture.clicks().stream().map(Click::on).toList());
        List<Guess> kept = vetted.computeIfAbsent(key, same -> Vetting.of(explorer, draft.script, draft.guesses));
        return new Preview(draft.marks(), kept, draft.readings);
    }

    public static Drawn draw(Explorer explorer, Gesture gesture) {
        if (gesture.clicks().size() < gesture.tool().clicks) {
            throw new Refusal("this tool needs " + gesture.tool().clicks + " clicks");
        }
        Draft draft = drafted(explorer, gesture);
        if (draft.script.declarations.isEmpty()) {
            throw new Refusal(draft.spot(0).point() + " is there already");
        }
        List<Guess> kept = Vetting.of(explorer, draft.script, draft.guesses);
        Source text = draft.script.with(Vetting.statements(kept));
        if (kept.isEmpty() && explorer.figure() != null && !explorer.trial(text).isSolved()) {
            throw new Refusal("that would leave no figure; try clicks that are further apart");
        }
        explorer.finishWith(text);
        return new Drawn(draft.curve, draft.end);
    }

    private static Draft drafted(Explorer explorer, Gesture gesture) {
        explorer.requirePlane("draw");
        if (gesture.clicks().isEmpty()) {
            throw new Refusal("a gesture needs a click");
        }
        Draft draft = new Draft(explorer, gesture);
        if (draft.clicks() == 1 && gesture.tool().clicks > 1) {
            draft.point(draft.spot(0));
        } else {
            gesture.tool().drawing.accept(draft);
        }
        return draft;
    }
}
