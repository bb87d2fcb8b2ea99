package trammel.console;

import java.util.List;
import trammel.explore.Breakpoint;
import trammel.explore.Breakpoints;
import trammel.explore.Explorer;
import trammel.explore.Refusal;

/** The commands for breakpoints, watches and frozen stretches. */
final class BreakCommands {
    private final Shell shell;
    private final Explorer explorer;
    private final Breakpoints breakpoints;
    private final Screen screen;

    BreakCommands(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.breakpoints = explorer.breakpoints();
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("break|b [WHERE]", """
                        stop at an object, a layer, a failure or a condition
                        A run stops with the layer still on offer. "failure" stops wherever a candidate is a dead \
                        end. A condition stops at the layer that makes it true. With no argument, it stops here.
                          break p7
                          break layer 12
                          break failure
                          break p3.y < 0""", this::add).completing(Command.NAMES, "failure", "layer"),
                Command.of("breaks|breakpoints|info", """
                        list the breakpoints, frozen stretches and watches
                          breaks""", none -> list()),
                Command.of("unbreak N|all", """
                        delete a breakpoint
                          unbreak 2
                          unbreak all""", this::delete).completing("all"),
                Command.of("watch|display EXPRESSION", """
                        show an object, a number or a condition after each move
                          watch p3
                          watch p3.y - p1.y""", text -> screen.print(shell.watches.add(text)))
                        .completing(Command.NAMES),
                Command.of("unwatch N|all", """
                        delete a watch
                          unwatch 1""", this::unwatch).completing("all"),
                Command.of("freeze [FROM TO]", """
                        hold the choices between two breakpoints, as one big step
                        The stretch runs from the first breakpoint up to the second. No command changes its choices \
                        until it is thawed. Give the breakpoints by number or by object; if there are only two, \
                        they need no naming.
                          freeze 1 2
                          freeze p3 p9""", this::freeze).completing(Command.NAMES),
                Command.of("thaw [FROM [TO]]", """
                        release a frozen stretch, or all of them
                          thaw
                          thaw 1 2""", this::thaw).completing(Command.NAMES));
    }

    private void add(String text) {
        String[] parts = Arguments.headAndRest(text);
        Breakpoint added;
        if (Watches.isCondition(text)) {
            added = breakpoints.when(text.replaceFirst("^(if|when)\\s+", ""));
        } else if (text.isEmpty()) {
            added = breakpoints.atLayer(explorer.cursor());
        } else if (Arguments.isWhole(text) || (parts[0].equals("layer") && !parts[1].isEmpty())) {
            added = breakpoints.atLayer(Arguments.whole(parts[1].isEmpty() ? text : parts[1]) - 1);
        } else if (text.matches("(on )?fail(ure)?") && explorer.problem().shape(text) == null) {
            added = breakpoints.atFailure();
        } else {
            added = breakpoints.atObject(text);
        }
        screen.print(describe(added));
    }

    private Line describe(Breakpoint breakpoint) {
        int layer = breakpoints.layerOf(breakpoint);
        String place = breakpoint.kind() == Breakpoint.Kind.FAILURE
                ? ""
                : layer < 0
                        ? " (no longer in the plan)"
                        : breakpoint.kind() == Breakpoint.Kind.LAYER
                                ? " (" + explorer.layers().get(layer).name() + ")"
                                : " (layer " + (layer + 1) + ")";
        return Line.of(Style.RIVAL, "breakpoint " + breakpoint.id())
                .add(", " + breakpoint)
                .add(Style.FAINT, place);
    }

    private void list() {
        if (breakpoints.list().isEmpty() && shell.watches.isEmpty()) {
            screen.print("there are no breakpoints and no watches");
        }
        breakpoints.list().forEach(breakpoint -> screen.print(describe(breakpoint)));
        breakpoints.stretches().forEach(stretch -> screen.print("frozen " + describe(stretch)));
        shell.watches.print(screen);
    }

    private static String describe(Breakpoints.Stretch stretch) {
        return "from breakpoint " + stretch.from().id() + " (" + stretch.from() + ") up to breakpoint "
                + stretch.to().id() + " (" + stretch.to() + ")";
    }

    private void delete(String text) {
        List<Breakpoint> doomed = text.equals("all") ? breakpoints.list() : List.of(find(text));
        int stretches = breakpoints.stretches().size();
        for (Breakpoint breakpoint : doomed) {
            breakpoints.delete(breakpoint.id());
            screen.print("deleted breakpoint " + breakpoint.id() + ", " + breakpoint);
        }
        if (breakpoints.stretches().size() < stretches) {
            screen.print("the stretch that ended there is thawed");
        }
    }

    private void unwatch(String text) {
        if (text.equals("all")) {
            shell.watches.clear();
        } else {
            shell.watches.delete(Arguments.whole(text));
        }
        screen.print(text.equals("all") ? "deleted all watches" : "deleted watch " + text);
    }

    private Breakpoint find(String word) {
        return Arguments.isWhole(word)
                ? breakpoints.get(Arguments.whole(word))
                : breakpoints.list().stream()
                        .filter(breakpoint -> breakpoint.subject().equals(word))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("there is no breakpoint at " + word));
    }

    private void freeze(String text) {
        List<String> words = Arguments.words(text);
        List<Breakpoint> ends = breakpoints.list().stream()
                .filter(end -> breakpoints.layerOf(end) >= 0)
                .toList();
        if (words.size() == 2) {
            // Both ends are looked up before either is made, so that a mistake leaves no breakpoint behind.
            List<Integer> layers = words.stream()
                    .map(word ->
                            Arguments.isWhole(word) ? breakpoints.layerOf(find(word)) : Arguments.layer(word, explorer))
                    .toList();
            if (layers.contains(-1) || layers.get(0).equals(layers.get(1))) {
                throw new Refusal("a stretch needs two breakpoints at different layers");
            }
            ends = words.stream()
                    .map(word -> Arguments.isWhole(word) ? find(word) : breakpoints.atObject(word))
                    .toList();
        } else if (!words.isEmpty() || ends.size() != 2) {
            throw shell.misuse("freeze");
        }
        screen.print("frozen "
                + describe(breakpoints.freeze(ends.get(0).id(), ends.get(1).id())));
    }

    private void thaw(String text) {
        List<Breakpoint> ends = text.equals("all")
                ? List.of()
                : Arguments.words(text).stream().map(this::find).toList();
        List<Breakpoints.Stretch> thawed = breakpoints.stretches().stream()
                .filter(stretch -> List.of(stretch.from(), stretch.to()).containsAll(ends))
                .toList();
        if (thawed.isEmpty()) {
            throw new Refusal("nothing is frozen" + (ends.isEmpty() ? "" : " there"));
        }
        for (Breakpoints.Stretch stretch : thawed) {
            breakpoints.thaw(stretch);
            screen.print("thawed " + describe(stretch));
        }
    }
}
