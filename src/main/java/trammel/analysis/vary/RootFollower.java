package trammel.analysis.vary;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;
import trammel.plan.Multifunction;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Margins;
import trammel.tree.Program;

/**
 * Moves one plan's figure to other values of some variables, with its branch held. A closed-form step needs only its
 * number. A numeric step is carried there in strides, each starting from the last root; a stride counts only if the
 * root moves little and a stride back returns to it.
 */
final class RootFollower {
    /** The furthest that a root may move in one stride, as a share of the figure's size. */
    private static final double LONGEST_MOVE = 0.02;

    /** The way is blocked when a stride of this share of the values fails. */
    private static final double SHORTEST_STRIDE = 1e-14;

    private static final int MOST_STRIDES = 5000;

    /** A root may be a heading, for which this many degrees stand for the size. */
    private static final double HALF_TURN = 180;

    final Hold hold;
    final Knobs knobs;
    final Machine machine;
    final Margins margins;

    private final Effort effort;
    private final Program program;
    private final double size;
    private final Branch branch;

    /** The slots of the numbers that numeric steps find, and of their starts. */
    private final int[] found, starts;

    private final int lastNumeric;

    /** The last values at which the numeric steps had roots, and those roots; null before the first. */
    private double[] at;

    private double @Nullable [] roots;

    /** The first roots that it had. */
    private double @Nullable [] home;

    /** The size of the figure where it stands, if that is more than at the start. */
    private double grown;

    private String valueless = "";
    private boolean blocked;
    private boolean lost;
    private double tolerance = 1;

    RootFollower(Hold hold, List<String> names, Effort effort) {
        this.effort = effort;
        this.hold = hold;
        this.program = hold.program();
        this.knobs = new Knobs(hold, names);
        this.machine = hold.machine();
        this.margins = new Margins(machine);
        this.size = machine.size();
        this.grown = size;
        this.at = knobs.read(machine);
        List<String> numbers = program.plan().numericSteps().stream()
                .flatMap(step -> step.names().stream())
                .toList();
        this.found = numbers.stream().mapToInt(program::slotOf).toArray();
        this.starts = numbers.stream().mapToInt(program::inputOf).toArray();
        Branch held = hold.branch();
        int last = 0;
        int[] choices = program.choiceStages();
        for (int choice = 0; choice < choices.length; choice++) {
            if (program.degree(choices[choice]) == Multifunction.MANY) {
                last = choices[choice];
                // Whichever root the branch names becomes the start, and so the first result.
                held = held.with(choice, 0);
            }
        }
        this.lastNumeric = last;
        this.branch = held;
        if (iterates() && reachesRoots(hold.branch())) {
            roots = values(found);
        }
    }

    boolean iterates() {
        return lastNumeric > 0;
    }

    /** Whether the last move failed on its way, so that all values beyond are out of reach too. */
    boolean isBlocked() {
        return blocked;
    }

    /** Whether it was blocked with no step failing: there was a root, but not clearly the same one. */
    boolean isLost() {
        return blocked && lost;
    }

    /** The dimension that had no value in the last move, or an empty name. */
    String valueless() {
        return valueless;
    }

    /** Uses this share of the usual tolerances. */
    void setTolerance(double share) {
        tolerance = share;
    }

    /** Stands where another carriage of the same hold does. */
    void join(RootFollower other) {
        at = other.at;
        roots = other.roots;
        home = other.home;
        grown = other.grown;
    }

    /** The checked figure at these values; null if the branch has none there, and the machine then tells why. */
    @Nullable
    Figure moveTo(double[] values) {
        blocked = roots != null && !carry(values);
        if (blocked) {
            return null;
        }
        valueless = knobs.turn(machine, values);
        if (!valueless.isEmpty()) {
            return null;
        }
        if (roots != null) {
            setStarts(roots);
        }
        machine.setSize(grown * tolerance);
        Figure figure =
                tolerance == 1 ? machine.solve(branch) : machine.run(branch) ? machine.checkedFigure(tolerance) : null;
        if (figure != null && iterates() && roots == null) {
            at = values.clone();
            roots = values(found);
        }
        return figure;
    }

