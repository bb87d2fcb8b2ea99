package trammel.model;

/** One way to call a predicate or a measure. */
public interface Form {
    String name();

    /** A letter for each argument, as {@link Predicate} explains. */
    String signature();

    /** Whether its first two arguments may be written in either order, though their sorts differ. */
    boolean commutes();
}
