package trammel.proof;

/** The kinds of reason for which a claim about all figures can stay unproved, the most telling first. */
public enum Doubt {
    /** The memory for telling repeats ran out. */
    MEMORY,
    /** A limit on work ended the search. */
    BUDGET,
    /** Some figures can move, so there are infinitely many. */
    CONTINUUM,
    /** The plan rests on an assumption whose other case could not be searched. */
    ASSUMPTION,
    /** The equations of a numeric step are too many, or of a kind whose roots cannot all be found. */
    UNSEARCHABLE,
    /** The search of a numeric step could not assure its roots. */
    ROOTS,
    /** Rounding leaves it open whether a branch is a figure. */
    ROUNDING,
    /** Other free values might give what these do not. */
    FREE_VALUES,
    /** The caller asked for no more. */
    CUT_SHORT
}
