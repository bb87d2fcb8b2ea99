package trammel.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.plan.Assumption;
import trammel.plan.Words;
import trammel.proof.Certainty;
import trammel.proof.Doubt;

/**
 * Where the walks over one tree may have missed figures: the branches on which an assumption of the plan failed, which
 * another plan can search, and the doubts that nothing can lift. Safe to share between threads.
 */
public final class Gaps {
    private static final int MOST_CASES = 200;

    /** The figures for which something that the plan assumes is false. */
    public sealed interface Case {}

    /** An assumption that is the same on every branch fails. */
    public record Otherwise(Assumption assumption) implements Case {}

    /**
     * A step has infinitely many results.
     *
     * @param results those of the stages that it depends on, in their order
     */
    public record Degenerate(int stage, List<Integer> results) implements Case {}

    /** Each case, with the numbers of the machine that met it. */
    private final Map<Case, double[]> met = new LinkedHashMap<>();

    private Certainty certainty = Certainty.PROVED;

    public synchronized void add(Certainty more) {
        certainty = certainty.and(more);
    }

    public void add(Doubt doubt, String because) {
        add(Certainty.unproved(doubt, because));
    }

    synchronized void add(Case open, double[] numbers) {
        if (met.size() < MOST_CASES) {
            met.computeIfAbsent(open, key -> numbers.clone());
        } else if (!met.containsKey(open)) {
            add(Doubt.BUDGET, "the plan's steps degenerate on too many branches to search them all");
        }
    }

    /** The cases that the walks met, each with the numbers of the machine there. */
    public synchronized Map<Case, double[]> met() {
        return new LinkedHashMap<>(met);
    }

    /** Whether the walks were complete, apart from the cases. */
    public synchronized Certainty apartFromCases() {
        return certainty;
    }

    /** Whether the walks met every figure, if no other case is searched. */
    public Certainty withoutSearch(Program program) {
        Certainty all = apartFromCases();
        for (Case open : met().keySet()) {
            all = all.and(unsearched(open, program));
        }
        for (Assumption assumption : program.plan.facts().assumptions()) {
            all = all.and(unsearched(new Otherwise(assumption), program));
        }
        return all;
    }

    /** The doubt that one case leaves. */
    public static Certainty unsearched(Case open, Program program) {
        return Certainty.unproved(
                Doubt.ASSUMPTION,
                open instanceof Degenerate step
                        ? "on some branches the constraints leave " + program.subjectOf(step.stage()) + " free to move"
                        : Words.ofDoubt(((Otherwise) open).assumption()));
    }
}
