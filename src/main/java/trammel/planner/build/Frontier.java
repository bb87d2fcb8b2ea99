package trammel.planner.build;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/**
 * The points of a network that could be placed next. The one with the most placed neighbours comes first, since those tell its false result at
 * once, and keep its error small.
 */
final class Frontier {
    private final Frame frame;
    private final NavigableMap<Integer, Deque<Node>> byNeighbours = new TreeMap<>();

    Frontier(Frame frame) {
        this.frame = frame;
    }

    /** Whether nothing but distances speaks of a point. */
    static boolean hasOnlyBars(Frame frame, Node node) {
        for (Variable coordinate : node.coordinates()) {
            if (frame.knows(coordinate) || !frame.system.equationsOf(coordinate).isEmpty()) {
                return false;
            }
        }
        return node.conics().isEmpty() && frame.system.partsAt(node).isEmpty();
    }

    void offer(Node node) {
        int neighbours = 0;
        for (Span span : node.spans()) {
            neighbours += frame.isBar(span, node) ? 1 : 0;
        }
        if (neighbours >= node.coordinates().size()) {
            byNeighbours.computeIfAbsent(neighbours, key -> new ArrayDeque<>()).add(node);
        }
    }

    boolean isEmpty() {
        return byNeighbours.isEmpty();
    }

    /** It may have been placed since it was offered. */
    Node take() {
        Deque<Node> most = byNeighbours.lastEntry().getValue();
        Node node = most.remove();
        if (most.isEmpty()) {
            byNeighbours.pollLastEntry();
        }
        return node;
    }
}
