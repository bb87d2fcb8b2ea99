package trammel.format.gcs;

import java.util.List;
import java.util.StringJoiner;

/** A text that cannot be read. Its message shows every fault, and is safe to print in a terminal. */
public final class GcsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    GcsException(List<Fault> faults, boolean more) {
        super(render(faults, more));
        this.faults = List.copyOf(faults);
    }

    static GcsException ofFile(String file, String cause) {
        return new GcsException(List.of(new Fault(file, 0, 0, "", cause, null)), false);
    }

    /** At least one, in the order of the text. */
    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    private static String render(List<Fault> faults, boolean more) {
        StringJoiner text = new StringJoiner("\n");
        for (Fault fault : faults) {
            text.add(fault.render());
        }
        return more ? text + "\nstopped after " + faults.size() + " errors" : text.toString();
    }
}
