package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.model.Verdict;
import trammel.plan.Plan;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/** The figures met so far, for plans in which two branches can give the same one. Its memory grows with them. */
public final class Seen {
    /** Why a search ends when its memory {@link #isFull()}. */
    public static final Certainty FULL = Certainty.unproved(
            Doubt.MEMORY, "this plan can give a figure twice, and memory cannot hold more to compare with");

    /** Among more figures than this, looking for the blurred copies of each would take too long. */
    private static final int MOST_BLURRED = 2000;

    private static final int BYTES_PER_ENTRY = 140;

    private final long room = Runtime.getRuntime().maxMemory() / 2;
    private long bytes;
    private final boolean displaced;
    private boolean rough;
    private final Problem problem;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Met(Figure figure, double[] canonical, double size) {}

    private final NavigableMap<Double, List<Met>> byKey = new TreeMap<>();
    private int count;

    /** With {@code displaced}, a turned or shifted copy of a figure is the same figure. */
    private Seen(Problem problem, boolean displaced) {
        this.problem = problem;
        this.displaced = displaced;
    }

    /** For the figures of one plan. */
    public static Seen of(Plan plan) {
        return new Seen(plan.problem(), plan.facts().repeats() == Plan.Repeats.DISPLACED);
    }

    /** Takes figures that are merely alike for one, so that those which it tells apart surely differ. */
    public static Seen roughly(Problem problem) {
        Seen seen = new Seen(problem, false);
        seen.rough = true;
        return seen;
    }

    /** For figures that several plans give in the same place. */
    public static Seen acrossPlans(Problem problem) {
        return new Seen(problem, false);
    }

    /** False if the same figure has been added before. */
    public boolean add(Figure figure) {
        Met met = met(figure);
        double[] numbers = met.canonical;
        int keyed = figure.layout().numbersOffset();
        double key = 0;
        for (int i = 0; i < keyed; i++) {
            // Unrelated weights, so that figures which differ seldom share a key.
            key += numbers[i] * ((i + 1.0) * (i + 1) * 0.6180339887498949 % 1 - 0.5);
        }
        // The weights have both signs, so what a blur adds to the key grows only with the root of their number.
        double reach = Math.max(count < MOST_BLURRED ? Tolerance.SLIDES * Math.sqrt(keyed) : 0, Tolerance.SAME * keyed)
                * met.size;
        for (List<Met> near : byKey.subMap(key - reach, true, key + reach, true).values()) {
            for (Met other : near) {
                if (areOne(met, other)) {
                    return false;
                }
            }
        }
        byKey.computeIfAbsent(key, k -> new ArrayList<>(1)).add(met);
        count++;
        bytes += BYTES_PER_ENTRY + 2L * Double.BYTES * numbers.length;
        return true;
    }

    /** Whether two figures are the same. */
    public boolean areOne(Figure a, Figure b) {
        return areOne(met(a), met(b));
    }

    private Met met(Figure figure) {
        return new Met(figure, canonical(figure, displaced), figure.size());
    }

    /** The copies of a double root lie further apart than rounding, but between them every constraint holds too. */
    private boolean areOne(Met one, Met other) {
        Figure a = one.figure, b = other.figure;
        double[] numbers = one.canonical;
        if (!agree(numbers, other.canonical, a.layout().numbersOffset(), Tolerance.SLIDES * one.size)) {
            return false;
        }
        double[] others = other.canonical.clone();
        for (int i = a.layout().numbersOffset(); i < numbers.length; i++) {
            // An unknown angle that differs by whole turns makes no new figure.
            double turns = Math.rint((numbers[i] - others[i]) / 360);
            others[i] += turns != 0
                            && isAngle(a.layout().numbers().get(i - a.layout().numbersOffset()))
                    ? 360 * turns
                    : 0;
        }
        return agree(numbers, others, numbers.length, Tolerance.SAME * one.size)
                || (agree(numbers, others, numbers.length, Tolerance.SLIDES * one.size)
                        && (rough || Verdict.holds(problem, between(a, b))));
    }

    private boolean isAngle(String unknown) {
        return problem.constraints().stream()
                .anyMatch(each -> each.predicate().signature().endsWith("a")
                        && each.number().names().contains(unknown));
    }

