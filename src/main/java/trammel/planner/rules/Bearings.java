package trammel.planner.rules;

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
import trammel.plan.Grounds;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.build.Affine;
import trammel.planner.build.Elimination;
import trammel.planner.build.Frame;
import trammel.planner.build.Move.Rank;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Variable;

/**
 * Finds an unknown heading from placed points that lie a known distance apart across it, as for a line that touches
 * two circles. Seen from a frame that turns with the heading, its equations are linear; eliminating all but the placed
 * points leaves the one that gives it.
 *
 * @param touching whether it takes even a heading whose two results are one in the guide
 */
public record Bearings(boolean touching) implements Rule {
    /** That the component of a vector along the heading is known. */
    private record Bearing(Vec vector, Expr component, double sine, Grounds grounds) {}

    @Override
    public boolean apply(Situation situation) {
        situation.requireTractable();
        Frame frame = situation.frame;
        boolean found = false;
        Set<Axis> seen = new HashSet<>();
        for (Axis axis : frame.system.axes()) {
            if (!frame.knows(axis.heading()) && !frame.steps.isComplete() && seen.add(axis)) {
                found |= frame.steps.attempt(() -> {
                    Bearing best = best(frame, axis, seen);
                    if (best == null || (!touching && Rank.DOUBLE.at(best.sine()) == Rank.TOUCHING)) {
                        return false;
                    }
                    take(situation.propagation, axis, best);
                    situation.propagation.run(Rank.DOUBLE);
                    return true;
                });
            }
        }
        return found;
    }

    private static @Nullable Bearing best(Frame frame, Axis axis, Set<Axis> seen) {
        Frame turning = new Frame(frame, frame.system.reduction.origin(), frame.system.drawn(axis.heading()));
        Map<Axis, Expr> family = turningWith(frame, axis);
        seen.addAll(family.keySet());
        Set<Equation> equations = gather(frame, family, turning);
        Set<Variable> placed = new HashSet<>();
        List<Affine> rows = new ArrayList<>();
        for (Equation equation : equations) {
            Affine row = turning.linearise(equation.expr());
            for (int i = 0; row != null && i < row.variables.length; i++) {
                if (frame.isPlaced(row.variables[i].node())) {
                    placed.add(row.variables[i]);
                }
            }
            if (row != null) {
                rows.add(row.because(turning.groundsOf(equation)));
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
            Bearing bearing = bearing(frame, axis, row, placed);
            best = bearing != null && (best == null || bearing.sine() > best.sine()) ? bearing : best;
        }
        return best;
    }

    /** The axes at known angles to one whose heading is unknown, each with that angle. */
    static Map<Axis, Expr> turningWith(Frame frame, Axis axis) {
        Frame turning = new Frame(frame, frame.system.reduction.origin(), frame.system.drawn(axis.heading()));
        Map<Axis, Expr> family = new LinkedHashMap<>(Map.of(axis, Expr.ZERO));
        turning.set(axis.heading(), Expr.ZERO, Grounds.NONE);
        for (Deque<Variable> next = new ArrayDeque<>(List.of(axis.heading())); !next.isEmpty(); ) {
            for (Equation equation : frame.system.equationsOf(next.remove())) {
                Affine angle =
                        equation.periodic() && turning.admits(equation) ? turning.linearise(equation.expr()) : null;
                if (angle != null && angle.variables.length == 1 && angle.variables[0].axis() != null) {
                    Variable heading = angle.variables[0];
                    Expr turn = Sums.collect(angle.solvedFor(heading).constant);
                    turning.set(heading, turn, Grounds.NONE);
                    family.put(Objects.requireNonNull(heading.axis()), turn);
                    next.add(heading);
                }
            }
        }
        return family;
    }

    /** The named angles that tie an axis into its family. */
    static Grounds anglesAt(Frame frame, Axis axis) {
        Grounds grounds = Grounds.NONE;
        for (Equation equation : frame.system.equationsOf(axis.heading())) {
            grounds = equation.periodic() ? grounds.and(frame.groundsOf(equation)) : grounds;
        }
        return grounds;
    }

    /** The equations along the axes of a family, and the axis-free ones in their variables. */
    private static Set<Equation> gather(Frame frame, Map<Axis, Expr> family, Frame turning) {
        Set<Equation> equations = new LinkedHashSet<>();
        Deque<Variable> next = new ArrayDeque<>();
        family.forEach((axis, turn) -> {
            turning.set(axis.heading(), turn, anglesAt(frame, axis));
            next.add(axis.heading());
        });
        Set<Variable> visited = new HashSet<>(next);
        while (!next.isEmpty()) {
            Variable from = next.remove();
            for (Equation equation : frame.system.equationsOf(from)) {
                boolean along = equation.axis() == null || equation.axis().heading() == from;
                if (along && !equation.periodic() && turning.admits(equation) && equations.add(equation)) {
                    for (Variable variable : equation.sought()) {
                        if (variable.axis() == null && !turning.knows(variable) && visited.add(variable)) {
                            next.add(variable);
                        }
                    }
                }
            }
        }
        return equations;
    }

    /** In the turning frame a placed point is at (u.p, u x p), so the row reads u.vector = component. */
    private static @Nullable Bearing bearing(Frame frame, Axis axis, Affine row, Set<Variable> placed) {
        Vec vector = Vec.ZERO;
        for (int i = 0; i < row.variables.length; i++) {
            Node node = row.variables[i].node();
            if (node == null || !placed.contains(row.variables[i])) {
                return null;
            }
            Vec at = new Vec(
                    frame.substitute(node.x().ref()), frame.substitute(node.y().ref()));
            vector = vector.plus(
                    (row.variables[i] == node.x() ? at : new Vec(at.y(), at.x().negate())).times(row.factors[i]));
        }
        double length = frame.drawn(vector.length());
        double across = frame.drawn(Vec.unitAt(axis.heading().ref()).cross(vector));
        return length > Tolerance.GIVES_HEADING * frame.system.size()
                ? new Bearing(
                        vector,
                        row.constant.negate(),
                        Math.abs(across) / length,
                        row.grounds.and(frame.groundsOf(row.expr())))
                : null;
    }

    private static void take(Propagation propagation, Axis axis, Bearing bearing) {
        Frame frame = propagation.frame;
        Reason reason = new Reason(Reason.Basis.BEARING, bearing.grounds());
        Vec vector = bearing.vector();
        if (bearing.component().is(0)) {
            boolean right = frame.drawn(Vec.unitAt(axis.heading().ref()).cross(vector)) > 0;
            Expr sense = frame.orient(frame.system.addSense(axis.heading().label() + "_sense", axis));
            propagation.headings().bind(axis, vector.times(sense), right ? 90 : -90, reason);
            return;
        }
        Expr component = frame.resolve(bearing.component());
        frame.markOriented(axis);
        // Its two results may be one line in both senses.
        frame.steps.mayRepeat(Plan.Repeats.POSSIBLE);
        List<Expr> arguments = List.of(vector.x(), vector.y(), component);
        propagation.bind(
                axis.heading(),
                frame.step(axis.heading(), "heading_where", arguments, reason),
                Reason.of(Reason.Basis.BEARING));
    }
}
