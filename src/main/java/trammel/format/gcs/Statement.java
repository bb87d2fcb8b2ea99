package trammel.format.gcs;

import java.util.List;
import trammel.model.Definition;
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

    /** A statement that can end in a sketch. */
    sealed interface Drawable extends Statement {
        /** Where it would end without its sketch. */
        int bodyEnd();
    }

    record Version(int start, int end) implements Statement {
        @Override
        public List<Operand> arguments() {
            return List.of();
        }
    }

    /** An object with its points as arguments, or an unknown; {@code kind} is one bit of {@link Kinds}. */
    record Declaration(
            int start,
            int bodyEnd,
            int end,
            Symbol symbol,
            int kind,
            boolean construction,
            List<Operand> arguments,
            List<Operand> sketch)
            implements Drawable {}

    /** A constraint. */
    record Claim(int start, int end, String predicate, List<Operand> arguments) implements Statement {}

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
