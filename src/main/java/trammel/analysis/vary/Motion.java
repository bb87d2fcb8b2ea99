package trammel.analysis.vary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.follow.RootFollower;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.solve.Replanning;
import trammel.solve.ShapeKeeper;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Margins;

/**
 * The figure of a held branch as a function of some variables. A plan can rest on a special value, such as a distance
 * of 0, so where its structure rather than the geometry fails, the problem is compiled anew before a gap is declared.
 * Not for sharing between threads.
 */
final class Motion {
    static final String LOST = "the figure cannot be followed further without a jump";

    /** After so many new plans that did not get past an obstacle, it is tried only at the 4th time, the 16th, ... */
    private static final int ALWAYS_TRIED = 2;

    private static final double MOST_GROWTH = 100;

    /** The periods that a variable is tested for: a turn in degrees or radians, and two turns for a halved angle. */
    private static final double[] PERIODS = {2 * Math.PI, 360, 720};

    private final Hold hold;
    private final Effort effort;
    private final RootFollower own;
    private final ShapeKeeper keeper;
    private final boolean loose;
    private final boolean compilable;

    /** Whether the plan is a shortcut, and a dimension varies that it took to stay zero. */
    private final boolean untested;

    private final IdentityHashMap<Machine, Margins> margins = new IdentityHashMap<>();
    private final Map<Integer, Integer> refusals = new HashMap<>();
    private @Nullable Hold spareHold;
    private @Nullable RootFollower spare;
    private RootFollower last;
    private @Nullable Figure anchor;
    private double tolerance = 1;
    private boolean compiled;

    Motion(Hold hold, List<String> names) {
        this(hold, names, new Effort(hold));
    }

    private Motion(Hold hold, List<String> names, Effort effort) {
        this.effort = effort;
        this.hold = hold;
        this.own = hold.follower(names, effort);
        this.loose = !hold.looseValues().isEmpty();
        this.compilable = own.knobs.areAllDimensions();
        this.untested = hold.program().plan().isShortcut()
                && Arrays.stream(own.knobs.slots).anyMatch(slot -> own.machine.value(slot) == 0);
        this.keeper = hold.keeper();
        this.last = own;
        this.anchor = hold.solution().figure();
    }

    /** Another motion that stands where this one does. */
    Motion copy() {
        Motion copy = new Motion(hold, own.knobs.names(), effort);
        copy.own.join(own);
        copy.anchor = anchor;
        if (spare != null && spareHold != null) {
            copy.spare = spareHold.follower(own.knobs.names(), effort);
            copy.spareHold = spareHold;
            copy.spare.join(spare);
        }
        return copy;
    }

    /** The checked figure at these values, or null. */
    @Nullable
    Figure at(double... values) {
        last = own;
        compiled = false;
        Figure figure = own.moveTo(values);
        if (figure == null ? mayRestOnSpecialValue(values) : compilable && keeper.jumpedContact(figure) != null) {
            figure = byAnotherPlan(values);
        }
        if (figure != null && last.iterates()) {
            anchor = figure;
        }
        return figure;
    }

    private boolean mayRestOnSpecialValue(double[] values) {
        if (!last.valueless().isEmpty() || !compilable) {
            return false;
        }
        if (last.isBlocked() && !loose) {
            // The block may be singular where the figure is not. An edit would plan anew too, so the two agree.
            // A figure on its way to infinity is not planned anew, since its size would excuse any error.
            return last.growth() < MOST_GROWTH;
        }
        if (last.isLost()) {
            return false;
        }
        if (last == own && untested) {
            return true;
        }
        Margins.Stop stop = margins().stop();
        // Compiling anew lets free values give way, which would avoid a reversal by moving what is to be held.
        return stop == Margins.Stop.STRUCTURE || (!loose && (stop == Margins.Stop.SENSE || isZeroLength(values)));
    }

    private boolean isZeroLength(double[] values) {
        return !last.isBlocked()
                && Arrays.stream(values).anyMatch(value -> value == 0)
                && last.machine.failure().slot() >= 0;
    }

