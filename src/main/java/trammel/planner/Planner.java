package trammel.planner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.build.Construction;
import trammel.planner.build.Move;
import trammel.planner.build.Steps;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Stated;
import trammel.planner.reduce.Variable;
import trammel.planner.rules.Bearings;
import trammel.planner.rules.ClosedBlocks;
import trammel.planner.rules.Disagreement;
import trammel.planner.rules.Freedoms;
import trammel.planner.rules.Gauges;
import trammel.planner.rules.HangingBars;
import trammel.planner.rules.HoldAsDrawn;
import trammel.planner.rules.KnownVectors;
import trammel.planner.rules.LinearEquations;
import trammel.planner.rules.NumericBlocks;
import trammel.planner.rules.PoorLoci;
import trammel.planner.rules.Ranks;
import trammel.planner.rules.RigidParts;
import trammel.planner.rules.Rule;
import trammel.planner.rules.Situation;
import trammel.planner.rules.SpaceGauges;
import trammel.planner.rules.SteadyRelations;
import trammel.planner.rules.Tangents;

/** Builds a plan: takes single steps while it can, and when it cannot, applies the first rule that has any to offer. */
public final class Planner {
    /** From the simplest steps to the most general. After each success the list is tried from its start again. */
    private static final List<Rule> RULES = List.of(
            new LinearEquations(),
            new Tangents(),
            new PoorLoci(Move.Rank.SHALLOW),
            new HangingBars(),
            new Bearings(false),
            new KnownVectors(),
            new ClosedBlocks(ClosedBlocks.From.SPANS, Ranks.IN_GUIDE),
            new Disagreement(),
            new RigidParts(),
            new ClosedBlocks(ClosedBlocks.From.CONSEQUENCES, Ranks.IN_GUIDE),
            new PoorLoci(Move.Rank.TOUCHING),
            new Bearings(true),
            new Freedoms(),
            new SteadyRelations(),
            new NumericBlocks(Ranks.IN_GUIDE),
            new ClosedBlocks(ClosedBlocks.From.CONSEQUENCES, Ranks.IN_GENERAL),
            new NumericBlocks(Ranks.IN_GENERAL),
            new HoldAsDrawn());

    /** Past this many variables, a plan's free values are simply held, and its branch is read from the sketch alone. */
    private static final int MOST_VARIABLES = 20_000;

    private final Construction construction;
    private final Figure sketch;
    private final boolean propagated;

    /**
     * Takes the steps that need nothing of the guide but its sides.
     *
     * @param sketch where written steps read their drawn results
     * @param given variables that are not sought, but keep the values that they have in the guide
     */
    public Planner(Guide guide, Figure sketch, List<Variable> given) {
        this.sketch = sketch;
        construction = new Construction(guide, sketch, given);
        if (!construction.isComplete()
                && given.isEmpty()
                && guide.reduction().problem().definitions().isEmpty()) {
            if (guide.reduction().problem().setting().spatial()) {
                new SpaceGauges(construction).take();
            } else {
                new Gauges(construction).take();
            }
        }
        propagated = construction.isComplete();
    }

    /** Lets the plan assume {@link SteadyRelations}, or not. */
    public Planner withShortcuts(boolean allowed) {
        construction.system.takesShortcuts =
                allowed && !construction.system.problem().setting().isFitted();
        return this;
    }

    public static boolean isLarge(Guide guide) {
        return guide.reduction().variables().size() > MOST_VARIABLES;
    }

    /** Whether the rest of the plan goes by ranks in the guide, which had then better satisfy the constraints. */
    public boolean needsRanks() {
        return !propagated;
    }

    /** The variables that single steps have settled from the dimensions alone, and so are the same in every figure. */
    public Map<Variable, Double> settledNumbers() {
        Map<Variable, Double> settled = new HashMap<>();
        for (Variable variable : construction.system.reduction.variables()) {
            Expr value = construction.frame.value(variable);
            double number = value == null ? Double.NaN : Stated.value(construction.system.problem(), value);
            if (!Double.isNaN(number)) {
                settled.put(variable, number);
            }
        }
        return settled;
    }

    /** Takes all the other steps. */
    public Planned finish() {
        while (!construction.isComplete()) {
            Situation situation = new Situation(construction);
            for (Rule rule : RULES) {
                if (construction.steps.attempt(() -> rule.apply(situation))) {
                    break;
                }
            }
            if (construction.steps.iterates() && construction.steps.isShortcut()) {
                // A shortcut that does not spare every numeric step is not worth the branches that it loses.
                return new Planner(construction.system.guide, sketch, List.of()).finish();
            }
            construction.propagation.run(Move.Rank.DOUBLE);
        }
        Guide guide = construction.system.guide;
        Reduction reduction = guide.reduction();
        if (reduction.problem().definitions().stream()
                        .anyMatch(each -> Multifunctions.of(each).degree() > 1)
                && new Gauges(construction).isAllFree()) {
            construction.steps.mayRepeat(Plan.Repeats.DISPLACED);
        }
        if (reduction.problem().setting().isMeasured()) {
            // Two branches can settle into one fit.
            construction.steps.mayRepeat(Plan.Repeats.POSSIBLE);
        }
        boolean large = isLarge(guide);
        boolean clear = large || sidesAreClear(guide);
        return new Planned(
                construction.plan(),
                reduction.zeros(),
                propagated,
                clear,
                !clear && construction.steps.readsDimensions() && guide.holdsInShape(),
                large ? null : link(guide));
    }

    /** The sides of plain loci can be read from a sketch drawn with other dimensions; the roots of blocks cannot. */
    private boolean sidesAreClear(Guide guide) {
        Steps steps = construction.steps;
        boolean plain = steps.measures().isEmpty() && !steps.readsDimensions();
        return plain ? (propagated && !steps.isUnclear()) || guide.holdsInShape() : guide.holds();
    }

    private Planned.Link link(Guide guide) {
        return new Planned.Link(
                guide.with(guide.reduction().problem().dimensions()),
                sketch,
                construction.frame.values(),
                construction.steps.measures());
    }
}
