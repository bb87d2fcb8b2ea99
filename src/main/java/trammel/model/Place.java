package trammel.model;

/** A position in a source text, counted from 1. */
public record Place(int line, int column) {
    /** The place of what no line states. */
    public static final Place NOWHERE = new Place(0, 0);
}
