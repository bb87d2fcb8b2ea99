package trammel.tree;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Loci;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Shape;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/**
 * Why a branch has no figure.
 *
 * @param stage the stage at which it ended
 * @param slot the slot of the check that failed; -1 if the stage's step had no result
 * @param constraint the constraint that the branch breaks; null if a step failed
 * @param place the statement to show with the message; {@link Place#NOWHERE} if none stands for it
 */
public record Failure(int stage, int slot, @Nullable Constraint constraint, Place place, String message) {
    static Failure ofStep(Program program, int stage, int count, double[] m) {
        Plan plan = program.plan;
        if (stage == 0) {
            return new Failure(0, -1, null, Place.NOWHERE, "the figure is too large for its numbers");
        }
        Definition step = plan.steps().get(program.stepOf(stage));
        double[] operands = Arrays.stream(program.stages[stage].operands)
                .mapToDouble(slot -> m[slot])
                .toArray();
        Multifunction.Computed meaning =
                (Multifunction.Computed) Multifunctions.of(step).meaning();
        String why = count == Loci.INDETERMINATE
                ? "its constraints coincide here, and leave it free to move"
                : meaning.failure().apply(Words.arguments(plan, step), operands);
        return ofStep(plan, stage, -1, step, why);
    }

    static Failure ofCheck(Program program, int stage, int check, double[] m) {
        int slot = program.checks.slots[check];
        Condition.Kind kind = program.checks.kind(check);
        Object source = program.checks.source(check);
        if (source instanceof Constraint constraint) {
            return new Failure(stage, slot, constraint, constraint.place(), broken(constraint, kind, m[slot]));
        }
        if (source instanceof Plan.Guard guard) {
            String what = kind == Condition.Kind.POSITIVE ? " would be " + rounded(m[slot]) : "";
            return new Failure(stage, slot, null, Place.NOWHERE, guard.subject() + what);
        }
        Definition step = (Definition) source;
        String why = kind == Condition.Kind.POSITIVE
                ? (program.plan.problem().shape(step.name()) != null ? "its radius" : "the radius of its circle")
                        + " would be " + rounded(m[slot])
                : Words.of(program.plan, step) + " has no value";
        return ofStep(program.plan, stage, slot, step, why);
    }

    private static Failure ofStep(Plan plan, int stage, int slot, Definition step, String why) {
        String object =
                plan.layers().get(plan.layerOf(plan.indexOf(step.name()))).name();
        Place place = step.isWritten() ? step.place() : lastConstraintOn(plan, object);
        return new Failure(stage, slot, null, place, object + " cannot be placed: " + why);
    }

    /** The last constraint between an object and those built before it, or else its declaration. */
    private static Place lastConstraintOn(Plan plan, String object) {
        Shape shape = plan.problem().shape(object);
        Place place = shape == null ? Place.NOWHERE : shape.place();
        for (Constraint constraint : plan.problem().constraints()) {
            int last = -1;
            for (Shape argument : constraint.shapes()) {
                last = Math.max(last, plan.indexOf(argument.name()));
                for (Shape part : argument.kind() == Shape.Kind.SEGMENT ? argument.parts() : List.<Shape>of()) {
                    last = Math.max(last, plan.indexOf(part.name()));
                }
            }
            place = last == plan.indexOf(object) ? constraint.place() : place;
        }
        return place;
    }

    private static String broken(Constraint constraint, Condition.Kind kind, double value) {
        String predicate = constraint.predicate().name();
        if (Predicates.forms(predicate).isEmpty() && kind == Condition.Kind.POSITIVE) {
            return predicate + " " + constraint.shape(0).name()
                    + (predicate.equals("segment") ? " has no length" : " has no positive radius");
        }
        if (Double.isNaN(value)) {
            return constraint.text() + " has no meaning on this figure";
        }
        return constraint.text()
                + switch (kind) {
                    case LENGTH -> " is off by " + rounded(Math.abs(value), 4);
                    case ANGLE -> " is off by " + rounded(Math.toDegrees(Math.abs(value)), 4) + " degrees";
                    case POSITIVE, NOT_NEGATIVE -> " does not hold";
                };
    }
}
