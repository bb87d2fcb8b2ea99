package trammel.console;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.model.Predicates;

/** The help command. What it says of a command comes from that command. */
final class Help {
    /** The words with which a declaration starts. */
    static final List<String> KEYWORDS =
            List.of("point", "line", "segment", "circle", "arc", "construction", "unknown");

    private static final String STATEMENTS = """
            Any statement of the language adds to the problem, and the figure is solved again. \
            The ~ says roughly where an object is drawn.
              point a ~ (0, 0)
              point b ~ (38, 2)
              segment base(a, b)
              circle hole(b) ~ 5
              width = 40
              length(base, width)
              horizontal(base)""";

    private final Shell shell;
    private final Screen screen;

    Help(Shell shell) {
        this.shell = shell;
        this.screen = shell.screen;
    }

    Command command() {
        return Command.of("help|h|? [TOPIC]", """
                list the commands, or explain one with examples
                  help break
                  help all
                  help statements
                  help tangent""", this::help).completing(Command.COMMANDS, "all", "statements");
    }

    private void help(String topic) {
        Command command = shell.command(topic);
        if (command != null) {
            explain(command);
        } else if (topic.isEmpty()) {
            overview();
        } else if (topic.equals("all")) {
            listAll();
        } else if (topic.equals("statements") || KEYWORDS.contains(topic)) {
            printParagraphs(STATEMENTS.lines());
            screen.print("help NAME gives the forms of a constraint: "
                    + String.join(", ", new TreeSet<>(Predicates.names())));
        } else if (Predicates.names().contains(topic)) {
            Predicates.forms(topic)
                    .forEach(form -> screen.print("  " + topic + "(" + arguments(form.signature()) + ")"));
        } else {
            throw shell.unknown(topic);
        }
    }

    private void overview() {
        screen.print(
                Line.of("")
                        .hang()
                        .add(
                                "The plan builds the figure one object at a time. Where an object has several candidates, you choose."));
        screen.print(new Line());
        Table table = new Table();
        shell.groups()
                .forEach((heading, commands) -> table.add(
                        Line.of(Style.STRONG, "  " + heading),
                        Line.of(commands.stream().map(Command::name).collect(Collectors.joining("  ")))));
        table.print(screen);
        screen.print(new Line());
        Table tips = new Table();
        tips.add(Line.of(Style.GOOD, "  next, show, choose 2, finish"), Line.of("a first walk"));
        tips.add(Line.of(Style.GOOD, "  help flip"), Line.of("one command, with examples"));
        tips.add(Line.of(Style.GOOD, "  help all"), Line.of("every command in a line"));
        tips.add(Line.of(Style.GOOD, "  help statements"), Line.of("how to draw and constrain"));
        tips.print(screen);
        screen.print(new Line());
        screen.print("Enter repeats the last move. Tab completes. Ctrl-C interrupts. Ctrl-D leaves.");
    }

    private void listAll() {
        Table table = new Table();
        shell.groups().forEach((heading, commands) -> {
            table.add(Line.of(Style.STRONG, heading));
            commands.forEach(
                    command -> table.add(Line.of(Style.GOOD, "  " + command.name()), Line.of(command.summary())));
        });
        table.print(screen);
    }

    private void explain(Command command) {
        List<String> others = command.names().subList(1, command.names().size());
        screen.print(Line.of(Style.STRONG, command.usage())
                .add(Style.FAINT, others.isEmpty() ? "" : "   also " + String.join(", ", others)));
        String summary = command.summary();
        screen.print(Character.toUpperCase(summary.charAt(0)) + summary.substring(1) + ".");
        printParagraphs(command.help().lines().skip(1));
    }

    private void printParagraphs(Stream<String> lines) {
        lines.forEach(
                line -> screen.print(new Line().hang().add(line.startsWith(" ") ? Style.GOOD : Style.PLAIN, line)));
    }

    private static String arguments(String signature) {
        return signature
                .chars()
                .mapToObj(letter -> switch (letter) {
                    case 'P' -> "point";
                    case 'L' -> "line";
                    case 'S' -> "segment";
                    case 'C' -> "circle";
                    case 'A' -> "arc";
                    case 'X' -> "object";
                    case 'k' -> "length";
                    case 'a' -> "angle";
                    default -> "number";
                })
                .collect(Collectors.joining(", "));
    }
}
