package trammel.geometry;

/**
 * Where a line meets a conic, and where tangents touch it. Results are written side by side and counted as {@link Loci} does; one that lies
 * at infinity, or on a branch that does not count, is NaN. The inside of a conic is where its foci are.
 */
public final class ConicLoci {
    /**
     * How many numbers give a conic: the origin x, y and unit axis dx, dy of a frame; the factors of u², u v, v², u, v and 1 in a polynomial
     * that is zero on it; and 1 if only the branch with positive u counts, otherwise 0.
     */
    public static final int WIDTH = 11;

    private final double x, y, dx, dy;

    /** The polynomial's symmetric matrix, with the sign that makes it negative inside. */
    private final double uu, uv, vv, u1, v1, one;

    private final boolean oneBranch;

    /** Reads the conic from {@code m}, at the places that {@code in} lists from {@code first} on. */
    public ConicLoci(double[] m, int[] in, int first) {
        x = m[in[first]];
        y = m[in[first + 1]];
        dx = m[in[first + 2]];
        dy = m[in[first + 3]];
        double a = m[in[first + 4]], b = m[in[first + 5]] / 2, c = m[in[first + 6]];
        double d = m[in[first + 7]] / 2, e = m[in[first + 8]] / 2, f = m[in[first + 9]];
        double sign = a * (c * f - e * e) - b * (b * f - e * d) + d * (b * e - c * d) > 0 ? -1 : 1;
        uu = sign * a;
        uv = sign * b;
        vv = sign * c;
        u1 = sign * d;
        v1 = sign * e;
        one = sign * f;
        oneBranch = m[in[first + 10]] > 0;
    }

    /** The points that it has in common with a line x, y, dx, dy: first where the line leaves it, then where it enters. */
    public int meet(double[] line, double[] out, double touch) {
        double du = line[2] * dx + line[3] * dy, dv = line[3] * dx - line[2] * dy;
        return meet(dv, -du, line[2] * (line[1] - y) - line[3] * (line[0] - x), out, touch);
    }

    /**
     * Where the tangents from a point touch it: first that which has the inside on its left, seen from the point. With a weight of 0, the
     * point is a direction, and the tangents come from infinitely far that way.
     */
    public int touch(double px, double py, double weight, double[] out, double touch) {
        double u = (px - weight * x) * dx + (py - weight * y) * dy, v = (py - weight * y) * dx - (px - weight * x) * dy;
        // They lie on the point's polar line.
        double a = uu * u + uv * v + u1 * weight, b = uv * u + vv * v + v1 * weight, c = u1 * u + v1 * v + one * weight;
        double length = Math.hypot(a, b);
        return length > 0 ? meet(a / length, b / length, c / length, out, touch) : 0;
    }

    /** The direction in which it runs counter-clockwise round its inside, at a position near it. */
    public double[] course(double[] at) {
        double u = (at[0] - x) * dx + (at[1] - y) * dy, v = (at[1] - y) * dx - (at[0] - x) * dy;
        double a = uu * u + uv * v + u1, b = uv * u + vv * v + v1;
        return new double[] {-b * dx - a * dy, a * dx - b * dy};
    }

    /** The line is a u + b v + c = 0 in the conic's frame, with a unit normal, and runs along (-b, a). */
    private int meet(double a, double b, double c, double[] out, double touch) {
        double u = -a * c, v = -b * c;
        double gu = uu * u + uv * v + u1, gv = uv * u + vv * v + v1;
        double bendU = uv * a - uu * b, bendV = vv * a - uv * b;
        double square = a * bendV - b * bendU, half = a * gv - b * gu, constant = (gu + u1) * u + (gv + v1) * v + one;
        double discriminant = half * half - square * constant;
        boolean straight = Math.abs(square) <= Tolerance.ROUNDING * (Math.abs(uu) + Math.abs(uv) + Math.abs(vv));
        if (!straight) {
            // The polynomial's value at its turning point, over its slope there, is the gap between the two.
            double turning = -half / square, slope = 2 * Math.hypot(gu + turning * bendU, gv + turning * bendV);
            if (Math.abs(discriminant / square) <= touch * slope) {
                return write(out, 0, u - b * turning, v + a * turning) ? 1 : 0;
            }
        }
        if (!(discriminant > 0) || (straight && Math.abs(half) <= touch * (Math.abs(uu) + Math.abs(vv)))) {
            return 0;
        }
        double q = -half - Math.copySign(Math.sqrt(discriminant), half);
        double near = constant / q, far = straight ? Double.NaN : q / square;
        boolean hasNear = write(out, q < 0 ? 0 : 1, u - b * near, v + a * near);
        boolean hasFar = write(out, q < 0 ? 1 : 0, u - b * far, v + a * far);
        return hasNear || hasFar ? 2 : 0;
    }

    private boolean write(double[] out, int result, double u, double v) {
        boolean exists = oneBranch ? u > 0 : Double.isFinite(u);
        out[2 * result] = exists ? x + u * dx - v * dy : Double.NaN;
        out[2 * result + 1] = exists ? y + u * dy + v * dx : Double.NaN;
        return exists;
    }
}
