package trammel.geometry;

/** Where spheres and planes meet. Results are written and counted as {@link Loci} does. */
public final class SpaceLoci {
    private SpaceLoci() {}

    /**
     * The points common to a sphere and two more loci. Each locus is four numbers: x y z r for a sphere, or a b c d for the plane on which
     * a x + b y + c z = d. The first point is that at which their three normals, taken outwards, are right-handed.
     *
     * @param spheres how many of the three are spheres; those come first
     */
    public static int meet(double[] m, int[] in, int spheres, double[] out, double touch) {
        double r = m[in[3]];
        double[] p = plane(m, in, 4, spheres > 1), q = plane(m, in, 8, spheres > 2), line = cross(p, q);
        double squared = dot(line, line), lengths = dot(p, p) * dot(q, q);
        if (!(Math.min(r, Math.min(spheres > 1 ? m[in[7]] : r, spheres > 2 ? m[in[11]] : r)) >= 0)) {
            return 0;
        }
        if (!(squared > Tolerance.PARALLEL * Tolerance.PARALLEL * lengths)
                || Math.min(dot(p, p), dot(q, q)) <= (spheres > 1 ? touch * touch : 0)) {
            return degenerate(p, q, r, touch);
        }
        double[] alongP = cross(q, line), alongQ = cross(line, p), foot = new double[3];
        for (int i = 0; i < 3; i++) {
            foot[i] = (p[3] * alongP[i] + q[3] * alongQ[i]) / squared;
        }
        double away = Math.sqrt(dot(foot, foot)), overlap = r - away;
        if (!(overlap >= -touch)) {
            return 0;
        }
        // Each further sphere's normal is the first's less the way to its centre, which turns the order round.
        double half = (spheres == 2 ? -1 : 1) * (overlap <= touch ? 0 : Math.sqrt(overlap * (r + away) / squared));
        for (int i = 0; i < 3; i++) {
            out[i] = m[in[i]] + foot[i] + half * line[i];
            out[3 + i] = m[in[i]] + foot[i] - half * line[i];
        }
        return half == 0 ? 1 : 2;
    }

    /** The volume that the unit normals of the three loci span at a position. It is positive at the first result. */
    public static double side(double[] m, int[] in, int spheres, double[] at) {
        double[][] normals = new double[3][3];
        double lengths = 1;
        for (int locus = 0; locus < 3; locus++) {
            for (int i = 0; i < 3; i++) {
                normals[locus][i] = locus < spheres ? at[i] - m[in[4 * locus + i]] : m[in[4 * locus + i]];
            }
            lengths *= dot(normals[locus], normals[locus]);
        }
        return lengths > 0 ? dot(normals[0], cross(normals[1], normals[2])) / Math.sqrt(lengths) : 0;
    }

    /**
     * The point of the circle common to two spheres that lies at an angle, in degrees, about the way from the first centre to the second. The
     * angle is 0 where the point lies level with the circle's centre and left of that way, and if the way is upright, along the y axis.
     */
    public static int hinge(double[] m, int[] in, double[] out, double touch) {
        double[] way = {m[in[4]] - m[in[0]], m[in[5]] - m[in[1]], m[in[6]] - m[in[2]]}, flat = new double[4];
        double length = Math.sqrt(dot(way, way));
        int count = Loci.circleCircle(0, 0, m[in[3]], length, 0, m[in[7]], flat, touch);
        if (count <= 0) {
            return count;
        }
        double[] left = left(way), up = cross(way, left);
        double cos = Math.cos(Math.toRadians(m[in[8]])), sin = Math.sin(Math.toRadians(m[in[8]]));
        for (int i = 0; i < 3; i++) {
            out[i] = m[in[i]] + (flat[0] * way[i] + flat[1] * sin * up[i]) / length + flat[1] * cos * left[i];
        }
        return 1;
    }

    /** The unit vector from which {@link #hinge} counts its angle. */
    public static double[] left(double[] way) {
        double level = Math.hypot(way[0], way[1]);
        return level > Tolerance.HOLDS * Math.abs(way[2])
                ? new double[] {-way[1] / level, way[0] / level, 0}
                : new double[] {0, 1, 0};
    }

    /** Seen from the first centre: a plane itself, or the one in which another sphere meets the first. */
    private static double[] plane(double[] m, int[] in, int first, boolean sphere) {
        double[] plane = new double[4];
        plane[3] = m[in[first + 3]];
        for (int i = 0; i < 3; i++) {
            plane[i] = m[in[first + i]] - (sphere ? m[in[i]] : 0);
            plane[3] -= sphere ? 0 : plane[i] * m[in[i]];
        }
        plane[3] = sphere ? (dot(plane, plane) + (m[in[3]] - plane[3]) * (m[in[3]] + plane[3])) / 2 : plane[3];
        return plane;
    }

    /** The two planes are parallel, or one is none since two spheres share their centre. */
    private static int degenerate(double[] p, double[] q, double r, double touch) {
        double[] firm = dot(p, p) >= dot(q, q) ? p : q, other = dot(p, p) >= dot(q, q) ? q : p;
        double squared = dot(firm, firm);
        boolean agree = Math.abs(other[3] - (squared > 0 ? firm[3] * dot(firm, other) / squared : 0))
                <= Tolerance.HOLDS / Tolerance.TOUCHES * touch * Math.max(r, Math.sqrt(dot(other, other)));
        return agree && Math.abs(firm[3]) <= (r + touch) * Math.sqrt(squared) + touch * r ? Loci.INDETERMINATE : 0;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
