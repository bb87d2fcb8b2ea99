package trammel.console;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trammel.explore.Breakpoints;
import trammel.explore.Candidate;
import trammel.explore.Explanation;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.explore.Refusal;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.narrate.Wording;

/** The commands that show the state and change nothing. */
final class LookCommands {
    /** The rows that a listing leaves free, for its own remarks and the prompt. */
    private static final int SPARE_ROWS = 5;

    /** The steps of a chain that are shown unless all are asked for. */
    private static final int MOST_STEPS = 12;

    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;

    LookCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("show|draw [HOW]", """
                        draw the figure so far, beside the sketch
                        A name or "near" looks closely at one object; "all" takes in the whole figure. "on" draws \
                        after every move, until "off". "ascii" and "braille" choose the characters.
                          show
                          show p7
                          show on""", shell.pictures::show)
                        .completing(Command.NAMES, "on", "off", "all", "near", "ascii", "braille"),
                Command.of("where|w|status", """
                        show the layer on offer, with its candidates
                        The candidate marked > is the one that step takes. Each has the number of figures below it; \
                        "at least" means that counting them all would take too long.
                          where""", none -> shell.position.printWithOutlook()),
                Command.of("plan [all]", """
                        list the layers of the plan around this one
                        A * marks a breakpoint, a ? a layer that can branch, and a # a frozen one.
                          plan
                          plan all""", this::plan).completing("all"),
                Command.of("tree|path|bt [all]", """
                        show the choices made so far, each with its rivals
                          tree
                          tree all""", this::tree).completing("all"),
                Command.of("print|p [WHAT]", """
                        show an object, a number or a condition
                        With no argument, it shows all that is placed.
                          print p3
                          print p3.y - p1.y
                          print p3.y > 0""", this::print).completing(Command.NAMES),
                Command.of("why [NAME [all]]", """
                        give the steps that place an object, down to the lines that they use
                          why
                          why p3""", this::why).completing(Command.NAMES),
                Command.of("list|l [all|LINE]", """
                        show the text of the problem, with its line numbers
                          list
                          list 40
                          list all""", this::list).completing("all"));
    }

    private boolean wantsAll(String text, String command) {
        if (!text.isEmpty() && !text.equals("all")) {
            throw shell.misuse(command);
        }
        return !text.isEmpty();
    }

    private int rows() {
        return Math.max(SPARE_ROWS, screen.height() - SPARE_ROWS);
    }

    private void plan(String text) {
        int count = explorer.layers().size();
        int shown = wantsAll(text, "plan") ? count : Math.min(count, rows());
        int from = Math.max(0, Math.min(explorer.cursor() - shown / 3, count - shown));
        Breakpoints breakpoints = explorer.breakpoints();
        Set<Integer> stops =
                breakpoints.list().stream().map(breakpoints::layerOf).collect(Collectors.toSet());
        BitSet frozen = breakpoints.frozenLayers();
        Table table = new Table();
        for (Layer layer : explorer.layers().subList(from, from + shown)) {
            int index = layer.index();
            List<String> names = explorer.objects(index);
            boolean first = names.get(0).equals(layer.name());
            if (!first && index != explorer.cursor() && !stops.contains(index)) {
                continue;
            }
            Style style =
                    index == explorer.cursor() ? Style.CURRENT : index < explorer.cursor() ? Style.PLAIN : Style.FAINT;
            String number =
                    String.format(Locale.ROOT, "%" + Integer.toString(count).length() + "d", index + 1);
            table.add(
                    Line.of(Style.BAD, stops.contains(index) ? "*" : " ")
                            .add(style, (index == explorer.cursor() ? "> " : "  ") + number),
                    Line.of(style, first ? String.join(", ", names) : layer.name()),
                    Line.of(Style.RIVAL, frozen.get(index) ? "#" : layer.branches() ? "?" : ""),
                    Line.of(style, explorer.words(index)));
        }
        table.print(screen);
        if (shown < count || count == 0) {
            screen.print(Line.of(
                    Style.FAINT,
                    count == 0 ? "the plan is empty" : "plan all lists all " + Wording.count(count, "layer")));
        }
    }

    private void tree(String text) {
        List<Layer> path = explorer.layers().stream()
                .limit(explorer.cursor() + 1L)
                .filter(Layer::branches)
                .toList();
        int shown = wantsAll(text, "tree") ? path.size() : Math.min(path.size(), rows() / 2);
        if (path.isEmpty()) {
            screen.print("no choice lies on the path so far");
        } else if (shown < path.size()) {
            screen.print(Line.of(
                    Style.FAINT,
                    "tree all shows the " + Wording.count(path.size() - shown, "earlier choice") + " too"));
        }
        Phrases phrases = Phrases.brief(explorer);
        Table table = new Table();
        for (Layer layer : path.subList(path.size() - shown, path.size())) {
            List<Candidate> candidates = new ArrayList<>(Position.worthShowing(explorer.candidates(layer.index())));
            candidates.sort(Comparator.comparing(Candidate::current));
            for (Candidate candidate : candidates) {
                boolean here = layer.index() == explorer.cursor();
                Style style = !candidate.current() ? Style.RIVAL : here ? Style.CURRENT : Style.STRONG;
                String twig = screen.isUnicode()
                        ? (candidate.current() ? "●   " : "├─○ ")
                        : (candidate.current() ? "*   " : "|-o ");
                table.add(
                        Line.of(style, twig + layer.name() + " " + candidate.number()),
                        Line.of(
                                candidate.current() ? Style.PLAIN : Style.FAINT,
                                phrases.value(explorer, layer.index(), candidate)),
                        shell.position.below(layer.index(), candidate),
                        Line.of(Style.STRONG, candidate.sketch() ? "sketch" : "")
                                .add(
                                        style,
                                        here && candidate.current()
                                                ? (candidate.sketch() ? ", " : "") + "on offer"
                                                : ""));
            }
        }
        table.print(screen);
    }

    private void print(String text) {
        Phrases phrases = Phrases.precise(explorer);
        if (!text.isEmpty()) {
            screen.print(shell.watches.describe(text, phrases, true));
            return;
        }
        Figure figure = explorer.partial(explorer.cursor() + 1);
        Table table = new Table();
        for (String name : figure.layout().values()) {
            if (!Double.isNaN(figure.value(name))) {
                table.add(
                        Line.of(Style.STRONG, name), Line.of(phrases.unscaled().number(figure.value(name))));
            }
        }
        for (Shape shape : figure.layout().shapes()) {
            if (figure.has(shape)) {
                table.add(Line.of(Style.STRONG, shape.name()), Line.of(phrases.value(shape, figure)));
            }
        }
        table.print(screen);
    }

    private void why(String arguments) {
        boolean all = arguments.endsWith(" all");
        String text = all
                ? arguments.substring(0, arguments.length() - " all".length()).strip()
                : arguments;
        if (text.isEmpty() && explorer.cursor() == explorer.layers().size()) {
            throw new Refusal("no layer is on offer; why NAME explains a settled object");
        }
        String name = text.isEmpty() ? explorer.layers().get(explorer.cursor()).name() : text;
        Explanation why = explorer.why(name);
        List<Explanation.Step> chain = why.chain();
        int first = all ? 0 : Math.max(0, chain.size() - MOST_STEPS);
        if (first > 0) {
            screen.print(Line.of(
                    Style.FAINT, "why " + name + " all shows the " + Wording.count(first, "earlier step") + " too"));
        }
        for (Explanation.Step step : chain.subList(first, chain.size())) {
            screen.print(Line.of("").hang().add(step.words()));
            step.lines().forEach(line -> screen.print(shell.position.sourceLine(line)));
        }
        int layer = explorer.layerOf(name);
        if (layer >= 0 && explorer.objects(layer).contains(name)) {
            printChoice(explorer.layerOf(explorer.objects(layer).get(0)));
        } else {
            screen.print(why.words());
        }
    }

    private void printChoice(int layer) {
        List<Candidate> candidates = explorer.candidates(layer);
        for (Candidate candidate : candidates) {
            if (candidate.current() && candidates.size() > 1) {
                screen.print(Line.of("  ")
                        .add(Style.RIVAL, "choice ")
                        .hang()
                        .add(candidate.number() + " of " + candidates.size()
                                + (candidate.words().isEmpty() ? "" : ", " + candidate.words())
                                + (candidate.sketch() ? ", as sketched" : ", unlike the sketch")));
            }
        }
    }

    private void list(String text) {
        int count = explorer.source().lineCount();
        boolean numbered = Arguments.isWhole(text);
        int shown = !numbered && wantsAll(text, "list") ? count : Math.min(count, rows());
        int middle = numbered
                ? Arguments.whole(text)
                : explorer.cursor() < explorer.layers().size()
                        ? explorer.layers().get(explorer.cursor()).line()
                        : count;
        int from = Math.max(1, Math.min(middle - shown / 2, count - shown + 1));
        IntStream.range(from, from + shown).forEach(line -> screen.print(shell.position.sourceLine(line)));
        if (shown < count || count == 0) {
            screen.print(Line.of(
                    Style.FAINT,
                    count == 0 ? "the text is empty" : "list all shows all " + Wording.count(count, "line")));
        }
    }
}
