package trammel.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the common commands on a small problem, so that the launcher learns which classes to archive. */
final class Rehearsal {
    static final String PROBLEM = """
            width = 40
            point a ~ (0, 0)
            point b ~ (41, 1)
            point c ~ (39, 22)
            point d ~ (31, 30)
            point o ~ (30, 21)
            point e ~ (2, 28)
            point f ~ (20, 1)
            segment base(a, b)
            segment side(b, c)
            segment stay(f, e)
            arc corner(o, c, d)
            coincident(a, origin)
            horizontal(base)
            length(base, width)
            angle(base, side, 90)
            length(side, width / 2)
            tangent(side, corner)
            radius(corner, 9)
            vertical(o, d)
            distance(a, e, 28)
            distance(d, e, 30)
            between(f, a, b)
            length(stay, 34)
            """;

    static final String IN_SPACE = """
            space 3
            distance(a, b, 3)
            distance(a, c, 4)
            distance(b, c, 5)
            distance(a, d, 12)
            distance(b, d, sqrt(153))
            distance(c, d, sqrt(160))
            distance(a, e, 13)
            distance(b, e, sqrt(160))
            distance(c, e, sqrt(153))
            distance(d, e, 5)
            point a
            point b
            point c
            point d
            point e
            """;

    static final List<String> COMMANDS =
            List.of("solve -", "solve - --json --set width=45", "plan - --layers", "check -", "enumerate -");

    private Rehearsal() {}

    public static void main(String[] args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        for (String command : COMMANDS) {
            var problem = new ByteArrayInputStream(PROBLEM.getBytes(StandardCharsets.UTF_8));
            Main.run(new Streams(problem, nowhere, nowhere), command.split(" ", -1));
        }
        Main.run(
                new Streams(new ByteArrayInputStream(IN_SPACE.getBytes(StandardCharsets.UTF_8)), nowhere, nowhere),
                "solve",
                "-",
                "--json");
        // Opening a file loads classes that reading a stream does not.
        Main.run(new Streams(System.in, nowhere, nowhere), "solve", System.getProperty("java.home") + "/release");
    }
}
