package trammel.plan;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;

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
            int index = argument instanceof Expr.Name name && plan.problem().shape(name.name()) == null
                    ? plan.indexOf(name.name())
                    : -1;
            words.add(index < 0 ? argument.text() : locus(plan.steps().get(index), argument.text()));
        }
        return words;
    }

    private static String locus(Definition helper, String name) {
        return switch (helper.function()) {
            case "mkcir" -> "the circle around " + helper.arguments().get(0).text();
            case "initd", "lpla" ->
                "the line through " + helper.arguments().get(0).text();
            case "line_where" -> helper.note().isEmpty() ? "the line " + name : helper.note();
            default -> name;
        };
    }
}
