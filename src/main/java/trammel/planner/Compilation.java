package trammel.planner;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.model.Verdict;
import trammel.tree.Machine;
import trammel.tree.Repair;

/**
 * Compiles a problem and finds its first figure. The branch is read from the sketch itself wherever that is enough;
 * where the plan needs ranks or the sketch is unclear, it is read from the figure that the sketch continues into.
 */
final class Compilation {
    /** How often a search starts again from a shaken guide, where free values or a made-up sketch leave doubt. */
    private static final int SHAKES = 12;

    private static final int MOST_SHAKEN_VARIABLES = 2000;

    /** A figure that lies this near the sketch, as a share of its size, is the sketch's, however it was reached. */
    private static final double NEAR = 0.05;

    /** The attempt whose plan serves later edits, and what it gave. */
    record Result(Attempt attempt, Solution solution) {}

    private final Problem problem;
    private final Figure guide;
    /** NaN where the guide was made up. Leaving a branch that was made up is no news. */
    private final Figure sketch;

    private final double size;

    Compilation(Problem problem, Figure sketch) {
        this.problem = problem;
        this.guide = SketchFiller.fill(problem, sketch);
        this.sketch = SketchFiller.isOneSpot(sketch) ? blank(sketch.layout()) : sketch;
        this.size = Scales.guess(problem, guide);
        if (!(Math.max(size, Scales.reach(guide)) < Scales.LARGEST)) {
            throw new ProblemException(Place.NOWHERE, "its lengths or coordinates are too large to compute with");
        }
    }

    private static Figure blank(Layout layout) {
        double[] numbers = new double[layout.width()];
        Arrays.fill(numbers, Double.NaN);
        return new Figure(layout, numbers);
    }

    /** With {@code search}, a sketch whose branch has no figure gets the nearest other one. */
    Result run(boolean search) {
        Draft draft = fromTheSketch();
        Attempt direct = draft == null ? null : new Attempt(draft, size);
        if (draft != null && direct != null && direct.figure != null && isReadRight(draft)) {
            return frozen(direct, direct.figure);
        }
        boolean large = draft != null && draft.planner() == null;
        Attempt followed = draft != null && large && draft.propagated() ? null : settled(guide, true);
        if (followed != null && followed.figure != null) {
            return frozen(followed, followed.figure);
        }
        Attempt drawn = direct != null ? direct : complete(fresh(guide));
        if (drawn.figure != null && (!drawn.iterates() || isNear(drawn.figure))) {
            return frozen(drawn, drawn.figure);
        }
        if (isAFigure(guide)) {
            // On a singular figure, rounding can leave a step without its result.
            return frozen(drawn, guide);
        }
        return search
                ? search(drawn, followed, large)
                : new Result(drawn, drawn.unsolved("only the sketch's branch was tried"));
    }

    /** Null if the plan needs ranks, and the sketch is too rough to take them in. */
    private @Nullable Draft fromTheSketch() {
        Planner planner = new Planner(Reducer.reduce(problem, guide), guide);
        if (planner.propagate()) {
            return Draft.of(planner, true);
        }
        if (!problem.definitions().isEmpty() || !(Draft.isLarge(planner) || planner.guideHoldsInShape())) {
            return null;
        }
        planner.complete();
        return Draft.of(planner, false);
    }

    /** The sides of plain loci can be read from a sketch drawn with other dimensions; the roots of blocks cannot. */
    private static boolean isReadRight(Draft draft) {
        Planner planner = draft.planner();
        if (planner == null) {
            return true;
        }
        Steps steps = planner.steps();
        boolean plain = steps.measures.isEmpty() && !steps.readsDimensions();
        return plain ? !draft.propagated() || !steps.isUnclear() || planner.guideHoldsInShape() : planner.guideHolds();
    }

    private boolean isAFigure(Figure figure) {
        boolean steered = !problem.definitions().isEmpty()
                || problem.constraints().stream()
                        .anyMatch(each -> each.predicate().name().equals(Predicates.PICK));
        return !steered && Verdict.holds(problem, figure);
    }

    private Result frozen(Attempt attempt, Figure figure) {
        return new Result(attempt, attempt.solution(attempt.program.sketchBranch(), unmoved(figure), true, null, ""));
    }

    /**
     * Where curves touch, a point can lie visibly off its exact place and still satisfy every constraint. A sketch that
     * does so is a figure already, and stays as it is.
     */
    private Figure unmoved(Figure exact) {
        double moved = exact.distanceTo(guide) / exact.size();
        return moved > Tolerance.SAME && moved < Tolerance.SLIDES && isAFigure(guide) ? guide : exact;
    }

