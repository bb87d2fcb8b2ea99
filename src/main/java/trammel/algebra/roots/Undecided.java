package trammel.algebra.roots;

import trammel.proof.Certainty;
import trammel.proof.Doubt;

/** Ends the search for all roots of a system that it cannot handle. */
final class Undecided extends Exception {
    private static final long serialVersionUID = 1;

    private final Doubt doubt;
    private final String reason;

    /** The reason completes the sentence "there may be more roots, because". */
    Undecided(String reason) {
        this(Doubt.ROOTS, reason);
    }

    Undecided(Doubt doubt, String reason) {
        super(reason, null, false, false);
        this.doubt = doubt;
        this.reason = reason;
    }

    static Undecided tooLarge() {
        return new Undecided(Doubt.UNSEARCHABLE, "a numeric step is too large for a search of all its roots");
    }

    Certainty certainty() {
        return Certainty.unproved(doubt, reason);
    }
}
