package trammel.algebra.linear;

import java.util.Arrays;
import java.util.PriorityQueue;
import trammel.algebra.expr.Equations;

/** An order of elimination that keeps a Cholesky factor sparse: always the unknown with fewest neighbours next. */
final class MinimumDegree {
    /** Past this many neighbours the rest is nearly full, and its order no longer matters. */
    private static final int DENSE = 200;

    private static final int MOST_DENSE = 2500;

    private MinimumDegree() {}

    /** The place of each unknown in the order. */
    static int[] places(Equations equations) {
        int width = equations.unknowns().size();
        int[][] neighbours = new int[width][0];
        for (int row = 0; row < equations.rows(); row++) {
            int start = equations.rowStart(row);
            int[] clique = new int[equations.rowStart(row + 1) - start];
            Arrays.setAll(clique, i -> equations.column(start + i));
            Arrays.sort(clique);
            for (int member : clique) {
                neighbours[member] = union(neighbours[member], clique, member, member);
            }
        }
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int i = 0; i < width; i++) {
            queue.add((long) neighbours[i].length << 32 | i);
        }
        int[] places = new int[width];
        Arrays.fill(places, -1);
        for (int next = 0; next < width; ) {
            long head = queue.remove();
            int unknown = (int) head;
            int[] clique = neighbours[unknown];
            if (places[unknown] < 0 && clique.length == head >> 32) {
                if (clique.length > DENSE && width - next > MOST_DENSE) {
                    throw new TooTangled();
                }
                places[unknown] = next++;
                for (int i = 0; i < clique.length && clique.length <= DENSE; i++) {
                    int member = clique[i];
                    neighbours[member] = union(neighbours[member], clique, member, unknown);
                    queue.add((long) neighbours[member].length << 32 | member);
                }
            }
        }
        return places;
    }

    /** Merges two sorted sets, leaving out two members. */
    private static int[] union(int[] a, int[] b, int self, int gone) {
        int[] merged = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int member = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
            if (member != self && member != gone && (count == 0 || merged[count - 1] != member)) {
                merged[count++] = member;
            }
        }
        return Arrays.copyOf(merged, count);
    }
}
