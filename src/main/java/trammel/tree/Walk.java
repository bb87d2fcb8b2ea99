package trammel.tree;

import java.util.Arrays;
import trammel.algebra.Interruption;
import trammel.plan.Multifunction;

/**
 * Visits the branches that pass their checks, depth first, with the sketch's result first at each step. After a dead
 * end it jumps back to the last stage that had a part in it (Prosser's conflict-directed backjumping).
 */
public final class Walk {
    /** One search of a numeric step for all its roots costs about as much as this many plain steps. */
    private static final long SEARCH_COST = 100_000;

    private static final int[] NOBODY = {};

    private final Machine machine;
    private final Program program;
    private final boolean raw;
    private final int first;
    private final int last;

    /** For each stage, how many of its results have been tried. */
    private final int[] tried;

    /** For each stage, the earlier ones to blame for the dead ends below it. */
    private final int[][] blamed;

    /** The stages up to this one have had a leaf below them, so none can be jumped over. */
    private int fruitful;

    private int stage = -1;
    private long steps;
    private long budget = Long.MAX_VALUE;
    private boolean gaveUp;
    private boolean failedLoosely;

    /** Walks the whole tree. With {@code raw}, branches that break a constraint are visited too. */
    public Walk(Machine machine, boolean raw) {
        this(machine, raw, 0, machine.program().stageCount() - 1);
    }

    /** Walks the stages from {@code first} to {@code last}, below those that the machine has taken. */
    public Walk(Machine machine, boolean raw, int first, int last) {
        this.machine = machine;
        this.program = machine.program();
        this.raw = raw;
        this.first = first;
        this.last = last;
        this.tried = new int[last - first + 2];
        this.blamed = new int[tried.length][];
    }

    /** Ends the walk after about this many steps. */
    public Walk within(long budget) {
        this.budget = budget + SEARCH_COST * machine.searches();
        return this;
    }

    /** Whether the budget, not the tree, ended the walk. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** Whether some dead end might have been avoided with other free values. */
    public boolean failedLoosely() {
        return failedLoosely;
    }

    /** Moves the machine to the next leaf. False when there is none. */
    public boolean next() {
        int top = Math.max(first, 1);
        if (stage < 0) {
            stage = 0;
            if (first == 0 && !machine.start(raw)) {
                blame(0);
                return false;
            }
            if (last < top) {
                return true;
            }
            enter(top);
        }
        while (stage >= top) {
            if ((++steps & 0xFF) == 0 || program.degree(stage) == Multifunction.MANY) {
                Interruption.check();
                gaveUp = steps + SEARCH_COST * machine.searches() > budget;
                if (gaveUp) {
                    break;
                }
            }
            int result = nextResult();
            if (result < 0) {
                leave();
            } else if (!machine.take(stage, result, raw)) {
                blame(stage);
            } else if (stage < last) {
                enter(stage + 1);
            } else {
                fruitful = last;
                return true;
            }
        }
        stage = 0;
        return false;
    }

    private void enter(int next) {
        stage = next;
        fruitful = Math.min(fruitful, next - 1);
        tried[next - first] = 0;
        blamed[next - first] = NOBODY;
        machine.open(next);
    }

    private int nextResult() {
        Stage at = program.stages[stage];
        int turn = tried[stage - first]++;
        int preferred = machine.merged(stage, at.preferred);
        if (turn == 0) {
            return preferred;
        }
        int result = turn <= preferred ? turn - 1 : turn;
        return !at.picked && machine.has(stage, result) ? result : -1;
    }

    private void blame(int at) {
        Dependence dependence = program.dependence();
        int check = machine.failedCheck();
        if (check < 0) {
            failedLoosely |= dependence.isStageLoose(at);
            return;
        }
        int slot = program.checks.slots[check];
        failedLoosely |= dependence.isLoose(slot);
        if (at > fruitful) {
            blamed[at - first] = union(blamed[at - first], dependence.ofSlot(slot), at);
        }
    }

    private void leave() {
        if (stage <= fruitful) {
            stage--;
            return;
        }
        failedLoosely |= program.dependence().isStageLoose(stage);
        int[] culprits = union(blamed[stage - first], program.dependence().ofStage(stage), stage);
        stage = culprits.length == 0 ? 0 : culprits[culprits.length - 1];
        if (stage >= first && stage > fruitful) {
            blamed[stage - first] = union(blamed[stage - first], culprits, stage);
        }
    }

    /** The members of two rising sets that lie below a bound. */
    private static int[] union(int[] a, int[] b, int below) {
        int[] merged = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int member = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
            if (member < below && (count == 0 || merged[count - 1] != member)) {
                merged[count++] = member;
            }
        }
        return count == merged.length ? merged : Arrays.copyOf(merged, count);
    }
}
