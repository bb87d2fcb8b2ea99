package trammel.analysis.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.analysis.InOrder;
import trammel.analysis.Progress;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.plan.Plan;
import trammel.proof.Doubt;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** Counts the leaves of a space: a few by checking each, and many by multiplying the counts of independent parts. */
final class Counter {
    static final long UNLIMITED = Long.MAX_VALUE / 2;

    /** Figures are checked one by one until they have held this many numbers. */
    private static final int CHECKED_NUMBERS = 1 << 19;

    /** A part is shared among threads as about 2 to the power of this many tasks. */
    private static final int TASK_BITS = 8;

    /** What checking and remembering a figure costs for each of its numbers. */
    private static final int STEPS_PER_NUMBER = 3;

    private record Share(BigInteger leaves, double progress) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Known(double[] shape, BigInteger count) {}

    /** How many shapes of its points are remembered for each part. */
    private static final int MOST_SHAPES = 64;

    /** By the first stage of a part. */
    private final Map<Integer, List<Known>> known = new ConcurrentHashMap<>();

    private volatile boolean reused;
    private final Space space;
    private final int threads;
    private final Progress progress;
    private final long budget;
    private final AtomicLong spent = new AtomicLong();

    /** The budget is in steps of the plan; past it, the count is a lower bound. */
    Counter(Space space, int threads, Progress progress, long budget) {
        this.space = space;
        this.threads = threads;
        this.progress = progress;
        this.budget = budget;
    }

    BigInteger count() {
        Machine machine = space.root().fork();
        boolean distinct = !space.raw() && space.repeats() != Plan.Repeats.NEVER;
        Walk walk = walk(machine, space.stages());
        Seen seen = distinct ? space.seen() : null;
        int width = 1 + space.program().plan().problem().layout().width();
        long most = Math.min(CHECKED_NUMBERS, budget) / width + 1;
        long found = 0;
        boolean more = walk.next();
        for (long visited = 0; more && visited < most; visited++) {
            found += isNew(machine, seen) ? 1 : 0;
            more = walk.next();
        }
        BigInteger number = BigInteger.valueOf(found);
        settle(walk);
        if (more && !isSpent()) {
            number = number.max(distinct ? distinct(machine) : multiplied(machine));
        }
        return number;
    }

