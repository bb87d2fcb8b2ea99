package trammel.format.input;

/** A file cannot be opened, or lacks the sketch that was asked for. The message names the file. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InputException(String message) {
        super(message);
    }
}
