package trammel.cli;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.format.gcs.DotWriter;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.PlanWriter;
import trammel.format.gcs.Redraw;
import trammel.format.gcs.Source;
import trammel.format.json.Answer;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.planner.Solution;

@Command(
        name = "plan",
        description = "Print the construction plan, as a file that solves to the same figures.",
        footer = {
            "%nExamples:",
            "  trammel plan plans/bracket.gcs --layers",
            "  trammel plan plans/bracket.gcs --dot | dot -Tsvg > graph.svg"
        })
final class PlanCommand implements Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--layers", description = "Head each layer with a comment: one drawn object, after its helpers.")
    boolean layers;

    @Option(names = "--dot", description = "Print the dependence graph for Graphviz.")
    boolean dot;

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    BranchOption branch = new BranchOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams io) {
        String format = dot ? output.format(input.file, "dot", "gv") : output.format(input.file, "gcs", "dot", "gv");
        Input problem = input.load(io);
        Map<String, Double> values = set.values(problem);
        Answer answer = branch.answer(problem, problem.solve(values));
        Remarks.tell(problem, answer, values, branch.isGiven(), io);
        if (answer.miss() != null) {
            return Exit.NO_FIGURE;
        }
        Solution solution = answer.solution();
        // A plan's text means the branch that its sketch shows, so any other figure has to become the sketch.
        boolean drawn = problem.problem().shapes().stream().allMatch(Shape::isDrawn);
        if (!values.isEmpty() || (solution.isSolved() && !(solution.frozen() && drawn))) {
            problem = restated(problem, solution, values);
            solution = problem.compile().solution();
        }
        boolean graph = dot || format.equals("dot") || format.equals("gv");
        output.write(
                io,
                graph ? DotWriter.text(solution.plan()) : PlanWriter.text(problem.source(), solution.plan(), null, layers));
        return solution.isSolved() ? Exit.DONE : Exit.NO_FIGURE;
    }

    private static Input restated(Input input, Solution solution, Map<String, Double> values) {
        Figure figure = solution.figure() != null ? solution.figure() : input.problem().sketch();
        Source source = Source.of(input.title(), Redraw.text(input.source(), input.problem(), figure, values));
        return new Input(input.sketch(), source, GcsReader.read(source));
    }
}
