package trammel.plan;

import trammel.algebra.expr.Equations;
import trammel.algebra.linear.SmallLinearSystem;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;

/**
 * Solves linear equations, the last of which may be quadratic, without iterating. The linear ones leave a line; the
 * quadratic meets it twice. The first result is the one where the Jacobian's determinant is positive, which numbers
 * the results continuously.
 */
final class ClosedBlock implements Kernel {
    /** Where loci touch, the slope across them may lie in numbers that are known, and out of this block's sight. */
    private static final double LEAST_STEEPNESS = 0.02;

    private final Equations.Workspace system;
    private final boolean quadratic;
    private final int width;
    private final SmallLinearSystem flat;
    private final double[] x;
    private final double[] probe;

    ClosedBlock(Equations equations, boolean quadratic) {
        this.system = equations.workspace();
        this.quadratic = quadratic;
        this.width = equations.unknowns().size();
        this.flat = new SmallLinearSystem(quadratic ? width - 1 : width, width);
        this.x = new double[width];
        this.probe = new double[width];
    }

    @Override
    public Kernel fresh() {
        return new ClosedBlock(system.equations(), quadratic);
    }

    @Override
    public int solve(double[] m, int[] in, double[] out, double size) {
        int parameters = load(m, in);
        // Expanding about the drawn values keeps digits in a figure far from the origin.
        for (int i = 0; i < width; i++) {
            x[i] = m[in[parameters + i]];
        }
        if (!linearise(x)) {
            return flat.misfit() <= Tolerance.HOLDS * size ? Loci.INDETERMINATE : 0;
        }
        for (int i = 0; i < width; i++) {
            x[i] += flat.step(i);
            out[i] = x[i];
        }
        int count = quadratic ? meet(out, size) : 1;
        return count > 0 && !staysLinear(out, size) ? Loci.INDETERMINATE : count;
    }

    @Override
    public double side(double[] m, int[] in, double[] drawn) {
        load(m, in);
        if (!quadratic || !linearise(drawn)) {
            return quadratic ? 0 : 1;
        }
        double steepness = steepness();
        return steepness > 0 ? slopeAlongFlat() / steepness : 0;
    }

    private int load(double[] m, int[] in) {
        int parameters = in.length - width;
        for (int i = 0; i < parameters; i++) {
            system.setParameter(i, m[in[i]]);
        }
        return parameters;
    }

    private boolean linearise(double[] at) {
        system.evaluate(at);
        system.differentiate();
        return flat.fit(system);
    }

    /** Along the line the last equation is a t^2 + b t + c, and its slope at two places gives a. */
    private int meet(double[] out, double size) {
        system.evaluate(x);
        system.differentiate();
        double c = system.residual(width - 1);
        double b = slopeAlongFlat();
        double steepness = Math.max(steepness(), LEAST_STEEPNESS * size);
        for (int i = 0; i < width; i++) {
            probe[i] = x[i] + size * flat.direction(i);
        }
        system.evaluate(probe);
        system.differentiate();
        double a = (slopeAlongFlat() - b) / (2 * size);
        if (Math.abs(a) <= Tolerance.PARALLEL) {
            a = 0;
            if (Math.abs(b) <= Tolerance.PARALLEL * size) {
                return Math.abs(c) <= Tolerance.HOLDS * size * size ? Loci.INDETERMINATE : 0;
            }
        }
        double discriminant = b * b - 4 * a * c;
        // The equation's value at its turning point, over its steepness, is the gap between the loci.
        if (a != 0 && Math.abs(discriminant / (4 * a)) <= Tolerance.TOUCHES * size * steepness) {
            write(out, 0, -b / (2 * a));
            return 1;
        }
        if (!(discriminant > 0)) {
            return 0;
        }
        double q = -0.5 * (b + Math.copySign(Math.sqrt(discriminant), b));
        write(out, q < 0 ? 0 : 1, c / q);
        write(out, q < 0 ? 1 : 0, a == 0 ? Double.NaN : q / a);
        return 2;
    }

    private void write(double[] out, int result, double along) {
        for (int i = 0; i < width; i++) {
            out[result * width + i] = x[i] + along * flat.direction(i);
        }
    }

    /** A difference of quadrics is linear only while their square terms cancel, so this is checked, not assumed. */
    private boolean staysLinear(double[] out, double size) {
        for (int i = 0; i < width; i++) {
            probe[i] = quadratic ? x[i] + size * flat.direction(i) : out[i];
        }
        system.evaluate(probe);
        for (int row = 0; row < flat.rows(); row++) {
            if (Math.abs(system.residual(row)) > Tolerance.SAME * size * Math.max(flat.steepness(row), size)) {
                return false;
            }
        }
        return true;
    }

    private double slopeAlongFlat() {
        Equations equations = system.equations();
        double sum = 0;
        for (int entry = equations.rowStart(width - 1); entry < equations.rowStart(width); entry++) {
            sum += system.slope(entry) * flat.direction(equations.column(entry));
        }
        return sum;
    }

    private double steepness() {
        Equations equations = system.equations();
        double sum = 0;
        for (int entry = equations.rowStart(width - 1); entry < equations.rowStart(width); entry++) {
            sum += system.slope(entry) * system.slope(entry);
        }
        return Math.sqrt(sum);
    }
}
