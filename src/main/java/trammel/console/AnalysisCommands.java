package trammel.console;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.diagnose.DiagnosisText;
import trammel.analysis.enumerate.Count;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.explore.Refusal;
import trammel.explore.Tally;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.tree.Branch;
import trammel.tree.Failure;

/** The commands that ask about the whole problem and its whole tree. */
final class AnalysisCommands {
    private static final int LISTED = 10;
    private static final long SIMPLE_STEPS = 2_000_000;
    private static final int MOST_LISTED = 10_000;

    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;
    private List<Leaf> listed = List.of();

    AnalysisCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("solutions|figures [simple] [N]", """
                        count the figures, and list those nearest this one
                        With "simple", only those with no crossing and no cusp that was not drawn.
                        solutions simple
                        solutions
                          solutions 50""", this::solutions),
                Command.of("solution|figure N", """
                        go to a figure that solutions listed
                          solution 2""", this::solution),
                Command.of("check", """
                        say what is free, redundant or in conflict
                          check""", none -> check()));
    }

    private void check() {
        Failure failure = explorer.failure();
        Diagnosis diagnosis = explorer.diagnosis();
        if (failure != null && diagnosis.solution().isSolved()) {
            shell.position.printFailure(failure);
            screen.print("another branch has a figure, and the rest is about that one");
        }
        screen.print(DiagnosisText.of(diagnosis, explorer.source()));
    }

    private void solutions(String text) {
        boolean simple = text.startsWith("simple");
        int limit = Math.min(
                MOST_LISTED,
                Arguments.count(simple ? text.substring("simple".length()).strip() : text, LISTED));
        Enumeration figures =
                simple ? Enumeration.of(explorer.solution()).simple() : Enumeration.of(explorer.solution());
        Count counted = simple ? figures.countWithin(SIMPLE_STEPS) : null;
        Tally tally = counted == null
                ? explorer.count()
                : new Tally(counted.number(), counted.certainty().isProved());
        screen.print(Line.of(Style.STRONG, tally.toString())
                .add(tally.figures().compareTo(BigInteger.ONE) > 0 ? ", the nearest first:" : ""));
        if (tally.figures().signum() == 0) {
            return;
        }
        listed = figures.nearest().limit(limit).list();
        Table table = new Table();
        for (int i = 0; i < listed.size(); i++) {
            Branch branch = listed.get(i).branch();
            List<Layer> changed = explorer.differences(branch);
            boolean present = changed.isEmpty() && !branch.isOutside();
            String how = branch.isOutside() ? "needs another construction" : "flips " + Phrases.names(changed);
            table.add(
                    Line.of(present ? Style.CURRENT : Style.RIVAL, (present ? "> " : "  ") + (i + 1)),
                    Line.of(present ? "this one" : how),
                    Line.of(Style.FAINT, Position.branch(branch).strip()));
        }
        table.print(screen);
    }

    private void solution(String text) {
        int number = Arguments.whole(text);
        if (number < 1 || number > listed.size()) {
            throw new Refusal(
                    listed.isEmpty()
                            ? "solutions lists the figures to choose from"
                            : "the list has figures 1 to " + listed.size());
        }
        Leaf leaf = listed.get(number - 1);
        Figure now = leaf.branch().isOutside()
                        || leaf.branch().size() == explorer.branch().size()
                ? explorer.solution().on(leaf.branch()).figure()
                : null;
        if (now == null
                || now.layout().width() != leaf.figure().layout().width()
                || !(now.distanceTo(leaf.figure()) <= Tolerance.SAME * now.size())) {
            throw new Refusal("the problem has changed since that list; solutions makes a new one");
        }
        BitSet frozen = explorer.breakpoints().frozenLayers();
        for (Layer layer : explorer.differences(leaf.branch())) {
            if (frozen.get(layer.index())) {
                throw Refusal.frozen(layer);
            }
        }
        explorer.goTo(leaf.branch());
        shell.position.printMoved();
    }
}
