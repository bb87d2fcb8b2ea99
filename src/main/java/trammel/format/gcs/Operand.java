package trammel.format.gcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/**
 * An expression as written, between two offsets. Only the statement around it tells whether a bare name is a number.
 *
 * @param bare the name that it consists of, if that is all
 * @param inner the names within it, if it is more than a name
 */
record Operand(
        Expr expr,
        int start,
        int end,
        Measure measure,
        @Nullable Symbol bare,
        List<Use> inner) {
    /** One occurrence of a name; {@code field} is a suffix such as {@code .x}, or empty. */
    record Use(Symbol symbol, String field, int offset) {}

    List<Use> uses() {
        return bare == null ? inner : List.of(new Use(bare, "", start));
    }

    int kinds() {
        return bare == null ? Kinds.NUMBER : bare.kinds;
    }
}
