package trammel.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.geometry.Tolerance;
import trammel.model.Shape;
import trammel.plan.Multifunction;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Walk;

/** Finds the places of one object by walking only the stages that it depends on. */
final class PlaceSearch {
    /** In stages run, and in results of branches kept. */
    private static final long BUDGET = 1_500_000;

    /** How many branches are followed to the end of the plan, at most. */
    private static final int MOST_COMPLETED = 4000;

    /** A value of the object, and the results of the stages behind it. */
    @SuppressWarnings("ArrayRecordComponent") // there are many, and none is compared or shared
    private record Leaf(double[] numbers, Branch branch, int changes) {}

    private final Course course;
    private final Tree tree;
    private final Shape shape;
    private final BitSet frozen;
    private final BitSet behind;
    private final int[] slots;
    private final List<Leaf> leaves = new ArrayList<>();
    private boolean complete = true;

    PlaceSearch(Course course, Shape shape, BitSet frozen) {
        this.course = course;
        this.tree = course.tree;
        this.shape = shape;
        this.frozen = frozen;
        this.behind = course.outline.stagesBehind(shape.name());
        this.slots = course.outline.slotsOf(shape.name());
        walk();
        if (!complete) {
            addSingleChanges();
        }
    }

    /** Whether the search so far can have missed no place. */
    boolean isComplete() {
        return complete;
    }

    /** The places that change the fewest choices. */
    Places all(int limit) {
        leaves.sort(Comparator.comparingInt(Leaf::changes));
        List<Leaf> kept = new ArrayList<>();
        List<Places.Spot> spots = new ArrayList<>();
        int tries = 0;
        for (Leaf leaf : leaves) {
            if (kept.stream().noneMatch(other -> same(leaf, other))) {
                if (spots.size() == limit || isTooMany(tries++)) {
                    return new Places(spots, false);
                }
                Places.Spot spot = finish(leaf);
                if (spot != null) {
                    kept.add(leaf);
                    spots.add(spot);
                }
            }
        }
        return new Places(spots, complete);
    }

    /** The place nearest a position; null if no figure was found. */
    Places.@Nullable Spot nearest(double x, double y) {
        double slack = Tolerance.SAME * tree.machine.size();
        ToDoubleFunction<Leaf> away = leaf -> Math.rint(Likeness.distance(shape, leaf.numbers, x, y) / slack);
        leaves.sort(Comparator.comparingDouble(away).thenComparingInt(Leaf::changes));
        Places.Spot best = null;
        Leaf bestLeaf = null;
        for (int i = 0; i < leaves.size(); i++) {
            Leaf leaf = leaves.get(i);
            if (best != null && bestLeaf != null) {
                if (away.applyAsDouble(leaf) > away.applyAsDouble(bestLeaf) + 1) {
                    break;
                }
                if (leaf.changes >= best.changes()) {
                    continue;
                }
            } else if (isTooMany(i)) {
                complete = false;
                break;
            }
            Places.Spot spot = finish(leaf);
            if (spot != null && (best == null || spot.changes() < best.changes())) {
                best = spot;
                bestLeaf = leaf;
            }
        }
        return best;
    }

    private boolean isTooMany(int tries) {
        return tries >= MOST_COMPLETED || (long) tries * tree.lastStage() > BUDGET;
    }

    private boolean same(Leaf one, Leaf other) {
        return Likeness.same(shape, one.numbers, other.numbers, tree.machine.size());
    }

    private Places.@Nullable Spot finish(Leaf leaf) {
        BitSet held = (BitSet) behind.clone();
        held.or(frozen);
        int settled = held.nextClearBit(1) - 1;
        Completion.Outcome outcome = Completion.of(tree, leaf.branch, held, settled);
        if (outcome.figure() == null) {
            complete &= outcome.sure();
            return null;
        }
        int changes =
                course.outline.differences(course.branch, outcome.branch()).size();
        return new Places.Spot(outcome.branch(), outcome.figure(), changes);
    }

    /** Depth first, with the present result first at each stage, so that a cut search has tried the nearest choices. */
    private void walk() {
        Machine machine = tree.machine.copy();
        machine.start(true);
        int[] stages = behind.stream().filter(stage -> stage > 0).toArray();
        // A check that also reads a stage which this walk skips says nothing yet.
        machine.ignoreChecks(slot ->
                !Arrays.stream(course.outline.program.dependence().ofSlot(slot)).allMatch(behind::get));
        Walk walk = new Walk(machine, false, stages)
                .from(stage -> tree.resultAt(course.branch, stage), frozen)
                .within(BUDGET);
        for (long kept = 0; walk.next(); kept += 1 + course.branch.size()) {
            if (kept + walk.steps() > BUDGET) {
                complete = false;
                return;
            }
            keep(machine, stages);
        }
        complete &= !walk.gaveUp();
        // A plan that may lack some figures may lack their places too.
        complete &= machine.gaps().withoutSearch(course.outline.program).isProved();
    }

    /** A walk that is cut short has varied only the last choices, and a single early one can move the object far. */
    private void addSingleChanges() {
        int last = behind.length() - 1;
        long spent = 0;
        for (int stage = last; stage > 0 && spent < BUDGET; stage = behind.previousSetBit(stage - 1)) {
            Interruption.check();
            boolean cheap = course.outline.program.degree(stage) != Multifunction.MANY;
            int count = cheap && course.outline.isOpen(stage) && !frozen.get(stage)
                    ? tree.resultCount(course.branch, stage)
                    : 0;
            for (int result = 0; result < count; result++) {
                Branch other = tree.with(course.branch, stage, result);
                spent += last;
                if (!other.equals(course.branch) && tree.reach(other, last)) {
                    leaves.add(new Leaf(tree.numbersOf(shape.name()), other, 1));
                }
            }
        }
    }

    private void keep(Machine machine, int[] stages) {
        int[] results = new int[course.branch.size()];
        Arrays.setAll(results, course.branch::result);
        int changes = 0;
        for (int stage : stages) {
            int choice = course.outline.choiceOf(stage);
            if (choice >= 0 && machine.merged(stage, results[choice]) != machine.chosen(stage)) {
                results[choice] = machine.chosen(stage);
                changes++;
            }
        }
        double[] numbers = Arrays.stream(slots).mapToDouble(machine::value).toArray();
        if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
            leaves.add(new Leaf(numbers, Branch.of(tree.outline.plan, results), changes));
        }
    }
}
