package trammel.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.tree.Failure;

/**
 * One value that a layer's object can take, given the objects before it.
 *
 * @param number counted from 1; the sketch's choice comes first
 * @param numbers the object's numbers, as {@link Figure#of} gives them
 * @param words what tells it from its rivals, or empty
 * @param sketch whether the sketch means it
 * @param current whether the present branch takes it
 * @param partial the objects up to this one, with NaN for the rest; unchecked
 * @param figure the checked figure below it that changes the fewest later choices; null if none was found
 * @param failure if there is no figure, where the present later choices end
 */
public record Candidate(
        int number,
        List<Double> numbers,
        String words,
        boolean sketch,
        boolean current,
        Fate fate,
        Figure partial,
        @Nullable Figure figure,
        @Nullable Failure failure) {

    /** What lies below a candidate. */
    public enum Fate {
        HAS_FIGURES,
        /** It can be entered, and every branch below it fails. */
        DEAD_END,
        /** It breaks a constraint itself, and cannot be entered. */
        BROKEN,
        /** No figure was found, and the search was not complete. */
        UNKNOWN
    }

    public boolean isDead() {
        return fate == Fate.DEAD_END || fate == Fate.BROKEN;
    }
}
