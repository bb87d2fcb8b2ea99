package trammel.planner.build;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.plan.Grounds;
import trammel.plan.Guard;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.Variable;

/** One plan from its start to its end: the steps so far, and what they make known in the plane. */
public final class Construction {
    public final WorkingSystem system;
    public final Steps steps;
    public final Frame frame;
    public final Propagation propagation;

    /** Takes the steps that follow from the plane's own axes and origin, and from the values that are given. */
    public Construction(Guide guide, Figure sketch, List<Variable> given) {
        this.system =
                new WorkingSystem(guide, !given.isEmpty() || guide.reduction().mode() == Reducer.Mode.CAUTIOUS);
        this.steps = new Steps(guide);
        this.frame = new Frame(system, steps);
        boolean written = !system.problem().definitions().isEmpty();
        this.propagation = new Propagation(frame, written ? new WrittenSteps(system.reduction, sketch, steps) : null);
        Axis axes = system.axes().get(0);
        frame.set(axes.heading(), Expr.ZERO, Grounds.NONE);
        frame.set(axes.directions().get(0).sense(), Expr.ONE, Grounds.NONE);
        frame.markOriented(axes);
        given.forEach(this::give);
        propagation.run(Move.Rank.EXACT);
        for (Equation equation : system.equations()) {
            if (equation.sought().size() == 1) {
                propagation.examine(equation);
            }
        }
        propagation.placed(system.reduction.origin(), Shape.ORIGIN.name(), false);
        propagation.run(Move.Rank.DOUBLE);
    }

    private void give(Variable variable) {
        if (frame.knows(variable) || system.reduction.isOfTheFrame(variable)) {
            return;
        }
        if (variable.axis() != null) {
            frame.markOriented(variable.axis());
        }
        Expr value = Expr.of(system.drawn(variable));
        if (variable.isSought()) {
            propagation.bind(variable, value, Reason.of(Reason.Basis.CHOICE));
        } else {
            frame.choose(variable, value);
        }
    }

    public int openPoints() {
        return system.reduction.nodes().size() - frame.placed().size();
    }

    /** Whether the whole figure is defined. Once every point is, lines no longer wait for their senses. */
    public boolean isComplete() {
        if (!steps.isComplete() && openPoints() == 0) {
            system.reduction.carriers().forEach(carrier -> propagation.outputs().defineLines(carrier, true));
            propagation.run(Move.Rank.EXACT);
        }
        return steps.isComplete();
    }

    /** The plan, once it is complete. */
    public Plan plan() {
        boolean loose = steps.isLoose();
        system.equations().forEach(equation -> guard(equation, loose));
        steps.mayRepeat(system.reduction.mayRepeat() ? Plan.Repeats.POSSIBLE : Plan.Repeats.NEVER);
        return steps.plan(system.reduction.assumptions());
    }

    /** A chosen sense must turn out to be the figure's own, or its other value would give that figure again. */
    private void guard(Equation equation, boolean loose) {
        if (equation.periodic() || equation.role() == Equation.Role.WRITTEN || system.isSolved(equation)) {
            return;
        }
        boolean chosen = equation.senses().stream().anyMatch(frame::isChosen);
        if (chosen && frame.unknowns(equation) == 0 && !frame.needsChoice(equation.expr())) {
            guard(
                    equation,
                    frame.substitute(equation.expr()),
                    new Guard.Sense(equation.span() != null ? equation.span().label() : "a side"));
        } else if (loose
                && frame.unknowns(equation) == 0
                && equation.sought().stream().allMatch(Variable::isIntrinsic)) {
            // Checked on the sizes themselves, a disagreement is seen to be the same wherever free values put the
            // points.
            Expr gap = frame.substitute(equation.expr()).abs();
            for (Variable sense : equation.senses()) {
                gap = Expr.apply(Op.MIN, withSense(gap, sense, 1), withSense(gap, sense, -1));
            }
            if (frame.drawn(gap) > Tolerance.NEAR_MISS * system.size()) {
                guard(equation, gap, new Guard.Agreement(false));
            }
        }
    }

    private static Expr withSense(Expr expr, Variable sense, int value) {
        return expr.substitute(name -> name.equals(sense.key()) ? Expr.of(value) : null);
    }

    private void guard(Equation equation, Expr gap, Guard.Subject subject) {
        steps.guard(new Guard(Condition.length(gap.times(Tolerance.GUARD_SHARE)), subject, frame.groundsOf(equation)));
    }
}