    private static Figure between(Figure a, Figure b) {
        double[] middle = a.numbers();
        double[] other = b.numbers();
        for (Shape shape : a.layout().shapes()) {
            int at = a.layout().offset(shape);
            if (shape.kind() == Shape.Kind.LINE
                    && middle[at + 2] * other[at + 2] + middle[at + 3] * other[at + 3] < 0) {
                other[at + 2] *= -1;
                other[at + 3] *= -1;
            }
        }
        // Not halfway, where a third figure may well be. A number that differs by turns stays as it is.
        double slack = Tolerance.SLIDES * a.size();
        Arrays.setAll(
                middle,
                i -> i >= a.layout().numbersOffset() && Math.abs(other[i] - middle[i]) > slack
                        ? middle[i]
                        : middle[i] + 0.382 * (other[i] - middle[i]));
        return new Figure(a.layout(), middle);
    }

    /** Whether its figures take half of the heap, so that the search had better end. */
    public boolean isFull() {
        return bytes > room;
    }

    private static boolean agree(double[] a, double[] b, int count, double slack) {
        for (int i = 0; i < count; i++) {
            if (!(Math.abs(a[i] - b[i]) <= slack)) {
                return false;
            }
        }
        return true;
    }

    /** The figure in its own frame if it may be displaced, with each line in a form that forgets its sense. */
    static double[] canonical(Figure figure, boolean displaced) {
        if (figure.layout().isSpatial()) {
            return displaced ? inOwnFrame(figure) : figure.numbers();
        }
        double[] frame = displaced ? ownFrame(figure) : new double[] {0, 0, 1, 0};
        double[] numbers = figure.numbers();
        double size = figure.size();
        figure.layout()
                .parameters()
                .keySet()
                .forEach(name -> numbers[figure.layout().indexOf(name)] = 0);
        for (Shape shape : figure.layout().shapes()) {
            int at = figure.layout().offset(shape);
            if (shape.width() > 0) {
                turnBack(numbers, at, numbers[at] - frame[0], numbers[at + 1] - frame[1], frame);
            }
            if (shape.kind() == Shape.Kind.LINE) {
                turnBack(numbers, at + 2, numbers[at + 2], numbers[at + 3], frame);
                double dx = numbers[at + 2], dy = numbers[at + 3];
                double left = dx * numbers[at + 1] - dy * numbers[at];
                numbers[at] = -dy * left;
                numbers[at + 1] = dx * left;
                numbers[at + 2] = dx * dx * size;
                numbers[at + 3] = dx * dy * size;
            }
        }
        return numbers;
    }

    /** In space: from the first point, along the first two ways that are clearly new, and square to those. */
    private static double[] inOwnFrame(Figure figure) {
        double[] numbers = figure.numbers();
        Vec first = Vec.of(numbers);
        List<Vec> axes = new ArrayList<>();
        for (int at = 0; at < figure.layout().numbersOffset(); at += 3) {
            Vec way = Vec.of(Arrays.copyOfRange(numbers, at, at + 3)).minus(first), rest = way;
            for (Vec axis : axes) {
                rest = rest.minus(axis.times(axis.dot(way)));
            }
            if (axes.size() < 2 && figure.evaluate(rest.length()) > Tolerance.SLIDES * figure.size()) {
                axes.add(rest.unit());
                if (axes.size() == 2) {
                    axes.add(axes.get(0).product(axes.get(1)));
                }
            }
            for (int i = 0; i < 3; i++) {
                numbers[at + i] = i < axes.size() ? figure.evaluate(axes.get(i).dot(way)) : 0;
            }
        }
        return numbers;
    }

    private static void turnBack(double[] numbers, int at, double x, double y, double[] frame) {
        numbers[at] = x * frame[2] + y * frame[3];
        numbers[at + 1] = y * frame[2] - x * frame[3];
    }

    /** The first position, and the direction to the next that is clearly elsewhere. */
    private static double[] ownFrame(Figure figure) {
        double[] frame = null;
        double apart = Tolerance.SLIDES * figure.size();
        for (Shape shape : figure.layout().shapes()) {
            double[] at = figure.of(shape);
            if (shape.sort().hasPosition()) {
                frame = frame != null ? frame : new double[] {at[0], at[1], 1, 0};
                double length = Math.hypot(at[0] - frame[0], at[1] - frame[1]);
                if (length > apart) {
                    return new double[] {frame[0], frame[1], (at[0] - frame[0]) / length, (at[1] - frame[1]) / length};
                }
            }
        }
        return frame != null ? frame : new double[] {0, 0, 1, 0};
    }
}
