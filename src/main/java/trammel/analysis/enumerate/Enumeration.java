package trammel.analysis.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.analysis.Progress;
import trammel.analysis.shape.Simplicity;
import trammel.model.Criterion;
import trammel.model.Figure;
import trammel.plan.Plan;
import trammel.proof.Certainty;
import trammel.proof.Doubt;
import trammel.solve.Cases;
import trammel.solve.Solution;
import trammel.tree.Gate;
import trammel.tree.Machine;
import trammel.tree.Seen;

/**
 * Lists or counts the distinct figures of a solved problem, with its free values held. Interrupting the thread ends any
 * run with a {@link java.util.concurrent.CancellationException}. The options change this object and return it.
 *
 * <pre>{@code
 * Count all = Enumeration.of(solution).count();
 * List<Leaf> ten = Enumeration.of(solution).nearest().limit(10).list();
 * }</pre>
 */
public final class Enumeration {
    /** For fewer figures than this, threads cost more than they save. */
    private static final int WORTH_THREADS = 1000;

    /** Where figures must be compared to be counted, as below any numeric step, a count can take hours. This is a few seconds. */
    private static final long STEPS_WITH_REPEATS = 45_000_000;

    private final Machine root;
    private final int first;
    /** Null for a subtree, which has no cases of its own to search. */
    private final @Nullable Solution whole;

    /** The solution that was asked about, if its plan takes a shortcut and so is not the one that is walked. */
    private @Nullable Solution shortcut;

    private boolean exhaustive;
    private boolean raw;
    private @Nullable Criterion criterion;
    private @Nullable Simplicity simplicity;
    private int shard;
    private int shards = 1;
    private @Nullable Figure like;
    private @Nullable Expr key;
    private long limit = Long.MAX_VALUE;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.NONE;

    private Enumeration(Machine root, int first, @Nullable Solution whole) {
        this.root = root;
        this.first = first;
        this.whole = whole;
    }

    /** The whole tree of a solution, whether or not that has a figure. */
    public static Enumeration of(Solution solution) {
        Solution full = solution.inFull();
        Enumeration all = new Enumeration(full.machine(), 0, full);
        all.shortcut = solution.plan().isShortcut() ? solution : null;
        return all;
    }

    /** The tree below a machine that has taken every stage up to this one; -1 for none. The machine is not changed. */
    public static Enumeration below(Machine machine, int stage) {
        return new Enumeration(machine.fork(), stage + 1, null);
    }

    /** Lets a count go on for as long as it takes. A list always does. */
    public Enumeration exhaustive() {
        exhaustive = true;
        return this;
    }

    /** Keeps the false and the repeated branches too. */
    public Enumeration raw() {
        raw = true;
        return this;
    }

    /** Keeps only the figures on which a condition holds. */
    public Enumeration where(Criterion condition) {
        criterion = criterion == null ? condition : new Criterion.All(List.of(criterion, condition));
        return this;
    }

    /** Keeps only the figures with no crossing and no cusp, but for those that were drawn. */
    public Enumeration simple() {
        simplicity = new Simplicity(root.program().plan().problem());
        return this;
    }

    /** Keeps one of several disjoint parts, counted from 1, that together hold every figure. */
    public Enumeration shard(int index, int count) {
        if (index < 1 || index > count || first > 0) {
            throw new IllegalArgumentException("there is no shard " + index + " of " + count);
        }
        shard = index - 1;
        shards = count;
        return this;
    }

    /** Orders the figures by their distance from the solution's own, or from the sketch if it has none. */
    public Enumeration nearest() {
        Solution asked = shortcut != null ? shortcut : whole;
        return nearest(Objects.requireNonNullElseGet(
                asked == null ? null : asked.figure(), root.program().plan().problem()::sketch));
    }

    /** Orders the figures by {@link Figure#distanceTo} this one. */
    public Enumeration nearest(Figure figure) {
        like = figure;
        key = null;
        return this;
    }

    /** Orders the figures by an expression, least first. As many as the limit are held in memory. */
    public Enumeration sortedBy(Expr expression) {
        key = expression;
        like = null;
        return this;
    }

