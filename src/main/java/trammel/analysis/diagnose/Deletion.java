package trammel.analysis.diagnose;


import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.plan.Multifunction;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Walk;

/** Compiles a solved problem without some constraints, and looks among its figures for one that breaks them. */
final class Deletion {
    /** The other branches tried cost at most about this many steps of the plan, or else {@link #FEWEST_RUNS} runs. */
    private static final int STEP_BUDGET = 20_000;

    private static final int FEWEST_RUNS = 8;
    private static final int MOST_RUNS = 256;

    /** A plan with no more choices than this has all its branches tried. */
    private static final int FEW_CHOICES = 5;

    /** A search for all roots of a numeric step can take seconds, so it is only started this often from elsewhere. */
    private static final int RESTARTS = 8;

    private final List<Constraint> proposed;
    private final List<Constraint> deleted;
    private final IdentityHashMap<Constraint, List<Condition>> conditions = new IdentityHashMap<>();
    private final List<Constraint> needed = new ArrayList<>();
    private final boolean conclusive;

    /** Deletes those already {@code confirmed} and, on trial, those {@code proposed}, of which the first is the likeliest. */
    Deletion(Solution solved, Problem problem, List<Constraint> confirmed, List<Constraint> proposed) {
        this.proposed = proposed;
        this.deleted = Constraints.joined(confirmed, proposed);
        deleted.forEach(constraint -> conditions.put(constraint, constraint.conditions()));
        Figure figure = Objects.requireNonNull(solved.figure());
        Solution reduced = solve(problem.withConstraints(Constraints.without(problem.constraints(), deleted)), figure);
        Figure found = reduced == null ? null : reduced.figure();
        boolean same = found != null && found.distanceTo(figure) <= 10 * Tolerance.SAME * figure.size();
        boolean noFreer = reduced != null && same && freedoms(reduced) == freedoms(solved);
        if (reduced != null && noFreer && iterated(reduced) > iterated(solved)) {
            // Only a search for all roots could clear a constraint without which the plan must iterate.
            proposed.stream().filter(each -> iterates(reduced.program(), each)).forEach(needed::add);
        }
        conclusive = noFreer && needed.isEmpty();
        if (reduced != null && conclusive) {
            tryOtherBranches(reduced);
            return;
        }
        if (reduced != null && same && !noFreer) {
            Figure moved = new Nudges(reduced).generic(runs(reduced));
            proposed.stream().filter(each -> !holds(each, moved)).forEach(needed::add);
        }
        if (needed.isEmpty()) {
            needed.add(proposed.get(proposed.size() - 1));
        }
    }

    /** Whether the figure stays where it is, no freer, and the other branches could be tried. */
    boolean isConclusive() {
        return conclusive;
    }

    /** The proposed constraints that must stay. If it is conclusive, they rule out every other figure that was met. */
    List<Constraint> needed() {
        return needed;
    }

    static @Nullable Solution solve(Problem problem, Figure figure) {
        try {
            return Solver.compileFrozen(problem, figure).solution();
        } catch (ProblemException e) {
            // A pick no longer fits the plan, so the deletion is not harmless.
            return null;
        }
    }

    private static int freedoms(Solution solution) {
        return solution.plan().freeValues().size();
    }

    private static int iterated(Solution solution) {
        return solution.plan().numericSteps().stream()
                .mapToInt(step -> step.names().size())
                .sum();
    }

    private boolean iterates(Program program, Constraint constraint) {
        return cone(program, List.of(constraint)).stream()
                .anyMatch(stage -> program.degree(stage) == Multifunction.MANY);
    }

    private static int runs(Solution solution) {
        return Math.max(
                FEWEST_RUNS,
                Math.min(MOST_RUNS, STEP_BUDGET / (1 + solution.plan().steps().size())));
    }

