package trammel.analysis.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.analysis.InOrder;
import trammel.analysis.Progress;
import trammel.geometry.Tolerance;
import trammel.plan.Plan;
import trammel.proof.Doubt;
import trammel.tree.Machine;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** Counts the leaves of a space: a few by checking each, and many by multiplying the counts of independent parts. */
final class Counter {
    static final long UNLIMITED = Long.MAX_VALUE / 2;

    /** Figures are checked one by one until they have held this many numbers. */
    private static final int CHECKED_NUMBERS = 1 << 19;

    /** A part is shared among threads as about 2 to the power of this many tasks. */
    private static final int TASK_BITS = 8;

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
        if (more) {
            number = number.max(distinct ? distinct(machine) : multiplied(machine));
        } else {
            settle(walk);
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
            if (spent.get() > budget) {
                outOfBudget();
                break;
            }
        }
        settle(walk);
        return sum;
    }

    /**
     * Counts where figures can repeat, from a machine that stands at a leaf. Repeats must be seen to be told, so only
     * parts with no choice above them multiply: each is walked while the others stand at a figure.
     */
    private BigInteger distinct(Machine machine) {
        Part whole = Part.of(space, true);
        boolean splits = space.repeats() == Plan.Repeats.POSSIBLE && Choices.bits(space.program(), whole.stages()) == 0;
        if (!splits || whole.below().isEmpty() || machine.checkedFigure() == null) {
            return distinct(machine, space.stages());
        }
        BigInteger product = BigInteger.ONE;
        for (Part part : whole.below()) {
            Machine fork = machine.fork();
            // The machine's own leaf is one, even if the budget ends before any is visited.
            product = product.multiply(distinct(fork, part.allStages()).max(BigInteger.ONE));
        }
        return product;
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
            if (spent.addAndGet(space.program().stageCount()) > budget) {
                outOfBudget();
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
