package trammel.format.scene;

/** What a mark stands for, which decides how it looks. Later roles are drawn over earlier ones. */
public enum Role {
    /** The origin or an axis, shown when a constraint uses it. */
    FRAME("axes"),
    /** Where an object was drawn. */
    SKETCH("sketch"),
    /** A helper curve on which the current object must lie. */
    LOCUS("locus"),
    /** The path of a point in a sweep. */
    TRACE("trace"),
    /** A stated distance between points that no curve joins. */
    BAR("stated distance"),
    /** Another result of the current step. */
    RIVAL("other choice"),
    FREE("can still move"),
    DETERMINED("determined"),
    /** The result of the current step that is on offer. */
    CANDIDATE("current"),
    REDUNDANT("redundant"),
    CONFLICT("in conflict"),
    /** A curve that has reversed, or come to cross another. */
    MISSHAPEN("reversed or crossing"),
    HIGHLIGHTED("highlighted");

    private final String words;

    Role(String words) {
        this.words = words;
    }

    /** What a legend calls it. */
    public String words() {
        return words;
    }

    /** Whether an object in this role belongs to the figure itself, and so to an export of it. */
    public boolean isFigure() {
        return compareTo(FREE) >= 0;
    }

    /** Whether it singles something out. */
    public boolean isMarked() {
        return compareTo(CANDIDATE) >= 0;
    }
}
