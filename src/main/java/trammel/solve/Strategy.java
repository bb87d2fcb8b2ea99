package trammel.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way from a problem to an answer. */
interface Strategy {
    /** The ways to a figure that continues the sketch, in the order tried. Most sketches end at the first. */
    List<Strategy> FROZEN = List.of(FrozenStrategies::asDrawn, FrozenStrategies::followed, FrozenStrategies::sameSides);

    /** The ways to any other figure, or to the proof that there is none. */
    List<Strategy> ELSEWHERE = List.of(
            SearchStrategies::iterated,
            SearchStrategies::nearestBranch,
            SearchStrategies::restarts,
            SearchStrategies::generalPlan,
            SearchStrategies::wideRoots);

    List<Strategy> OWN_TREE = List.of(SearchStrategies::nearestBranch);

    /** A figure, or the proof that there is none; null if it has neither. */
    @Nullable
    Solution apply(Compilation compilation);
}
