package trammel.explore;

import java.util.ArrayDeque;
import java.util.Deque;

/** The present state, with those that undo and redo lead to. */
final class History {
    private static final int MOST_UNDONE = 500;

    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private State present;
    private String gesture = "";

    History(State first) {
        present = first;
    }

    State present() {
        return present;
    }

    void push(State next) {
        if (!next.equals(present)) {
            push(next, "");
        }
    }

    /** States of the same gesture, one after another, are undone as one. */
    void push(State next, String partOf) {
        if (partOf.isEmpty() || !partOf.equals(gesture)) {
            past.push(present);
            if (past.size() > MOST_UNDONE) {
                past.removeLast();
            }
        }
        future.clear();
        gesture = partOf;
        present = next;
    }

    void endGesture() {
        gesture = "";
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        shift(past, future, "there is nothing to undo");
    }

    void redo() {
        shift(future, past, "there is nothing to redo");
    }

    private void shift(Deque<State> from, Deque<State> to, String otherwise) {
        if (from.isEmpty()) {
            throw new Refusal(otherwise);
        }
        to.push(present);
        present = from.pop();
        gesture = "";
    }
}
