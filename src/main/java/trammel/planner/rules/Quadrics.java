package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Sums;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.planner.build.Affine;
import trammel.planner.build.Elimination;
import trammel.planner.build.Frame;
import trammel.planner.build.RigidPart;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;

/**
 * What lengths and angles say about the remaining variables once their unknown headings are left out: equations of degree two.
 */
final class Quadrics {
    /** A part with more points than this gives only the distances from its first few. */
    private static final int HUBS = 6;

    /** A vector along an axis, with its heading from the first axis of its family. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Arrow(Axis axis, double offset, Expr heading, Node from, Node to, Affine[] vector) {}

    private final Frame frame;
    private final Elimination elimination;

    Quadrics(Frame frame, Elimination elimination) {
        this.frame = frame;
        this.elimination = elimination;
    }

    /** That each span of unknown heading has its length. */
    List<Quadric> ofSpans() {

        List<Quadric> quadrics = new ArrayList<>();
        for (Span span : frame.system.reduction.spans()) {
            boolean turned = span.direction() == null
                    || !frame.knows(span.direction().axis().heading());
            if (span.length() != null && turned && !(frame.isPlaced(span.a()) && frame.isPlaced(span.b()))) {
                quadrics.add(length(span.a(), span.b(), List.of(span.length().ref()), span.sizeGrounds()));
            }
        }
        return quadrics;
    }

    /** The further consequences: distances within parts and across joints, and angles between vectors. */
    List<Quadric> derived() {
        List<Quadric> quadrics = new ArrayList<>();
        Set<Axis> seen = new HashSet<>();
        for (Axis axis : frame.system.axes()) {
            if (!frame.knows(axis.heading()) && !seen.contains(axis)) {
                Map<Axis, Expr> family = Bearings.turningWith(frame, axis);
                seen.addAll(family.keySet());
                List<Arrow> arrows = arrows(family);
                addAngles(arrows, quadrics);
                family.keySet().forEach(each -> addJoints(each, quadrics));
            }
        }
        for (RigidPart part : frame.system.parts()) {
            if (!frame.knows(part.axis().heading())) {
                addDistances(part, quadrics);
            }
        }
        return quadrics;
    }

    List<Arrow> arrows(Map<Axis, Expr> family) {
        List<Arrow> arrows = new ArrayList<>();
        family.forEach((axis, heading) -> {
            for (Direction direction : axis.directions()) {
                if (direction.span() != null) {
                    addArrow(
                            direction,
                            heading,
                            direction.span().a(),
                            direction.span().b(),
                            arrows);
                }
                Node first = null;
                for (Node node : direction.carrier() == null
                        ? Set.<Node>of()
                        : direction.carrier().nodes()) {
                    first = first != null
                            ? first
                            : Objects.requireNonNullElse(
                                    frame.anchor(Objects.requireNonNull(direction.carrier())), node);
                    addArrow(direction, heading, first, node, arrows);
                }
            }
        });
        return arrows;
    }

    private void addArrow(Direction direction, Expr heading, Node from, Node to, List<Arrow> arrows) {
        if (frame.system.guide.distance(from, to) > Tolerance.GIVES_HEADING * frame.system.size()
                && (arrows.isEmpty() || !joins(arrows.get(arrows.size() - 1), from, to))) {
            Vec vector = to.at().minus(from.at());
            Grounds along = direction.grounds().and(Bearings.anglesAt(frame, direction.axis()));
            Carrier line = direction.carrier();
            along = line == null
                    ? along
                    : along.and(line.incidence(from).grounds())
                            .and(line.incidence(to).grounds());
            Affine[] forms = {form(vector.x()).because(along), form(vector.y())};
            arrows.add(
                    new Arrow(direction.axis(), direction.offset(), heading.plus(direction.offset()), from, to, forms));
        }
    }

    private static boolean joins(Arrow arrow, Node from, Node to) {
        return arrow.from() == from && arrow.to() == to;
    }

    /** Each vector is paired with the two that have the fewest variables. */
    private void addAngles(List<Arrow> arrows, List<Quadric> quadrics) {
        arrows.sort(Comparator.comparingInt(
                arrow -> arrow.vector()[0].variables.length + arrow.vector()[1].variables.length));
        for (int i = 1; i < arrows.size(); i++) {
            for (Arrow base : arrows.subList(0, Math.min(i, 2))) {
                Vec turn = Vec.unitAt(Sums.collect(arrows.get(i).heading().minus(base.heading())));
                quadrics.add(Quadric.ofAngle(base.vector(), arrows.get(i).vector(), turn));
            }
        }
    }

    /** Two spans of one axis that share an end, as the radii of touching circles do, fix how far their others are. */
    private void addJoints(Axis axis, List<Quadric> quadrics) {
        for (Direction direction : axis.directions()) {
            Span span = direction.span();
            for (Node joint : span == null || span.length() == null ? List.<Node>of() : List.of(span.a(), span.b())) {
                for (Span next : joint.spans()) {
                    Direction other = next.direction();
                    if (span != null
                            && other != null
                            && other.axis() == axis
                            && other.id() > direction.id()
                            && next.length() != null) {
                        Vec reach = reach(next, joint).minus(reach(span, joint));
                        quadrics.add(length(
                                span.other(joint),
                                next.other(joint),
                                List.of(reach.x(), reach.y()),
                                direction
                                        .grounds()
                                        .and(other.grounds())
                                        .and(span.sizeGrounds())
                                        .and(next.sizeGrounds())));
                    }
                }
            }
        }
    }

    /** From one end of a span to the other, in a frame that turns with its axis. */
    private static Vec reach(Span span, Node from) {
        Direction direction = Objects.requireNonNull(span.direction());
        Expr signed = direction
                .sense()
                .ref()
                .times(Objects.requireNonNull(span.length()).ref());
        return Vec.unitAt(Expr.of(direction.offset() + (span.a() == from ? 0 : 180)))
                .times(signed);
    }

    private void addDistances(RigidPart part, List<Quadric> quadrics) {
        List<Node> nodes = new ArrayList<>(part.names().keySet());
        nodes.sort(Comparator.comparingInt(
                node -> form(node.x().ref()).variables.length + form(node.y().ref()).variables.length));
        for (int i = 1; i < nodes.size(); i++) {
            for (Node hub : nodes.subList(0, Math.min(i, HUBS))) {
                Vec own = part.local(nodes.get(i)).minus(part.local(hub));
                quadrics.add(length(hub, nodes.get(i), List.of(own.x(), own.y()), Grounds.NONE));
            }
        }
    }

    private Quadric length(Node a, Node b, List<Expr> components, Grounds grounds) {
        Vec vector = b.at().minus(a.at());
        Affine x = form(vector.x()).because(grounds), y = form(vector.y());
        return Quadric.ofLength(
                a.coordinates().size() > 2 ? List.of(x, y, form(vector.z())) : List.of(x, y),
                components.stream().map(this::form).toList());
    }

    private Affine form(Expr linear) {
        return elimination.reduce(
                Objects.requireNonNull(frame.linearise(linear)).because(frame.groundsOf(linear)));
    }
}
