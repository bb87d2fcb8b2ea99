package trammel.tree;

import org.jspecify.annotations.Nullable;
import trammel.plan.Kernel;

/** One stage of a {@link Program}: its opening step, and the stretches of code and of checks that follow it. */
final class Stage {
    /** The position of the opening step in the plan; -1 if there is none. */
    final int step;

    final @Nullable Kernel kernel;
    final int[] operands;

    /** The chosen result's numbers lie side by side from here. */
    final int output;

    final int width;
    final int degree;

    int preferred;
    boolean picked;

    /** Whether its step meets loci in a point; and whether its kernel takes a larger size for no more than a wider touch. */
    boolean placesPoint, widens;

    int codeFrom;
    int codeTo;
    int checksFrom;

    /** The steps' own checks end here; those that only make a branch false follow. */
    int stepChecksTo;

    int checksTo;

    Stage(int step, @Nullable Kernel kernel, int[] operands, int output, int width, int degree) {
        this.step = step;
        this.kernel = kernel;
        this.operands = operands;
        this.output = output;
        this.width = width;
        this.degree = degree;
    }

    static Stage plain() {
        return new Stage(-1, null, new int[0], 0, 0, 1);
    }
}
