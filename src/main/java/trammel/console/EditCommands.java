package trammel.console;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.diagnose.DiagnosisText;
import trammel.analysis.vary.Hold;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.narrate.Wording;

/** The commands that change the problem. */
final class EditCommands {
    private static final Pattern SETTING = Pattern.compile("([^\\s=]+)\\s*[=\\s]\\s*([^\\s=].*)");
    /** With more constraints than this, only the check command looks for redundant ones. */
    private static final int MOST_CHECKED = 600;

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
        if (setting.matches()
                && line.contains("=")
                && isDimension(setting.group(1))
                && !Help.KEYWORDS.contains(setting.group(1))) {
            set(setting.group());
            return;
        }
        explorer.add(line);
        report(explorer.source().lineCount());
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
        Hold earlier = explorer.hold();
        explorer.set(name, setting.group(2));
        shell.pictures.showIfFollowing();
        Phrases phrases = new Phrases(0, true);
        screen.print(Line.of(Style.STRONG, name)
                .add(" = " + phrases.number(explorer.problem().dimensions().value(name)))
                .add(Style.FAINT, ", was " + phrases.number(before)));
        shell.position.printNote();
        shell.position.printWithOutlook();
        if (explorer.figure() == null) {
            new Variations(shell).quoteRange(earlier, name);
        }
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
        if (lines.isEmpty() && explorer.problem().layout().measure(text) != null) {
            return Statements.restingOn(explorer.source(), text);
        }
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
        screen.print("deleted " + Wording.count(lines.size(), "line") + ":");
        gone.forEach(screen::print);
        report(0);
    }

    /** Says what an edit of the statements has left, and whether the line that it added, if any, was needed. */
    private void report(int added) {
        shell.pictures.showIfFollowing();
        shell.position.printNote();
        Line head = Line.of(Style.FAINT, added > 0 ? "line " + added + ": " : "");
        if (explorer.problem().shapes().isEmpty() && explorer.figure() != null) {
            screen.print(head.add("nothing is drawn yet"));
            return;
        }
        Diagnosis diagnosis = explorer.diagnosis();
        if (diagnosis.solution().isSolved()) {
            screen.print(head.add(Style.GOOD, "solved").add(", " + DiagnosisText.freedoms(diagnosis)));
            if (explorer.problem().constraints().size() <= MOST_CHECKED
                    && diagnosis.redundantLines().contains(added)) {
                screen.print(Line.of(Style.RIVAL, "note: ").add("this constraint follows from the others"));
            }
        } else {
            screen.print(head.add(Style.BAD, diagnosis.message()));
            diagnosis.conflictLines().stream()
                    .flatMap(List::stream)
                    .limit(screen.height() / 2)
                    .forEach(line -> screen.print(shell.position.sourceLine(line)));
            screen.print(Line.of(Style.FAINT, "undo takes the edit back"));
        }
        if (explorer.cursor() < explorer.reach()) {
            shell.position.print();
        } else {
            shell.watches.print(screen);
        }
    }
}
