package trammel.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Tape;
import trammel.algebra.roots.RealRoots;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * The numbers of one run of a {@link Program}. Going back to an earlier stage simply overwrites them, so a walk keeps
 * no tree and allocates nothing. Not for sharing between threads: {@link #copy()} it.
 */
public final class Machine {
    public static final Certainty NEAR_MISS =
            Certainty.unproved(Doubt.ROUNDING, "rounding leaves it open whether some branches are figures");

    private static final long LEAST_SEARCH_WORK = 1000;

    private final Program program;
    private final Stage[] stages;
    final double[] m;
    final @Nullable Kernel[] kernels;
    final double[][] results;

    /** How many results each open stage has; for a numeric one, 1 until it has been searched. */
    final int[] counts;

    private final boolean[] unsearched;
    private final int[] chosen;
    private double size;
    int failedStage;
    private int failedCheck;
    private int searches;

    private long searchWork;

    /** The searches made by it and its forks. One that is met again is remembered, and does not count. */
    private Set<List<Double>> searched = ConcurrentHashMap.newKeySet();

    private int mostSearches = Integer.MAX_VALUE;
    private long mostSearchWork = Long.MAX_VALUE;
    private int widestSearch = Integer.MAX_VALUE;
    private Gaps gaps = new Gaps();
    private @Nullable Refinement refinement;

    /** How many stages have been refined to no avail, since a walk last charged them to its budget. */
    int refinedInVain;

    /** What settling and fitting have cost since then, in steps. */
    long work;

    private @Nullable Settling settling;

    /** Why the last figure could not be fitted; null if a step or a check failed. */
    @Nullable
    Failure misfit;

    /** The latest stage at which a fit has failed so far, and the constraint that did not fit. */
    int deepestStage;

    @Nullable
    Constraint deepestMisfit;

    private boolean rootsMayBeDouble = true;
    private @Nullable IntPredicate ignored;

    Machine(Program program, double[] m, double size) {
        this.program = program;
        this.stages = program.stages;
        this.m = m;
        this.kernels = new Kernel[stages.length];
        this.results = new double[stages.length][];
        this.counts = new int[stages.length];
        this.unsearched = new boolean[stages.length];
        this.chosen = new int[stages.length];
        for (int stage = 1; stage < stages.length; stage++) {
            kernels[stage] = Objects.requireNonNull(stages[stage].kernel).fresh();
            results[stage] = new double[2 * stages[stage].width];
        }
        setSize(size);
    }

    /** A machine with the same dimensions, free values and size, and no stage open. */
    public Machine copy() {
        return new Machine(program, m.clone(), size);
    }

    /** A copy that stands where this one does, ready to open the next stage. It cannot take an earlier one anew, and shares this one's gaps. */
    public Machine fork() {
        Machine fork = copy();
        System.arraycopy(chosen, 0, fork.chosen, 0, chosen.length);
        fork.gaps = gaps;
        fork.searched = searched;
        return fork;
    }

    public Program program() {
        return program;
    }

    /** The size to which the tolerances of steps and early checks are relative. */
    public double size() {
        return size;
    }

    public void setSize(double size) {
        this.size = size;
        m[program.sizeSlot] = size;
    }

    /** Sets all dimensions, in the order of the problem's. */
    public void setDimensions(double[] values) {
        System.arraycopy(values, 0, m, program.dimensionsSlot, values.length);
    }

    public double[] dimensions() {
        return Arrays.copyOfRange(
                m,
                program.dimensionsSlot,
                program.dimensionsSlot + program.plan.problem().dimensions().size());
    }

    /** Sets a slot that {@link Program#inputOf} names. */
    public void setInput(int slot, double value) {
        m[slot] = value;
    }

    /** The number in a slot that {@link Program#slotOf} names; current once its stage has been taken. */
    public double value(int slot) {
        return m[slot];
    }

    /** Runs what no choice affects. False if a check fails; with {@code raw}, only the steps' own count. */
    public boolean start(boolean raw) {
        return finish(0, stages[0], raw);
    }

    /** Computes the results of a stage, all earlier ones having been taken. */
    public void open(int stage) {
        Kernel kernel = Objects.requireNonNull(kernels[stage]);
        int count = kernel.solve(m, stages[stage].operands, results[stage], size);
        if (program.fitted && stages[stage].degree != Multifunction.MANY) {
            settling = settling != null ? settling : new Settling(this);
            count = settling.settle(stage, count);
        }
        if (stages[stage].degree == Multifunction.MANY) {
            // The first place is kept for the root that continues from the sketch, even if there is none.

            results[stage][0] = count == 1 ? results[stage][0] : Double.NaN;
            unsearched[stage] = true;
            count = 1;
        } else if (count == Loci.INDETERMINATE) {
            List<Integer> behind = program.dependence().behind(stage).stream()
                    .mapToObj(each -> chosen[each])
                    .toList();
            gaps.add(new Gaps.Degenerate(stage, behind), m);
        }
        counts[stage] = count;
    }

    /** Whether an open stage has this result. Asking a numeric step for more than its first makes it search. */
    public boolean has(int stage, int result) {
        if (result >= counts[stage] && unsearched[stage]) {
            search(stage);
        }
        return result < counts[stage];
    }

    /** The result that stands for one of a branch: where loci touch, their two results are one. */
    public int merged(int stage, int result) {
        return merged(counts[stage], stages[stage].degree, result);
    }

    static int merged(int count, int degree, int result) {
        return count == 1 && degree == 2 ? 0 : result;
    }

    /** The results of an open stage in the order of a walk, with the sketch's first; -1 after the last. */
    public int inTurn(int stage, int turn) {
        return inTurn(stage, turn, stages[stage].preferred, false);
    }

    /** The same with another result first; if the stage is held, that is its only one. */
    int inTurn(int stage, int turn, int first, boolean held) {
        Stage at = stages[stage];
        int preferred = merged(stage, first);
        if (turn == 0) {
            return preferred;
        }
        int result = turn <= preferred ? turn - 1 : turn;
        return !at.picked && !held && has(stage, result) ? result : -1;
    }

    /** How many results an open stage is known to have, and at least 1. */
    int resultsKnown(int stage) {
        return Math.max(1, counts[stage]);
    }

    /** Goes on with one result of an open stage. False if it does not exist or a check fails. */
    public boolean take(int stage, int result, boolean raw) {
        Stage at = stages[stage];
        chosen[stage] = result;
        if (!has(stage, result) || !Double.isFinite(results[stage][result * at.width])) {
            return takeMissing(stage, raw);
        }
        double[] from = results[stage];
        for (int i = 0; i < at.width; i++) {
            m[at.output + i] = from[result * at.width + i];
        }
        return finish(stage, at, raw);
    }

    private boolean takeMissing(int stage, boolean raw) {
        misfit = null;
        if (program.measured && !stages[stage].widens && counts[stage] <= 1 && chosen[stage] == 0 && !raw) {
            gaps.add(
                    Doubt.ROOTS,
                    "measurements that are a little different might let " + program.subjectOf(stage) + " be placed");
        }
        boolean suspect = !raw
                && !program.fitted
                && counts[stage] == 0
                && stages[stage].degree == 2
                && program.isSensitive(rootsMayBeDouble);
        if (suspect && refinement().afterStep(stage)) {
            counts[stage] = Math.max(1, counts[stage]);
            return finish(stage, stages[stage], false);
        }
        failedStage = stage;
        failedCheck = -1;
        return false;
    }

    /** Computes the results of a stage again, after its operands have been refined. It keeps those that it had. */
    void reopen(int stage) {
        double[] again = new double[results[stage].length];
        if (Objects.requireNonNull(kernels[stage]).solve(m, stages[stage].operands, again, size) == 2
                && counts[stage] != 1) {
            System.arraycopy(again, 0, results[stage], 0, again.length);
            counts[stage] = 2;
        }
    }

    /** The result last taken at a stage. */
    public int chosen(int stage) {
        return chosen[stage];
    }

    /** Runs one branch to its end. A run that succeeds still needs its {@link #checkedFigure()}. */
    public boolean run(Branch branch) {
        return run(branch, stages.length - 1, false);
    }

    /** Runs one branch as far as a stage. With {@code raw}, a broken constraint does not end it. */
    public boolean run(Branch branch, int last, boolean raw) {
        boolean holds = start(raw);
        for (int stage = 1, choice = 0; holds && stage <= last; stage++) {
            open(stage);
            holds = take(stage, stages[stage].degree > 1 ? merged(stage, branch.result(choice++)) : 0, raw);
        }
        return holds;
    }

    /** The greatest strain of the numeric steps up to a stage in the last run. */
    public double strain(int last) {
        double most = 0;
        for (int stage = 1; stage <= last; stage++) {
            most = kernels[stage] instanceof Kernel.Iterative kernel ? Math.max(most, kernel.strain()) : most;
        }
        return most;
    }

    /** From now on, each run is a stride along a path, on which the roots of numeric steps are simple. */
    public void followRoots() {
        for (Kernel kernel : kernels) {
            if (kernel instanceof Kernel.Iterative iterative) {
                iterative.follow();
            }
        }
        rootsMayBeDouble = false;
    }

    /** From now on, the first root of a numeric step stays where iteration ends, even if it is multiple. */
    public void leaveRootsBlurred() {
        for (Kernel kernel : kernels) {
            if (kernel instanceof Kernel.Iterative iterative) {
                iterative.leaveBlurred();
            }
        }
    }

    boolean rootsMayBeDouble() {
        return rootsMayBeDouble;
    }

    /** From now on, the checks on these slots prune nothing. A figure is still checked in full. */
    public void ignoreChecks(IntPredicate slots) {
        ignored = slots;
    }

    /** Runs one branch and checks its figure; null if it has none. */
    public @Nullable Figure solve(Branch branch) {
        if (!run(branch)) {
            return null;
        }
        Figure figure = checkedFigure();
        double actual = figure == null ? figure().size() : size;
        if (actual >= size || !(actual > 0) || program.measured) {
            return figure;
        }
        // The figure is smaller than was thought, and loci may have touched too readily.
        double assumed = size;
        setSize(actual);
        figure = run(branch) ? checkedFigure() : null;
        setSize(assumed);
        return figure;
    }

    /** The branch last taken, as far as its stages have been. */
    public Branch branch() {
        int[] taken = new int[program.choiceCount()];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = chosen[program.choiceStage(i)];
        }
        return new Branch(program.plan, taken);
    }

    /** The numbers as they stand, unchecked. */
    public Figure figure() {
        int[] slots = program.figureSlots;
        double[] numbers = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            numbers[i] = m[slots[i]];
        }
        return new Figure(program.plan.problem().layout(), numbers);
    }

    /** After the last stage: the figure, if every constraint holds relative to its own size; otherwise null. */
    public @Nullable Figure checkedFigure() {
        return checkedFigure(1);
    }

    /** The same at a leaf of a walk, where a near miss is looked into, and noted as a gap if it stays one. */
    public @Nullable Figure leafFigure() {
        Figure figure = checkedFigure();
        if (program.measured) {
            return figure;
        }
        if (figure != null && mayBeCollapsed()) {
            gaps.add(NEAR_MISS);
            return null;
        }
        if (figure == null && miss() <= Tolerance.NEAR_MISS * Math.max(size, figure().size())) {
            // The figure may be so much smaller than the sketch that it needs tolerances of its own.
            figure = copy().solve(branch());
            if (figure == null) {
                gaps.add(NEAR_MISS);
            }
        }
        return figure;
    }

    /** A multiple root can stay so blurred that a segment of no length passes for a very short one. */
    private boolean mayBeCollapsed() {
        return !program.plan.numericSteps().isEmpty()
                && IntStream.range(0, program.audit.checksTo)
                        .anyMatch(check -> program.checks.kind(check) == Condition.Kind.POSITIVE
                                && m[program.checks.slots[check]] < Tolerance.MULTIPLE_ROOT * size)
                && !branch().equals(program.sketchBranch());
    }

    /** The same within a share of the usual tolerance. */
    public @Nullable Figure checkedFigure(double share) {
        if (program.measured) {
            return fitted();
        }
        Figure figure = figure();
        Tape.run(program.code, program.audit.codeFrom, program.audit.codeTo, m);
        double actual = figure.size();
        failedStage = stages.length - 1;
        failedCheck = program.checks.firstBroken(0, program.audit.checksTo, m, share * actual);
        if (failedCheck >= 0 && share == 1 && program.fitted) {
            return miss() <= Tolerance.SUSPECT * actual ? fitted() : null;
        }
        if (failedCheck >= 0 && share == 1 && refined(failedStage)) {
            figure = figure();
            Tape.run(program.code, program.audit.codeFrom, program.audit.codeTo, m);
            failedCheck = program.checks.firstBroken(0, program.audit.checksTo, m, actual);
        }
        return failedCheck < 0 && Double.isFinite(actual) ? figure : null;
    }

    private @Nullable Figure fitted() {
        failedStage = stages.length - 1;
        failedCheck = program.checks.firstBroken(0, program.audit.checksTo, m, size);
        return new Fitting(this).figure();
    }

    /** Why the last move failed. */
    public Failure failure() {
        if (misfit != null) {
            return misfit.orNegativeLength(this);
        }
        return (failedCheck >= 0
                        ? Failure.ofCheck(this, failedStage, failedCheck)
                        : Failure.ofStep(this, failedStage, counts[failedStage]))
                .orNegativeLength(this);
    }

    /** The numbers as far as a stage gives them, with NaN for the rest. The dimensions are always there. */
    Figure figureUpTo(int stage) {
        double[] numbers = new double[program.figureSlots.length];
        Arrays.setAll(
                numbers,
                i -> program.dependence().stageOf(program.figureSlots[i]) <= Math.max(0, stage)
                        ? m[program.figureSlots[i]]
                        : Double.NaN);
        return new Figure(program.plan.problem().layout(), numbers);
    }

    /** Whether the last move failed because a step had no result, rather than on a check of the figure. */
    public boolean failedAtStep() {
        return failedCheck < 0 || program.checks.source(failedCheck) instanceof Definition;
    }

    /** The length by which the last move missed an equation; infinite if it failed in any other way. */
    public double miss() {
        if (failedCheck < 0 || !program.checks.isEquation(failedCheck)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(missOf(failedCheck));
    }

    /** The value of a check, as a length. */
    double missOf(int check) {
        return m[program.checks.slots[check]] * (program.checks.kind(check) == Condition.Kind.ANGLE ? size : 1);
    }

    boolean ignores(int check) {
        return ignored != null && ignored.test(program.checks.slots[check]);
    }

    /** After a check of a stage has failed: whether one fails there that no free value has a part in. */
    boolean failsFirmly(int stage) {
        for (int check = failedCheck;
                check >= 0;
                check = program.checks.firstBroken(check + 1, stages[stage].checksTo, m, size)) {
            int slot = program.checks.slots[check];
            if (!program.dependence().isLoose(slot) && !ignores(check) && (check == failedCheck || !program.measured)) {
                return true;
            }
        }
        return false;
    }

    /** The check that last failed, or -1 if it was a step with no such result. */
    int failedCheck() {
        return failedCheck;
    }

    /** Where the stages opened so far may have had more results than they gave. */
    public Gaps gaps() {
        return gaps;
    }

    /** A fork that reports to gaps of its own. */
    public Machine forkAfresh() {
        Machine fork = fork();
        fork.gaps = new Gaps();
        fork.searched = ConcurrentHashMap.newKeySet();
        return fork;
    }

    /** From now on, numeric steps past this many searches or unknowns give only their first result, and a doubt. */
    public void limitSearches(int count, int width) {
        mostSearches = searches + count;
        widestSearch = width;
    }

    /** The same, also past so much work as {@link RealRoots.Found} counts it. */
    void limitSearches(int count, int width, long work) {
        limitSearches(count, width);
        mostSearchWork = searchWork + work;
    }

    /** How often a numeric step has been searched for all its roots. */
    public int searches() {
        return searches;
    }

    /** What those searches have cost, as {@link RealRoots.Found} counts it; 0 if they have a limit of their own. */
    long unlimitedSearchWork() {
        return mostSearches == Integer.MAX_VALUE ? searchWork : 0;
    }

    /** Runs the formulas and checks that follow the step of a stage. */
    boolean finish(int stage, Stage at, boolean raw) {
        if (at.codeFrom < at.codeTo) {
            Tape.run(program.code, at.codeFrom, at.codeTo, m);
        }
        if (at.checksFrom == at.checksTo) {
            return true;
        }
        failedStage = stage;
        failedCheck = program.checks.firstBroken(at.checksFrom, raw ? at.stepChecksTo : at.checksTo, m, size);
        return failedCheck < 0 || passesAfterAll(stage, at, raw);
    }

    /** Looks into a failed check: it may be one to ignore, or rounding, or the sign of another case. */
    private boolean passesAfterAll(int stage, Stage at, boolean raw) {
        int end = raw ? at.stepChecksTo : at.checksTo;
        misfit = null;
        if (program.fitted && !raw) {
            failedCheck = new Fitting(this)
                    .verdictOn(
                            stage,
                            failedCheck,
                            settling != null && at.degree == 2 && settling.strays(stage, chosen[stage]));
        }
        for (boolean mended = false; failedCheck >= 0; ) {
            if (ignores(failedCheck)) {
                failedCheck = program.checks.firstBroken(failedCheck + 1, end, m, size);
            } else if (!raw && !mended && !program.fitted && refined(stage)) {
                mended = true;
                failedCheck = program.checks.firstBroken(at.checksFrom, end, m, size);
            } else {
                int slot = program.checks.slots[failedCheck];
                if (Math.abs(m[slot]) <= Tolerance.VANISHES * size && program.vanishing.containsKey(slot)) {
                    gaps.add(new Gaps.Otherwise(program.vanishing.get(slot)), m);
                }
                return false;
            }
        }
        return true;
    }

    private boolean refined(int stage) {
        double miss = miss();
        boolean suspect = (rootsMayBeDouble && miss <= Tolerance.SUSPECT * size)
                || (Double.isFinite(miss) && program.isSensitive(false));
        return suspect && stage > 0 && refinement().afterCheck(stage, program.checks.slots[failedCheck]);
    }

    private Refinement refinement() {
        if (refinement == null) {
            refinement = new Refinement(this);
        }
        return refinement;
    }

    private void search(int stage) {
        int width = stages[stage].width;
        double[] first = Arrays.copyOf(results[stage], width);
        Kernel.Iterative kernel = (Kernel.Iterative) Objects.requireNonNull(kernels[stage]);
        List<Double> key = Searches.key(stage, m, stages[stage].operands, size);
        boolean again = searched.contains(key),
                allowed = width <= widestSearch && ((searches < mostSearches && searchWork < mostSearchWork) || again);
        RealRoots.Found found = allowed
                ? program.searches.others(key, kernel, m, stages[stage].operands, first, size)
                : new RealRoots.Found(
                        List.of(),
                        Certainty.unproved(
                                Doubt.UNSEARCHABLE, "searching for them would take long, and is left to enumerate"),
                        0);
        searches += allowed && !again ? 1 : 0;
        if (allowed && searched.add(key)) {
            searchWork += Math.max(LEAST_SEARCH_WORK, found.work());
        }
        unsearched[stage] = false;
        counts[stage] = 1 + found.roots().size();
        results[stage] = Arrays.copyOf(first, width * counts[stage]);
        for (int i = 1; i < counts[stage]; i++) {
            System.arraycopy(found.roots().get(i - 1), 0, results[stage], i * width, width);
        }
        Certainty all = found.certainty();
        if (all.doubt() != null) {
            gaps.add(
                    all.doubt(),
                    "the numeric step for " + program.subjectOf(stage) + " may have more results: " + all.because());
        }
    }
}
