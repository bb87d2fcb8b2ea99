package trammel.narrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trammel.model.Figure;
import trammel.model.PlacedCurves;
import trammel.model.Shape;
import trammel.model.Sort;

/** Reads sentences as a person would, and holds each thing that they state against a figure. It knows nothing of how they are made. */
public final class Reader {
    private static final String NUMBER = "(\\d[\\d.]*(?:e-?\\d+)?)",
            NAME = "(\\w+)",
            SIDE = "(left of|right of|above|below)";

    private final Figure figure;
    private final double slack;
    private final List<String> untrue = new ArrayList<>();
    private int checked;
    private String sentence = "";
    private String text = "";

    public Reader(Figure figure) {
        this.figure = figure;
        this.slack = 2e-5 * figure.size();
    }

    public List<String> untrue() {
        return untrue;
    }

    public int checked() {
        return checked;
    }

    public void read(String words) {
        sentence = words;
        String plain = words.replaceAll(" \\([a-z][^()]*\\)", "")
                .replaceAll("\\w+ = ", "")
                .replace("the origin", "origin")
                .replaceAll("the ([xy]) axis", "$1axis")
                .replaceAll("the centre of (?!the )(\\w+)(?=$| l| i| m| a|;)", "$1_c_")
                .replaceAll("the (line|stretch) from \\w+ to \\w+", "?");
        for (String clause : plain.matches("(so that|and) .*")
                ? plain.replaceFirst("(so that|and) ", "").split("; ", -1)
                : new String[] {plain}) {
            String[] parts = clause.split(" ", 2);
            text = parts[1].replaceAll(
                    "(\\w+) and (" + NUMBER + " " + SIDE + "|level with|straight \\w+) it\\b", "$1 and $2 $1");
            Shape subject = shape(parts[0]);
            if (subject != null && (subject.sort() == Sort.POINT || parts[0].endsWith("_c_"))) {
                readOfPoint(at(parts[0]));
            } else if (subject != null && subject.sort() == Sort.LINE) {
                readOfLine(at(parts[0]), subject);
            } else if (subject != null) {
                readOfCircle(at(parts[0]));
            }
        }
    }

    /** The words that tell a point's candidate from its rivals. */
    public void readResult(String name, String words) {
        sentence = name + ": " + words;
        text = words.replace("the origin", "origin");
        if (shape(name).sort() == Sort.POINT) {
            each("(?:^|, )" + SIDE + " " + NAME + "(?=$|,)", m -> way(at(name), at(m.group(2)), m.group(1)) > 0);
            each(
                    SIDE + " the line through " + NAME + " and " + NAME,
                    m -> way(at(name), foot(at(name), through(at(m.group(2)), at(m.group(3)))), m.group(1)) > 0);
        }
    }

