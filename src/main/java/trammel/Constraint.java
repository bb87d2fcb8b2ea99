package trammel;

import java.util.List;

/**
 * The handle of one constraint, by which a {@link Diagnosis} names it and an {@link Editor} removes it. It stays the same
 * through edits, and is equal only to itself, even if another says the same.
 */
public final class Constraint {
    private final String text;
    private final List<String> objects;

    Constraint(String text, List<String> objects) {
        this.text = text;
        this.objects = objects;
    }

    /** The names of the objects that are its arguments. */
    public List<String> objects() {
        return objects;
    }

    /** The statement, such as {@code horizontal(base)}. */
    @Override
    public String toString() {
        return text;
    }
}
