package trammel.model;

import java.util.List;

/** What a name stands for, and the numbers that it is made of. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum Sort {
    NUMBER("number", List.of("")),
    POINT("point", List.of(".x", ".y")),
    /** What a step gives in space. An object of it is a {@link #POINT} with one more field. */
    SPACE_POINT("point", List.of(".x", ".y", ".z")),

    /** A point on it and its unit direction. */
    LINE("line", List.of(".x", ".y", ".dx", ".dy")),
    CIRCLE("circle", List.of(".x", ".y", ".r")),

    /** A conic or a spline. It has no numbers of its own: its points give it. */
    CURVE("curve", List.of()),

    /** In space, through three points. */
    PLANE("plane", List.of());

    private final String word;
    private final List<String> fields;

    Sort(String word, List<String> fields) {
        this.word = word;
        this.fields = fields;
    }

    public String word() {
        return word;
    }

    /** Whether its first two numbers are a position of its own: a point's, or a centre. */
    public boolean hasPosition() {
        return this == POINT || this == SPACE_POINT || this == CIRCLE;
    }

    /** The suffixes that name its numbers. */
    public List<String> fields() {
        return fields;
    }

    /** Where the field with this suffix lies among the numbers of any sort that has it. */
    public static int placeOf(String suffix) {
        return switch (suffix) {
            case ".y" -> 1;
            case ".dx", ".r", ".z" -> 2;
            case ".dy" -> 3;
            default -> 0;
        };
    }

    /** Which of its numbers has this suffix; -1 if none. */
    public int fieldOf(String suffix) {
        int place = placeOf(suffix);
        return place < fields.size() && fields.get(place).equals(suffix) ? place : -1;
    }
}
