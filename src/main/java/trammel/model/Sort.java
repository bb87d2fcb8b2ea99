package trammel.model;

import java.util.List;

/** What a name stands for, and the numbers that it is made of. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum Sort {
    NUMBER("number", List.of("")),
    POINT("point", List.of(".x", ".y")),
    /** A point on it and its unit direction. */
    LINE("line", List.of(".x", ".y", ".dx", ".dy")),
    CIRCLE("circle", List.of(".x", ".y", ".r"));

    private final String word;
    private final List<String> fields;

    Sort(String word, List<String> fields) {
        this.word = word;
        this.fields = fields;
    }

    public String word() {
        return word;
    }

    /** The suffixes that name its numbers. */
    public List<String> fields() {
        return fields;
    }

    /** The name that a field such as {@code p.x} belongs to; any other name belongs to itself. */
    public static String owner(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** Which of its numbers a name stands for, given the name's {@link #owner}; -1 if none. */
    public int fieldOf(String name, String owner) {
        for (int i = 0; i < fields.size(); i++) {
            if (name.length() == owner.length() + fields.get(i).length() && name.endsWith(fields.get(i))) {
                return i;
            }
        }
        return -1;
    }
}
