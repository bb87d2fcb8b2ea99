package trammel.format.cad;

/** Ends the translation of one constraint. The reader turns it into a warning and goes on with the next. */
public final class Unrepresentable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final boolean anchors;

    private Unrepresentable(String reason, boolean anchors) {
        super(reason, null, false, false);
        this.reason = reason;
        this.anchors = anchors;
    }

    /** The constraint is dropped, and what it acted on is left free. */
    public static Unrepresentable leftOut(String reason) {
        return new Unrepresentable(reason, false);
    }

    /** The constraint tied the sketch to something outside, so what it acted on must stay where it was drawn. */
    public static Unrepresentable held(String reason) {
        return new Unrepresentable(reason, true);
    }

    public static Unrepresentable malformed() {
        return leftOut("malformed, with objects that are missing or of the wrong kind");
    }

    public String reason() {
        return reason;
    }

    public boolean anchors() {
        return anchors;
    }
}
