package trammel.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.newton.Newton;
import trammel.algebra.roots.Deflation;
import trammel.algebra.roots.RealRoots;
import trammel.geometry.Tolerance;

/** Solves equations that have no closed form: by Newton's method from a start, or by a search for all real roots. */
final class NumericBlock implements Kernel.Iterative {
    private final Equations.Workspace system;

    /** Made when first needed, since many machines are copied and never run this step. */
    private @Nullable Newton newton;

    private final Deflation deflation;
    private final double[] x;
    private boolean following;
    private boolean sharpens = true;

    NumericBlock(Equations equations) {
        this.system = equations.workspace();

        this.deflation = new Deflation(system);
        this.x = new double[equations.unknowns().size()];
    }

    @Override
    public Kernel fresh() {
        return new NumericBlock(system.equations());
    }

    @Override
    public int solve(double[] m, int[] in, double[] out, double size) {
        load(m, in);
        if (!(following ? newton().stride(x, size) : newton().solve(x, size))) {
            return 0;
        }
        if (!following && sharpens) {
            deflation.sharpen(x, size);
        }
        System.arraycopy(x, 0, out, 0, x.length);
        return 1;
    }

    @Override
    public RealRoots.Found others(double[] m, int[] in, double[] first, double size) {
        load(m, in);
        RealRoots.Found found = RealRoots.besides(first, system, x.clone(), size);
        List<double[]> others = new ArrayList<>(found.roots());
        others.forEach(root -> deflation.sharpen(root, size));
        others.removeIf(root -> distance(root, first, size) <= 10 * Tolerance.SAME * size);
        others.sort(Comparator.comparingDouble(root -> distance(root, x, size)));
        return new RealRoots.Found(others, found.certainty(), found.work());
    }

    @Override
    public void leaveBlurred() {
        sharpens = false;
    }

    @Override
    public void follow() {
        following = true;
    }

    @Override
    public double strain() {
        return newton().strain();
    }

    private Newton newton() {
        if (newton == null) {
            newton = new Newton(system);
        }
        return newton;
    }

    private void load(double[] m, int[] in) {
        int parameters = in.length - x.length;
        for (int i = 0; i < parameters; i++) {
            system.setParameter(i, m[in[i]]);
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = m[in[parameters + i]];
        }
    }

    private double distance(double[] a, double[] b, double size) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double gap = a[i] - b[i];
            gap = system.equations().isAngle(i) ? Math.toRadians(Math.IEEEremainder(gap, 360)) * size : gap;
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }
}
