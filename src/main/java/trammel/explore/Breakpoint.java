package trammel.explore;

/**
 * A place at which a run stops, with the layer's candidates on offer.
 *
 * @param subject an object's name, a layer's number counted from 1, or a condition; empty for a failure
 */
public record Breakpoint(int id, Kind kind, String subject) {

    /** What a breakpoint waits for. */
    public enum Kind {
        OBJECT,
        LAYER,
        /** A layer with a dead end among its candidates. */
        FAILURE,
        /** The layer that settles the condition, if the candidate on offer makes it true. */
        CONDITION
    }

    @Override
    public String toString() {
        return switch (kind) {
            case OBJECT -> "at " + subject;
            case LAYER -> "at layer " + subject;
            case FAILURE -> "at a failure";
            case CONDITION -> "when " + subject;
        };
    }
}
