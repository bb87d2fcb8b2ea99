package trammel.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Definition;
import trammel.model.Sort;
import trammel.model.Vec;

/**
 * One kind of step, whole: its signature, its results and their numbering, and its words for people.
 *
 * @param signature a letter for each argument: P a point, L a line or segment, C a circle or arc, K a conic, k a number; or
 *     {@link #EQUATIONS}
 * @param degree the most results that it can have, or {@link #MANY}
 * @param words what it builds; {@code {0}} stands for the first argument
 * @param results how to tell its results apart, in their order; none if it has only one
 */
public record Multifunction(
        String name, String signature, Sort sort, int degree, String words, List<String> results, Meaning meaning) {
    /** The signature of a block: one equation for each number that it defines. */
    public static final String EQUATIONS = "=";

    /** The degree of a numeric step, whose results are counted only by searching for them. */
    public static final int MANY = Integer.MAX_VALUE;

    /** How its results are computed from the numbers of its arguments, laid side by side. */
    public sealed interface Meaning {}

    /** One result, as expressions, where the guard holds. */
    public record Formula(Function<Operands, List<Expr>> result, Function<Operands, List<Condition>> guard)
            implements Meaning {}

    /**
     * Results that a kernel computes.
     *
     * @param equations what every result satisfies, over the operands followed by the result's numbers
     * @param failure why there is none, given the arguments' words and numbers
     */
    public record Computed(
            Function<Definition, Kernel> kernel,
            BiFunction<Definition, Operands, List<Expr>> equations,
            BiFunction<List<String>, double[], String> failure)
            implements Meaning {}

    /** Expressions side by side, read by position. */
    public record Operands(List<Expr> list) {
        public Expr number(int at) {
            return list.get(at);
        }

        public Vec vec(int at) {
            return new Vec(list.get(at), list.get(at + 1));
        }
    }

    public boolean isBlock() {
        return signature.equals(EQUATIONS);
    }

    /** Its words, with each argument's own filled in. */
    public String describe(List<String> arguments) {
        return fill(words, arguments);
    }

    /** The words that tell one result, counted from 0, from the others. */
    String describeResult(int result, List<String> arguments) {
        return result < results.size() ? fill(results.get(result), arguments) : "result " + (result + 1);
    }

    private static String fill(String template, List<String> arguments) {
        String text = template;
        for (int i = 0; i < arguments.size() && text.indexOf('{') >= 0; i++) {
            text = text.replace("{" + i + "}", arguments.get(i));
        }
        return text;
    }
}
