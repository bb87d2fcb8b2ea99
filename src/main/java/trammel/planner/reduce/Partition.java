package trammel.planner.reduce;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import trammel.plan.Grounds;

/**
 * Disjoint sets of small integers, in which the least member stands for its set, with the grounds of each merge. It
 * grows as it is asked.
 */
public final class Partition {
    /** One of a member's merges, with its earlier one. */
    private record Merge(
            int other, Grounds grounds, @Nullable Merge earlier) {}

    private final UnionFind<Integer> sets = new UnionFind<>(Set.of());
    private final BitSet merged = new BitSet();

    /** By the root of each set. */
    private int[] least = new int[0];

    /** Each member's last answer, and after how many joins it was given. */
    private int[] found = least, foundAt = least;

    private int joins;

    private @Nullable Merge[] merges = {};
    private @Nullable Grounds[] paths = {};

    /** After how many joins each path was found. */
    private int[] pathsAt = least;

    public int find(int member) {
        if (!merged.get(member)) {
            return member;
        }
        if (foundAt[member] != joins) {
            found[member] = least[sets.find(member)];
            foundAt[member] = joins;
        }
        return found[member];
    }

    /** False if the two were in one set already. */
    public boolean join(int a, int b) {
        if (a == b) {
            return false;
        }
        int first = sets.find(include(a));
        int second = sets.find(include(b));
        if (first != second) {
            sets.union(first, second);
            joins++;
            least[first] = least[second] = Math.min(least[first], least[second]);
        }
        return first != second;
    }

    /** The same, keeping why. */
    boolean join(int a, int b, Grounds grounds) {
        boolean joined = join(a, b);
        if (joined) {
            merges[a] = new Merge(b, grounds, merges[a]);
            merges[b] = new Merge(a, grounds, merges[b]);
        }
        return joined;
    }

    /** The merges that lead from the least member of a set to this one. */
    Grounds groundsOf(int member) {
        int root = find(member);
        if (root == member) {
            return Grounds.NONE;
        }
        if (pathsAt[root] != joins) {
            pathsAt[root] = joins;
            paths[root] = Grounds.NONE;
            for (Deque<Integer> next = new ArrayDeque<>(List.of(root)); !next.isEmpty(); ) {
                int from = next.remove();
                for (Merge merge = merges[from]; merge != null; merge = merge.earlier) {
                    if (pathsAt[merge.other] != joins) {
                        pathsAt[merge.other] = joins;
                        paths[merge.other] = merge.grounds.and(Objects.requireNonNull(paths[from]));
                        next.add(merge.other);
                    }
                }
            }
        }
        return Objects.requireNonNullElse(paths[member], Grounds.NONE);
    }

    private int include(int member) {
        if (!merged.get(member)) {
            merged.set(member);
            sets.addElement(member);
            if (member >= least.length) {
                least = Arrays.copyOf(least, 2 * member + 64);
                found = Arrays.copyOf(found, least.length);
                foundAt = Arrays.copyOf(foundAt, least.length);
                merges = Arrays.copyOf(merges, least.length);
                paths = Arrays.copyOf(paths, least.length);
                pathsAt = Arrays.copyOf(pathsAt, least.length);
            }
            least[member] = member;
        }
        return member;
    }
}
