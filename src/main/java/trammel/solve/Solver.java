package trammel.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.TooTangled;
import trammel.follow.Knobs;
import trammel.follow.LeastMoveFollower;
import trammel.follow.RootFollower;
import trammel.model.Dimension;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.planner.Planned;
import trammel.planner.reduce.Guide;
import trammel.proof.Certainty;
import trammel.solve.Compilation.Depth;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Slice;

/** A compiled problem: its plan, its first solution, and the means to solve it again. Safe to share between threads. */
public final class Solver {
    /** A larger figure has no slices, since one for each of its dimensions could fill the memory. */
    private static final int WIDEST_SLICED = 2000;

    private final Problem problem;

    private final Solution solution;
    private final Figure anchor;
    private final ShapeKeeper keeper;
    private final boolean hasContacts;

    /** Null if the plan has neither free values nor numeric steps, or is large. */
    private final @Nullable LeastMoveFollower wholeFigure;

    private final boolean iterates;

    /** By dimension, the part of the program that it feeds, once it has been edited. */
    private final Map<String, Slice> slices = new ConcurrentHashMap<>();

    /** The dimensions for which that part is not all that an edit needs. */
    private final Set<String> unsliced = ConcurrentHashMap.newKeySet();

    /** Spares an edit the cost of a new machine, unless another thread is using this one. */
    private final AtomicReference<@Nullable Machine> idle = new AtomicReference<>();

    private Solver(Problem problem, Figure sketch, Depth depth) {
        Solution found = run(problem, sketch, depth);
        found = depth.isBrief() ? found : new ShapeKeeper(problem, sketch).kept(found);
        Solution own = found.witnessed();
        // A plan that was made away from the figure may have taken too many freedoms, or too few.
        this.solution =
                own.plan().freeValues().size() == found.plan().freeValues().size()
                        ? found
                        : own.marked(found.frozen(), found.failure(), found.note());
        this.problem = problem;
        Planned.Link link = solution.planned().link();
        this.wholeFigure =
                link == null || link.measures().isEmpty() ? null : new LeastMoveFollower(link, solution.program());
        this.iterates = !solution.plan().numericSteps().isEmpty();
        this.anchor = solution.figure() != null && solution.frozen() ? solution.figure() : sketch;
        this.keeper = new ShapeKeeper(problem, anchor);
        this.hasContacts = keeper.hasContacts();
    }

    /**
     * Compiles a problem, and solves it on the sketch's branch or else on the nearest.
     *
     * @throws ProblemException if a statement turns out not to fit the plan, or the problem is too large to plan
     */
    public static Solver compile(Problem problem) {
        return new Solver(problem, problem.sketch(), Depth.WITH_SHORTCUTS);
    }

    /** Compiles with another figure of the same layout in place of the sketch. */
    public static Solver compile(Problem problem, Figure sketch) {
        return new Solver(problem, withDimensions(problem, sketch), Depth.WITH_SHORTCUTS);
    }

    /** The same, with a plan that takes no shortcut. */
    public static Solver compileInFull(Problem problem, Figure sketch) {
        return new Solver(problem, withDimensions(problem, sketch), Depth.FULL);
    }

    /** As {@link #compile(Problem, Figure)}, but looks no further than that figure's branch. */
    public static Solver compileFrozen(Problem problem, Figure sketch) {
        return new Solver(problem, withDimensions(problem, sketch), Depth.NOT_AT_ALL);
    }

    /** As {@link #compile(Problem)}, but gives up sooner where only iteration could find a figure. */
    public static Solver compileBriefly(Problem problem) {
        return new Solver(problem, problem.sketch(), Depth.BRIEF);
    }

    /** Sooner still: it searches one tree, and does not start again from elsewhere. */
    public static Solver compileForProof(Problem problem) {
        return new Solver(problem, problem.sketch(), Depth.OWN_TREE);
    }

    /** A checked figure that Newton's method reaches from a start, with no plan; null if it reaches none. */
    public static @Nullable Figure iterate(Problem problem, Figure start) {
        Compilation compilation = new Compilation(problem, withDimensions(problem, start), Depth.NOT_AT_ALL);
        try {
            Guide reached = SearchStrategies.newton(compilation.guide(), compilation.size)
                    .guide();
            Figure figure = reached.figure();
            return compilation.isAFigure(figure) && !compilation.isBlurredCollapse(figure) ? figure : null;
        } catch (TooTangled tangle) {
            return null;
        }
    }

    /** Plans with a figure of the problem as its guide. */
    static Solution compileAt(Problem problem, Figure figure) {
        return run(problem, withDimensions(problem, figure), Depth.NOT_AT_ALL);
    }

    private static Solution run(Problem problem, Figure sketch, Depth depth) {
        try {
            return new Compilation(problem, sketch, depth).run();
        } catch (TooTangled tangle) {
            throw new ProblemException(
                    Place.NOWHERE,
                    "too large to plan: thousands of its points move together, or can only be found together;"
                            + " add constraints that let each follow from those before it");
        }
    }

