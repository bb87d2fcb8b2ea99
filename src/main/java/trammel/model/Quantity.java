package trammel.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/**
 * One form of a measure: a number that objects have, wherever they lie in the plane.
 *
 * @param letter what it gives: k a length, a an angle, n a plain number
 * @param formula its value, where the premises hold
 * @param premises what a constraint that speaks of it takes for granted, and so demands
 */
public record Quantity(
        String name,
        String signature,
        char letter,
        Function<List<Shape>, Expr> formula,
        Function<List<Shape>, List<Condition>> premises)
        implements Form {

    static Quantity of(String name, String signature, char letter, Function<List<Shape>, Expr> formula) {
        return new Quantity(name, signature, letter, formula, shapes -> List.of());
    }

    Quantity given(Function<List<Shape>, List<Condition>> needed) {
        return new Quantity(name, signature, letter, formula, needed);
    }

    @Override
    public boolean commutes() {
        return signature.length() == 2 && signature.charAt(0) != signature.charAt(1);
    }

    /** The predicate that gives it a value, if there is one. */
    public @Nullable Predicate predicate() {
        return Predicates.forms(name).stream()
                .filter(form -> form.signature().equals(signature + letter))
                .findFirst()
                .orElse(null);
    }

    /** That a constraint's objects measure its number. */
    List<Condition> conditions(Constraint c) {
        Expr miss = formula.apply(c.shapes()).minus(c.number());
        Condition equation = letter == 'a' ? Condition.angle(miss.times(Math.PI / 180)) : Condition.length(miss);
        List<Condition> needed = premises.apply(c.shapes());
        return needed.isEmpty()
                ? List.of(equation)
                : Stream.concat(needed.stream(), Stream.of(equation)).toList();
    }
}
