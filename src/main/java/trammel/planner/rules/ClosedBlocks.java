package trammel.planner.rules;

import java.util.ArrayList;
import java.util.List;
import trammel.geometry.Tolerance;
import trammel.plan.Multifunctions;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;

/** Solves the blocks whose square terms cancel but for one equation, as for fillets and Apollonius' circles. */
public record ClosedBlocks(From from, Ranks ranks) implements Rule {
    /** Which quadrics it starts from. */
    public enum From {
        /** The lengths of spans. */
        SPANS,
        /** Those, and what angles, joints and rigid parts add. */
        CONSEQUENCES
    }

    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        List<Quadric> curved = situation.quadrics.ofSpans();
        boolean more = from == From.CONSEQUENCES && curved.addAll(situation.quadrics.derived());
        if (from == From.CONSEQUENCES && !more && ranks == Ranks.IN_GUIDE) {
            return false;
        }
        Blocks blocks = new Blocks(situation, ranks);
        List<Row> flattened = new ArrayList<>();
        for (Affine row :
                from == From.SPANS ? situation.spanDifferences(() -> curved) : Cancellation.linearRows(frame, curved)) {
            flattened.add(Row.of(frame, row, 10 * frame.system.size()));
        }
        blocks.offer(flattened);
        blocks.offer(blocks.rowsOf(curved, Tolerance.TOUCHING_QUADRIC));
        List<BlockFinder.Block> ready = new ArrayList<>(blocks.ready());
        ready.removeIf(block -> curvedRows(block) > 1);
        return blocks.solve(ready, block -> curvedRows(block) == 0 ? Multifunctions.LINEAR : Multifunctions.QUADRATIC);
    }

    private static long curvedRows(BlockFinder.Block block) {
        return block.rows().stream().filter(row -> row.degree() > 1).count();
    }
}
