package trammel.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trammel.algebra.expr.ExprText;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Problem;
import trammel.model.Shape;

/** Turns clicks into statements. Each object drawn is one edit, with the points that it needs. */
public final class Pencil {
    /**
     * A click.
     *
     * @param on the point that it reuses, or the curve that its new point must lie on; empty for bare paper
     */
    public record Spot(double x, double y, String on) {}

    /** More than a hand can mean. */
    private static final int DRAWN_DIGITS = 4;

    private final Explorer explorer;
    private final Problem problem;
    private final List<String> statements = new ArrayList<>();
    private final List<String> incidences = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    Pencil(Explorer explorer) {
        this.explorer = explorer;
        this.problem = explorer.problem();
    }

    public static void point(Explorer explorer, Spot spot) {
        Pencil pencil = new Pencil(explorer);
        String name = pencil.pointAt(spot);
        if (pencil.statements.isEmpty()) {
            throw new Refusal(name + " is there already");
        }
        pencil.commit();
    }

    public static void segment(Explorer explorer, Spot from, Spot to) {
        requireApart(from, to);
        Pencil pencil = new Pencil(explorer);
        String ends = pencil.pointAt(from) + ", " + pencil.pointAt(to);
        pencil.write("segment " + pencil.freshName("s") + "(" + ends + ")");
        pencil.commit();
    }

    /** A circle whose rim is clicked on a point goes through that point. */
    public static void circle(Explorer explorer, Spot centre, Spot rim) {
        requireApart(centre, rim);
        Pencil pencil = new Pencil(explorer);
        String name = pencil.freshName("c");
        pencil.write("circle " + name + "(" + pencil.pointAt(centre) + ") ~ "
                + ExprText.rounded(gap(centre, rim), DRAWN_DIGITS));
        if (pencil.isPoint(rim)) {
            pencil.incidences.add("on(" + rim.on() + ", " + name + ")");
        }
        pencil.commit();
    }

    /** A new end point is drawn on the rim, in the direction of its click. */
    public static void arc(Explorer explorer, Spot centre, Spot start, Spot end, boolean clockwise) {
        requireApart(centre, start);
        requireApart(centre, end);
        requireApart(start, end);
        Pencil pencil = new Pencil(explorer);
        double stretch = gap(centre, start) / gap(centre, end);
        String middle = pencil.pointAt(centre);
        String first = pencil.pointAt(start);
        String last = pencil.pointAt(new Spot(
                centre.x() + tidy(stretch * (end.x() - centre.x())),
                centre.y() + tidy(stretch * (end.y() - centre.y())),
                end.on()));
        String ends = clockwise ? last + ", " + first : first + ", " + last;
        pencil.write("arc " + pencil.freshName("k") + "(" + middle + ", " + ends + ")");
        pencil.commit();
    }

    private static double tidy(double offset) {
        return Double.parseDouble(ExprText.rounded(offset, DRAWN_DIGITS));
    }

    private static double gap(Spot one, Spot other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }

    private static void requireApart(Spot one, Spot other) {
        if (gap(one, other) == 0) {
            throw new Refusal("these two clicks must be in different places");
        }
    }

    private boolean isPoint(Spot spot) {
        return !spot.on().isEmpty() && shape(problem, spot.on()).kind() == Shape.Kind.POINT;
    }

    static Shape shape(Problem problem, String name) {
        Shape shape = problem.shape(name);
        if (shape == null) {
            throw new Refusal("there is no object named " + name);
        }
        return shape;
    }

    private String pointAt(Spot spot) {
        if (isPoint(spot)) {
            return spot.on();
        }
        String name = freshName("p");
        write("point " + name + " ~ (" + ExprText.rounded(spot.x(), 13) + ", " + ExprText.rounded(spot.y(), 13) + ")");
        if (!spot.on().isEmpty()) {
            incidences.add("on(" + name + ", " + spot.on() + ")");
        }
        return name;
    }

    /** The prefix with the lowest number that is no name yet. */
    String freshName(String prefix) {
        for (int number = 1; ; number++) {
            String name = prefix + number;
            boolean used = problem.shape(name) != null
                    || problem.layout().has(name)
                    || problem.definitions().stream()
                            .anyMatch(step -> step.names().contains(name));
            if (!used && taken.add(name)) {
                return name;
            }
        }
    }

    void write(String statement) {
        statements.add(statement);
    }

    void commit() {
        statements.addAll(incidences);
        Source source = explorer.source();
        for (String statement : statements) {
            source = SourceEdits.append(source, statement);
        }
        explorer.replaceText(source.text());
    }
}
