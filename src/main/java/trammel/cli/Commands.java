package trammel.cli;

import java.util.Arrays;
import java.util.List;

/** Finds the command that a command line names. No other command's class is loaded, which keeps the start quick. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES =
            List.of("solve", "plan", "step", "enumerate", "check", "range", "sweep", "view", "import", "macro");

    private Commands() {}

    /** The command with its options filled in, or one that prints the help that was asked for. */
    static Subcommand parse(String... args) {
        if (args.length == 0 || !NAMES.contains(args[0])) {
            return Usage.withoutCommand(args);
        }
        String[] rest = Arrays.copyOfRange(args, 1, args.length);
        Subcommand plain = args[0].equals("solve") ? SolveCommand.ifPlain(rest) : null;
        return plain != null ? plain : Usage.parse(args[0], rest);
    }

    static Subcommand create(String name) {
        String type = "trammel.cli." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
        try {
            return Class.forName(type)
                    .asSubclass(Subcommand.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the command " + name + " is missing from this build", e);
        }
    }
}
