package trammel.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.Circle;
import trammel.Figure;
import trammel.Line;
import trammel.Point;
import trammel.claims.Item.Kind;

/** A problem with one figure that is known. It writes itself out, and judges the figures that the solver gives. */
@SuppressWarnings("ArrayRecordComponent") // Problems are never compared.
record PlantedProblem(long seed, List<Item> items, List<Fact> stated, double[] planted) {
    /** Figures are the same, and a constraint is unbroken, within this fraction of the size. */
    static final double SAME = 1e-4;

    enum Drawing {
        EXACT(0),
        ROUGH(0.3),
        FAR_OFF(8),
        NONE(0);

        private final double error;

        Drawing(double error) {
            this.error = error;
        }
    }

    /** Declarations, then constraints, then dimensions. Deleted constraints stay as comments, to keep line numbers. */
    String text(Drawing drawing, List<Integer> deletedLines) {
        Random random = new Random(31 * seed + drawing.name().hashCode());
        List<String> lines = new ArrayList<>();
        for (Item item : items) {
            String parts = item.parts().stream().map(Item::name).collect(Collectors.joining(", ", "(", ")"));
            lines.add(item.kind().name().toLowerCase(Locale.ROOT) + " " + item.name()
                    + (item.parts().isEmpty() ? "" : parts)
                    + (drawing == Drawing.NONE ? "" : sketch(item, drawing.error, random)));
        }
        List<String> dimensions = new ArrayList<>();
        for (Fact fact : stated) {
            String name = "k" + dimensions.size();
            lines.add((deletedLines.contains(lines.size() + 1) ? "# " : "") + fact.text(name));
            fact.value().ifPresent(value -> dimensions.add(name + " = " + value));
        }
        lines.addAll(dimensions);
        return String.join("\n", lines) + "\n";
    }

    private String sketch(Item item, double error, Random random) {
        Vec at = item.at(planted).plus(slip(error, random));
        return switch (item.kind()) {
            case POINT -> " ~ " + at;
            case LINE ->
                " ~ " + at + " " + at.plus(item.direction(planted).times(4)).plus(slip(error, random));
            case CIRCLE ->
                " ~ " + (item.parts().isEmpty() ? at + " " : "")
                        + Math.abs(item.size(planted) + slip(error, random).x());
            case SEGMENT, ARC -> "";
        };
    }

    private static Vec slip(double error, Random random) {
        return new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(error);
    }

    /** The stated constraints and those that the declarations imply. */
    List<Fact> facts() {
        return Stream.concat(Survey.implied(items).stream(), stated.stream()).toList();
    }

    double[] coordinates(Figure figure) {
        double[] x = new double[planted.length];
        for (Item item : items) {
            double[] own = {};
            if (item.kind() == Kind.POINT) {
                Point p = figure.point(item.name());
                own = new double[] {p.x(), p.y()};
            } else if (item.kind() == Kind.LINE) {
                Line l = figure.line(item.name());
                own = new double[] {Math.atan2(l.dy(), l.dx()), l.dx() * l.y() - l.dy() * l.x()};
            } else if (item.kind() == Kind.CIRCLE) {
                Circle c = figure.circle(item.name());
                own = item.parts().isEmpty() ? new double[] {c.radius(), c.x(), c.y()} : new double[] {c.radius()};
            }
            System.arraycopy(own, 0, x, item.slot(), own.length);
        }
        return x;
    }

    /**
     * The figure with its endless lines pointing so that all constraints hold, to a fraction of the size; empty if no
     * way of pointing them does.
     */
    Optional<double[]> oriented(double[] x, double tolerance) {
        List<double[]> senses = new ArrayList<>(List.of(x));
        for (Item item : items) {
            if (item.kind() == Kind.LINE) {
                for (double[] sense : List.copyOf(senses)) {
                    double[] reversed = sense.clone();
                    reversed[item.slot()] += Math.PI;
                    reversed[item.slot() + 1] *= -1;
                    senses.add(reversed);
                }
            }
        }
        List<Fact> facts = facts();
        double allowed = tolerance * size(x);
        return senses.stream()
                .filter(sense -> shortest(sense) > 0 && facts.stream().allMatch(fact -> fact.miss(sense) <= allowed))
                .findFirst();
    }

    /** The least length of a segment or radius of a circle. */
    double shortest(double[] x) {
        return items.stream()
                .filter(item -> item.isRound() || item.kind() == Kind.SEGMENT)
                .mapToDouble(item -> item.size(x))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How far the objects of two figures are apart, as sets of points and as a fraction of the size. */
    double distance(double[] x, double[] y) {
        double size = Math.max(size(x), size(y));
        double most = 0;
        for (Item item : items) {
            most = Math.max(most, item.at(x).distanceTo(item.at(y)) / size);
            if (item.isRound()) {
                most = Math.max(most, Math.abs(item.size(x) - item.size(y)) / size);
            } else if (item.kind() == Kind.LINE) {
                most = Math.max(most, Math.abs(item.direction(x).cross(item.direction(y))));
            }
        }
        return most;
    }

    /** The side of a square about the origin that holds the coordinates, and at least that of the grid. */
    static double size(double[] x) {
        return 2 * Arrays.stream(x).map(Math::abs).reduce(3, Math::max);
    }
}