    /** Counts by parts, from a machine that stands at a leaf. */
    private BigInteger multiplied(Machine machine) {
        Part whole = Part.of(space, false);
        List<Part> parts = new ArrayList<>(List.of(whole));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).below());
        }
        // The far end of a chain first: each link then finds the count of the next one known, and nothing nests deeply.
        for (int i = parts.size() - 1; i > 0; i--) {
            if (parts.get(i).attachment() != null) {
                below(machine, parts.get(i), false);
            }
        }
        BigInteger count = shared(machine, whole);
        if (reused && !space.gaps().met().isEmpty()) {
            space.gaps().add(Doubt.BUDGET, "a step degenerates in a part whose count was used many times");
        }
        return count;
    }

    /** The count of a part, taken from where it hung on points that lay the same way, if it has been there. */
    private BigInteger below(Machine machine, Part part, boolean sharing) {
        int[] attachment = part.attachment();
        if (attachment == null) {
            return sharing ? shared(machine, part) : sum(machine, part, false);
        }
        double[] shape = Attachments.shapeOf(attachment, machine);
        List<Known> counts = known.computeIfAbsent(part.stages()[0], stage -> new CopyOnWriteArrayList<>());
        for (Known each : counts) {
            if (IntStream.range(0, shape.length)
                    .allMatch(i -> Math.abs(shape[i] - each.shape()[i]) <= Tolerance.CONGRUENT * machine.size())) {
                reused = true;
                return each.count();
            }
        }
        BigInteger count = sharing ? shared(machine, part) : sum(machine, part, false);
        if (counts.size() < MOST_SHAPES) {
            counts.add(new Known(shape, count));
        }
        return count;
    }

    /** Visits every leaf, with no shortcut and no final check. */
    BigInteger visit() {
        return shared(space.root().fork(), new Part(space.stages(), List.of(), null));
    }

    /** Counts a part on all threads, or else the parts below it if it has few choices of its own. */
    private BigInteger shared(Machine machine, Part part) {
        int[] stages = part.stages();
        if (budget != UNLIMITED) {
            return sum(machine, part, false);
        }
        if (Choices.bits(space.program(), stages) < TASK_BITS) {
            return sum(machine, part, true);
        }
        int cut = Choices.reaching(space.program(), stages, TASK_BITS);
        Part rest = new Part(Arrays.copyOfRange(stages, cut, stages.length), part.below(), null);
        BigInteger[] total = {BigInteger.ZERO};
        Walk walk = walk(machine, Arrays.copyOf(stages, cut));
        progress.reached(0);
        try (InOrder<Share> tasks = new InOrder<>(threads, share -> {
            total[0] = total[0].add(share.leaves());
            progress.reached(share.progress());
            return true;
        })) {
            while (walk.next()) {
                Machine fork = machine.fork();
                double reached = walk.progress();
                tasks.add(() -> new Share(alone(fork, rest), reached));
            }
            tasks.finish();
        }
        return total[0];
    }

    private BigInteger alone(Machine handed, Part part) {
        // A thread's own copy shares no cache line with another's.
        Machine machine = handed.fork();
        return sum(machine, part, false);
    }

    private BigInteger sum(Machine machine, Part part, boolean sharing) {
        Walk walk = walk(machine, part.stages());
        BigInteger sum = part.below().isEmpty() ? BigInteger.valueOf(walk.count()) : BigInteger.ZERO;
        while (walk.next()) {
            BigInteger product = BigInteger.ONE;
            for (int i = 0; i < part.below().size() && product.signum() > 0; i++) {
                product = product.multiply(below(machine, part.below().get(i), sharing));
            }
            sum = sum.add(product);
            if (isSpent()) {
                break;
            }
        }
        settle(walk);
        return sum;
    }

    /** Counts where figures can repeat, from a machine that stands at a leaf. */
    private BigInteger distinct(Machine machine) {
        // A fit ties all parts together.
        boolean splits = space.repeats() == Plan.Repeats.POSSIBLE
                && !space.program().plan().problem().setting().isMeasured()
                && machine.checkedFigure() != null;
        return splits ? distinct(machine, Part.of(space, true)) : distinct(machine, space.stages());
    }

    /**
     * Counts the ways of a part while all else stands at a figure. Below each way of its own stages, the parts multiply. Those
     * products add up only if no two ways place the same objects alike; otherwise the next parts are walked with it.
     */
    private BigInteger distinct(Machine at, Part whole) {
        Part part = whole;
        while (!part.below().isEmpty() && !differs(at, part)) {
            part = part.deepened();
        }
        if (part.below().isEmpty()) {
            return distinct(at.fork(), part.stages());
        }
        BigInteger[] sum = {BigInteger.ZERO};
        List<Part> below = part.below();
        eachWay(at, part, (machine, figure) -> {
            // The machine's own leaf is one, even if the budget ends before any is visited.
            sum[0] = sum[0].add(below.stream()
                    .map(each -> distinct(machine, each).max(BigInteger.ONE))
                    .reduce(BigInteger.ONE, BigInteger::multiply));
            return true;
        });
        return sum[0];
    }

    /** Whether the ways of a part's own stages can be told apart by the objects that those place. */
    private boolean differs(Machine at, Part part) {
        Program program = space.program();
        Layout layout = program.plan().problem().layout();
        int[] lower = part.stagesBelow();
        BitSet later = new BitSet();
        IntStream.range(0, layout.width())
                .filter(i -> Arrays.binarySearch(lower, program.dependence().stageOf(program.figureSlot(i))) >= 0)
                .forEach(later::set);
        for (Shape shape : layout.shapes()) {
            int from = layout.offset(shape), to = from + shape.width();
            if (!later.get(from, to).isEmpty()) {
                later.set(from, to);
            }
        }
        Figure base = at.figure();
        Seen seen = Seen.roughly(program.plan().problem());
        return eachWay(at, part, (machine, figure) -> {
            double[] numbers = figure.numbers();
            later.stream().forEach(i -> numbers[i] = base.number(i));
            return seen.add(new Figure(layout, numbers)) && !seen.isFull();
        });
    }

    /** Offers a machine at one figure for each way of a part's own stages that has any. False if the visitor ended that. */
    private boolean eachWay(Machine at, Part part, BiPredicate<Machine, Figure> visitor) {
        Machine machine = at.fork();
        int[] lower = part.stagesBelow();
        Walk walk = walk(machine, part.stages());
        boolean all = true;
        while (all && !isSpent() && walk.next()) {
            Walk rest = walk(machine, lower);
            Figure figure = null;
            while (figure == null && rest.next()) {
                figure = machine.leafFigure();
                chargeLeaf();
            }
            settle(rest);
            all = figure == null || visitor.test(machine, figure);
        }
        settle(walk);
        return all;
    }

    private void chargeLeaf() {
        spent.addAndGet((long) STEPS_PER_NUMBER
                * space.program().plan().problem().layout().width());
    }

    private boolean isSpent() {
        if (spent.get() > budget) {
            outOfBudget();
        }
        return spent.get() > budget;
    }

    private BigInteger distinct(Machine machine, int[] stages) {
        Seen seen = Objects.requireNonNull(space.seen());
        Walk walk = walk(machine, stages);
        long found = 0;
        while (walk.next()) {
            found += isNew(machine, seen) ? 1 : 0;
            progress.reached(walk.progress());
            if (seen.isFull()) {
                space.gaps().add(Seen.FULL);
                break;
            }
            chargeLeaf();
            if (isSpent()) {
                break;
            }
        }
        settle(walk);
        return BigInteger.valueOf(found);
    }

    private boolean isNew(Machine machine, @Nullable Seen seen) {
        Leaf leaf = space.leaf(machine);
        return leaf != null && (seen == null || seen.add(leaf.figure()));
    }

    private Walk walk(Machine machine, int[] stages) {
        Walk walk = space.walk(machine, stages);
        return budget == UNLIMITED ? walk : walk.within(Math.max(0, budget - spent.get()));
    }

    private void settle(Walk walk) {
        if (budget != UNLIMITED) {
            spent.addAndGet(walk.steps());
        }
        if (walk.gaveUp()) {
            outOfBudget();
        }
    }

    private void outOfBudget() {
        space.gaps().add(Doubt.BUDGET, "counting ended at its budget of " + budget + " steps");
    }
}
