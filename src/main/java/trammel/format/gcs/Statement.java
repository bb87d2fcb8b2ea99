package trammel.format.gcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Definition;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.plan.Multifunction;

/** One line as written, before its names are resolved. Its offsets leave out semicolons and comments. */
sealed interface Statement {
    int start();

    int end();

    List<Operand> arguments();

    /** The numbers after {@code ~}. */
    default List<Operand> sketch() {
        return List.of();
    }

    /** Those, and any other operands besides the arguments. All are numbers. */
    default List<Operand> numbers() {
        return sketch();
    }

    /** A statement that can end in a sketch. */
    sealed interface Drawable extends Statement {
        /** Where it would end without its sketch. */
        int bodyEnd();
    }

    record Version(int start, int end, int number) implements Statement {
        @Override
        public List<Operand> arguments() {
            return List.of();
        }
    }

    /** {@code space} or {@code tolerance}, with its one argument. */
    record Option(int start, int end, String name, List<Operand> arguments) implements Statement {}

    /** An object with its points as arguments, or an unknown; {@code kind} is one bit of {@link Kinds}. */
    record Declaration(
            int start,
            int bodyEnd,
            int end,
            Symbol symbol,
            int kind,
            boolean construction,
            List<Operand> arguments,
            List<Operand> sketch,
            @Nullable SplineClauses clauses)
            implements Drawable {
        @Override
        public List<Operand> numbers() {
            return clauses == null ? sketch : clauses.numbers();
        }
    }

    /** A constraint; {@code bare} for an equation that is written as its two sides alone. */
    record Claim(int start, int end, String name, List<Operand> arguments, boolean bare) implements Statement, Call {
        static Claim equation(Operand left, Operand right) {
            return new Claim(left.start(), right.end(), Predicates.EQUATION, List.of(left, right), true);
        }

        @Override
        public List<Predicate> forms() {
            return Predicates.forms(name);
        }

        /** The name on the left, if it is an equation that is written like a definition. */
        @Nullable
        Symbol equated() {
            return bare ? arguments.get(0).bare() : null;
        }
    }

    /** A dimension or a definition. An equation of a block is one argument: its left side minus its right. */
    record Assignment(
            int start,
            int bodyEnd,
            int end,
            List<Symbol> names,
            Multifunction function,
            List<Operand> arguments,
            List<Operand> sketch)
            implements Drawable {
        Symbol symbol() {
            return names.get(0);
        }

        boolean isValue() {
            return function.name().equals(Definition.VALUE);
        }
    }
}
