package trammel.geometry;

/** Every tolerance on a figure. Each is a fraction of the figure's size, so a watch part and a bridge behave alike. */
public final class Tolerance {
    /** A constraint holds within this. */
    public static final double HOLDS = 1e-9;

    /** Loci this close touch, and give one result. Below {@link #HOLDS}, so that the result passes its checks. */
    public static final double TOUCHES = 0.25e-9;

    /** Two figures are the same within this. */
    public static final double SAME = 1e-7;

    /** How far a point can slide along touching curves while its constraints hold, with room for several. */
    public static final double SLIDES = 1e-3;

    /** A drawn length below this gives no direction. */
    public static final double VANISHES = 1e-7;

    /** The sine of the angle below which lines are parallel, and the ratio below which a pivot is nil. */
    public static final double PARALLEL = 1e-11;

    private Tolerance() {}
}
