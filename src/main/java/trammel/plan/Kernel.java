package trammel.plan;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.roots.RealRoots;

/**
 * The numeric side of a multifunction that can fail or branch. It reads its operands, flattened to numbers, from
 * {@code m} at the places listed in {@code in}. A kernel may keep scratch space, so each machine makes its own.
 */
public interface Kernel {
    /**
     * Writes the results side by side in {@code out}. A result that does not exist, among others that do, is NaN.
     *
     * @param size the size of the figure, to which tolerances are relative
     * @return how many there are, or {@link trammel.geometry.Loci#INDETERMINATE}
     */
    int solve(double[] m, int[] in, double[] out, double size);

    /**
     * Which result a drawn one is: positive for the first, negative for the second. It is the sine of an orientation,
     * so near 0 the drawing hardly tells.
     */
    default double side(double[] m, int[] in, double[] drawn) {
        return 1;
    }

    /** Whether it can come to have infinitely many results as the operands that vary, by their position, change. */
    default boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
        return IntStream.range(0, in.length).anyMatch(varies);
    }

    /** Expressions in its operands that are all zero where it has infinitely many results; none if it cannot say. */
    default List<Expr> degeneracy(Multifunction.Operands in) {
        return List.of();
    }

    /** A kernel for another machine: this one, unless it keeps scratch space. */
    default Kernel fresh() {
        return this;
    }

    /** A kernel that iterates: {@link #solve} gives only the result that continues from its start. */
    interface Iterative extends Kernel {
        /** The results other than {@code first}, which is NaN if {@link #solve} found none. */
        RealRoots.Found others(double[] m, int[] in, double[] first, double size);

        /** From now on, {@link #solve} leaves a multiple root where iteration ends. */
        void leaveBlurred();

        /** From now on, each {@link #solve} is a stride from the root that the one before it found. */
        void follow();

        /** As {@link trammel.algebra.newton.Newton#strain()}, for the last {@link #solve}. */
        double strain();
    }
}
