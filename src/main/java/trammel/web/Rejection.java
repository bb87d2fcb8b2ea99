package trammel.web;

/** Why a request is not carried out, in words for the user, with its HTTP status. */
final class Rejection extends RuntimeException {
    static final int MALFORMED = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int TOO_LARGE = 413;
    static final int IMPOSSIBLE = 422;

    private static final long serialVersionUID = 1;

    private final int status;

    Rejection(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** A well-formed request that cannot be met as things stand. */
    static Rejection impossible(String message) {
        return new Rejection(IMPOSSIBLE, message);
    }

    Reply reply() {
        return Reply.text(status, String.valueOf(getMessage()));
    }
}
