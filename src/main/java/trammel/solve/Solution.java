package trammel.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.plan.Assumption;
import trammel.plan.Plan;
import trammel.planner.Planned;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.proof.Certainty;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * What solving gave.
 *
 * @param machines makes machines that hold its dimensions, and the free values where this solution has them
 * @param branch the figure's branch; the sketch's if there is no figure
 * @param figure null unless solved; every constraint has been checked on it
 * @param frozen whether the figure continues the sketch
 * @param failure why the sketch's branch has no figure, where a step or a check tells
 * @param certainty with no figure, whether it is proved that there is none
 * @param note for people: what changed if the figure is on another branch, or why the search gave up; otherwise empty
 */
public record Solution(
        Supplier<Machine> machines,
        Planned planned,
        Program program,
        Branch branch,
        @Nullable Figure figure,
        boolean frozen,
        @Nullable Failure failure,
        Certainty certainty,
        String note) {

    /** Whether there is a figure. */
    public enum Status {
        SOLVED,
        /** The whole tree and all its other cases have been searched, and have none. */
        UNSOLVABLE,
        /** None was found, and nothing is claimed. */
        GAVE_UP
    }

    public Status status() {
        return figure != null ? Status.SOLVED : certainty.isProved() ? Status.UNSOLVABLE : Status.GAVE_UP;
    }

    public boolean isSolved() {
        return figure != null;
    }

    public Plan plan() {
        return program.plan();
    }

    /** A new machine with this solution's dimensions, free values and size, for walking its tree. */
    public Machine machine() {
        return machines.get();
    }

    /** The problem as it was compiled. */
    public Problem problem() {
        return program.plan().problem();
    }

    /** The present values of the dimensions, in the problem's order. */
    double[] dimensions() {
        int first = problem().layout().numbersOffset();
        return figure != null
                ? IntStream.range(0, problem().dimensions().size())
                        .mapToDouble(i -> figure.number(first + i))
                        .toArray()
                : machine().dimensions();
    }

    /** The problem with those values. */
    public Problem presentProblem() {
        return problem().withValues(changedValues());
    }

    private Map<String, Double> changedValues() {
        Dimensions compiled = problem().dimensions();
        double[] values = dimensions();
        Map<String, Double> set = new HashMap<>();
        if (!Arrays.equals(values, compiled.values())) {
            for (int i = 0; i < values.length; i++) {
                set.put(compiled.list().get(i).name(), values[i]);
            }
        }
        return set;
    }

    /** The same figure, said to continue the sketch or not. */
    Solution marked(boolean continues, @Nullable Failure why, String remark) {
        return new Solution(machines, planned, program, branch, figure, continues, why, certainty, remark);
    }

    /** Why its branch has no figure for other dimensions, with no claim about the other branches. */
    Solution failedAt(double[] dimensions) {
        Machine machine = machine();
        machine.setDimensions(dimensions);
        Failure why = machine.solve(branch) == null ? machine.failure() : null;
        return new Solution(
                machine::copy,
                planned,
                program,
                branch,
                null,
                false,
                why,
                Compilation.ONE_BRANCH,
                Compilation.ONE_BRANCH.because());
    }

    /** The solution for the same values in a plan that takes no shortcut, and so has the whole tree; this one if it is such. */
    public Solution inFull() {
        if (!plan().isShortcut()) {
            return this;
        }
        Solution full = Solver.compileInFull(
                        problem(), Objects.requireNonNull(planned.link()).sketch())
                .solve(changedValues());
        Figure its = full.figure;
        // Free values are held where this solution has them.
        boolean elsewhere = plan().isLoose()
                && figure != null
                && (its == null || its.distanceTo(figure) > Tolerance.AGREES * figure.size());
        return figure != null && elsewhere ? Solver.compileAt(presentProblem(), figure) : full;
    }

    /**
     * The branch that an identifier names.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Branch branchNamed(String identifier) {
        if (!plan().isShortcut() && Branch.isOfShortcut(identifier) && identifier.matches(".[0-9.]+")) {
            throw new IllegalArgumentException(
                    "it names a branch of a shortcut plan, and none applies at these values");
        }
        return plan().isShortcut() && !Branch.isOfShortcut(identifier)
                ? inFull().branchNamed(identifier).asOutside()
                : Branch.parse(identifier, program);
    }

    /** The figure on another branch of the same tree, or why it has none. */
    public Solution on(Branch other) {
        if (other.isOutside()) {
            Solution full = inFull();
            return plan().isShortcut() ? full.on(full.branchNamed(other.toString())) : outside(other);
        }
        Machine machine = machine();
        Figure found = machine.solve(other);
        if (found != null && !other.equals(branch) && !plan().numericSteps().isEmpty()) {
            found = asSaved(other, found);
        }
        boolean same = found != null && other.equals(program.sketchBranch()) && (frozen || !isSolved());
        return new Solution(
                machines,
                planned,
                program,
                other,
                found,
                same,
                found == null ? machine.failure() : null,
                Certainty.PROVED,
                "");
    }

    /**
     * Around a multiple root a whole blur of figures passes the check. A saved identifier must keep its coordinates, and
     * those are where iteration ends, not the middle of the blur that a list gives.
     */
    private Figure asSaved(Branch other, Figure sharp) {
        Machine machine = machine();
        machine.leaveRootsBlurred();
        Figure iterated = machine.solve(other);
        return iterated != null && iterated.distanceTo(sharp) <= Tolerance.SLIDES * sharp.size() ? iterated : sharp;
    }

    /** A figure of another case gets a plan of its own, in which it is the sketch. */
    private Solution outside(Branch wanted) {
        for (Figure found : Cases.discover(this).figures()) {
            if (Branch.outside(found).equals(wanted)) {
                Solution own = Solver.compileFrozen(presentProblem(), found).solution();
                return new Solution(
                        own.machines,
                        own.planned,
                        own.program,
                        own.branch.shownAs(wanted),
                        found,
                        false,
                        null,
                        Certainty.PROVED,
                        "");
            }
        }
        Failure none = Failure.of("this identifier names a figure that these values do not have");
        return new Solution(
                machines, planned, program, branch.shownAs(wanted), null, false, none, Certainty.PROVED, "");
    }

    /**
     * The same figure in a plan whose ranks were taken at it, so that the plan's free values are the figure's own
     * freedoms. That is this solution, unless its plan was made at another figure or at none.
     */
    public Solution witnessed() {
        Planned.Link link = planned.link();
        if (figure == null
                || link == null
                || !problem().definitions().isEmpty()
                || problem().hasPicks()) {
            return this;
        }
        boolean rigid = !plan().isLoose() && plan().numericSteps().isEmpty();
        boolean assumed = plan().facts().assumptions().stream().anyMatch(this::breaks);
        if (!assumed && (rigid || isGuide(link.guide(), figure))) {
            return this;
        }
        Solution own = Solver.compileAt(presentProblem(), figure);
        return own.isSolved() ? own : this;
    }

    private boolean breaks(Assumption assumption) {
        Figure at = Objects.requireNonNull(figure);
        return assumption instanceof Assumption.Apart apart
                && at.evaluate(apart.a().at().minus(apart.b().at()).length()) <= Tolerance.VANISHES * at.size();
    }

    private boolean isGuide(Guide guide, Figure at) {
        double slack = Tolerance.AGREES * at.size();
        for (Node node : guide.reduction().nodes()) {
            Shape shape = node.shape();
            if (shape != null
                    && Math.abs(at.of(shape)[0] - guide.of(node.x())) + Math.abs(at.of(shape)[1] - guide.of(node.y()))
                            > slack) {
                return false;
            }
        }
        return Arrays.equals(dimensions(), problem().dimensions().values()) && guide.holds();
    }
}
