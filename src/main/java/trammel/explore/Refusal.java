package trammel.explore;

/** A move or an edit that cannot be made. Nothing has changed, and the message tells the user why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    /** For a move that would change a frozen choice. */
    public static Refusal frozen(Layer layer) {
        return new Refusal("the choice of " + layer.name() + " is frozen; thaw it first");
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
