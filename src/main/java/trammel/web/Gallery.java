package trammel.web;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.analysis.Count;
import trammel.analysis.Enumeration;
import trammel.analysis.Leaf;
import trammel.explore.Explorer;
import trammel.format.scene.SceneBuilder;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.planner.Solution;
import trammel.tree.Branch;

/** The figures of the tree, nearest first. They keep their order while the user goes from one to another. */
final class Gallery {
    private static final int PAGE = 12;

    /** The page draws every object of every figure listed. */
    private static final int MOST_OBJECTS = 100_000;

    private static final int MOST_FIGURES = 1200;

    private final Workspace workspace;
    private final List<Leaf> found = new ArrayList<>();
    private @Nullable Solution root;
    private @Nullable Problem problem;

    /** How the last search ended; null if there has been none in this tree. */
    private @Nullable Count count;

    private int key;

    Gallery(Workspace workspace) {
        this.workspace = workspace;
    }

    /** A number that changes when the tree does: its plan, its dimensions or its free values. */
    int key() {
        root();
        return key;
    }

    @SuppressWarnings("ReferenceEquality") // The explorer keeps the very objects for as long as they are unchanged.
    private Solution root() {
        Explorer explorer = workspace.explorer();
        if (root == null || problem != explorer.problem() || !leadsTo(root, explorer)) {
            root = explorer.solution();
            problem = explorer.problem();
            found.clear();
            count = null;
            key++;
        }
        return root;
    }

    private static boolean leadsTo(Solution root, Explorer explorer) {
        Figure now = explorer.figure();
        Figure then = root.on(explorer.branch()).figure();
        return now == null || then == null ? now == null && then == null : now.distanceTo(then) <= 1e-7 * now.size();
    }

    Json page(int from) {
        Solution solution = root();
        int objects = solution.problem().shapes().size();
        int most = Math.max(2, Math.min(MOST_FIGURES, MOST_OBJECTS / Math.max(1, objects)));
        int to = Math.min(most, from + PAGE);
        if (count == null || (found.size() <= to && isCutShort(count))) {
            List<Leaf> leaves = new ArrayList<>();
            // Searching starts over each time, so each search goes twice as far as the last.
            count = Enumeration.of(solution)
                    .nearest()
                    .limit(Math.max(to + 1, 2L * found.size()))
                    .forEach(leaves::add);
            found.clear();
            found.addAll(leaves);
        }
        boolean beyond = found.size() > to;
        List<Json> figures = objects == 0
                ? List.of()
                : found.stream().limit(to).skip(from).map(this::card).toList();
        return new Json()
                .with("figures", figures)
                .with("more", beyond && to < most)
                .with(
                        "words",
                        objects == 0
                                ? "No figure yet."
                                : beyond
                                        ? to < most ? "Looking…" : "These are the nearest " + most + "; there are more."
                                        : ending(count));
    }

    private static boolean isCutShort(Count count) {
        return Count.CUT_SHORT.equals(count.doubt());
    }

    private String ending(Count last) {
        int size = found.size();
        if (!last.isExact()) {
            return size + " found. There may be others: " + last.doubt() + ".";
        }
        return size == 0
                ? "There is no figure for these values."
                : size == 1 ? "This is the only figure." : "These are all " + size + " figures.";
    }

    private Json card(Leaf leaf) {
        SceneBuilder builder = SceneBuilder.of(workspace.explorer().problem(), leaf.figure());
        return new Json()
                .with("branch", leaf.branch().toString())
                .with("scene", SceneJson.of(builder.geometryOnly().build()));
    }

    Branch branchAt(int index) {
        root();
        if (index >= found.size()) {
            throw Rejection.impossible("That figure is no longer in the list.");
        }
        return found.get(index).branch();
    }
}
