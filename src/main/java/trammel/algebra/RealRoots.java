package trammel.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches for all the isolated real roots of a square system. */
public final class RealRoots {
    /** The roots found, and why there may be others; {@code doubt} is null when there are none. */
    public record Found(List<double[]> roots, @Nullable String doubt) {}

    private RealRoots() {}

    /**
     * The distinct real roots for the parameters that the workspace holds.
     *
     * @param near a typical place for the unknowns, not necessarily a root
     * @param scale a typical distance between lengths and coordinates of the system
     */
    public static Found of(Equations.Workspace system, double[] near, double scale) {
        return new Found(List.of(), "no search for further roots was made");
    }
}
