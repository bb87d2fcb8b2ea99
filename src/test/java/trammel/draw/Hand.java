package trammel.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.explore.Explorer;
import trammel.format.gcs.Source;
import trammel.format.scene.Xy;

/** Draws as the page would at ten pixels to a millimetre. */
final class Hand {
    static final double REACH = 0.9;

    final Explorer explorer;
    private final List<Click> clicks = new ArrayList<>();
    private final Map<String, String> typed = new HashMap<>();
    private Set<Gesture.Option> options = Set.of();
    private String previous = "";

    Hand(String text) {
        explorer = Explorer.open(Source.of("test", text), null);
    }

    Hand click(double x, double y, String... on) {
        clicks.add(new Click(new Xy(x, y), List.of(on), REACH));
        return this;
    }

    Hand click(String point) {
        Xy at = at(point);
        return click(at.x(), at.y(), point);
    }

    /** With the key that holds inference off. */
    Hand clickPlainly(double x, double y) {
        clicks.add(new Click(new Xy(x, y), List.of(), 0));
        return this;
    }

    Hand type(String field, String text) {
        typed.put(field, text);
        return this;
    }

    Hand with(Gesture.Option option) {
        options = Set.of(option);
        return this;
    }

    Gesture gesture(Tool tool) {
        Gesture gesture = new Gesture(tool, List.copyOf(clicks), Map.copyOf(typed), options, previous, 0.1);
        clicks.clear();
        typed.clear();
        options = Set.of();
        return gesture;
    }

    /** Returns what was added to the text, if nothing before it has changed; otherwise the whole text. */
    String draw(Tool tool) {
        String before = text();
        String curve = Pencil.draw(explorer, gesture(tool)).curve();
        previous = tool == Tool.FILLET ? curve : "";
        return text().startsWith(before) ? text().substring(before.length()) : text();
    }

    String text() {
        return explorer.source().text();
    }

    Xy at(String name) {
        return Xy.of(explorer.figure(), explorer.problem().shape(name));
    }

    int dof() {
        return explorer.diagnosis().dof();
    }
}
