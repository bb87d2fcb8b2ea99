package trammel.tree;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.narrate.Narration;
import trammel.plan.Assumption;
import trammel.plan.Multifunction;
import trammel.plan.Plan;

/**
 * A plan as flat code over one array of numbers, cut into stages. Each stage but the first opens with a step that can
 * fail or branch; then come all the formulas and checks that this step is the last to feed. Immutable, and safe to
 * share between threads: the numbers live in a {@link Machine}.
 */
public final class Program {
    private static final int LONG_CHAIN = 16;

    final Plan plan;
    private @Nullable Narration narration;
    final int[] code;
    final double[] memory;

    /** The stages in order; the checks that wait for a finished figure form one more, {@link #audit}. */
    final Stage[] stages;

    final Stage audit;
    final Checks checks;
    final int sizeSlot;
    final Searches searches = new Searches();

    /** The dimensions lie side by side from here. */
    final int dimensionsSlot;

    /** The slot of each number of a figure. */
    final int[] figureSlots;

    /** The slots that are set from outside: the size, the dimensions, the free values and the starts. */
    final int[] inputSlots;

    /** By the slot of a length that the plan takes to be positive, the assumption that fails where it is zero. */
    final Map<Integer, Assumption> vanishing;

    /** The slot of every name that the plan defines. */
    private final Slots slots;

    /** The slot of each free value, and of the start of each number that a numeric step finds. */
    private final Map<String, Integer> inputs;

    private final int[] choiceStages;
    private final boolean iterates;
    private final Branch sketchBranch;
    private volatile @Nullable Dependence dependence;
    private volatile @Nullable Network network;

    /** As the problem's setting says, and asked at every step. */
    final boolean fitted, measured;

    Program(Lowering lowered, Stage[] allStages, int[] code, Checks checks) {
        this.plan = lowered.plan;
        this.code = code;
        this.fitted = plan.problem().setting().isFitted();
        this.measured = plan.problem().setting().isMeasured();
        this.memory = lowered.tape.memory();
        this.stages = Arrays.copyOf(allStages, allStages.length - 1);
        this.audit = allStages[stages.length];
        this.checks = checks;
        this.sizeSlot = lowered.sizeSlot;
        this.dimensionsSlot = lowered.sizeSlot + 1;
        this.figureSlots = lowered.figureSlots();
        this.slots = lowered.slots;
        this.inputs = lowered.inputs;
        this.vanishing = lowered.vanishing;
        this.inputSlots = new int[1 + plan.problem().dimensions().size() + inputs.size()];
        Arrays.setAll(inputSlots, i -> sizeSlot + i);
        int next = inputSlots.length;
        for (int slot : inputs.values()) {
            inputSlots[--next] = slot;
        }
        int[] branching = new int[stages.length];
        int[] choices = new int[stages.length];
        int count = 0;
        for (int stage = 1; stage < stages.length; stage++) {
            if (stages[stage].degree > 1) {
                branching[count] = stage;
                choices[count++] = stages[stage].preferred;
            }
        }
        this.iterates = Arrays.stream(stages).anyMatch(stage -> stage.degree == Multifunction.MANY);
        this.choiceStages = Arrays.copyOf(branching, count);
        this.sketchBranch = new Branch(plan, Arrays.copyOf(choices, count));
    }

    /**
     * Lowers a plan.
     *
     * @throws ProblemException if a {@code pick} names a result that its step does not have
     */
    public static Program of(Plan plan) {
        return new Lowering(plan).program();
    }

    public Plan plan() {
        return plan;
    }

    /** How many stages there are. Stage 0 has no step. */
    public int stageCount() {
        return stages.length;
    }

    /** The position in the plan of the step that opens a stage. */
    public int stepOf(int stage) {
        return stages[stage].step;
    }

    /** The last stage that a step of the plan, or one before it, opens. */
    public int lastStageUpTo(int step) {
        int low = 0;
        int high = stages.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (stages[middle].step <= step) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The most results that a stage can have. */
    public int degree(int stage) {
        return stages[stage].degree;
    }

    /** The result of a stage that the sketch means, or that a {@code pick} keeps. */
    public int preferred(int stage) {
        return stages[stage].preferred;
    }

    /** Whether a {@code pick} leaves a stage only its preferred result. */
    public boolean isPicked(int stage) {
        return stages[stage].picked;
    }

    /** The stages that can have more than one result: a {@link Branch} has a number for each. */
    public int[] choiceStages() {
        return choiceStages.clone();
    }

    int choiceCount() {
        return choiceStages.length;
    }

    int choiceStage(int index) {
        return choiceStages[index];
    }

    public Branch sketchBranch() {
        return sketchBranch;
    }

    /** The slot of a dimension, or of a number or field that the plan defines; -1 if there is none. */
    public int slotOf(String name) {
        return slots.of(Expr.name(name));
    }

    /** The slot of the number at an index of a figure's layout. */
    public int figureSlot(int index) {
        return figureSlots[index];
    }

    /** The slot of a free value, or of the start of a number that a numeric step finds; -1 if there is none. */
    public int inputOf(String name) {
        return inputs.getOrDefault(name, -1);
    }

    /** Which stages each number depends on. */
    public Dependence dependence() {
        Dependence known = dependence;
        if (known == null) {
            known = new Dependence(this);
            dependence = known;
        }
        return known;
    }

    Network network() {
        Network known = network;
        if (known == null) {
            known = new Network(plan.problem());
            network = known;
        }
        return known;
    }

    /** Whether rounding can grow past the tolerances: along a long chain of steps, or after a root that may be double. */
    boolean isSensitive(boolean rootsMayBeDouble) {
        return (rootsMayBeDouble && iterates)
                || (stages.length > LONG_CHAIN && dependence().longestChain() > LONG_CHAIN);
    }

    /** A machine with the problem's own values, for a figure of about this size. */
    public Machine machine(double size) {
        return new Machine(this, memory.clone(), size);
    }

    /** The name of the object or number that a stage decides. */
    public String subjectOf(int stage) {
        return plan.layers().get(plan.layerOf(stages[stage].step)).name();
    }

    /** The plan in words, for a branch that has no figure and so goes by the sketch. */
    synchronized Narration narration() {
        if (narration == null) {
            narration = new Narration(plan, plan.problem().sketch());
        }
        return narration;
    }
}