    static Figure withDimensions(Problem problem, Figure sketch) {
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
        Solution sliced = values.size() == 1 ? bySlice(values) : null;
        if (sliced != null) {
            return hasContacts ? keeper.withContacts(sliced) : sliced;
        }
        values.keySet().forEach(problem::requireNoMeasure);
        double[] dimensions = problem.dimensions().values(values);
        boolean fits = solution.frozen() && keepsStructure(dimensions);
        Solution quick = fits ? rerun(values, dimensions) : null;
        if (quick != null) {
            return keeper.kept(quick);
        }
        // Either the branch has no figure, or the plan rested on a special value that has now changed.
        Problem edited = problem.withValues(values);
        Function<Figure, Solution> compile = start ->
                new Solver(edited, withDimensions(edited, start), search ? Depth.FULL : Depth.NOT_AT_ALL).solution;
        Solution anew = fits ? Replanning.after(solution, dimensions, anchor, compile) : compile.apply(anchor);
        boolean leftTheBranch =
                !anew.frozen() && (anew.isSolved() || solution.plan().isShortcut());
        return !search && fits && leftTheBranch ? solution.failedAt(dimensions) : anew;
    }

    private @Nullable Solution bySlice(Map<String, Double> values) {
        Map.Entry<String, Double> edit = values.entrySet().iterator().next();
        Slice slice = slices.get(edit.getKey());
        if (slice == null
                && !unsliced.contains(edit.getKey())
                && problem.dimensions().indexOf(edit.getKey()) >= 0) {
            slice = slices.computeIfAbsent(edit.getKey(), this::slice);
        }
        double value = edit.getValue();
        Figure figure = slice == null || value == 0 || !Double.isFinite(value) ? null : slice.at(value);
        return figure == null ? null : solved(figure, () -> machineFor(figure));
    }

    private @Nullable Slice slice(String dimension) {
        boolean plain = solution.frozen()
                && !problem.setting().isMeasured()
                && wholeFigure == null
                && !iterates
                && problem.layout().width() <= WIDEST_SLICED
                && Stream.concat(
                                solution.planned().zeros().stream(),
                                problem.dimensions().list().stream().map(Dimension::expression))
                        .noneMatch(each -> each.names().contains(dimension));
        Machine machine = solution.machine();
        if (plain && machine.solve(solution.branch()) != null) {
            return new Slice(machine, solution.branch(), solution.program().slotOf(dimension));
        }
        unsliced.add(dimension);
        return null;
    }

    private Machine machineFor(Figure figure) {
        Machine machine = solution.machine();
        int first = problem.layout().numbersOffset();
        machine.setDimensions(Arrays.copyOfRange(
                figure.numbers(), first, first + problem.dimensions().size()));
        machine.setSize(figure.size());
        return machine;
    }

    /** A distance of zero merges points and lines, so the plan holds only while the same ones are zero. */
    private boolean keepsStructure(double[] dimensions) {
        for (Expr zero : solution.planned().zeros()) {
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

    private @Nullable Solution rerun(Map<String, Double> values, double[] dimensions) {
        if (wholeFigure != null) {
            Machine own = solution.machine();
            own.setDimensions(dimensions);
            Figure figure = wholeFigure.follow(own, dimensions);
            if (figure != null || !iterates || solution.plan().isLoose()) {
                return solved(figure, own::copy);
            }
        }
        if (iterates) {
            // The whole figure may be singular where its blocks are not. A range follows those, and an edit must reach
            // as far.
            List<String> names = List.copyOf(values.keySet());
            RootFollower roots = new RootFollower(
                    solution.machine(), solution.branch(), new Knobs(solution.program(), names, Map.of()), () -> {});
            Figure figure = roots.moveTo(names.stream()
                    .mapToDouble(name -> Objects.requireNonNull(values.get(name)))
                    .toArray());
            return solved(figure, roots.machine::copy, roots.branch());
        }
        Machine machine = idle.getAndSet(null);
        machine = machine != null ? machine : solution.machine();
        machine.setDimensions(dimensions);
        Figure figure = machine.solve(solution.branch());
        idle.lazySet(machine);
        return figure == null ? null : solved(figure, () -> machineFor(figure));
    }

    private @Nullable Solution solved(@Nullable Figure figure, Supplier<Machine> machines) {
        return solved(figure, machines, solution.branch());
    }

    private @Nullable Solution solved(@Nullable Figure figure, Supplier<Machine> machines, Branch branch) {
        return figure == null
                ? null
                : new Solution(
                        machines,
                        solution.planned(),
                        solution.program(),
                        branch,
                        figure,
                        true,
                        null,
                        Certainty.PROVED,
                        "");
    }
}
