package trammel.cli;

/** The entry point of the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Streams.system(), args));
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
