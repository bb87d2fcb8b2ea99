package trammel.web;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.format.json.Json;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.tree.Branch;

/** Keeps one listing of figures for as long as the tree lasts, so that going from one to another keeps their order. */
final class Gallery {
    private final Workspace workspace;
    private @Nullable Listing listing;
    private @Nullable Problem problem;
    private int key;

    Gallery(Workspace workspace) {
        this.workspace = workspace;
    }

    /** A number that changes when the tree does: its plan, its dimensions or its free values. */
    int key() {
        listing();
        return key;
    }

    /** The search for some figures, which any one thread may run. */
    Supplier<Json> pageSearch(int from) {
        Listing present = listing();
        return () -> present.page(from);
    }

    Branch branchAt(int index) {
        return listing().branchAt(index);
    }

    @SuppressWarnings("ReferenceEquality") // The explorer keeps the very objects for as long as they are unchanged.
    private Listing listing() {
        Explorer explorer = workspace.explorer();
        if (listing != null && problem == explorer.problem() && isFigureOf(listing, explorer)) {
            return listing;
        }
        if (listing != null) {
            listing.abandon();
        }
        problem = explorer.problem();
        listing = new Listing(explorer.solution());
        key++;
        return listing;
    }

    private static boolean isFigureOf(Listing listing, Explorer explorer) {
        Figure now = explorer.figure();
        Figure then = listing.figureOn(explorer.branch());
        if (now == null || then == null) {
            return now == null && then == null;
        }
        return now.distanceTo(then) <= Tolerance.SAME * now.size();
    }
}
