package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Shape;
import trammel.plan.Assumption;
import trammel.plan.Grounds;

/** Collects what lies on each line, and merges the lines that are one. */
final class Carriers {
    private final Guide guide;
    private final Reduction reduction;
    private final Spans spans;
    private final Axes axes;
    private final boolean cautious;
    private final List<Carrier> all = new ArrayList<>();
    private final Map<Shape, Integer> indexOf = new LinkedHashMap<>();
    private final Partition same = new Partition();

    Carriers(Guide guide, Spans spans, Axes axes, boolean cautious) {
        this.spans = spans;
        this.cautious = cautious;
        this.guide = guide;
        this.reduction = guide.reduction();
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
            put(reduction.node(end), index, 0, Grounds.NONE);
        }
        return index;
    }

    int add(Direction direction) {
        all.add(new Carrier(direction));
        return all.size() - 1;
    }

    void put(Node node, int carrier, int order, Grounds grounds) {
        all.get(carrier).incidences.putIfAbsent(node, new Carrier.Incidence(order, grounds));
    }

    void merge(int a, int b, Grounds grounds) {
        if (same.join(a, b, grounds)) {
            axes.link(all.get(a).direction, all.get(b).direction, 0, false, grounds);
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
                reduction.carriers.add(carrier);
                carrier.direction.carrier = carrier;
                carrier.nodes().forEach(node -> node.carriers.add(carrier));
            }
        }
        indexOf.forEach((line, index) -> reduction.carrierOf.put(line, all.get(same.find(index))));
    }

    /** Spans may be added after {@link #finish()}, so this comes last. */
    void alignSpans() {
        for (Span span : reduction.spans) {
            Carrier carrier = holding(span);
            if (carrier != null && (span.size >= 0 || span.direction != null) && carrier.direction != span.direction) {
                axes.link(
                        carrier.direction,
                        axes.of(span),
                        0,
                        false,
                        carrier.incidence(span.a)
                                .grounds()
                                .and(carrier.incidence(span.b).grounds()));
            }
        }
    }

    /** A line that both ends of a span lie on, or null. */
    static @Nullable Carrier holding(Span span) {
        Node fewer = span.a.carriers.size() <= span.b.carriers.size() ? span.a : span.b;
        for (Carrier carrier : fewer.carriers) {
            if (span.a != span.b && carrier.nodes().contains(span.other(fewer))) {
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
                Grounds merged = same.groundsOf(i);
                from.incidences.forEach((node, on) -> into.incidences.putIfAbsent(
                        node, new Carrier.Incidence(on.order(), on.grounds().and(merged))));
                into.shapes.addAll(from.shapes);
                from.incidences.clear();
                from.shapes.clear();
            }
        }
    }

    /** Why a line or segment lies along its carrier. */
    Grounds groundsOf(Shape line) {
        return same.groundsOf(of(line));
    }

    /** Lines with two points in common are one, unless those points are. Where no constraint tells, the guide does. */
    private boolean mergeIfOne(int a, int b, Node p, Node q) {
        Span between = spans.find(p, q);
        boolean proved = between != null && between.isPositive();
        boolean alike = Math.abs(Op.SIN.apply(all.get(a).direction.drawn - all.get(b).direction.drawn, 0))
                < Tolerance.ROUGHLY_PARALLEL;
        boolean one = cautious ? proved : alike ? guide.areApart(p, q) : between != null && between.segment != null;
        Assumption.Apart apart = p.apartFrom(q);
        if (!one || same.find(a) == same.find(b) || (!proved && apart == null)) {
            return false;
        }
        Grounds grounds = Grounds.NONE;
        if (!proved && apart != null) {
            reduction.assumptions.add(apart);
            grounds = Grounds.of(apart);
        }
        for (Carrier line : List.of(all.get(a), all.get(b))) {
            grounds = grounds.and(line.incidence(p).grounds())
                    .and(line.incidence(q).grounds());
        }
        merge(a, b, grounds);
        return true;
    }

    private boolean mergeThroughTwoPoints() {
        Map<Node, List<Integer>> through = new HashMap<>();
        boolean merged = false;
        for (int i = 0; i < all.size(); i++) {
            Map<Integer, Node> shared = new HashMap<>();
            for (Node node : all.get(i).nodes()) {
                List<Integer> earlier = through.computeIfAbsent(node, key -> new ArrayList<>(2));
                for (int other : earlier) {
                    Node first = shared.putIfAbsent(other, node);
                    merged |= first != null && mergeIfOne(other, i, first, node);
                }
                earlier.add(i);
            }
        }
        return merged;
    }
}
