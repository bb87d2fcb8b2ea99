package trammel.planner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;
import trammel.plan.Plan;
import trammel.planner.Move.Rank;

/**
 * Builds rigid parts, each in a frame of its own, and hands them to the plane as relations between their points (Owen;
 * Fudos and Hoffmann). A part is then used like any other relation, so later parts can be built from earlier ones.
 */
final class Assembly {
    private final Propagation plane;
    private final Frame frame;
    private final Reduced system;
    private int count;

    Assembly(Propagation plane) {
        this.plane = plane;
        this.frame = plane.frame;
        this.system = frame.system;
    }

    /** Whether any new part was found. */
    boolean findParts() {
        int before = count;
        Set<Span> covered = new HashSet<>();
        for (Span seed : system.spans) {
            boolean sized = seed.length != null && frame.knows(seed.length);
            boolean turnable = seed.direction == null ? sized : !frame.knows(seed.direction.axis().heading);
            boolean open = !frame.placed.containsKey(seed.a) || !frame.placed.containsKey(seed.b);
            if (turnable && open && seed.a != seed.b && !covered.contains(seed)) {
                int steps = frame.steps.definitions.size();
                int guards = frame.steps.guards.size();
                Frame own = build(seed);
                for (Node node : own.placed.keySet()) {
                    node.spans.stream()
                            .filter(span -> own.placed.containsKey(span.other(node)))
                            .forEach(covered::add);
                }
                if (isNew(own, seed)) {
                    adopt(own, seed);
                } else {
                    frame.steps.truncate(steps, guards);
                }
            }
        }
        return count > before;
    }

    /** The seed lies along the x axis of its frame, from the origin. */
    private Frame build(Span seed) {
        Direction direction = seed.direction;
        double turn =
                direction == null ? seed.a.drawnHeading(seed.b) : direction.axis().heading.drawn + direction.offset;
        Frame own = new Frame(frame, seed.a, turn);
        Propagation building = new Propagation(own, null);
        building.bind(seed.a.x, Expr.ZERO);
        building.bind(seed.a.y, Expr.ZERO);
        if (direction == null) {
            building.bind(seed.b.x, Objects.requireNonNull(seed.length).ref);
            building.bind(seed.b.y, Expr.ZERO);
        } else {
            building.bind(direction.axis().heading, Expr.of(-direction.offset));
        }
        do {
            building.run(Rank.SHALLOW);
        } while (new Coupled(building, List.copyOf(building.reached)).solveLinear());
        return own;
    }

    private boolean isNew(Frame own, Span seed) {
        Set<Node> nodes = own.placed.keySet();
        boolean bare = nodes.size() == 2 && nodes.contains(seed.b) && seed.length != null && frame.knows(seed.length);
        return nodes.size() >= 2
                && !bare
                && seed.a.parts.stream().noneMatch(part -> part.names().keySet().containsAll(nodes));
    }

    private void adopt(Frame own, Span seed) {
        Direction direction = seed.direction;
        Expr measure = direction != null ? direction.heading() : Vec.of(1, 0).angleTo(seed.vector());
        Axis axis =
                new Axis(system.add(Variable.Kind.HEADING, "part" + ++count + "_turn", system.drawn(measure)), false);
        axis.heading.formula = measure;
        system.axes.add(axis);
        frame.chosen.addAll(own.chosen);
        frame.oriented.addAll(own.oriented);
        frame.oriented.add(axis);
        int first = system.equations.size();
        Part part = new Part(own.placed, axis);
        system.parts.add(part);
        Vec unit = Vec.unitAt(axis.heading.ref);
        for (Node node : own.placed.keySet()) {
            node.parts.add(part);
            if (node != seed.a) {
                Vec gap = node.at().minus(seed.a.at()).minus(part.local(node).turned(unit));
                system.state(gap.x(), axis);
                system.state(gap.y(), axis);
            }
        }
        List<Variable> learnt = new ArrayList<>();
        own.learnt.forEach((variable, value) -> {
            if (variable.kind == Variable.Kind.HEADING) {
                if (frame.oriented.add(Objects.requireNonNull(variable.axis).family)) {
                    // No sense was fixed, so the part may have been built a second time, turned half round.
                    frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
                }
                system.state(variable.ref.minus(axis.heading.ref).minus(value), Equation.Role.INVARIANT).periodic =
                        true;
            } else if (variable.isIntrinsic() && !frame.knows(variable)) {
                frame.set(variable, value);
                learnt.add(variable);
            }
        });
        learnt.forEach(plane::follow);
        system.equations.subList(first, system.equations.size()).forEach(plane::examine);
        for (Node node : own.placed.keySet()) {
            if (frame.placed.containsKey(node)) {
                plane.placedIn(part, node);
            }
        }
    }
}
