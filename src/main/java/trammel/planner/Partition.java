package trammel.planner;

import java.util.Arrays;

/** Disjoint sets of small integers, in which the least member stands for its set. It grows as it is asked. */
final class Partition {
    private int[] parents = new int[0];

    int find(int member) {
        if (member >= parents.length) {
            int old = parents.length;
            parents = Arrays.copyOf(parents, Math.max(16, 2 * member));
            for (int i = old; i < parents.length; i++) {
                parents[i] = i;
            }
        }
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** False if the two were in one set already. */
    boolean join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parents[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
