package trammel.analysis.vary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import trammel.algebra.expr.Interruption;
import trammel.analysis.vary.Range.End;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Place;

/**
 * Locates the end of an interval. Bisection finds where the figure is lost within the tolerances, a little off the true
 * end. That offset is proportional to them, so a second bisection at half the tolerances tells where it would be nil.
 */
final class Ends {

    /** The share of the usual tolerances from which to extrapolate. */
    private static final double TIGHT = 1.0 / 64;

    private static final long EFFORT = 3_000_000;
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final Motion start;
    private final double scale;
    private final long allowed;

    Ends(Motion start, double scale) {
        this.start = start;
        this.scale = scale;
        this.allowed = start.spent() + EFFORT;
    }

    private boolean isSpent() {
        return start.spent() > allowed;
    }

    /** The end between a value with a figure and one without. */
    End between(double inside, double outside) {
        Motion motion = start.copy();
        if (isSpent() || motion.at(inside) == null) {
            return End.unsearched(inside);
        }
        double[] loose = bisect(motion, inside, outside);
        // The very first failure may be a side effect of the touching, so the cause is read a little further on.
        double sign = Math.signum(outside - inside);
        double beyond = loose[1] + sign * Math.min(AnalysisTolerance.PAST_END * scale, Math.abs(outside - loose[1]));
        if (motion.at(beyond) != null) {
            motion.at(loose[1]);
        }
        String cause = motion.cause();

        Place place = motion.failure().place();
        Motion strict = motion.copy();
        strict.setTolerance(TIGHT / 4);
        // Tight tolerances leave less to extrapolate, but a figure that needs the usual ones does not bear them.
        double share = strict.at(inside) != null ? TIGHT : 1;
        double collapse = whereCollapsed(motion, beyond, sign * AnalysisTolerance.PAST_END * scale);
        // A length may pass through nothing and come back, so that only a sliver of values has no figure.
        collapse = Double.isNaN(collapse)
                ? whereCollapsed(motion, loose[1], sign * Tolerance.HOLDS * scale / 8)
                : collapse;
        double near = Double.isNaN(collapse) ? endNear(strict, inside, loose[0], sign, share) : loose[0];
        double end = Double.isNaN(collapse) ? withoutTolerance(strict, inside, near, sign, share) : collapse;
        if (isSpent()) {
            return End.unsearched(loose[0]);
        }
        double noise = AnalysisTolerance.END_NOISE * Math.max(scale, Math.abs(end))
                + AnalysisTolerance.EXTRAPOLATION_ERROR * Math.abs(end - near);
        return new End(shortest(end, noise), cause, place);
    }

    /** Beside a length that is nearly gone, rounding breaks other checks, so that length itself is followed to zero. */
    private double whereCollapsed(Motion motion, double first, double step) {
        double here = motion.collapsedLength(first);
        double next = motion.collapsedLength(first + step);
        double bend = here - 2 * next + motion.collapsedLength(first + 2 * step);
        double further = here * step / (here - next);
        boolean straight =
                Math.abs(bend) < AnalysisTolerance.STILL * Math.abs(here - next) + Tolerance.ROUNDING * scale;
        return straight && Math.abs(further) < AnalysisTolerance.WIDEST_OFFSET * scale ? first + further : Double.NaN;
    }

    private double withoutTolerance(Motion motion, double inside, double loose, double sign, double share) {
        double half = endNear(motion, inside, loose, sign, share / 2);
        double quarter = endNear(motion, inside, half, sign, share / 4);
        double ratio = (quarter - half) / (half - loose);
        // Where loci only graze, the offset goes with the root of the tolerance.
        boolean grazes =
                Math.abs(ratio - ROOT_HALF) < 0.05 && Math.abs(half - loose) > AnalysisTolerance.CLEAR_OFFSET * scale;
        return half + (half - loose) * (grazes ? ROOT_HALF / (1 - ROOT_HALF) : 1);
    }

    /** Where the end lies with a share of the tolerances; where it was, if it cannot be found nearby. */
    private double endNear(Motion motion, double inside, double was, double sign, double share) {
        motion.setTolerance(share);
        boolean exists = motion.at(was) != null;
        for (double width = AnalysisTolerance.NIL_LENGTH * scale;
                width < AnalysisTolerance.WIDEST_OFFSET * scale;
                width *= 4) {
            double other = was + (exists ? sign : -sign) * width;
            // A probe could leap over an interval of a single value.
            other = !exists && width > Math.abs(was - inside) && motion.at(inside) != null ? inside : other;
            if ((motion.at(other) != null) != exists) {
                return bisect(motion, exists ? was : other, exists ? other : was)[0];
            }
        }
        return was;
    }

    /** The last value with a figure and the first without. */
    private double[] bisect(Motion motion, double inside, double outside) {
        double in = inside, out = outside;
        while (!isSpent() && Math.abs(out - in) > 2 * Math.ulp(Math.max(0.1 * scale, Math.abs(in)))) {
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
    static double shortest(double value, double noise) {
        BigDecimal exact = new BigDecimal(value);
        for (int decimals = -(int) Math.log10(noise) - 15; ; decimals++) {
            double rounded = exact.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
            if (Math.abs(rounded - value) <= noise) {
                return rounded;
            }
        }
    }
}
