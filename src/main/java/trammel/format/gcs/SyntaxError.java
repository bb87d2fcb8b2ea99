package trammel.format.gcs;

import org.jspecify.annotations.Nullable;

/** Abandons one statement. It is turned into a {@link Fault}, and never leaves the package. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int offset;
    final String reason;
    final @Nullable String suggestion;

    SyntaxError(int offset, String reason) {
        this(offset, reason, null);
    }

    SyntaxError(int offset, String reason, @Nullable String suggestion) {
        super(reason, null, false, false);
        this.offset = offset;
        this.reason = reason;
        this.suggestion = suggestion;
    }
}
