package trammel.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Scales;
import trammel.planner.reduce.WholeSystem;
import trammel.proof.Certainty;
import trammel.proof.Doubt;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Repair;

/** The ways to a figure that does not continue the sketch, or to the proof that there is none. */
final class SearchStrategies {
    /** Where Newton's method ended, and the solution there if that is a figure. */
    record Iteration(Guide reached, @Nullable Solution solution) {}

    private SearchStrategies() {}

    /** Iterates from the sketch, with no regard for continuity. */
    static @Nullable Solution iterated(Compilation compilation) {
        Attempt drawn = compilation.drawn();
        if (drawn.figure != null && !compilation.isBlurredCollapse(drawn.figure)) {
            return found(compilation, drawn);
        }
        return drawn.isLoose() && drawn.planned.link() != null && !compilation.isWalked()
                ? iterate(compilation, compilation.guide(), compilation.filled).solution()
                : null;
    }

    /** Changes the fewest results of the sketch's branch, and then searches the cases that the tree lacks. */
    static @Nullable Solution nearestBranch(Compilation compilation) {
        Attempt drawn = compilation.drawn();
        return searchTree(
                compilation,
                compilation.followed != null && drawn.isLoose() ? compilation.followed : drawn,
                true,
                compilation.effort());
    }

    /** Iterates from other places, where free values or a made-up sketch have left a doubt. */
    static @Nullable Solution restarts(Compilation compilation) {
        return isHopeful(compilation) ? Restarts.run(compilation) : null;
    }

    /** Searches a plan that is made in general position and assumes nothing, so that no drawing has misled it. */
    static @Nullable Solution generalPlan(Compilation compilation) {
        // A tree that was too large to walk is no smaller in another plan.
        boolean vast = Objects.requireNonNull(compilation.fruitless).certainty().doubt() == Doubt.BUDGET;
        if (vast || !isHopeful(compilation) || compilation.drawn().planned.link() == null) {
            return null;
        }
        return searchTree(
                compilation,
                new Attempt(CasePlans.inGeneral(compilation.problem, compilation.filled, 0), compilation.size),
                false,
                compilation.effort());
    }

    /** Searches the numeric steps that were passed over as too large. */
    static @Nullable Solution wideRoots(Compilation compilation) {
        boolean passedOver =
                Objects.requireNonNull(compilation.fruitless).certainty().doubt() == Doubt.UNSEARCHABLE;
        return passedOver
                        && compilation.depth != Compilation.Depth.BRIEF
                        && !compilation.drawn().isLoose()
                ? searchTree(compilation, compilation.drawn(), true, Repair.Effort.LAST)
                : null;
    }

    /** Where only rounding keeps a figure from its check, any other that rounding spares would be a flip for no reason. */
    private static boolean isHopeful(Compilation compilation) {
        return Objects.requireNonNull(compilation.fruitless).certainty().doubt() != Doubt.ROUNDING;
    }

    /** With {@code ofSketch}, the attempt's own branch is the one that the sketch shows. */
    private static @Nullable Solution searchTree(
            Compilation compilation, Attempt base, boolean ofSketch, Repair.Effort effort) {
        Machine machine = base.machine.copy();
        machine.setSize(Math.max(machine.size(), Scales.aboveRounding(compilation.filled)));
        Repair.Outcome outcome = machine.size() > base.machine.size() && machine.run(base.program.sketchBranch())
                ? new Repair.Outcome(null, null, Repair.ROUNDING)
                : Repair.nearest(machine, base.program.sketchBranch(), compilation.sketch, effort);
        Branch branch = outcome.branch();
        Figure figure = outcome.figure();
        if (figure != null && base.iterates() && compilation.isBlurredCollapse(figure)) {
            compilation.fruitless = base.unsolved(
                    Certainty.unproved(Doubt.ROOTS, "the only figure found has a part of next to no size"));
            return null;
        }
        if (branch != null && figure != null) {
            base.machine.setSize(figure.size());
            return ofSketch ? flipped(compilation, base, branch, figure) : replanned(compilation, figure);
        }
        Cases.Found others = Cases.search(base.unsolved(outcome.certainty()), machine.gaps(), Cases.Effort.QUICK);
        Solution nearest = others.figures().stream()
                .min(Comparator.comparingDouble(compilation.sketch::distanceTo))
                .map(other -> replanned(compilation, other))
                .orElse(null);
        Solution none = base.unsolved(outcome.certainty().and(others.certainty()));
        compilation.fruitless = ofSketch ? none : compilation.fruitless;
        return nearest != null
                ? nearest
                : others.figures().isEmpty() && none.certainty().isProved() ? none : null;
    }

