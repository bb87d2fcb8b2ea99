package trammel.format.freecad.formula;

import java.util.List;
import trammel.format.cad.Literals;

/** A parsed expression. Each method throws {@link FormulaException} with the reason if it has no answer. */
public final class Formula {
    /** A part of a formula. */
    @FunctionalInterface
    interface Term {
        Value in(Scope scope);
    }

    private static final Scope NO_NAMES = new Scope() {
        @Override
        public Value resolve(Path path) {
            throw new FormulaException(
                    "reads " + Literals.quoted(path.parts().get(0).name()) + " as a quantity");
        }

        @Override
        public boolean has(String name) {
            return false;
        }

        @Override
        public List<Value> cells(String from, String to) {
            throw new FormulaException("reads a range of cells as a quantity");
        }
    };

    private final Term whole;
    private final List<Term> references;

    Formula(Term whole, List<Term> references) {
        this.whole = whole;
        this.references = references;
    }

    /** Reads it as FreeCAD does from version 1.1 on, or as it did before. */
    public static Formula parse(String source, boolean before11) {
        return new FormulaParser(source, before11).formula();
    }

    /** The value of a text that has only numbers and units. */
    public static Scalar constant(String source) {
        return parse(source, false).evaluate(NO_NAMES).scalar();
    }

    public Value evaluate(Scope scope) {
        return whole.in(scope);
    }

    /** Asks the scope for everything that the formula names, so that it learns of all even if some have no value. */
    public void visitReferences(Scope scope) {
        for (Term reference : references) {
            try {
                reference.in(scope);
            } catch (FormulaException noValue) {
                // The scope has seen the name, which is all that is wanted.
            }
        }
    }
}
