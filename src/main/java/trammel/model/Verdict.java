package trammel.model;

/** Checks a figure against a problem's constraints directly, with no plan. */
public final class Verdict {
    private Verdict() {}

    /** Whether every constraint holds on the figure, relative to its size. */
    public static boolean holds(Problem problem, Figure figure) {
        double size = figure.size();
        for (Constraint constraint : problem.allConstraints()) {
            for (Condition condition : constraint.conditions()) {
                double shrink = size / Math.max(size, figure.evaluate(condition.magnitude()));
                if (!condition.kind().holds(shrink * figure.evaluate(condition.expr()), size)) {
                    return false;
                }
            }
        }
        return true;
    }
}
