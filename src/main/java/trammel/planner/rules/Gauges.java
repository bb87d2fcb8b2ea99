package trammel.planner.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Predicate;
import trammel.planner.build.Construction;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Partition;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/**
 * Takes the freedoms that shift or turn a whole separate part which nothing ties to the plane. The structure of the
 * equations shows them, with no rank.
 */
public final class Gauges {
    private final Propagation propagation;
    private final Frame frame;
    private final Reduction system;

    /** Sets of variables that shift together, and that turn together. */
    private final Partition shifts = new Partition();

    private final Partition turns = new Partition();
    private final Set<Integer> unshiftable = new HashSet<>();
    private final Set<Integer> unturnable = new HashSet<>();

    public Gauges(Construction construction) {
        this.propagation = construction.propagation;
        this.frame = construction.frame;
        this.system = construction.system.reduction;

        for (Span span : system.spans()) {
            if (span.length() != null) {
                join(List.of(span.a().x(), span.b().x()));
            }
        }
        system.equations().forEach(equation -> join(equation.sought()));
        for (Constraint constraint : system.problem().constraints()) {
            if (constraint.predicate().has(Predicate.Trait.SIDED)) {
                // It has no equation, but a part that moved by itself could break it.
                join(constraint.shapes().stream()
                        .map(point -> system.node(point).x())
                        .toList());
            }
        }
        unshiftable.add(shifts.find(system.origin().x().id()));
        for (Equation equation : system.equations()) {
            boolean ties = equation.role() == Equation.Role.ABSOLUTE || equation.role() == Equation.Role.WRITTEN;
            for (Variable variable : ties ? equation.sought() : List.<Variable>of()) {
                unturnable.add(turns.find(member(variable)));
                if (equation.axis() == null && !equation.periodic()) {
                    unshiftable.add(shifts.find(member(variable)));
                }
            }
        }
    }

    private void join(List<Variable> variables) {
        Variable position = null;
        Variable any = null;
        for (Variable variable : variables) {
            if (!variable.isIntrinsic()) {
                turns.join(member(variable), member(any == null ? variable : any));
                any = variable;
                if (variable.kind() != Variable.Kind.HEADING) {
                    shifts.join(member(variable), member(position == null ? variable : position));
                    position = variable;
                }
            }
        }
    }

    /** A point's x stands for its y too. */
    private static int member(Variable variable) {
        return variable.node() == null ? variable.id() : variable.node().x().id();
    }

    /** Whether the constraints tie no point of the figure to the plane in any way. */
    public boolean isAllFree() {
        Node origin = system.origin();
        return unturnable.isEmpty()
                && origin.points().isEmpty()
                && origin.circles().isEmpty()
                && origin.spans().isEmpty();
    }

    public void take() {
        for (Span span : system.spans()) {
            boolean turnable = !unturnable.contains(turns.find(span.a().x().id()));
            if (turnable && (span.direction() != null || (span.length() != null && frame.knows(span.length())))) {
                Node hub = frame.isPlaced(span.b()) ? span.b() : span.a();
                if (shift(hub) || hub == system.origin()) {
                    unturnable.add(turns.find(hub.x().id()));
                    turn(span, hub);
                }
            }
        }
        system.nodes().forEach(this::shift);
    }

    private boolean shift(Node node) {
        if (!unshiftable.add(shifts.find(node.x().id())) || frame.knows(node.x()) || frame.knows(node.y())) {
            return false;
        }
        FreeValues.take(propagation, node.x(), true);
        FreeValues.take(propagation, node.y(), true);
        propagation.run(Move.Rank.DOUBLE);
        return true;
    }

    private void turn(Span span, Node hub) {
        Direction direction = span.direction();
        if (direction == null && !frame.isPlaced(span.other(hub))) {
            FreeValues.swing(propagation, span, span.other(hub), true);
        } else if (direction != null && !frame.knows(direction.axis().heading())) {
            frame.orient(direction.sense());
            FreeValues.take(propagation, direction.axis().heading(), true);
        }
        propagation.run(Move.Rank.DOUBLE);
    }
}
