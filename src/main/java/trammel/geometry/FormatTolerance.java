package trammel.geometry;

/**
 * The thresholds for reading, drawing and printing figures. None of them decides what is a figure: those that do are in
 * {@link Tolerance}.
 */
public final class FormatTolerance {
    // Numbers as text

    /** A table shows a number below this fraction of the figure's size as 0, because it is only rounding. */
    public static final double PRINTS_AS_ZERO = 1e-12;

    /** The console's precise numbers show 0 below this fraction of the figure's size, where their digits are noise. */
    public static final double PRECISE_ZERO = 1e-11;

    /** The console's brief numbers show 0 below this fraction of the figure's size, which no reader would miss. */
    public static final double BRIEF_ZERO = 1e-6;

    /** A brief number above this many millimetres never shows as 0, so that a large figure keeps its small details. */
    public static final double BRIEF_ZERO_LIMIT = 1e-3;

    /** A number for people takes an exponent below this, since its zeros would be too many to count. */
    public static final double SMALLEST_PLAIN_NUMBER = 1e-9;

    /** A number in an imported text takes an exponent below this, which keeps the literal short. */
    public static final double SMALLEST_PLAIN_LITERAL = 1e-6;

    /** Coordinates that differ by this fraction of their scale differ only by the rounding of a few operations. */
    public static final double COORDINATE_ROUNDING = 1e-13;

    // Pictures

    /** A picture narrower than this many millimetres is a single spot, since its scale could overflow. */
    public static final double SMALLEST_EXTENT = 1e-200;

    /** A single spot gets this fraction of its coordinates as room, so that the window's edges stay distinct. */
    public static final double ROOM_AROUND_SPOT = 1e-6;

    /** Another candidate is drawn where it differs by this fraction of the figure's size, which is more than rounding. */
    public static final double RIVAL_DIFFERS = 1e-9;

    /** The sketch is drawn where it differs by this fraction of the figure's size, which is about a pixel. */
    public static final double SKETCH_DIFFERS = 1e-3;

    /** Directions with a sine below this look parallel, as they part by about a pixel across a page. */
    public static final double LOOKS_PARALLEL = 1e-3;

    /** Lines with a sine below this get no angle drawn at their crossing, whose position rounding decides. */
    public static final double NO_CORNER = 1e-6;

    /** An arc whose ends are within this many radians is a whole circle, since rounding decides which end is first. */
    public static final double CLOSED_ARC = 1e-9;

    /** Ends within this fraction of the page join into one contour, which allows for the error of a solved figure. */
    public static final double ENDS_JOIN = 1e-8;

    // CAD files

    /** An imported sketch measures at least this many millimetres, so that fractions of its size are never zero. */
    public static final double SMALLEST_SKETCH = 1e-3;

    /** A component of a unit vector below this is rounding, when deciding whether it is square to a workplane. */
    public static final double SQUARE_TO_PLANE = 1e-9;

    /** A direction, or a position as a fraction of the sketch's size, this near an axis is on it but for rounding. */
    public static final double ON_AXIS = 1e-12;

    /** A sine this near to 1 is that of a right angle, so that dividing by it would only add noise. */
    public static final double FULL_SINE = 1e-14;

    /** Directions and positions of a solid that differ by less are the same, as they are for Open CASCADE. */
    public static final double OPEN_CASCADE_CONFUSION = 1e-7;

    /** A point within this fraction of the sketch's size was drawn on a curve, allowing for a loosely solved file. */
    public static final double DRAWN_ON_CURVE = 1e-4;

    /** A chord over this share of a spline's parameter has the curve's direction to about ten digits. */
    public static final double SHORT_CHORD = 1e-6;

    /** Recovered geometry may miss by this fraction of the sketch's size, because old files hold single precision. */
    public static final double RECOVERED_FIT = 1e-5;

    /** A saved angle may be off by this many radians, because FreeCAD before 0.19 rounds it to twelve decimals. */
    public static final double SAVED_RADIANS = 0.51e-12;

    /** An expression that gives the saved value within this fraction is the one that the sketch was solved with. */
    public static final double EXPRESSION_AGREES = 1e-7;

    /** An expression may miss the saved value by this much more, because no fraction of zero allows for rounding. */
    public static final double EXPRESSION_AGREES_AT_ZERO = 1e-11;

    /** A number that moves by less than this fraction of its sketch's size, or of a radian, stays in the file as it is. */
    public static final double WORTH_WRITING = 1e-12;

    /** FreeCAD gets a double root missed by about this fraction of its size: far above its pivots, far below a drawing. */
    public static final double OFF_A_DOUBLE_ROOT = 1e-9;

    /** A figure that was written must read back within this fraction of its size, which allows for rounded angles. */
    public static final double READS_BACK = 1e-8;

    private FormatTolerance() {}

    /** A drawn conic or spline strays from the true one by this share of its extent, which is far less than a pixel. */
    public static final double DRAWN_CURVE = 5e-5;

    /** The same where it is cut, and the format has no element for it. */
    public static final double CUT_CURVE = 1e-6;
}
