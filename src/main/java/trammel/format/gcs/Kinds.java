package trammel.format.gcs;

import java.util.Arrays;
import java.util.StringJoiner;
import trammel.model.Predicate;
import trammel.model.Shape;
import trammel.model.Sort;

/** Sets of what a name may be, as bits: one for each kind of object, and one for a number. */
final class Kinds {
    static final int POINT = of(Shape.Kind.POINT);
    static final int LINE = of(Shape.Kind.LINE);
    static final int SEGMENT = of(Shape.Kind.SEGMENT);
    static final int CIRCLE = of(Shape.Kind.CIRCLE);
    static final int ARC = of(Shape.Kind.ARC);
    static final int PLANE = of(Shape.Kind.PLANE);
    static final int NUMBER = 1 << Shape.Kind.values().length;

    /** The conics and splines. */
    static final int CURVES = Arrays.stream(Shape.Kind.values())
            .filter(kind -> kind.sort() == Sort.CURVE)
            .mapToInt(Kinds::of)
            .sum();

    /** What has no numbers of its own. */
    static final int MADE_OF_POINTS = SEGMENT | CURVES | PLANE;

    /** A segment or an arc needs a declaration to name its points. */
    static final int UNDECLARED = POINT | LINE | CIRCLE | NUMBER;

    private static final int[] BY_LETTER = new int['Z' + 1];

    static {
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            for (Shape.Kind kind : Shape.Kind.values()) {
                BY_LETTER[letter] |= Predicate.accepts(letter, kind) ? of(kind) : 0;
            }
        }
    }

    private Kinds() {}

    @SuppressWarnings("EnumOrdinal") // the bits are never stored
    static int of(Shape.Kind kind) {
        return 1 << kind.ordinal();
    }

    /** What a definition of this sort makes of an undeclared name. */
    static int of(Sort sort) {
        return switch (sort) {
            case NUMBER -> NUMBER;
            case POINT, SPACE_POINT -> POINT;
            case PLANE -> PLANE;
            case LINE -> LINE;
            case CIRCLE -> CIRCLE;
            case CURVE -> CURVES;
        };
    }

    /** What a letter of a signature accepts. */
    static int ofLetter(char letter) {
        return letter < BY_LETTER.length ? BY_LETTER[letter] : NUMBER;
    }

    /** What has a field such as {@code .x}; only a number has the empty one. */
    static int withField(String field) {
        int kinds = 0;
        for (Sort sort : Sort.values()) {
            kinds |= sort.fields().contains(field) ? of(sort) : 0;
        }
        return (kinds & CIRCLE) == 0 ? kinds : kinds | ARC;
    }

    @SuppressWarnings("EnumOrdinal") // the inverse of of(kind)
    static Shape.Kind only(int kinds) {
        return Shape.Kind.values()[Integer.numberOfTrailingZeros(kinds)];
    }

    /** Such as "point" or "line or circle". */
    static String words(int kinds) {
        StringJoiner words = new StringJoiner(" or ");
        for (Shape.Kind kind : Shape.Kind.values()) {
            if ((kinds & of(kind)) != 0) {
                words.add(kind.keyword());
            }
        }
        return ((kinds & NUMBER) == 0 ? words : words.add("number")).toString();
    }

    static String withArticle(int kinds) {
        return (kinds == ARC || kinds == of(Shape.Kind.ELLIPSE) ? "an " : "a ") + words(kinds);
    }
}
