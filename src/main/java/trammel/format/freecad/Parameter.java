package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Scalar;
import trammel.format.freecad.formula.Value;

/** The value in a slot, and how it follows from others. Only {@link Parameters} fills one in. */
final class Parameter {
    final Slot slot;

    /** The parameters that its formula names, whether or not it could be carried over. */
    final List<Parameter> reads = new ArrayList<>();

    /** The objects of which it reads something that only FreeCAD can compute, such as the shape. */
    final Set<String> inspects = new HashSet<>();

    /** Its place among the document's parameters, which is after all that it reads; -1 while it is evaluated. */
    int id = -1;

    /** Its formula's result, or else what was saved. Other parameters stand in it as numbered names. */
    @Nullable
    Value definition;

    /** Why its formula is not carried over. */
    @Nullable
    FormulaException trouble;

    /** The parameter that stands for it: another if it only hands that one on under the same name. */
    Parameter source = this;

    /** The name that the user knows it by; empty if none. */
    String word;

    Parameter(Slot slot) {
        this.slot = slot;
        this.word = slot.word();
    }

    boolean isNumber() {
        return definition instanceof Scalar;
    }

    Scalar number() {
        return Objects.requireNonNull(definition).scalar();
    }

    /** What a formula that names it gets. */
    Value value() {
        if (definition == null) {
            throw Objects.requireNonNull(trouble);
        }
        return definition instanceof Scalar number
                ? new Scalar(Expr.numbered(source.id), number.value(), number.unit())
                : definition;
    }
}
