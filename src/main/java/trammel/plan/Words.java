package trammel.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Shape;
import trammel.model.Sort;

/** Says in words what the steps of a plan do. */
public final class Words {
    private Words() {}

    /** What a step builds, such as "where the circle around a meets the circle around b". */
    public static String of(Plan plan, Definition step) {
        return step.note().isEmpty() ? Multifunctions.of(step).describe(arguments(plan, step)) : step.note();
    }

    /** What tells one result of a step, counted from 0, from its others. */
    public static String ofResult(Plan plan, Definition step, int result) {
        return Multifunctions.of(step).describeResult(result, arguments(plan, step));
    }

    /** A step's arguments, with a helper line or circle described rather than named. */
    public static List<String> arguments(Plan plan, Definition step) {
        List<String> words = new ArrayList<>();
        for (Expr argument : step.arguments()) {
            Definition helper = helper(plan, argument);
            words.add(helper == null ? argument.text() : locus(plan, helper, argument.text()));
        }
        return words;
    }

    /** The two loci of a step, such as "the circles around a and b". */
    public static String ofBoth(Plan plan, Definition step) {
        List<String> centres = new ArrayList<>();
        for (Expr argument : step.arguments()) {
            Definition helper = helper(plan, argument);
            if (helper != null
                    && helper.function().equals("mkcir")
                    && (helper.isWritten()
                            || plan.problem().shape(helper.arguments().get(0).text()) != null)) {
                centres.add(helper.arguments().get(0).text());
            }
        }
        return centres.size() == 2
                ? "the circles around " + String.join(" and ", centres)
                : String.join(" and ", arguments(plan, step));
    }

    /** Why a plan that makes an assumption may lack figures. */
    public static String ofDoubt(Assumption assumption) {
        if (assumption instanceof Assumption.Apart apart) {
            return "the plan takes " + centred(apart.a()) + " and " + centred(apart.b())
                    + " to differ, and they could also be one";
        }
        if (assumption instanceof Assumption.RegularRing ring) {
            return "the equal sides around " + ring.centre()
                    + " are taken as a regular polygon, and could also fold back or form a star";
        }
        if (assumption instanceof Assumption.Steady) {
            return "the plan keeps a symmetry or a direction of the drawing, which other figures may lack";
        }
        if (assumption instanceof Assumption.NearestTurn turn) {
            return turn.number()
                    + " is taken nearest to its drawn value, and a whole turn of its angle may give another figure";
        }
        if (assumption instanceof Assumption.AsDrawn held) {
            return held.number() + " cannot move from where it is, but other figures may have it elsewhere";
        }
        return "the plan divides by something that may be zero on other branches";
    }

    private static String centred(Shape shape) {
        return (shape.sort() == Sort.CIRCLE ? "the centre of " : "") + shape.name();
    }

    private static @Nullable Definition helper(Plan plan, Expr argument) {
        int index = argument instanceof Expr.Name name && plan.problem().shape(name.name()) == null
                ? plan.indexOf(name.name())
                : -1;
        return index < 0 ? null : plan.steps().get(index);
    }

    private static String locus(Plan plan, Definition helper, String name) {
        String point =
                helper.arguments().isEmpty() ? "" : helper.arguments().get(0).text();
        boolean named = helper.isWritten() || plan.problem().shape(point) != null;
        return switch (helper.function()) {
            case "mkcir" -> named ? "the circle around " + point : "a circle that leads to it";
            case "initd", "lpla" -> named ? "the line through " + point : "a line that leads to it";
            case "line_where" -> helper.isWritten() ? "the line " + name : "a line that it lies on";
            default -> name;
        };
    }
}
