package trammel.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Sums;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.plan.Plan;
import trammel.planner.Move.Rank;

/**
 * Finds an unknown heading from placed points that lie a known distance apart across it, as for a line that touches
 * two circles. Seen from a frame that turns with the heading, its equations are linear; eliminating all but the placed
 * points leaves the one that gives it.
 */
final class Bearings {
    /** That the component of a vector along the heading is known. */
    private record Bearing(Vec vector, Expr component, double sine) {}

    private final Propagation propagation;
    private final Frame frame;

    Bearings(Propagation propagation) {
        this.propagation = propagation;
        this.frame = propagation.frame;
    }

    /** Finds headings; with {@code touching}, even those whose two results are one in the guide. */
    boolean solve(boolean touching) {
        boolean found = false;
        Set<Axis> seen = new HashSet<>();
        for (Axis axis : frame.system.axes) {
            if (!frame.knows(axis.heading) && !frame.steps.isComplete() && seen.add(axis)) {
                int steps = frame.steps.definitions.size();
                Bearing best = best(axis, seen);
                if (best != null && (touching || Rank.DOUBLE.at(best.sine()) != Rank.TOUCHING)) {
                    take(axis, best);
                    propagation.run(Rank.DOUBLE);
                    found = true;
                } else {
                    frame.steps.truncate(steps, frame.steps.guards.size());
                }
            }
        }
        return found;
    }

    private @Nullable Bearing best(Axis axis, Set<Axis> seen) {
        Frame turning = new Frame(frame, frame.system.origin(), axis.heading.drawn);
        Map<Axis, Expr> family = turningWith(frame, axis);
        seen.addAll(family.keySet());
        Set<Equation> equations = gather(family, turning);
        Set<Variable> placed = new HashSet<>();
        List<Affine> rows = new ArrayList<>();
        for (Equation equation : equations) {
            Affine row = turning.linearise(equation.expr);
            for (int i = 0; row != null && i < row.variables.length; i++) {
                if (frame.placed.containsKey(row.variables[i].node)) {
                    placed.add(row.variables[i]);
                }
            }
            if (row != null) {
                rows.add(row);
            }
        }
        if (placed.size() < 2) {
            return null;
        }
        Elimination elimination = new Elimination(turning, placed);
        elimination.eliminate(rows, false);
        elimination.eliminate(List.of(), true);
        Bearing best = null;
        for (Affine row : elimination.leftovers()) {
            Bearing bearing = bearing(axis, row, placed);
            best = bearing != null && (best == null || bearing.sine() > best.sine()) ? bearing : best;
        }
        return best;
    }

    /** The axes at known angles to one whose heading is unknown, each with that angle. */
    static Map<Axis, Expr> turningWith(Frame frame, Axis axis) {
        Frame turning = new Frame(frame, frame.system.origin(), axis.heading.drawn);
        Map<Axis, Expr> family = new LinkedHashMap<>(Map.of(axis, Expr.ZERO));
        turning.set(axis.heading, Expr.ZERO);
        for (Deque<Variable> next = new ArrayDeque<>(List.of(axis.heading)); !next.isEmpty(); ) {
            for (Equation equation : next.remove().equations) {
                Affine angle = equation.periodic && turning.admits(equation) ? turning.linearise(equation.expr) : null;
                if (angle != null && angle.variables.length == 1 && angle.variables[0].axis != null) {
                    Variable heading = angle.variables[0];
                    Expr turn = Sums.collect(angle.solvedFor(heading).constant);
                    turning.set(heading, turn);
                    family.put(Objects.requireNonNull(heading.axis), turn);
                    next.add(heading);
                }
            }
        }
        return family;
    }

    /** The equations along the axes of a family, and the axis-free ones in their variables. */
    private Set<Equation> gather(Map<Axis, Expr> family, Frame turning) {
        Set<Equation> equations = new LinkedHashSet<>();
        Deque<Variable> next = new ArrayDeque<>();
        family.forEach((axis, turn) -> {
            turning.set(axis.heading, turn);
            next.add(axis.heading);
        });
        Set<Variable> visited = new HashSet<>(next);
        while (!next.isEmpty()) {
            Variable from = next.remove();
            for (Equation equation : from.equations) {
                boolean along = equation.axis == null || equation.axis.heading == from;
                if (along && !equation.periodic && turning.admits(equation) && equations.add(equation)) {
                    for (Variable variable : equation.sought) {
                        if (variable.axis == null && !turning.knows(variable) && visited.add(variable)) {
                            next.add(variable);
                        }
                    }
                }
            }
        }
        return equations;
    }

    /** In the turning frame a placed point is at (u.p, u x p), so the row reads u.vector = component. */
    private @Nullable Bearing bearing(Axis axis, Affine row, Set<Variable> placed) {
        Vec vector = Vec.ZERO;
        for (int i = 0; i < row.variables.length; i++) {
            Node node = row.variables[i].node;
            if (node == null || !placed.contains(row.variables[i])) {
                return null;
            }
            Vec at = new Vec(frame.substitute(node.x.ref), frame.substitute(node.y.ref));
            vector = vector.plus(
                    (row.variables[i] == node.x ? at : new Vec(at.y(), at.x().negate())).times(row.factors[i]));
        }
        double length = frame.drawn(vector.length());
        double across = frame.drawn(Vec.unitAt(axis.heading.ref).cross(vector));
        return length > 100 * Tolerance.VANISHES * frame.system.size
                ? new Bearing(vector, row.constant.negate(), Math.abs(across) / length)
                : null;
    }

    private void take(Axis axis, Bearing bearing) {
        Vec vector = bearing.vector();
        if (bearing.component().is(0)) {
            boolean right = frame.drawn(Vec.unitAt(axis.heading.ref).cross(vector)) > 0;
            Expr sense = frame.orient(frame.system.addSense(axis.heading.label + "_sense", axis));
            propagation.headings().bind(axis, vector.times(sense), right ? 90 : -90);
            return;
        }
        Expr component = frame.resolve(bearing.component());
        if (frame.oriented.add(axis.family)) {
            frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
        }
        List<Expr> arguments = List.of(vector.x(), vector.y(), component);
        propagation.bind(axis.heading, frame.step(axis.heading, "heading_where", arguments));
    }
}
