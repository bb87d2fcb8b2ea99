package trammel.format.svg;

import java.util.List;

/**
 * A node of a tree of solutions, as {@link SvgTree} draws it.
 *
 * @param label what is chosen here, such as {@code c 2}
 * @param outcome how the branch ends; {@link Outcome#KEPT} for a node with children
 * @param onSketch whether the sketch's branch passes through it
 */
public record TreeNode(String label, Outcome outcome, boolean onSketch, List<TreeNode> children) {
    /** What became of a branch. */
    public enum Outcome {
        /** It is a figure, or leads on. */
        KEPT("figure"),
        /** A step had no result. */
        FAILED("failed"),
        /** A constraint does not hold. */
        FALSE("false"),
        /** It gives a figure that another branch gave. */
        REPEATED("repeated"),
        /** It was not explored, or not drawn, further. */
        CUT_OFF("cut off");

        private final String words;

        Outcome(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    public TreeNode {
        children = List.copyOf(children);
    }

    public static TreeNode leaf(String label, Outcome outcome, boolean onSketch) {
        return new TreeNode(label, outcome, onSketch, List.of());
    }
}
