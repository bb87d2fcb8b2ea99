package trammel.console;

import java.util.BitSet;
import java.util.List;
import trammel.explore.Candidate;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.explore.Refusal;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.narrate.Wording;
import trammel.tree.Branch;

/** The commands that go to another branch. */
final class ChoiceCommands {
    /** How many more choices each call of reconsider offers. */
    private static final int WIDENING = 3;

    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;
    private String reconsidered = "";
    private int offered;

    ChoiceCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("choose [NAME] N", """
                        settle candidate N, and go to the next layer
                        A bare number does the same. With a name, it changes the choice of that object and stays \
                        where it is. Later choices are kept, unless no figure has them.
                          choose 2
                          2
                          choose p3 1""", this::choose)
                        .completing(Command.NAMES)
                        .repeatedAs("step"),
                Command.of("reconsider [NAME|more]", """
                        offer the earlier choices that an object depends on
                        The nearest come first, each with where it would put the object; more, or Enter, offers \
                        earlier ones. Take one with choose NAME N. All unrelated choices are kept.
                          reconsider
                          reconsider p9
                          reconsider more""", this::reconsider)
                        .completing(Command.NAMES, "more")
                        .repeatedAs("reconsider more"),
                Command.of("flip NAME", """
                        go to the figure with an object on its other result
                        It changes the fewest other choices, and names them. An object with no choice of its own \
                        moves by the nearest choice that it rests on.
                          flip p5""", this::flip).completing(Command.NAMES),
                Command.of("move NAME X Y", """
                        go to the figure with an object nearest a position
                        Of the figures that have it there, it takes the one that changes the fewest choices. An \
                        object that can still move follows its freedom instead.
                          move p5 150 -80
                          move tip (reach / 2, 0)""", this::move).completing(Command.NAMES));
    }

    private void choose(String text) {
        List<String> words = Arguments.words(text);
        if (words.isEmpty() || words.size() > 2) {
            throw shell.misuse("choose");
        }
        int number = Arguments.whole(words.get(words.size() - 1));
        int layer = words.size() == 2 ? Arguments.layer(words.get(0), explorer) : explorer.cursor();
        if (layer == explorer.layers().size()) {
            throw new Refusal("no layer is on offer; choose NAME N changes a settled one");
        }
        if (layer > explorer.reach()) {
            throw new Refusal("this branch ends before " + words.get(0));
        }
        Branch before = explorer.branch();
        if (words.size() == 2) {
            explorer.switchTo(layer, number);
        } else {
            explorer.choose(layer, number);
        }
        report(explorer.layers().get(layer).name(), before, layer);
        shell.position.printWithOutlook();
    }

    private void flip(String name) {
        Branch before = explorer.branch();
        explorer.flip(name);
        report(name, before, explorer.layerOf(name));
        shell.position.print();
    }

    private void move(String text) {
        String[] parts = Arguments.headAndRest(text);
        String pair = parts[1].replaceAll("^(?:to\\s+)?\\((.*,.*)\\)$", "$1");
        List<String> coordinates = pair.contains(",") ? List.of(pair.split(",", -1)) : Arguments.words(pair);
        if (coordinates.size() != 2) {
            throw shell.misuse("move");
        }
        String name = parts[0];
        double x = Arguments.number(coordinates.get(0), explorer);
        double y = Arguments.number(coordinates.get(1), explorer);
        Branch before = explorer.branch();
        boolean complete = true;
        if (explorer.isFree(name)) {
            explorer.drag(name, x, y);
            explorer.release();
            explorer.finish();
        } else {
            complete = explorer.move(name, x, y);
        }
        report(name, before, explorer.layerOf(name));
        if (!complete) {
            screen.print("not every place could be tried, so there may be a nearer one");
        }
        shell.position.print();
    }

    /** Says where an object now lies, and which other choices went with it. */
    private void report(String name, Branch before, int layer) {
        shell.pictures.showIfFollowing();
        Shape shape = explorer.problem().shape(name);
        Figure figure = explorer.partial(explorer.reach());
        if (shape != null && figure.has(shape)) {
            screen.print(Line.of(Style.STRONG, name)
                    .add(" = " + Phrases.brief(explorer).value(shape, figure)));
        }
        List<Layer> others = explorer.differences(before).stream()
                .filter(other -> other.index() != layer)
                .toList();
        if (!others.isEmpty()) {
            screen.print(Line.of(Style.RIVAL, "this changes the choice of " + Phrases.names(others)));
        }
    }

    private void reconsider(String text) {
        boolean more = text.equals("more") && explorer.problem().shape(text) == null;
        if (explorer.layers().isEmpty()) {
            throw new Refusal("nothing is drawn yet");
        }
        int troubled = explorer.failure() == null ? explorer.cursor() : explorer.reach();
        boolean widens = more && offered > 0;
        String name = widens
                ? reconsidered
                : text.isEmpty() || more
                        ? explorer.layers()
                                .get(Math.min(troubled, explorer.layers().size() - 1))
                                .name()
                        : text;
        List<Layer> choices = explorer.choicesBehind(Arguments.layer(name, explorer));
        int from = widens ? Math.min(offered, choices.size()) : 0;
        int to = Math.min(choices.size(), from + WIDENING);
        if (from == to) {
            screen.print(name + " depends on no " + (from == 0 ? "earlier" : "other") + " choice");
        } else {
            if (from == 0) {
                screen.print(name + " depends on " + Wording.count(choices.size(), "earlier choice")
                        + ", the nearest first:");
            }
            offer(name, choices.subList(from, to));
            if (to < choices.size()) {
                screen.print(Line.of(
                        Style.FAINT, "reconsider more offers earlier ones: " + (choices.size() - to) + " left"));
            }
        }
        reconsidered = name;
        offered = to;
    }

    private void offer(String name, List<Layer> choices) {
        Phrases phrases = Phrases.brief(explorer);
        Shape subject = explorer.problem().shape(name);
        BitSet frozen = explorer.breakpoints().frozenLayers();
        Table table = new Table();
        for (Layer layer : choices) {
            List<Candidate> others = Position.worthShowing(explorer.candidates(layer.index())).stream()
                    .filter(candidate -> !candidate.current())
                    .toList();
            if (others.isEmpty() || frozen.get(layer.index())) {
                table.add(Line.of(
                        Style.FAINT,
                        "  " + layer.name() + (others.isEmpty() ? " has no other candidate here" : " is frozen")));
                continue;
            }
            for (Candidate other : others) {
                Figure figure = other.figure();
                table.add(
                        Line.of(Style.RIVAL, "  choose " + layer.name() + " " + other.number()),
                        shell.position.below(layer.index(), other),
                        figure != null && subject != null
                                ? Line.of("puts " + name + " at " + phrases.value(subject, figure))
                                : shell.position.remark(other));
            }
        }
        table.print(screen);
    }
}
