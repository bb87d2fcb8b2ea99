package trammel.format.gcs;

import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Shape;

/** A name of a text, and all that reading has found out about it so far. */
final class Symbol {
    final String name;
    final Expr expr;

    /** The offset of its first occurrence. */
    final int first;

    int occurrences;

    /** What it may be, as {@link Kinds}. */
    int kinds = Kinds.UNDECLARED;

    Statement.@Nullable Declaration declaration;
    Statement.@Nullable Assignment assignment;

    @Nullable
    Shape shape;

    /** Whether a fault already accounts for it, so that its uses need no more reports. */
    boolean excused;

    /** Whether a constraint, a declaration, a dimension or a measure uses it. */
    boolean needed;

    boolean feedsDefinition;

    /** Whether it is a whole argument of a constraint somewhere. */
    boolean constrained;

    /** Whether it names a measure, or a value that is computed from one. */
    boolean measure;

    /** Its value if it depends on nothing but constants; otherwise NaN. */
    double value = Double.NaN;

    Symbol(String name, int first) {
        this.name = name;
        this.expr = Expr.name(name);
        this.first = first;
    }

    /** Whether a statement, or the language itself, says what it is. */
    boolean isIntroduced() {
        return declaration != null || assignment != null || shape != null;
    }

    boolean isConstant() {
        return !Double.isNaN(value);
    }

    /** Whether it only serves other steps of a plan, and is no part of the figure. */
    boolean isHelper() {
        return assignment != null
                && declaration == null
                && !needed
                && (name.startsWith("_") || (feedsDefinition && (kinds == Kinds.LINE || kinds == Kinds.CIRCLE)));
    }

    /** Where it is declared, or else first named. */
    int offset() {
        return declaration != null ? declaration.start() : first;
    }
}
