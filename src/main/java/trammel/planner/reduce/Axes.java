package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.plan.Grounds;

/** Collects directions and the angles between them, and sorts them into axes, families and senses. */
final class Axes {
    /** The angle is an expression of the user's; {@code sense}, if given, multiplies it. */
    private record Link(
            Direction from,
            Direction to,
            Expr degrees,
            boolean directed,
            @Nullable Variable sense,
            @Nullable Constraint constraint,
            Grounds grounds,
            @Nullable Expr sweep) {}

    /** A corner that no dimension gives, with a variable for its degrees. */
    private record SoughtCorner(Primitive.Corner corner, Variable size) {}

    private final Guide guide;
    private final Reduction reduction;
    private final Figure sketch;
    private final Spans spans;
    private final List<Direction> directions = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Link> tied = new ArrayList<>();
    private final List<Link> closing = new ArrayList<>();
    private final List<Link> named = new ArrayList<>();
    private final IdentityHashMap<Link, SoughtCorner> sought = new IdentityHashMap<>();
    private final Partition axes = new Partition();

    /** Of the axes, each by its first direction. */
    private final Partition families = new Partition();

    private final Partition senses = new Partition();

    Axes(Guide guide, Figure sketch, Spans spans) {
        this.guide = guide;
        this.reduction = guide.reduction();
        this.sketch = sketch;
        this.spans = spans;
        link(ofLine(Shape.X_AXIS), ofLine(Shape.Y_AXIS), 90, true, Grounds.NONE);
    }

    Direction add(String label, double drawn, double weight, @Nullable Span span) {
        Direction direction = new Direction(directions.size(), label, drawn, weight, span);
        directions.add(direction);
        return direction;
    }

    Direction of(Span span) {
        if (span.direction == null) {
            span.direction = add(span.label(), guide.heading(span.a, span.b), guide.distance(span.a, span.b), span);
        }
        return span.direction;
    }

    /** The direction of a line, or of a segment's span, which may run against the segment. */
    Direction ofLine(Shape line) {
        Direction direction = reduction.directionOf.get(line);
        if (direction == null && line.kind() == Shape.Kind.SEGMENT) {
            direction = of(Primitive.Way.of(line));
        } else if (direction == null) {
            double[] drawn = sketch.of(line);
            direction = add(line.name(), Op.ATAN2.apply(drawn[3], drawn[2]), guide.size(), null);
        }
        reduction.directionOf.put(line, direction);
        return direction;
    }

    Direction of(Primitive.Way way) {
        return way.to() == null
                ? ofLine(way.from())
                : of(spans.between(reduction.node(way.from()), reduction.node(way.to())));
    }

    /** 180 if a way runs against its span, otherwise 0. */
    int reversal(Primitive.Way way) {
        Span span = of(way).span;
        return span != null && span.a != reduction.node(way.from()) ? 180 : 0;
    }

    void link(Direction from, Direction to, double degrees, boolean directed, Grounds grounds) {
        links.add(new Link(from, to, Expr.of(degrees), directed, null, null, grounds, null));
    }

    /** A signed angle that turns one way or the other with a sense. */
    void link(Direction from, Direction to, double degrees, Variable sense, Grounds grounds) {
        links.add(new Link(from, to, Expr.of(degrees), true, sense, null, grounds, null));
    }

    void link(Primitive.Turn turn, Constraint constraint) {
        Expr degrees = turn.degrees().plus(reversal(turn.to()) - reversal(turn.from()));
        for (Primitive.Way way : List.of(turn.from(), turn.to())) {
            Span span = of(way).span;
            if (span != null && !constraint.predicate().has(Predicate.Trait.ALLOWS_NO_LENGTH)) {
                span.positive = true;
            }
        }
        links.add(new Link(
                of(turn.from()),
                of(turn.to()),
                degrees,
                turn.directed(),
                null,
                constraint,
                Grounds.of(constraint),
                constraint.predicate().has(Predicate.Trait.SWEEPS) ? turn.degrees() : null));
    }