    private @Nullable Figure byAnotherPlan(double[] values) {
        if (spare != null) {
            last = spare;
            Figure figure = spare.moveTo(values);
            if (figure != null || !mayRestOnSpecialValue(values)) {
                return figure;
            }
        }
        int obstacle = last.isLost() ? 0 : margins().obstacle();
        int times = refusals.merge(obstacle, 1, Integer::sum);
        boolean due = times <= ALWAYS_TRIED || (Integer.bitCount(times) == 1 && times % 3 == 1);
        if (tolerance != 1 || !(due || isZeroLength(values))) {
            return null;
        }
        compiled = true;
        effort.compilation();
        Map<String, Double> settings = own.knobs.settings(values);
        Solution anew;
        try {
            Problem edited = hold.problem().withValues(settings);
            anew = Replanning.after(
                    hold.solution(),
                    edited.dimensions().values(),
                    Objects.requireNonNullElseGet(anchor, edited::sketch),
                    start -> Solver.compileFrozen(edited, start).solution());
        } catch (ProblemException e) {
            return null;
        }
        if (anew.figure() == null || !anew.frozen()) {
            return null;
        }
        refusals.remove(obstacle);
        margins.keySet().retainAll(Set.of(own.machine));
        spareHold = new Hold(anew, hold.set());
        spare = spareHold.follower(own.knobs.names(), effort);
        last = spare;
        return last.moveTo(values);
    }

    /** The last figure, checked again at values that are whole periods away. The motion stays where it is. */
    @Nullable
    Figure turnedTo(double[] values) {
        return last.leap(values);
    }

    /** Uses this share of the usual tolerances, and compiles nothing unless it is 1. */
    void setTolerance(double share) {
        tolerance = share;
        own.setTolerance(share);
        if (spare != null) {
            spare.setTolerance(share);
        }
    }

    /** Why the last values had no figure. */
    Failure failure() {
        if (last.isLost()) {
            return Failure.of(LOST);
        }
        return last.valueless().isEmpty() ? last.machine.failure() : Failure.of(last.valueless() + " has no value");
    }

    /** The length that is too short at a value; NaN if the branch has a figure there, or fails in another way. */
    double collapsedLength(double value) {
        Failure failure = at(value) == null ? failure() : null;
        return failure != null && failure.cause() instanceof Failure.Collapse
                ? last.machine.value(failure.slot())
                : Double.NaN;
    }

    /** What stops the branch at the last values, worded for the end of a range. */
    String cause() {
        if (!last.valueless().isEmpty()) {
            return last.valueless() + " stops having a value";
        }
        if (last.isBlocked() && last.growth() >= MOST_GROWTH) {
            return "the figure grows without bound";
        }
        return last.isLost() ? LOST : Causes.of(last.machine.program(), last.machine);
    }

    /** Whether the last values took a new plan, which costs as much as a thousand samples. */
    boolean hasCompiled() {
        return compiled;
    }

    /** The {@link Effort} so far, with that of its copies. */
    long spent() {
        return effort.spent();
    }

    Margins margins() {
        return margins.computeIfAbsent(last.machine, Margins::new);
    }

    boolean isBlocked() {
        return last.isBlocked();
    }

    /** After how much one variable gives the same figures again; 0 if it was not seen to. */
    double period(int variable) {
        double[] values = own.knobs.read(hold.machine());
        RootFollower probe = hold.follower(own.knobs.names(), effort);
        for (double period : PERIODS) {
            double[] at = values.clone();
            Figure figure = probe.leap(at);
            for (int i = 1; figure == null && i < 180; i++) {
                at[variable] = values[variable] + i * period / 180;
                figure = probe.leap(at);
            }
            boolean repeats = figure != null;
            for (int turns : new int[] {1, -1, 1000}) {
                double[] turned = at.clone();
                turned[variable] += turns * period;
                Figure again = repeats ? probe.leap(turned) : null;
                repeats = figure != null && again != null && isSame(figure, again);
            }
            if (repeats) {
                return period;
            }
        }
        return 0;
    }

    /** Whether the objects agree, and the unknowns up to whole turns. */
    private static boolean isSame(Figure one, Figure other) {
        Layout layout = one.layout();
        double slack = Tolerance.SAME * one.size();
        return one.distanceTo(other) <= slack
                && IntStream.range(layout.numbersOffset() + layout.dimensionCount(), layout.width())
                        .allMatch(i -> Math.abs(Math.IEEEremainder(one.number(i) - other.number(i), 360)) <= slack);
    }
}
