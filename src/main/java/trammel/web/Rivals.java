package trammel.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.explore.Candidate;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.format.json.Json;
import trammel.plan.Plan;

/**
 * The candidates of the layers around the cursor. The other roots of a numeric step can take a minute to find, so with
 * such steps the search is given only a moment, and the page is told which layers it did not get to.
 */
final class Rivals {
    /** Looking for rivals costs a run of the plan each, so the tree shows about this many over the plan's length. */
    private static final int FORK_BUDGET = 20_000;

    private static final int MOST_COUNTED = 16;
    private static final int MOMENT_MILLISECONDS = 600;

    private final Workspace workspace;
    private final Map<Integer, List<Candidate>> found = new HashMap<>();
    private final Map<Integer, String> counts = new HashMap<>();

    /** A plan that has used up its moment before, and of which only the layer on offer is tried again. */
    private @Nullable Plan slow;

    Rivals(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Call after each move. */
    @SuppressWarnings("ReferenceEquality") // An edit that needs no new plan keeps the very one.
    void refresh() {
        Explorer explorer = workspace.explorer();
        Plan plan = explorer.plan();
        found.clear();
        counts.clear();
        if (plan.numericSteps().isEmpty()) {
            search(explorer, true);
        } else if (!Patience.finishesWithin(MOMENT_MILLISECONDS, () -> search(explorer, slow != plan))) {
            slow = plan;
        }
    }

    private void search(Explorer explorer, boolean around) {
        int cursor = explorer.cursor();
        List<Candidate> offered = explorer.candidates(cursor);
        found.put(cursor, offered);
        for (Layer layer : around ? explorer.layers() : List.<Layer>of()) {
            if (layer.branches() && isInTree(layer)) {
                found.put(layer.index(), explorer.candidates(layer.index()));
            }
        }
        for (Candidate candidate :
                offered.size() > 1 && offered.size() <= MOST_COUNTED ? offered : List.<Candidate>of()) {
            if (!candidate.isDead()) {
                counts.put(
                        candidate.number(),
                        explorer.count(cursor, candidate.number()).toString());
            }
        }
    }

    boolean isInTree(Layer layer) {
        Explorer explorer = workspace.explorer();
        int away = Math.abs(layer.index() - explorer.cursor());
        return away == 0
                || (!layer.alias()
                        && away <= Math.max(8, FORK_BUDGET / explorer.layers().size()));
    }

    /** Whether a layer of the tree may have rivals that have not been looked for. */
    boolean isUnsearched(Layer layer) {
        return layer.branches() && isInTree(layer) && !found.containsKey(layer.index());
    }

    List<Candidate> at(int layer) {
        return found.getOrDefault(layer, List.of());
    }

    /** None where the present result is the only one. */
    List<Json> json(int layer) {
        List<Candidate> candidates = at(layer);
        if (candidates.size() == 1 && candidates.get(0).current()) {
            return List.of();
        }
        Map<Integer, String> counted = layer == workspace.explorer().cursor() ? counts : Map.of();
        return candidates.stream()
                .map(candidate -> new Json()
                        .with("number", candidate.number())
                        .with("words", candidate.words())
                        .with("figures", counted.getOrDefault(candidate.number(), fate(candidate)))
                        .with("dead", candidate.isDead())
                        .with("current", candidate.current()))
                .toList();
    }

    private static String fate(Candidate candidate) {
        return switch (candidate.fate()) {
            case HAS_FIGURES -> "has figures";
            case DEAD_END -> "dead end";
            case BROKEN -> "breaks a constraint";
            case UNKNOWN -> "no figure found";
        };
    }
}
