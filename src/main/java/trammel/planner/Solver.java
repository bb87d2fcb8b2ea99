package trammel.planner;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.TooTangled;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.tree.Branch;
import trammel.tree.Machine;

/** A compiled problem: its plan, its first solution, and the means to solve it again. Safe to share between threads. */
public final class Solver {
    private final Problem problem;
    private final Attempt attempt;
    private final Solution solution;
    private final Figure anchor;

    /** Spares an edit the cost of a new machine, unless another thread is using this one. */
    private final AtomicReference<@Nullable Machine> idle = new AtomicReference<>();

    private Solver(Problem problem, Figure sketch, boolean search) {
        Compilation.Result result;
        try {
            result = new Compilation(problem, sketch).run(search);
        } catch (TooTangled tangle) {
            throw new ProblemException(
                    Place.NOWHERE,
                    "too large to plan: thousands of its points move together, or can only be found together;"
                            + " add constraints that let each follow from those before it");
        }
        this.problem = problem;
        this.attempt = result.attempt();
        this.solution = result.solution();
        this.anchor = solution.figure() != null && solution.frozen() ? solution.figure() : sketch;
    }

    /**
     * Compiles a problem, and solves it on the sketch's branch or else on the nearest.
     *
     * @throws ProblemException if a statement turns out not to fit the plan, or the problem is too large to plan
     */
    public static Solver compile(Problem problem) {
        return new Solver(problem, problem.sketch(), true);
    }

    /** Compiles with another figure of the same layout in place of the sketch. */
    public static Solver compile(Problem problem, Figure sketch) {
        return new Solver(problem, withDimensions(problem, sketch), true);
    }

    /** As {@link #compile(Problem, Figure)}, but looks no further than that figure's branch. */
    public static Solver compileFrozen(Problem problem, Figure sketch) {
        return new Solver(problem, withDimensions(problem, sketch), false);
    }

    private static Figure withDimensions(Problem problem, Figure sketch) {
        double[] numbers = sketch.numbers();
        double[] values = problem.dimensions().values();
        System.arraycopy(values, 0, numbers, problem.layout().numbersOffset(), values.length);
        return new Figure(problem.layout(), numbers);
    }

    public Problem problem() {
        return problem;
    }

    /** The solution for the problem's own dimensions. */
    public Solution solution() {
        return solution;
    }

    /**
     * Solves with some dimensions set: on the sketch's branch, or else on the nearest.
     *
     * @throws IllegalArgumentException if a name is not a dimension, or a value is not finite
     */
    public Solution solve(Map<String, Double> values) {
        return solve(values, true);
    }

    /** As {@link #solve(Map)}, but looks no further than the sketch's branch. */
    public Solution solveFrozen(Map<String, Double> values) {
        return solve(values, false);
    }

    private Solution solve(Map<String, Double> values, boolean search) {
        if (values.isEmpty() && (search || solution.frozen())) {
            return solution;
        }
        double[] dimensions = problem.dimensions().values(values);
        Solution quick = solution.frozen() && keepsStructure(dimensions) ? rerun(dimensions) : null;
        if (quick != null) {
            return quick;
        }
        // Either the branch has no figure, or the plan rested on a special value that has now changed.
        Problem edited = problem.withValues(values);
        return new Solver(edited, withDimensions(edited, anchor), search).solution;
    }

    /** A distance of zero merges points and lines, so the plan holds only while the same ones are zero. */
    private boolean keepsStructure(double[] dimensions) {
        for (Expr zero : attempt.zeros) {
            if (zero.evaluate(name -> dimensions[problem.dimensions().indexOf(name)]) != 0) {
                return false;
            }
        }
        int first = problem.layout().numbersOffset();
        for (int i = 0; i < dimensions.length; i++) {
            if (dimensions[i] == 0 && anchor.number(first + i) != 0) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Solution rerun(double[] dimensions) {
        Branch branch = solution.branch();
        if (attempt.follower != null) {
            Machine own = attempt.machine.copy();
            own.setDimensions(dimensions);
            Figure figure = attempt.follower.follow(own, dimensions);
            return figure == null ? null : solved(figure, own::copy);
        }
        Machine machine = idle.getAndSet(null);
        machine = machine != null ? machine : attempt.machine.copy();
        machine.setDimensions(dimensions);
        Figure figure = machine.solve(branch);
        idle.lazySet(machine);
        return figure == null
                ? null
                : solved(figure, () -> {
                    Machine own = attempt.machine.copy();
                    own.setDimensions(dimensions);
                    own.setSize(figure.size());
                    return own;
                });
    }

    private Solution solved(Figure figure, Supplier<Machine> machines) {
        return new Solution(
                Solution.Status.SOLVED, machines, attempt.program, solution.branch(), figure, true, null, "");
    }
}
