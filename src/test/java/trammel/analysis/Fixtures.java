package trammel.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import trammel.analysis.vary.Hold;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.solve.Solver;

/** Problems whose trees are known. */
public final class Fixtures {
    /** Anchors 10 apart, a bar of 3 and a bar of {@code reach}. */
    public static final String TWO_BARS = """
            reach = 9
            point a ~ (0, 0)
            point b ~ (10, 0)
            point c ~ (1.4, 2.6)
            fix(a)
            fix(b)
            distance(a, c, 3)
            distance(b, c, reach)
            """;

    private Fixtures() {}

    public static Solver compile(String text) {
        return Solver.compile(GcsReader.read(Source.of("test.gcs", text)));
    }

    public static Solver example(String name) {
        try {
            return compile(Files.readString(Path.of("plans", name + ".gcs")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Hold hold(Solver solver) {
        return Hold.sketch(solver, Map.of());
    }

    /** Equilateral triangles, each on the last one's side: two figures for each. */
    public static String strip(int triangles) {
        StringBuilder text = new StringBuilder("side = 100\n");
        for (int i = 0; i < triangles + 2; i++) {
            text.append("point p" + i + " ~ (" + 50 * i + ", " + 87 * (i % 2) + ")\n");
        }
        text.append("fix(p0)\ndx(p0, p1, side / 2)\ndy(p0, p1, side * sin(60))\n");
        for (int i = 2; i < triangles + 2; i++) {
            text.append("distance(p" + (i - 2) + ", p" + i + ", side)\ndistance(p" + (i - 1) + ", p" + i + ", side)\n");
        }
        return text.toString();
    }

    /** Apexes that all stand on the bar of {@link #TWO_BARS}, and are independent once that is placed. */
    public static String fan(int apexes) {
        StringBuilder text = new StringBuilder(TWO_BARS);
        for (int i = 0; i < apexes; i++) {
            text.append("point t" + i + " ~ (-4, 4)\n");
            text.append("distance(a, t" + i + ", " + (5 + i) + ")\ndistance(c, t" + i + ", " + (6 + i) + ")\n");
        }
        return text.toString();
    }
}
