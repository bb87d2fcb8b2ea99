package trammel.console;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import trammel.explore.Refusal;
import trammel.format.gcs.Fault;
import trammel.format.gcs.GcsException;
import trammel.model.ProblemException;
import trammel.narrate.Wording;

/** Puts whatever ended a command into words. */
final class Troubles {
    static final String INTERRUPTED = "interrupted";
    static final String OWN_FAULT = "a fault in Trammel itself";

    private Troubles() {}

    static String describe(Throwable trouble) {
        if (trouble instanceof CancellationException || Thread.currentThread().isInterrupted()) {
            return INTERRUPTED;
        }
        if (trouble instanceof Refusal || trouble instanceof ProblemException) {
            return String.valueOf(trouble.getMessage());
        }
        if (trouble instanceof GcsException faulty) {
            return faulty.faults().stream().limit(3).map(Troubles::describe).collect(Collectors.joining("\n"));
        }
        if (trouble instanceof OutOfMemoryError) {
            return "out of memory; save your work, and give Java more, as with JAVA_OPTS=-Xmx4g";
        }
        if (trouble instanceof StackOverflowError) {
            return "this is nested too deeply";
        }
        return OWN_FAULT + "; please report it with this command: " + trouble;
    }

    /** The user has just typed the text, so the name of its file would be noise. */
    private static String describe(Fault fault) {
        String meant = Wording.didYouMean(fault.suggestion());
        List<String> excerpt = fault.render().lines().skip(1).limit(2).toList();
        return fault.cause()
                + meant
                + excerpt.stream()
                        .map(line -> "\n " + line.substring(line.indexOf('|') + 1))
                        .collect(Collectors.joining());
    }
}
