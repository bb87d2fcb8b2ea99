package trammel.geometry;

/**
 * Where loci meet. Each kernel reads its operands from {@code m} at the places listed in {@code in}, writes its
 * results side by side in {@code out}, and returns how many there are. A point is x, y; a line x, y, dx, dy with a
 * unit direction; a circle x, y, r. Loci within {@code touch} of each other touch, and give one result.
 */
public final class Loci {
    /** Returned in place of a count when the loci coincide, so that infinitely many results exist. */
    public static final int INDETERMINATE = -1;

    private Loci() {}

    /** The point common to two lines. */
    public static int lineLine(double[] m, int[] in, double[] out, double touch) {
        double x = m[in[0]], y = m[in[1]], dx = m[in[2]], dy = m[in[3]];
        double ex = m[in[6]], ey = m[in[7]];
        double sine = dx * ey - dy * ex;
        double apart = (m[in[4]] - x) * ey - (m[in[5]] - y) * ex;
        if (!(Math.abs(sine) > Tolerance.PARALLEL)) {
            return Math.abs(apart) <= touch ? INDETERMINATE : 0;
        }
        out[0] = x + dx * apart / sine;
        out[1] = y + dy * apart / sine;
        return 1;
    }

    /** The points common to a line and a circle: first the one further along the line. */
    public static int lineCircle(double[] m, int[] in, double[] out, double touch) {
        double dx = m[in[2]], dy = m[in[3]], cx = m[in[4]], cy = m[in[5]], r = m[in[6]];
        double left = (cy - m[in[1]]) * dx - (cx - m[in[0]]) * dy;
        double overlap = r - Math.abs(left);
        if (!(overlap >= -touch)) {
            return 0;
        }
        double half = overlap <= touch ? 0 : Math.sqrt(overlap * (r + Math.abs(left)));
        both(out, cx + left * dy, cy - left * dx, half * dx, half * dy);
        return half == 0 ? 1 : 2;
    }

    /** The points common to two circles: first the one left of the line of centres, then the one right of it. */
    public static int circleCircle(double[] m, int[] in, double[] out, double touch) {
        return circleCircle(m[in[0]], m[in[1]], m[in[2]], m[in[3]], m[in[4]], m[in[5]], out, touch);
    }

    /** As {@link #circleCircle(double[], int[], double[], double)}, on plain numbers. */
    public static int circleCircle(
            double x, double y, double r, double x2, double y2, double r2, double[] out, double touch) {
        double dx = x2 - x, dy = y2 - y;
        double squared = dx * dx + dy * dy;
        double inverse = 1 / squared;
        double along = 0.5 + 0.5 * (r - r2) * (r + r2) * inverse;
        double reach = r * r * inverse;
        double across = reach - along * along;
        if (!(across > Tolerance.SHALLOW * reach && squared > touch * touch)) {
            return shallow(x, y, r, dx, dy, r2, out, touch);
        }
        across = Math.sqrt(across);
        both(out, x + along * dx, y + along * dy, -across * dy, across * dx);
        return 2;
    }

    /** Circles that nearly touch: Heron's product keeps the digits that a difference of squares would lose. */
    private static int shallow(
            double x, double y, double r, double dx, double dy, double r2, double[] out, double touch) {
        double d = Math.sqrt(dx * dx + dy * dy);
        double outer = r + r2 - d;
        double inner = d - Math.abs(r - r2);
        if (!(outer >= -touch && inner >= -touch)) {
            return 0;
        }
        if (d <= touch) {
            return INDETERMINATE;
        }
        double along = 0.5 + 0.5 * (r - r2) * (r + r2) / (d * d);
        if (outer <= touch || inner <= touch) {
            along = Math.copySign(r / d, along);
            both(out, x + along * dx, y + along * dy, 0, 0);
            return 1;
        }
        double across = Math.sqrt(outer * inner * (r + r2 + d) * (d + Math.abs(r - r2))) / (2 * d * d);
        both(out, x + along * dx, y + along * dy, -across * dy, across * dx);
        return 2;
    }

    /** The headings, in degrees, along which a vector x, y has a given component: first left of it, then right. */
    public static int headings(double[] m, int[] in, double[] out, double touch) {
        double x = m[in[0]], y = m[in[1]], component = m[in[2]];
        double length = Math.sqrt(x * x + y * y);
        double spare = length - Math.abs(component);
        if (!(spare >= -touch)) {
            return 0;
        }
        if (length <= touch) {
            return INDETERMINATE;
        }
        double rest = spare <= touch ? 0 : Math.sqrt(spare * (length + Math.abs(component)));
        out[0] = Math.toDegrees(Math.atan2(y * component + x * rest, x * component - y * rest));
        out[1] = Math.toDegrees(Math.atan2(y * component - x * rest, x * component + y * rest));
        return rest == 0 ? 1 : 2;
    }

    /** The sine of the angle from one vector to another; 0 if either is nil. */
    public static double sine(double ax, double ay, double bx, double by) {
        double lengths = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
        return lengths > 0 ? (ax * by - ay * bx) / lengths : 0;
    }

    private static void both(double[] out, double x, double y, double dx, double dy) {
        out[0] = x + dx;
        out[1] = y + dy;
        out[2] = x - dx;
        out[3] = y - dy;
    }
}
