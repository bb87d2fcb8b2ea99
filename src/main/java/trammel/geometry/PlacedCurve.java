package trammel.geometry;

import java.util.ArrayList;
import java.util.List;

/** A conic or a spline at one place. Positions are x, y. */
public sealed interface PlacedCurve permits PlacedConic, PlacedSpline {
    /** No stretch between two breaks is halved more often than this. */
    int MOST_HALVINGS = 10;

    double[] at(double parameter);

    /** Parameters from its start to its end, between which it is smooth and bends little. It must be bounded. */
    double[] breaks();

    boolean isClosed();

    /** Positions along it, each followed by its parameter, whose chords stray from it by about a distance at most. */
    default List<double[]> flattened(double tolerance) {
        double[] breaks = breaks();
        List<double[]> samples = new ArrayList<>(List.of(sample(breaks[0])));
        for (int i = 1; i < breaks.length; i++) {
            extend(samples, sample(breaks[i]), tolerance, 0);
        }
        return samples;
    }

    private void extend(List<double[]> samples, double[] to, double tolerance, int depth) {
        double[] from = samples.get(samples.size() - 1), middle = sample((from[2] + to[2]) / 2);
        if (depth < MOST_HALVINGS
                && Math.hypot(middle[0] - (from[0] + to[0]) / 2, middle[1] - (from[1] + to[1]) / 2) > tolerance) {
            extend(samples, middle, tolerance, depth + 1);
            extend(samples, to, tolerance, depth + 1);
        } else {
            samples.add(to);
        }
    }

    private double[] sample(double parameter) {
        double[] at = at(parameter);
        return new double[] {at[0], at[1], parameter};
    }
}
