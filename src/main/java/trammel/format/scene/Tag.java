package trammel.format.scene;

/**
 * What a mark belongs to.
 *
 * @param name the object's name; for a constraint, the name of its dimension, or empty
 * @param line the source line of the object or constraint, or 0
 * @param choice the number of the rival that the mark is part of, or 0
 */
public record Tag(String name, int line, Role role, boolean construction, int choice) {
    public static Tag of(String name, int line, Role role) {
        return new Tag(name, line, role, false, 0);
    }
}