    private void readOfPoint(double[] p) {
        each(
                "(?<![\\w.])" + NUMBER + " " + SIDE + " " + NAME,
                m -> near(way(p, foot(p, at(m.group(3))), m.group(2)), m.group(1)));
        each(
                "(?<![\\w.])" + NUMBER + " from " + NAME + "(?!\\w|, measured)",
                m -> near(gap(p, at(m.group(2))), m.group(1)));
        each(
                NUMBER + " from " + NAME + ", measured along " + NAME,
                m -> near(Math.abs(along(at(m.group(3)), p, at(m.group(2)))), m.group(1)));
        each("from " + NAME + ", " + SIDE + " it", m -> way(p, foot(p, at(m.group(1))), m.group(2)) > 0);
        each(
                "from " + NAME + ", (up|down) to the (left|right)",
                m -> way(p, at(m.group(1)), m.group(2).equals("up") ? "above" : "below") > 0
                        && way(p, at(m.group(1)), m.group(3) + " of") > 0);
        each("(?<!centred )\\bon " + NAME, m -> isOn(p, m.group(1)));
        each(", along " + NAME, m -> isOn(p, m.group(1)));
        each("level with " + NAME, m -> near(p[1] - at(m.group(1))[1], "0"));
        each(NAME + ", level with it", m -> near(p[1] - at(m.group(1))[1], "0"));
        each(NAME + ", on the same upright", m -> near(p[0] - at(m.group(1))[0], "0"));
        each(
                "straight " + SIDE + " " + NAME,
                m -> near(p[0] - at(m.group(2))[0], "0") && way(p, at(m.group(2)), m.group(1)) > 0);
        each("where " + NAME + " crosses " + NAME, m -> isOn(p, m.group(1)) && isOn(p, m.group(2)));
        each(
                "where " + NAME + " touches " + NAME + "(?=$|,)",
                m -> isOn(p, m.group(1)) && isOn(p, m.group(2)) && touch(at(m.group(1)), at(m.group(2))));
        each(
                "as far from " + NAME + " as from " + NAME,
                m -> near(gap(p, at(m.group(1))) - gap(p, at(m.group(2))), "0"));
        each("midpoint of " + NAME + " and " + NAME, m -> near(gap(p, middle(at(m.group(1)), at(m.group(2)))), "0"));
        each(
                "mirror image of " + NAME + " (?:in|through) " + NAME,
                m -> near(gap(middle(p, at(m.group(1))), foot(p, at(m.group(2)))), "0"));
        each("circle through " + NAME + ", " + NAME + " and " + NAME, m -> IntStream.of(2, 3)
                .allMatch(i -> near(gap(p, at(m.group(i))) - gap(p, at(m.group(1))), "0")));
        each(
                NUMBER + " wide and " + NUMBER + " high, centred on " + NAME + ": the (upper|lower) (left|right) one",
                m -> near(2 * way(p, at(m.group(3)), m.group(5) + " of"), m.group(1))
                        && near(
                                2 * way(p, at(m.group(3)), m.group(4).equals("upper") ? "above" : "below"),
                                m.group(2)));
        each(
                "next corner of the [\\w -]+ in " + NAME + ", (counter-)?clockwise from " + NAME,
                m -> isOn(p, m.group(1))
                        && (left(through(at(m.group(1)), at(m.group(3))), p) > 0) == (m.group(2) != null));
    }

    private void readOfLine(double[] line, Shape shape) {
        each("(?:the |^is )level(?! with)", m -> Math.abs(line[3]) < 1e-5);
        each("(?:the |^is )upright", m -> Math.abs(line[2]) < 1e-5);
        each("line through " + NAME, m -> near(gap(at(m.group(1)), line), "0"));
        each("parallel to " + NAME, m -> Math.abs(turn(at(m.group(1)), line)) < 1e-3);
        each("square to " + NAME + "(?!\\w| at)", m -> Math.abs(Math.abs(turn(at(m.group(1)), line)) - 90) < 1e-3);
        each(
                "turned " + NUMBER + "° (counter-)?clockwise from " + NAME,
                m -> Math.abs(Math.IEEEremainder(
                                turn(at(m.group(3)), line)
                                        - Double.parseDouble(m.group(1)) * (m.group(2) != null ? 1 : -1),
                                180))
                        < 1e-3);
        each(
                "(rising|falling) at " + NUMBER + "°",
                m -> Math.abs(turn(at("xaxis"), line)
                                - Double.parseDouble(m.group(2)) * (m.group(1).equals("rising") ? 1 : -1))
                        < 1e-3);
        each(
                "(?:tangent to|touches) " + NAME,
                m -> shape(m.group(1)).sort() == Sort.CURVE
                        ? grazes(line, shape(m.group(1)))
                        : (at(m.group(1)).length == 4 || touch(line, at(m.group(1)))));
        each(
                "tangent from " + NAME + " to " + NAME + ", passing " + SIDE,
                m -> near(gap(at(m.group(1)), line), "0")
                        && touch(line, at(m.group(2)))
                        && way(foot(at(m.group(2)), line), at(m.group(2)), m.group(3)) > 0);
        each(
                "common tangent of " + NAME + " and " + NAME + ", passing " + SIDE,
                m -> touch(line, at(m.group(1)))
                        && touch(line, at(m.group(2)))
                        && way(foot(at(m.group(1)), line), at(m.group(1)), m.group(3)) > 0);
        each("^is " + NUMBER + " long", m -> near(figure.evaluate(shape.span().length()), m.group(1)));
    }

