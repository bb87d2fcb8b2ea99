package trammel.explore;

import java.math.BigInteger;
import java.util.List;
import trammel.model.Figure;
import trammel.plan.Plan;
import trammel.tree.Branch;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** Counts the figures below some branches, for as long as a user will wait. */
final class Tallies {
    private static final long STEPS = 400_000;
    /** Each figure is checked, at a cost that grows with its numbers. */
    private static final long NUMBERS = 3_000_000;

    private Tallies() {}

    static Tally below(Tree tree, List<Branch> ways, int stage) {
        Plan plan = tree.outline.plan;
        Plan.Repeats repeats = plan.facts().repeats();
        Seen seen = repeats == Plan.Repeats.NEVER ? null : new Seen(repeats == Plan.Repeats.DISPLACED);
        long leaves = NUMBERS / (1 + plan.problem().layout().width()) / (seen == null ? 1 : 8);
        long count = 0;
        boolean exact = plan.facts().doubt() == null;
        for (Branch way : ways) {
            Walk walk = tree.below(way, stage);
            if (walk == null) {
                continue;
            }
            walk.within(STEPS);
            while (walk.next()) {
                if (leaves-- == 0) {
                    return new Tally(BigInteger.valueOf(count), false);
                }
                Figure figure = tree.machine.checkedFigure();
                count += figure != null && (seen == null || seen.add(figure)) ? 1 : 0;
                exact &= figure != null;
            }
            exact &= !walk.gaveUp();
        }
        return new Tally(BigInteger.valueOf(count), exact && tree.machine.doubt() == null);
    }
}
