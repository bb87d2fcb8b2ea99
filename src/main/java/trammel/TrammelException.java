package trammel;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.explore.Refusal;
import trammel.format.cad.CadFormatException;
import trammel.format.gcs.Fault;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.Source;
import trammel.format.input.InputException;
import trammel.model.Place;
import trammel.model.ProblemException;

/**
 * An argument is bad, a file cannot be read, a statement is faulty, or a move cannot be made. The message is fit to
 * show to a user. A problem that merely has no figure is no exception: see {@link Result#status()}.
 */
public final class TrammelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    TrammelException(String message) {
        this(message, 0, 0);
    }

    private TrammelException(RuntimeException fault, int line, int column) {
        this(String.valueOf(fault.getMessage()), line, column);
    }

    private TrammelException(String message, int line, int column) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** The line of the first fault, counted from 1; 0 if it has none. */
    public int line() {
        return line;
    }

    /** The column of the first fault, counted from 1; 0 if it has none. */
    public int column() {
        return column;
    }

    /** Does work that reads or edits, with the internal packages' exceptions translated. */
    static <T extends @Nullable Object> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (GcsException e) {
            throw new TrammelException(
                    e, e.faults().get(0).line(), e.faults().get(0).column());
        } catch (CadFormatException | InputException | Refusal e) {
            throw new TrammelException(e, 0, 0);
        }
    }

    /** The same with bad arguments translated too. Methods that were released with {@link IllegalArgumentException} cannot use it. */
    static <T extends @Nullable Object> T guardArguments(Supplier<T> work) {
        try {
            return guard(work);
        } catch (IllegalArgumentException e) {
            throw new TrammelException(e, 0, 0);
        }
    }

    /** An argument that must not be null. */
    static <T> T given(@Nullable T argument, String what) {
        if (argument == null) {
            throw new TrammelException(what + " is null");
        }
        return argument;
    }

    static double finite(double argument, String what) {
        if (!Double.isFinite(argument)) {
            throw new TrammelException(what + " must be a finite number, not " + argument);
        }
        return argument;
    }

    /** A statement that compiling refuses, shown at its line. */
    static TrammelException of(ProblemException e, Source source) {
        Place at = e.place();
        String cause = String.valueOf(e.getMessage());
        Fault fault = new Fault(source.name(), at.line(), at.column(), source.line(at.line()), cause, null);
        return new TrammelException(fault.render(), at.line(), at.column());
    }
}
