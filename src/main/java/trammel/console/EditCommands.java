package trammel.console;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;

/** The commands that change the problem. */
final class EditCommands {
    private static final Pattern SETTING = Pattern.compile("([^\\s=]+)\\s*[=\\s]\\s*([^\\s=].*)");

    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;

    EditCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("set NAME = VALUE", """
                        change a dimension, and solve again on this branch
                        If the branch has no figure there, the value stays, and you are told which values have one.
                          set reach = 50
                          set reach = 2 in
                          set reach = height / 2""", this::set).completing(Command.DIMENSIONS),
                Command.of("delete|d WHAT", """
                        take out a statement, or an object with all that uses it
                        It also deletes a breakpoint or a watch. A bare number is a breakpoint's if there are any, \
                        and otherwise a line's.
                          delete line 14
                          delete horizontal(base)
                          delete p3
                          delete break 2""", this::delete).completing(Command.NAMES, "line", "break", "watch"));
    }

    /** Adds a typed statement. One that gives a dimension another value sets it. */
    void state(String line) {
        Matcher setting = SETTING.matcher(line.replaceFirst("\\s*#.*", ""));
        if (setting.matches() && line.contains("=") && isDimension(setting.group(1)) && !Help.KEYWORDS.contains(setting.group(1))) {
            set(setting.group());
            return;
        }
        explorer.add(line);
        report();
    }

    private boolean isDimension(String name) {
        return explorer.problem().dimensions().indexOf(name) >= 0;
    }

    private void set(String text) {
        Matcher setting = SETTING.matcher(text);
        if (!setting.matches()) {
            throw shell.misuse("set");
        }
        String name = setting.group(1);
        double before = isDimension(name) ? explorer.problem().dimensions().value(name) : Double.NaN;
        explorer.set(name, setting.group(2));
        shell.pictures.showIfFollowing();
        Phrases phrases = new Phrases(0, true);
        screen.print(Line.of(Style.STRONG, name)
                .add(" = " + phrases.number(explorer.problem().dimensions().value(name)))
                .add(Style.FAINT, ", was " + phrases.number(before)));
        printOutcome();
    }

    private void delete(String text) {
        String[] parts = Arguments.headAndRest(text);
        boolean bare = Arguments.isWhole(text);
        if (parts[0].matches("break(point)?|watch") && !parts[1].isEmpty()) {
            delegate(parts[0].equals("watch") ? "unwatch" : "unbreak", parts[1]);
        } else if (bare && !explorer.breakpoints().list().isEmpty()) {
            delegate("unbreak", text);
        } else if (bare || (parts[0].equals("line") && Arguments.isWhole(parts[1]))) {
            delete(List.of(Arguments.whole(bare ? text : parts[1])));
        } else {
            delete(linesOf(text));
        }
    }

    private void delegate(String command, String arguments) {
        Objects.requireNonNull(shell.command(command)).action().accept(arguments);
    }

    private List<Integer> linesOf(String text) {
        List<Integer> lines = Statements.stating(explorer.source(), text);
        if (lines.isEmpty() && !Statements.looksLikeOne(text)) {
            // Only for its refusal, which suggests the name that was meant.
            explorer.layerOf(text);
            lines = Statements.restingOn(explorer.source(), text);
        }
        if (lines.isEmpty()) {
            throw new Refusal("no line states " + text + "; list shows the lines");
        }
        return lines;
    }

    private void delete(List<Integer> lines) {
        List<Line> gone = lines.stream().map(shell.position::sourceLine).toList();
        explorer.delete(lines);
        screen.print("deleted " + Phrases.count(lines.size(), "line") + ":");
        gone.forEach(screen::print);
        report();
    }

    private void report() {
        shell.pictures.showIfFollowing();
        printOutcome();
    }

    private void printOutcome() {
        shell.position.printNote();
        Objects.requireNonNull(shell.command("where")).action().accept("");
    }
}