    private Planner fresh(Figure from) {
        Reduced system = Reducer.reduce(problem, from);
        if (!problem.definitions().isEmpty()) {
            WrittenSteps.stateMeanings(system, from);
        }
        return new Planner(system, from);
    }

    private Attempt complete(Planner planner) {
        boolean propagated = planner.propagate();
        if (!propagated) {
            planner.complete();
        }
        return new Attempt(Draft.of(planner, propagated), size);
    }

    /** Plans with a guide that has been brought to satisfy the constraints; null if it cannot be. */
    private @Nullable Attempt settled(Figure from, boolean continuously) {
        Planner planner = fresh(from);
        Tracker tracker = planner.tracker();
        double[] x = tracker.drawn();
        if (x.length == 0
                || !(continuously
                        ? tracker.newton().track(x, size)
                        : tracker.newton().solve(x, size))) {
            return null;
        }
        tracker.setDrawn(x);
        return complete(planner);
    }

    private boolean isSketched(String name) {
        Shape shape = problem.shape(name);
        int index = problem.layout().indexOf(name);
        return shape != null ? sketch.has(shape) : index < 0 || !Double.isNaN(sketch.number(index));
    }

    private boolean isNear(Figure figure) {
        return figure.distanceTo(sketch)
                <= NEAR * guide.size() * Math.sqrt(problem.shapes().size());
    }

    private Result search(Attempt drawn, @Nullable Attempt followed, boolean large) {
        if (drawn.figure != null) {
            return elsewhere(drawn, drawn);
        }
        if (drawn.isLoose() && !large) {
            Attempt nearby = settled(guide, false);
            if (nearby != null && nearby.figure != null) {
                return elsewhere(nearby, drawn);
            }
        }
        Attempt base = followed != null && drawn.isLoose() ? followed : drawn;
        Repair.Outcome outcome = nearest(base);
        if (outcome.branch() != null && outcome.figure() != null) {
            boolean sketched =
                    Flips.objects(base.program, outcome.branch()).stream().anyMatch(this::isSketched);
            String note = sketched ? Flips.describe(base.program, outcome.branch()) : "";
            base.machine.setSize(outcome.figure().size());
            return new Result(
                    base,
                    base.solution(outcome.branch(), outcome.figure(), !sketched, sketched ? base.failure : null, note));
        }
        boolean worthShaking = outcome.doubt() != null
                && !Repair.ROUNDING.equals(outcome.doubt())
                && problem.layout().width() <= MOST_SHAKEN_VARIABLES;
        for (int seed = 1; worthShaking && seed <= SHAKES; seed++) {
            Attempt other = settled(SketchFiller.shaken(guide, seed, 0.01 * seed * seed), false);
            if (other != null && other.figure != null) {
                return elsewhere(other, drawn);
            }
        }
        if (worthShaking && base.isLoose()) {
            // On a degenerate sketch the rank shows freedoms that are none. A general plan may prove that it fails.
            Attempt general = complete(fresh(SketchFiller.shaken(guide, 0, 0.02)));
            Repair.Outcome proof = general.figure == null && !general.isLoose() ? nearest(general) : null;
            if (proof != null && proof.figure() == null && proof.doubt() == null) {
                return new Result(general, general.unsolved(null));
            }
        }
        return new Result(base, base.unsolved(outcome.doubt()));
    }

    private Repair.Outcome nearest(Attempt attempt) {
        Machine machine = attempt.machine.copy();
        machine.setSize(Math.max(machine.size(), Scales.aboveRounding(guide)));
        if (machine.size() > attempt.machine.size() && machine.run(attempt.program.sketchBranch())) {
            // Another branch that rounding happens to spare would be a flip for no reason.
            return new Repair.Outcome(null, null, Repair.ROUNDING);
        }
        return Repair.nearest(machine, attempt.program.sketchBranch(), sketch);
    }

    /** A figure that iteration found after the sketch could not be followed. */
    private Result elsewhere(Attempt found, Attempt drawn) {
        Figure figure = Objects.requireNonNull(found.figure);
        if (!problem.shapes().stream().allMatch(sketch::has) && isNear(figure)) {
            return frozen(found, figure);
        }
        String note = "the sketch cannot be followed to these values without a jump; this figure was found near it";
        return new Result(found, found.solution(found.program.sketchBranch(), figure, false, drawn.failure, note));
    }
}
