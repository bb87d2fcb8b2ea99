package trammel.algebra.roots;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Searches for all the isolated real roots of a square system: by homotopy where it is polynomial and small enough,
 * and otherwise from many random starts. The same input gives the same roots in the same order.
 */
public final class RealRoots {
    /**
     * The roots found, and whether they are all.
     *
     * @param work the paths and starts that were tried, each times the square of its number of coordinates
     */
    public record Found(List<double[]> roots, Certainty certainty, long work) {}

    /** Above this many unknowns, even refining one root takes too long. */
    private static final int MOST_UNKNOWNS = 200;

    /** Random starts that cross-check a search that seems complete. */
    private static final int CHECKING_STARTS = 12;

    private static final int MOST_STARTS = 600;

    private RealRoots() {}

    /**
     * The distinct real roots for the parameters that the workspace holds, nearest first. A multiple root counts once,
     * and angles count modulo 360.
     *
     * @param near a typical place for the unknowns, not necessarily a root
     * @param scale a typical distance between lengths and coordinates of the system
     */
    public static Found of(Equations.Workspace system, double[] near, double scale) {
        return search(system, near, scale, null);
    }

    /**
     * The same, without the root that an ordinary solve has given (NaN if none). Comparing positions would not find it:
     * where the Jacobian is nearly singular, a point can satisfy the equations and yet be well away from its root.
     */
    public static Found besides(double[] known, Equations.Workspace system, double[] near, double scale) {
        return search(system, near, scale, known);
    }

    private static Found search(Equations.Workspace system, double[] near, double scale, double @Nullable [] known) {
        int unknowns = system.equations().unknowns().size();
        if (near.length != unknowns || unknowns == 0 || !(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("needs a place for each unknown and a positive scale");
        }
        if (unknowns > MOST_UNKNOWNS) {
            return new Found(List.of(), Undecided.tooLarge().certainty(), 0);
        }
        double[] centre =
                Arrays.stream(near).map(x -> Double.isFinite(x) ? x : 0).toArray();
        Pieces pieces = new Pieces(system);
        RootSet roots = new RootSet(system, centre, scale, pieces);
        Certainty all = searchCompletely(system, pieces, centre, scale, roots);
        if (!all.isProved()) {
            int starts = Math.min(MOST_STARTS, 2 + 200_000 / (unknowns * unknowns));
            MultiStart.run(system, centre, scale, roots.hasContinuum() ? starts / 8 : starts, roots);
        }
        if (known != null) {
            roots.remove(Arrays.copyOf(known, unknowns));
        }
        return new Found(
                roots.sorted(),
                roots.hasContinuum()
                        ? Certainty.unproved(Doubt.CONTINUUM, "a numeric step has a continuum of solutions")
                        : all,
                roots.work);
    }

    /** Says whether the roots are all. */
    private static Certainty searchCompletely(
            Equations.Workspace system, Pieces pieces, double[] near, double scale, RootSet roots) {
        try {
            pieces.search(near, scale, roots);
        } catch (Undecided undecided) {
            return undecided.certainty();
        }
        int found = roots.size();
        MultiStart.run(system, near, scale, CHECKING_STARTS, roots);
        return roots.size() == found
                ? Certainty.PROVED
                : Certainty.unproved(Doubt.ROOTS, "two searches for the roots of a numeric step disagree");
    }
}
