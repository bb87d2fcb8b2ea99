package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.Knots;
import trammel.model.Shape;
import trammel.model.Spline;

/** What follows the control points of a spline: its degree, whether it is periodic, its weights and its knots. */
final class SplineClauses {
    private static final List<String> WORDS = List.of("degree", "periodic", "weights", "knots");

    private static final int USUAL_DEGREE = 3;

    /** The numbers of a clause, and the offset of its word. */
    private record Clause(int start, List<Operand> numbers) {}

    private final @Nullable Clause[] clauses = new Clause[WORDS.size()];

    private SplineClauses() {}

    /** Reads clauses up to the end of the statement. The supplier reads a list in brackets. */
    static SplineClauses read(Lexer lexer, Supplier<List<Operand>> list) {
        SplineClauses read = new SplineClauses();
        while (lexer.token() == Lexer.NAME) {
            String word = lexer.word();
            int start = lexer.start(), index = WORDS.indexOf(word);
            if (index < 0) {
                throw new SyntaxError(
                        start,
                        "after its points, a spline takes degree, periodic, weights and knots",
                        Spelling.nearest(word, WORDS));
            }
            if (read.clauses[index] != null) {
                throw new SyntaxError(start, word + " is given twice");
            }
            lexer.advance();
            if (index > 1 && lexer.token() != '(') {
                throw lexer.expected("the " + word + " in brackets");
            }
            read.clauses[index] =
                    new Clause(start, index == 0 ? List.of(degree(lexer)) : index == 1 ? List.of() : list.get());
        }
        return read;
    }

    /** As an expression, the number would take the next clause's word for its unit. */
    private static Operand degree(Lexer lexer) {
        double degree = lexer.token() == Lexer.NUMBER ? lexer.number() : 0;
        int start = lexer.start();
        if (degree < 1 || degree > Knots.HIGHEST_DEGREE || degree != Math.rint(degree)) {
            throw new SyntaxError(start, "a degree is a whole number from 1 to " + Knots.HIGHEST_DEGREE);
        }
        lexer.advance();
        return new Operand(Expr.of(degree), start, lexer.previousEnd(), Measure.OPEN, null, List.of(), List.of());
    }

    /** All its expressions. */
    List<Operand> numbers() {
        List<Operand> all = new ArrayList<>();
        for (Clause clause : clauses) {
            all.addAll(clause == null ? List.of() : clause.numbers);
        }
        return all;
    }

    /** The spline on these points. After a fault it is any spline on them. */
    Spline build(List<Shape> points, Constants constants, Faults faults) {
        int count = points.size(), degree = Math.min(USUAL_DEGREE, count - 1);
        boolean periodic = clause("periodic") != null;
        Clause given = clause("degree"), knots = clause("knots");
        if (given != null) {
            double wanted = Constants.of(given.numbers.get(0).expr());
            int at = given.numbers.get(0).start();
            if (wanted >= count && !periodic) {
                faults.add(
                        at,
                        "a spline of degree " + (int) wanted + " needs at least " + (int) (wanted + 1)
                                + " points, but this has " + count);
                knots = null;
            } else {
                degree = (int) wanted;
            }
        }
        Knots made = knots == null ? null : knots(knots, count, degree, periodic, faults);
        return new Spline(
                List.copyOf(points),
                Objects.requireNonNullElse(made, Knots.even(count, degree, periodic)),
                weights(count, constants, faults));
    }

    private static @Nullable Knots knots(Clause clause, int count, int degree, boolean periodic, Faults faults) {
        for (Operand knot : clause.numbers) {
            if (!(Math.abs(Constants.of(knot.expr())) <= Format.MAX_MAGNITUDE)) {
                faults.add(
                        knot.start(),
                        knot.uses().isEmpty() && !knot.isMeasured()
                                ? Format.TOO_LARGE_A_NUMBER
                                : "a knot is a plain number, and cannot use a name");
                return null;
            }
        }
        try {
            return Knots.of(
                    count,
                    degree,
                    periodic,
                    clause.numbers.stream()
                            .mapToDouble(knot -> Constants.of(knot.expr()))
                            .toArray());
        } catch (Knots.Fault fault) {
            faults.add(
                    fault.knot < 0
                            ? clause.start
                            : clause.numbers.get(fault.knot).start(),
                    String.valueOf(fault.getMessage()));
            return null;
        }
    }

    private List<Expr> weights(int count, Constants constants, Faults faults) {
        Clause clause = clause("weights");
        if (clause != null && clause.numbers.size() != count) {
            faults.add(
                    clause.start,
                    "a spline of " + count + " points needs " + count + " weights, not " + clause.numbers.size());
        }
        if (clause == null || clause.numbers.size() != count) {
            return Collections.nCopies(count, Expr.ONE);
        }
        for (Operand weight : clause.numbers) {
            if (weight.isMeasured()
                    || weight.uses().stream().anyMatch(use -> !use.field().isEmpty())) {
                faults.add(
                        weight.start(),
                        "a weight can use only numbers, dimensions and unknowns; declare an unknown and state an equation");
            } else if (constants.bounded(weight) <= 0) {
                faults.add(weight.start(), "a weight must be positive");
            }
        }
        return clause.numbers.stream().map(Operand::expr).toList();
    }

    private @Nullable Clause clause(String word) {
        return clauses[WORDS.indexOf(word)];
    }
}
