package trammel.geometry;

import java.util.List;

/**
 * The tolerances of figures, planning and iteration. One that is a length is a fraction of the figure's size, so a watch
 * part and a bridge behave alike. The other classes of this package hold those of the root search, the analyses and the
 * formats; no threshold stands anywhere else.
 */
public final class Tolerance {
    /** A constraint holds within this. */
    public static final double HOLDS = 1e-9;

    /** Loci this close touch, and give one result. Below {@link #HOLDS}, so that the result passes its checks. */
    public static final double TOUCHES = 0.25e-9;

    /** Two figures are the same within this. */
    public static final double SAME = 1e-7;

    /** Points lie the same way to each other within this, well below where any step would decide otherwise. */
    public static final double CONGRUENT = 1e-11;

    /** How far a point can slide along touching curves while its constraints hold, with room for several. */
    public static final double SLIDES = 1e-3;

    /** A drawn length below this gives no direction. */
    public static final double VANISHES = 1e-7;

    /** The sine of the angle below which lines are parallel, and the ratio below which a pivot is nil. */
    public static final double PARALLEL = 1e-11;

    /** A row with less than this left after elimination depends on those before it. */
    public static final double DEPENDENT = 1e-7;

    /** What is left, as a share of its terms, of a sum that cancels. */
    public static final double ROUNDING = 1e-13;

    /** An entry this far below the largest of its row is dropped, and a weight this small adds to no combination. */
    public static final double DROPPED = 1e-15, NIL_WEIGHT = 1e-10;

    /** The largest length: its fourth power must still be a finite number. */
    public static final double LARGEST = 1e60;

    /** A sketch that is smaller than this share of its longest dimension was drawn to another scale altogether. */
    public static final double OTHER_SCALE = 1e-4;

    /** Below this squared sine, the plain formula for two circles loses digits. */
    public static final double SHALLOW = 1e-3;

    /** The least length whose square is still a number. */
    public static final double SMALLEST = 1e-150;

    /** A smaller number than this is written with an exponent. */
    public static final double PLAIN_DECIMAL = 1e-6;

    /** An angle below this, in radians, equals its tangent to the last digit. */
    public static final double OWN_TANGENT = 1e-8;

    // Planning: what the guide is taken to show. These choose among steps that are all correct.

    /** A guide satisfies the constraints within this, which is well enough to take ranks in. */
    public static final double NEARLY_HOLDS = 10 * HOLDS;

    /** Lines drawn at a smaller sine than this may be meant as one. */
    public static final double ROUGHLY_PARALLEL = 0.5;

    /** Loci that cross at a smaller sine magnify errors, and are used last. */
    public static final double GOOD_SINE = 0.1;

    /** Loci that cross at a smaller sine touch, and a smaller factor is no divisor. */
    public static final double LEAST_SINE = 1e-4;

    /** A side read at a smaller sine may be wrong if the guide is rough. */
    public static final double CLEAR_SIDE = 0.35;

    /** A vector must be this long for a block or a bearing to rest on its heading. */
    public static final double GIVES_HEADING = 100 * VANISHES;

    /** A quadric that is flatter than rounding by less than this factor is left to loci, which know when they touch. */
    public static final double TOUCHING_QUADRIC = 1000;

    /** The natural slope of an equation that has no scale of its own. */
    public static final double LEAST_SLOPE = 1e-5;

    /** Rows that add this much to a span are taken before those that barely do. */
    public static final double SOLID_ROW = 0.02;

    /** A sampled square term below this has cancelled. */
    public static final double NIL_SQUARE_TERM = 1e-10;

    /** A factor this near to a simple fraction is that fraction. */
    public static final double ROUND_FACTOR = 1e-12;

    /** A guard asks only for a sign, so its expression is scaled by this to be looser than any constraint. */
    public static final double GUARD_SHARE = 1e-3;

    /** A freedom that moves its variable by the first of these is taken before one that only does by a later one. */
    public static final List<Double> FREEDOM_GRIPS = List.of(0.05, 1e-3, 10 * DEPENDENT);

    /** A move of this share takes a guide out of any special position. */
    public static final double GENERAL_POSITION = 0.02;

