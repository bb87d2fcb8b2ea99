package trammel.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import trammel.algebra.expr.Expr;

/**
 * One step of a plan: {@code names = function(arguments) ~ drawn}.
 *
 * @param names what it defines: one name, or the several numbers of a block of equations
 * @param function the name of a multifunction; {@link #VALUE} for a plain expression
 * @param arguments an object is passed as its {@link Expr.Name}; an equation as an expression that is to be zero
 * @param drawn the numbers of the result that the sketch means, where no drawn object tells them; or none
 * @param place where the user wrote it; {@link Place#NOWHERE} for the planner's own
 * @param note a remark for the reader of the plan, or empty
 */
public record Definition(
        List<String> names, String function, List<Expr> arguments, List<Double> drawn, Place place, String note) {
    public static final String VALUE = "value";

    /** The first of its names. */
    public String name() {
        return names.get(0);
    }

    public boolean isWritten() {
        return place.line() > 0;
    }

    /** The names of the objects and numbers that it reads. */
    public Set<String> inputs() {
        Set<String> inputs = new LinkedHashSet<>();
        for (Expr argument : arguments) {
            argument.visitNames(name -> inputs.add(name.owner()));
        }
        names.forEach(inputs::remove);
        return inputs;
    }

    public Definition withArguments(List<Expr> replaced) {
        return new Definition(names, function, replaced, drawn, place, note);
    }

    public Definition withDrawn(List<Double> replaced) {
        return new Definition(names, function, arguments, replaced, place, note);
    }
}
