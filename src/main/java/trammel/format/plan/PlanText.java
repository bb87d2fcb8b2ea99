package trammel.format.plan;

import java.util.Map;
import trammel.format.gcs.DotWriter;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.PlanWriter;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.plan.Plan;
import trammel.planner.Solution;
import trammel.planner.Solver;

/** A plan with the text that it completes, such that the two together solve to one given figure. */
public record PlanText(Source source, Plan plan) {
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
            return new PlanText(source, solution.plan());
        }
        Problem problem = solution.problem();
        Source redrawn =
                Source.of(source.name(), Redraw.text(source, problem, figure != null ? figure : problem.sketch(), set));
        return new PlanText(
                redrawn, Solver.compile(GcsReader.read(redrawn)).solution().plan());
    }

    /** The problem followed by its steps; with {@code layers}, each layer has a heading. */
    public String steps(boolean layers) {
        return PlanWriter.text(source, plan, null, layers);
    }

    public String graph() {
        return DotWriter.text(plan);
    }
}
