package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Place;

/** Collects the faults of a text, so that several are reported at once. */
final class Faults {
    private final Source source;
    private final List<Fault> found = new ArrayList<>();

    Faults(Source source) {
        this.source = source;
    }

    void add(int offset, String cause) {
        add(offset, cause, null);
    }

    /** Throws at once when there are too many to go on. */
    void add(int offset, String cause, @Nullable String suggestion) {
        if (found.size() == Format.MAX_FAULTS) {
            throw failure(true);
        }
        Place place = source.place(offset);
        Fault fault =
                new Fault(source.name(), place.line(), place.column(), source.line(place.line()), cause, suggestion);
        if (!found.contains(fault)) {
            found.add(fault);
        }
    }

    /** Adds a fault after which reading cannot go on, and gives the exception to throw. */
    GcsException fatal(int offset, String cause, @Nullable String suggestion) {
        add(offset, cause, suggestion);
        return failure(false);
    }

    int lineOf(int offset) {
        return source.place(offset).line();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure(false);
        }
    }

    private GcsException failure(boolean more) {
        found.sort(Comparator.comparingInt(Fault::line).thenComparingInt(Fault::column));
        return new GcsException(found, more);
    }
}
