package trammel;

/** What solving came to. */
public enum Status {
    /** There is a figure, and every constraint has been checked on it to 1e-9 of its size. */
    SOLVED,
    /** These values admit no figure. */
    UNSOLVABLE,
    /** Some constraints contradict each other: see {@link Diagnosis#conflicts()}. */
    CONFLICT,
    /** A limit ended the search, and nothing is claimed. */
    GAVE_UP
}
