package trammel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import trammel.analysis.enumerate.Count;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.format.json.Json;
import trammel.format.scene.SceneBuilder;
import trammel.model.Figure;
import trammel.solve.Solution;
import trammel.tree.Branch;

/** The figures of one tree, nearest first. One thread searches for them while another may read what has been found. */
final class Listing {
    private static final int PAGE = 12;
    private static final int MOST_FIGURES = 1200;

    /** The page draws every object of every figure listed. */
    private static final int MOST_OBJECTS = 100_000;

    private final Solution root;
    private volatile List<Leaf> found = List.of();

    /** How the last search ended; null if there has been none. */
    private @Nullable Count count;

    private @Nullable Thread searcher;
    private boolean abandoned;

    Listing(Solution root) {
        this.root = root;
    }

    @Nullable
    Figure figureOn(Branch branch) {
        return branch.equals(root.branch()) ? root.figure() : root.on(branch).figure();
    }

    Branch branchAt(int index) {
        List<Leaf> leaves = found;
        if (index >= leaves.size()) {
            throw Rejection.impossible("That figure is no longer in the list.");
        }
        return leaves.get(index).branch();
    }

    /** Ends the search that is under way, whose figures nobody wants any more. */
    synchronized void abandon() {
        abandoned = true;
        if (searcher != null) {
            searcher.interrupt();
        }
    }

    private synchronized boolean searchOn(@Nullable Thread thread) {
        searcher = thread;
        return !abandoned;
    }

    Json page(int from) {
        int objects = root.problem().shapes().size();
        if (objects == 0) {
            return answer(List.of(), false, "No figure yet.");
        }
        int most = Math.max(2, Math.min(MOST_FIGURES, MOST_OBJECTS / objects));
        int to = Math.min(most, from + PAGE);
        Count ending = findMoreThan(to);
        if (ending == null) {
            return answer(List.of(), false, "The search was given up.");
        }
        List<Json> cards = found.stream().limit(to).skip(from).map(this::card).toList();
        if (found.size() <= to) {
            return answer(cards, false, inWords(ending));
        }
        return answer(cards, to < most, to < most ? "Looking…" : "These are the nearest " + most + "; there are more.");
    }

    /** Null if it was interrupted. */
    private @Nullable Count findMoreThan(int wanted) {
        if (count != null && (found.size() > wanted || !count.isCutShort())) {
            return count;
        }
        try {
            if (!searchOn(Thread.currentThread())) {
                return null;
            }
            List<Leaf> leaves = new ArrayList<>();
            // Searching starts over each time, so each search goes twice as far as the last.
            long limit = Math.max(wanted + 1, 2L * found.size());
            count = Enumeration.of(root).nearest().limit(limit).forEach(leaves::add);
            found = leaves;
            return count;
        } catch (CancellationException e) {
            return null;
        } finally {
            searchOn(null);
        }
    }

    private String inWords(Count ending) {
        int size = found.size();
        if (!ending.isExact()) {
            return size + " found. There may be others: " + ending.certainty().because() + ".";
        }
        return switch (size) {
            case 0 -> "There is no figure for these values.";
            case 1 -> "This is the only figure.";
            default -> "These are all " + size + " figures.";
        };
    }

    private Json card(Leaf leaf) {
        SceneBuilder builder = SceneBuilder.of(root.problem(), leaf.figure());
        return new Json()
                .with("branch", leaf.branch().toString())
                .with("scene", SceneJson.of(builder.geometryOnly().build()));
    }

    private static Json answer(List<Json> cards, boolean more, String words) {
        return new Json().with("figures", cards).with("more", more).with("words", words);
    }
}
