package trammel.algebra.roots;

import java.util.Random;
import trammel.algebra.expr.Equations;
import trammel.algebra.newton.Newton;

/** Looks for real roots by Newton's method from seeded random starts. It proves nothing about those that it misses. */
final class MultiStart {
    /** How far the starts lie from the centre, in scales, taken in turn. */
    private static final double[] SPREADS = {0.3, 1, 0.1, 1, 3, 0.5, 10, 0.02};

    private MultiStart() {}

    static void run(Equations.Workspace system, double[] near, double scale, int starts, RootSet roots) {
        roots.work += (long) starts * near.length * near.length;
        Random random = new Random(1);
        Newton newton = new Newton(system);
        for (int start = 0; start < starts; start++) {
            double spread = start == 0 ? 0 : SPREADS[start % SPREADS.length];
            double[] x = near.clone();
            for (int i = 0; i < x.length; i++) {
                x[i] += spread * random.nextGaussian() * (system.equations().isAngle(i) ? 180 : scale);
            }
            if (newton.solve(x, scale) && !roots.has(x)) {
                roots.tryFrom(x);
            }
        }
    }
}
