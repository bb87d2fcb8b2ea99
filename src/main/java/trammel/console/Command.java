package trammel.console;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One command, whole: its names, its help, and what it does.
 *
 * @param names its name, then its short forms
 * @param arguments as the help shows them; empty if it takes none
 * @param words those that completion offers after it; {@link #NAMES} and its like stand for many
 * @param help one line for the list of commands, then any details; an indented line is an example
 * @param repeat what an empty line runs after it; null for nothing
 */
record Command(
        List<String> names,
        String arguments,
        List<String> words,
        String help,
        @Nullable String repeat,
        Consumer<String> action) {
    static final String NAMES = "<names>";
    static final String DIMENSIONS = "<dimensions>";
    static final String FILES = "<files>";
    static final String COMMANDS = "<commands>";

    /** The usage is the names with bars between them, then the arguments. */
    static Command of(String usage, String help, Consumer<String> action) {
        String[] parts = usage.split(" ", 2);
        return new Command(
                List.of(parts[0].split("\\|", -1)), parts.length > 1 ? parts[1] : "", List.of(), help, null, action);
    }

    Command completing(String... offered) {
        return new Command(names, arguments, List.of(offered), help, repeat, action);
    }

    Command repeatedAs(String line) {
        return new Command(names, arguments, words, help, line, action);
    }

    Command repeated() {
        return repeatedAs(name());
    }

    String name() {
        return names.get(0);
    }

    String usage() {
        return (name() + " " + arguments).strip();
    }

    String summary() {
        return help.lines().findFirst().orElse("");
    }
}
