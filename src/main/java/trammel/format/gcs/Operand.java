package trammel.format.gcs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/**
 * An expression as written, between two offsets. Only the statement around it tells whether a bare name is a number.
 *
 * @param bare the name that it consists of, if that is all
 * @param inner the names within it, if it is more than a name
 * @param measures the measures within it, whose arguments are not among its uses
 */
record Operand(
        Expr expr,
        int start,
        int end,
        Measure measure,
        @Nullable Symbol bare,
        List<Use> inner,
        List<MeasureCall> measures) {
    static Operand of(Symbol bare, int start, int end) {
        return new Operand(bare.expr, start, end, Measure.OPEN, bare, List.of(), List.of());
    }

    /** One occurrence of a name; {@code field} is a suffix such as {@code .x}, or empty. */
    record Use(Symbol symbol, String field, int offset) {}

    List<Use> uses() {
        return bare == null ? inner : List.of(new Use(bare, "", start));
    }

    /** Its uses, and the objects that it measures. */
    List<Use> reads() {
        if (measures.isEmpty()) {
            return uses();
        }
        List<Use> reads = new ArrayList<>(inner);
        measures.forEach(call -> call.objects().forEach(object -> reads.addAll(object.uses())));
        return reads;
    }

    /** Whether it holds a measure, or the name of one. */
    boolean isMeasured() {
        if (bare != null) {
            return bare.measure;
        }
        return !measures.isEmpty() || (!inner.isEmpty() && inner.stream().anyMatch(use -> use.symbol().measure));
    }

    int kinds() {
        return bare == null ? Kinds.NUMBER : bare.kinds;
    }
}
