package trammel.analysis.enumerate;

import java.util.List;

/**
 * A node of a tree of solutions, for showing. Steps that offer no choice have none.
 *
 * @param label the object that is placed here and the number of its result, such as {@code c 2}
 * @param onSketch whether the sketch's branch passes through it
 */
public record Twig(String label, End end, boolean onSketch, List<Twig> children) {
    /** What became of the branch. */
    public enum End {
        /** It is a figure, or leads on. */
        KEPT,
        FAILED,
        FALSE,
        REPEATED,
        /** It was not explored further. */
        CUT_OFF
    }
}