    private void readOfCircle(double[] circle) {
        each("radius " + NUMBER, m -> near(circle[2], m.group(1)));
        each("around " + NAME, m -> near(gap(Arrays.copyOf(circle, 2), at(m.group(1))), "0"));
    }

    /** A statement whose object is no name of the figure, such as "it", is passed over. */
    private void each(String pattern, Predicate<Matcher> holds) {
        for (Matcher m = Pattern.compile(pattern).matcher(text); m.find(); ) {
            try {
                if (!holds.test(m)) {
                    untrue.add("\"" + m.group() + "\" in: " + sentence);
                }
                checked++;
            } catch (NoSuchElementException unnamed) {
                // Nothing can be checked of it.

            }
        }
    }

    private Shape shape(String name) {
        return figure.layout().shape(name.replaceFirst("_c_$", ""));
    }

    private double[] at(String name) {
        double[] numbers = figure.of(Optional.ofNullable(shape(name)).orElseThrow());
        return name.endsWith("_c_") ? Arrays.copyOf(numbers, 2) : numbers;
    }

    private boolean near(double value, String stated) {
        return Math.abs(value - Double.parseDouble(stated)) <= slack + 1e-5 * Math.abs(value);
    }

    private boolean isOn(double[] p, String curve) {
        return near(gap(p, at(curve)), "0");
    }

    /** Whether a line passes through a place of a conic or a spline where the curve's offset from it turns. */
    private boolean grazes(double[] line, Shape curve) {
        return PlacedCurves.of(curve, figure).stream().anyMatch(placed -> {
            double[] breaks = placed.breaks();
            double[] off = IntStream.rangeClosed(-1, 4001)
                    .mapToDouble(
                            i -> left(line, placed.at(breaks[0] + (breaks[breaks.length - 1] - breaks[0]) * i / 4000)))
                    .toArray();
            return IntStream.range(1, off.length - 1)
                    .anyMatch(i -> (off[i] - off[i - 1]) * (off[i + 1] - off[i]) <= 0 && near(off[i], "0"));
        });
    }

    private boolean touch(double[] a, double[] b) {
        double[] circle = a.length == 3 ? a : b, other = a.length == 3 ? b : a;
        return near(gap(Arrays.copyOf(circle, 2), other) - circle[2], "0")
                || (other.length == 3 && near(Math.hypot(a[0] - b[0], a[1] - b[1]) - Math.abs(a[2] - b[2]), "0"));
    }

    /** From a position to a point, a line or a rim. */
    private double gap(double[] p, double[] to) {
        if (figure.layout().isSpatial()) {
            return Math.hypot(Math.hypot(p[0] - to[0], p[1] - to[1]), p[2] - to[2]);
        }
        return Math.abs(
                to.length == 4 ? left(to, p) : Math.hypot(p[0] - to[0], p[1] - to[1]) - (to.length == 3 ? to[2] : 0));
    }

    private static double left(double[] line, double[] p) {
        return line[2] * (p[1] - line[1]) - line[3] * (p[0] - line[0]);
    }

    private static double along(double[] line, double[] p, double[] q) {
        return line[2] * (p[0] - q[0]) + line[3] * (p[1] - q[1]);
    }

    private static double[] foot(double[] p, double[] on) {
        return on.length != 4 ? on : new double[] {p[0] + on[3] * left(on, p), p[1] - on[2] * left(on, p)};
    }

    private static double[] middle(double[] a, double[] b) {
        return new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
    }

    private static double[] through(double[] a, double[] b) {
        double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
        return new double[] {a[0], a[1], (b[0] - a[0]) / length, (b[1] - a[1]) / length};
    }

    private static double way(double[] p, double[] from, String side) {
        return switch (side) {
            case "right of" -> p[0] - from[0];
            case "left of" -> from[0] - p[0];
            case "above" -> p[1] - from[1];
            default -> from[1] - p[1];
        };
    }

    private static double turn(double[] from, double[] to) {
        return Math.IEEEremainder(Math.toDegrees(Math.atan2(to[3], to[2]) - Math.atan2(from[3], from[2])), 180);
    }
}
