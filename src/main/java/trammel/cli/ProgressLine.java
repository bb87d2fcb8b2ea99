package trammel.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import trammel.analysis.Progress;

/** Shows how far a long run has come, and how long it may still take, on one line of a terminal. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long REFRESH_NANOS = 250_000_000L;
    static final String ERASE = "\r\u001b[K";
    private static final int MINUTE = 60, HOUR = 3600, DAY = 24 * HOUR, YEAR = 365 * DAY;

    private final @Nullable PrintStream terminal;
    private final LongSupplier clock;
    private final long start;
    private long due;
    private boolean shown;

    ProgressLine(@Nullable PrintStream terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        this.start = clock.getAsLong();
        this.due = start + QUIET_NANOS;
    }

    /** Silent unless standard error is a terminal. Results that stream to a terminal are progress enough. */
    static ProgressLine onTerminal(Streams io, boolean streamsResults) {
        boolean wanted = isTerminal(2) && !(streamsResults && isTerminal(1));
        return new ProgressLine(wanted ? io.err() : null, System::nanoTime);
    }

    /** Java itself only tells whether input and output are both terminals. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs a later Java than this builds for.
    static boolean isTerminal(int descriptor) {
        Path link = Path.of("/proc/self/fd/" + descriptor);
        try {
            String device = Files.readSymbolicLink(link).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    @Override
    public void reached(double share) {
        long now = terminal == null ? 0 : clock.getAsLong();
        if (terminal != null && now - due >= 0) {
            due = now + REFRESH_NANOS;
            shown = true;
            double seconds = (now - start) / 1e9;
            terminal.print(ERASE + (int) (100 * share) + "% in " + time(seconds)
                    + (share > 0 ? ", " + left(seconds * (1 - share) / share) + " to go" : ""));
            terminal.flush();
        }
    }

    private static String left(double seconds) {
        return seconds > YEAR ? "more than a year" : "about " + time(seconds);
    }

    private static String time(double seconds) {
        if (seconds < 2 * MINUTE) {
            return Math.round(seconds) + " s";
        }
        if (seconds < 2 * HOUR) {
            return Math.round(seconds / MINUTE) + " min";
        }
        return seconds < 2 * DAY ? Math.round(seconds / HOUR) + " h" : Math.round(seconds / DAY) + " days";
    }

    @Override
    public void close() {
        if (terminal != null && shown) {
            terminal.print(ERASE);
            terminal.flush();
        }
    }
}
