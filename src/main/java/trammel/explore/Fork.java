package trammel.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.tree.Branch;
import trammel.tree.Failure;

/**
 * The distinct values of one layer's object below a course's earlier objects. Several ways through the helpers can
 * give one value; they are one candidate, and stay open until a later object tells them apart.
 */
final class Fork {
    /** In a layer with more choices than this, the values that break a constraint are too many to be worth showing. */
    private static final int FEW_CHOICES = 2;
    /** The most ways to one value that are followed into a numeric step. */
    private static final int MOST_SEARCHED = 4;

    /** A value, and the branches that give it. */
    private record Value(List<Double> numbers, Figure partial, List<Branch> ways) {
        double[] array() {
            return numbers.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    private final Course course;
    private final Tree tree;
    private final Outline outline;
    private final int layer;
    private final String name;
    private final int last;
    private final List<Integer> stages;
    private final List<Value> values = new ArrayList<>();
    private final Map<Integer, Tally> tallies = new HashMap<>();
    private @Nullable List<Candidate> candidates;
    private @Nullable List<String> words;
    private final Set<Branch> known = new HashSet<>();
    private final boolean whole;

    Fork(Course course, int layer) {
        this.course = course;
        this.tree = course.tree;
        this.outline = course.outline;
        this.layer = layer;
        this.name = outline.layers.get(layer).name();
        this.last = outline.lastStage(layer);
        this.stages = outline.choicesOf(layer);
        if (stages.size() <= FEW_CHOICES) {
            gather(course.branch, 0);
        }
        Ways ways = Ways.through(course, layer);
        ways.list().forEach(this::add);
        add(course.branch);
        this.whole = ways.complete();
    }

    /** Adds this layer's own results in their order, whether or not they pass its checks. */
    private void gather(Branch way, int next) {
        Interruption.check();
        if (next == stages.size()) {
            add(way);
            return;
        }
        int stage = stages.get(next);
        int count = tree.resultCount(way, stage);
        int preferred = outline.program.preferred(stage);
        for (int turn = 0; turn < count; turn++) {
            int result = preferred >= count ? turn : turn == 0 ? preferred : turn <= preferred ? turn - 1 : turn;
            // Where loci touch, either number gives their one result, and the branch keeps the one that it has.
            boolean touches = count == 1 && outline.program.degree(stage) == 2;
            gather(touches ? way : tree.with(way, stage, result), next + 1);
        }
    }

    private void add(Branch way) {
        if (!known.add(way)) {
            return;
        }
        if (!tree.reach(way, last)) {
            Failure failure = tree.machine.failure();
            if (failure.stage() < last || failure.slot() < 0) {
                return;
            }
        }
        double[] numbers = tree.numbersOf(name);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            return;
        }
        Shape shape = outline.plan.problem().shape(name);
        for (Value value : values) {
            if (Likeness.same(shape, value.array(), numbers, tree.machine.size())) {
                value.ways.add(way.equals(course.branch) ? 0 : value.ways.size(), way);
                return;
            }
        }
        Figure partial = outline.first(layer + 1, tree.machine.figure());
        values.add(new Value(Arrays.stream(numbers).boxed().toList(), partial, new ArrayList<>(List.of(way))));
    }

    /** Whether more than one value can be entered. It looks no further down. */
    boolean isChoice() {
        return values.size() > 1
                && values.stream().filter(value -> entrance(value) != null).count() > 1;
    }

    /** A way to a value that breaks nothing in this layer. */
    private @Nullable Branch entrance(Value value) {
        for (Branch way : value.ways) {
            if (tree.reach(way, last) || outline.layerOf(tree.machine.failure()) > layer) {
                return way;
            }
        }
        return null;
    }

    List<Candidate> candidates() {
        if (candidates == null) {
            candidates = IntStream.rangeClosed(1, values.size())
                    .mapToObj(this::describe)
                    .toList();
        }
        return candidates;
    }

    private Candidate describe(int number) {
        Value value = values.get(number - 1);
        Completion.Outcome below = complete(number, new BitSet());
        Failure failure = below.figure() == null ? new Course(tree, below.branch()).failure : null;
        Candidate.Fate fate = below.figure() != null
                ? Candidate.Fate.HAS_FIGURES
                : entrance(value) == null
                        ? Candidate.Fate.BROKEN
                        : below.sure() ? Candidate.Fate.DEAD_END : Candidate.Fate.UNKNOWN;
        boolean sketch = number == 1 && value.ways.stream().anyMatch(this::isSketch);
        boolean current = value.ways.contains(course.branch);
        return new Candidate(
                number,
                value.numbers,
                words().get(number - 1),
                sketch,
                current,
                fate,
                value.partial,
                below.figure(),
                failure);
    }

    private boolean isSketch(Branch way) {
        return stages.stream().allMatch(stage -> tree.resultAt(way, stage) == outline.program.preferred(stage));
    }

    /** For each value, what tells it from the others. */
    List<String> words() {
        if (words == null) {
            words = values.size() == 1
                    ? List.of("")
                    : course.narration()
                            .contrast(layer, values.stream().map(Value::partial).toList());
        }
        return words;
    }

    /** Whether a value, counted from 0, breaks a constraint at once. */
    boolean isBroken(int value) {
        return entrance(values.get(value)) == null;
    }

    /** The place among the values of the course's own; -1 if it has none. */
    int current() {
        return IntStream.range(0, values.size())
                .filter(i -> values.get(i).ways.contains(course.branch))
                .findFirst()
                .orElse(-1);
    }

    /** The branch that takes a candidate and reaches a figure with the fewest changes, none of them to held stages. */
    Completion.Outcome complete(int number, BitSet held) {
        BitSet kept = (BitSet) held.clone();
        kept.set(0, last + 1);
        Value value = values.get(number - 1);
        List<Branch> ways = new ArrayList<>(value.ways);
        ways.removeIf(way ->
                held.stream().anyMatch(stage -> tree.resultAt(way, stage) != tree.resultAt(course.branch, stage)));
        ways.sort(Comparator.comparingInt(
                way -> outline.differences(course.branch, way).size()));
        boolean sure = whole && affordable(ways).size() == ways.size();
        for (Branch way : affordable(ways)) {
            Completion.Outcome outcome = Completion.of(tree, way, kept, last);
            if (outcome.figure() != null) {
                return outcome;
            }
            sure &= outcome.sure();
        }
        return new Completion.Outcome(Objects.requireNonNullElse(entrance(value), value.ways.get(0)), null, sure);
    }

    Tally count(int number) {
        return tallies.computeIfAbsent(number, key -> {
            List<Branch> ways = values.get(number - 1).ways;
            Tally tally = Tallies.below(tree, affordable(ways), last);
            BigInteger found = candidates().get(number - 1).figure() == null ? BigInteger.ZERO : BigInteger.ONE;
            return new Tally(
                    tally.figures().max(found),
                    tally.exact() && whole && affordable(ways).size() == ways.size());
        });
    }

    private List<Branch> affordable(List<Branch> ways) {
        return outline.iteratesAfter(last) ? ways.subList(0, Math.min(ways.size(), MOST_SEARCHED)) : ways;
    }
}
