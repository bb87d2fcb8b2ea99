package trammel.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.plan.Multifunction;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Visits the branches that pass their checks, depth first, with the sketch's result first at each step. After a dead
 * end it jumps back to the last stage that had a part in it (Prosser's conflict-directed backjumping).
 */
public final class Walk {
    /** What became of one result of a stage. */
    public enum Outcome {
        TAKEN,
        /** It does not exist, or a check failed; the machine tells which. */
        FAILED,
        GATED
    }

    /** Hears of every node of a walk, while the machine stands at it. */
    public interface Observer {
        /** False passes over all that lies below a result that was taken. */
        boolean tried(int stage, int result, Outcome outcome);

        /** A stage has no more results, after this many were tried. */
        default void left(int stage, int tried) {}
    }

    /** A unit of work in the search of a numeric step for all its roots costs about as much as this many plain steps. */
    private static final long SEARCH_COST = 100;

    /** And Newton's method costs about this many for each of its unknowns. */
    private static final long ITERATION_COST = 200;

    /** And a refinement about this many for each of its stages. */
    private static final long REFINEMENT_COST = 2000;

    /** A block of more numbers than this counts as one step for each. */
    private static final int PLAIN_WIDTH = 4;

    /** How often it looks at its budget and for an interruption. */
    private static final int STEPS_PER_LOOK = 256;

    private static final int[] NOBODY = {};
    private static final int UNSTARTED = -2;

    private final Machine machine;
    private final Program program;
    private final boolean raw;

    /** Whether the walk begins with stage 0, which has no step and so no level. */
    private final boolean starts;

    /** The stage at each level. */
    private final int[] order;

    /** For each level, how many of its results have been tried. */
    private final int[] tried;

    /** For each level, the earlier stages to blame for the dead ends below it. */
    private final int[][] blamed;

    private List<Gate> gates = List.of();
    private @Nullable Observer observer;
    private @Nullable IntUnaryOperator firstResults;
    private BitSet held = new BitSet(0);

    /** The levels up to this one have had a leaf below them, so none can be jumped over. */
    private int fruitful = -1;

    private int level = UNSTARTED;

    /** While counting: what takes over from a level on, as long as the subtrees there have leaves. */
    private @Nullable LeafCounter sprint;

    private int sprintLevel = -1;
    private boolean sprinting;
    private long counted;
    private long steps;
    private long searchWork;
    private long nextLook = STEPS_PER_LOOK;
    private long budget = Long.MAX_VALUE;
    private long allowed;
    private boolean gaveUp;
    private boolean failedLoosely;

    /** Walks the whole tree. With {@code raw}, branches that break a constraint are visited too. */
    public Walk(Machine machine, boolean raw) {
        this(machine, raw, 0, machine.program().stageCount() - 1);
    }

    /** Walks the stages from {@code first} to {@code last}, below those that the machine has taken. */
    public Walk(Machine machine, boolean raw, int first, int last) {
        this(machine, raw, stages(first, last));
    }

    /** Walks some stages, in rising order. The machine has taken all others that they and their checks read. */
    public Walk(Machine machine, boolean raw, int[] stages) {
        this.machine = machine;
        this.program = machine.program();
        this.raw = raw;
        this.starts = stages.length > 0 && stages[0] == 0;
        this.order = starts ? Arrays.copyOfRange(stages, 1, stages.length) : stages;
        this.tried = new int[order.length];
        this.blamed = new int[order.length][];
    }

    /** The stages from one to another, both included. */
    public static int[] stages(int first, int last) {
        int[] stages = new int[Math.max(0, last - first + 1)];
        for (int i = 0; i < stages.length; i++) {
            stages[i] = first + i;
        }
        return stages;
    }

    /** Ends the walk after about this many steps. */
    public Walk within(long budget) {
        this.allowed = budget;
        this.budget = budget;
        return this;
    }

    /** Leaves out what does not pass these gates. Those of stages that it does not walk are ignored. */
    public Walk through(List<Gate> gates) {
        this.gates = gates;
        return this;
    }

    /** Tells of every node. It then never jumps back, since each dead end must be told from the others. */
    public Walk observedBy(Observer listener) {
        this.observer = listener;
        return this;
    }

    /** Takes another result than the sketch's first at each stage, and at the stages that are held only that one. */
    public Walk from(IntUnaryOperator resultOfStage, BitSet heldStages) {
        this.firstResults = resultOfStage;
        this.held = heldStages;
        return this;
    }

    /** Whether the budget, not the tree, ended the walk. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** Whether it covered the tree, or ended at its budget. */
    public Certainty certainty() {
        return gaveUp
                ? Certainty.unproved(Doubt.BUDGET, "the search ended at its budget of " + allowed + " steps")
                : Certainty.PROVED;
    }

    /** Whether some dead end might have been avoided with other free values. */
    public boolean failedLoosely() {
        return failedLoosely;
    }

    /** How many steps it has taken, with as many as its searches for roots are worth. */
    public long steps() {
        return steps + SEARCH_COST * searchWork;
    }

    /** The share of the tree that lies before the present leaf, if the results of each step bear equal shares. */
    public double progress() {
        double done = 0;
        double share = 1;
        for (int i = 0; i <= level && share > Double.MIN_NORMAL; i++) {
            share /= program.isPicked(order[i]) ? 1 : machine.resultsKnown(order[i]);
            done += share * Math.max(0, tried[i] - 1);
        }
        return level == -1 ? 1 : done;
    }

    /** After a leaf: passes over the other leaves that share its results up to this stage. */
    public void skipBelow(int stage) {
        level = levelUpTo(stage);
    }

    /** Moves the machine to the next leaf. False when there is none. */
    public boolean next() {
        if (level == UNSTARTED) {
            level = -1;
            if (starts && !start()) {
                return false;
            }
            if (order.length == 0) {
                return true;
            }
            enter(0);
        }
        while (level >= 0) {
            int stage = order[level];
            Stage at = program.stages[stage];
            steps += costOf(at);
            if ((steps >= nextLook || at.degree == Multifunction.MANY || machine.work > STEPS_PER_LOOK) && isSpent()) {
                break;
            }
            long before = machine.unlimitedSearchWork();
            int result = inTurn(stage, tried[level]++);
            searchWork += machine.unlimitedSearchWork() - before;
            if (result < 0) {
                leave();
            } else if (!machine.take(stage, result, raw)) {
                steps += REFINEMENT_COST * machine.refinedInVain;
                machine.refinedInVain = 0;
                blame(stage);
                tell(stage, result, Outcome.FAILED);
            } else if (!gates.isEmpty() && !passes(stage)) {
                tell(stage, result, Outcome.GATED);
            } else if (tell(stage, result, Outcome.TAKEN)) {
                if (level == order.length - 1) {
                    fruitful = level;
                    return true;
                }
                if (level + 1 != sprintLevel || !sprints()) {
                    enter(level + 1);
                }
            }
        }
        level = -1;
        return false;
    }

    static long costOf(Stage stage) {
        return stage.degree == Multifunction.MANY
                ? ITERATION_COST * stage.width
                : stage.width > PLAIN_WIDTH ? stage.width : 1;
    }

    /** Visits the leaves that are left, and says how many they were. */
    public long count() {
        int gated = gates.stream().mapToInt(Gate::stage).max().orElse(0);
        int foot = order.length - LeafCounter.length(program, order, gated);
        // A sprint keeps no account of its steps, and so none of a budget. Nor does it settle its results.
        if (foot > 0 && foot < order.length && budget == Long.MAX_VALUE && !program.fitted) {
            sprint = LeafCounter.of(machine, raw, order, foot);
            sprintLevel = foot;
        }
        while (next()) {
            counted++;
            sprinting = true;
        }
        return counted;
    }

    /** Counts the subtree below at once. One with no leaf is walked after all, to learn which stages are to blame. */
    private boolean sprints() {
        long leaves = sprinting && sprint != null ? sprint.count() : 0;
        sprinting = leaves > 0;
        counted += leaves;
        fruitful = sprinting ? level : fruitful;
        return sprinting;
    }

    private int inTurn(int stage, int turn) {
        return firstResults == null
                ? machine.inTurn(stage, turn)
                : machine.inTurn(stage, turn, firstResults.applyAsInt(stage), held.get(stage));
    }

    private boolean tell(int stage, int result, Outcome outcome) {
        return observer == null || observer.tried(stage, result, outcome);
    }

    private boolean start() {
        if (!machine.start(raw)) {
            blame(0);
            tell(0, 0, Outcome.FAILED);
            return false;
        }
        boolean passes = closedGate(0) == null;
        return tell(0, 0, passes ? Outcome.TAKEN : Outcome.GATED) && passes;
    }

    private boolean isSpent() {
        steps += machine.work;
        machine.work = 0;
        Interruption.check();
        nextLook = steps + STEPS_PER_LOOK;
        gaveUp = steps() > budget;
        return gaveUp;
    }

    private void enter(int next) {
        level = next;
        fruitful = Math.min(fruitful, next - 1);
        tried[next] = 0;
        blamed[next] = NOBODY;
        machine.open(order[next]);
    }

    private boolean passes(int stage) {
        Gate closed = closedGate(stage);
        if (closed != null && level > fruitful) {
            blamed[level] = union(blamed[level], closed.causes(), stage);
        }
        return closed == null;
    }

    private @Nullable Gate closedGate(int stage) {
        for (int i = 0; i < gates.size(); i++) {
            Gate gate = gates.get(i);
            if (gate.stage() == stage && !gate.passes().test(machine)) {
                return gate;
            }
        }
        return null;
    }

    private void blame(int stage) {
        Dependence dependence = program.dependence();
        int check = machine.failedCheck();
        if (check < 0) {
            failedLoosely |= dependence.isStageLoose(stage);
            return;
        }
        int slot = program.checks.slots[check];
        failedLoosely = failedLoosely || (dependence.isLoose(slot) && !machine.failsFirmly(stage));
        if (level > fruitful) {
            blamed[level] = union(blamed[level], dependence.ofSlot(slot), stage);
        }
    }

    private void leave() {
        if (observer != null) {
            observer.left(order[level], tried[level] - 1);
        }
        if (level <= fruitful || observer != null) {
            level--;
            return;
        }
        int stage = order[level];
        failedLoosely |= machine.resultsKnown(stage) < program.degree(stage)
                && program.dependence().isStageLoose(stage);
        int[] culprits = union(blamed[level], program.dependence().ofStage(stage), stage);
        level = culprits.length == 0 ? -1 : levelUpTo(culprits[culprits.length - 1]);
        if (level > fruitful) {
            blamed[level] = union(blamed[level], culprits, order[level]);
        }
    }

    /** The last level whose stage is no later than this one, or -1. */
    private int levelUpTo(int stage) {
        int found = Arrays.binarySearch(order, stage);
        return found >= 0 ? found : -found - 2;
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
