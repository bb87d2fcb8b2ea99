package trammel.algebra.newton;

import trammel.algebra.expr.Interruption;

/**
 * The Levenberg-Marquardt iteration: a step is taken if it lowers the error, and the damping then falls; otherwise the
 * damping rises and the step is tried again. How a step is computed is left to the caller, since a large system needs
 * sparse normal equations and a multiple root a singular value decomposition.
 */
public final class DampedDescent {
    /** A system, and a present place in it. */
    public interface Steps {
        /** Takes the slopes at the present place; false if it has none. */
        boolean linearise();

        /** The error after a step from the present place with this damping. */
        double tryStep(double damping);

        /** Moves to the place that was tried last. */
        void accept();
    }

    /**
     * How the damping changes, and when iterating ends.
     *
     * @param firm the least damping after a step has failed
     * @param rise its factor after a failure; it falls by {@code fall} after a success
     * @param exact the error at which there is nothing left to do
     * @param enough the error below which slow progress or a failed step ends the work
     * @param stalled the share by which a step must lower any larger error
     */
    public record Schedule(
            double least,
            double firm,
            double most,
            double rise,
            double fall,
            int iterations,
            double exact,
            double enough,
            double stalled) {}

    private DampedDescent() {}

    /** Descends from a place with this error. */
    public static void run(Steps steps, double start, Schedule schedule) {
        double error = start;
        double damping = schedule.least();
        for (int i = 0; i < schedule.iterations() && error > schedule.exact() && steps.linearise(); i++) {
            Interruption.check();
            double after = steps.tryStep(damping);
            while (!(after < error)) {
                if (error <= schedule.enough() || damping >= schedule.most()) {
                    return;
                }
                damping = Math.max(schedule.firm(), damping * schedule.rise());
                after = steps.tryStep(damping);
            }
            steps.accept();
            if (after > error * (after < schedule.enough() ? 0.7 : 1 - schedule.stalled())) {
                return;
            }
            error = after;
            damping = Math.max(schedule.least(), damping / schedule.fall());
        }
    }
}
