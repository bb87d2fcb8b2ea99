package trammel.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;

/** The numbers of a constraint as they were written, in which each of the measurements stands as a name. */
public record Measured(List<Expr> numbers, List<Measurement> measurements) {
    /** Of a constraint that measures nothing. */
    public static final Measured NOTHING = new Measured(List.of(), List.of());

    /** The same numbers in the fields of objects. */
    List<Expr> expanded() {
        Map<String, Expr> formulas = new HashMap<>();
        measurements.forEach(each -> formulas.put(each.name(), each.formula()));
        return numbers.stream().map(number -> number.substitute(formulas::get)).toList();
    }
}
