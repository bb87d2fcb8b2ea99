package trammel.geometry;

import java.util.List;

/** The tolerances of ranges, diagnosis and dragging. */
public final class AnalysisTolerance {
    /** A move of this share takes a figure out of a special position, and is still small. */
    public static final double CLEAR_MOVE = 1e-3;

    /** The damping of a drag, which keeps free values that do not help from moving. */
    public static final double DRAG_DAMPING = 1e-6;

    /** A part that a drag shifts by more than this share has moved. */
    public static final double DRAG_MOVES = 1e-5;

    /** A share of the size that is nothing: a drag has arrived, and a pin says 0. */
    public static final double NIL_LENGTH = 1e-12;

    /** Keeps the equations of a drag solvable where a free value moves nothing. */
    public static final double LEAST_PIVOT = 1e-30;

    /** What rounding leaves open of an end, as a share of the scale. */
    public static final double END_NOISE = 2e-14;

    /** The tolerances move an end by less than this share of the scale. */
    public static final double WIDEST_OFFSET = 1e-4;

    /** What is left open of the offset that is taken away, as a share of it. */
    public static final double EXTRAPOLATION_ERROR = 1e-3;

    /** The cause of an end is read this share of the scale beyond it, clear of the touching there. */
    public static final double PAST_END = 1e-7;

    /** A step of this share of the scale along a range is clear of rounding. */
    public static final double CLEAR_OFFSET = 1e-10;

    /** An interval narrower than this share of the scale is a single value, and a smaller rise of a margin is no dip. */
    public static final double SLIVER = 1e-9;

    /** The square of a share that rounding alone adds to a distance. */
    public static final double NIL_SQUARE = 1e-24;

    /** Small enough that what moves only to second order stays below {@link #STILL}. */
    public static final double NUDGE = 1e-7;

    /** A coordinate that moves by less than this share of the largest move stands still. */
    public static final double STILL = 1e-6;

    /** A pin that grips this well is taken before one that barely does. */
    public static final List<Double> GRIPS = List.of(0.05, 1e-3, 3e-5);

    /** A constraint that resists a shift, turn or scaling by less than this does not forbid it. */
    public static final double NIL_RESISTANCE = 1e-8;

    /** Rows can go together if their weights in the vanishing combinations are independent by this much. */
    public static final double INDEPENDENT = 1e-6;

    /** A length that is smaller than this on both sides of a turn has passed through nothing. */
    public static final double COLLAPSED = 1e-6;

    /** Between two looks for a crossing, the figure moves by this much. */
    public static final double SHAPE_STRIDE = 0.005;

    /** Curves that meet this near an end of either only join. */
    public static final double JOINS = 1e-6;

    /** Directions with this cosine are roughly the same. */
    public static final double ROUGHLY_ALONG = 0.7;

    /** In a sketch, which may be rough, ends this near each other are meant to join. */
    public static final double ROUGHLY_JOINS = 0.02;

    private AnalysisTolerance() {}

    /** Crossings are sought between samples of a conic or spline whose chords stray from it by this share of its extent. */
    public static final double SAMPLED = 1e-4;
}
