package trammel.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** The figures met so far, for plans in which two branches can give the same one. Its memory grows with them. */
public final class Seen {
    /** Why a search ends when its memory {@link #isFull()}. */
    public static final String FULL = "this plan can give a figure twice, and memory cannot hold more to compare with";

    private static final int BYTES_PER_ENTRY = 140;

    private final long room = Runtime.getRuntime().maxMemory() / 2;
    private long bytes;
    private final boolean displaced;
    private final NavigableMap<Double, List<double[]>> byKey = new TreeMap<>();

    /** With {@code displaced}, a turned or shifted copy of a figure is the same figure. */
    public Seen(boolean displaced) {
        this.displaced = displaced;
    }

    /** False if the same figure has been added before. */
    public boolean add(Figure figure) {
        double[] numbers = canonical(figure);
        double slack = Tolerance.SAME * figure.size();
        double key = 0;
        for (int i = 0; i < numbers.length; i++) {
            // Unrelated weights, so that figures which differ seldom share a key.
            key += numbers[i] * ((i + 1) * (i + 1) * 0.6180339887498949 % 1);
        }
        double reach = slack * numbers.length;
        for (List<double[]> near :
                byKey.subMap(key - reach, true, key + reach, true).values()) {
            for (double[] other : near) {
                if (agree(numbers, other, slack)) {
                    return false;
                }
            }
        }
        byKey.computeIfAbsent(key, k -> new ArrayList<>(1)).add(numbers);
        bytes += BYTES_PER_ENTRY + (long) Double.BYTES * numbers.length;
        return true;
    }

    /** Whether its figures take half of the heap, so that the search had better end. */
    public boolean isFull() {
        return bytes > room;
    }

    private static boolean agree(double[] a, double[] b, double slack) {
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(a[i] - b[i]) <= slack)) {
                return false;
            }
        }
        return true;
    }

    /** The figure in its own frame if it may be displaced, with each line in a form that forgets its sense. */
    private double[] canonical(Figure figure) {
        double[] frame = displaced ? ownFrame(figure) : new double[] {0, 0, 1, 0};
        double[] numbers = figure.numbers();
        double size = figure.size();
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

    private static void turnBack(double[] numbers, int at, double x, double y, double[] frame) {
        numbers[at] = x * frame[2] + y * frame[3];
        numbers[at + 1] = y * frame[2] - x * frame[3];
    }

    /** The first position, and the direction to the next that is clearly elsewhere. */
    private static double[] ownFrame(Figure figure) {
        double[] frame = null;
        double apart = 1e-3 * figure.size();
        for (Shape shape : figure.layout().shapes()) {
            double[] at = figure.of(shape);
            if (shape.sort() != Sort.LINE) {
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
