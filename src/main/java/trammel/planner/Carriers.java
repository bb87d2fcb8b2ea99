package trammel.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Shape;

/** Collects what lies on each line, and merges the lines that are one. */
final class Carriers {
    private final Reduced system;
    private final Axes axes;
    private final List<Carrier> all = new ArrayList<>();
    private final Map<Shape, Integer> indexOf = new LinkedHashMap<>();
    private final Partition same = new Partition();

    Carriers(Reduced system, Axes axes) {
        this.system = system;
        this.axes = axes;
    }

    /** The index of the carrier of a line or segment. */
    int of(Shape line) {
        Integer known = indexOf.get(line);
        if (known != null) {
            return known;
        }
        int index = add(axes.ofLine(line));
        indexOf.put(line, index);
        if (!line.name().isEmpty()) {
            all.get(index).shapes.add(line);
        }
        for (Shape end : line.isFrame() ? List.of(Shape.ORIGIN) : line.parts()) {
            put(system.node(end), index, 0);
        }
        return index;
    }

    int add(Direction direction) {
        all.add(new Carrier(direction));
        return all.size() - 1;
    }

    void put(Node node, int carrier, int order) {
        all.get(carrier).nodes.add(node);
        all.get(carrier).orders.putIfAbsent(node, order);
    }

    void merge(int a, int b) {
        if (same.join(a, b)) {
            axes.link(all.get(a).direction, all.get(b).direction, 0, false);
        }
    }

    /** Merges lines with two points in common, and ties each span that lies along a line to its direction. */
    void finish() {
        do {
            gather();
        } while (mergeThroughTwoPoints());
        for (int i = 0; i < all.size(); i++) {
            Carrier carrier = all.get(i);
            if (same.find(i) == i) {
                system.carriers.add(carrier);
                carrier.direction.carrier = carrier;
                carrier.nodes.forEach(node -> node.carriers.add(carrier));
            }
        }
        indexOf.forEach((line, index) -> system.carrierOf.put(line, all.get(same.find(index))));
    }

    /** Spans may be added after {@link #finish()}, so this comes last. */
    void alignSpans() {
        for (Span span : system.spans) {
            Carrier carrier = holding(span);
            if (carrier != null && (span.size >= 0 || span.direction != null) && carrier.direction != span.direction) {
                axes.link(carrier.direction, axes.of(span), 0, false);
            }
        }
    }

    /** A line that both ends of a span lie on, or null. */
    static @Nullable Carrier holding(Span span) {
        Node fewer = span.a.carriers.size() <= span.b.carriers.size() ? span.a : span.b;
        for (Carrier carrier : fewer.carriers) {
            if (span.a != span.b && carrier.nodes.contains(span.other(fewer))) {
                return carrier;
            }
        }
        return null;
    }

    private void gather() {
        for (int i = 0; i < all.size(); i++) {
            Carrier from = all.get(i);
            Carrier into = all.get(same.find(i));
            if (from != into) {
                into.nodes.addAll(from.nodes);
                from.nodes.forEach(node -> into.orders.putIfAbsent(node, from.orders.getOrDefault(node, 0)));
                into.shapes.addAll(from.shapes);
                from.nodes.clear();
                from.shapes.clear();
            }
        }
    }

    /** Lines with two points in common are one, unless those points are. The drawing tells which. */
    private boolean areOne(Carrier a, Carrier b, Node p, Node q) {
        return Math.abs(Op.SIN.apply(a.direction.drawn - b.direction.drawn, 0)) < 0.5
                ? p.drawnDistance(q) > Tolerance.VANISHES * system.size
                : p.spans.stream().anyMatch(span -> span.other(p) == q && span.segment != null);
    }

    private boolean mergeThroughTwoPoints() {
        Map<Node, List<Integer>> through = new HashMap<>();
        boolean merged = false;
        for (int i = 0; i < all.size(); i++) {
            Map<Integer, Node> shared = new HashMap<>();
            for (Node node : all.get(i).nodes) {
                List<Integer> earlier = through.computeIfAbsent(node, key -> new ArrayList<>(2));
                for (int other : earlier) {
                    Node first = shared.putIfAbsent(other, node);
                    if (first != null && areOne(all.get(other), all.get(i), first, node)) {
                        merged |= same.find(other) != same.find(i);
                        merge(other, i);
                    }
                }
                earlier.add(i);
            }
        }
        return merged;
    }
}
