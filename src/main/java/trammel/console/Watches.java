package trammel.console;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.GcsReader;
import trammel.model.Criterion;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** The expressions that are shown after each move, and the value of any one of them. */
final class Watches {
    private final Explorer explorer;
    private final Map<Integer, String> watched = new LinkedHashMap<>();
    private int lastId;

    Watches(Explorer explorer) {
        this.explorer = explorer;
    }

    Line add(String text) {
        Line value = describe(text, Phrases.brief(explorer), false);
        watched.put(++lastId, text);
        return Line.of(Style.FAINT, "watch " + lastId + ": ").add(value);
    }

    void delete(int id) {
        if (watched.remove(id) == null) {
            throw new Refusal("there is no watch " + id);
        }
    }

    void clear() {
        watched.clear();
    }

    boolean isEmpty() {
        return watched.isEmpty();
    }

    void print(Screen screen) {
        watched.forEach((id, text) -> {
            Line line = Line.of(Style.FAINT, "watch " + id + ": ");
            try {
                line.add(describe(text, Phrases.brief(explorer), false));
            } catch (GcsException e) {
                line.add(text + ": " + e.faults().get(0).cause());
            }
            screen.print(line);
        });
    }

    /** An object, an expression or a condition, as far as the candidate on offer; with {@code ahead}, beyond it too. */
    Line describe(String text, Phrases phrases, boolean ahead) {
        String now = valueIn(explorer.partial(explorer.cursor() + 1), text, phrases);
        if (now != null) {
            return Line.of(Style.STRONG, text).add((isCondition(text) ? " is " : " = ") + now);
        }
        String later = valueIn(explorer.partial(explorer.reach()), text, phrases);
        return Line.of(Style.STRONG, text)
                .add(
                        Style.FAINT,
                        later == null
                                ? " has no value on this branch"
                                : " has no value yet" + (ahead ? "; this branch will give " + later : ""));
    }

    private @Nullable String valueIn(Figure figure, String text, Phrases phrases) {
        Problem problem = explorer.problem();
        Shape shape = problem.shape(text);
        if (shape != null) {
            return figure.has(shape) ? phrases.value(shape, figure) : null;
        }
        if (isCondition(text)) {
            Criterion criterion = GcsReader.condition(text, problem);
            return areKnown(criterion.names(), figure) ? Boolean.toString(criterion.holds(figure::value)) : null;
        }
        Expr expression = GcsReader.expression(text, problem);
        // An expression need not be a length, so the figure's size says nothing about its rounding.
        Phrases scaled =
                expression instanceof Expr.Name name && name.name().matches(".*\\.[xy]") ? phrases : phrases.unscaled();
        return areKnown(expression.names(), figure) ? scaled.number(figure.evaluate(expression)) : null;
    }

    private static boolean areKnown(Set<String> names, Figure figure) {
        return names.stream().noneMatch(name -> Double.isNaN(figure.value(name)));
    }

    static boolean isCondition(String text) {
        return text.chars().anyMatch(c -> "<>=≤≥≠".indexOf(c) >= 0);
    }
}
