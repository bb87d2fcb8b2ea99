package trammel.algebra.roots;

import static trammel.algebra.roots.ComplexVectors.add;
import static trammel.algebra.roots.ComplexVectors.norm;
import static trammel.algebra.roots.ComplexVectors.normalize;
import static trammel.algebra.roots.Homotopy.ORDER;

import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.geometry.RootTolerance;
import trammel.geometry.Tolerance;

/**
 * Follows the paths of a {@link Homotopy} from t = 1 towards 0, in strides of log t. A path's Taylor series predicts
 * each stride and keeps it well short of the nearest place where two paths meet.
 */
final class PathTracker {

    private static final double CONTRACTION = 0.05;
    private static final double LONGEST_STRIDE = 2.5;
    private static final int MOST_STRIDES = 600;
    private static final int MOST_HALVINGS = 8;

    private final Homotopy homotopy;
    private final double tolerance;
    private final double[][] series;
    private final double[] trial;
    private final double[] step;

    /** The last correction: how well the point on the path is known. */
    private double noise;

    /** The tolerance is the share of a stride that its prediction may be off by. */
    PathTracker(Homotopy homotopy, int variables, double tolerance) {
        this.homotopy = homotopy;
        this.tolerance = tolerance;
        this.series = new double[ORDER + 1][2 * variables + 2];
        this.trial = new double[2 * variables + 2];
        this.step = new double[trial.length];
    }

    PathEnd follow(double[] start) {
        Interruption.check();
        double t = 1;
        System.arraycopy(start, 0, series[0], 0, start.length);
        if (!homotopy.newtonStep(start, t, step)) {
            return new PathEnd(PathEnd.Kind.LOST, start, 0);
        }
        homotopy.expand(series, t);
        for (int i = 0; i < MOST_STRIDES && t > RootTolerance.LAST_TIME; i++) {
            PathEnd simple = t < 0.1 ? land() : null;
            if (simple != null) {
                return simple;
            }
            double stride = advance(t);
            if (stride == 0) {
                break;
            }
            t *= Math.exp(-stride);
            System.arraycopy(trial, 0, series[0], 0, trial.length);
            homotopy.expand(series, t);
            boolean blurred = noise > RootTolerance.BLURRED * norm(series[1]);
            if (blurred && (t < RootTolerance.LATE || classify(t).kind() == PathEnd.Kind.INFINITE)) {
                break;
            }
        }
        return classify(t);
    }

    /** Puts the next point of the path in {@code trial} and gives the stride, or 0 if none can be trusted. */
    private double advance(double t) {
        double speed = norm(series[1]);
        double stride = Math.min(
                Math.pow(tolerance * speed / norm(series[ORDER]), 1.0 / (ORDER - 1)),
                1.3 * Math.pow(tolerance * speed / norm(series[ORDER - 1]), 1.0 / (ORDER - 2)));
        stride = Math.min(stride, LONGEST_STRIDE);
        for (int i = 0; i < MOST_HALVINGS && stride > RootTolerance.SHORTEST_STRIDE; i++, stride *= 0.5) {
            for (int at = 0; at < trial.length; at++) {
                double sum = 0;
                for (int k = ORDER; k >= 0; k--) {
                    sum = sum * stride + series[k][at];
                }
                trial[at] = sum;
            }
            if (correct(t * Math.exp(-stride), speed * stride)) {
                return stride;
            }
        }
        return 0;
    }

    /** Moves {@code trial} onto the path. False unless it was much nearer to it than the length just moved. */
    private boolean correct(double t, double moved) {
        normalize(trial);
        if (!homotopy.newtonStep(trial, t, step)) {
            return false;
        }
        double first = norm(step);
        add(trial, 1, 0, step);
        if (!(first <= CONTRACTION * moved) || !homotopy.newtonStep(trial, t, step)) {
            return false;
        }
        double second = norm(step);
        add(trial, 1, 0, step);
        homotopy.chordStep(trial, t, step);
        noise = norm(step);
        add(trial, 1, 0, step);
        // Once the corrections are all rounding, they no longer shrink.
        return second <= CONTRACTION * first || Math.max(second, noise) <= Tolerance.SETTLED * moved;
    }

    /** The simple root that the path runs straight to, if it does. */
    private @Nullable PathEnd land() {
        double speed = norm(series[1]);
        System.arraycopy(series[1], 0, trial, 0, trial.length);
        add(trial, 2, 0, series[2]);
        if (!(speed < 0.02 && norm(trial) < 0.02 * speed)) {
            return null;
        }
        System.arraycopy(series[0], 0, trial, 0, trial.length);
        add(trial, 1, 0, series[1]);
        double allowed = CONTRACTION * speed;
        for (int i = 0; i < 7 && homotopy.newtonStep(normalize(trial), 0, step); i++) {
            double length = norm(step);
            add(trial, 1, 0, step);
            if (length < RootTolerance.POLISHED) {
                // Newton's method settles on a continuum too, but there the Jacobian is singular.
                return homotopy.sensitivity(step) < 1e7 ? landed() : null;
            }
            if (!(length <= allowed)) {
                break;
            }
            allowed = CONTRACTION * length;
        }
        return null;
    }

    private PathEnd landed() {
        PathEnd end = new PathEnd(PathEnd.Kind.SIMPLE, normalize(trial.clone()), RootTolerance.SAME);
        return end.nearness() > RootTolerance.AT_INFINITY
                ? end
                : new PathEnd(PathEnd.Kind.INFINITE, end.point(), end.error());
    }

    /** The surer it is that no real root lies ahead of a path, the nearer it may be taken to go to infinity. */
    private static double horizon(double t, boolean leaving, boolean unreal) {
        if (unreal && t < RootTolerance.LATE) {
            return leaving ? 0.05 : 0.01;
        }
        if (unreal && leaving && t < 0.01) {
            return RootTolerance.UNREAL_HORIZON;
        }
        return unreal || leaving ? RootTolerance.HORIZON : RootTolerance.LAST_HORIZON;
    }

    /** Judges a path that reached no simple root by the powers of t that it follows. */
    private PathEnd classify(double t) {
        double[] x = series[0];
        double speed = norm(series[1]);
        double power = Math.max(0.05, 2 * norm(series[2]) / Math.max(speed, Double.MIN_NORMAL));
        double error = 3 * speed / Math.min(power, 1) + 10 * noise + RootTolerance.SAME;
        PathEnd end = new PathEnd(PathEnd.Kind.SINGULAR, normalize(x.clone()), error);
        double outwards = -(series[1][0] * x[0] + series[1][1] * x[1]) / (x[0] * x[0] + x[1] * x[1]);
        boolean leaving = outwards > 0.05;
        boolean unreal = end.unreality() > 2 * error + RootTolerance.NEARLY_REAL;
        boolean infinite = t < 0.1 && end.nearness() < horizon(t, leaving, unreal);
        PathEnd.Kind kind = infinite
                ? PathEnd.Kind.INFINITE
                : t < RootTolerance.LATE && error < 0.02 && !leaving ? PathEnd.Kind.SINGULAR : PathEnd.Kind.LOST;
        return new PathEnd(kind, end.point(), error);
    }
}
