package trammel.solve;

import org.jspecify.annotations.Nullable;
import trammel.follow.LeastMoveFollower;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.WholeSystem;

/** The ways to the figure that continues the sketch. */
final class FrozenStrategies {
    private FrozenStrategies() {}

    /** Reads the branch from the sketch itself, where its sides are clear. */
    static @Nullable Solution asDrawn(Compilation compilation) {
        Attempt direct = compilation.direct();
        return direct != null && direct.planned.sidesAreClear() ? frozen(compilation, direct) : null;
    }

    /** Carries the sketch continuously to a figure, and plans with that as the guide. */
    static @Nullable Solution followed(Compilation compilation) {
        Guide reached = compilation.isLargeAndPlain() || compilation.isWalked()
                ? null
                : LeastMoveFollower.follow(compilation.guide(), compilation.size);
        if (reached != null && !compilation.isAllDrawn() && compilation.isBlurredCollapse(reached.figure())) {
            return null;
        }
        compilation.followed = reached == null ? null : compilation.plan(reached, compilation.filled);
        return compilation.followed == null ? null : frozen(compilation, compilation.followed);
    }

    /** Keeps the sides that were drawn. They name one figure only if no step iterates: a root has no side. */
    static @Nullable Solution sameSides(Compilation compilation) {
        Attempt drawn = compilation.drawn();
        Attempt read = drawn;
        if (!drawn.iterates() && drawn.planned.sidesAreStale()) {
            Guide own = new WholeSystem(compilation.guide()).withOwnDimensions();
            read = own == null ? null : compilation.plan(own, compilation.filled);
        }
        Solution solution = read == null || read.iterates() ? null : frozen(compilation, read);
        // On a singular figure, rounding can leave a step without its result.
        return solution == null && compilation.isAFigure(compilation.filled)
                ? drawn.frozen(drawn.program.sketchBranch(), compilation.filled)
                : solution;
    }

    /**
     * Where curves touch, a point can lie visibly off its exact place and still satisfy every constraint. A sketch that
     * does so is a figure already, and stays as it is.
     */
    private static @Nullable Solution frozen(Compilation compilation, Attempt attempt) {
        Figure exact = attempt.figure;
        if (exact == null) {
            return null;
        }
        double moved = exact.distanceTo(compilation.filled) / exact.size();
        boolean stays = moved > Tolerance.SAME && moved < Tolerance.SLIDES && compilation.isAFigure(compilation.filled);
        return attempt.frozen(attempt.program.sketchBranch(), stays ? compilation.filled : exact);
    }
}
