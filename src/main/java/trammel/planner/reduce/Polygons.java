package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import trammel.plan.Assumption;
import trammel.plan.Grounds;

/**
 * Finds regular polygons: closed rings of equal chords on one circle. Their angles follow from the number of sides,
 * which no ruler and compass would find.
 */
final class Polygons {
    private final Guide guide;
    private final Reduction reduction;
    private final Spans spans;
    private final Axes axes;
    private final boolean cautious;

    /** The sizes that a dimension gives. */
    private final Set<Integer> given;

    Polygons(Guide guide, Spans spans, Axes axes, Set<Integer> given, boolean cautious) {
        this.cautious = cautious;
        this.guide = guide;
        this.reduction = guide.reduction();
        this.spans = spans;
        this.axes = axes;
        this.given = given;
    }

    void recognise() {
        for (Node centre : reduction.nodes) {
            if (centre.spans.size() < 3 || centre.circles.isEmpty()) {
                continue;
            }
            Map<Integer, Set<Node>> rims = new LinkedHashMap<>();
            for (Span spoke : centre.spans) {
                if (spoke.size >= 0) {
                    rims.computeIfAbsent(spans.classOf(spoke.size), size -> new LinkedHashSet<>())
                            .add(spoke.other(centre));
                }
            }
            rims.forEach((radius, rim) -> findRings(centre, radius, rim));
        }
    }

    private void findRings(Node centre, int radius, Set<Node> rim) {
        Set<Span> used = new HashSet<>();
        for (Node start : rim) {
            for (Span chord : start.spans) {
                // With the radius and the side both given, each corner follows from the last by two circles.
                if (chord.size >= 0
                        && !(given.contains(radius) && given.contains(spans.classOf(chord.size)))
                        && turn(centre, start, chord.other(start)) > 0) {
                    List<Node> ring = ring(centre, rim, start, spans.classOf(chord.size), used);
                    // Three equal chords can close in no other way.
                    if (ring.size() == 3 || (ring.size() > 3 && !cautious)) {
                        link(centre, ring);
                    }
                }
            }
        }
    }

    /** The corners reached by going counter-clockwise along chords of one size; none unless they close. */
    private List<Node> ring(Node centre, Set<Node> rim, Node start, int size, Set<Span> used) {
        List<Node> ring = new ArrayList<>();
        Node at = start;
        do {
            Node from = at;
            ring.add(from);
            for (Span chord : from.spans) {
                Node to = chord.other(from);
                boolean fits = chord.size >= 0 && spans.classOf(chord.size) == size && rim.contains(to);
                if (at == from && fits && turn(centre, from, to) > 0 && used.add(chord)) {
                    at = to;
                }
            }
            if (at == from) {
                return List.of();
            }
        } while (at != start);
        return ring;
    }

    private double turn(Node centre, Node from, Node to) {
        return Math.IEEEremainder(guide.heading(centre, to) - guide.heading(centre, from), 360);
    }

    private void link(Node centre, List<Node> ring) {
        int sides = ring.size();
        double total = 0;
        for (int i = 0; i < sides; i++) {
            total += turn(centre, ring.get(i), ring.get((i + 1) % sides));
        }
        double step = 360 * Math.rint(total / 360) / sides;
        Grounds grounds = Grounds.NONE;
        if (sides > 3) {
            Assumption regular = new Assumption.RegularRing(
                    centre.label(),
                    Objects.requireNonNull(centre.shape()),
                    ring.stream().map(Node::shape).filter(Objects::nonNull).toList());
            reduction.assumptions.add(regular);
            grounds = Grounds.of(regular);
        }
        for (int i = 0; i < sides; i++) {
            grounds = grounds.and(spans.groundsOf(spans.between(centre, ring.get(i))))
                    .and(spans.groundsOf(spans.between(ring.get(i), ring.get((i + 1) % sides))));
        }
        Variable winding = guide.addSense(centre.label(), "_winding", null);
        Span first = spans.between(centre, ring.get(0));
        double back = first.a == centre ? 0 : 180;
        for (int i = 0; i < sides; i++) {
            Node corner = ring.get(i);
            Span spoke = spans.between(centre, corner);
            Span chord = spans.between(corner, ring.get((i + 1) % sides));
            double toSpoke = i * step + (spoke.a == centre ? 0 : 180) - back;
            double toChord = i * step + 90 + step / 2 + (chord.a == corner ? 0 : 180) - back;
            axes.link(axes.of(first), axes.of(spoke), toSpoke, winding, grounds);
            axes.link(axes.of(first), axes.of(chord), toChord, winding, grounds);
        }
    }
}
