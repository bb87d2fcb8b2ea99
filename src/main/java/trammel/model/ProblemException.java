package trammel.model;

/** A statement that reads well but cannot be meant, which only compiling shows. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    public ProblemException(Place place, String message) {
        super(message);
        this.line = place.line();
        this.column = place.column();
    }

    public Place place() {
        return new Place(line, column);
    }
}
