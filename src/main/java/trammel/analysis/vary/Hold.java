package trammel.analysis.vary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trammel.follow.Knobs;
import trammel.follow.RootFollower;
import trammel.model.Definition;
import trammel.model.Dimension;
import trammel.model.Problem;
import trammel.solve.ShapeKeeper;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Branch;
import trammel.tree.Machine;
import trammel.tree.Program;

/**
 * What a range or a sweep holds while something varies: a branch, the free values and the other dimensions.
 *
 * @param solution its branch is the one held, whether or not that has a figure at the present values
 * @param set the dimensions that were set to get it; they no longer follow their formulas
 */
public record Hold(Solution solution, Map<String, Double> set) {
    public Hold {
        set = Map.copyOf(set);
    }

    /** The sketch's branch, with some dimensions set. */
    public static Hold sketch(Solver solver, Map<String, Double> set) {
        return new Hold(solver.solveFrozen(set), set);
    }

    /** The names that can be varied: the dimensions, then the free values of the plan. */
    public List<String> variables() {
        List<String> names = new ArrayList<>();
        problem().dimensions().list().stream().map(Dimension::name).forEach(names::add);
        names.addAll(freeValues());
        return names;
    }

    public List<String> freeValues() {
        return solution.plan().freeValues().stream()
                .map(Definition::name)
                .filter(name -> program().inputOf(name) >= 0)
                .toList();
    }

    /**
     * The present value of a variable.
     *
     * @throws IllegalArgumentException if the name is none
     */
    public double value(String name) {
        if (!variables().contains(name)) {
            throw new IllegalArgumentException("there is no dimension or free value named " + name);
        }
        return machine().value(program().slotOf(name));
    }

    /** The free values that do more than shift or turn a whole part. */
    public List<String> looseValues() {
        Program program = program();
        return freeValues().stream()
                .filter(name -> program.dependence().isLoose(program.slotOf(name)))
                .toList();
    }

    boolean iterates() {
        return !solution.plan().numericSteps().isEmpty();
    }

    Problem problem() {
        return solution.problem();
    }

    Program program() {
        return solution.program();
    }

    Branch branch() {
        return solution.branch();
    }

    Machine machine() {
        return solution.machine();
    }

    Knobs knobs(List<String> names) {
        return new Knobs(program(), names, set);
    }

    RootFollower follower(List<String> names, Effort effort) {
        return new RootFollower(machine(), branch(), knobs(names), effort::stride);
    }

    ShapeKeeper keeper() {
        return new ShapeKeeper(problem(), Objects.requireNonNullElseGet(solution.figure(), problem()::sketch));
    }
}
