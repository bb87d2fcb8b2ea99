package trammel.narrate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;

/**
 * What is told of one layer of a plan, together with those that only give its point other names.
 *
 * @param layer the first of those layers
 * @param objects what they place
 * @param sentences one for each aid that it is first to need, and last that for the objects
 * @param company if they can only be found with others, words that say with which, or empty; otherwise null
 */
public record Passage(
        int layer,
        List<String> objects,
        List<Sentence> sentences,
        @Nullable String company) {
    /** The sentence that places the objects. */
    public Sentence last() {
        return sentences.get(sentences.size() - 1);
    }

    /** The lines, as x y dx dy, and the circles, as x y r, that it draws or meets, as far as a figure has them. */
    public List<double[]> aids(Figure figure) {
        Sight sight = new Sight(figure);
        return sentences.stream()
                .flatMap(each -> each.curves.stream())
                .distinct()
                .map(fact -> Objects.requireNonNull(fact.curve).apply(sight))
                .filter(curve -> Arrays.stream(curve).allMatch(Double::isFinite))
                .toList();
    }
}
