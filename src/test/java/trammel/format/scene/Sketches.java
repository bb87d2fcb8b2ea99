package trammel.format.scene;

import java.util.regex.Pattern;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.model.Problem;

/** Problems whose sketches are their figures, for the tests of pictures. */
public final class Sketches {
    private Sketches() {}

    public static Problem read(String text) {
        return GcsReader.read(Source.of("test.gcs", text));
    }

    public static SceneBuilder builder(String text) {
        Problem problem = read(text);
        return SceneBuilder.of(problem, problem.sketch());
    }

    /** A plate 60 by 40 with a rounded corner and a hole, scaled, with its corner {@code a} at (shift, shift). */
    public static String plate(double scale, double shift) {
        String text = """
                point a ~ (@0, @0)
                point b ~ (@60, @0)
                point c ~ (@60, @30)
                point d ~ (@50, @40)
                point o ~ (@50, @30)
                point e ~ (@0, @40)
                point h ~ (@25, @20)
                segment base(a, b)
                segment side(b, c)
                segment top(e, d)
                segment back(a, e)
                arc corner(o, c, d)
                circle hole(h) ~ $6
                construction segment spoke(h, o)
                width = $60
                length(base, width)
                radius(corner, $10)
                diameter(hole, $12)
                dx(a, h, $25)
                distance(base, top, $40)
                angle(base, back, 90)
                horizontal(base)
                parallel(base, top)
                perpendicular(base, side)
                tangent(side, corner)
                """;
        return Pattern.compile("([@$])(\\d+)")
                .matcher(text)
                .replaceAll(found -> Decimals.exact(Integer.parseInt(found.group(2)) * scale
                        + (found.group(1).equals("@") ? shift : 0)));
    }

    /** A problem's sketch with one number changed. */
    public static Figure moved(Problem problem, String field, double value) {
        double[] numbers = problem.sketch().numbers();
        numbers[problem.layout().indexOf(field)] = value;
        return new Figure(problem.layout(), numbers);
    }
}
