package trammel.explore;

import java.math.BigInteger;
import java.util.List;
import trammel.analysis.enumerate.Count;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.plan.Plan;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Seen;

/** Counts the figures below some branches, for as long as a user will wait. */
final class Tallies {
    private static final long STEPS = 400_000;
    /** The most numbers that are held to tell repeats across several branches. */
    private static final long NUMBERS = 400_000;

    private Tallies() {}

    static Tally whole(Solution solution) {
        Count count = Enumeration.of(solution).countWithin(STEPS);
        return new Tally(count.number(), count.isExact());
    }

    static Tally below(Tree tree, List<Branch> ways, int stage) {
        Plan plan = tree.outline.plan;
        Plan.Repeats repeats = plan.facts().repeats();
        boolean overlap = ways.size() > 1 && repeats != Plan.Repeats.NEVER;
        Seen seen = Seen.of(plan);
        long most = 1 + NUMBERS / ways.size() / (1 + plan.problem().layout().width());
        BigInteger sum = BigInteger.ZERO;
        boolean exact = true;
        for (Branch way : ways) {
            if (tree.reach(way, stage)) {
                Enumeration below = Enumeration.below(tree.machine, stage).threads(1);
                Count count = below.countWithin(STEPS / ways.size());
                exact &= count.isExact() && (!overlap || count.number().compareTo(BigInteger.valueOf(most)) <= 0);
                sum = sum.add(
                        overlap
                                ? unseen(
                                        below,
                                        count.number()
                                                .min(BigInteger.valueOf(most))
                                                .longValue(),
                                        seen)
                                : count.number());
            }
        }
        return new Tally(sum, exact);
    }

    private static BigInteger unseen(Enumeration below, long limit, Seen seen) {
        List<Leaf> leaves = limit == 0 ? List.of() : below.limit(limit).list();
        return BigInteger.valueOf(
                leaves.stream().filter(leaf -> seen.add(leaf.figure())).count());
    }
}
