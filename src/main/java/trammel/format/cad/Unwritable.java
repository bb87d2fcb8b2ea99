package trammel.format.cad;

/** A document cannot be written so that it holds the figure. The message is the reason, as one printable line. */
public final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean lacksFigure;

    public Unwritable(String reason) {
        this(reason, false);
    }

    private Unwritable(String reason, boolean lacksFigure) {
        super(Literals.oneLine(reason));
        this.lacksFigure = lacksFigure;
    }

    /** One of the document's sketches has no figure for the edit. */
    public static Unwritable forLackOfFigure(String reason) {
        return new Unwritable(reason, true);
    }

    public boolean lacksFigure() {
        return lacksFigure;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
