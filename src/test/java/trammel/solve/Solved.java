package trammel.solve;

import java.util.List;
import java.util.Map;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Definition;
import trammel.tree.Walk;

/** A problem compiled from text, with short ways to ask about it. */
record Solved(Solver solver, Solution solution) {
    static Solved of(String text) {
        Solver solver = Solver.compile(GcsReader.read(Source.of("test.gcs", text.replace("; ", "\n"))));
        return new Solved(solver, solver.solution());
    }

    Solved set(String name, double value) {
        return new Solved(solver, solver.solve(Map.of(name, value)));
    }

    double value(String name) {
        return solution.figure().value(name);
    }

    List<String> functions() {
        return solution.plan().steps().stream().map(Definition::function).toList();
    }

    int dof() {
        return solution.plan().freeValues().size();
    }

    /** How many branches pass their checks, whether or not their figures differ. */
    int leaves() {
        Walk walk = new Walk(solution.machine(), false);
        int leaves = 0;
        while (walk.next()) {
            leaves++;
        }
        return leaves;
    }
}
