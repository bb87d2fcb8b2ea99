package trammel.analysis.enumerate;

import trammel.model.Figure;
import trammel.tree.Branch;

/** A branch that reaches the end of the plan, with its numbers. Unless it is false, every constraint holds on them. */
public record Leaf(Branch branch, Figure figure, Verdict verdict) {
    /** What a leaf is worth. Only a raw enumeration gives other than {@link #FIGURE}. */
    public enum Verdict {
        FIGURE,
        /** It breaks a constraint. */
        FALSE,
        /** An earlier branch gave the same figure. */
        REPEATED
    }
}
