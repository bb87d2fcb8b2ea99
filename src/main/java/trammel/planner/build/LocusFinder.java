package trammel.planner.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Conic;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.plan.Guard;
import trammel.plan.Reason;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Stated;
import trammel.planner.reduce.Variable;

/** Lists the loci that what is known gives a point. Half-knowledge counts: a known x is a line. */
final class LocusFinder {
    /** A hub with more loci than this has enough to choose from. */
    private static final int ENOUGH = 12;

    private final Frame frame;
    private final Outputs outputs;
    private final Node node;
    private final List<Locus> loci = new ArrayList<>(4);

    private LocusFinder(Propagation propagation, Node node) {
        this.frame = propagation.frame;
        this.outputs = propagation.outputs();
        this.node = node;
    }

    static List<Locus> of(Propagation propagation, Node node) {
        LocusFinder finder = new LocusFinder(propagation, node);
        node.carriers().forEach(finder::addCarrier);
        finder.addCoordinate(node.x(), 1, 0);
        finder.addCoordinate(node.y(), 0, 1);
        finder.frame.system.equationsOf(node.x()).forEach(finder::addEquation);
        node.spans().forEach(finder::addSpan);
        finder.frame.system.partsAt(node).forEach(finder::addPart);
        node.conics().forEach(finder::addConic);
        return finder.loci;
    }

    /** A step reads a conic by the names of its points, which only the plane's frame gives them. */
    private void addConic(Shape conic, Carrier.Incidence incidence) {
        if (frame.isPlane() && frame.steps.has(conic.name())) {
            Reduction reduction = frame.system.reduction;
            Vec normal = Conic.of(conic).normal(node.at()).unit();
            loci.add(new Locus(
                    frame.drawn(reduction.translate(normal.x())),
                    frame.drawn(reduction.translate(normal.y())),
                    null,
                    true,
                    incidence.order(),
                    false,
                    incidence::grounds,
                    conic::name));
        }
    }

    private void add(
            double nx,
            double ny,
            @Nullable Node centre,
            int order,
            boolean sensed,
            Supplier<Grounds> grounds,
            Supplier<String> draw) {
        double length = Math.sqrt(nx * nx + ny * ny);
        if (loci.size() < ENOUGH && (length > 0 || centre != null)) {
            loci.add(new Locus(
                    length > 0 ? nx / length : 0,
                    length > 0 ? ny / length : 0,
                    centre,
                    false,
                    order,
                    sensed,
                    grounds,
                    draw));
        }
    }

    private void addCarrier(Carrier carrier) {
        Direction direction = carrier.direction();
        boolean located = frame.anchor(carrier) != null || (carrier.offset() != null && frame.knows(carrier.offset()));
        if (located && frame.knows(direction.axis().heading())) {
            Vec normal = direction.unit().left();
            int order = carrier.incidence(node).order();
            add(
                    frame.drawn(normal.x()),
                    frame.drawn(normal.y()),
                    null,
                    order,
                    false,
                    () -> carrier.incidence(node).grounds(),
                    () -> draw(carrier));
        }
    }

    private String draw(Carrier carrier) {
        if (frame.isPlane()) {
            outputs.defineLines(carrier, false);
            for (Shape shape : carrier.shapes()) {
                // A segment that is free to reverse would renumber the results, so only a pick goes by its sense.
                if (frame.steps.has(shape.name()) && (shape.kind() == Shape.Kind.LINE || node.picked())) {
                    return shape.name();
                }
            }
        }
        String name = frame.helper(carrier.direction().label() + "_line");
        outputs.defineLine(name, carrier, carrier.direction(), Expr.ONE);
        return name;
    }

    private void addCoordinate(Variable coordinate, int nx, int ny) {
        if (frame.knows(coordinate)) {
            String note = "the " + (nx == 1 ? "vertical" : "horizontal") + " line through " + node.label();
            Vec normal = Vec.of(-nx, ny);
            add(
                    nx,
                    ny,
                    null,
                    Integer.MAX_VALUE,
                    false,
                    () -> frame.groundsOf(coordinate),
                    () -> line(normal, coordinate.ref().times(ny - nx), note));
        }
    }

    private void addEquation(Equation equation) {
        if (equation.carrier() != null || equation.role() == Equation.Role.WRITTEN || !frame.admits(equation)) {
            return;
        }
        Affine row = frame.unknowns(equation) == 2 ? frame.linearise(equation.expr()) : null;
        if (row != null && row.variables.length == 2 && row.variables[0] == node.x() && row.variables[1] == node.y()) {
            Vec normal = new Vec(row.factors[0], row.factors[1]);
            boolean sensed = frame.needsChoice(row);
            add(
                    frame.drawn(normal.x()),
                    frame.drawn(normal.y()),
                    null,
                    equation.order(),
                    sensed,
                    () -> frame.groundsOf(equation),
                    () -> {
                        if (frame.isPlane()) {
                            frame.system.markSolved(equation);
                        }
                        return line(normal, row.constant.negate(), "a line that " + node.label() + " lies on");
                    });
        }
    }

    private String line(Vec normal, Expr offset, String note) {
        String name = frame.helper(node.label() + "_line");
        frame.define(
                name,
                "line_where",
                List.of(normal.x(), normal.y(), offset),
                null,
                note,
                Reason.of(Reason.Basis.KNOWN_PARTS));
        return name;
    }

    private void addSpan(Span span) {
        Node centre = span.other(node);
        Variable length = span.length();
        if (length != null && frame.isPlaced(centre) && frame.knows(length) && frame.admits(span)) {
            addCircle(centre, span.order(), () -> frame.groundsOf(span).and(frame.groundsOf(centre.x())), () -> {
                if (frame.isPlane()
                        && span.statement() != null
                        && span.stated() != null
                        && frame.system.isSolved(span.stated())) {
                    frame.steps.guarantee(span.statement());
                }
                Shape own = span.circle();
                boolean drawn = own != null && frame.isPlane() && frame.system.reduction.node(own) == centre;
                return own != null && drawn && frame.steps.has(own.name())
                        ? own.name()
                        : circle(centre, length.ref(), span.isPositive());
            });
        }
    }

    private void addPart(RigidPart part) {
        Node centre = frame.anchor(part.axis());
        if (centre != null && frame.system.guide.areApart(centre, node)) {
            addCircle(
                    centre,
                    Integer.MAX_VALUE,
                    () -> frame.groundsOf(centre.x()),
                    () -> circle(
                            centre, part.local(node).minus(part.local(centre)).length(), false));
        }
    }

    private void addCircle(Node centre, int order, Supplier<Grounds> grounds, Supplier<String> draw) {
        add(
                frame.drawn(node.x()) - frame.drawn(centre.x()),
                frame.drawn(node.y()) - frame.drawn(centre.y()),
                centre,
                order,
                false,
                grounds,
                draw);
    }

    private String circle(Node centre, Expr length, boolean positive) {
        Expr radius = frame.resolve(length);
        if (!positive && !(Stated.value(frame.system.problem(), radius) > 0)) {
            // With no radius there is no circle, and yet the point may lie at its centre.
            Guard.Size size = new Guard.Size(
                    "the distance from " + centre.label() + " to " + node.label(), centre.apartFrom(node));
            frame.steps.guard(new Guard(Condition.positive(radius), size, Grounds.NONE));
        }
        String name = frame.helper(node.label() + "_circle");
        frame.define(name, "mkcir", List.of(frame.name(centre), radius), null, "", Reason.of(Reason.Basis.KNOWN_PARTS));
        return name;
    }
}
