package trammel.draw;

/**
 * A size in a gesture.
 *
 * @param expression what its dimension is to say; empty if nothing was typed, and the pointer gave the number
 */
record Value(double number, String expression) {
    boolean isTyped() {
        return !expression.isEmpty();
    }
}
