package trammel.cli;

import java.util.Set;
import java.util.stream.Stream;

/** The entry point of the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The console, the server and standard input all wait for the user.
        boolean waits = Stream.of(args).anyMatch(Set.of("step", "view", "-")::contains);
        Heartbeat heartbeat = waits || !ProgressLine.isTerminal(2) ? null : new Heartbeat(System.err);
        if (heartbeat != null) {
            heartbeat.start();
        }
        int status = run(Streams.system(heartbeat), args);
        if (heartbeat != null) {
            heartbeat.clear();
        }
        System.exit(status);
    }

    /** Runs one command line to its exit status. Whatever goes wrong becomes a message, not an exception. */
    static int run(Streams io, String... args) {
        try {
            int status = Commands.parse(args).run(io);
            io.flush();
            return status;
        } catch (Streams.Closed e) {
            return Exit.DONE;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            Refusal refusal = Refusal.of(e, "trammel");
            io.lastNote(refusal.getMessage());
            return refusal.status();
        }
    }
}