    /** The finite moves that a freedom must bear: a clear one, and one that a small detail can follow. */
    public static final List<Double> FINITE_MOVES = List.of(1e-2, 1e-3);

    /** A move that tells a freedom from curves that touch to the fourth order. */
    public static final double LONG_MOVE = 0.04;

    /** After a finite move, the equations hold within this times its cube. Curves that only touch leave its square. */
    public static final double MOVES_FREELY = 0.02;

    /** What moving a helper variable costs beside a point of the user's, and what moving a made-up anchor does. */
    public static final double HELPER_WEIGHT = 1e-3, ANCHOR_WEIGHT = 1e6;

    /** The same for a dimension, where one is let give way so that dimensions which must agree still do. */
    public static final double DIMENSION_WEIGHT = 1e3;

    // Iteration and continuation.

    /** The residual at which iterating stops, and the largest that still counts as a root. */
    public static final double EXACT = 1e-14, ROOT = 5e-10;

    /** A point on a path need not be exact, only near enough to go on from. */
    public static final double ON_PATH = 1e-6;

    /** Damping: enough to solve a singular system, what a failed step starts from, and where trying ends. */
    public static final double LEAST_DAMPING = 1e-11, FIRM_DAMPING = 1e-7, MOST_DAMPING = 1e6;

    /** A step that lowers the error by less than this share has stalled. */
    public static final double STALLED = 1e-6;

    /** A correction has settled when a move is this share of its first. */
    public static final double SETTLED = 1e-3;

    /** A stride is trusted while its second move is at most this share of its first. */
    public static final double CONTRACTION = 0.15;

    /** And while no equation's gradient changes by more than this share. */
    public static final double TURN = 0.25;

    /** A stride that moves a root by no more than this is trusted however slowly its moves shrink. */
    public static final double SHORT_MOVE = 0.02;

    /** At a root, no equation counts as flatter than this share of its slope a short move away. */
    public static final double FLAT_ROW = 0.02;

    /** The way is blocked when a stride of this share of the values fails. The end of a range is no more exact. */
    public static final double SHORTEST_STRIDE = 1e-14;

    /** The same for the way from a sketch to its figure, of which only the end matters. */
    public static final double SHORTEST_SKETCH_STRIDE = 1e-6;

    /** Two ways to one figure agree within this, even where it is singular. */
    public static final double AGREES = 1e-4;

    // Rounding along a chain of steps.

    /** How well a double root is known: about the square root of the rounding. */
    public static final double DOUBLE_ROOT = 1e-8;

    /** The same for a root of higher order, which a numeric step may have. */
    public static final double MULTIPLE_ROOT = 1e-5;

    /** A check that is flatter than this in the results of steps holds whatever they are. */
    public static final double FLATTEST_CHECK = 1e-2;

    /** A root whose least singular value is below this may be multiple, and rounding can scatter its copies this far. */
    public static final double MAY_BE_MULTIPLE = 1e-4, SCATTER = 1e-2;

    /** Iteration towards a figure with a segment of no length can stop with one this long. */
    public static final double BLURRED_COLLAPSE = 1e-6;

    /** A miss of up to this many times the estimated drift may be rounding. The estimate is one random sample. */
    public static final double DRIFT_MARGIN = 1e3;

    /** A leaf that misses a constraint by less than this may be a figure. */
    public static final double NEAR_MISS = 100 * SAME;

    /** In a short chain, a larger miss than this is never rounding. */
    public static final double SUSPECT = 1e-3;

    private Tolerance() {}

    /** In finding where a drawn constraint holds on a curve, a radian counts as this share of the size. */
    public static final double SEATED_ANGLE = 0.2;

    /** The chords between the places that are tried for that stray from the curve by this share of the size. */
    public static final double SEATED_SAMPLES = 2e-4;

    // Fitting.

    /** A step that misses its neighbours by up to so many tolerances has merely inherited their errors. */
    public static final double MILD_MISS = 20;

    /** An exact equation weighs this many times a measurement. More would make the descent crawl along its curved valley. */
    public static final double STIFF = 30;

    /** A fit goes on while a step lowers its error by this share. */
    public static final double FIT_STALLED = 1e-14;

    /** A side that is read at a smaller sine than this may change in a fit to measurements. */
    public static final double FITTED_SIDE = 0.05;
}
