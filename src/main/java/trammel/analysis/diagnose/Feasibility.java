package trammel.analysis.diagnose;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.plan.Plan;
import trammel.planner.reduce.Scales;
import trammel.planner.reduce.Stated;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Machine;
import trammel.tree.Walk;

/** Tells whether some constraints of a problem can hold together, within a budget for all the questions asked. */
final class Feasibility {
    enum Verdict {
        HOLDS,
        /** Proved: the linear equations disagree, bars cannot reach, or the whole tree has no figure. */
        CANNOT_HOLD,
        /** No figure was found with the free values as drawn, nor by iterating from shaken sketches. */
        NOT_FOUND,
        /** The search was cut short. */
        UNKNOWN
    }

    /** Counted in constraints iterated on: between one and two seconds. */
    private static final long BUDGET = 70_000;

    /** What compiling a constraint costs, and what a question costs beside its constraints. */
    private static final int COMPILED = 3, OVERHEAD = 10;

    /** What a constraint costs more if no figure is found, and what a question does if it is cut short. */
    private static final int ITERATED = 12;

    private static final long CUT_SHORT = BUDGET / 12;
    private static final long WALK_BUDGET = 400_000;

    /** Searching a larger numeric step for all its roots takes too long for one question among hundreds. */
    private static final int MOST_SEARCHED_UNKNOWNS = 4;

    private static final int MOST_DIMENSIONS_TRIED = 2;
    private static final int FEW_SHAKES = 3;
    private static final int MANY_SHAKES = 24;

    private final Subproblems subproblems;
    private final Witnesses witnesses;
    private final Plan order;
    private long left;
    private long reserve;

    Feasibility(Problem whole, Plan order) {
        this.subproblems = new Subproblems(whole);
        this.witnesses = new Witnesses(whole);
        this.order = order;
        this.left = BUDGET + 4L * COMPILED * whole.constraints().size();
    }

    boolean isSpent() {
        return left - witnesses.work <= reserve;
    }

    /** Keeps a share of the budget back for later, or lets it be overdrawn if that is negative. */
    void reserve(double share) {
        reserve = (long) (share * BUDGET);
    }

    /** Whether each of so many constraints can be left out in turn, with a good part of the budget to spare. */
    boolean affordsEachOf(int count) {
        return 4L * count * count < BUDGET;
    }

    /** Whether a figure has been found without each one of some constraints. */
    boolean needsEach(List<Constraint> set) {
        return set.size() == 1
                || set.stream().allMatch(each -> witnesses.cover(Constraints.without(set, List.of(each))));
    }

    Problem problemOf(List<Constraint> constraints) {
        return subproblems.of(constraints);
    }

    /**
     * Whether some constraints can hold.
     *
     * @param byProof whether a plan is searched where iteration finds no figure; otherwise that counts as {@link Verdict#NOT_FOUND}
     */
    Verdict of(List<Constraint> constraints, boolean byProof) {
        if (witnesses.cover(constraints)) {
            return Verdict.HOLDS;
        }
        Problem problem = subproblems.of(constraints);
        boolean iterable = problem.definitions().isEmpty() && !problem.hasPicks();
        left -= OVERHEAD;
        if (iterable && witnesses.find(problem, byProof ? 0 : FEW_SHAKES)) {
            return Verdict.HOLDS;
        }
        left -= constraints.size();
        if (isRefuted(problem)) {
            return Verdict.CANNOT_HOLD;
        }
        if (iterable && !byProof) {
            return Verdict.NOT_FOUND;
        }
        Solution solution = solve(problem, Solver::compileForProof);
        return solution == null ? Verdict.UNKNOWN : remember(solution) ? Verdict.HOLDS : of(solution);
    }

    private boolean remember(Solution solution) {
        Figure figure = solution.figure();
        if (figure != null) {
            witnesses.add(solution.problem(), figure, true);
        }
        return figure != null;
    }

