package trammel.console;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.explore.Breakpoint;
import trammel.explore.Explorer;

/** The commands that move the cursor along the present branch. */
final class MoveCommands {
    private final Shell shell;
    private final Explorer explorer;

    MoveCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
    }

    List<Command> all() {
        return List.of(
                Command.of("step|s [N]", """
                        settle the candidate on offer, and go to the next layer
                        A layer is one object of the figure, after its hidden helpers. Other names for a point are \
                        passed together with it, and so is a frozen stretch.
                          step
                          step 5""", this::step).repeated(),
                Command.of("next|n", """
                        go on to the next real choice
                        It stops at the next layer where more than one candidate can be entered, or at a breakpoint \
                        before that.
                          next""", none -> run(explorer::next)).repeated(),
                Command.of("continue|c|run", """
                        go on to the next breakpoint, or to the end
                        Each layer on the way keeps the choice that it has: the sketch's, unless you changed it.
                          continue""", none -> run(explorer::resume)).repeated(),
                Command.of("finish|f", """
                        go to the end of the branch, past all breakpoints
                          finish""", none -> move(explorer::finish)),
                Command.of("back [N]", """
                        go back one step, and keep the choices
                          back
                          back 3""", this::back).repeated(),
                Command.of("goto NAME|LAYER", """
                        go straight to a layer, and keep the choices
                          goto p7
                          goto 12""", this::goTo).completing(Command.NAMES),
                Command.of("restart", """
                        go to the first layer, and back to the sketch's choices
                        Dimensions, statements, breakpoints and frozen choices stay.
                          restart""", none -> move(explorer::restart)),
                Command.of("undo|u", """
                        take back the last move or edit
                          undo""", none -> travel(explorer::undo)).repeated(),
                Command.of("redo", """
                        make again what undo took back
                          redo""", none -> travel(explorer::redo)).repeated());
    }

    private void move(Runnable move) {
        move.run();
        shell.position.printMoved();
    }

    private void step(String count) {
        int steps = Arguments.count(count, 1);
        if (!saysFinished()) {
            move(() -> explorer.step(steps));
        }
    }

    private void back(String count) {
        move(() -> explorer.back(Arguments.count(count, 1)));
    }

    private void run(Supplier<@Nullable Breakpoint> run) {
        if (!saysFinished()) {
            Breakpoint hit = run.get();
            shell.pictures.showIfFollowing();
            if (hit != null) {
                shell.screen.print(
                        Line.of(Style.RIVAL, "breakpoint " + hit.id()).add(", " + hit));
            }
            shell.position.print();
        }
    }

    private boolean saysFinished() {
        if (explorer.isFinished()) {
            shell.screen.print("the figure is finished; back or restart goes through it again");
        }
        return explorer.isFinished();
    }

    private void goTo(String where) {
        int layer = Arguments.layer(where, explorer);
        move(() -> explorer.goTo(layer));
    }

    /** Undoes or redoes, and shows the lines of the text that this changes. */
    private void travel(Runnable travel) {
        String before = explorer.source().text();
        travel.run();
        String after = explorer.source().text();
        if (!before.equals(after)) {
            printMissing(before, after, Style.BAD, "- ");
            printMissing(after, before, Style.GOOD, "+ ");
        }
        shell.position.printMoved();
    }

    private void printMissing(String text, String other, Style style, String sign) {
        Set<String> kept = other.lines().collect(Collectors.toSet());
        text.lines()
                .filter(line -> !kept.contains(line))
                .forEach(line -> shell.screen.print(Line.of(style, sign + line)));
    }
}