    /** A corner turns the way that it was drawn, or with its sense reversed the other way. */
    void link(Primitive.Corner corner, Constraint constraint) {
        Primitive.Way from = new Primitive.Way(corner.at(), corner.from());
        Primitive.Way to = new Primitive.Way(corner.at(), corner.to());
        Objects.requireNonNull(of(from).span).positive = true;
        Objects.requireNonNull(of(to).span).positive = true;
        double turn = sketch.evaluate(corner.turn());
        // An angle counts modulo 360, and would give only one of the numbers that make a multiple of them right.
        Variable size = Double.isNaN(Stated.value(reduction.problem, corner.degrees()))
                ? guide.add(Variable.Kind.NUMBER, corner.at().name(), "_corner", Math.abs(turn))
                : null;
        Expr degrees = size == null ? corner.degrees() : size.ref;
        Expr drawn = turn < 0 ? degrees.negate() : degrees;
        Variable sense = guide.addSense(corner.at().name(), "_turn", null);
        Link link = new Link(
                of(from),
                of(to),
                drawn.plus(reversal(to) - reversal(from)),
                true,
                sense,
                constraint,
                Grounds.of(constraint),
                null);
        links.add(link);
        if (size != null) {
            sought.put(link, new SoughtCorner(corner, size));
        }
        // Where it comes to be 0 or 180, both senses give one figure.
        reduction.mayRepeat |= !(drawn instanceof Expr.Constant);
    }

    /** Settles each direction's axis, offset and sense. A link that closes a cycle is left to the checks. */
    void finish() {
        List<List<Link>> tree = new ArrayList<>();
        directions.forEach(direction -> tree.add(new ArrayList<>(2)));
        for (boolean directed : new boolean[] {true, false}) {
            for (Link link : links) {
                if (isFixed(link)
                        && link.directed() == directed
                        && join(link, axes.join(link.from().id, link.to().id))) {
                    tree.get(link.from().id).add(link);
                    tree.get(link.to().id).add(link);
                }
            }
        }

        // A corner that is sought comes last, so that it is the one to close a cycle, and is then measured.
        for (Link link : sought.isEmpty()
                ? links
                : links.stream()
                        .sorted(Comparator.comparing(sought::containsKey))
                        .toList()) {
            if (!isFixed(link) && join(link, families.join(axes.find(link.from().id), axes.find(link.to().id)))) {
                named.add(link);
            } else if (link.directed() && link.sense() == null) {
                closing.add(link);
            }
        }
        Axis[] axisOf = new Axis[directions.size()];
        Variable[] senseOf = new Variable[directions.size()];
        for (Direction direction : directions) {
            int id = direction.id;
            if (axes.find(id) == id) {
                axisOf[id] = newAxis(direction, tree);
                axisOf[id].family = axisOf[families.find(id)].family;
            }
            Axis axis = axisOf[axes.find(id)];
            if (senses.find(id) == id) {
                senseOf[id] = guide.addSense(direction.label, "_sense", axis);
                senseOf[id].span = direction.span;
            }
            direction.attach(axis, senseOf[senses.find(id)]);
        }
        reduction.anglesDisagree = links.stream()
                .anyMatch(
                        link -> isFixed(link) && link.from().axis() == link.to().axis() && disagrees(link));
    }

    private static boolean disagrees(Link link) {
        double gap = link.to().offset - link.from().offset - ((Expr.Constant) link.degrees()).value();
        boolean tied = link.directed() && link.from().sense() == link.to().sense();
        return Math.abs(Math.toRadians(Math.IEEEremainder(gap, tied ? 360 : 180))) > Tolerance.SAME;
    }

    /** An endless line has no ends to show its sense, so a signed angle that closes a cycle has to give it. */
    void tieLineSenses() {
        BitSet shown = new BitSet();
        directions.stream()
                .filter(each -> each.span != null || each.id == 0)
                .forEach(each -> shown.set(each.sense().id));
        for (Link link : closing) {
            if (link.from().sense() != link.to().sense()
                    && !(shown.get(link.from().sense().id)
                            && shown.get(link.to().sense().id))) {

                tied.add(link);
                for (Direction end : List.of(link.from(), link.to())) {
                    if (end.span != null) {
                        spans.mention(end.span, end.span.order);
                    }
                }
            }
        }
    }

