package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import trammel.algebra.expr.Equations;
import trammel.algebra.roots.RootPolisher.Root;
import trammel.geometry.RootTolerance;
import trammel.geometry.Tolerance;

/** The distinct isolated real roots found so far. Distances are in the scale for lengths, and radians for angles. */
final class RootSet {
    /** What the search for them has cost, as {@link RealRoots.Found} counts it. */
    long work;

    private static final int PUSHES = 6;

    /** Far out, curves that only approach each other look like a continuum of roots. */
    private static final double FAR = 1e3;

    private final Pieces pieces;
    private final double[] near;
    private final double[] units;
    private final RootPolisher polisher;
    private final List<Root> roots = new ArrayList<>();
    private boolean continuum;

    RootSet(Equations.Workspace system, double[] near, double scale, Pieces pieces) {
        this.pieces = pieces;
        this.near = near;
        this.units = RootPolisher.units(system.equations(), scale);
        this.polisher = new RootPolisher(system, units);
    }

    /** Polishes a start and keeps the root that it leads to. True if it led to one close by. */
    boolean tryFrom(double[] start) {
        Root root = polisher.polish(beside(near, start));
        if (root == null
                || (root.stiffness() < RootTolerance.SOFT && distance(root.x(), near) > FAR && isOnContinuum(root))) {
            return false;
        }
        keep(root);
        return distance(root.x(), start) <= Tolerance.SCATTER * (1 + distance(start, near));
    }

    /** Of the copies of one root, the one that fits best stays. */
    private void keep(Root root) {
        if (roots.stream().anyMatch(known -> known.misfit() <= root.misfit() && same(known, root))) {
            return;
        }
        roots.removeIf(known -> known.misfit() > root.misfit() && same(known, root));
        if (root.stiffness() < RootTolerance.SOFT && isOnContinuum(root)) {
            continuum = true;
        } else {
            roots.add(root);
        }
    }

    /** Drops the root that a rough solution stands for. */
    void remove(double[] rough) {
        Root root = polisher.polish(rough);
        if (root != null) {
            roots.removeIf(known -> same(known, root));
        }
    }

    /** Whether a point is a known root already, to the accuracy of an ordinary solve. */
    boolean has(double[] x) {
        return roots.stream().anyMatch(known -> distance(known.x(), x) < Tolerance.SAME);
    }

    /** Whether roots were met that are not isolated. They are not kept. */
    boolean hasContinuum() {
        return continuum;
    }

    int size() {
        return roots.size();
    }

    /** The roots, nearest first, with each angle within half a turn of where the search was centred. */
    List<double[]> sorted() {
        return roots.stream()
                .map(root -> beside(near, root.x()))
                .sorted(Comparator.comparingDouble(x -> distance(x, near)))
                .toList();
    }

    private boolean same(Root a, Root b) {
        double distance = distance(a.x(), b.x());
        if (distance <= RootTolerance.SAME
                || distance
                        > (Math.min(a.stiffness(), b.stiffness()) < RootTolerance.SOFT ? 10 : 1) * Tolerance.SCATTER) {
            return distance <= RootTolerance.SAME;
        }
        // Between two simple roots, a point would slide to one of them as it settles.
        if (distance > 50 * (polisher.uncertainty(a) + polisher.uncertainty(b))) {
            return false;
        }
        double[] other = beside(a.x(), b.x());
        // Not the middle, where a third root may well be.
        double[] between = new double[other.length];
        Arrays.setAll(between, i -> a.x()[i] + 0.382 * (other[i] - a.x()[i]));
        return polisher.fitsAsWell(between, Math.max(a.misfit(), b.misfit()));
    }

    /** Pushed along its softest direction, an isolated root comes back; one on a continuum stays away. */
    private boolean isOnContinuum(Root root) {
        SplittableRandom random = new SplittableRandom(1);
        for (int push = 0; push < PUSHES; push++) {
            // Where several directions are soft, the softest need not be the one that the continuum takes.
            double[] pushed = new double[near.length];
            for (int i = 0; i < pushed.length; i++) {
                double way = push < 2 ? (1 - 2 * push) * root.softest()[i] : random.nextDouble(-1, 1) * units[i];
                pushed[i] = root.x()[i] + 3 * Tolerance.SCATTER * way;
            }
            Root other = polisher.polish(pushed);
            if (other != null
                    && other.stiffness() < RootTolerance.SOFT
                    && distance(other.x(), root.x()) > Tolerance.SCATTER) {
                return true;
            }
        }
        return false;
    }

    /** The same point, with its angles and other periodic unknowns within half a period of those of another. */
    private double[] beside(double[] other, double[] x) {
        double[] turned = x.clone();
        for (int i = 0; i < x.length; i++) {
            double period = pieces.period(i);
            turned[i] -= period > 0 ? period * Math.rint((x[i] - other[i]) / period) : 0;
        }
        return turned;
    }

    private double distance(double[] a, double[] b) {
        double[] gap = beside(b, a);
        Arrays.setAll(gap, i -> (gap[i] - b[i]) / units[i]);
        return ComplexVectors.norm(gap);
    }
}
