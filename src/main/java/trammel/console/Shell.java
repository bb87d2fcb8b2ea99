package trammel.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.format.gcs.Spelling;
import trammel.format.input.InputSketch;
import trammel.model.Predicates;
import trammel.narrate.Wording;

/** Runs the lines that a user types, on one explorer and one screen. */
final class Shell {
    final Explorer explorer;
    final Screen screen;
    final Watches watches;
    final Pictures pictures;
    final Position position;

    private final Map<String, List<Command>> groups = new LinkedHashMap<>();
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final EditCommands edits;
    private String repeat = "";
    private boolean over;

    /** @param origin the sketch that the explorer was opened on; null if it has no file */
    Shell(Explorer explorer, @Nullable InputSketch origin, Screen screen) {
        this.explorer = explorer;
        this.screen = screen;
        this.watches = new Watches(explorer);
        this.pictures = new Pictures(explorer, screen);
        this.position = new Position(explorer, screen, watches, pictures);
        this.edits = new EditCommands(this);
        groups.put("Moving", new MoveCommands(this).all());
        groups.put("Choosing", new ChoiceCommands(this).all());
        groups.put("Stopping", new BreakCommands(this).all());
        groups.put("Looking", new LookCommands(this).all());
        groups.put(
                "Analysing",
                Stream.concat(new AnalysisCommands(this).all().stream(), new Variations(this).all().stream())
                        .toList());
        groups.put("Editing", edits.all());
        groups.put("Files", new FileCommands(this, new DocumentExport(origin)).all());
        groups.put("Help", List.of(new Help(this).command()));
        for (List<Command> group : groups.values()) {
            group.forEach(command -> command.names().forEach(name -> commands.put(name, command)));
        }
    }

    /** The commands under their headings, in the order of the help. */
    Map<String, List<Command>> groups() {
        return groups;
    }

    @Nullable
    Command command(String name) {
        return commands.get(name.toLowerCase(Locale.ROOT));
    }

    List<String> commandNames() {
        return commands.values().stream().map(Command::name).distinct().toList();
    }

    /** What an empty line stands for in a terminal: the last move. */
    String repeat() {
        return repeat;
    }

    boolean isOver() {
        return over;
    }

    void end() {
        over = true;
    }

    String prompt() {
        int count = explorer.layers().size();
        String place = explorer.cursor() < count
                ? (explorer.cursor() + 1) + "/" + count + " "
                        + explorer.layers().get(explorer.cursor()).name()
                : !explorer.isFinished() ? "no figure" : count == 0 ? "empty" : "solved";
        return "(" + place + (explorer.isDirty() ? " *" : "") + ") ";
    }

    /** Runs one line, and returns what went wrong with it; null if nothing did. */
    @Nullable
    String run(String line) {
        try {
            dispatch(line.replace('\u00A0', ' ').strip());
            return null;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            repeat = "";
            return Troubles.describe(e);
        }
    }

    /** Says where the debugger stands when it opens, and returns what went wrong with that, if anything. */
    @Nullable
    String greet() {
        position.printNote();
        return run("where");
    }

    private void dispatch(String line) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        String bare = line.replaceFirst("\\s#.*", "").replaceFirst(";$", "");
        String[] parts = Arguments.headAndRest(Arguments.isWhole(bare) ? "choose " + bare : bare);
        Command command = command(parts[0]);
        if (command != null && !parts[1].startsWith("=") && !parts[1].startsWith(",")) {
            boolean lacking = parts[1].isEmpty() && command.arguments().matches("[A-Z].*");
            if (lacking || (command.arguments().isEmpty() && !parts[1].isEmpty())) {
                throw misuse(command.name());
            }
            command.action().accept(parts[1]);
            repeat = command.repeat() != null
                    ? command.repeat()
                    : groups.getOrDefault("Looking", List.of()).contains(command) ? repeat : "";
        } else if (Statements.looksLikeOne(line)) {
            edits.state(line);
            repeat = "";
        } else {
            throw unknown(parts[0]);
        }
    }

    Refusal misuse(String name) {
        return new Refusal(
                "usage: " + Objects.requireNonNull(command(name)).usage() + "; help " + name + " has examples");
    }

    Refusal unknown(String word) {
        if (explorer.problem().layout().has(word)) {
            return new Refusal(word + " is not a command; did you mean print " + word + "?");
        }
        List<String> known = new ArrayList<>(commandNames());
        known.addAll(Help.KEYWORDS);
        if (known.contains(word) || Predicates.names().contains(word)) {
            return new Refusal("this " + word + " statement is incomplete; help statements has examples");
        }
        String meant = Spelling.nearest(word, known);
        meant = meant != null
                ? meant
                : known.stream()
                        .filter(name -> name.startsWith(word))
                        .findFirst()
                        .orElse(null);
        return new Refusal(
                "there is no command " + word + (meant == null ? "; help lists them" : Wording.didYouMean(meant)));
    }
}
