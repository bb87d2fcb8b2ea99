package trammel.format.gcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.algebra.expr.ExprText;
import trammel.geometry.Tolerance;

/** Puts a {@code .nmr} file into the language. Each distance stays on its line, so that answers cite the file's own lines. */
public final class DistanceList {
    private static final Pattern WORD = Pattern.compile("\\S+"),
            INDEX = Pattern.compile("\\d{1,9}"),
            NUMBER = Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"),
            ATOM = Pattern.compile("\\p{Alpha}[\\w']*");
    private static final List<String> FIELDS = List.of(
            "the number of the first point",
            "the number of the second point",
            "the lower bound of their distance",
            "the upper bound of their distance");

    private final Source source;
    private final Faults faults;
    private final StringBuilder text = new StringBuilder();
    /** With what the file calls each, or nothing. */
    private final Map<Integer, String> points = new TreeMap<>();

    private int firstLine;
    private double width;

    private DistanceList(Source source) {
        this.source = source;
        this.faults = new Faults(source);
    }

    /**
     * The same problem in the language.
     *
     * @throws GcsException with the place and the cause of each malformed line */
    public static Source translate(Source source) {
        DistanceList list = new DistanceList(source);
        for (int line = 1; line <= source.lineCount(); line++) {
            list.read(line);
            list.text.append('\n');
        }
        list.faults.throwIfAny();
        if (list.points.isEmpty()) {
            throw GcsException.ofFile(source.name(), "the file has no distance");
        }
        list.text
                .append("space 3\n")
                .append(list.width > 0 ? "tolerance " + ExprText.rounded(list.width / 2, 12) + "\n" : "");
        list.points.forEach((number, atom) ->
                list.text.append("point p").append(number).append(atom).append('\n'));
        return Source.of(source.name(), list.text.toString());
    }

    private void read(int line) {
        List<MatchResult> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(source.line(line));
                words.size() < 6 && word.find() && !word.group().startsWith("#"); ) {
            words.add(word.toMatchResult());
        }
        if (words.isEmpty() || !isWellFormed(line, words)) {
            return;
        }
        int from = Integer.parseInt(words.get(0).group()),
                to = Integer.parseInt(words.get(1).group());
        double lower = Double.parseDouble(words.get(2).group()),
                upper = Double.parseDouble(words.get(3).group());
        double span = upper - lower <= Tolerance.SAME * upper ? 0 : upper - lower;
        if (firstLine == 0) {
            firstLine = line;
            width = span;
        }
        int at = source.start(line);
        if (from == to) {
            faults.add(at + words.get(1).start(), "a distance needs two different points");
        } else if (upper > Format.MAX_MAGNITUDE || upper < lower) {
            faults.add(
                    at + words.get(3).start(),
                    upper < lower ? "the upper bound is less than the lower" : Format.TOO_LARGE_A_NUMBER);
        } else if (Math.abs(span - width) > Tolerance.SAME * upper) {
            faults.add(
                    at + words.get(3).start(),
                    "these bounds are " + ExprText.rounded(span) + " apart, and those of line " + firstLine + " are "
                            + ExprText.rounded(width)
                            + "; all distances share one tolerance, so their bounds must be equally far apart");
        }
        text.append("distance(p")
                .append(from)
                .append(", p")
                .append(to)
                .append(", ")
                .append(span == 0 ? words.get(2).group().replace("+", "") : ExprText.rounded((lower + upper) / 2, 15))
                .append(')');
        boolean named = words.size() == 6
                && ATOM.matcher(words.get(4).group()).matches()
                && ATOM.matcher(words.get(5).group()).matches();
        points.putIfAbsent(from, named ? "  # atom " + words.get(4).group() : "");
        points.putIfAbsent(to, named ? "  # atom " + words.get(5).group() : "");
    }

    private boolean isWellFormed(int line, List<MatchResult> words) {
        for (int i = 0; i < FIELDS.size(); i++) {
            if (i == words.size()) {
                faults.add(
                        source.start(line) + words.get(i - 1).end(),
                        "expected " + FIELDS.get(i) + "; a line reads 'i j lower upper'");
                return false;
            }
            if (!(i < 2 ? INDEX : NUMBER).matcher(words.get(i).group()).matches()) {
                faults.add(
                        source.start(line) + words.get(i).start(),
                        "expected " + FIELDS.get(i) + (i < 2 ? ", a whole number" : ", a number that is not negative"));
                return false;
            }
        }
        return true;
    }
}