    /** Changes the choices that the proposed constraints depend on: one at a time, then two, and so on. */
    private void tryOtherBranches(Solution reduced) {
        Program program = reduced.program();
        Machine machine = reduced.machine();
        int[] stages = program.choiceStages();
        BitSet cone = cone(program, proposed);
        List<Integer> choices = new ArrayList<>();
        List<Definition> numeric = new ArrayList<>();
        for (int choice = stages.length - 1; choice >= 0; choice--) {
            int stage = stages[choice];
            if (program.degree(stage) == Multifunction.MANY) {
                if (cone.get(stage) && !program.isPicked(stage)) {
                    numeric.add(program.plan().steps().get(program.stepOf(stage)));
                }
            } else if ((cone.get(stage) || stages.length <= FEW_CHOICES) && !program.isPicked(stage)) {
                choices.add(choice);
            }
        }
        Deque<Branch> branches = new ArrayDeque<>(List.of(reduced.branch()));
        Deque<Integer> firstOpen = new ArrayDeque<>(List.of(0));
        int left = runs(reduced);
        while (!branches.isEmpty()) {
            Branch from = branches.remove();
            for (int i = firstOpen.remove(); i < choices.size() && left > 0 && !isSettled(); i++, left--) {
                int choice = choices.get(i);
                Branch other = from.with(choice, (from.result(choice) + 1) % program.degree(stages[choice]));
                Figure figure = machine.solve(other);
                meet(figure == null && from.equals(reduced.branch()) ? completed(machine, other, choice) : figure);
                branches.add(other);
                firstOpen.add(i + 1);
            }
        }
        numeric.forEach(step -> tryOtherRoots(reduced, step));
    }

    /** A figure that keeps a branch up to one choice, where later ones must follow suit; or null. */
    private static @Nullable Figure completed(Machine machine, Branch branch, int lastChoice) {
        Program program = machine.program();
        boolean holds = machine.start(false);
        int stage = 1;
        for (int choice = 0; holds && choice <= lastChoice; stage++) {
            machine.open(stage);
            holds = machine.take(
                    stage, program.degree(stage) > 1 ? machine.merged(stage, branch.result(choice++)) : 0, false);
        }
        int last = stage - 1;
        while (last + 1 < program.stageCount() && program.degree(last + 1) != Multifunction.MANY) {
            last++;
        }
        boolean walkable = holds && stage <= last && last == program.stageCount() - 1;
        return walkable
                        && new Walk(machine, false, stage, last)
                                .within(2L * last)
                                .next()
                ? machine.checkedFigure()
                : null;
    }

    private void tryOtherRoots(Solution reduced, Definition step) {
        Equations equations = new Equations(step.arguments(), step.names());
        Random random = new Random(1);
        for (int start = 0; start < RESTARTS && !isSettled(); start++) {
            Machine machine = reduced.machine();
            for (int i = 0; i < step.names().size(); i++) {
                int slot = reduced.program().inputOf(step.names().get(i));
                double reach = equations.isAngle(i) ? 180 : machine.size();
                machine.setInput(slot, machine.value(slot) + reach * random.nextGaussian() / (1 + start % 3));
            }
            meet(machine.solve(reduced.branch()));
        }
    }

    private boolean isSettled() {
        return needed.size() == proposed.size();
    }

    private BitSet cone(Program program, List<Constraint> constraints) {
        Set<Integer> stages = new HashSet<>();
        for (Constraint constraint : constraints) {
            for (Condition condition : Objects.requireNonNull(conditions.get(constraint))) {
                condition.expr().forEachName(name -> {
                    if (program.slotOf(name) >= 0) {
                        Arrays.stream(program.dependence().ofSlot(program.slotOf(name)))
                                .forEach(stages::add);
                    }
                });
            }
        }
        return program.dependence()
                .closure(stages.stream().mapToInt(Integer::intValue).toArray());
    }

    private void meet(@Nullable Figure figure) {
        if (figure == null || !needed.stream().allMatch(each -> holds(each, figure))) {
            return;
        }
        for (int i = deleted.size() - 1; i >= 0; i--) {
            if (!holds(deleted.get(i), figure)) {
                needed.add(deleted.get(i));
                return;
            }
        }
    }

    private boolean holds(Constraint constraint, Figure figure) {
        double size = figure.size();
        for (Condition condition : Objects.requireNonNull(conditions.get(constraint))) {
            double value = figure.evaluate(condition.expr());
            double slack = 10 * Tolerance.HOLDS * Math.max(size, figure.evaluate(condition.magnitude()));
            boolean holds =
                    switch (condition.kind()) {
                        case LENGTH -> Math.abs(value) <= slack;
                        case ANGLE -> Math.abs(value) <= 10 * Tolerance.HOLDS;
                        case POSITIVE -> value > Tolerance.HOLDS * size;
                        case NOT_NEGATIVE -> value >= -slack;
                    };
            if (!holds) {
                return false;
            }
        }
        return true;
    }
}
