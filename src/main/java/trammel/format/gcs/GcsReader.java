package trammel.format.gcs;

import trammel.algebra.expr.Expr;
import trammel.model.Criterion;
import trammel.model.Problem;

/** Reads the language. Each method throws {@link GcsException}, with the faults that it found, on a faulty text. */
public final class GcsReader {
    private GcsReader() {}

    /** The problem that a text states, in time proportional to its length. */
    public static Problem read(Source source) {
        try {
            return problemOf(Syntax.of(source));
        } catch (OutOfMemoryError e) {
            // All that reading allocated is unreachable by now, so there is room to say so.
            throw GcsException.ofFile(source.name(), Format.TOO_LARGE_FOR_MEMORY);
        }
    }

    private static Problem problemOf(Syntax syntax) {
        Inference.run(syntax);
        Options.check(syntax, syntax.setting);
        TypeCheck.run(syntax);
        return new ProblemBuilder(syntax, DefinitionOrder.of(syntax)).build();
    }

    /** An expression over a problem's dimensions, unknowns, fields and measures, in millimetres and degrees. */
    public static Expr expression(String text, Problem problem) {
        return new QueryParser("expression", text, problem).expression();
    }

    /** Comparisons of such expressions by {@code < <= > >= = !=}, joined by {@code and}, {@code or} and {@code not}. */
    public static Criterion condition(String text, Problem problem) {
        return new QueryParser("condition", text, problem).condition();
    }
}
