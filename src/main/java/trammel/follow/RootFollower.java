package trammel.follow;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.newton.Continuation;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.plan.Multifunction;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * Moves one plan's figure to other values of some variables, with its branch and its free values held. A closed-form
 * step needs only its number. The roots of numeric steps are carried there by {@link Continuation}.
 */
public final class RootFollower {
    public final Knobs knobs;
    public final Machine machine;

    private final Runnable onStride;
    private final Program program;
    private final double size;
    private final Branch branch;

    /** The slots of the numbers that numeric steps find, and of their starts. */
    private final int[] found, starts;

    private final int lastNumeric;

    /** The last values at which the numeric steps had roots, and those roots; null before the first. */
    private double[] at;

    private double @Nullable [] roots;

    /** The size of the figure where it stands, if that is more than at the start. */
    private double grown;

    private double reached = 1;
    private String valueless = "";
    private boolean blocked;
    private boolean lost;
    private double tolerance = 1;

    /** Takes the machine as its own. It tells {@code onStride} of each stride, which is most of its cost. */
    public RootFollower(Machine machine, Branch held, Knobs knobs, Runnable onStride) {
        this.onStride = onStride;
        this.program = machine.program();
        this.knobs = knobs;
        this.machine = machine;
        this.size = machine.size();
        this.grown = size;
        this.at = knobs.read(machine);
        List<String> numbers = program.plan().numericSteps().stream()
                .flatMap(step -> step.names().stream())
                .toList();
        this.found = numbers.stream().mapToInt(program::slotOf).toArray();
        this.starts = numbers.stream().mapToInt(program::inputOf).toArray();
        Branch first = held;
        int last = 0;
        int[] choices = program.choiceStages();
        for (int choice = 0; choice < choices.length; choice++) {
            if (program.degree(choices[choice]) == Multifunction.MANY) {
                last = choices[choice];
                // Whichever root the branch names becomes the start, and so the first result.
                first = first.with(choice, 0);
            }
        }
        this.lastNumeric = last;
        this.branch = first;
        if (iterates() && machine.run(held, lastNumeric, true)) {
            roots = values(found);
        }
        machine.followRoots();
    }

    /** The branch, with each numeric step at the root that is followed. */
    public Branch branch() {
        return branch;
    }

    public boolean iterates() {
        return lastNumeric > 0;
    }

    /** Whether the last move failed on its way, so that all values beyond are out of reach too. */
    public boolean isBlocked() {
        return blocked;
    }

    /** Whether it was blocked with no step failing: there was a root, but not clearly the same one. */
    public boolean isLost() {
        return blocked && lost;
    }

    /** How many times its first size the figure had grown where the way was blocked. */
    public double growth() {
        return reached;
    }

    /** The dimension that had no value in the last move, or an empty name. */
    public String valueless() {
        return valueless;
    }

    /** Uses this share of the usual tolerances. */
    public void setTolerance(double share) {
        tolerance = share;
    }

    /** Stands where another follower of the same branch does. */
    public void join(RootFollower other) {
        at = other.at;
        roots = other.roots;
        grown = other.grown;
    }

    /** The checked figure at these values; null if the branch has none there, and the machine then tells why. */
    public @Nullable Figure moveTo(double[] values) {
        blocked = roots != null && !carry(values, roots);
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

    /** The figure at these values with the numeric steps started from their present roots, in one leap. */
    public @Nullable Figure leap(double[] values) {
        if (roots != null) {
            setStarts(roots);
        }
        machine.setSize(size);
        return knobs.turn(machine, values).isEmpty() ? machine.solve(branch) : null;
    }

    /** If the way is blocked, it stays where it was: at the dead end two roots are one, with no way back. */
    private boolean carry(double[] target, double[] from) {
        double span = distance(at, target);
        Way way = new Way(target.clone(), from);
        double was = grown;
        machine.setSize(grown * tolerance);
        if (span > 0
                && !Continuation.follow(
                        way, Tolerance.SHORTEST_STRIDE * (span + distance(at, new double[at.length])) / span)) {
            // Leaves the machine at the failure, to be put into words.
            lost = rootsAt(way.there, way.root) != null;
            reached = grown / size;
            grown = was;
            return false;
        }
        at = way.here;
        roots = way.root;
        return true;
    }

    /** The straight way from the present values to others. */
    private final class Way implements Continuation.Path {
        private final double[] target;
        private double[] here = at;
        private double[] there = at;
        private double[] root;
        private double[] next;

        /** Whether the machine's last run was at the present roots, from which the next one's strain is measured. */
        private boolean standing;

        Way(double[] target, double[] root) {
            this.target = target;
            this.root = root;
            this.next = root;
        }

        @Override
        public double tryStride(double to) {
            onStride.run();
            there = target.clone();
            for (int i = 0; to < 1 && i < there.length; i++) {
                there[i] = at[i] + to * (target[i] - at[i]);
            }
            if (!standing) {
                rootsAt(here, root);
            }
            standing = false;
            double[] ahead = rootsAt(there, root);
            next = ahead == null ? root : ahead;
            return ahead == null ? Double.NaN : machine.strain(lastNumeric);
        }

        @Override
        public void accept() {
            here = there;
            root = next;
            standing = true;
            grown = Math.max(size, program.plan().problem().layout().size(settled()));
            machine.setSize(grown * tolerance);
        }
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

    /** Runs as far as the last numeric step. A broken constraint ends no path, as the roots go on through it. */
    private double @Nullable [] rootsAt(double[] values, double[] from) {
        valueless = knobs.turn(machine, values);
        setStarts(from);
        return valueless.isEmpty() && machine.run(branch, lastNumeric, true) ? values(found) : null;
    }

    private void setStarts(double[] from) {
        for (int i = 0; i < starts.length; i++) {
            machine.setInput(starts[i], from[i]);
        }
    }

    private double[] values(int[] slots) {
        double[] values = new double[slots.length];
        Arrays.setAll(values, i -> machine.value(slots[i]));
        return values;
    }

    private static double distance(double[] a, double[] b) {
        double most = 0;
        for (int i = 0; i < a.length; i++) {
            most = Math.max(most, Math.abs(a[i] - b[i]));
        }
        return most;
    }
}
