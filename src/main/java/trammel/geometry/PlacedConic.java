package trammel.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * An ellipse, a parabola or one branch of a hyperbola at one place, or an arc of one. From its centre or vertex x, y and along its unit
 * axis dx, dy, its positions are (a cos t, b sin t), (a t², 2 a t) or (a cosh t, b sinh t), with t running from one value to another.
 */
public record PlacedConic(
        Kind kind, double x, double y, double dx, double dy, double a, double b, double from, double to)
        implements PlacedCurve {
    public enum Kind {
        ELLIPSE,
        PARABOLA,
        HYPERBOLA;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final double TURN = 2 * Math.PI;

    private static final int BREAKS = 16;

    /** All of it. */
    public static PlacedConic whole(Kind kind, double x, double y, double dx, double dy, double a, double b) {
        boolean closed = kind == Kind.ELLIPSE;
        return new PlacedConic(
                kind,
                x,
                y,
                dx,
                dy,
                a,
                b,
                closed ? 0 : Double.NEGATIVE_INFINITY,
                closed ? TURN : Double.POSITIVE_INFINITY);
    }

    /** The conic, or the two branches, on which a polynomial is zero. It is given as {@link ConicLoci} takes it, along the plane's axes. */
    public static List<PlacedConic> where(double[] conic) {
        double uu = conic[4], uv = conic[5], vv = conic[6];
        double heading = StrictMath.atan2(uv, uu - vv) / 2, mean = (uu + vv) / 2, spread = Math.hypot(uu - vv, uv) / 2;
        // The first axis is the one along which the polynomial curves less.
        heading += mean > 0 ? Math.PI / 2 : 0;
        double dx = StrictMath.cos(heading), dy = StrictMath.sin(heading);
        double first = mean > 0 ? mean - spread : mean + spread, second = 2 * mean - first;
        double along = conic[7] * dx + conic[8] * dy, v = -(conic[8] * dx - conic[7] * dy) / (2 * second);
        double rest = conic[9] - second * v * v;
        boolean parabola = Math.abs(first) <= Tolerance.HOLDS * Math.abs(second);
        double u = parabola ? -rest / along : -along / (2 * first);
        double x = conic[0] + u * dx - v * dy, y = conic[1] + u * dy + v * dx;
        if (parabola) {
            double focal = -along / (4 * second), way = Math.signum(focal);
            return List.of(whole(Kind.PARABOLA, x, y, way * dx, way * dy, Math.abs(focal), 0));
        }
        rest -= first * u * u;
        double a = Math.sqrt(Math.abs(rest / first)), b = Math.sqrt(Math.abs(rest / second));
        if (first * second > 0) {
            return List.of(whole(Kind.ELLIPSE, x, y, dx, dy, a, b));
        }
        return rest / first < 0
                ? List.of(whole(Kind.HYPERBOLA, x, y, dx, dy, a, b), whole(Kind.HYPERBOLA, x, y, -dx, -dy, a, b))
                : List.of(whole(Kind.HYPERBOLA, x, y, -dy, dx, b, a), whole(Kind.HYPERBOLA, x, y, dy, -dx, b, a));
    }

    /** Its arc from one position to another. That of an ellipse runs counter-clockwise, and all the way round if the two are one. */
    public PlacedConic between(double[] start, double[] end) {
        double first = parameterOf(start), last = parameterOf(end);
        if (kind == Kind.ELLIPSE) {
            double sweep = last - first - TURN * Math.floor((last - first) / TURN);
            last = first
                    + (sweep < FormatTolerance.CLOSED_ARC || sweep > TURN - FormatTolerance.CLOSED_ARC ? TURN : sweep);
        }
        return new PlacedConic(kind, x, y, dx, dy, a, b, first, last);
    }

    /** If it has no ends, an arc of it that reaches at least so far from its vertex or centre. */
    public PlacedConic reaching(double reach) {
        double most = kind == Kind.PARABOLA
                ? Math.min(Math.sqrt(reach / a), reach / (2 * a))
                : arsinh(reach / Math.hypot(a, b));
        return isBounded() ? this : new PlacedConic(kind, x, y, dx, dy, a, b, -most, most);
    }

    public boolean isBounded() {
        return Double.isFinite(to);
    }

    @Override
    public boolean isClosed() {
        return kind == Kind.ELLIPSE && to - from > TURN - FormatTolerance.CLOSED_ARC;
    }

    /** Its foci; that of a hyperbola's own branch comes first. */
    public List<double[]> foci() {
        double far = Math.sqrt(kind == Kind.ELLIPSE ? Math.abs((a - b) * (a + b)) : a * a + b * b);
        return kind == Kind.PARABOLA
                ? List.of(position(a, 0))
                : kind == Kind.ELLIPSE && b > a
                        ? List.of(position(0, far), position(0, -far))
                        : List.of(position(far, 0), position(-far, 0));
    }

    @Override
    public double[] at(double t) {
        return switch (kind) {
            case ELLIPSE -> position(a * StrictMath.cos(t), b * StrictMath.sin(t));
            case PARABOLA -> position(a * t * t, 2 * a * t);
            case HYPERBOLA -> position(a * StrictMath.cosh(t), b * StrictMath.sinh(t));
        };
    }

    @Override
    public double[] breaks() {
        double[] breaks = new double[BREAKS + 1];
        Arrays.setAll(breaks, i -> from + (to - from) * i / BREAKS);
        return breaks;
    }

    private double parameterOf(double[] at) {
        double u = (at[0] - x) * dx + (at[1] - y) * dy, v = (at[1] - y) * dx - (at[0] - x) * dy;
        return switch (kind) {
            case ELLIPSE -> StrictMath.atan2(v / b, u / a);
            case PARABOLA -> v / (2 * a);
            case HYPERBOLA -> arsinh(v / b);
        };
    }

    private double[] position(double u, double v) {
        return new double[] {x + u * dx - v * dy, y + u * dy + v * dx};
    }

    private static double arsinh(double value) {
        double size = Math.abs(value);
        return Math.copySign(StrictMath.log1p(size + size * size / (1 + Math.hypot(1, size))), value);
    }
}