    /** Lists at most this many. */
    public Enumeration limit(long most) {
        if (most < 1) {
            throw new IllegalArgumentException("a limit is at least 1");
        }
        limit = most;
        return this;
    }

    /** Uses this many threads rather than one for each core. It changes no result and no order. */
    public Enumeration threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        threads = count;
        return this;
    }

    public Enumeration progress(Progress listener) {
        progress = listener;
        return this;
    }

    /** How many figures there are, whatever their order. With a limit, counting stops there. */
    public Count count() {
        if (limit < Long.MAX_VALUE || sievesLate()) {
            return stream(null, null, leaf -> leaf, leaf -> true);
        }
        return count(
                threads, repeats() == Plan.Repeats.NEVER || exhaustive ? Counter.UNLIMITED : STEPS_WITH_REPEATS, true);
    }

    /** As {@link #count()}, on one thread, but only a lower bound if it would take more than about so many steps. */
    public Count countWithin(long steps) {
        if (sievesLate()) {
            throw new IllegalStateException("a budget cannot be kept where every repeat must be seen");
        }
        return count(1, Math.min(steps, Counter.UNLIMITED), false);
    }

    private Count count(int workers, long budget, boolean thorough) {
        Space space = space(List.of());
        BigInteger inTree = new Counter(space, workers, progress, budget).count();
        Outside outside =
                outside(space, thorough && space.gaps().apartFromCases().doubt() != Doubt.BUDGET);
        return new Count(inTree.add(BigInteger.valueOf(outside.rest().size())), outside.certainty());
    }

    private Outside outside(Space space, boolean thorough) {
        return new Outside(
                space,
                raw ? null : whole,
                figure -> (criterion == null || criterion.holds(figure::value))
                        && (simplicity == null || simplicity.holds(figure)),
                shards > 1 ? shard : -1,
                thorough ? Cases.Effort.THOROUGH : Cases.Effort.QUICK);
    }

    /** Visits every branch that passes its checks, with no shortcut and no allocation, and says how many did. */
    public BigInteger visit() {
        return new Counter(space(List.of()), threads, progress, Counter.UNLIMITED).visit();
    }

    /** Sorts all possible branches by what became of them. Order, limit and shard play no part. */
    public Census census() {
        Space space = new Space(root, first, false, gates(true));
        return new CensusTaker(space, progress).take(outside(space, true));
    }

    /** The tree as data, with the sketch's branch whole and the others cut off past about so many nodes. */
    public Twig tree(int nodes) {
        return new TwigGrower(new Space(root, first, false, List.of()), nodes).grow();
    }

    public List<Leaf> list() {
        List<Leaf> leaves = new ArrayList<>();
        forEach(leaves::add);
        return leaves;
    }

    /** Hands each leaf to the sink, on this thread, until it answers false. Returns how many it was given. */
    public Count forEach(Predicate<Leaf> sink) {
        return forEach(leaf -> leaf, sink);
    }

    /** As {@link #forEach(Predicate)}, with each leaf first rendered on whichever thread found it. */
    public <T> Count forEach(Function<Leaf, T> render, Predicate<T> sink) {
        return stream(like, key, shortcut == null || raw ? render : render.compose(this::asSeenFromShortcut), sink);
    }

    private Leaf asSeenFromShortcut(Leaf leaf) {
        Solution asked = Objects.requireNonNull(shortcut);
        Figure own = asked.figure();
        return own != null && Seen.of(asked.plan()).areOne(own, leaf.figure())
                ? new Leaf(asked.branch(), own, leaf.verdict())
                : new Leaf(leaf.branch().asOutside(), leaf.figure(), leaf.verdict());
    }

    private <T> Count stream(@Nullable Figure near, @Nullable Expr by, Function<Leaf, T> render, Predicate<T> sink) {
        long[] given = {0};
        Predicate<T> limited = item -> {
            given[0]++;
            return sink.test(item) && given[0] < limit;
        };
        Best best = by == null ? null : new Best(by, limit);
        boolean prunes = best != null
                && limit < Long.MAX_VALUE
                && repeats() != Plan.Repeats.DISPLACED
                && !sievesLate()
                && !isMeasured();
        Space space = space(best != null && prunes ? List.of(best.gate(root.program())) : List.of());
        int workers = best == null && limit < WORTH_THREADS ? 1 : threads;
        Outside outside = outside(space, true);
        Predicate<Leaf> give = leaf -> limited.test(render.apply(leaf));
        boolean ended;
        if (best != null) {
            DepthFirst.stream(space, workers, progress, leaf -> leaf, sieve(space, leaf -> {
                best.add(leaf);
                return true;
            }));
            outside.rest().forEach(best::add);
            ended = best.sorted().stream().map(render).allMatch(limited);
        } else if (near != null) {
            ended = new NearestFirst(space, near)
                    .stream(sieve(
                            space,
                            leaf -> outside.nearerThan(leaf, near).stream().allMatch(give) && give.test(leaf)));
            ended = ended && outside.rest(near).stream().allMatch(give);
        } else if (repeats() != Plan.Repeats.NEVER) {
            ended = DepthFirst.stream(space, workers, progress, leaf -> leaf, sieve(space, give));
        } else {
            ended = DepthFirst.stream(space, workers, progress, render, limited);
        }
        ended = ended && outside.rest().stream().allMatch(give);
        if (ended) {
            return Count.of(given[0], outside.certainty());
        }
        // Of a list cut short, only a sorted one has seen the whole tree, and the same doubts on every run.
        Certainty own = space.gaps().apartFromCases();
        return Count.of(
                given[0],
                best != null
                        ? outside.certainty().and(Count.CUT_SHORT)
                        : own.doubt() == Doubt.MEMORY ? own : Count.CUT_SHORT);
    }

    /** Passes each figure on once, and applies what could not be a gate. */
    private Predicate<Leaf> sieve(Space space, Predicate<Leaf> sink) {
        Seen seen = space.seen();
        if (seen == null) {
            return sink;
        }
        long[] dealt = {0};
        return leaf -> {
            if (seen.isFull()) {
                space.gaps().add(Seen.FULL);
                return false;
            }
            boolean repeated = leaf.verdict() == Leaf.Verdict.FIGURE && !seen.add(leaf.figure());
            boolean unwanted = (repeated && !raw)
                    || (filtersLate() && !Objects.requireNonNull(criterion).holds(leaf.figure()::value))
                    || dealt[0]++ % shards != shard;
            return unwanted
                    || sink.test(repeated ? new Leaf(leaf.branch(), leaf.figure(), Leaf.Verdict.REPEATED) : leaf);
        };
    }

    private Space space(List<Gate> more) {
        List<Gate> gates = gates(!filtersLate());
        if (shards > 1 && repeats() == Plan.Repeats.NEVER) {
            gates.add(Gates.shard(root, raw, shard, shards));
        }
        gates.addAll(more);
        return new Space(root, first, raw, gates);
    }

    private List<Gate> gates(boolean withConditions) {
        List<Gate> gates =
                new ArrayList<>(criterion == null || !withConditions ? List.of() : Gates.of(root.program(), criterion));
        gates.addAll(simplicity == null ? List.of() : simplicity.gates(root.program()));
        return gates;
    }

    /** A displaced copy may meet a condition that the listed figure does not, and must not take its place. A gate sees a measured figure before its fit. */
    private boolean filtersLate() {
        return criterion != null && (repeats() == Plan.Repeats.DISPLACED || isMeasured());
    }

    /** A repeat may lie in any subtree, so such a plan is dealt to shards figure by figure. */
    private boolean sievesLate() {
        return filtersLate() || (shards > 1 && repeats() != Plan.Repeats.NEVER);
    }

    private boolean isMeasured() {
        return root.program().plan().problem().setting().isMeasured();
    }

    private Plan.Repeats repeats() {
        return root.program().plan().facts().repeats();
    }
}
