package trammel.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import trammel.explore.Explorer;
import trammel.explore.Problems;

class CommandFuzzTest {
    private static final List<String> PROBLEMS = List.of(
            "",
            Problems.TRIANGLE,
            Problems.DEAD_END,
            Problems.CRANK,
            Problems.strip(4),
            "k = 1\nequation(k = 2)\n",
            Problems.TRIANGLE
                    + "line l\non(c, l)\ncircle k(c) ~ 2\narc m(c, a, b)\nsegment s(a, c)\nunknown t ~ 1\nequation(t^2 = left)\n");
    private static final List<String> WORDS = List.of(
            "a",
            "b",
            "c",
            "d",
            "p",
            "p1",
            "p3",
            "p5",
            "l",
            "k",
            "m",
            "s",
            "t",
            "left",
            "side",
            "r",
            "origin",
            "xaxis",
            "c.y",
            "0",
            "1",
            "2",
            "3",
            "1",
            "2",
            "-1",
            "99",
            "1e308",
            "1e-300",
            "99999999999",
            "0/0",
            "=",
            "<",
            ",",
            "(",
            ")",
            "all",
            "more",
            "on",
            "off",
            "near",
            "line",
            "layer",
            "failure",
            "break",
            "watch",
            "c.y < 0",
            "#",
            "\u001b[0m",
            "é",
            "'",
            "\\",
            "%s",
            "{0}");
    private static final List<String> LINES = List.of(
            "point q ~ (1, 1)",
            "point z",
            "line w",
            "circle o ~ (0, 0) 2",
            "segment u(a, b)",
            "distance(a, q, 2)",
            "on(q, w)",
            "coincident(a, b)",
            "horizontal(a, c)",
            "leftof(c, a, b)",
            "pick(c, 2)",
            "left = 0",
            "left = 20",
            "left = -3",
            "left = 5",
            "side = 0",
            "r = 1e300",
            "set left = left + 1",
            "j = 2 * left",
            "set left = j",
            "flip c",
            "flip p3",
            "move c 3 -4",
            "move p 1e308 0",
            "move l 1 1",
            "move k 2 2",
            "move s 0 0",
            "sweep left 0 12 7",
            "sweep r -1 1 3 p",
            "range left",
            "freeze p1 p4",
            "break c",
            "delete c",
            "delete line 7",
            "next",
            "undo",
            "undo",
            "show",
            "solutions");

    /** A longer run: {@code -Dfuzz.rounds=5000}. */
    @Test
    void noLineBreaksTheConsoleAndAFailedOneChangesNothing() {
        for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 42); seed++) {
            Random random = new Random(seed);
            Desk desk = new Desk(PROBLEMS.get(seed % PROBLEMS.size()));
            Explorer explorer = desk.shell.explorer;
            List<String> commands = new ArrayList<>(desk.shell.commandNames());
            // These would write wherever the random words lead.
            commands.removeAll(List.of("save", "export"));
            List<String> typed = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                String line = line(random, commands);
                typed.add(line);
                List<Object> before = state(explorer);
                String trouble = desk.shell.run(line);
                if (trouble != null) {
                    assertThat(trouble).as("seed %d: %s", seed, typed).doesNotContain(Troubles.OWN_FAULT, "Exception");
                    assertThat(state(explorer))
                            .as("seed %d: %s: %s", seed, typed, trouble)
                            .isEqualTo(before);
                }
                assertThat(desk.shell.prompt()).startsWith("(");
            }
        }
    }

    private static String line(Random random, List<String> commands) {
        if (random.nextInt(3) == 0) {
            return pick(random, LINES);
        }
        StringBuilder line = new StringBuilder(pick(random, random.nextInt(12) == 0 ? WORDS : commands));
        for (int words = random.nextInt(8) == 0 ? random.nextInt(5) : random.nextInt(2); words > 0; words--) {
            line.append(' ').append(pick(random, WORDS));
        }
        return line.toString();
    }

    private static String pick(Random random, List<String> from) {
        return from.get(random.nextInt(from.size()));
    }

    private static List<Object> state(Explorer explorer) {
        return List.of(
                explorer.source().text(),
                explorer.branch(),
                explorer.cursor(),
                explorer.breakpoints().list());
    }
}
