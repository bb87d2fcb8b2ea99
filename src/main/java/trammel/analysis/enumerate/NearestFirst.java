package trammel.analysis.enumerate;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Figure;
import trammel.proof.Doubt;
import trammel.tree.Machine;

/**
 * Streams leaves by rising distance from a figure. Placing an object can only add to the distance, so the search always
 * goes on from the nearest partial figure, and never opens a subtree that is already further than the next answer.
 */
final class NearestFirst {
    /** A generous guess at the memory of one node with its share of the queue. */
    private static final int BYTES_PER_NODE = 160;

    /** Stands for the results of a stage after its first, which a numeric step finds only at some cost. */
    private static final int OTHERS = -1;

    /** One result of one stage. Nodes are told apart by identity, as comparing paths would cost their length. */
    private static final class Node {
        final @Nullable Node parent;
        final int stage;
        final int result;
        final double cost;
        final long serial;

        Node(@Nullable Node parent, int stage, int result, double cost, long serial) {
            this.parent = parent;
            this.stage = stage;
            this.result = result;
            this.cost = cost;
            this.serial = serial;
        }
    }

    private final Space space;
    private final Machine machine;
    private final StagedDistance distance;
    private final PriorityQueue<Node> queue = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.cost).thenComparingLong(node -> -node.serial));

    /** The node that the machine has taken at each stage up to {@link #depth}. */
    private final Node[] taken;

    private int depth;
    private long serial;

    NearestFirst(Space space, Figure like) {
        this.space = space;
        this.machine = space.root().fork();
        this.distance = new StagedDistance(space.program(), like);
        this.taken = new Node[space.last() + 1];
    }

    /** False if the sink ended the run. */
    boolean stream(Predicate<Leaf> sink) {
        if (space.first() > 0 || (machine.start(space.raw()) && Gates.pass(space.gates(), machine, 0))) {
            depth = Math.max(0, space.first() - 1);
            taken[depth] = new Node(null, depth, 0, 0, serial++);
            queue.add(taken[depth]);
        }
        long most = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE / 2;
        while (!queue.isEmpty()) {
            Interruption.check();
            if (queue.size() > most) {
                space.gaps().add(Doubt.MEMORY, "the search for the next nearest figure ran out of memory");
                break;
            }
            if (!advance(queue.remove(), sink)) {
                return false;
            }
        }
        return true;
    }

    private boolean advance(Node node, Predicate<Leaf> sink) {
        if (node.result == OTHERS) {
            Node parent = Objects.requireNonNull(node.parent);
            openBelow(parent);
            for (int turn = 1; machine.inTurn(node.stage, turn) >= 0; turn++) {
                offer(parent, machine.inTurn(node.stage, turn));
            }
        } else if (node.stage < space.last()) {
            openBelow(node);
            queue.add(new Node(node, node.stage + 1, OTHERS, node.cost, serial++));
            offer(node, machine.inTurn(node.stage + 1, 0));
        } else {
            moveTo(node);
            Leaf leaf = space.leaf(machine);
            return leaf == null || sink.test(leaf);
        }
        return true;
    }

    private void openBelow(Node node) {
        moveTo(node);
        machine.open(node.stage + 1);
    }

    private void offer(Node parent, int result) {
        int stage = parent.stage + 1;
        if (machine.take(stage, result, space.raw()) && Gates.pass(space.gates(), machine, stage)) {
            double added = distance.added(machine, stage);
            // What rounding adds to a line would otherwise put the figure behind every unopened subtree.
            double cost =
                    parent.cost + (added < AnalysisTolerance.NIL_SQUARE * machine.size() * machine.size() ? 0 : added);
            queue.add(new Node(parent, stage, result, cost, serial++));
        }
    }

    /** Reruns only the stages below the last that the node shares with the machine's present path. */
    private void moveTo(Node node) {
        Deque<Node> path = new ArrayDeque<>();
        for (Node at = node; at.stage > depth || taken[at.stage] != at; at = Objects.requireNonNull(at.parent)) {
            path.push(at);
        }
        for (Node at : path) {
            machine.open(at.stage);
            machine.take(at.stage, at.result, space.raw());
            taken[at.stage] = at;
        }
        depth = node.stage;
    }
}
