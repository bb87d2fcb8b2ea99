package trammel.analysis.shape;

import java.util.List;
import java.util.Random;

/** A random sketch of edges, cranks, arcs, circles and fillets that all move with the dimension t, drawn at t = 0. */
final class MovingParts {
    private final Random random;
    private final StringBuilder text = new StringBuilder("t = 0\n");
    private int names;

    private MovingParts(long seed) {
        random = new Random(seed * 7919);
    }

    static String of(long seed) {
        MovingParts parts = new MovingParts(seed);
        List<Runnable> kinds = List.of(parts::edge, parts::crank, parts::arc, parts::circle, parts::fillet);
        for (int i = 0; i < 4; i++) {
            kinds.get(parts.random.nextInt(kinds.size())).run();
        }
        return parts.text.toString();
    }

    /** Its ends move along one line, and may pass each other. */
    private void edge() {
        double x = within(30), y = within(30), length = random.nextDouble(3, 15), heading = within(180);
        String a = point(x, y), b = point(x + length * cos(heading), y + length * sin(heading));
        String reach = moving(length, 30);
        line("segment s%s(%s, %s)\nfix(%s)", b, a, b, a);
        line("dx(%s, %s, %s * cos(%s))\ndy(%s, %s, %s * sin(%s))", a, b, reach, heading, a, b, reach, heading);
    }

    /** It may turn a long way, and is never reversed. */
    private void crank() {
        double x = within(30), y = within(30), length = random.nextDouble(3, 15);
        spoke("", point(x, y), x, y, length, within(180), true);
    }

    private void arc() {
        double x = within(30), y = within(30), radius = random.nextDouble(3, 12), start = within(180);
        String hub = point(x, y);
        String from = spoke("construction ", hub, x, y, radius, start, true),
                to = spoke("construction ", hub, x, y, radius, start + random.nextDouble(20, 340), false);
        line("arc k%s(%s, %s, %s)", hub, hub, from, to);
    }

    private String spoke(String mark, String hub, double x, double y, double length, double heading, boolean first) {
        String tip = point(x + length * cos(heading), y + length * sin(heading));
        line("%ssegment s%s(%s, %s)\nangle(xaxis, s%s, %s)", mark, tip, hub, tip, tip, moving(heading, 400));
        if (first) {
            line("fix(%s)\nlength(s%s, %s)", hub, tip, length);
        }
        return tip;
    }

    private void circle() {
        double x = within(30), y = within(30), radius = random.nextDouble(3, 10);
        String hub = point(x, y);
        line("circle c%s(%s) ~ %s\nfix(%s, %s, %s)", hub, hub, radius, hub, moving(x, 30), moving(y, 30));
        line("radius(c%s, %s * exp(t))", hub, radius);
    }

    /** A rounded corner that outgrows its sides. */
    private void fillet() {
        double x = within(30), y = within(30), radius = random.nextDouble(2, 4);
        String foot = point(x, y - random.nextDouble(5, 15)),
                start = point(x, y - radius),
                hub = point(x - radius, y - radius),
                end = point(x - radius, y),
                far = point(x - random.nextDouble(5, 15), y);
        line(
                "segment u%s(%s, %s)\narc k%s(%s, %s, %s)\nsegment v%s(%s, %s)",
                hub, foot, start, hub, hub, start, end, hub, end, far);
        line("fix(%s)\nfix(%s)\nvertical(u%s)\nhorizontal(v%s)", foot, far, hub, hub);
        line("tangent(u%s, k%s, %s)\ntangent(v%s, k%s, %s)", hub, hub, start, hub, hub, end);
        line("radius(k%s, %s * exp(%s * t))", hub, radius, within(2));
    }

    private String moving(double start, double most) {
        return "(" + start + " + " + within(most) + " * t)";
    }

    private String point(double x, double y) {
        line("point p%s ~ (%s, %s)", names, x, y);
        return "p" + names++;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void line(String form, Object... values) {
        text.append(form.formatted(values)).append('\n');
    }

    private double within(double most) {
        return random.nextDouble(-most, most);
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    private static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }
}
