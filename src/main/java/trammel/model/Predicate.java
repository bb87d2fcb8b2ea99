package trammel.model;

import java.util.List;
import java.util.function.Function;

/**
 * One form of a constraint, whole: its signature, its meaning, and how it reduces to primitives.
 *
 * @param signature a letter for each argument, objects first: P a point, L a line or segment, S a segment, C a circle
 *     or arc, A an arc, X any object; k a length, a an angle, n a plain number
 * @param commutes whether its first two arguments may be written in either order, though their sorts differ
 */
public record Predicate(
        String name,
        String signature,
        boolean commutes,
        Function<Constraint, List<Condition>> conditions,
        Function<Constraint, List<Primitive>> primitives) {

    static Predicate of(
            String name,
            String signature,
            Function<Constraint, List<Condition>> conditions,
            Function<Constraint, List<Primitive>> primitives) {
        return new Predicate(name, signature, false, conditions, primitives);
    }

    Predicate inEitherOrder() {
        return new Predicate(name, signature, true, conditions, primitives);
    }

    /** Whether an object of this kind can stand for a letter of a signature. */
    public static boolean accepts(char letter, Shape.Kind kind) {
        return switch (letter) {
            case 'P' -> kind == Shape.Kind.POINT;
            case 'L' -> kind.sort() == Sort.LINE;
            case 'S' -> kind == Shape.Kind.SEGMENT;
            case 'C' -> kind.sort() == Sort.CIRCLE;
            case 'A' -> kind == Shape.Kind.ARC;
            default -> letter == 'X';
        };
    }
}
