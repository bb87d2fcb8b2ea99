package trammel.cli;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import trammel.format.cad.CadFormatException;
import trammel.format.gcs.GcsException;
import trammel.format.input.InputException;
import trammel.model.ProblemException;

/** Why a command, or its work on one file, ends early: a complete message for the user, and an exit status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private Refusal(String message, int status) {
        super(message);
        this.status = status;
    }

    static Refusal badInput(String message) {
        return new Refusal(message, Exit.BAD_INPUT);
    }

    static Refusal noFigure(String message) {
        return new Refusal(message, Exit.NO_FIGURE);
    }

    /**
     * Puts any fault into words.
     *
     * @param subject what to cite if the fault has no place of its own
     * @throws Streams.Closed if that is the fault, since it is none
     */
    static Refusal of(Throwable fault, String subject) {
        if (fault instanceof Streams.Closed closed) {
            throw closed;
        }
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof GcsException || fault instanceof CadFormatException || fault instanceof InputException) {
            return badInput(String.valueOf(fault.getMessage()));
        }
        if (fault instanceof ProblemException problem) {
            int line = problem.place().line();
            return badInput(subject + (line > 0 ? ": line " + line : "") + ": " + fault.getMessage());
        }
        if (fault instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return badInput(subject + ": " + unchecked.getCause().getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return noFigure(subject + ": gave up: out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
        }
        if (fault instanceof StackOverflowError) {
            return noFigure(subject + ": gave up: nested too deeply; give Java more stack, as with JAVA_OPTS=-Xss1g");
        }
        if (fault instanceof CancellationException) {
            return noFigure(subject + ": gave up: interrupted");
        }
        return noFigure(subject + ": gave up on a fault in Trammel itself; please report it with this input: "
                + fault.getClass().getSimpleName() + (fault.getMessage() == null ? "" : ": " + fault.getMessage())
                + origin(fault));
    }

    /** The one frame that a maintainer needs first. */
    private static String origin(Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            if (frame.getClassName().startsWith("trammel.")) {
                return " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")";
            }
        }
        return "";
    }

    int status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
