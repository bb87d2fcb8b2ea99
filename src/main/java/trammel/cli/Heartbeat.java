package trammel.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;

/** Says on a terminal that a command is still at work, whenever it has written nothing for two seconds. */
final class Heartbeat {
    private static final int QUIET_SECONDS = 2;

    private final PrintStream terminal;
    private int seconds;
    private int quiet;

    Heartbeat(PrintStream terminal) {
        this.terminal = terminal;
    }

    void start() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::clear));
        new Timer("trammel-heartbeat", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                second();
                            }
                        },
                        1000,
                        1000);
    }

    synchronized void second() {
        seconds++;
        if (++quiet >= QUIET_SECONDS) {
            terminal.print(ProgressLine.ERASE + "searching for " + seconds + " s; Ctrl-C stops it");
            terminal.flush();
        }
    }

    synchronized void clear() {
        if (quiet >= QUIET_SECONDS) {
            terminal.print(ProgressLine.ERASE);
            terminal.flush();
        }
        quiet = 0;
    }

    /** A stream that takes the line away before it writes. */
    OutputStream watching(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                clear();
                out.write(bytes, from, count);
            }
        };
    }
}
