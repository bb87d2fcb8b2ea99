package trammel.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import trammel.algebra.Interruption;
import trammel.analysis.Range.End;
import trammel.model.Place;

/**
 * Locates the end of an interval. Bisection finds where the figure is lost within the tolerances, a little off the true
 * end. That offset is proportional to them, so a second bisection at half the tolerances tells where it would be nil.
 */
final class Ends {
    /** What rounding leaves open of an end, as a share of the scale. */
    private static final double NOISE = 2e-14;

    /** The tolerances move an end by less than this share of the scale. */
    private static final double WIDEST_OFFSET = 1e-4;

    /** What is left open of the offset that is taken away, as a share of it. */
    private static final double EXTRAPOLATION_ERROR = 1e-4;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final Motion start;
    private final double scale;

    Ends(Motion start, double scale) {
        this.start = start;
        this.scale = scale;
    }

    /** The end between a value with a figure and one without. */
    End between(double inside, double outside) {
        Motion motion = start.copy();
        motion.at(inside);
        double[] loose = bisect(motion, inside, outside);
        // The very first failure may be a side effect of the touching, so the cause is read a little further on.
        double sign = Math.signum(outside - inside);
        double beyond = loose[1] + sign * Math.min(1e-7 * scale, Math.abs(outside - loose[1]));
        if (motion.at(beyond) != null) {
            motion.at(loose[1]);
        }
        String cause = motion.cause();
        Place place = motion.failure().place();
        double end = withoutTolerance(motion.copy(), loose[0], sign);
        double noise = NOISE * Math.max(scale, Math.abs(end)) + EXTRAPOLATION_ERROR * Math.abs(end - loose[0]);
        return new End(shortest(end, noise), cause, place);
    }

    private double withoutTolerance(Motion motion, double loose, double sign) {
        double half = endNear(motion, loose, sign, 0.5);
        double quarter = endNear(motion, half, sign, 0.25);
        double ratio = (quarter - half) / (half - loose);
        // Where loci only graze, the offset goes with the root of the tolerance.
        boolean grazes = Math.abs(ratio - ROOT_HALF) < 0.05 && Math.abs(half - loose) > 1e-9 * scale;
        return half + (half - loose) * (grazes ? ROOT_HALF / (1 - ROOT_HALF) : 1);
    }

    /** Where the end lies with a share of the tolerances; where it was, if it cannot be found nearby. */
    private double endNear(Motion motion, double was, double sign, double share) {
        motion.setTolerance(share);
        boolean exists = motion.at(was) != null;
        for (double width = 1e-12 * scale; width < WIDEST_OFFSET * scale; width *= 4) {
            double other = was + (exists ? sign : -sign) * width;
            if ((motion.at(other) != null) != exists) {
                return bisect(motion, exists ? was : other, exists ? other : was)[0];
            }
        }
        return was;
    }

    /** The last value with a figure and the first without. */
    private double[] bisect(Motion motion, double inside, double outside) {
        double in = inside, out = outside;
        while (Math.abs(out - in) > 2 * Math.ulp(Math.max(0.1 * scale, Math.abs(in)))) {
            Interruption.check();
            double middle = (in + out) / 2;
            if (motion.at(middle) != null) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return new double[] {in, out};
    }

    /** The number with the fewest decimals that rounding cannot tell from this one. */
    private static double shortest(double value, double noise) {
        BigDecimal exact = new BigDecimal(value);
        for (int decimals = -(int) Math.log10(noise) - 15; ; decimals++) {
            double rounded = exact.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
            if (Math.abs(rounded - value) <= noise) {
                return rounded;
            }
        }
    }
}