    /** States the named angles, once every variable that they can mention exists. */
    void stateAngles(Consumer<Constraint> general) {
        for (Link link : tied) {
            Expr gap = link.to().heading().minus(link.from().heading()).minus(reduction.translate(link.degrees()));
            reduction.senseTies.add(
                    new Reduction.SenseTie(link.from().sense(), link.to().sense(), gap.apply(Op.COS), link.grounds()));
        }
        Set<Link> stated = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Link link : named) {
            Expr degrees = reduction.translate(link.degrees());
            degrees = link.sense() == null ? degrees : degrees.times(link.sense().ref);
            boolean absolute = link.from().axis().isFrame() || link.to().axis().isFrame();
            Expr gap = link.to().heading().minus(link.from().heading()).minus(degrees);
            Equation equation = reduction.state(
                    gap,
                    absolute ? Equation.Role.ABSOLUTE : Equation.Role.INVARIANT,
                    link.grounds().and(link.from().grounds).and(link.to().grounds));
            equation.periodic = true;
            equation.sweep = link.sweep() == null ? null : reduction.translate(link.sweep());
            equation.metric = true;
            stated.add(link);
        }
        for (Link link : links) {
            SoughtCorner corner = sought.get(link);
            if (corner != null) {
                state(corner, stated.contains(link), link.grounds());
            } else if (link.constraint() != null
                    && !stated.contains(link)
                    && Double.isNaN(Stated.value(reduction.problem, link.degrees()))) {
                // An angle that closes a cycle still measures any unknown in it.
                general.accept(link.constraint());
            }
        }
    }

    /** Once its points are placed a corner is read off them, which needs no choice of its sense. */
    private void state(SoughtCorner sought, boolean linked, Grounds grounds) {
        Primitive.Corner corner = sought.corner();
        reduction.stateGeneral(sought.size().ref.minus(corner.degrees()), grounds).metric = true;
        Expr read = reduction.translate(corner.turn().abs()).minus(sought.size().ref);
        if (linked) {
            reduction.state(read, Equation.Role.DERIVED, grounds);
        } else {
            reduction.stateAmong(List.of(corner.from(), corner.at(), corner.to()), read, grounds);
        }
    }

    private static boolean isFixed(Link link) {
        return link.degrees() instanceof Expr.Constant && link.sense() == null;
    }

    private boolean join(Link link, boolean joined) {
        if (joined && link.directed()) {
            senses.join(link.from().id, link.to().id);
        }
        return joined;
    }

    private Axis newAxis(Direction root, List<List<Link>> tree) {
        Axis axis = new Axis(guide.add(Variable.Kind.HEADING, root.label, "_heading", 0), root.id == 0);
        reduction.axes.add(axis);
        axis.directions.add(root);
        double x = 0;
        double y = 0;
        for (int next = 0; next < axis.directions.size(); next++) {
            Direction at = axis.directions.get(next);
            x += at.weight * Op.COS.apply(at.drawn - at.offset, 0);
            y += at.weight * Op.SIN.apply(at.drawn - at.offset, 0);
            for (Link link : tree.get(at.id)) {
                Direction other = link.from() == at ? link.to() : link.from();
                tree.get(other.id).removeIf(back -> back.from() == at || back.to() == at);
                double turn = ((Expr.Constant) link.degrees()).value() * (link.from() == at ? 1 : -1);
                if (!link.directed() && Op.COS.apply(other.drawn - at.drawn - turn, 0) < 0) {
                    turn += 180;
                }
                other.offset = Op.MOD.apply(at.offset + turn, 360);
                other.grounds = link.grounds().and(at.grounds);
                axis.directions.add(other);
            }
        }
        guide.set(axis.heading, axis.isFrame() ? 0 : Op.ATAN2.apply(y, x));
        return axis;
    }
}
