package trammel.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import trammel.algebra.roots.RealRoots;
import trammel.plan.Kernel;

/** Remembers the roots of numeric steps, since a walk meets the same operands again below every unrelated choice. */
final class Searches {
    private static final int MOST = 1024;

    private final Map<List<Double>, RealRoots.Found> known = new ConcurrentHashMap<>();

    /** All that the roots of a stage depend on. */
    static List<Double> key(int stage, double[] m, int[] in, double size) {
        List<Double> key = new ArrayList<>(List.of((double) stage, size));
        for (int slot : in) {
            key.add(m[slot]);
        }
        return key;
    }

    /** As {@link Kernel.Iterative#others}, for the kernel of a stage. */
    RealRoots.Found others(
            List<Double> key, Kernel.Iterative kernel, double[] m, int[] in, double[] first, double size) {
        RealRoots.Found found = known.get(key);
        if (found == null) {
            found = kernel.others(m, in, first, size);
            if (known.size() >= MOST) {
                known.clear();
            }
            known.put(key, found);
        }
        return found;
    }
}
