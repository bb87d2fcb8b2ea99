package trammel.format.freecad.formula;

import java.util.List;

/** What the names in a formula mean to the object that holds it. */
public interface Scope {
    /**
     * The start of a path, which is enough to find a property.
     *
     * @param document the one before a {@code #}; empty if there is none
     * @param local whether it starts with a dot, and so at the formula's own object
     */
    record Path(String document, boolean local, List<Part> parts) {}

    /** One name of a path, which is quoted if it stands in {@code << >>}. */
    record Part(String name, boolean quoted) {}

    /** The value at a path. Throws {@link FormulaException} if there is nothing usable there. */
    Value resolve(Path path);

    /** Whether the formula's own object has a property or a cell of this name. */
    boolean has(String name);

    /** The cells that are not empty between two corners, each an address or an alias. */
    List<Value> cells(String from, String to);
}
