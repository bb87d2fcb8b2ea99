package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;

/**
 * Places a very large tree of bars, such as a free chain, with no rank. A point with one bar left swings on it, whatever
 * the others do, so points are peeled off from the tips and then placed in the opposite order.
 */
public final class HangingBars implements Rule {
    /** With fewer open points than this, {@link Freedoms} is quick enough. */
    private static final int FEWEST = 5000;

    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        List<Node> nodes = frame.system.reduction.nodes();
        if (nodes.size() - frame.placed().size() < FEWEST
                || frame.system.problem().setting().spatial()) {
            return false;
        }
        List<Node> open = nodes.stream().filter(node -> !frame.isPlaced(node)).toList();
        if (!open.stream().allMatch(node -> hasOnlyBars(frame, node))) {
            return false;
        }
        Map<Node, Set<Span>> bars = new HashMap<>();
        open.forEach(node -> bars.put(
                node,
                node.spans().stream().filter(span -> span.length() != null).collect(Collectors.toSet())));
        List<Node> peeled = new ArrayList<>(
                open.stream().filter(node -> barsOf(bars, node).size() <= 1).toList());
        for (int i = 0; i < peeled.size(); i++) {
            for (Span bar : barsOf(bars, peeled.get(i))) {
                Node hub = bar.other(peeled.get(i));
                if (barsOf(bars, hub).remove(bar) && barsOf(bars, hub).size() == 1) {
                    peeled.add(hub);
                }
            }
        }
        if (peeled.size() < open.size()) {
            return false;
        }
        Collections.reverse(peeled);
        for (Node node : peeled) {
            if (barsOf(bars, node).isEmpty()) {
                Stream.of(node.x(), node.y()).forEach(each -> FreeValues.take(situation.propagation, each, false));
            }
            barsOf(bars, node).forEach(bar -> FreeValues.swing(situation.propagation, bar, node, false));
            situation.propagation.run(Move.Rank.EXACT);
        }
        return true;
    }

    private static Set<Span> barsOf(Map<Node, Set<Span>> bars, Node node) {
        return bars.getOrDefault(node, new HashSet<>());
    }

    private static boolean hasOnlyBars(Frame frame, Node node) {
        return node.circles().isEmpty()
                && Stream.of(node.x(), node.y())
                        .allMatch(each -> !frame.knows(each)
                                && frame.system.equationsOf(each).isEmpty())
                && node.spans().stream()
                        .allMatch(span -> span.a() != span.b()
                                && span.direction() == null
                                && (span.length() == null || frame.knows(span.length())));
    }
}
