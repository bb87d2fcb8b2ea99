package trammel.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * One form of a constraint, whole: its signature, its meaning, and how it reduces to primitives.
 *
 * @param signature a letter for each argument, objects first: P a point, L a line or segment, S a segment, C a circle
 *     or arc, A an arc, X any object; E an ellipse, H a hyperbola, R a parabola, G the conic through five points, B a spline; D one of E and H,
 *     F one of those and R, K any conic, Q a conic or spline, O any line or curve; N a plane; k a length, a an angle, n a plain number
 *
 */
public record Predicate(
        String name,
        String signature,
        Set<Trait> traits,
        Function<Constraint, List<Condition>> conditions,
        Function<Constraint, List<Primitive>> primitives)
        implements Form {

    /** What the rest of the solver needs to know of a form, so that nothing has to ask for its name. */
    public enum Trait {
        /** Its first two arguments may be written in either order, though their sorts differ. */
        COMMUTES,
        /** It speaks of the plane's own axes or coordinates, so a displaced figure may break it. */
        ABSOLUTE,
        /** A declaration implies it; no line states it. */
        IMPLIED,
        /** It holds where the two points that give it a direction are one. */
        ALLOWS_NO_LENGTH,
        /** Its angle is an arc's sweep, which lies between nothing and a whole turn, and does not count modulo 360. */
        SWEEPS,
        /** It only keeps its points on one side of each other, and takes no freedom. */
        SIDED,
        /** It is a linear equation once each of its lines is level or upright, in either sense. */
        LINEAR_ON_LEVEL_LINES,

        /** How many equations it has depends on its objects. */
        VARIES
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public boolean commutes() {
        return has(Trait.COMMUTES);
    }

    Predicate with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Predicate(name, signature, Collections.unmodifiableSet(more), conditions, primitives);
    }

    static Predicate of(
            String name,
            String signature,
            Function<Constraint, List<Condition>> conditions,
            Function<Constraint, List<Primitive>> primitives) {
        return new Predicate(name, signature, Set.of(), conditions, primitives);
    }

    Predicate inEitherOrder() {
        return with(Trait.COMMUTES);
    }

    /** Whether an object of this kind can stand for a letter of a signature. */
    public static boolean accepts(char letter, Shape.Kind kind) {
        return switch (letter) {
            case 'P' -> kind == Shape.Kind.POINT;
            case 'L' -> kind.sort() == Sort.LINE;
            case 'S' -> kind == Shape.Kind.SEGMENT;
            case 'C' -> kind.sort() == Sort.CIRCLE;
            case 'A' -> kind == Shape.Kind.ARC;
            case 'E' -> kind == Shape.Kind.ELLIPSE;
            case 'H' -> kind == Shape.Kind.HYPERBOLA;
            case 'R' -> kind == Shape.Kind.PARABOLA;
            case 'G' -> kind == Shape.Kind.CONIC;
            case 'B' -> kind == Shape.Kind.SPLINE;
            case 'D' -> accepts('E', kind) || accepts('H', kind);
            case 'F' -> accepts('D', kind) || accepts('R', kind);
            case 'K' -> accepts('F', kind) || accepts('G', kind);
            case 'Q' -> kind.sort() == Sort.CURVE;
            case 'N' -> kind == Shape.Kind.PLANE;
            case 'O' -> kind != Shape.Kind.POINT && kind != Shape.Kind.PLANE;
            default -> letter == 'X';
        };
    }
}
