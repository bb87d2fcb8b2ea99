package trammel.planner;

import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.TooTangled;
import trammel.model.Condition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.Move.Rank;

/** Builds a plan: propagates while it can, and when it cannot, tries each more general method in turn. */
final class Planner {
    /** How many points may be left once single and linear steps have run out. */
    private static final int MOST_OPEN_POINTS = 20_000;

    private final Reduced system;
    private final Steps steps;
    private final Frame frame;
    private final Propagation propagation;
    private final Picks picks;
    private final int equationCount;
    private final int variableCount;
    private @Nullable Tracker tracker;

    /** The planner uses the system up: it adds its parts to it. */
    Planner(Reduced system, Figure guide) {
        this.system = system;
        this.steps = new Steps(system.problem);
        this.frame = new Frame(system, steps);
        boolean written = !system.problem.definitions().isEmpty();
        this.propagation = new Propagation(frame, written ? new WrittenSteps(system, guide, steps) : null);
        this.picks = new Picks(propagation);
        this.equationCount = system.equations.size();
        this.variableCount = system.variables.size();
    }

    Reduced system() {
        return system;
    }

    Steps steps() {
        return steps;
    }

    Tracker tracker() {
        if (tracker == null) {
            tracker = new Tracker(system, equationCount, variableCount);
        }
        return tracker;
    }

    /** Whether the guide satisfies the constraints. */
    boolean guideHolds() {
        return Tracker.holds(system, equationCount, true);
    }

    /** Whether the guide would satisfy the constraints with other dimensions, as a sketch does after an edit. */
    boolean guideHoldsInShape() {
        return Tracker.holds(system, equationCount, false);
    }

    /** Takes the steps that need nothing of the guide but its sides. True if they make the whole plan. */
    boolean propagate() {
        Axis axes = system.axes.get(0);
        frame.set(axes.heading, Expr.ZERO);
        frame.set(axes.directions.get(0).sense(), Expr.ONE);
        frame.oriented.add(axes.family);
        propagation.run(Rank.EXACT);
        for (Equation equation : system.equations) {
            if (equation.sought.length == 1) {
                propagation.examine(equation);
            }
        }
        propagation.placed(system.origin(), Shape.ORIGIN.name(), false);
        propagation.run(Rank.DOUBLE);
        if (!isComplete() && system.problem.definitions().isEmpty()) {
            picks.takeGauges();
        }
        return isComplete();
    }

    /** Takes all the other steps. They go by ranks in the guide, which should satisfy the constraints. */
    void complete() {
        Assembly assembly = new Assembly(propagation);
        Bearings bearings = new Bearings(propagation);
        boolean picked = false;
        while (!isComplete()) {
            Coupled coupled = new Coupled(propagation, system.equations);
            if (coupled.solveLinear() || propagation.advance(Rank.SHALLOW)) {
                propagation.run(Rank.DOUBLE);
            } else if (system.nodes.size() - frame.placed.size() > MOST_OPEN_POINTS) {
                throw new TooTangled();
            } else if (bearings.solve(false)
                    || coupled.solveHeading()
                    || coupled.solveClosed(false)
                    || assembly.findParts()
                    || coupled.solveClosed(true)
                    || propagation.advance(Rank.TOUCHING)
                    || bearings.solve(true)) {
                propagation.run(Rank.DOUBLE);
            } else if (!picked && picks.takeAll(tracker())) {
                picked = true;
            } else {
                if (!new Coupled(propagation, system.equations).solveNumerically()) {
                    picks.takeAny();
                }
                propagation.run(Rank.DOUBLE);
            }
        }
    }

    private boolean isComplete() {
        if (!steps.isComplete() && frame.placed.size() == system.nodes.size()) {
            system.carriers.forEach(carrier -> propagation.outputs().defineLines(carrier, true));
            propagation.run(Rank.EXACT);
        }
        return steps.isComplete();
    }

    /** The plan, once it is complete. */
    Plan plan() {
        for (Equation equation : system.equations) {
            guard(equation);
        }
        boolean branches = system.problem.definitions().stream()
                .anyMatch(each -> Multifunctions.of(each).degree() > 1);
        if (branches && new Gauges(system).isAllFree()) {
            steps.mayRepeat(Plan.Repeats.DISPLACED);
        }
        steps.mayRepeat(system.mayRepeat ? Plan.Repeats.POSSIBLE : Plan.Repeats.NEVER);
        return steps.plan(system.doubt);
    }

    /** A chosen sense must turn out to be the figure's own, or its other value would give that figure again. */
    private void guard(Equation equation) {
        if (equation.solved || equation.periodic || equation.role == Equation.Role.WRITTEN) {
            return;
        }
        for (Variable sense : equation.senses) {
            if (frame.chosen.contains(sense) && frame.unknowns(equation) == 0 && !frame.needsChoice(equation.expr)) {
                String subject = (equation.span != null ? equation.span.label() : "a side") + " would be reversed";
                // Only the sign is in question, so the guard is looser than any constraint.
                steps.guards.add(new Plan.Guard(
                        Condition.length(frame.substitute(equation.expr).times(1e-3)), subject));
                return;
            }
        }
    }
}
