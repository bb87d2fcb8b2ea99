package trammel.planner;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which separate parts of a figure nothing ties to the plane, so that they can be shifted or turned as a whole. */
final class Gauges {
    private final Reduced system;

    /** Sets of variables that shift together, and that turn together. */
    private final Partition shifts = new Partition();

    private final Partition turns = new Partition();
    private final Set<Integer> unshiftable = new HashSet<>();
    private final Set<Integer> unturnable = new HashSet<>();

    Gauges(Reduced system) {
        this.system = system;
        system.nodes.forEach(node -> join(List.of(node.x, node.y)));
        for (Span span : system.spans) {
            if (span.length != null) {
                join(List.of(span.a.x, span.b.x));
            }
        }
        system.equations.forEach(equation -> join(List.of(equation.sought)));
        unshiftable.add(shifts.find(system.origin().x.id));
        for (Equation equation : system.equations) {
            boolean ties = equation.role == Equation.Role.ABSOLUTE || equation.role == Equation.Role.WRITTEN;
            for (Variable variable : ties ? equation.sought : new Variable[0]) {
                unturnable.add(turns.find(variable.id));
                if (equation.axis == null && !equation.periodic) {
                    unshiftable.add(shifts.find(variable.id));
                }
            }
        }
    }

    private void join(List<Variable> variables) {
        Variable position = null;
        Variable any = null;
        for (Variable variable : variables) {
            if (!variable.isIntrinsic()) {
                turns.join(variable.id, any == null ? variable.id : any.id);
                any = variable;
                if (variable.kind != Variable.Kind.HEADING) {
                    shifts.join(variable.id, position == null ? variable.id : position.id);
                    position = variable;
                }
            }
        }
    }

    /** Whether the constraints tie no point of the figure to the plane in any way. */
    boolean isAllFree() {
        Node origin = system.origin();
        return unturnable.isEmpty() && origin.points.isEmpty() && origin.circles.isEmpty() && origin.spans.isEmpty();
    }

    /** Whether the part of this point can be shifted. After this call it no longer can. */
    boolean takeShift(Node node) {
        return unshiftable.add(shifts.find(node.x.id));
    }

    boolean canTurn(Node node) {
        return !unturnable.contains(turns.find(node.x.id));
    }

    void turned(Node node) {
        unturnable.add(turns.find(node.x.id));
    }
}
