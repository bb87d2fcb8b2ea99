package trammel.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.model.Verdict;
import trammel.planner.Planned;
import trammel.planner.Planner;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.Scales;
import trammel.planner.reduce.SketchFiller;
import trammel.proof.Certainty;
import trammel.proof.Doubt;
import trammel.tree.Repair;

/** A problem on its way to a first answer: its sketch, and the plans that the strategies share, each made at most once. */
final class Compilation {
    /** How far to look if the sketch's branch has no figure. */
    enum Depth {
        NOT_AT_ALL,
        /** With few restarts, for one question among hundreds. */
        BRIEF,
        /** As far as the tree of the sketch's plan, since only a proof that it has no figure is wanted. */
        OWN_TREE,
        FULL,
        /** As far, but first tries a plan with shortcuts for the sketch's branch. */
        WITH_SHORTCUTS;

        boolean isBrief() {
            return this == BRIEF || this == OWN_TREE;
        }
    }

    static final Certainty ONE_BRANCH = Certainty.unproved(Doubt.CUT_SHORT, "only the sketch's branch was tried");

    final Problem problem;
    final Depth depth;

    /** The sketch, with a made-up place for whatever was not drawn. */
    final Figure filled;

    /** NaN where nothing was drawn. */
    final Figure sketch;

    final double size;
    private boolean shortcuts;
    private @Nullable Guide guide;
    private @Nullable Attempt drawn;

    /** The plan at the figure that continuation reached, if it reached one. */
    @Nullable
    Attempt followed;

    /** The last search that found nothing, with why that proves nothing. */
    @Nullable
    Solution fruitless;

    Compilation(Problem problem, Figure sketch, Depth depth) {
        this.depth = depth;
        this.problem = problem;
        this.filled = SketchFiller.fill(problem, sketch);
        this.sketch = SketchFiller.isOneSpot(sketch) ? blank(sketch.layout()) : sketch;
        this.size = Scales.guess(problem, filled);
        if (!Scales.isComputable(size, filled)) {
            throw new ProblemException(Place.NOWHERE, "its lengths or coordinates are too large to compute with");
        }
    }

    private static Figure blank(Layout layout) {
        double[] numbers = new double[layout.width()];
        Arrays.fill(numbers, Double.NaN);
        return new Figure(layout, numbers);
    }

    Solution run() {
        shortcuts =
                depth == Depth.WITH_SHORTCUTS && problem.definitions().isEmpty() && !problem.hasPicks() && isAllDrawn();
        Solution answer = first(Strategy.FROZEN);
        shortcuts = false;
        if (Stream.of(drawn, followed)
                .anyMatch(each -> each != null && each.planned.plan().isShortcut() && each.figure == null)) {
            return new Compilation(problem, sketch, Depth.FULL).run();
        }
        answer = answer == null && depth != Depth.NOT_AT_ALL
                ? first(depth == Depth.OWN_TREE ? Strategy.OWN_TREE : Strategy.ELSEWHERE)
                : answer;
        if (answer == null && fruitless == null) {
            return drawn().unsolved(ONE_BRANCH);
        }
        return answer != null ? answer : Objects.requireNonNull(fruitless);
    }

    private @Nullable Solution first(List<Strategy> strategies) {
        for (Strategy strategy : strategies) {
            Solution answer = strategy.apply(this);
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }

    /** The reduction of the sketch, with the sketch as its guide. */
    Guide guide() {
        if (guide == null) {
            guide = reduce(filled);
        }
        return guide;
    }

    Guide reduce(Figure from) {
        return Reducer.reduce(problem, from, Reducer.Mode.WITH_MEANINGS);
    }

    Attempt plan(Guide with, Figure from) {
        return new Attempt(
                new Planner(with, from, List.of()).withShortcuts(shortcuts).finish(), size);
    }

    /** The plan with the sketch itself as its guide. */
    Attempt drawn() {
        if (drawn == null) {
            drawn = plan(guide(), filled);
        }
        return drawn;
    }

    /** The same, if it needs no ranks or the sketch is exact enough to take them in; otherwise null. */
    @Nullable
    Attempt direct() {
        Planned planned = planDirectly();
        drawn = planned == null ? null : new Attempt(planned, size);
        return drawn;
    }

    private @Nullable Planned planDirectly() {
        boolean written = !problem.definitions().isEmpty();
        Guide plain = Reducer.reduce(problem, filled, Reducer.Mode.PLAIN);
        // The reduction of a large problem must be gone before its program is made, or the two would fill the memory.
        guide = written || Planner.isLarge(plain) ? null : plain;
        Planner planner = new Planner(plain, filled, List.of()).withShortcuts(shortcuts);
        return !planner.needsRanks() || (!written && (Planner.isLarge(plain) || plain.holdsInShape()))
                ? planner.finish()
                : null;
    }

    /** Whether single steps have made the plan of a problem that is too large to iterate on. */
    boolean isLargeAndPlain() {
        return drawn != null && drawn.planned.link() == null && drawn.planned.propagated();
    }

    /** Whether it is a network of which nothing was drawn, and whose closed steps a walk decides far sooner than iteration could. */
    boolean isWalked() {
        return problem.setting().isFitted()
                && problem.shapes().stream().noneMatch(sketch::has)
                && problem.unknowns().isEmpty()
                && !drawn().iterates();
    }

    boolean isSketched(String name) {
        Shape shape = problem.shape(name);
        int index = problem.layout().indexOf(name);
        return shape != null ? sketch.has(shape) : index < 0 || !Double.isNaN(sketch.number(index));
    }

    /** Whether iteration has only blurred a collapse: of one segment or circle, or of the whole figure. */
    boolean isBlurredCollapse(Figure figure) {
        return figure.size() < Tolerance.NEAR_MISS * size || Verdict.isNearlyCollapsed(problem, figure);
    }

    boolean isAllDrawn() {
        return problem.shapes().stream().allMatch(sketch::has);
    }

    /** Whether a figure satisfies the constraints, with no written step, pick or fit to ask more of it. */
    boolean isAFigure(Figure figure) {
        return problem.definitions().isEmpty()
                && !problem.hasPicks()
                && !problem.setting().isMeasured()
                && Verdict.holds(problem, figure);
    }

    Repair.Effort effort() {
        return depth.isBrief() ? Repair.Effort.BRIEF : Repair.Effort.USUAL;
    }
}
