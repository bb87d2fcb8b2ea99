package trammel.format.solvespace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which points a group's constraints put on which curves. SolveSpace's tangency only aligns two directions; it is the
 * language's tangency at a point when other constraints already put that point on both curves.
 */
final class Joints {
    private record Incidence(int point, int curve) {}

    private final Map<Integer, Integer> parents = new HashMap<>();
    private final Set<Incidence> incidences = new HashSet<>();

    Joints(List<Item> constraints) {
        for (Item c : constraints) {
            if (ConstraintType.of(c) == ConstraintType.COINCIDENT && root(c.handle("ptA")) != root(c.handle("ptB"))) {
                parents.put(root(c.handle("ptA")), root(c.handle("ptB")));
            }
        }
        for (Item c : constraints) {
            ConstraintType type = ConstraintType.of(c);
            if (type == ConstraintType.ON_LINE || type == ConstraintType.MIDPOINT) {
                incidences.add(new Incidence(root(c.handle("ptA")), c.handle("entityA")));
            }
        }
    }

    boolean coincide(Item point, Item other) {
        return root(point.id()) == root(other.id());
    }

    /** Whether the point is tied to a segment, or to one of its ends. */
    boolean isOn(Item point, Item curve) {
        int root = root(point.id());
        return incidences.contains(new Incidence(root, curve.id()))
                || curve.points().stream().anyMatch(end -> root(end) == root);
    }

    private int root(int point) {
        int at = point;
        for (Integer parent = parents.get(at); parent != null; parent = parents.get(at)) {
            // Skipping a generation on the way keeps the chains short.
            int grandparent = parents.getOrDefault(parent, parent);
            parents.put(at, grandparent);
            at = grandparent;
        }
        return at;
    }
}
