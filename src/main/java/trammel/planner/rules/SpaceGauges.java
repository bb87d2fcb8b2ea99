package trammel.planner.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.plan.Plan;
import trammel.planner.build.Construction;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Partition;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/**
 * Takes the six freedoms that shift and turn a separate part in space, or those that one or two fixed points leave it: a point, a bar from
 * there, and a triangle on that bar. It starts from a triangle from which single steps reach far.
 */
public final class SpaceGauges {
    /** So many points are tried as the start. */
    private static final int MOST_SEEDS = 8;

    private final Propagation propagation;
    private final Frame frame;

    public SpaceGauges(Construction construction) {
        this.propagation = construction.propagation;
        this.frame = construction.frame;
    }

    public void take() {
        Partition parts = new Partition();
        List<Node> nodes = frame.system.reduction.nodes();
        frame.system.reduction.spans().stream()
                .filter(span -> span.length() != null)
                .forEach(span -> parts.join(span.a().id(), span.b().id()));
        Set<Node> tied = new HashSet<>();
        for (Equation equation : frame.system.equations()) {
            Node first = null;
            for (Variable variable : equation.sought()) {
                Node node = variable.node();
                first = first == null ? node : first;
                if (node != null && first != null) {
                    parts.join(first.id(), node.id());
                    if (equation.role() != Equation.Role.INVARIANT && !frame.isPlaced(node)) {
                        tied.add(node);
                    }
                }
            }
        }
        Map<Integer, List<Node>> members = new LinkedHashMap<>();
        nodes.forEach(node -> members.computeIfAbsent(parts.find(node.id()), key -> new ArrayList<>())
                .add(node));
        members.values().stream()
                .filter(part -> part.stream().noneMatch(tied::contains))
                .forEach(this::take);
    }

    private void take(List<Node> part) {
        List<Node> placed = part.stream().filter(frame::isPlaced).toList();
        if (placed.size() > 2 || placed.size() == part.size()) {
            return;
        }
        List<Node> seed = seed(part, placed);
        for (int i = placed.size(); i < seed.size() && !frame.isPlaced(seed.get(i)); i++) {
            Node node = seed.get(i);
            if (i == 0) {
                node.coordinates().forEach(coordinate -> FreeValues.take(propagation, coordinate, true));
            } else if (i == 1) {
                FreeValues.aim(propagation, required(seed.get(0), node), node, true);
            } else {
                FreeValues.hinge(propagation, required(seed.get(0), node), required(seed.get(1), node), node, true);
            }
            propagation.run(Move.Rank.DOUBLE);
        }
        if (seed.size() < Math.min(3, part.size())
                && part.size() >= frame.system.reduction.nodes().size() - 1) {
            // The other turns become free coordinates, which leave turned copies of each figure.
            frame.steps.mayRepeat(Plan.Repeats.DISPLACED);
        }
    }

    /** Up to three points that bars join, beginning with those that are placed. */
    private List<Node> seed(List<Node> part, List<Node> placed) {
        List<Node> starts = placed.isEmpty()
                ? part.stream()
                        .sorted(Comparator.comparingInt(node ->
                                part.size() > 2 * MOST_SEEDS ? -node.spans().size() : 0))
                        .limit(MOST_SEEDS)
                        .toList()
                : placed.subList(0, 1);
        List<Node> best = placed.isEmpty() ? starts.subList(0, 1) : placed;
        int furthest = 0;
        for (Node first : starts) {
            for (Node second : placed.size() == 2
                    ? placed.subList(1, 2)
                    : neighbours(first).stream().limit(MOST_SEEDS).toList()) {
                Node third = third(first, second);
                List<Node> seed = third == null ? List.of(first, second) : List.of(first, second, third);
                int reach = third == null ? 2 : reach(seed);
                best = reach > furthest ? seed : best;
                furthest = Math.max(furthest, reach);
                if (furthest == part.size()) {
                    return best;
                }
            }
        }
        return best;
    }

    /** The common neighbour that makes the fattest triangle, as far as the lengths are given. */
    private @Nullable Node third(Node first, Node second) {
        Node best = null;
        double most = 0;
        for (Node third : neighbours(first)) {
            double spread =
                    third == second || bar(second, third) == null ? 0 : frame.statedSpread(first, second, third);
            spread = Double.isNaN(spread) ? Tolerance.GOOD_SINE : Math.min(spread, Tolerance.CLEAR_SIDE);
            best = spread > Math.max(most, Tolerance.LEAST_SINE) ? third : best;
            most = Math.max(most, spread);
        }
        return best;
    }

    /** How many points three bars each lead to. */
    private int reach(List<Node> seed) {
        Map<Node, Integer> bars = new HashMap<>();
        seed.forEach(node -> bars.put(node, 3));
        int reached = 0;
        for (Deque<Node> next = new ArrayDeque<>(seed); !next.isEmpty(); reached++) {
            for (Node other : neighbours(next.remove())) {
                if (bars.merge(other, 1, Integer::sum) == 3) {
                    next.add(other);
                }
            }
        }
        return reached;
    }

    private List<Node> neighbours(Node node) {
        List<Node> neighbours = new ArrayList<>();
        for (Span span : node.spans()) {
            if (isSized(span) && span.a() != span.b()) {
                neighbours.add(span.other(node));
            }
        }
        return neighbours;
    }

    private Span required(Node a, Node b) {
        return Objects.requireNonNull(bar(a, b));
    }

    private @Nullable Span bar(Node a, Node b) {
        Span span = a.spanTo(b);
        return span != null && isSized(span) ? span : null;
    }

    private boolean isSized(Span span) {
        Variable length = span.length();
        return length != null && frame.knows(length);
    }
}