    /** Changing the result of a step for something that was not drawn leaves no branch that the user meant. */
    private static Solution flipped(Compilation compilation, Attempt base, Branch branch, Figure figure) {
        boolean sketched = Flips.objects(base.program, branch).stream().anyMatch(compilation::isSketched)
                || (base.iterates()
                        && compilation.problem.shapes().stream().anyMatch(compilation.sketch::has)
                        && !continues(compilation, figure));
        return sketched
                ? base.elsewhere(branch, figure, base.failure, Flips.describe(base.program, branch))
                : base.frozen(branch, figure);
    }

    record Descent(Guide guide, boolean converged) {}

    static Descent newton(Guide start, double size) {
        WholeSystem whole = new WholeSystem(start);
        double[] x = whole.valuesIn(start);
        boolean converged = x.length > 0 && whole.newton(whole.workspace()).solve(x, size);
        return new Descent(whole.guideAt(x), converged);
    }

    static Iteration iterate(Compilation compilation, Guide start, Figure from) {
        Descent descent = newton(start, compilation.size);
        Guide reached = descent.guide();
        boolean converged = descent.converged() && !compilation.isBlurredCollapse(reached.figure());
        if (converged && reached.hasPositiveLengths()) {
            Attempt attempt = compilation.plan(reached, from);
            return new Iteration(reached, attempt.figure == null ? null : found(compilation, attempt));
        }
        // Its senses may no longer be those of the start, so it is reduced anew.
        return new Iteration(
                reached,
                converged && compilation.isAFigure(reached.figure()) ? replanned(compilation, reached.figure()) : null);
    }

    /** A figure from another plan is given in a plan of its own, in which it is the sketch. */
    private static @Nullable Solution replanned(Compilation compilation, Figure figure) {
        Solution own = Solver.compileAt(compilation.problem, figure);
        return own.isSolved() ? marked(compilation, own) : null;
    }

    private static Solution found(Compilation compilation, Attempt attempt) {
        return marked(
                compilation, attempt.frozen(attempt.program.sketchBranch(), Objects.requireNonNull(attempt.figure)));
    }

    private static Solution marked(Compilation compilation, Solution found) {
        return continues(compilation, Objects.requireNonNull(found.figure()))
                ? found
                : found.marked(
                        false,
                        compilation.drawn().failure,
                        "the sketch cannot be followed to these values without a jump; this figure was found near it");
    }

    /** Of a sketch that is drawn only in part: whether it leads to a figure once the rest is taken from that figure. */
    private static boolean continues(Compilation compilation, Figure figure) {
        double[] numbers = compilation.sketch.numbers();
        int objects = figure.layout().numbersOffset();
        if (IntStream.range(0, numbers.length).noneMatch(i -> Double.isNaN(numbers[i]))) {
            return false;
        }
        boolean drawn = IntStream.range(0, objects).anyMatch(i -> !Double.isNaN(numbers[i]))
                || compilation.problem.unknowns().stream().anyMatch(unknown -> !Double.isNaN(unknown.drawn()));
        Arrays.setAll(numbers, i -> Double.isNaN(numbers[i]) ? figure.number(i) : numbers[i]);
        Figure reached = drawn
                ? Solver.compileFrozen(compilation.problem, new Figure(figure.layout(), numbers))
                        .solution()
                        .figure()
                : figure;
        return reached != null && reached.distanceTo(figure) <= Tolerance.AGREES * figure.size();
    }
}
