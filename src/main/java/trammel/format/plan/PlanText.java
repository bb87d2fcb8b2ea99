package trammel.format.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trammel.format.gcs.DotWriter;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.PlanWriter;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** A plan with the text that it completes, such that the two together solve to one given figure. */
public record PlanText(Source source, Solution solution) {
    /**
     * A text means the branch that its sketch shows, so a figure that the sketch does not lead to becomes the sketch,
     * and that text is planned anew.
     *
     * @param set the dimensions in which the solution differs from the source
     */
    public static PlanText of(Source source, Solution solution, Map<String, Double> set) {
        Figure figure = solution.figure();
        boolean drawn = solution.problem().shapes().stream().allMatch(Shape::isDrawn);
        if (set.isEmpty() && (figure == null || (solution.frozen() && drawn))) {
            return new PlanText(source, solution.inFull());
        }
        Problem problem = solution.problem();
        Source redrawn =
                Source.of(source.name(), Redraw.text(source, problem, figure != null ? figure : problem.sketch(), set));
        return new PlanText(
                redrawn, Solver.compile(GcsReader.read(redrawn)).solution().inFull());
    }

    /** The problem followed by its steps; with {@code layers}, each layer has a heading. */
    public String steps(boolean layers) {
        return steps(layers, Map.of());
    }

    /** The same, with lines that tell the candidates of some layers apart. */
    public String steps(boolean layers, Map<Integer, List<String>> candidates) {
        Figure figure = Objects.requireNonNullElseGet(
                solution.figure(), () -> solution.presentProblem().sketch());
        return PlanWriter.onBranch(
                source, solution.plan(), new PlanWriter.Commentary(figure, taken(), candidates), layers);
    }

    private Map<String, Integer> taken() {
        Map<String, Integer> taken = new HashMap<>();
        int[] stages = solution.program().choiceStages();
        for (int choice = 0; choice < stages.length; choice++) {
            Definition step = solution.plan().steps().get(solution.program().stepOf(stages[choice]));
            taken.put(step.name(), solution.branch().result(choice) + 1);
        }
        return taken;
    }

    public String graph() {
        return DotWriter.text(solution.plan());
    }
}
