package trammel.geometry;

import java.util.List;

/** The tolerances of the search for all roots. Lengths are in the scale of the block, and angles in radians. */
public final class RootTolerance {
    /** Roots this close are one, whatever their kind. */
    public static final double SAME = 1e-9;

    /** A root with a singular value below this may be multiple, or lie on a continuum. */
    public static final double SOFT = 1e-6;

    /** A polished root fits its equations within this. */
    public static final double POLISHED = 1e-10;

    /** The damping that holds still the directions in which a multiple root is soft. */
    public static final double STIFF = 1e-4;

    /** The damping that polishing starts from after a failed step. */
    public static final double FIRM_DAMPING = 1e-18;

    /** A step of polishing that lowers the error by less than this share has stalled. */
    public static final double STALLED = 1e-4;

    /** Keeps a step finite where a singular value is zero. */
    public static final double LEAST_DAMPING = 1e-26;

    /** A sum this much smaller than its terms is what rounding left of an exact cancellation. */
    public static final double CANCELLED = 1e-14;

    /** A condition is not held against a root that breaks it by less than this. */
    public static final double SLACK = 1e-7;

    /** A linear equation with a smaller slope than this, beside its terms, has none. */
    public static final double NIL_SLOPE = 1e-12;

    /** Paths that have not reached a simple root are followed to this t, or until rounding hides their movement. */
    public static final double LAST_TIME = 1e-15;

    /** A path that stops before this t is lost. */
    public static final double LATE = 1e-6;

    /** A path that still runs outwards this far out, as a reciprocal, is taken to go to infinity. */
    public static final double HORIZON = 1e-4;

    /** A path whose corrections are this share of its speed is lost in rounding. */
    public static final double BLURRED = 1e-5;

    /** No shorter stride along a path is tried. */
    public static final double SHORTEST_STRIDE = 1e-12;

    /** A simple end whose reciprocal distance is below this lies at infinity. */
    public static final double AT_INFINITY = 1e-11;

    /** The horizon for a path that is leaving and clearly not real. */
    public static final double UNREAL_HORIZON = 3e-3;

    /** The horizon for a path that may yet come to a real root. */
    public static final double LAST_HORIZON = 1e-7;

    /** The tracker's tolerance in each attempt. A further attempt is made only if those before leave a doubt. */
    public static final List<Double> TRACKING = List.of(3e-3, 1e-3, 1e-3, 1e-4);

    /** Ends this near to being real are tried as real roots: rounding can split a double root into a complex pair. */
    public static final double NEARLY_REAL = 1e-3;

    /** A block is scaled up from no smaller a share of the figure than this. */
    public static final double LEAST_REACH = 1e-6;

    /** A complex root whose reciprocal distance is above this is known well enough to look for its conjugate. */
    public static final double PAIRED = 1e-2;

    private RootTolerance() {}
}
