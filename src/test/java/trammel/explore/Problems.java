package trammel.explore;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import trammel.format.gcs.Source;

/** Small problems whose figures are known by hand. */
public final class Problems {
    /** The apex is at (3, 4) or (3, -4). */
    public static final String TRIANGLE = """
            # An isosceles triangle.
            left = 5 # the left side
            point a ~ (0, 0)
            point b ~ (6, 0.5)
            point c ~ (3, 3.5)
            fix(a, 0, 0)
            fix(b, 6, 0)
            distance(a, c, left)
            distance(b, c, 5)
            """;

    /** With c below the base, d cannot reach both c and e. With c above, d is at (0, 8) or (6, 8). */
    public static final String DEAD_END = TRIANGLE + """
            point e ~ (3, 12)
            point d ~ (6, 8)
            fix(e, 3, 12)
            distance(c, d, 5)
            distance(e, d, 5)
            """;

    /** A point on a circle of radius 5 around the origin. */
    public static final String CRANK = """
            r = 5
            point p ~ (3, 4)
            distance(origin, p, r)
            """;

    private Problems() {}

    /** A row of equilateral triangles of side 2, with a hinge for each. */
    public static String strip(int triangles) {
        StringBuilder text = new StringBuilder("# A strip.\nside = 2\n");
        for (int i = 0; i < triangles + 2; i++) {
            text.append("point p" + i + " ~ (" + i + ", " + (i % 2 == 0 ? "0" : "1.7") + ")\n");
        }
        text.append(
                "coincident(p0, origin)\ndx(p0, p2, side)\ndy(p0, p2, 0)\ndistance(p0, p1, side)\ndistance(p1, p2, side)\n");
        for (int i = 3; i < triangles + 2; i++) {
            text.append("distance(p" + (i - 2) + ", p" + i + ", side)\ndistance(p" + (i - 1) + ", p" + i + ", side)\n");
        }
        return text.toString();
    }

    public static Explorer open(String text) {
        return Explorer.open(Source.of("test.gcs", text), null);
    }

    public static Explorer open(Path file) throws IOException {
        return Explorer.open(Source.decode(file.toString(), Files.readAllBytes(file)), file);
    }

    /** Where the present branch has an object. */
    public static double[] at(Explorer explorer, String name) {
        return explorer.figure().of(explorer.problem().shape(name));
    }
}
