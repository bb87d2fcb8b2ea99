package trammel.planner.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.Propagation;
import trammel.planner.build.RigidPart;
import trammel.planner.build.WorkingSystem;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/**
 * Builds rigid parts, each in a frame of its own, and hands them to the plane as relations between their points (Owen;
 * Fudos and Hoffmann). A part is then used like any other relation, so later parts can be built from earlier ones.
 */
public final class RigidParts implements Rule {
    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        boolean found = false;
        Set<Span> covered = new HashSet<>();
        for (Span seed :
                frame.system.problem().setting().spatial() ? List.<Span>of() : frame.system.reduction.spans()) {
            Direction direction = seed.direction();
            boolean turnable = direction == null
                    ? isSized(frame, seed)
                    : !frame.knows(direction.axis().heading());
            boolean open = !frame.isPlaced(seed.a()) || !frame.isPlaced(seed.b());
            if (turnable && open && seed.a() != seed.b() && !covered.contains(seed)) {
                found |= frame.steps.attempt(() -> grow(situation.propagation, seed, covered));
            }
        }
        return found;
    }

    private static boolean isSized(Frame frame, Span span) {
        return span.length() != null && frame.knows(span.length());
    }

    private static boolean grow(Propagation plane, Span seed, Set<Span> covered) {
        int choices = plane.frame.steps.choices();
        Frame own = build(plane.frame, seed);
        Set<Node> nodes = own.placed().keySet();
        for (Node node : nodes) {
            node.spans().stream().filter(span -> own.isPlaced(span.other(node))).forEach(covered::add);
        }
        boolean bare = nodes.size() == 2 && nodes.contains(seed.b()) && isSized(plane.frame, seed);
        boolean isNew = nodes.size() >= 2
                && !bare
                && own.system.partsAt(seed.a()).stream()
                        .noneMatch(part -> part.names().keySet().containsAll(nodes));
        if (isNew) {
            if (plane.frame.steps.choices() > choices) {
                // Where only some of its points or distances are used, its mirror image may give the same figure.
                plane.frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
            }
            adopt(plane, own, seed);
        }
        return isNew;
    }

    /** The seed lies along the x axis of its frame, from the origin. */
    private static Frame build(Frame frame, Span seed) {
        Direction direction = seed.direction();
        Guide guide = frame.system.guide;
        double turn = direction == null
                ? guide.heading(seed.a(), seed.b())
                : guide.of(direction.axis().heading()) + direction.offset();
        Frame own = new Frame(frame, seed.a(), turn);
        Propagation building = new Propagation(own, null);
        Reason seeded = Reason.of(Reason.Basis.RIGID_PART);
        building.bind(seed.a().x(), Expr.ZERO, seeded);
        building.bind(seed.a().y(), Expr.ZERO, seeded);
        if (direction == null) {
            Reason sized = new Reason(Reason.Basis.RIGID_PART, own.groundsOf(seed));
            building.bind(seed.b().x(), Objects.requireNonNull(seed.length()).ref(), sized);
            building.bind(seed.b().y(), Expr.ZERO, seeded);
        } else {
            building.bind(direction.axis().heading(), Expr.of(-direction.offset()), seeded);
        }
        do {
            building.run(Move.Rank.SHALLOW);
        } while (new LinearEquations().apply(new Situation(building, building.reached())));
        return own;
    }

    private static void adopt(Propagation plane, Frame own, Span seed) {
        Frame frame = plane.frame;
        WorkingSystem system = frame.system;
        Direction direction = seed.direction();
        RigidPart part = system.addPart(
                own.placed(),
                direction != null ? direction.heading() : Vec.of(1, 0).angleTo(seed.vector()));
        Expr turn = part.axis().heading().ref();
        frame.adoptSenses(own);
        frame.markOriented(part.axis());
        List<Equation> stated = new ArrayList<>();
        for (Node node : own.placed().keySet()) {
            if (node != seed.a()) {
                Vec gap = node.at().minus(seed.a().at()).minus(part.local(node).turned(Vec.unitAt(turn)));
                stated.add(system.addEquation(gap.x(), part.axis()));
                stated.add(system.addEquation(gap.y(), part.axis()));
            }
        }
        List<Variable> learnt = new ArrayList<>();
        own.learnt().forEach((variable, value) -> {
            if (variable.kind() == Variable.Kind.HEADING) {
                if (frame.markOriented(Objects.requireNonNull(variable.axis()))) {
                    // No sense was fixed, so the part may have been built a second time, turned half round.
                    frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
                }
                stated.add(system.addEquation(variable.ref().minus(turn).minus(value), null));
            } else if (variable.isIntrinsic() && !frame.knows(variable)) {
                frame.set(variable, value, own.groundsOf(variable));
                learnt.add(variable);
            }
        });
        learnt.forEach(plane::follow);
        stated.forEach(plane::examine);
        for (Node node : own.placed().keySet()) {
            if (frame.isPlaced(node)) {
                plane.placedIn(part, node);
            }
        }
    }
}
