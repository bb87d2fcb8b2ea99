package trammel.tree;

import org.jspecify.annotations.Nullable;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.plan.Multifunction;

/**
 * Visits and counts the leaves below one stage near the foot of a walk, where nearly all nodes are. A subtree this
 * small gains nothing from jumping back or from the sketch's order, so it goes without their bookkeeping.
 */
final class LeafCounter {
    /** Also the depth of its recursion. */
    private static final int MOST_STAGES = 48;

    private static final int MOST_CHOICES = 8;

    private final Machine machine;
    private final double[] m;
    private final int stage;
    private final Stage at;
    private final boolean raw;
    private final double[] results;
    private final int output;
    private final @Nullable LeafCounter next;

    /** Whether no formula and no check follows the step. */
    private final boolean bare;

    /** The commonest step is called directly, with the slots of its two circles at hand. */
    private final boolean circles;

    private final int x, y, r, x2, y2, r2;
    private final double touch;

    private LeafCounter(Machine machine, int stage, boolean raw, @Nullable LeafCounter next) {
        this.machine = machine;
        this.m = machine.m;
        this.stage = stage;
        this.at = machine.program().stages[stage];
        this.raw = raw;
        this.results = machine.results[stage];
        this.output = at.output;
        this.next = next;
        this.bare = at.codeFrom == at.codeTo && at.checksFrom == at.checksTo;
        this.circles = !at.picked
                && machine.program().plan.steps().get(at.step).function().equals("intercc");
        int[] in = circles ? at.operands : new int[6];
        this.x = in[0];
        this.y = in[1];
        this.r = in[2];
        this.x2 = in[3];
        this.y2 = in[4];
        this.r2 = in[5];
        this.touch = Tolerance.TOUCHES * machine.size();
    }

    /** How many of these stages, from the last, can be sprinted. All must come after a given one. */
    static int length(Program program, int[] stages, int after) {
        int length = 0;
        for (int choices = 0; length < Math.min(stages.length, MOST_STAGES) && choices < MOST_CHOICES; length++) {
            int stage = stages[stages.length - 1 - length];
            if (stage <= after || program.degree(stage) == Multifunction.MANY) {
                break;
            }
            choices += program.degree(stage) > 1 ? 1 : 0;
        }
        return length;
    }

    /** Over the stages from a position on. */
    static LeafCounter of(Machine machine, boolean raw, int[] stages, int from) {
        return new LeafCounter(
                machine, stages[from], raw, from + 1 < stages.length ? of(machine, raw, stages, from + 1) : null);
    }

    /** The leaves below the stages that the machine has taken. */
    long count() {
        if (circles && Loci.circleCircle(m[x], m[y], m[r], m[x2], m[y2], m[r2], results, touch) == 2) {
            double otherX = results[2], otherY = results[3];
            return from(results[0], results[1]) + from(otherX, otherY);
        }
        return anyStep();
    }

    private long from(double pointX, double pointY) {
        m[output] = pointX;
        m[output + 1] = pointY;
        if (!bare && !machine.finish(stage, at, raw)) {
            return 0;
        }
        return next == null ? 1 : next.count();
    }

    private long anyStep() {
        machine.open(stage);
        long leaves = 0;
        for (int turn = 0, result; (result = machine.inTurn(stage, turn)) >= 0; turn++) {
            if (machine.take(stage, result, raw)) {
                leaves += next == null ? 1 : next.count();
            }
        }
        return leaves;
    }
}
