package trammel.analysis.enumerate;

import trammel.plan.Multifunction;
import trammel.tree.Program;

/** Measures how widely stages can branch, in bits, to decide where to cut a tree. */
public final class Choices {
    /** A guess at a numeric step, whose results are known only by searching. */
    private static final int NUMERIC_BITS = 3;

    private Choices() {}

    static int bits(Program program, int stage) {
        int degree = program.isPicked(stage) ? 1 : program.degree(stage);
        return degree == Multifunction.MANY ? NUMERIC_BITS : Integer.SIZE - Integer.numberOfLeadingZeros(degree - 1);
    }

    static int bits(Program program, int[] stages) {
        int sum = 0;
        for (int stage : stages) {
            sum += bits(program, stage);
        }
        return sum;
    }

    /** How many of these stages, from the first, it takes to have so many bits; all if they have fewer. */
    static int reaching(Program program, int[] stages, int bits) {
        int taken = 0;
        for (int sum = 0; taken < stages.length && sum < bits; taken++) {
            sum += bits(program, stages[taken]);
        }
        return taken;
    }
}