    /** If the way is blocked, the carriage stays where it was: at the dead end two roots are one, with no way back. */
    private boolean carry(double[] target) {
        home = home == null ? roots : home;
        double[] here = at;
        double[] root = Objects.requireNonNull(roots);
        double span = distance(at, target);
        double shortest = SHORTEST_STRIDE * (span + distance(at, new double[at.length])) / span;
        double done = span == 0 ? 1 : 0;
        double stride = 1;
        machine.setSize(grown * tolerance);
        for (int strides = 0; done < 1; strides++) {
            Interruption.check();
            double aim = Math.min(1, done + stride);
            double[] there = aim == 1 ? target.clone() : between(at, target, aim);
            double[] next = stride(here, root, there);
            if (next != null) {
                stride = 2 * (aim - done);
                done = aim;
                here = there;
                root = next;
            } else if (aim - done < shortest || strides > MOST_STRIDES) {
                // Leaves the machine at the failure, to be put into words.
                lost = rootsAt(there, root) != null;
                return false;
            } else {
                stride = (aim - done) / 3;
            }
        }
        at = here;
        roots = root;
        return true;
    }

    private double @Nullable [] stride(double[] here, double[] root, double[] there) {
        effort.stride();
        double[] next = rootsAt(there, root);
        if (next == null) {
            return null;
        }
        double[] after = settled();
        double[] back = rootsAt(here, next);
        if (back == null) {
            return null;
        }
        double[] before = settled();
        double extent = Math.max(size, program.plan().problem().layout().size(before));
        // Strides grow with the way that has been covered, or a figure that only slides would take for ever.
        double reach = Math.max(extent, distance(root, Objects.requireNonNullElse(home, root)));
        double moved = distance(root, next);
        boolean small =
                moved <= LONGEST_MOVE * Math.max(reach, HALF_TURN) && distance(before, after) <= LONGEST_MOVE * reach;
        if (!small || distance(root, back) > 0.1 * moved + 1e-6 * reach) {
            return null;
        }
        grown = extent;
        machine.setSize(grown * tolerance);
        return next;
    }

    /** The numbers of the objects, with NaN for those that come after the last numeric step. */
    private double[] settled() {
        double[] numbers = new double[program.plan().problem().layout().numbersOffset()];
        for (int i = 0; i < numbers.length; i++) {
            int slot = program.figureSlot(i);
            numbers[i] = program.dependence().stageOf(slot) <= lastNumeric ? machine.value(slot) : Double.NaN;
        }
        return numbers;
    }

    private double @Nullable [] rootsAt(double[] values, double[] from) {
        valueless = knobs.turn(machine, values);
        setStarts(from);
        return valueless.isEmpty() && reachesRoots(branch) ? values(found) : null;
    }

    /** Runs as far as the last numeric step. A broken constraint ends no path, as the roots go on through it. */
    private boolean reachesRoots(Branch along) {
        boolean holds = machine.start(true);
        for (int stage = 1, choice = 0; holds && stage <= lastNumeric; stage++) {
            machine.open(stage);
            holds = machine.take(
                    stage, program.degree(stage) > 1 ? machine.merged(stage, along.result(choice++)) : 0, true);
        }
        return holds;
    }

    private void setStarts(double[] from) {
        for (int i = 0; i < starts.length; i++) {
            machine.setInput(starts[i], from[i]);
        }
    }

    /** The figure at these values with the numeric steps started from their present roots, in one leap. */
    @Nullable
    Figure leap(double[] values) {
        if (roots != null) {
            setStarts(roots);
        }
        machine.setSize(size);
        return knobs.turn(machine, values).isEmpty() ? machine.solve(branch) : null;
    }

    private double[] values(int[] slots) {
        return Arrays.stream(slots).mapToDouble(machine::value).toArray();
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] values = new double[from.length];
        Arrays.setAll(values, i -> from[i] + share * (to[i] - from[i]));
        return values;
    }

    private static double distance(double[] a, double[] b) {
        double most = 0;
        for (int i = 0; i < a.length; i++) {
            most = Math.abs(a[i] - b[i]) > most ? Math.abs(a[i] - b[i]) : most;
        }
        return most;
    }
}
