package trammel.explore;

import java.util.List;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.narrate.Sentence;

/**
 * What places an object.
 *
 * @param words the sentences of its own layer, such as "side lies on the upright line through b; c lies where k touches side"
 * @param chain the steps that lead to it, each after those that it builds on, and its own last
 * @param constraints those that its own layer uses
 * @param lines the source lines of its declaration, and of the chain's constraints and their dimensions, in rising order
 * @param aids the lines, as x y dx dy, and the circles, as x y r, that its layer draws or meets
 */
public record Explanation(
        String name,
        String words,
        List<Step> chain,
        List<Constraint> constraints,
        List<Integer> lines,
        List<double[]> aids) {
    /** One sentence, with the source lines of the constraints that it uses. */
    public record Step(String words, List<Integer> lines) {
        static Step of(Sentence sentence, Figure figure) {
            return new Step(sentence.words(figure), sentence.lines());
        }
    }
}