    /** Whether linear equations, angles or the reach of bars show that a problem has no figure, whatever its free values. */
    boolean isRefuted(Problem problem) {
        return Contradictions.linear(problem, order) != null || Refutation.exists(problem);
    }

    /** Whether the rest of a problem gives one of its last dimensions the same other value on every figure. */
    boolean settlesAnotherValue(Problem problem) {
        return Constraints.reversed(problem.constraints()).stream()
                .filter(each -> each.numbers().size() == 1
                        && !each.predicate().name().equals(Predicates.EQUATION)
                        && !Double.isNaN(Stated.value(problem, each.number())))
                .limit(MOST_DIMENSIONS_TRIED)
                .anyMatch(each -> settlesAnotherValue(problem, each));
    }

    private boolean settlesAnotherValue(Problem problem, Constraint dimension) {
        List<Constraint> rest = Constraints.without(problem.constraints(), List.of(dimension));
        Solution relaxed = solve(problem.withConstraints(rest));
        Figure figure = relaxed == null ? null : relaxed.figure();
        if (relaxed == null || figure == null || trammel.model.Verdict.nearlyHolds(dimension, figure)) {
            return false;
        }
        Constraint measured = dimension.withNumber(dimension.measureOn(figure));
        Deletion deletion = new Deletion(
                relaxed.witnessed(),
                problem.withConstraints(Constraints.joined(rest, List.of(measured))),
                List.of(),
                List.of(measured));
        return deletion.isConclusive() && deletion.needed().isEmpty();
    }

    /** Whether there is a figure; where the solver gave up, it is started again from many other sketches. */
    boolean holdsAfterAll(Solution solution) {
        return remember(solution)
                || (solution.status() == Solution.Status.GAVE_UP && witnesses.find(solution.problem(), MANY_SHAKES));
    }

    static Verdict of(Solution solution) {
        if (solution.status() != Solution.Status.GAVE_UP) {
            return solution.isSolved() ? Verdict.HOLDS : Verdict.CANNOT_HOLD;
        }
        if (isHard(solution)) {
            return Verdict.NOT_FOUND;
        }
        // Far from the origin a tiny figure fails its checks by rounding alone, which says nothing against it.
        Machine machine = solution.machine();
        double least = Scales.aboveRounding(solution.problem().sketch());
        if (least > machine.size()) {
            machine.setSize(least);
        }
        Walk walk = new Walk(machine, false).within(WALK_BUDGET);
        return walk.next() || walk.gaveUp() ? Verdict.UNKNOWN : Verdict.NOT_FOUND;
    }

    static boolean isHard(Solution solution) {
        return solution.plan().numericSteps().stream()
                .anyMatch(step -> step.names().size() > MOST_SEARCHED_UNKNOWNS);
    }

    /** The solution on any branch. Null if the budget is spent, or a pick does not fit the plan of so few constraints. */
    @Nullable
    Solution solve(Problem problem) {
        return solve(problem, Solver::compileBriefly);
    }

    private @Nullable Solution solve(Problem problem, Function<Problem, Solver> compile) {
        Solution solution = charged(problem, () -> compile.apply(problem));
        if (solution != null && !solution.isSolved()) {
            Verdict verdict = of(solution);
            left -= verdict == Verdict.UNKNOWN || isHard(solution) ? CUT_SHORT : 0;
            left -= verdict == Verdict.NOT_FOUND
                    ? (long) ITERATED * problem.constraints().size()
                    : 0;
        }
        return solution;
    }

    /** The same, on the branch of a guide only. */
    @Nullable
    Solution solveFrozen(Problem problem, Figure guide) {
        return charged(problem, () -> Solver.compileFrozen(problem, guide));
    }

    private @Nullable Solution charged(Problem problem, Supplier<Solver> compile) {
        if (isSpent()) {
            return null;
        }
        Interruption.check();
        left -= OVERHEAD
                + (long) COMPILED
                        * (problem.constraints().size() + problem.definitions().size());
        try {
            return compile.get().solution();
        } catch (ProblemException e) {
            return null;
        }
    }
}
