package trammel.draw;

import java.util.List;

/**
 * A constraint that a gesture seems to mean. It is written only if it adds something, and can hold.
 *
 * @param freedoms how many it must take, beyond those of the statements that it covers
 * @param words what the user is shown
 * @param partner the object already drawn that it speaks of; empty if there is none
 * @param covers the statements of other guesses that it says too
 */
public record Guess(String statement, int freedoms, String words, String partner, List<String> covers) {
    static Guess of(String statement, String words, String partner) {
        return new Guess(statement, 1, words, partner, List.of());
    }
}
