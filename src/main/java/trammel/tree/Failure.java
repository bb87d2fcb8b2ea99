package trammel.tree;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.narrate.Obstacles;
import trammel.plan.Guard;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/**
 * Why a branch has no figure. Code decides by the cause; the message is for people only.
 *
 * @param stage the stage at which it ended
 * @param slot the slot of the check that failed; -1 if the stage's step had no result
 * @param place the statement to show with the message; {@link Place#NOWHERE} if none stands for it
 * @param object what the step that failed was to place; empty if no step failed
 */
public record Failure(Cause cause, int stage, int slot, Place place, String object, Supplier<String> words) {
    /** What went wrong. */
    public sealed interface Cause {}

    /** A step has no result. */
    public record NoResult(Definition step) implements Cause {}

    /** A step has infinitely many. */
    public record Indeterminate(Definition step) implements Cause {}

    /** A stated constraint does not hold. */
    public record Broken(Constraint constraint) implements Cause {}

    /**
     * A length or a radius is not positive.
     *
     * @param what such as "segment base" or "the radius of k"
     * @param implied the constraint that a declaration implies, where that is what failed
     */
    public record Collapse(String what, @Nullable Constraint implied) implements Cause {}

    /** Any other trouble, in words that fit at the end of a range too. */
    public record Other(String what) implements Cause {}

    /** A failure that belongs to no stage. */
    public static Failure of(String what) {
        return new Failure(new Other(what), 0, -1, Place.NOWHERE, "", () -> what);
    }

    /** The constraint that the branch breaks; null if a step or a guard failed. */
    public @Nullable Constraint constraint() {
        return cause instanceof Broken broken
                ? broken.constraint()
                : cause instanceof Collapse collapse ? collapse.implied() : null;
    }

    /** For people only. It is put into words when it is asked for. */
    public String message() {
        return words.get();
    }

    static Failure ofStep(Machine machine, int stage, int count) {
        Program program = machine.program();
        if (stage == 0) {
            return of("the figure is too large for its numbers");
        }
        Definition step = program.plan.steps().get(program.stepOf(stage));
        if (count == Loci.INDETERMINATE) {
            return ofStep(
                    machine,
                    new Indeterminate(step),
                    stage,
                    -1,
                    step,
                    () -> "its constraints coincide here, and leave it free to move");
        }
        double[] operands = Arrays.stream(program.stages[stage].operands)
                .mapToDouble(machine::value)
                .toArray();
        Multifunction.Computed meaning =
                (Multifunction.Computed) Multifunctions.of(step).meaning();
        return ofStep(machine, new NoResult(step), stage, -1, step, () -> meaning.failure()
                .apply(Words.arguments(program.plan, step), operands));
    }

    static Failure ofCheck(Machine machine, int stage, int check) {
        Program program = machine.program();
        int slot = program.checks.slots[check];
        double value = machine.value(slot);
        Condition.Kind kind = program.checks.kind(check);
        Object source = program.checks.source(check);
        if (source instanceof Constraint constraint) {
            return ofConstraint(constraint, kind, stage, slot, value, machine.figureUpTo(stage));
        }
        if (source instanceof Guard guard) {
            return ofGuard(guard.subject(), stage, slot, value);
        }
        Definition step = (Definition) source;
        if (kind == Condition.Kind.POSITIVE) {
            String what = program.plan.problem().shape(step.name()) != null ? "its radius" : "the radius of its circle";
            return ofStep(
                    machine, new Collapse(what, null), stage, slot, step, () -> what + " would be " + rounded(value));
        }
        String why = Words.of(program.plan, step) + " has no value";
        return ofStep(machine, new Other(why), stage, slot, step, () -> why);
    }

    /** For a constraint that the best fit of a whole figure breaks. */
    static Failure ofFit(Problem problem, Constraint broken, Figure fitted, int stage) {
        return new Failure(
                new Broken(broken),
                stage,
                -1,
                broken.place(),
                "",
                () -> problem.setting().measures(broken)
                        ? "even in the best fit, " + broken.text() + " is off by "
                                + rounded(Math.abs(fitted.evaluate(broken.miss())), 4)
                        : broken.text() + " does not hold");
    }

    /** Whatever a negative length breaks first, the length is the reason to give. */
    Failure orNegativeLength(Machine machine) {
        Figure values = machine.figureUpTo(stage - 1);
        Constraint negative = Obstacles.negativeLength(machine.program().plan.problem(), values);
        return negative == null
                ? this
                : new Failure(
                        cause, stage, slot, negative.place(), object, () -> Obstacles.ofNegative(negative, values));
    }

    private static Failure ofGuard(Guard.Subject subject, int stage, int slot, double value) {
        if (subject instanceof Guard.Size size) {
            return new Failure(
                    new Collapse(size.what(), null),
                    stage,
                    slot,
                    Place.NOWHERE,
                    "",
                    () -> size.what() + " would be " + rounded(value));
        }
        String what = subject instanceof Guard.Sense sense
                ? sense.what() + " would be reversed"
                : ((Guard.Agreement) subject).ofDistances()
                        ? "no centre lies at the distances asked, as for a circle through points in a row"
                        : "its constraints disagree, wherever its free parts lie";
        return new Failure(new Other(what), stage, slot, Place.NOWHERE, "", () -> what);
    }

    private static Failure ofConstraint(
            Constraint constraint, Condition.Kind kind, int stage, int slot, double value, Figure partial) {
        if (constraint.predicate().has(Predicate.Trait.IMPLIED) && kind == Condition.Kind.POSITIVE) {
            Shape shape = constraint.shape(0);
            boolean weightless =
                    shape.weights().stream().anyMatch(weight -> partial.evaluate(weight) <= Tolerance.SAME);
            String what = (weightless ? "a weight of" : shape.kind().keyword()) + " " + shape.name();
            return new Failure(
                    new Collapse(what, constraint),
                    stage,
                    slot,
                    constraint.place(),
                    "",
                    () -> what
                            + switch (shape.kind()) {
                                case POINT, LINE, SEGMENT -> " has no length";
                                case CIRCLE, ARC, ELLIPSE, HYPERBOLA -> " has no positive radius";
                                case PARABOLA -> " has its focus at its vertex";
                                case CONIC -> " has three of its points in line";
                                case PLANE -> " has its three points in line";
                                case SPLINE -> weightless ? " is not positive" : " has no length";
                            });
        }
        return new Failure(
                new Broken(constraint),
                stage,
                slot,
                constraint.place(),
                "",
                () -> Obstacles.ofBroken(constraint, kind, value, partial));
    }

    private static Failure ofStep(
            Machine machine, Cause cause, int stage, int slot, Definition step, Supplier<String> why) {
        Program program = machine.program();
        Plan plan = program.plan;
        int index = plan.layerOf(plan.indexOf(step.name()));
        Plan.Layer layer = plan.layers().get(index);
        Figure partial = machine.figureUpTo(slot < 0 ? stage - 1 : stage);
        Place place = step.isWritten() ? step.place() : lastReason(plan, layer);
        return new Failure(
                cause,
                stage,
                slot,
                place,
                layer.name(),
                () -> Obstacles.ofLayer(program.narration(), index, partial, why.get()));
    }

    /** The last line among the reasons of a layer's object, or else its declaration. */
    private static Place lastReason(Plan plan, Plan.Layer layer) {
        List<Constraint> used = plan.groundsWithHelpers(layer.to() - 1).constraints();
        Shape shape = plan.problem().shape(layer.name());
        return !used.isEmpty() ? used.get(used.size() - 1).place() : shape == null ? Place.NOWHERE : shape.place();
    }
}
