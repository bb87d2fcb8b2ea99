package trammel.analysis.shape;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.PlacedCurve;
import trammel.geometry.Tolerance;

/** A bounded conic or spline, which has no formula for the questions about shape: they are asked at samples, and refined between those. */
public final class Bend {
    private static final int HALVINGS = 40;

    private final PlacedCurve curve;

    /** -1 if the curve's own parameter falls from its start to its end. Those used here are turned so that they rise. */
    private final double sense;

    private final double from, to;
    private @Nullable List<double[]> samples;

    public Bend(PlacedCurve curve) {
        this.curve = curve;
        double[] breaks = curve.breaks();
        this.sense = breaks[0] > breaks[breaks.length - 1] ? -1 : 1;
        this.from = sense * breaks[0];
        this.to = sense * breaks[breaks.length - 1];
    }

    /** None if it is closed. */
    double[][] ends() {
        return curve.isClosed() ? new double[0][] : new double[][] {at(from), at(to)};
    }

    /** The direction in which it runs from one of its ends into itself. */
    double[] leaving(int end) {
        double[] course = course(end == 0 ? from : to);
        return end == 0 ? course : new double[] {-course[0], -course[1]};
    }

    /** The direction to its left, where it passes nearest to a point. */
    public double[] normal(double[] point) {
        double[] course = course(nearest(point));
        return new double[] {-course[1], course[0]};
    }

    /** Where it passes nearest to a point. */
    public double[] foot(double[] point) {
        return at(nearest(point));
    }

    /** How far a point lies to its left. */
    public double offset(double[] point) {
        double at = nearest(point);
        double[] foot = at(at), course = course(at);
        double dx = point[0] - foot[0], dy = point[1] - foot[1];
        return Math.copySign(Math.hypot(dx, dy), course[0] * dy - course[1] * dx);
    }

    Envelope bounds() {
        Envelope bounds = new Envelope();
        samples().forEach(sample -> bounds.expandToInclude(sample[0], sample[1]));
        bounds.expandBy(2 * AnalysisTolerance.SAMPLED * bounds.getDiameter());
        return bounds;
    }

    boolean crossesItself() {
        Coordinate[] path = samples().stream()
                .map(sample -> new Coordinate(sample[0], sample[1]))
                .toArray(Coordinate[]::new);
        // Ends that meet are no crossing, whichever way they were rounded.
        if (path[0].distance(path[path.length - 1]) <= AnalysisTolerance.JOINS * bounds().getDiameter()) {
            path[path.length - 1] = path[0];
        }
        return !new GeometryFactory().createLineString(path).isSimple();
    }

    /** Whether an offset changes its sign along it, from clearly one side to clearly the other, at a place that counts. */
    boolean passes(ToDoubleFunction<double[]> offset, double clear, Predicate<double[]> counts) {
        double side = 0, last = from;
        for (int i = 0; i < samples().size() * (curve.isClosed() ? 2 : 1); i++) {
            double[] sample = samples().get(i % samples().size());
            double off = offset.applyAsDouble(sample),
                    here = sample[2] + (i < samples().size() ? 0 : to - from);
            if (Math.abs(off) > clear) {
                if (off * side < 0) {
                    double[] at = root(offset, last, here, side);
                    // The offset from another bend also changes its sign beyond that one's ends, with a leap.
                    if (Math.abs(offset.applyAsDouble(at)) <= clear && counts.test(at)) {
                        return true;
                    }
                }
                if (i >= samples().size()) {
                    break;
                }
                side = off;
                last = here;
            }
        }
        return false;
    }

    private double[] root(ToDoubleFunction<double[]> offset, double start, double end, double side) {
        double low = start, high = end;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (offset.applyAsDouble(at(middle)) * side > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return at(low);
    }

    private double[] at(double parameter) {
        double within = curve.isClosed()
                ? parameter - (to - from) * Math.floor((parameter - from) / (to - from))
                : Math.max(from, Math.min(to, parameter));
        return curve.at(sense * within);
    }

    private double[] course(double parameter) {
        double step = Tolerance.SAME * (to - from);
        double[] before = at(parameter - step), after = at(parameter + step);
        return new double[] {after[0] - before[0], after[1] - before[1]};
    }

    private double nearest(double[] point) {
        List<double[]> all = samples();
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < all.size(); i++) {
            double[] a = all.get(i - 1), b = all.get(i);
            double gap = Distance.pointToSegment(
                    new Coordinate(point[0], point[1]), new Coordinate(a[0], a[1]), new Coordinate(b[0], b[1]));
            best = gap < least ? i : best;
            least = Math.min(least, gap);
        }
        double width = all.get(best)[2] - all.get(best - 1)[2],
                low = all.get(best - 1)[2] - width / 2,
                high = all.get(best)[2] + width / 2;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double[] foot = at(middle), course = course(Math.max(from, Math.min(to, middle)));
            if ((point[0] - foot[0]) * course[0] + (point[1] - foot[1]) * course[1] > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return curve.isClosed() ? low : Math.max(from, Math.min(to, low));
    }

    private List<double[]> samples() {
        if (samples == null) {
            Envelope rough = new Envelope();
            curve.flattened(Double.POSITIVE_INFINITY).forEach(sample -> rough.expandToInclude(sample[0], sample[1]));
            samples = curve.flattened(AnalysisTolerance.SAMPLED * rough.getDiameter());
            samples.forEach(sample -> sample[2] *= sense);
        }
        return samples;
    }
}
